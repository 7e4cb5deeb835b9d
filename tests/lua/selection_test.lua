local tui = require("tui")
local ui = tui.widgets

local function start(fields)
  local App = tui.App:extend("Selecting", fields or {})
  function App:compose()
    return { ui.Static("one [b]two[/]\tthree"), ui.Static("日本語 four") }
  end
  return App():run_test { size = { 20, 4 } }
end

describe("selecting text", function()
  it("copies with ctrl+c instead of quitting", function()
    local pilot = start()
    pilot:drag("4,0", "9,0")
    pilot:press("ctrl+c")
    assert.equal("two\tth", pilot.app.clipboard)
    assert.truthy(pilot.app.is_running)
  end)

  it("follows the pointer from the pilot's mouse_down to its mouse_up", function()
    local pilot = start()
    pilot:mouse_down { 0, 0 }
    pilot:mouse_up { 2, 0 }
    pilot:hover { 6, 0 }
    assert.equal("one", pilot.app.screen:get_selected_text())
  end)

  it("takes wide characters whole, across widgets", function()
    local pilot = start()
    pilot:drag("8,0", "5,1")
    assert.equal("three\n日本", pilot.app.screen:get_selected_text())
  end)

  it("takes what is scrolled out of a box that it enters, leaves or crosses", function()
    local App = tui.App:extend("Scrolled", { css = "VerticalScroll { height: 2; }" })
    function App.compose()
      local rows = {}
      for n = 1, 6 do
        rows[n] = ui.Static(n .. ".")
      end
      return { ui.Static("top"), ui.VerticalScroll(rows), ui.Static("end") }
    end
    local pilot = App():run_test { size = { 20, 5 } }
    pilot.app:query_one(ui.VerticalScroll):scroll_to(nil, 2, { animate = false })
    local function dragged(from, to)
      pilot:drag(from, to)
      return (pilot.app.screen:get_selected_text():gsub("\n", " "))
    end
    assert.equal("top 1. 2. 3. 4.", dragged("0,0", "5,2"))
    assert.equal("3. 4. 5. 6. end", dragged("0,1", "5,3"))
    assert.equal("top 1. 2. 3. 4. 5. 6. end", dragged("5,3", "0,0"))
  end)

  it("leaves out a widget that has been removed", function()
    local pilot = start()
    pilot.app.screen:text_select_all()
    pilot.app:query(ui.Static):first():remove()
    assert.equal("日本語 four", pilot.app.screen:get_selected_text())
  end)

  it("asks a widget that draws by rows for its own text", function()
    local Lines = ui.ScrollView:extend("Lines", {})
    function Lines:render_line()
      return tui.Strip { tui.Segment("abcdef") }
    end
    function Lines:get_selection(selection)
      return ("abcdef"):sub(selection.start.column, selection["end"].column - 1)
    end
    local pilot = start()
    pilot.app:mount(Lines())
    pilot:drag("1,2", "3,2")
    assert.equal("bcd", pilot.app.screen:get_selected_text())
  end)

  it("selects nothing where the app forbids it", function()
    local pilot = start { allow_select = false }
    pilot:drag("0,0", "6,0")
    assert.equal(nil, pilot.app.screen:get_selected_text())
  end)
end)
