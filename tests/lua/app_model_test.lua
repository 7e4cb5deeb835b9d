local tui = require("tui")
local ui = tui.widgets

local function run(compose)
  return tui.App:extend("Demo", { compose = compose })():run_test { size = { 30, 8 } }
end

describe("auto_refresh", function()
  it("draws a widget again and again, until it is cleared", function()
    local count = 0
    local Counter = ui.Widget:extend("Counter", { auto_refresh = 1 })
    function Counter.render()
      return "count " .. count
    end
    local pilot = run(function()
      return Counter()
    end)
    count = 1
    pilot:pause(1)
    assert.matches("count 1", pilot:text())
    pilot.app:query_one(Counter).auto_refresh = nil
    count = 2
    pilot:pause(5)
    assert.matches("count 1", pilot:text())
  end)
end)

describe("a screen", function()
  it("has its first focus when push_screen returns", function()
    local Form = tui.Screen:extend("Form")
    function Form.compose()
      return ui.Button { id = "ok" }
    end
    local app = run().app
    app:push_screen(Form())
    assert.equal("ok", app.focused.id)
  end)

  it("tells what lies at a cell", function()
    local pilot = run(function()
      return ui.VerticalScroll { id = "list", ui.Label { "[b]a[/]b", id = "text" } }
    end)
    local screen, label = pilot.app.screen, pilot.app:query_one("#text")
    local found = screen:get_widgets_at(1, 0)
    assert.same({ 3, "text", 2 }, { #found, found[1][1].id, found[1][2].width })
    assert.equal("list", screen:get_focusable_widget_at(1, 0).id)
    assert.truthy(label:get_style_at(0, 0).bold)
    assert.falsy(label:get_style_at(1, 0).bold)
  end)
end)
