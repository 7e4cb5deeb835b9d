-- Odd calls that once did harm. tests/monkey looks for more.

local tui = require("tui")
local ui = tui.widgets

describe("misuse", function()
  it("leaves the mouse alone when a widget that is not mounted captures it", function()
    local pilot = tui.App():run_test()
    pilot.app:mount(ui.Checkbox("box"))
    pilot.app:capture_mouse(ui.Label("elsewhere"))
    ui.Label("elsewhere"):capture_mouse()
    pilot:click("Checkbox")
    assert.is_true(pilot.app:query_one("Checkbox").value)
  end)

  it("does not show the next app what an ended app notifies", function()
    local ended = tui.App():run_test()
    ended:exit()
    ended.app:notify("too late")
    assert.falsy(tui.App():run_test():text():find("too late"))
  end)

  it("refuses to wait for a widget that will never be drawn", function()
    local waited = 0
    local function on_mount(self)
      self:wait_for_refresh()
      waited = waited + 1
    end
    local pilot = tui.App:extend("Waiting", { on_mount = on_mount })():run_test()
    local label = ui.Label:extend("Patient", { on_mount = on_mount })("a")
    pilot.app:mount(label)
    pilot:pause()
    assert.equal(2, waited)
    label:remove()
    for _, widget in ipairs { label, ui.Label("b") } do
      assert.matches("is not mounted", select(2, pcall(widget.wait_for_refresh, widget)))
    end
  end)

  it("draws a Panel in a widget of any size", function()
    local pilot = tui.App():run_test { size = { 20, 5 } }
    local styles = { width = 60000, height = 1000000 }
    pilot.app:mount(ui.Static { tui.rich.Panel("inside"), styles = styles })
    assert.matches("│ inside", pilot:text())
  end)
end)
