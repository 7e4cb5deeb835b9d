-- The frame round each exhibit of the demo.

local ui = require("tui").widgets

local Card = ui.VerticalGroup:extend("Card", {
  default_css = [[
    Card {
      padding: 0 1;
      border: round $primary 50%;
      border-title-color: $text-primary;
      border-title-style: bold;
      &:focus-within { border: round $accent; }
    }
  ]],
})

---@param title string
---@param ... table Its widgets.
---@return tui.Widget
return function(title, ...)
  return Card { border_title = title, ... }
end
