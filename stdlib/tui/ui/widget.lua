-- What a widget can work out from its other members.

local errors = require("tui.errors")
local property = require("tui.ui.property")

---@param Widget tui.Class
return function(Widget)
  ---The layers that its children can be on, lowest first. The outermost `layers` rule names them.
  ---@type string[]
  Widget.layers = property.derived("layers", function(self)
    local layers = { "default" }
    for _, node in ipairs(self.ancestors_with_self) do
      layers = node.parent and node.styles:has_rule("layers") and node.styles.layers or layers
    end
    return layers
  end)

  ---The nearest widget that holds both of these. Raises if there is none, and no `default`.
  ---@param first tui.Widget
  ---@param second tui.Widget
  ---@param options { default: tui.Widget? }?
  ---@return tui.AnyWidget
  function Widget.get_common_ancestor(first, second, options)
    errors.expect(first, "table", "get_common_ancestor: the first widget")
    errors.expect(second, "table", "get_common_ancestor: the second widget")
    options = errors.options(options, { "default" }, "get_common_ancestor")
    local holds_second = {}
    for _, node in ipairs(second.ancestors) do
      holds_second[node] = true
    end
    for _, node in ipairs(first.ancestors) do
      if holds_second[node] and node.parent then
        return node
      end
    end
    return options.default
      or errors.raise("get_common_ancestor: %s and %s are not on one screen", first, second)
  end
end
