-- Works out what an edit means for the instances of each class.

local bytecode = require("tui.reload.bytecode")
local compare = require("tui.reload.compare")
local native = require("tui.native.reload")
local property = require("tui.ui.property")

---@class tui.reload.Change
---@field rebuilds boolean? Its `init` or `on_mount` differs.
---@field recomposes boolean? Its `compose` differs, or something that that uses.
---@field defaults table<string, true> Reactives and native properties with another default.
---@field added table<string, true> Reactives that are new.
---@field tables table<string, table> Fields whose default is another table, each with the old one.
---@field old_classes string? Its old `default_classes`.
---@field old_words table<string, true> The strings in its old `init` and `on_mount`.

local changes = {}

---Methods that run once in a widget's life, and the events that they handle.
local START_METHODS, START_EVENTS = { "init", "on_mount", "on_ready" }, { "Mount", "Ready" }

---Stands for the old default of a field that had no table.
local NO_TABLE = {}

---The functions among a class's members, `Class:on` handlers included, by a name that lasts.
---@param members table
---@return table<string, function>
function changes.functions_of(members)
  local found = {}
  for key, value in next, members do
    found[key] = type(value) == "function" and value or nil
  end
  for name, handlers in pairs(members.__handlers) do
    for index, handler in ipairs(handlers) do
      found[name .. " " .. index] = handler.run
    end
  end
  return found
end

---Whether nothing but the bodies of methods and handlers was edited.
---@param stale tui.reload.Script[]
---@param old_members table<tui.Class, table>
---@return boolean
function changes.are_in_methods(stale, old_members)
  local is_method = {}
  for kind in pairs(old_members) do
    for _, method in pairs(changes.functions_of(kind)) do
      local file = bytecode.file_of(method)
      is_method[file and file .. bytecode.of(method).place or ""] = true
    end
  end
  for _, script in ipairs(stale) do
    if script.text ~= script.old_text then
      local old_chunk = native.compile(script.path, script.old_text)
      local old = old_chunk and bytecode.of(old_chunk)
      local new = bytecode.of(script.chunk)
      if not old or old.own ~= new.own then
        return false
      end
      for index, child in ipairs(new.children) do
        local is_same = child.fingerprint == old.children[index].fingerprint
        if not is_same and not is_method[script.path .. child.place] then
          return false
        end
      end
    end
  end
  return true
end

---@param members table
---@return function[] Holes are false.
local function start_functions(members)
  local found = {}
  for index, name in ipairs(START_METHODS) do
    found[index] = rawget(members, name) or false
  end
  for _, event in ipairs(START_EVENTS) do
    for _, handler in ipairs(members.__handlers[event] or {}) do
      found[#found + 1] = handler.run
    end
  end
  return found
end

---@param change tui.reload.Change
---@param old table
---@param new table
---@param before tui.reload.Before
local function note_code(change, old, new, before)
  local old_starts, new_starts = start_functions(old), start_functions(new)
  for index = 1, math.max(#old_starts, #new_starts) do
    change.rebuilds = change.rebuilds
      or not compare.same_code(old_starts[index], new_starts[index], before)
  end
  for _, start in ipairs(old_starts) do
    for word in pairs(bytecode.file_of(start) and bytecode.of(start).words or {}) do
      change.old_words[word] = true
    end
  end
  change.recomposes = change.recomposes
    or not compare.same_throughout(rawget(old, "compose"), rawget(new, "compose"), before)
end

---@param change tui.reload.Change
---@param old table
---@param new table
local function note_defaults(change, old, new)
  for key, value in next, new do
    local was = rawget(old, key)
    if property.is_reactive(value) then
      local list = property.is_reactive(was) and change.defaults or change.added
      list[key] = not compare.same_value(was, value) or nil
    elseif type(value) == "table" and not getmetatable(value) and not tostring(key):find("^__") then
      local is_same = compare.same_value(was, value)
      change.tables[key] = not is_same and (type(was) == "table" and was or NO_TABLE) or nil
    end
  end
  change.old_classes = change.old_classes or old.__presets.classes
  for _, presets in ipairs { old.__presets, new.__presets } do
    for key in pairs(presets) do
      local is_same = compare.same_value(old.__presets[key], new.__presets[key])
      change.defaults[key] = not is_same or change.defaults[key]
    end
  end
end

---What has changed for the instances of `kind`.
---@param kind tui.Class
---@param before tui.reload.Before
---@return tui.reload.Change
function changes.of(kind, before)
  local change = { added = {}, defaults = {}, tables = {}, old_words = {} }
  while kind.__source do
    local old = before.members[kind] or kind
    note_code(change, old, kind, before)
    if old ~= kind then
      note_defaults(change, old, kind)
    end
    kind = kind.__base --[[@as tui.Class]]
  end
  return change
end

---What undoes `change`. It is asked for while `kind` still has its new members.
---@param kind tui.Class
---@param change tui.reload.Change
---@return tui.reload.Change
function changes.reversed(kind, change)
  local tables = {}
  for name, old in pairs(change.tables) do
    tables[name] = old ~= NO_TABLE and kind[name] or nil
  end
  return {
    rebuilds = change.rebuilds,
    recomposes = change.recomposes,
    defaults = change.defaults,
    added = {},
    tables = tables,
    old_classes = (kind.__plan.presets or {}).classes,
    old_words = change.old_words,
  }
end

return changes
