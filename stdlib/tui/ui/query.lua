-- The result of `query`: a list of widgets that can be narrowed, and changed all at once.

local errors = require("tui.errors")

---@class tui.Query
---@field [integer] tui.AnyWidget
---@field add_class fun(self: tui.Query, ...: string): tui.Query
---@field remove_class fun(self: tui.Query, ...: string): tui.Query
---@field toggle_class fun(self: tui.Query, ...: string): tui.Query
---@field set_class fun(self: tui.Query, add: any, ...: string): tui.Query
---@field set_classes fun(self: tui.Query, classes: string|string[]): tui.Query
---@field set_styles fun(self: tui.Query, css?: string|table, styles?: table): tui.Query
---@field refresh fun(self: tui.Query, options?: table): tui.Query
---@field blur fun(self: tui.Query): tui.Query
---@field remove fun(self: tui.Query): tui.Query
local Query = {}
Query.__index = Query

---@param self tui.Query
---@param selector string|tui.DOMNode
---@param wanted boolean
---@return tui.Query
local function keep(self, selector, wanted)
  local kept = {}
  for _, widget in ipairs(self) do
    kept[#kept + 1] = widget:matches(selector) == wanted and widget or nil
  end
  return setmetatable(kept, Query)
end

---@param widget tui.AnyWidget?
---@param expect_type tui.DOMNode?
---@param what string
---@return tui.AnyWidget
local function checked(widget, expect_type, what)
  if not widget then
    errors.raise("%s: the query matches no widget", what)
  elseif expect_type and not widget:matches(expect_type) then
    errors.raise("%s: expected a %s, but found %s", what, expect_type, widget)
  end
  return widget --[[@as tui.AnyWidget]]
end

---The widgets that also match `selector`.
---@param selector string|tui.DOMNode
---@return tui.Query
function Query:filter(selector)
  return keep(self, selector, true)
end

---The widgets that do not match `selector`.
---@param selector string|tui.DOMNode
---@return tui.Query
function Query:exclude(selector)
  return keep(self, selector, false)
end

---The widgets of class `filter_type`, or all of them.
---@param filter_type tui.DOMNode?
---@return tui.Query
function Query:results(filter_type)
  return keep(self, filter_type or "*", true)
end

---The first widget. Raises if there is none, or if it is not an `expect_type`.
---@param expect_type tui.DOMNode?
---@return tui.AnyWidget
function Query:first(expect_type)
  return checked(self[1], expect_type, "first")
end

---The last widget. Raises as `first` does.
---@param expect_type tui.DOMNode?
---@return tui.AnyWidget
function Query:last(expect_type)
  return checked(self[#self], expect_type, "last")
end

---The one widget. Raises if there are more, or as `first` does.
---@param expect_type tui.DOMNode?
---@return tui.AnyWidget
function Query:only_one(expect_type)
  if #self > 1 then
    errors.raise("only_one: the query matches %d widgets", #self)
  end
  return checked(self[1], expect_type, "only_one")
end

---Focuses the first widget that can take the focus.
---@return tui.Query
function Query:focus()
  for _, widget in ipairs(self) do
    if widget.focusable then
      widget:focus()
      break
    end
  end
  return self
end

---Assigns `display`, `visible`, `disabled` or `loading` on every widget.
---@param values table<string, boolean>
---@return tui.Query
function Query:set(values)
  values = errors.options(values, { "display", "visible", "disabled", "loading" }, "set")
  for _, widget in ipairs(self) do
    for name, value in pairs(values) do
      widget[name] = value
    end
  end
  return self
end

---Methods that a query passes on to each of its widgets.
local FOR_EACH = {
  "add_class",
  "blur",
  "refresh",
  "remove",
  "remove_class",
  "set_class",
  "set_classes",
  "set_styles",
  "toggle_class",
}

for _, name in ipairs(FOR_EACH) do
  Query[name] = function(self, ...)
    for _, widget in ipairs(self) do
      widget[name](widget, ...)
    end
    return self
  end
end

---@param Node tui.Class
return function(Node)
  for _, name in ipairs { "query", "query_children" } do
    local find = Node[name]
    Node[name] = function(...)
      return setmetatable(find(...), Query)
    end
  end
end
