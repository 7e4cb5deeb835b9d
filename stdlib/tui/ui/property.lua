-- Class members that run code when an instance's field is read or assigned.

local errors = require("tui.errors")

---@class tui.Property
---@field name string
---@field get fun(instance: table): any
---@field set fun(instance: table, value: any)?

local property = {}

---Every property, and what is behind it.
---@type table<any, "native"|"reactive"|"derived">
local kinds = setmetatable({}, { __mode = "k" })

---@param value any
---@return boolean
function property.is_property(value)
  return kinds[value] ~= nil
end

---@param value any
---@return boolean
function property.is_native(value)
  return kinds[value] == "native"
end

---@param value any
---@return boolean
function property.is_reactive(value)
  return kinds[value] == "reactive"
end

---Makes `reactive` count as a property.
---@generic T
---@param reactive T
---@return T
function property.reactive(reactive)
  kinds[reactive] = "reactive"
  return reactive
end

---`set`, after the `validate_name` of a script's class.
---@param name string
---@param set fun(instance: table, value: any)
---@return fun(instance: table, value: any)
local function validating(name, set)
  local validator = "validate_" .. name
  return function(instance, value)
    local validate = instance.__class[validator]
    if validate then
      value = validate(instance, value)
    end
    set(instance, value)
  end
end

---A property that the runtime keeps, and that cannot be assigned.
---@param name string
---@param get fun(instance: table): any
---@return tui.Property
function property.native(name, get)
  local made = { name = name, get = get }
  kinds[made] = "native"
  return made
end

---Gives `class` the properties that Rust has described. An app uses few, so each is bound when
---it is first looked into.
---@param class tui.Class
---@param described tui.native.Class
function property.add_natives(class, described)
  local unbound = {}
  function unbound.__index(self, key)
    local number = self[1]
    local name = described.properties[number] --[[@as string]]
    self.name, self.get = name, described.getter(number)
    self.set = described.assignable[number] and validating(name, described.setter(number)) or nil
    return setmetatable(self, nil)[key]
  end
  for number, name in ipairs(described.properties) do
    local made = setmetatable({ number }, unbound)
    kinds[made] = "native"
    rawset(class, name, made)
  end
end

---A property that is worked out in Lua. Assigning it makes a plain field, so it reserves no name.
---@generic T
---@param name string
---@param get fun(instance: table): T
---@return T
function property.derived(name, get)
  local made = { name = name, get = get }
  function made.set(instance, value)
    rawset(instance, name, value)
  end
  kinds[made] = "derived"
  return made
end

---A copy of a default value. Tables without a class are copied all the way down.
---@generic T
---@param value T
---@param copies table<table, table>?
---@return T
function property.copy(value, copies)
  if type(value) ~= "table" or getmetatable(value) ~= nil then
    return value
  end
  copies = copies or {}
  if not copies[value] then
    local copy = {}
    copies[value] = copy
    for key, item in pairs(value) do
      copy[key] = property.copy(item, copies)
    end
  end
  return copies[value]
end

---@param instance table
---@return string
local function describe(instance)
  local known, id = pcall(instance.__class.id.get, instance)
  return instance.__name .. (known and id and "#" .. id or "")
end

---The metatable of a class's instances.
---@param class tui.Class
---@return metatable
function property.instance_metatable(class)
  return {
    __tostring = describe,
    __len = function(instance)
      return (class.__len or rawlen)(instance)
    end,
    __index = function(instance, key)
      local member = class[key] ---@type any
      if kinds[member] then
        return member.get(instance)
      end
      return member
    end,
    __newindex = function(instance, key, value)
      local member = class[key] ---@type any
      if not kinds[member] then
        rawset(instance, key, value)
      elseif member.set then
        member.set(instance, value)
      else
        errors.raise("%s: `%s` cannot be assigned; choose another name", class.__name, key)
      end
    end,
  }
end

return property
