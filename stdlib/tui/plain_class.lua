-- Small classes for things that are not widgets: validators and suggesters.

local errors = require("tui.errors")
local lookup = require("tui.lookup")
local native = require("tui.native")

---Call it with arguments in the order of its `parameters`, or with one table that names them.
---They become fields, and then the `init` of each class runs, base first.
---@class tui.PlainClass
---@field __name string
---@field package __base tui.PlainClass?
---@field parameters string[]
---@overload fun(...): any
local PlainClass = { __name = "PlainClass", parameters = {} }

---@param class tui.PlainClass
---@param ... any
---@return table
local function bind(class, ...)
  local first = ...
  local is_named = select("#", ...) == 1 and type(first) == "table" and not getmetatable(first)
  local fields, known = {}, {}
  for _, name in ipairs(class.parameters) do
    known[name] = true
  end
  for key, value in pairs(is_named and first or { ... }) do
    local name = class.parameters[key] or key
    if not known[name] and not rawget(class, "takes_anything") then
      local hint = type(name) == "string" and native.hint(name, lookup.names(known)) or ""
      errors.raise("%s: unknown option `%s`%s", class.__name, name, hint)
    end
    fields[name] = value
  end
  return fields
end

---@param class tui.PlainClass?
---@param instance table
local function initialize(class, instance)
  if class then
    initialize(class.__base, instance)
    local init = rawget(class, "init")
    if init then
      init(instance, instance)
    end
  end
end

---@param class tui.PlainClass
---@param ... any
---@return table
local function construct(class, ...)
  local instance = setmetatable(bind(class, ...), class --[[@as table]])
  initialize(class, instance)
  return instance
end

---Makes a subclass. One that does not list its `parameters` takes any key.
---@param name string
---@param fields table?
---@return any
function PlainClass:extend(name, fields)
  errors.expect(name, "string", "extend: `name`")
  local class =
    { __name = name, __base = self, takes_anything = not (fields and fields.parameters) }
  for key, value in pairs(fields or {}) do
    class[key] = value
  end
  class.__index = class
  return setmetatable(class, { __index = self, __call = construct })
end

return PlainClass
