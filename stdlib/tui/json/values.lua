-- The JSON values that Lua has no type for: null, numbers too big for it, and keys in order.

local values = {}

---JSON's `null`. A `nil` would drop its key, or cut its list short.
values.null = setmetatable({}, {
  __name = "null",
  __tostring = function()
    return "null"
  end,
})

---The metatable of numbers that Lua cannot hold.
values.BigNumber = {
  __name = "number",
  __tostring = function(self)
    return self.digits
  end,
  __eq = function(self, other)
    return self.digits == other.digits
  end,
}

---A number that keeps its digits.
---@param digits string
---@return table
function values.big_number(digits)
  return setmetatable({ digits = digits }, values.BigNumber)
end

---Whether `value` is written as `tostring` gives it.
---@param value table
---@return boolean
function values.is_literal(value)
  return rawequal(value, values.null) or getmetatable(value) == values.BigNumber
end

---@param left any
---@param right any
---@return boolean
local function sorts_before(left, right)
  if type(left) == "number" and type(right) == "number" then
    return left < right
  elseif type(left) ~= type(right) then
    return type(left) < type(right)
  end
  return tostring(left) < tostring(right)
end

---The keys of `object`: those of `first` that it has, in that order, and then the others, sorted.
---@param object table
---@param first string[]?
---@return any[]
function values.keys(object, first)
  local keys, is_placed, others = {}, {}, {}
  for _, key in ipairs(first or {}) do
    if rawget(object, key) ~= nil and not is_placed[key] then
      keys[#keys + 1], is_placed[key] = key, true
    end
  end
  for key in next, object do
    others[#others + 1] = not is_placed[key] and key or nil
  end
  table.sort(others, sorts_before)
  return table.move(others, 1, #others, #keys + 1, keys)
end

---The order that an object's keys were given in; nil for any other table.
---@param object table
---@return string[]?
function values.order(object)
  local shape = getmetatable(object)
  return type(shape) == "table" and rawget(shape, "__keys") or nil
end

---Whether a table is no object, and has just the keys from 1 to its length.
---@param value table
---@return boolean
function values.is_array(value)
  if values.order(value) then
    return false
  end
  local count = 0
  for key in next, value do
    if math.type(key) ~= "integer" or key < 1 then
      return false
    end
    count = count + 1
  end
  for index = 1, count do
    if value[index] == nil then
      return false
    end
  end
  return true
end

---@param object table
---@return function
local function ordered_pairs(object)
  local keys, index = values.keys(object, values.order(object)), 0
  return function()
    repeat
      index = index + 1
    until keys[index] == nil or object[keys[index]] ~= nil
    return keys[index], object[keys[index]]
  end
end

---The metatable of objects whose keys come in this order, in `pairs` too.
---@param keys string[]
---@return table
function values.shape(keys)
  return { __keys = keys, __pairs = ordered_pairs }
end

return values
