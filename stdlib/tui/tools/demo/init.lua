-- `tuirun demo`: a gallery of every widget.

local Browser = require("tui.tools.browser")
local tui = require("tui")
local ui = tui.widgets

---The pages in order: each with its title and the module under `tui.tools.demo` that makes it.
local PAGES = {
  { "Overview", "overview" },
  { "Buttons", "forms", "buttons" },
  { "Inputs", "forms", "inputs" },
  { "Choices", "forms", "choices" },
  { "Lists", "data", "lists" },
  { "Table", "data", "table" },
  { "Trees", "data", "trees" },
  { "Editor", "documents", "editor" },
  { "Markdown", "documents", "markdown" },
  { "Text", "documents", "text" },
  { "Tabs", "structure", "tabs" },
  { "Layout", "structure", "layout" },
  { "Themes", "structure", "themes" },
}

local Demo = Browser:extend("Demo", {
  title = "tuirun",
  bindings = { { "f1", "toggle_help", "Keys" } },
  css = [[
    #names { width: 16; }
    #stage { padding: 0; }
    #page { padding: 0 1; }
    .row { height: auto; }
    .fill { height: 1fr; min-height: 8; }
    .row > Card, .fill > Card { width: 1fr; }
    .fill > Card { height: 1fr; }
    .fill > Card > * { height: 1fr; }
    .spaced > * { margin-right: 1; }
    .muted { color: $text-muted; }
  ]],
})

---@return string[]
function Demo.names()
  local names = {}
  for position, page in ipairs(PAGES) do
    names[position] = page[1]
  end
  return names
end

function Demo.compose_stage()
  return ui.VerticalScroll { id = "page", can_focus = false }
end

---@param title string
function Demo:show(title)
  for _, page in ipairs(PAGES) do
    if page[1] == title then
      local holder, module = self:query_one("#page"), require("tui.tools.demo." .. page[2])
      holder:remove_children()
      holder:mount((page[3] and module[page[3]] or module)())
      holder:scroll_home { animate = false }
    end
  end
end

Demo:on(ui.OptionList.OptionSelected, "#names", function(self)
  self.screen:focus_next()
end)

function Demo:action_toggle_help()
  local is_shown = #self.screen:query("HelpPanel") > 0
  self:run_action(is_shown and "hide_help_panel" or "show_help_panel")
end

return Demo
