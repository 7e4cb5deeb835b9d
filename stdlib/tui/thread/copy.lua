-- Values as strings, to cross from one Lua state to another. Functions take their variables along.

local errors = require("tui.errors")
local library = require("tui.thread.library")

local copy = {}

local MOST_DEPTH = 200

---What stands in for values that stay on their own side, such as widgets.
---@class tui.thread.Border
---@field export fun(value: table, name: string): any A plain description, or nil to copy the value.
---@field import fun(description: any): any

---@class tui.thread.Packer
---@field parts string[]
---@field numbers table<any, integer> Each table, function and captured variable met so far.
---@field count integer
---@field border tui.thread.Border
local Packer = {}
Packer.__index = Packer

---@param format string
---@param ... any
function Packer:put(format, ...)
  self.parts[#self.parts + 1] = string.pack(format, ...)
end

---Writes the number of a thing that has been met before, or else gives it one.
---@param thing any
---@return boolean is_known
function Packer:recall(thing)
  if self.numbers[thing] then
    self:put("c1j", "@", self.numbers[thing])
    return true
  end
  self.count = self.count + 1
  self.numbers[thing] = self.count
  return false
end

---@param value table
---@param name string
---@param depth integer
function Packer:table(value, name, depth)
  self:put("c1", "{")
  for key, item in next, value do
    self:value(key, name, depth)
    local is_inner = type(key) == "string" and type(item) ~= "string" and type(item) ~= "number"
    self:value(item, is_inner and name .. "." .. key or name, depth)
  end
  self:value(nil, name, depth)
  self:value(debug.getmetatable(value), name, depth)
end

---@param value function
---@param depth integer
function Packer:closure(value, depth)
  local count = debug.getinfo(value, "u").nups
  self:put("c1sj", "(", string.dump(value), count)
  for index = 1, count do
    if not self:recall(debug.upvalueid(value, index)) then
      local name, captured = debug.getupvalue(value, index)
      self:put("c1", "=")
      self:value(captured, name or "?", depth)
    end
  end
end

---@param value any
---@param name string
---@param depth integer
function Packer:object(value, name, depth)
  local kind = type(value)
  local stand_in = kind == "table" and self.border.export(value, name)
  local place = not stand_in and library.place_of(value)
  if stand_in or place then
    self:put("c1", stand_in and ">" or "L")
    self:value(stand_in or { place.module, place.key }, name, 0)
  elseif depth > MOST_DEPTH then
    errors.raise("a value nested more than %d deep cannot go to another thread", MOST_DEPTH)
  elseif kind == "table" then
    self:table(value, name, depth)
  elseif kind == "function" and debug.getinfo(value, "S").what ~= "C" then
    self:closure(value, depth)
  else
    errors.raise(
      "`%s` holds %s, which cannot go to another thread; make it there, or pass plain data",
      name,
      io.type(value) and "a file" or kind == "thread" and "a coroutine" or "a native object"
    )
  end
end

---@param value any
---@param name string What the author calls it, for errors.
---@param depth integer
function Packer:value(value, name, depth)
  local kind = math.type(value) or type(value)
  if kind == "string" then
    self:put("c1s", "s", value)
  elseif kind == "integer" then
    self:put("c1j", "j", value)
  elseif kind == "float" then
    self:put("c1n", "n", value)
  elseif kind == "nil" or kind == "boolean" then
    self:put("c1", value and "T" or value == false and "F" or "-")
  elseif not self:recall(value) then
    self:object(value, name, depth + 1)
  end
end

---A list of values as a string. Raises, with its name, for one that cannot cross.
---@param values { n: integer, [integer]: any }
---@param name string
---@param border tui.thread.Border
---@return string
function copy.pack(values, name, border)
  library.refresh()
  local packer = setmetatable({ parts = {}, numbers = {}, count = 0, border = border }, Packer)
  packer:value(values, name, 0)
  return table.concat(packer.parts)
end

---@class tui.thread.Unpacker
---@field bytes string
---@field position integer
---@field things any[]
---@field count integer
---@field border tui.thread.Border
local Unpacker = {}
Unpacker.__index = Unpacker

---@param format string
---@return any
function Unpacker:take(format)
  local value, position = string.unpack(format, self.bytes, self.position)
  self.position = position
  return value
end

---Gives `thing` the next number, as the packer did.
---@generic T
---@param thing T
---@return T
function Unpacker:remember(thing)
  self.count = self.count + 1
  self.things[self.count] = thing
  return thing
end

---@return table
function Unpacker:table()
  local made = self:remember {}
  for key in self.value, self do
    made[key] = self:value()
  end
  return setmetatable(made, self:value())
end

---@return function
function Unpacker:closure()
  local made = self:remember(assert(load(self:take("s"), nil, "b")))
  for index = 1, self:take("j") do
    if self:take("c1") == "@" then
      local shared = self.things[self:take("j")] ---@type { closure: function, index: integer }
      debug.upvaluejoin(made, index, shared.closure, shared.index)
    else
      self:remember { closure = made, index = index }
      debug.setupvalue(made, index, self:value())
    end
  end
  return made
end

---@param resolve fun(description: any): any
---@return any
function Unpacker:reference(resolve)
  self:remember(false)
  local number = self.count
  self.things[number] = resolve(self:value())
  return self.things[number]
end

---@return any
function Unpacker:value()
  local tag = self:take("c1")
  if tag == "s" or tag == "j" or tag == "n" then
    return self:take(tag)
  elseif tag == "T" or tag == "F" then
    return tag == "T"
  elseif tag == "@" then
    return self.things[self:take("j")]
  elseif tag == "{" then
    return self:table()
  elseif tag == "(" then
    return self:closure()
  elseif tag == ">" or tag == "L" then
    return self:reference(tag == "L" and library.find or self.border.import)
  end
  return nil
end

---The values that `copy.pack` was given.
---@param bytes string
---@param border tui.thread.Border
---@return any ...
function copy.unpack(bytes, border)
  local state = { bytes = bytes, position = 1, things = {}, count = 0, border = border }
  local values = setmetatable(state, Unpacker):value()
  return table.unpack(values, 1, values.n)
end

return copy
