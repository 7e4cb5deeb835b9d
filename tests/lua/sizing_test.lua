local stage = require("stage")
local tui = require("tui")
local rich, ui = tui.rich, tui.widgets

local function show(css, ...)
  return (stage.run { css = css, ... })
end

describe("a height of auto", function()
  local CSS = "Vertical { height: auto; } Label { max-height: 50%; }"

  it("hands its container's height down to a relative limit", function()
    local label = ui.Label(("line\n"):rep(40))
    local outer = ui.Vertical { ui.Vertical { label } }
    local pilot = show(CSS, outer)
    assert.equal(5, outer.size.height)
    pilot:resize_terminal(30, 20)
    assert.equal(10, outer.size.height)
  end)

  it("notices a limit that comes and goes", function()
    local label = ui.Static(("line\n"):rep(7) .. "end")
    local outer = ui.Vertical { ui.Vertical { label } }
    show(CSS, outer)
    label.styles.max_height = "50%"
    assert.equal(5, outer.size.height)
    label.styles.max_height = nil
    assert.equal(8, outer.size.height)
  end)

  it("is nothing where there is no width", function()
    local box = ui.Vertical { styles = { width = 0 }, ui.Label("hidden") }
    show(CSS, box)
    assert.equal(0, box.size.height)
  end)

  it("has a row for the scrollbar that `overflow: scroll` asks for", function()
    local static = ui.Static("one line")
    show("Static { overflow: scroll; }", static)
    assert.equal(2, static.outer_size.height)
  end)

  it("lets a table scroll inside a Collapsible that is limited", function()
    local rows = ui.DataTable()
    rows:add_column("n")
    for n = 1, 50 do
      rows:add_row(n)
    end
    show("Collapsible { max-height: 9; }", ui.Collapsible { collapsed = false, rows })
    assert.equal(6, rows.size.height)
  end)
end)

describe("a width of auto", function()
  local CSS = "Vertical, Static, Pretty { width: auto; }"

  it("fits a Pretty through a container", function()
    assert.matches('"some words"', show(CSS, ui.Vertical { ui.Pretty("some words") }):text())
  end)

  it("goes beyond the screen for code, which can then be scrolled to", function()
    local code = ui.Static(rich.Syntax(("x"):rep(70), "lua"))
    show(CSS, code)
    assert.equal(70, code.size.width)
  end)

  it("measures any renderable in no room at all", function()
    local grid = rich.Table("a", "b")
    grid:add_row("one", "two")
    local kinds = {
      grid,
      rich.Align("x", "center"),
      rich.Columns { { "a", "b" } },
      rich.Markdown("# x"),
      rich.Padding("x", 2),
      rich.Panel("x"),
      rich.Rule("x"),
      rich.Tree("x"),
    }
    for _, renderable in ipairs(kinds) do
      local static = ui.Static(renderable)
      show(CSS, ui.Vertical { static })
      assert.truthy(static.size.width <= 30)
    end
  end)
end)

describe("a maximized child of the screen", function()
  it("keeps its place among what stays in view", function()
    local button = ui.Button { "middle", compact = true }
    local pilot = show("", ui.Label("first"), button, ui.Label("last"))
    pilot.app.screen.allow_in_maximized_view = "Label"
    pilot.app.screen:maximize(button)
    assert.matches("first.*middle.*last", pilot:text())
  end)
end)
