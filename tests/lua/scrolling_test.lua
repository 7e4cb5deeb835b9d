local tui = require("tui")
local ui = tui.widgets

local function start(fields)
  local App = tui.App:extend("Scrolling", fields or {})
  function App:compose()
    local rows = {}
    for index = 1, 50 do
      rows[index] = ui.Label { "row " .. index, id = "row-" .. index }
    end
    return { ui.VerticalScroll { rows } }
  end
  local pilot = App():run_test { size = { 20, 10 } }
  return pilot, pilot.app:query_one(ui.VerticalScroll)
end

describe("scrolling", function()
  it("glides, and then calls on_complete once", function()
    local pilot, list = start()
    local calls = 0
    list:scroll_to {
      y = 30,
      duration = 1,
      easing = "linear",
      on_complete = function()
        calls = calls + 1
      end,
    }
    pilot:pause(0.5)
    assert.truthy(list.is_scrolling and list.scroll_y > 10 and list.scroll_y < 20)
    assert.same({ 30, 0 }, { list.scroll_target_y, calls })
    pilot:pause(1)
    assert.same({ 30, 1, false }, { list.scroll_y, calls, list.is_scrolling })
  end)

  it("adds up keys that come faster than it glides", function()
    local pilot, list = start()
    pilot:press("down", "down", "down", "pagedown")
    pilot:pause(1)
    assert.equal(13, list.scroll_y)
  end)

  it("reaches an end that the same handler has yet to make", function()
    local pilot, list = start()
    list:scroll_end { animate = false }
    list:mount(ui.Label("last"))
    pilot:pause(0)
    assert.matches("last", pilot:text())
  end)

  it("keeps an assigned position in range, and tells watchers", function()
    local pilot, list = start()
    local seen
    pilot.app:watch(list, "scroll_y", function(y)
      seen = y
    end, { init = false })
    list.scroll_y = 1e30
    pilot:pause(0)
    assert.same({ 40, 40 }, { list.scroll_y, seen })
    list.scroll_y = -5
    assert.equal(0, list.scroll_y)
  end)

  it("comes back into range when the content shrinks", function()
    local pilot, list = start()
    list.scroll_y = 40
    for index = 13, 50 do
      list:query_one("#row-" .. index):remove()
    end
    pilot:pause(0)
    assert.equal(2, list.scroll_y)
  end)

  it("moves hidden overflow only by force", function()
    local _, list = start { css = "VerticalScroll { overflow-y: hidden; }" }
    list:scroll_to { y = 5, animate = false, immediate = true }
    assert.equal(0, list.scroll_y)
    list:scroll_to { y = 5, animate = false, immediate = true, force = true }
    assert.equal(5, list.scroll_y)
  end)

  it("holds an anchor except while the user is away from the bottom", function()
    local pilot, list = start()
    local function after_growing(...)
      pilot:press(...)
      pilot:pause(2)
      list:mount(ui.Label("more"))
      pilot:pause(0)
      return list.max_scroll_y - list.scroll_y
    end
    list:anchor()
    assert.same({ 0, 2, 0 }, { after_growing("x"), after_growing("up"), after_growing("end") })
  end)

  it("names a wrong option", function()
    local _, list = start()
    local ok, message = pcall(list.scroll_to, list, { y = 1, easing = "out_cubik" })
    assert.falsy(ok)
    assert.matches("did you mean `out_cubic`", message)
  end)
end)
