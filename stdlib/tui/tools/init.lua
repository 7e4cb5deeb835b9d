-- The commands of `tuirun` that are written in Lua.

local tools = {}

---Runs the module `tui.tools.NAME`, which is a function or a class of apps.
---@param name string
---@param ... string
function tools.run(name, ...)
  local tool = require("tui.tools." .. name)
  if type(tool) == "function" then
    tool(...)
  else
    tool():run()
  end
end

return tools
