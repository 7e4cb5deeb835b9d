-- `tui.rich`: printed output. Each name loads on first use.

local native = require("tui.native.rich")

-- The console writes past C's buffer, so `print` and `io.write` must not keep text back in it.
io.stdout:flush()
io.stdout:setvbuf("no")

---The names that are written or finished in Lua: each with its module and, unless it is the whole
---module, its field there. Every other name comes straight from Rust.
---@type table<string, [string, string?]>
local PARTS = {
  Console = { "tui.rich.console" },
  escape = { "tui.native.text", "escape" },
}

---@class (partial) tui.rich
local rich = {}

---The console that `rich.print` uses.
---@return tui.rich.Console
function rich.get_console()
  return rich.Console.global()
end

---Prints to standard output, as `console:print` does.
---@param ... any
function rich.print(...)
  rich.get_console():print(...)
end

setmetatable(rich, {
  __index = function(self, name)
    local part = PARTS[name]
    if part then
      local module = require(part[1])
      self[name] = part[2] and module[part[2]] or module
    elseif native.names[name] then
      self[name] = native.load(name)
    else
      return require("tui.lookup").missing("tui.rich", name, native.names)
    end
    return self[name]
  end,
})

return rich
