local tui = require("tui")

describe("a test", function()
  it("sees a timer fire in a wait of the same length, and no sooner", function()
    local pilot = tui.App():run_test()
    for _, delay in ipairs { 0.5, 0.1, 0.3, 1 / 3, 1e-4 } do
      local has_fired = false
      pilot.app:set_timer(delay, function()
        has_fired = true
      end)
      pilot:press("a")
      assert.falsy(has_fired)
      pilot:pause(delay)
      assert.truthy(has_fired)
    end
  end)

  it("sees a key's effect at once, however many messages it takes", function()
    local App = tui.App:extend("Relay")
    App.Step = App:message("Step")
    function App.compose()
      return { tui.widgets.Label() }
    end
    function App:key_a()
      self:post_message(App.Step { left = 500 })
    end
    App:on(App.Step, function(self, event)
      self:query_one("Label"):update(event.left .. " left")
      if event.left > 0 then
        self:post_message(App.Step { left = event.left - 1 })
      end
    end)
    local pilot = App():run_test()
    pilot:press("a")
    assert.matches("^0 left", pilot:text())
  end)
end)
