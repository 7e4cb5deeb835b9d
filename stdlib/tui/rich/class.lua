-- The classes of `tui.rich` that are written in Lua, and how their arguments are read.

local errors = require("tui.errors")
local native = require("tui.native.rich")

local class = {}

---@param value any
---@return boolean
local function is_plain_table(value)
  return type(value) == "table" and getmetatable(value) == nil
end

---A function that gives a call's arguments by name, however they were written: `f(a, { key = b })`
---or `f { a, key = b }`. Those that come by position beyond `positional` keep their order.
---@param what string The name for errors.
---@param positional string[] The parameters that may come by position; a last `...` takes any more.
---@param types table<string, string> Each parameter's types, as `number|boolean`, `Console` or `any`.
---@return fun(...: any): table
function class.reader(what, positional, types)
  local names = require("tui.lookup").names(types)
  local is_variadic = positional[#positional] == "..."
  return function(...)
    ---@type table, table
    local values, keywords = table.pack(...), {}
    local last = values[values.n]
    if is_plain_table(last) and (values.n == 1 or last[1] == nil) then
      values = values.n == 1 and table.pack(table.unpack(last))
        or table.pack(table.unpack(values, 1, values.n - 1))
      for key, value in pairs(last) do
        if math.type(key) ~= "integer" then
          keywords[key] = value
        end
      end
    end
    local given = errors.options(keywords, names, what)
    for index = 1, values.n do
      if is_variadic and index >= #positional then
        given[#given + 1] = values[index] or nil
      elseif values[index] ~= nil then
        if not positional[index] then
          errors.raise(
            "%s: too many arguments; it takes (%s)",
            what,
            table.concat(positional, ", ")
          )
        end
        given[positional[index]] = values[index]
      end
    end
    class.check(given, types, what)
    return given
  end
end

---Raises unless each value that `types` names has one of its types.
---@param given table
---@param types table<string, string>
---@param what string
function class.check(given, types, what)
  for name, value in pairs(given) do
    local wanted = types[name]
    local kind = type(value) == "userdata" and native.type_name(value) or type(value)
    if wanted and wanted ~= "any" and (value ~= value or not wanted:find(kind, 1, true)) then
      errors.expect(value, wanted:match("%a+") --[[@as type]], ("%s: `%s`"):format(what, name))
    end
  end
end

---Checks a table of keywords against `types`, and gives it back, or an empty one for nil.
---@generic T
---@param options T?
---@param types table<string, string>
---@param what string
---@return T
function class.options(options, types, what)
  local checked = errors.options(options, require("tui.lookup").names(types), what)
  class.check(checked --[[@as table]], types, what)
  return checked
end

---Lays `given` over a copy of `defaults`.
---@param defaults table
---@param given table
---@return table
function class.merged(defaults, given)
  local merged = {}
  for _, source in ipairs { defaults, given } do
    for key, value in pairs(source) do
      merged[key] = value
    end
  end
  return merged
end

---A class. Calling it makes an instance and runs `init`. A function among its `getters` is read as
---a field.
---@param name string
---@param base table? Its members are inherited, and so are its metamethods as they are now.
---@return any
function class.new(name, base)
  local made = { getters = setmetatable({}, { __index = base and base.getters }) }
  for key, value in pairs(base or {}) do
    if type(key) == "string" and key:sub(1, 2) == "__" then
      made[key] = value
    end
  end
  made.__name = name
  function made.__index(self, key)
    local getter = made.getters[key]
    if getter then
      return getter(self)
    end
    return made[key]
  end
  function made.extend(_, subclass_name, members)
    errors.expect(subclass_name, "string", "extend: the name")
    local subclass = class.new(subclass_name, made)
    for key, value in pairs(members or {}) do
      subclass[key] = value
    end
    return subclass
  end
  return setmetatable(made, {
    __index = base,
    __call = function(_, ...)
      local self = setmetatable({}, made)
      self:init(...)
      return self
    end,
  })
end

return class
