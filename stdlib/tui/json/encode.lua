-- Lua values as JSON text.

local errors = require("tui.errors")
local native = require("tui.native.json")
local values = require("tui.json.values")

local MOST_DEPTH, VISITS_BEFORE_CHECK = native.MAX_DEPTH, native.VISITS_BEFORE_CHECK

---@type table<string, string>
local ESCAPES = { ['"'] = '\\"', ["\\"] = "\\\\", ["\n"] = "\\n", ["\r"] = "\\r", ["\t"] = "\\t" }
for code = 0, 0x7f do
  ESCAPES[string.char(code)] = ESCAPES[string.char(code)] or ("\\u%04x"):format(code)
end

---@class tui.json.Encoder
---@field root any
---@field is_checked boolean? Whether the root is known not to repeat itself without end.
---@field parts string[]
---@field path any[] The keys that lead to the value in hand.
---@field indent string?
---@field sort_keys boolean?
local Encoder = {}
Encoder.__index = Encoder

---@param cause string
function Encoder:fail(cause)
  local place = "the value"
  for depth, key in ipairs(self.path) do
    local step = (type(key) == "string" and ".%s" or "[%s]"):format(key)
    place = depth == 1 and step:gsub("^%.", "") or place .. step
  end
  errors.raise("json.encode: %s %s", place, cause)
end

---@param text string
function Encoder:put(text)
  self.parts[#self.parts + 1] = text
end

---@param text string
function Encoder:string(text)
  if not utf8.len(text) then
    self:fail("is not UTF-8")
  end
  self:put('"' .. text:gsub('[%c"\\]', ESCAPES) .. '"')
end

---Writes the fewest digits that read back as the same number.
---@param number number
function Encoder:float(number)
  if number ~= number or math.abs(number) == math.huge then
    self:fail(("is %s, which JSON has no number for"):format(number))
  end
  local digits, text = 15, ("%.15g"):format(number)
  while tonumber(text) + 0.0 ~= number do
    digits = digits + 1
    text = ("%." .. digits .. "g"):format(number)
  end
  self:put(text:find("[.e]") and text or text .. ".0")
end

function Encoder:new_line()
  if self.indent then
    self:put("\n" .. self.indent:rep(#self.path))
  end
end

---@param key any
function Encoder:key(key)
  if type(key) ~= "string" and type(key) ~= "number" then
    self:fail("has a key that is neither a string nor a number")
  end
  self:string(tostring(key))
  self:put(self.indent and ": " or ":")
end

---@param value table
function Encoder:table(value)
  local depth = #self.path + 1
  if depth > MOST_DEPTH then
    errors.raise("json.encode: a table holds itself, or is nested more than %d deep", MOST_DEPTH)
  end
  if not self.is_checked and #self.parts > VISITS_BEFORE_CHECK then
    self.is_checked = true
    native.check_repeats(self.root)
  end
  local order = not self.sort_keys and values.order(value) or nil
  local keys = not values.is_array(value) and values.keys(value, order)
  local count = #(keys or value)
  self:put(keys and "{" or "[")
  for index = 1, count do
    local key = keys and keys[index] or index
    self.path[depth] = key
    self:put(index > 1 and "," or "")
    self:new_line()
    if keys then
      self:key(key)
    end
    self:value(value[key])
  end
  self.path[depth] = nil
  if count > 0 then
    self:new_line()
  end
  self:put(keys and "}" or "]")
end

---@param value any
function Encoder:value(value)
  local kind = math.type(value) or type(value)
  if kind == "string" then
    self:string(value)
  elseif kind == "float" then
    self:float(value)
  elseif kind == "integer" or kind == "boolean" or kind == "table" and values.is_literal(value) then
    self:put(tostring(value))
  elseif kind == "table" then
    self:table(value)
  elseif kind == "nil" then
    self:put("null")
  else
    self:fail(("is a %s, which JSON cannot hold"):format(kind))
  end
end

---@param value any
---@param indent string?
---@param sort_keys boolean?
---@return string
return function(value, indent, sort_keys)
  local encoder = setmetatable(
    { root = value, parts = {}, path = {}, indent = indent, sort_keys = sort_keys },
    Encoder
  )
  encoder:value(value)
  return table.concat(encoder.parts)
end
