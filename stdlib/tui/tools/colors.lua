-- `tuirun colors`: the colour variables of each theme, and the colours that have names.

local Browser = require("tui.tools.browser")
local native = require("tui.native.preview")
local tui = require("tui")
local ui = tui.widgets

local STATUSES = { "primary", "secondary", "accent", "success", "warning", "error" }
local GROUNDS = { "foreground", "background", "surface", "panel" }
local SHADES =
  { "-darken-3", "-darken-2", "-darken-1", "", "-lighten-1", "-lighten-2", "-lighten-3" }

---Rules and not inline styles, so that the swatches follow the theme.
---@return string
local function shade_rules()
  local rules = {}
  for _, names in ipairs { STATUSES, GROUNDS } do
    for _, name in ipairs(names) do
      for _, shade in ipairs(SHADES) do
        rules[#rules + 1] = (".@ { background: $@; }"):gsub("@", name .. shade)
      end
    end
  end
  return table.concat(rules, "\n")
end

local Colors = Browser:extend("Colors", {
  title = "Colours",
  initial = "textual-dark",
  css = [[
    #names { width: 25; }
    #stage { padding: 0 2; }
    TabbedContent, ContentSwitcher, TabPane { height: 1fr; }
    .name { margin-top: 1; text-style: bold; }
    ItemGrid { grid-rows: 1; margin-top: 1; }
    ItemGrid Label { width: 100%; padding: 0 1; }
    .shades Label { width: 1fr; text-align: center; text-wrap: nowrap; color: auto 90%; }
  ]] .. shade_rules(),
})

---@param name string
---@param has_text boolean Whether it has a `$text-` and a `-muted` form.
---@return table
local function shades_of(name, has_text)
  local row = ui.HorizontalGroup { classes = "shades" }
  for position, shade in ipairs(SHADES) do
    local steps = position - 4
    local label = steps == 0 and "base" or ("%+d"):format(steps)
    row:mount(ui.Label { label, classes = name .. shade, tooltip = "$" .. name .. shade })
  end
  local forms = ("  [not bold $text-@]$text-@[/]  [not bold on $@-muted] $@-muted [/]"):gsub(
    "@",
    name
  )
  return { ui.Label { "$" .. name .. (has_text and forms or ""), classes = "name" }, row }
end

---@param name string
---@return tui.Label
local function swatch(name)
  local styles = { background = name, color = "auto 90%" }
  return ui.Label { name, styles = styles, tooltip = tui.Color.parse(name).hex }
end

---@return string[]
function Colors:names()
  return self:theme_names()
end

function Colors.compose_stage()
  ---@type table[], table[]
  local variables, named = { ui.Label("Shades end in -darken-1 to -3, and -lighten-1 to -3.") }, {}
  for _, names in ipairs { STATUSES, GROUNDS } do
    for _, name in ipairs(names) do
      variables[#variables + 1] = shades_of(name, names == STATUSES)
    end
  end
  for position, name in ipairs(native.colors) do
    named[position] = swatch(name)
  end
  return ui.TabbedContent {
    ui.TabPane { "Theme variables", ui.VerticalScroll(variables), id = "variables" },
    ui.TabPane {
      "Named colours",
      ui.VerticalScroll { ui.ItemGrid { min_column_width = 22, named } },
      id = "named",
    },
  }
end

---@param name string
function Colors:show(name)
  self.theme = name
end

function Colors:watch_theme()
  local list = self:query_one("#names", ui.OptionList)
  list.highlighted = list:get_option_index(self.theme)
end

return Colors
