local places = require("places")
local tui = require("tui")
local rich, ui = tui.rich, tui.widgets

local FAMILY = "👨\u{200D}👩\u{200D}👧"
local MIXED = "\u{2764}\u{FE0F}x" .. FAMILY .. "ｶﾞｷﾞ日e\u{301}🇳🇴"
local JAPANESE =
  "吾輩は猫である。名前はまだ無い。どこで生れたかとんと見当がつかぬ。"

local function width(text)
  return rich.Text(text).cell_len
end

local function assert_graphemes_whole(screen)
  local rest = screen
  for _, whole in ipairs { "\u{2764}\u{FE0F}", FAMILY, "ｶﾞ", "ｷﾞ", "e\u{301}", "🇳🇴" } do
    rest = rest:gsub(whole, "")
  end
  for _, part in ipairs {
    "\u{2764}",
    "\u{FE0F}",
    "👨",
    "👧",
    "ｶ",
    "ﾞ",
    "\u{301}",
    "🇳",
    "🇴",
  } do
    assert(not rest:find(part), ("a lone %s in\n%s"):format(part, screen))
  end
end

describe("at every width, graphemes and the border stay whole in", function()
  places.each(places.shown, function(place)
    local pilot = places.show(place, MIXED, "#box { border: double red; }")
    places.assert_holds(pilot:text(), MIXED)
    for columns = 22, 3, -1 do
      pilot:resize_terminal(columns, 12)
      assert_graphemes_whole(pilot:text())
      for row in pilot:text():gmatch("║[^\n]*║") do
        assert.equal(columns, width(row))
      end
    end
  end)
end)

describe("at every width, graphemes stay whole and no line is too wide in", function()
  places.each(places.printed, function(place)
    places.assert_holds(places.print(place(MIXED)), MIXED)
    for columns = 22, 1, -1 do
      local printed = places.print(place(MIXED), columns)
      assert_graphemes_whole(printed)
      for line in printed:gmatch("[^\n]+") do
        assert(width(line) <= math.max(columns, 2), ("%q at %d"):format(line, columns))
      end
    end
  end)
end)

describe("Japanese without spaces", function()
  local function wrapped(columns)
    local css = ("Static { width: %d; }"):format(columns)
    local on_screen = places.show(places.shown.Static, JAPANESE, css):text():gsub("%s+$", "")
    return on_screen, (places.print(JAPANESE, columns):gsub("\n$", ""))
  end

  it("wraps with nothing lost and no blank line", function()
    for _, columns in ipairs { 20, 19, 7 } do
      for _, text in ipairs { wrapped(columns) } do
        assert.equal(JAPANESE, (text:gsub(" *\n", "")))
        for line in (text .. "\n"):gmatch("(.-) *\n") do
          assert.truthy(line ~= "" and width(line) <= columns)
        end
      end
    end
  end)

  it("takes a line for each character where none fits, and none at width 0", function()
    for columns, height in pairs { [0] = 0, [1] = 2 } do
      local css = ("Static { width: %d; }"):format(columns)
      local pilot = places.show(places.shown.Static, "日本", css)
      assert.equal(height, pilot.app:query_one(ui.Static).size.height)
    end
  end)
end)

describe("a Log", function()
  it("is as wide for a line that comes in pieces as for the whole", function()
    local line = (MIXED .. "\tx"):rep(8)
    local whole = places.show(places.shown.Log, line).app:query_one(ui.Log).virtual_size.width
    local log = places.show({ class = ui.Log }).app:query_one(ui.Log)
    for character in line:gmatch(utf8.charpattern) do
      log:write(character)
    end
    assert.truthy(whole > 70)
    assert.equal(whole, log.virtual_size.width)
  end)
end)
