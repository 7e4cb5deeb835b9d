-- Whether a value from before a reload and one from after it are the same, as the source goes.

local bytecode = require("tui.reload.bytecode")
local class = require("tui.ui.class")
local message = require("tui.ui.message")
local property = require("tui.ui.property")

---What there was before the scripts ran again.
---@class tui.reload.Before
---@field globals table
---@field modules table
---@field members table<tui.Class, table>
---@field is_data_unchanged boolean Only methods were edited, so data that differs is the app's state.

---@class tui.reload.Comparison
---@field before tui.reload.Before? Without it, a function is its own code alone.
---@field follows_calls boolean Whether the functions that one uses count as part of it.
---@field seen table<any, table<any, true>>
local Comparison = {}
Comparison.__index = Comparison

---Tables nested deeper are taken to be the same.
local DEEPEST = 100

---Whether this pair has been met, in which case any difference is found there.
---@param old any
---@param new any
---@return boolean
function Comparison:has_met(old, new)
  local met = self.seen[old] or {}
  local has_met = met[new] ~= nil
  self.seen[old], met[new] = met, true
  return has_met
end

---@param old table
---@param new table
---@param depth integer
---@param words table<string, true>? If these name some keys, only those count.
---@return boolean
function Comparison:tables(old, new, depth, words)
  local is_named = false
  for word in pairs(words or {}) do
    if rawget(old, word) ~= nil or rawget(new, word) ~= nil then
      is_named = true
      if not self:values(rawget(old, word), rawget(new, word), depth) then
        return false
      end
    end
  end
  if is_named and old[1] == nil or self:has_met(old, new) then
    return true
  end
  for key, value in next, old do
    if not self:values(value, rawget(new, key), depth) then
      return false
    end
  end
  for key, value in next, new do
    if rawget(old, key) == nil and not self:values(nil, value, depth) then
      return false
    end
  end
  return true
end

---Compares the globals, modules and members of classes that a function names.
---@param words table<string, true>
---@param depth integer
---@return boolean
function Comparison:named(words, depth)
  local before = self.before --[[@as tui.reload.Before]]
  local filter = not self.follows_calls and words or nil
  for word in pairs(words) do
    if
      not self:values(before.globals[word], rawget(_G, word), depth, filter)
      or not self:values(before.modules[word], package.loaded[word], depth, filter)
    then
      return false
    end
    for kind, members in pairs(before.members) do
      local is_followed = self.follows_calls or not property.is_property(members[word])
      if is_followed and not self:values(members[word], rawget(kind, word), depth) then
        return false
      end
    end
  end
  return true
end

---@param old function
---@param new function
---@param depth integer
---@return boolean
function Comparison:functions(old, new, depth)
  if not (bytecode.file_of(old) and bytecode.file_of(new)) then
    return debug.getinfo(old, "S").source == debug.getinfo(new, "S").source
  end
  local code = bytecode.of(new)
  if bytecode.of(old).fingerprint ~= code.fingerprint then
    return false
  elseif not self.before or self:has_met(old, new) then
    return true
  end
  local filter = not self.follows_calls and code.words or nil
  for index = 1, code.upvalue_count do
    local old_name, old_value = debug.getupvalue(old, index)
    local name, value = debug.getupvalue(new, index)
    if old_name ~= name or not self:values(old_value, value, depth, filter) then
      return false
    end
  end
  return self:named(code.words, depth)
end

---@param value any
---@return boolean
local function is_node_or_class(value)
  return rawget(value, "__node") ~= nil or class.is_class(value)
end

---@param old any
---@param new any
---@param depth integer
---@param words table<string, true>?
---@return boolean
function Comparison:values(old, new, depth, words)
  if rawequal(old, new) or depth > DEEPEST then
    return true
  elseif type(old) == "function" or type(new) == "function" then
    local is_ignored = self.before and not self.follows_calls
    return is_ignored or type(old) == type(new) and self:functions(old, new, depth + 1)
  elseif type(old) == "table" and type(new) == "table" then
    if is_node_or_class(old) or is_node_or_class(new) then
      return not class.is_class(old) and not class.is_class(new) and old.__class == new.__class
    elseif message.is_class(old) and message.is_class(new) then
      return old.__name == new.__name
    elseif property.is_reactive(old) and property.is_reactive(new) then
      return self:values(old.default, new.default, depth + 1)
    end
    return self:tables(old, new, depth + 1, words)
  elseif self.before and self.before.is_data_unchanged then
    return true
  elseif type(old) == "userdata" and type(new) == "userdata" then
    return old == new
  end
  return old ~= old and new ~= new
end

local compare = {}

---@param old any
---@param new any
---@param before tui.reload.Before?
---@param follows_calls boolean
---@return boolean
local function same(old, new, before, follows_calls)
  local self =
    setmetatable({ before = before, follows_calls = follows_calls, seen = {} }, Comparison)
  if type(old) == "function" and type(new) == "function" then
    return self:functions(old, new, 0)
  end
  return type(old) == type(new) and self:values(old, new, 0)
end

---Whether two values hold the same. Functions are the same if their code is.
---@param old any
---@param new any
---@return boolean
function compare.same_value(old, new)
  return same(old, new, nil, false)
end

---Whether two functions have the same code, and use the same constants.
---@param old function?
---@param new function?
---@param before tui.reload.Before
---@return boolean
function compare.same_code(old, new, before)
  return same(old, new, before, false)
end

---The same, and of every function, method and module that they use too.
---@param old function?
---@param new function?
---@param before tui.reload.Before
---@return boolean
function compare.same_throughout(old, new, before)
  return same(old, new, before, true)
end

return compare
