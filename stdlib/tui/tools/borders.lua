-- `tuirun borders`: each style of border, with the rule that gives it.

local Browser = require("tui.tools.browser")
local native = require("tui.native.preview")
local tui = require("tui")
local ui = tui.widgets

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
  ]],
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
  sample.styles.border = { name, self.theme_variables.primary }
  sample:update(tui.text(("border: %s $primary;"):format(name)))
end

function Borders:watch_theme()
  if self.sub_title ~= "" then
    self:show(self.sub_title)
  end
end

return Borders
