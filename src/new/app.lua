local tui = require("tui")
local ui = tui.widgets

local App = tui.App:extend("Main", {
  title = "{{title}}",
  css_path = "app.tcss",
  bindings = {
    { "up", "add(1)", "More" },
    { "down", "add(-1)", "Less" },
    { "q", "quit", "Quit" },
  },
  count = tui.reactive(0),
})

function App:compose()
  return {
    ui.Header(),
    ui.Vertical {
      id = "panel",
      ui.Label("Edit app.lua or app.tcss, and save."),
      ui.Digits { "0", id = "count" },
      ui.Button { "Reset", id = "reset", variant = "primary" },
    },
    ui.Footer(),
  }
end

---@param count integer
function App:watch_count(count)
  self:query_one("#count", ui.Digits):update(tostring(count))
end

---@param amount integer
function App:action_add(amount)
  self.count = self.count + amount
end

App:on(ui.Button.Pressed, "#reset", function(self)
  self.count = 0
end)

return App
