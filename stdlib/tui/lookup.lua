-- What a namespace does with a name that it lacks.

local errors = require("tui.errors")
local native = require("tui.native")

local lookup = {}

---The keys of a table that are strings.
---@param source table
---@return string[]
function lookup.names(source)
  local names = {}
  for key in pairs(source) do
    names[#names + 1] = type(key) == "string" and key or nil
  end
  return names
end

---Raises for a name that is nearly a known one. Any other is nil, so scripts can test for features.
---@param namespace string
---@param name any
---@param known table<string, any>
---@return nil
function lookup.missing(namespace, name, known)
  local hint = type(name) == "string" and native.hint(name, lookup.names(known)) or ""
  if hint ~= "" then
    errors.raise("%s has no `%s`%s", namespace, name, hint)
  end
end

return lookup
