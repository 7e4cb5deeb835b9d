-- Builds a widget, a screen or the app afresh, after its `init` or `on_mount` has changed.

local arguments = require("tui.reload.arguments")
local class = require("tui.ui.class")
local instance = require("tui.ui.instance")
local native = require("tui.native.reload")
local property = require("tui.ui.property")
local state = require("tui.reload.state")
local task = require("tui.task")

---Fields of the app that hold its screens, which stay.
local LASTING = { modes = true, screens = true }

---@param value any
---@return boolean
local function has_ended(value)
  return type(value) == "table"
    and getmetatable(value) ~= nil
    and (rawget(value, "__node") and not value.is_mounted or rawget(value, "interval") ~= nil)
end

---Takes a node's fields back to before its `init`, apart from those that others have set.
---@param node table
local function clear_fields(node)
  local kind = node.__class
  local declared = kind.__plan and kind.__plan.fields or {}
  for key, value in next, node do
    if not LASTING[key] and (declared[key] or has_ended(value)) then
      rawset(node, key, nil)
    end
  end
  node.__is_live, node.__watched, node.__values = nil, nil, nil
end

---Gives a node that is about to be composed the values that its reactives had.
---@param node table
---@param reactives table<string, [any]>
local function preset(node, reactives)
  for name, boxed in pairs(reactives) do
    if property.is_reactive(node.__class[name]) then
      node:set_reactive(name, boxed[1])
    end
  end
end

---@param widget table
---@param found table[] Gets the widgets that it was given, innermost first, and then itself.
---@return table[]
local function with_given(widget, found)
  for _, child in ipairs(native.declared(widget, false)) do
    if rawget(child, "__props") then
      with_given(child, found)
    end
  end
  found[#found + 1] = widget
  return found
end

---Makes a new node for `widget`, and for those that it was given. Their Lua tables stay.
---@param widget table
local function rebuild_widget(widget)
  local parent, owner, is_composed = widget.parent, native.declarer(widget)
  local siblings, is_shown = parent.children, widget.display
  local family, made_with = with_given(widget, {}), {}
  for _, member in ipairs(family) do
    local giver = member ~= widget and native.declarer(member)
    made_with[member] = { arguments.again(member), state.reactives_of(member), giver }
  end
  native.remove { widget }
  for _, member in ipairs(family) do
    local props, reactives = table.unpack(made_with[member])
    clear_fields(member)
    instance.renew(member, props)
    preset(member, reactives)
    for _, binding in ipairs(rawget(member, "__data_bindings") or {}) do
      binding.connect()
    end
  end
  for _, member in ipairs(family) do
    local giver = made_with[member][3] --[[@as tui.Widget?]]
    if giver and not member.parent then
      giver:mount(member)
    end
  end
  native.arrange(parent, siblings)
  if owner then
    native.declare(owner, is_composed, { widget })
  end
  if
    class.is_instance(parent, class.native("ContentSwitcher") --[[@as tui.Class]])
  then
    widget.display = is_shown
  end
  native.bring_up { widget }
end

---The app and its screens cannot be replaced, so they are emptied and started again.
---@param node table
---@param reactives table<string, [any]>
local function rebuild_in_place(node, reactives)
  instance.stop(node)
  clear_fields(node)
  instance.initialise(node, node.__props or {})
  preset(node, reactives)
  native.mount_again(node)
  for name, boxed in pairs(reactives) do
    if property.is_reactive(node.__class[name]) and node[name] ~= boxed[1] then
      node[name] = boxed[1]
    end
  end
end

---What `node` is to get back. It is taken once, so that undoing a failed reload loses nothing.
---@class tui.reload.Memory
---@field reactives table<string, [any]>
---@field states table<string, tui.reload.Saved>?

---@param node table
---@param memories table<table, tui.reload.Memory>
return function(node, memories)
  local is_app = node == native.app()
  local root = is_app and native.first_screen() or not is_app and node or nil
  local memory = memories[node]
    or { reactives = state.reactives_of(node), states = root and state.save(root, {}) }
  memories[node] = memory
  task.spawn(nil, function()
    if is_app or node == node.screen then
      rebuild_in_place(node, memory.reactives)
    else
      rebuild_widget(node)
    end
    if root and memory.states then
      state.restore(root, {}, memory.states)
    end
  end)
end
