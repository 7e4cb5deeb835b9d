-- Gives living nodes the defaults that have changed in their classes.

local arguments = require("tui.reload.arguments")
local compare = require("tui.reload.compare")
local property = require("tui.ui.property")
local ui = require("tui.native.ui")

---What the native property `name` of a new node of this class would be.
---@param kind tui.Class
---@param name string
---@return any
local function fresh_value(kind, name)
  local presets = kind.__plan.presets or {}
  if presets[name] ~= nil then
    return presets[name]
  end
  local number = ui.create(kind.__id, {}, presets, kind.__plan.fields, true)
  local value = kind[name].get(setmetatable({ __node = number }, kind.__meta))
  ui.free_draft(number)
  return value
end

---A list is replaced. In a table with keys, only the keys that were edited are.
---@param node table
---@param name string
---@param old table
local function take_table(node, name, old)
  local new, own = property.copy(node.__class[name]), rawget(node, name)
  if type(own) ~= "table" or type(new) ~= "table" or old[1] ~= nil or new[1] ~= nil then
    rawset(node, name, new)
    return
  end
  for _, default in ipairs { old, new } do
    for key in pairs(default) do
      if not compare.same_value(old[key], new[key]) then
        own[key] = new[key]
      end
    end
  end
end

---@param node table
---@param name string
---@param old_classes string?
local function take_default(node, name, old_classes)
  local kind = node.__class
  local member = kind[name]
  if name == "classes" then
    arguments.swap_classes(node, old_classes, (kind.__plan.presets or {}).classes)
  elseif property.is_native(member) then
    node[name] = fresh_value(kind, name)
  elseif property.is_reactive(member) and not kind["compute_" .. name] then
    local default = member.default
    if type(default) == "function" then
      default = default(node)
    end
    node[name] = property.copy(default)
  end
end

---@param node table
---@param change tui.reload.Change
return function(node, change)
  local given = arguments.of(node)
  for name, old in pairs(change.tables) do
    if given[name] == nil then
      take_table(node, name, old)
    end
  end
  for name in pairs(change.defaults) do
    if given[name] == nil then
      take_default(node, name, change.old_classes)
    end
  end
end
