-- Writes generated files.

local errors = require("tui.errors")
local fs = require("tui.fs")

local output = {}

---Writes each text to its path under `folder`, unless it is there already.
---@param folder string
---@param files table<string, string>
function output.write(folder, files)
  for name, text in pairs(files) do
    local path = fs.join(folder, name)
    if fs.read(path) ~= text then
      local ok, message = fs.mkdir(fs.dirname(path))
      if ok then
        ok, message = fs.write(path, text)
      end
      if not ok then
        errors.raise("%s", message)
      end
    end
  end
end

---Removes the Lua files under `folder` that are not among `files`, as an older tuirun leaves them.
---@param folder string
---@param files table<string, string>
---@param prefix string? The path of `folder` within the first one.
function output.remove_others(folder, files, prefix)
  for _, entry in ipairs(fs.list(folder) or {}) do
    local name = (prefix or "") .. entry.name
    if entry.type == "directory" and not entry.is_link then
      output.remove_others(entry.path, files, name .. "/")
    elseif fs.extension(name) == "lua" and not files[name] then
      fs.remove(entry.path)
    end
  end
end

return output
