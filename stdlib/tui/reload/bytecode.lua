-- Reads compiled Lua 5.4, to tell whether two functions have the same code wherever they stand.

---@class tui.reload.Prototype
---@field place string Its first and last line.
---@field own string Its instructions and constants.
---@field fingerprint string The same, with those of the functions inside it.
---@field words table<string, true> Its strings and theirs: the fields, methods and globals used.
---@field children tui.reload.Prototype[]
---@field upvalue_count integer
---@field body string Its compiled form, after the name of its file.

local bytecode = {}

local HEADER_BYTES = 31
local INTEGER, FLOAT, SHORT_STRING, LONG_STRING = 3, 19, 4, 20

---@class tui.reload.Reader
---@field bytes string
---@field at integer
local Reader = {}
Reader.__index = Reader

---@param count integer
---@return string
function Reader:take(count)
  self.at = self.at + count
  return self.bytes:sub(self.at - count, self.at - 1)
end

---Seven bits to a byte, highest first; the last byte has its top bit set.
---@return integer
function Reader:size()
  local value = 0
  repeat
    local byte = self.bytes:byte(self.at)
    value, self.at = value << 7 | byte & 0x7f, self.at + 1
  until byte >= 0x80
  return value
end

---@return string
function Reader:text()
  return self:take(math.max(self:size() - 1, 0))
end

---@param words table<string, true>
function Reader:constants(words)
  for _ = 1, self:size() do
    local kind = self:take(1):byte()
    if kind == INTEGER or kind == FLOAT then
      self:take(8)
    elseif kind == SHORT_STRING or kind == LONG_STRING then
      words[self:text()] = true
    end
  end
end

function Reader:skip_debug_information()
  self:take(self:size())
  for _ = 1, 2 * self:size() do
    self:size()
  end
  for _ = 1, self:size() do
    self:text()
    self:size()
    self:size()
  end
  for _ = 1, self:size() do
    self:text()
  end
end

---@return tui.reload.Prototype, string captures Where its upvalues are in the function around it.
function Reader:prototype()
  self:text()
  local start, words, children = self.at, {}, {}
  local place = self:size() .. "-" .. self:size()
  local own_start = self.at
  self:take(3)
  self:take(4 * self:size())
  self:constants(words)
  local own, upvalue_count = self.bytes:sub(own_start, self.at - 1), self:size()
  local captures, parts = self:take(3 * upvalue_count), { own }
  for index = 1, self:size() do
    local child, its_captures = self:prototype()
    children[index], parts[index + 1] = child, its_captures .. child.fingerprint
    for word in pairs(child.words) do
      words[word] = true
    end
  end
  self:skip_debug_information()
  local prototype = {
    place = place,
    own = own,
    fingerprint = table.concat(parts),
    words = words,
    children = children,
    upvalue_count = upvalue_count,
    body = self.bytes:sub(start, self.at - 1),
  }
  return prototype, captures
end

---@type table<function, tui.reload.Prototype>
local known = setmetatable({}, { __mode = "k" })

---The file that `value` was written in, if it is a function of the author's.
---@param value any
---@return string?
function bytecode.file_of(value)
  return type(value) == "function" and debug.getinfo(value, "S").source:match("^@(.*)") or nil
end

---The code of a function that is written in Lua.
---@param closure function
---@return tui.reload.Prototype
function bytecode.of(closure)
  if not known[closure] then
    local reader = setmetatable({ bytes = string.dump(closure), at = HEADER_BYTES + 2 }, Reader)
    known[closure] = reader:prototype()
  end
  return known[closure]
end

---A function with this code, and with upvalues that are all nil.
---@param prototype tui.reload.Prototype
---@param file string
---@return function
function bytecode.instantiate(prototype, file)
  local size, remaining = "", #file + 2
  repeat
    size = string.char(remaining & 0x7f | (size == "" and 0x80 or 0)) .. size
    remaining = remaining >> 7
  until remaining == 0
  local header = string.dump(bytecode.of):sub(1, HEADER_BYTES)
  local bytes = header .. string.char(prototype.upvalue_count) .. size .. "@" .. file
  return (assert(load(bytes .. prototype.body, "=reloaded", "b")))
end

return bytecode
