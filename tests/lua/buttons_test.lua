local tui = require("tui")
local ui = tui.widgets

---Runs an app with `widget`, and gives the pilot and the `field` of each `message`.
local function start(widget, message, field)
  local heard = {}
  local App = tui.App:extend("Form")
  function App.compose()
    return { widget }
  end
  App:on(message, function(_, event)
    table.insert(heard, event[field])
  end)
  return App():run_test { size = { 60, 10 } }, heard
end

describe("Button", function()
  it("counts each click and Enter, but a double click once", function()
    local button = ui.Button("Go")
    local pilot, heard = start(button, ui.Button.Pressed, "button")
    pilot:click(button)
    pilot:press("enter")
    pilot:double_click(button)
    assert.equal(3, #heard)
    assert.truthy(button:has_class("-active"))
    pilot:pause(0.2)
    assert.falsy(button:has_class("-active"))
  end)

  it("cannot be pressed while disabled or hidden", function()
    local button = ui.Button.error("Go", { disabled = true })
    local pilot, heard = start(button, ui.Button.Pressed, "button")
    button:press()
    button.disabled, button.display = false, false
    button:press()
    pilot:pause()
    assert.same({ "error", 0 }, { button.variant, #heard })
  end)

  it("widens for a longer label", function()
    local button = ui.Button("Go")
    local pilot = start(button, ui.Button.Pressed, "button")
    button.label = ("x"):rep(30)
    pilot:pause()
    assert.equal(32, button.region.width)
  end)
end)

for _, name in ipairs { "Checkbox", "RadioButton", "Switch" } do
  describe(name, function()
    it("tells of each change, and of nothing else", function()
      local widget = ui[name] { value = true }
      local pilot, heard = start(widget, ui[name].Changed, "value")
      widget.value = true
      pilot:press("space")
      pilot:click(widget)
      assert.same({ false, true }, heard)
      assert.truthy(widget:has_class("-on"))
    end)
  end)
end

describe("RadioSet", function()
  it("keeps only the first of several that start on", function()
    local second, third = ui.RadioButton { "b", true }, ui.RadioButton { "c", true }
    local set = ui.RadioSet { "a", { second, third } }
    local _, heard = start(set, ui.RadioSet.Changed, "index")
    assert.same({ 2, false, 0 }, { set.pressed_index, third.value, #heard })
  end)

  it("skips disabled buttons, and leaves the chosen one on", function()
    local set = ui.RadioSet { "a", ui.RadioButton { "b", disabled = true }, "c" }
    local pilot, heard = start(set, ui.RadioSet.Changed, "index")
    pilot:press("down", "enter", "enter", "down", "space")
    assert.same({ 3, 1 }, heard)
  end)

  it("ends on the last of several that a script turns on", function()
    local set = ui.RadioSet { "a", "b" }
    local pilot = start(set, ui.RadioSet.Changed, "index")
    local first, second = table.unpack(set.children)
    second.value, first.value = true, false
    pilot:pause()
    first.value, second.value = true, true
    pilot:pause()
    assert.same({ 1, true, false }, { set.pressed_index, first.value, second.value })
  end)

  it("goes on when buttons come and go", function()
    local set = ui.RadioSet { ui.RadioButton { "a", true } }
    local pilot, heard = start(set, ui.RadioSet.Changed, "index")
    set.pressed_button:remove()
    pilot:press("enter", "down")
    assert.equal(nil, set.pressed_index)
    set:mount(ui.RadioButton("b"))
    pilot:press("down", "enter")
    assert.same({ 1 }, heard)
  end)
end)
