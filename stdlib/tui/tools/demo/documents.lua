-- The demo's pages of code, Markdown and styled text.

local card = require("tui.tools.demo.card")
local tui = require("tui")
local rich, ui = tui.rich, tui.widgets

local CODE = [[
local tui = require("tui")
local ui = tui.widgets

local Hello = tui.App:extend("Hello", {
  bindings = { { "q", "quit", "Quit" } },
})

function Hello:compose()
  return { ui.Label("Hello!"), ui.Footer() }
end

return Hello
]]

local DOCUMENT = [[
# Markdown

Text can be *slanted*, **bold** or `code`.

## Lists

- Save a file, and the running app changes
- Test with a pilot, on a virtual clock
  1. Press keys
  2. Check the screen

> A quotation stands apart.

## Tables

| Command | What it does |
|---|---|
| `new` | Starts a project |
| `test` | Runs its tests |
| `bundle` | Makes one executable |

## Code

```lua
]] .. CODE .. "```\n"

local MARKUP = "[b]Bold[/], [i]italic[/], [u]underlined[/], [$text-accent]themed[/] and "
  .. "[@click=app.notify('Links run actions.')]linked[/] text. 日本語 is measured too."

local documents = {}

function documents.editor()
  local editor = ui.TextArea.code_editor(CODE, { language = "lua", theme = "css" })
  return ui.Horizontal { classes = "fill", card("TextArea", editor) }
end

function documents.markdown()
  return ui.Horizontal { classes = "fill", card("MarkdownViewer", ui.MarkdownViewer(DOCUMENT)) }
end

function documents.text()
  local labels = ui.HorizontalGroup { classes = "spaced" }
  for _, variant in ipairs { "primary", "accent", "success", "warning", "error" } do
    labels:mount(ui.Label { (" %s "):format(variant), variant = variant })
  end
  local sizes = rich.Table { "Size", "Cells", box = "simple_head", show_edge = false }
  sizes:add_row("Small", "80x24")
  sizes:add_row("Large", "200x60")
  return {
    card("Static", ui.Static(MARKUP)),
    card("Label, Rule and Link", labels, ui.Rule(), ui.Link { "Lua", url = "https://www.lua.org" }),
    ui.Horizontal {
      classes = "row",
      card("Pretty", ui.Pretty { { name = "tuirun", sizes = { 80, 24 }, live = true } }),
      card("A console table", ui.Static(sizes)),
    },
    card("LoadingIndicator", ui.LoadingIndicator { styles = { height = 1 } }),
  }
end

return documents
