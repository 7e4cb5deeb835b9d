local places = require("places")
local tui = require("tui")
local rich, ui = tui.rich, tui.widgets

local BAD_MARKUP = "a[/ b[/] c[/b] d[b + 3 e[1] f[] g[@click=( h["
local GOOD_MARKUP = "[b]x[/b] \\[i] :wave: $a"

describe("brackets show as typed in", function()
  places.each(places.shown, function(place)
    for text in BAD_MARKUP:gmatch("%a[^%a]*%S* ?") do
      places.assert_holds(places.show(place, text):text(), (text:gsub(" $", "")))
    end
    local text = place.is_data and GOOD_MARKUP or tui.text(GOOD_MARKUP)
    local is_taken, pilot = pcall(places.show, place, text)
    pilot = is_taken and pilot or places.show(place, tui.escape(GOOD_MARKUP))
    places.assert_holds(pilot:text(), GOOD_MARKUP)
  end)
end)

describe("markup", function()
  it("never ends an app while it is typed", function()
    local App = tui.App:extend("Echo")
    function App.compose()
      return { ui.Input(), ui.Label() }
    end
    function App:on_input_changed(event)
      self:query_one(ui.Label):update("<[b]" .. event.value .. "[/]>")
    end
    local pilot = App():run_test()
    pilot:type("[")
    assert.matches("<%[>", pilot:text())
    pilot:type("/i][#zz][on][link=][@click=x(][$none][rgb(1,]\\")
    assert.truthy(pilot.app.is_running)
  end)

  it("that is bad raises on the console", function()
    assert.has_error(function()
      places.print("[/]")
    end, "matches no open tag")
  end)
end)

describe("escape", function()
  local PIECES =
    { "[", "]", "/", "\\", "b", " ", "$", "{", "}", ":", "x", "=", "'", "@click", "é" }

  local function random_text()
    local pieces = {}
    for index = 1, math.random(0, 8) do
      pieces[index] = PIECES[math.random(#PIECES)]
    end
    return table.concat(pieces)
  end

  it("shows any two texts exactly, and the markup after them works", function()
    math.randomseed(8)
    for _ = 1, 3000 do
      local first, second = random_text(), random_text()
      local markup = "[i]" .. tui.escape(first) .. tui.escape(second) .. "[/i][b]![/b]"
      local expected = first .. second .. "!"
      assert.equal(expected, tui.markup(markup).plain)
      assert.equal(expected, tui.markup(markup, { b = "?", x = "?" }).plain)
      assert.equal(expected, rich.Text.from_markup(markup).plain)
    end
  end)
end)
