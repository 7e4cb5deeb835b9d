-- `tuirun borders`: each style of border, with the rule that gives it.

local Browser = require("tui.tools.browser")
local native = require("tui.native.preview")
local tui = require("tui")
local ui = tui.widgets

---Rules and not inline styles, so that they follow the theme.
local RULES = table.concat(native.borders, " "):gsub("%S+", ".%0 { border: %0 $primary; }")

local Borders = Browser:extend("Borders", {
  title = "Borders",
  initial = "round",
  css = [[
    #stage { align: center middle; }
    #sample {
      width: 44;
      height: 11;
      background: $surface;
      content-align: center middle;
      border-subtitle-color: $text-muted;
    }
  ]] .. RULES,
})

---@return string[]
function Borders.names()
  return native.borders
end

function Borders.compose_stage()
  return ui.Static { id = "sample", border_title = "Title", border_subtitle = "Subtitle" }
end

---@param name string
function Borders:show(name)
  local sample = self:query_one("#sample", ui.Static)
  sample:set_classes(name)
  sample:update(tui.text(("border: %s $primary;"):format(name)))
end

return Borders
