-- What the previews share: a list of names at the left, and the one that is highlighted beside it.

local tui = require("tui")
local ui = tui.widgets

---Extend it with `names`, `compose_stage` and `show`.
local Browser = tui.App:extend("Browser", {
  auto_focus = "#names",
  bindings = {
    { "ctrl+t", "next_theme", "Next theme", priority = true },
    { "escape", "focus('names')", "To the list" },
    { "q", "quit", "Quit" },
  },
  default_css = [[
    #names {
      width: 22;
      height: 1fr;
      max-height: 100%;
      padding: 1;
      border: none;
      text-wrap: nowrap;
      text-overflow: ellipsis;
      scrollbar-size-vertical: 1;
      & > .option-list--option { padding: 0 1; }
    }
    #stage { padding: 1 2; }
  ]],
  ---The name to start on, if not the first.
  initial = false,
})

---The names of the app's themes, in order.
---@return string[]
function Browser:theme_names()
  local names = require("tui.lookup").names(self.available_themes)
  table.sort(names)
  return names
end

function Browser:compose()
  local list = ui.OptionList { id = "names" }
  for _, name in ipairs(self:names()) do
    list:add_option(ui.Option { name, id = name })
  end
  list.highlighted = self.initial and list:get_option_index(self.initial) or 1
  return {
    ui.Header(),
    ui.Horizontal { list, ui.Container { id = "stage", self:compose_stage() } },
    ui.Footer(),
  }
end

Browser:on(ui.OptionList.OptionHighlighted, "#names", function(self, event)
  self.sub_title = event.option_id
  self:show(event.option_id)
end)

function Browser:action_next_theme()
  local names = self:theme_names()
  for position, name in ipairs(names) do
    if name == self.theme then
      self.theme = names[position % #names + 1]
      return
    end
  end
end

return Browser
