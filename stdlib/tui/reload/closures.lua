-- Brings closures from before a reload up to date: the ones that timers, workers and callbacks hold.

local bytecode = require("tui.reload.bytecode")
local changes = require("tui.reload.changes")
local class = require("tui.ui.class")

---A local variable that closures have captured.
---@class tui.reload.Cell
---@field id lightuserdata
---@field holders [function, integer][] Each closure, and its index for the variable.
---@field is_ambiguous boolean? Its file has another variable of that name.

local closures = {}

---A longer list is taken to be data, with no functions in it.
local LONGEST_SEARCHED = 1000

---The variables that `roots` reach in `files`, by file and name.
---@param roots any[]
---@param files table<string, true>
---@param seen table<any, true>
---@return table<string, tui.reload.Cell>
local function find_cells(roots, files, seen)
  local cells = {}
  local function reach(value)
    local is_searched = type(value) == "function"
      or type(value) == "table" and not rawget(value, "__node") and not class.is_class(value)
    if is_searched and not seen[value] then
      seen[value], roots[#roots + 1] = true, value
    end
  end
  while roots[1] do
    local value = table.remove(roots)
    local file = bytecode.file_of(value)
    if type(value) == "table" and rawlen(value) <= LONGEST_SEARCHED then
      for _, item in next, value do
        reach(item)
      end
    elseif files[file] then
      for index = 1, debug.getinfo(value, "u").nups do
        local name, item = debug.getupvalue(value, index)
        local id, key = debug.upvalueid(value, index), file .. " " .. name
        local cell = cells[key] or { id = id, holders = {} }
        cells[key], cell.is_ambiguous = cell, cell.is_ambiguous or cell.id ~= id
        table.insert(cell.holders, { value, index })
        reach(item)
      end
    end
  end
  return cells
end

---The old and the new value of each member, module and global that the scripts defined again.
---@param before tui.reload.Before
---@return any[] olds, any[] news, table<any, true> unchanged
local function redefined(before)
  local olds, news, unchanged = {}, {}, {}
  local function pair_up(old_table, new_table)
    for key, old in next, old_table do
      local new = rawget(new_table, key)
      if rawequal(old, new) then
        unchanged[old] = true
      elseif type(old) == type(new) and not class.is_class(old) then
        olds[#olds + 1], news[#news + 1] = old, new
      end
    end
  end
  pair_up(before.globals, _G)
  pair_up(before.modules, package.loaded)
  for kind, members in pairs(before.members) do
    pair_up(changes.functions_of(members), changes.functions_of(kind))
  end
  return olds, news, unchanged
end

---Makes old and new closures share each top-level variable, which takes its new value.
---@param olds any[]
---@param news any[]
---@param old_cells table<string, tui.reload.Cell>
---@param new_cells table<string, tui.reload.Cell>
---@param journal tui.reload.Journal
local function share_variables(olds, news, old_cells, new_cells, journal)
  for key, new in pairs(new_cells) do
    local old = old_cells[key]
    if old and not old.is_ambiguous and not new.is_ambiguous then
      local closure, index = table.unpack(old.holders[1])
      local _, old_value = debug.getupvalue(closure, index)
      local _, value = debug.getupvalue(table.unpack(new.holders[1]))
      if type(old_value) == "function" and type(value) == "function" then
        olds[#olds + 1], news[#news + 1] = old_value, value
      end
      debug.setupvalue(closure, index, value)
      journal:add(function()
        debug.setupvalue(closure, index, old_value)
      end)
      for _, holder in ipairs(new.holders) do
        debug.upvaluejoin(holder[1], holder[2], closure, index)
      end
    end
  end
end

---What each old function has become.
---@class tui.reload.Successors
---@field named table<function, function>
---@field inner table<string, [tui.reload.Prototype, function]> By the old place and code.
local Successors = {}
Successors.__index = Successors

---@param file string
---@param code tui.reload.Prototype
---@return string
local function inner_key(file, code)
  return file .. code.place .. code.fingerprint
end

---@param file string
---@param old tui.reload.Prototype
---@param new tui.reload.Prototype
---@param outer function
function Successors:add_inner(file, old, new, outer)
  for index, child in ipairs(#old.children == #new.children and old.children or {}) do
    local successor = new.children[index] --[[@as tui.reload.Prototype]]
    self.inner[inner_key(file, child)] = { successor, outer }
    self:add_inner(file, child, successor, outer)
  end
end

---@param old any
---@param new any
function Successors:add(old, new)
  local file = bytecode.file_of(old)
  if file and file == bytecode.file_of(new) then
    self.named[old] = new
    self:add_inner(file, bytecode.of(old), bytecode.of(new), new)
  end
end

---@param closure function
---@param name string
---@return integer?
local function upvalue_index(closure, name)
  for index = 1, debug.getinfo(closure, "u").nups do
    if debug.getupvalue(closure, index) == name then
      return index
    end
  end
end

---`callback` as it is now written. One that was made inside a method keeps its variables.
---@param callback function
---@return function
function Successors:of(callback)
  local file = bytecode.file_of(callback)
  local inner = file and self.inner[inner_key(file, bytecode.of(callback))]
  if not inner or self.named[callback] then
    return self.named[callback] or callback
  end
  ---@cast file -?
  local made, outer = bytecode.instantiate(inner[1], file), inner[2]
  for index = 1, inner[1].upvalue_count do
    local name = debug.getupvalue(made, index) --[[@as string]]
    local donor = upvalue_index(callback, name) and callback or outer
    local found = upvalue_index(donor, name)
    if not found then
      return callback
    end
    debug.upvaluejoin(made, index, donor, found)
  end
  return made
end

---Has old closures see the new top-level variables, functions and modules.
---@param stale tui.reload.Script[]
---@param before tui.reload.Before
---@param journal tui.reload.Journal
---@return tui.reload.Successors
function closures.renew(stale, before, journal)
  local files, olds, news, seen = {}, redefined(before)
  for _, script in ipairs(stale) do
    files[script.path] = true
  end
  local old_cells = find_cells(table.move(olds, 1, #olds, 1, {}), files, seen)
  local new_cells = find_cells(table.move(news, 1, #news, 1, {}), files, seen)
  for name, old in pairs(before.modules) do
    local new = package.loaded[name]
    local is_module = type(old) == "table" and type(new) == "table" and not class.is_class(old)
    for key, value in pairs(is_module and old ~= new and new or {}) do
      if type(value) == "function" and type(rawget(old, key)) == "function" then
        olds[#olds + 1], news[#news + 1] = rawget(old, key), value
      end
      journal:set(old, key, value)
    end
  end
  share_variables(olds, news, old_cells, new_cells, journal)
  local successors = setmetatable({ named = {}, inner = {} }, Successors)
  for index, old in ipairs(olds) do
    successors:add(old, news[index])
  end
  return successors
end

return closures
