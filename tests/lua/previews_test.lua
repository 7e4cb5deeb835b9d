local tui = require("tui")
local ui = tui.widgets

local function start(name, size)
  return require("tui.tools." .. name)():run_test { size = size }
end

---Highlights each name of a preview's list in turn.
local function each_name(pilot, visit)
  local list = pilot.app:query_one("#names")
  for position, option in ipairs(list.options) do
    list.highlighted = position
    pilot:pause(0)
    visit(option.id)
  end
end

describe("tuirun keys", function()
  it("names keys that would otherwise do something", function()
    local pilot = start("keys")
    pilot:press("tab", "ctrl+q", "ctrl+p", "[", "ctrl+c")
    assert.matches("tab +ctrl%+i.*ctrl%+q.*ctrl%+p.*left_square_bracket +%[.*ctrl%+c", pilot:text())
    assert.is_true(pilot.app.is_running)
  end)

  it("quits on ctrl+c twice in a row", function()
    local pilot = start("keys")
    pilot:press("ctrl+c", "a", "ctrl+c")
    assert.is_nil(pilot.app.return_code)
    pilot:press("ctrl+c")
    assert.equal(0, pilot.app.return_code)
  end)

  it("keeps the last key in view, and clears", function()
    local pilot = start("keys", { 60, 14 })
    pilot:type(("x"):rep(20))
    pilot:paste("héllo")
    assert.matches("5 characters", pilot:text())
    pilot:click("Button")
    assert.equal(0, pilot.app:query_one("DataTable").row_count)
  end)
end)

describe("tuirun borders", function()
  it("shows each border with its rule", function()
    local pilot = start("borders")
    assert.matches("╭─ Title", pilot:text())
    each_name(pilot, function(name)
      assert.matches("border: " .. name .. " $primary;", pilot:text(), 1, true)
    end)
    pilot:press("home", "down")
    assert.matches("+- Title", pilot:text(), 1, true)
  end)

  it("follows the theme", function()
    local pilot = start("borders")
    pilot:press("ctrl+t")
    assert.equal("textual-light", pilot.app.theme)
    local primary = tui.Color.parse(pilot.app.theme_variables.primary)
    assert.equal(primary.hex, pilot.app:query_one("#sample").styles.border_top[2].hex)
  end)
end)

describe("tuirun colors", function()
  it("paints the variables of each theme", function()
    local pilot = start("colors")
    each_name(pilot, function(name)
      assert.equal(name, pilot.app.theme)
      local wanted = tui.Color.parse(pilot.app.theme_variables["accent-darken-2"])
      assert.equal(wanted.hex, pilot.app:query_one(".accent-darken-2").styles.background.hex)
    end)
  end)

  it("lists the named colours", function()
    local pilot = start("colors")
    pilot:click("#--content-tab-named")
    assert.matches("aliceblue", pilot:text())
    assert.equal("#F0F8FF", pilot.app:query("#named Label")[1].styles.background.hex)
  end)
end)

describe("tuirun easing", function()
  it("moves the block along the curve, and again on space", function()
    local pilot = start("easing")
    local track = pilot.app:query_one("Track")
    pilot:press("home", "down", "down")
    assert.matches("1.5s linear", pilot:text())
    pilot:pause(0.75)
    assert.near(0.5, track.progress, 0.05)
    pilot:pause(1)
    assert.equal(1, track.progress)
    pilot:press("space")
    assert.near(0, track.progress, 0.05)
  end)

  it("draws another graph for each curve", function()
    local pilot, seen = start("easing"), {}
    each_name(pilot, function(name)
      local graph = tostring(pilot.app:query_one("Graph"):render())
      assert.is_nil(seen[graph], name)
      seen[graph] = name
    end)
  end)
end)

describe("tuirun demo", function()
  local function open(pilot, title)
    local list = pilot.app:query_one("#names")
    list.highlighted = list:get_option_index(title)
    pilot:pause(0)
  end

  it("shows every widget", function()
    local pilot, shown = start("demo"), { Welcome = true, Tooltip = true }
    pilot:press("f1")
    each_name(pilot, function()
      for _, class in ipairs(require("tui.native.catalogue").classes) do
        shown[class.name] = shown[class.name] or #pilot.app.screen:query(ui[class.name]) > 0
      end
    end)
    for _, class in ipairs(require("tui.native.catalogue").classes) do
      local is_container = class.example:find('ui.Label("one")', 1, true)
      assert.truthy(shown[class.name] or is_container or class.example == "", class.name)
    end
  end)

  it("keeps the overview moving", function()
    local pilot = start("demo")
    local before = pilot.app:query_one("#rate").value
    pilot:pause(1)
    assert.not_equal(before, pilot.app:query_one("#rate").value)
  end)

  it("answers its dialog", function()
    local pilot = start("demo")
    open(pilot, "Buttons")
    pilot:click("#dialog")
    pilot:press("tab", "enter")
    assert.matches("You said yes", pilot:text())
  end)

  it("switches tabs", function()
    local pilot = start("demo")
    open(pilot, "Tabs")
    pilot:click("Tab#week")
    assert.matches("Rain from Thursday", pilot:text())
  end)

  it("changes the theme from its list", function()
    local pilot = start("demo")
    pilot:press("end")
    assert.equal("textual-dark", pilot.app.theme)
    pilot:press("enter", "down")
    assert.equal("textual-light", pilot.app.theme)
  end)
end)

describe("every preview", function()
  for _, name in ipairs { "borders", "colors", "demo", "easing", "keys" } do
    it(name .. " comes back from a terminal of one cell", function()
      local pilot = start(name)
      pilot:resize_terminal(1, 1)
      pilot:resize_terminal(80, 24)
      assert.matches(pilot.app.title, pilot:text())
    end)
  end
end)
