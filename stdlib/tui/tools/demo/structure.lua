-- The demo's pages of what arranges other widgets, and of themes.

local card = require("tui.tools.demo.card")
local tui = require("tui")
local ui = tui.widgets

local structure = {}

local Switcher = ui.VerticalGroup:extend("Switcher")

function Switcher:compose()
  return {
    ui.Tabs { ui.Tab { "Day", id = "day" }, ui.Tab { "Week", id = "week" } },
    ui.ContentSwitcher {
      initial = "day",
      ui.Label { "Sunny, 21°", id = "day" },
      ui.Label { "Rain from Thursday", id = "week" },
    },
  }
end

Switcher:on(ui.Tabs.TabActivated, function(self, event)
  self:query_one(ui.ContentSwitcher).current = event.tab.id
end)

function structure.tabs()
  return {
    card(
      "TabbedContent",
      ui.TabbedContent {
        ui.TabPane { "Notes", ui.Label("Each pane holds any widgets.") },
        ui.TabPane { "Options", ui.Checkbox { "Like this one", compact = true } },
        ui.TabPane { "Locked", disabled = true },
      }
    ),
    card("Tabs and ContentSwitcher", Switcher()),
    card(
      "Collapsible",
      ui.Collapsible { title = "Open", collapsed = false, ui.Label("Click a title, or press Enter.") },
      ui.Collapsible { title = "Closed", ui.Label("Here it is.") }
    ),
  }
end

function structure.layout()
  return ui.Horizontal {
    classes = "fill",
    card(
      "Grid and Placeholder",
      ui.Grid {
        styles = { grid_size = "3 3", grid_gutter = "1 2" },
        ui.Placeholder { "column-span: 3", styles = { column_span = 3 } },
        ui.Placeholder { "row-span: 2", styles = { row_span = 2 } },
        ui.Placeholder("One"),
        ui.Placeholder("Two"),
        ui.Placeholder { "Click for more", styles = { column_span = 2 } },
      }
    ),
  }
end

local Themes = ui.Horizontal:extend("Themes", { default_classes = "fill" })

Themes:on(ui.OptionList.OptionHighlighted, function(self, event)
  self.app.theme = event.option_id
end)

function Themes:compose()
  local app = self.app
  local list = ui.OptionList { id = "themes", compact = true }
  for _, name in ipairs(app:theme_names()) do
    list:add_option(ui.Option { name, id = name })
  end
  list.highlighted = list:get_option_index(app.theme)
  local swatches = {}
  for name in ("primary secondary accent success warning error panel surface"):gmatch("%a+") do
    local sample = "[$@]██████[/] [$@-darken-2]██[/][$@-lighten-2]██[/] $@"
    swatches[#swatches + 1] = sample:gsub("@", name)
  end
  return { card("Themes", list), card("Colours", ui.Static(table.concat(swatches, "\n\n"))) }
end

structure.themes = Themes

return structure
