-- What a user has done to widgets, carried over to the ones that are made in their place.

local arguments = require("tui.reload.arguments")
local compare = require("tui.reload.compare")
local property = require("tui.ui.property")

---@class tui.reload.Saved
---@field arguments table<string, any>
---@field fields table<string, any>
---@field reactives table<string, [any]>
---@field scroll [number, number]
---@field has_focus boolean

local state = {}

---The fields that the user changes, for each native class, in the order that they are put back.
local FIELDS = {
  Checkbox = { "value" },
  Collapsible = { "collapsed" },
  ContentSwitcher = { "current" },
  DataTable = { "cursor_coordinate" },
  Input = { "value", "selection" },
  ListView = { "index" },
  OptionList = { "highlighted" },
  RadioButton = { "value" },
  Select = { "value" },
  SelectionList = { "highlighted", "selected" },
  Switch = { "value" },
  TabbedContent = { "active" },
  Tabs = { "active" },
  TextArea = { "text", "selection" },
  Tree = { "cursor_line" },
}

---@param widget table
---@return string[]
local function fields_of(widget)
  local kind = widget.__class
  while kind and (kind.__source or not FIELDS[kind.__name]) do
    kind = rawget(kind, "__base")
  end
  return kind and FIELDS[kind.__name] or {}
end

---The values of a node's own reactives, apart from computed ones and widgets.
---@param node table
---@return table<string, [any]>
function state.reactives_of(node)
  local kind, values = node.__class, {}
  for name in pairs(rawget(node, "__values") or {}) do
    if property.is_reactive(kind[name]) and not kind["compute_" .. name] then
      local value = node[name]
      values[name] = not (type(value) == "table" and rawget(value, "__node")) and { value } or nil
    end
  end
  return values
end

---Calls `visit` for `root` and each widget below it, with a key that the like of it will have too.
---@param root table
---@param left_out table<table, any> Widgets that are passed over, with all below them.
---@param visit fun(key: string, widget: table)
local function walk(root, left_out, visit)
  local counts = {}
  local function enter(widget)
    local name = widget == root and "" or widget.__name .. "#" .. (widget.id or "")
    counts[name] = (counts[name] or 0) + 1
    visit(name .. " " .. counts[name], widget)
    for _, child in ipairs(widget.children) do
      if not left_out[child] then
        enter(child)
      end
    end
  end
  enter(root)
end

---The state of `root` and of the widgets below it.
---@param root table
---@param left_out table<table, any>
---@return table<string, tui.reload.Saved>
function state.save(root, left_out)
  local all, focused = {}, root.screen.focused
  walk(root, left_out, function(key, widget)
    local fields = {}
    for _, name in ipairs(fields_of(widget)) do
      fields[name] = widget[name]
    end
    all[key] = {
      arguments = arguments.of(widget),
      fields = fields,
      reactives = state.reactives_of(widget),
      scroll = { widget.scroll_x, widget.scroll_y },
      has_focus = widget == focused,
    }
  end)
  return all
end

---@param widget table
---@param name string
---@param value any
local function put_back(widget, name, value)
  if not compare.same_value(widget[name], value) then
    widget[name] = value
  end
end

---@param widget table
---@param saved tui.reload.Saved
local function restore_one(widget, saved)
  local changed = arguments.changed(saved.arguments, arguments.of(widget))
  for name, boxed in pairs(saved.reactives) do
    if not changed[name] and property.is_reactive(widget.__class[name]) then
      put_back(widget, name, boxed[1])
    end
  end
  for _, name in ipairs(fields_of(widget)) do
    local value = saved.fields[name]
    if not changed[name] and value ~= nil and value ~= "" then
      -- The new widget may have no such option, row or tab.
      pcall(put_back, widget, name, value)
    end
  end
  if saved.has_focus then
    widget.screen:set_focus(widget, { scroll_visible = false })
  end
  local x, y = saved.scroll[1], saved.scroll[2]
  if x > 0 or y > 0 or saved.has_focus then
    widget:call_after_refresh(function()
      widget:scroll_to(x, y, { animate = false, force = true })
      -- Taking the focus may have selected all of a field's text.
      if saved.fields.selection then
        pcall(put_back, widget, "selection", saved.fields.selection)
      end
    end)
  end
end

---Puts saved state back, except where an argument has changed in the source.
---@param root table
---@param left_out table<table, any>
---@param all table<string, tui.reload.Saved>
function state.restore(root, left_out, all)
  walk(root, left_out, function(key, widget)
    if all[key] and widget.is_mounted then
      restore_one(widget, all[key])
    end
  end)
end

return state
