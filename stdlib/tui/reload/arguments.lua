-- The arguments that a widget was made with, and giving a living widget other ones.

local compare = require("tui.reload.compare")
local native = require("tui.native.reload")
local property = require("tui.ui.property")

local arguments = {}

---Stands for the positional arguments that have no name.
local REST = "*"

---Keys that every widget takes, and that an `init` is not expected to read.
local COMMON = {
  border_subtitle = true,
  border_title = true,
  classes = true,
  disabled = true,
  styles = true,
  tooltip = true,
}

---What `compose` often sets on a widget after making it.
local OFTEN_SET = { "border_title", "border_subtitle", "tooltip" }

---@param value any
---@return boolean
local function is_children(value)
  if type(value) ~= "table" or getmetatable(value) then
    return type(value) == "table" and rawget(value, "__node") ~= nil
  end
  for _, item in ipairs(value) do
    if item then
      return is_children(item)
    end
  end
  return false
end

---@param value any
---@return boolean
local function is_nothing(value)
  return not value or type(value) == "table" and not getmetatable(value) and next(value) == nil
end

---A widget's arguments by name, without its children.
---@param widget table
---@return table<string, any>
function arguments.of(widget)
  local names, named, count = native.parameters(widget), {}, 0
  local props = rawget(widget, "__props") or {}
  for key, value in pairs(props) do
    if type(key) == "string" then
      named[key] = value
    end
  end
  for index = 1, #props do
    local value = props[index]
    if not is_children(value) and (names[count + 1] or not is_nothing(value)) then
      count = count + 1
      if names[count] then
        named[names[count]] = value
      else
        named[REST] = named[REST] or {}
        table.insert(named[REST], value)
      end
    end
  end
  for _, binding in ipairs(rawget(widget, "__data_bindings") or {}) do
    named["data_bind " .. binding.own] = binding.theirs
  end
  return named
end

---@param children table A widget, or nested lists of them.
---@return table|false
local function still_mounted(children)
  if getmetatable(children) then
    return children.is_mounted and children
  end
  local left = {}
  for _, child in ipairs(children) do
    left[#left + 1] = child and still_mounted(child) or nil
  end
  return left
end

---The arguments that would make `widget` again, without the children that have been removed.
---@param widget table
---@return table
function arguments.again(widget)
  local props = {}
  for key, value in pairs(widget.__props) do
    if type(key) == "number" and is_children(value) then
      value = still_mounted(value)
    end
    props[key] = value
  end
  return props
end

---The names whose values differ.
---@param old table<string, any>
---@param new table<string, any>
---@return table<string, true>
function arguments.changed(old, new)
  local changed = {}
  for _, given in ipairs { old, new } do
    for name in pairs(given) do
      changed[name] = not compare.same_value(old[name], new[name]) or nil
    end
  end
  return changed
end

---Whether `live` can be given these arguments without being made again.
---@param live table
---@param changed table<string, true>
---@return boolean
function arguments.can_assign(live, changed)
  local kind = live.__class
  local plan = kind.__plan or { inits = {}, fields = {} }
  for name in pairs(changed) do
    local member = kind[name]
    local is_assignable = property.is_property(member)
      and member.set
      and not kind["compute_" .. name]
    if not COMMON[name] and (plan.inits[1] or not is_assignable or name == "id" and live.id) then
      return false
    end
  end
  return true
end

---Takes away the CSS classes that only `old` names, and adds those that only `new` does.
---@param live table
---@param old string|string[]|nil
---@param new string|string[]|nil
function arguments.swap_classes(live, old, new)
  local wanted = {}
  for step, classes in pairs { [-1] = old or "", [1] = new or "" } do
    for name in (type(classes) == "table" and table.concat(classes, " ") or classes):gmatch("%S+") do
      wanted[name] = (wanted[name] or 0) + step
    end
  end
  for name, balance in pairs(wanted) do
    if balance ~= 0 then
      live:set_class(balance > 0, name)
    end
  end
end

---Gives `live` the arguments of `draft` that differ from its own.
---@param live table
---@param draft table
function arguments.assign(live, draft)
  local old, new = arguments.of(live), arguments.of(draft)
  for name in pairs(arguments.changed(old, new)) do
    if name == "classes" then
      arguments.swap_classes(live, old.classes, new.classes)
    elseif name == "styles" then
      for key in pairs(type(old.styles) == "table" and old.styles or {}) do
        live.styles[key] = nil
      end
      live.styles = new.styles or {}
    elseif new[name] == nil then
      live[name] = draft[name]
    else
      live[name] = new[name]
    end
  end
  for _, name in ipairs(OFTEN_SET) do
    if new[name] == nil and draft[name] ~= nil then
      live[name] = draft[name]
    end
  end
  live.__props = draft.__props
end

return arguments
