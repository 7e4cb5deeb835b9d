-- BENCH_SIZE labels under 500 rules, half of them for `:hover`. `t` takes the next theme.
local tui = require("tui")
local ui = tui.widgets

local SIZE = tonumber(os.getenv("BENCH_SIZE")) or 2000
local THEMES = { "nord", "gruvbox", "dracula", "monokai", "textual-light" }
local rules = {}
for i = 1, 250 do
  rules[#rules + 1] = ("VerticalScroll > .kind-%d { width: 1fr; color: $accent; }"):format(i)
  rules[#rules + 1] = (".kind-%d:hover { background: $primary %d%%; }"):format(i, 20 + i % 80)
end

local Styled = tui.App:extend("Styled", {
  css = table.concat(rules, "\n"),
  bindings = { { "t", "next_theme" } },
  switches = 0,
})

function Styled:compose()
  local labels = {}
  for i = 1, SIZE do
    labels[i] = ui.Label { "item-" .. i, name = "item-" .. i, classes = "kind-" .. i % 250 + 1 }
  end
  return { ui.VerticalScroll { labels }, ui.Static { "ready", id = "status" } }
end

function Styled:on_mount()
  self.status = self:query_one("#status")
end

function Styled:on_enter(event)
  self.status:update(("over <%s>"):format(event.node.name), { layout = false })
end

function Styled:action_next_theme()
  self.switches = self.switches + 1
  self.theme = THEMES[self.switches]
  self.status:update(("theme <%s>"):format(self.theme), { layout = false })
end

return Styled
