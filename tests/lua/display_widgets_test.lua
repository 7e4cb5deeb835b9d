local tui = require("tui")
local ui = tui.widgets

local function show(widget, members)
  local Demo = tui.App:extend("Demo", members)
  function Demo.compose()
    return widget
  end
  return Demo():run_test { size = { 50, 8 } }
end

describe("ProgressBar", function()
  it("estimates from the pace so far, and counts down between steps", function()
    local bar = ui.ProgressBar(100)
    local pilot = show(bar)
    assert.matches(" 0%% %-%-:%-%-:%-%-", pilot:text())
    pilot:pause(8)
    bar:advance(25)
    assert.matches("25%% 00:00:24", pilot:text())
    pilot:pause(4.5)
    assert.matches("00:00:20", pilot:text())
    bar.progress = 100
    assert.matches("100%% 00:00:00", pilot:text())
  end)

  it("goes by the last minute alone", function()
    local bar = ui.ProgressBar(1024)
    local pilot = show(bar)
    for second = 1, 120 do
      pilot:pause(1)
      bar:advance(second <= 60 and 7 or 1)
    end
    assert.matches("00:09:0[45]", pilot:text())
  end)

  it("forgets the pace with a new total, and bounces without one", function()
    local bar = ui.ProgressBar(10)
    local pilot = show(bar)
    pilot:pause(2)
    bar:advance()
    bar:update { total = 4 }
    assert.same({ 1, 4, 0.25 }, { bar.progress, bar.total, bar.percentage })
    assert.matches("25%% %-%-:%-%-:%-%-", pilot:text())
    bar:update { total = false }
    local before = pilot:text()
    pilot:pause(0.3)
    assert.matches("%-%-%%", before)
    assert.truthy(before ~= pilot:text())
  end)

  it("takes only finite numbers", function()
    assert.has_error(function()
      ui.ProgressBar(10):advance(0 / 0)
    end, "must be a finite number")
  end)
end)

describe("Gradient", function()
  it("runs through its stops", function()
    local gradient = tui.Gradient({ 1, "blue" }, { 0, "red" }, { quality = 3 })
    assert.equal(tui.Color(127, 0, 127), gradient.colors[2])
    assert.equal(tui.Color.parse("blue"), gradient:get_color(7))
    assert.equal(tui.Color.parse("red"), tui.Gradient.from_colors("red", "blue"):get_color(0))
    assert.has_error(function()
      tui.Gradient.from_colors("red")
    end, "two or more stops")
  end)
end)

describe("Sparkline", function()
  it("follows a list that is changed in place", function()
    local data = { 0, 1 }
    local line = ui.Sparkline { data = data, styles = { width = 3 } }
    local pilot = show(line)
    table.insert(data, 7)
    line:refresh()
    assert.matches("^▁▂█", pilot:text())
  end)

  it("draws around numbers that are not finite, and refuses other things", function()
    local line = ui.Sparkline { data = { 0, 0 / 0, math.huge, 7 }, styles = { width = 4 } }
    assert.matches("^▁▁██", show(line):text())
    assert.has_error(function()
      line.data = { 1, "two" }
    end, "must be a number")
  end)
end)

describe("Link", function()
  it("gives its address to the app, by key and by mouse", function()
    local opened = {}
    local function open_url(_, url)
      table.insert(opened, url)
    end
    local link = ui.Link("https://example.com/[b]")
    local pilot = show(link, { open_url = open_url })
    assert.matches("%[b%]", pilot:text())
    pilot:press("enter")
    link.url = "https://example.com/2"
    pilot:click("Link")
    assert.same({ "https://example.com/[b]", "https://example.com/2" }, opened)
  end)
end)

describe("Digits", function()
  it("grows with its value", function()
    local digits = ui.Digits { "1", styles = { width = "auto" } }
    local pilot = show(digits)
    digits:update("12.5")
    pilot:pause()
    assert.same({ "12.5", 10 }, { digits.value, digits.size.width })
  end)
end)

describe("Pretty", function()
  it("shows a table as a value, and never as options", function()
    local pretty = ui.Pretty { { 1, 2 } }
    local pilot = show(pretty)
    assert.matches("^{ ?1, 2 ?}", pilot:text())
    pretty:update { object = "[b]" }
    assert.matches('object = "%[b%]"', pilot:text())
  end)
end)

describe("Welcome", function()
  it("has a button for the app to answer", function()
    local pressed
    local function on_button_pressed(_, event)
      pressed = event.button.id
    end
    local pilot = show(ui.Welcome(), { on_button_pressed = on_button_pressed })
    pilot:press("enter")
    assert.matches("Welcome!", pilot:text())
    assert.equal("close", pressed)
  end)
end)
