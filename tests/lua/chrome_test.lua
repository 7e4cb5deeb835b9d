local tui = require("tui")
local ui = tui.widgets

local function run(members, compose, options)
  local Demo = tui.App:extend("Demo", members)
  Demo.compose = compose
  return Demo():run_test(options or { size = { 70, 20 } })
end

describe("Header", function()
  it("keeps a clock that ticks, in the format that it is given", function()
    local pilot = run({}, function()
      return ui.Header { show_clock = true }
    end)
    pilot:pause(65)
    assert.matches("00:01:05", pilot:text())
    pilot.app:query_one(ui.Header).time_format = "%Mm"
    assert.matches(" 01m", pilot:text())
  end)

  it("says what is wrong with a format", function()
    assert.has_error(function()
      run({}, function()
        return ui.Header { show_clock = true, time_format = "%Q" }
      end):text()
    end, "`time_format` must suit `os.date`")
  end)

  it("shows titles as text, in the form that the app gives", function()
    local function format_title(_, title, sub_title)
      return tui.text(title .. " / " .. sub_title)
    end
    local pilot = run({ title = "[b]One", format_title = format_title }, function()
      return ui.Header()
    end)
    pilot.app.screen.sub_title = "Two"
    assert.matches("%[b%]One / Two", pilot:text())
  end)
end)

describe("Footer", function()
  local Door = ui.Button:extend("Door", { bindings = { { "o", "open", "Open" } } })

  it("builds its keys again only when they change", function()
    local pilot = run({ bindings = { { "a", "bell", "Ring" } } }, function()
      return { ui.Button("1"), ui.Button("2"), Door("3"), ui.Footer() }
    end)
    local key = pilot.app:query_one("FooterKey")
    pilot:press("tab")
    assert.equal(key, pilot.app:query_one("FooterKey"))
    pilot:press("tab")
    assert.matches("o Open  a Ring", pilot:text())
  end)

  it("puts the keys of a group under one label", function()
    local function footer(group)
      local bindings = { { "a", "left", "L", group = group }, { "b", "right", "R", group = group } }
      return run({ bindings = bindings }, function()
        return ui.Footer()
      end):text()
    end
    assert.matches(" a b Move ", footer("Move"))
    assert.matches(" ab Move ", footer { "Move", compact = true })
  end)

  it("shows keys as the app spells them", function()
    local function get_key_display(_, binding)
      return "<" .. binding.key .. ">"
    end
    local members = { bindings = { { "a", "bell", "Ring" } }, get_key_display = get_key_display }
    assert.matches(
      "<a> Ring",
      run(members, function()
        return ui.Footer()
      end):text()
    )
  end)
end)

describe("notify", function()
  it("carries a toast to the next screen, with the time that it has left", function()
    local pilot = run { notification_timeout = 3 }
    pilot.app:notify("Hello")
    pilot:pause(2)
    pilot.app:push_screen(tui.Screen())
    assert.matches("Hello", pilot:text())
    pilot:pause(1.5)
    pilot.app:pop_screen()
    assert.falsy(pilot:text():find("Hello"))
  end)

  it("works before there is a screen", function()
    local function init(self)
      self:notify("Early")
    end
    assert.matches("Early", run({ init = init }):text())
  end)

  it("keeps the newest of many in view", function()
    local pilot = run {}
    for number = 1, 50 do
      pilot.app:notify("No. " .. number)
    end
    assert.matches("No%. 50", pilot:text())
  end)

  it("leaves the screen's own children as they were", function()
    local pilot = run({}, function()
      return ui.Label("only")
    end)
    pilot.app:notify("Hello")
    pilot:pause()
    assert.equal(1, #pilot.app.screen.children)
    assert.truthy(pilot.app:query_one(ui.Label).last_child)
  end)

  it("can be turned off for a test, and refuses an unknown severity", function()
    local pilot = run({}, nil, { notifications = false })
    pilot.app:notify("Hello")
    assert.falsy(pilot:text():find("Hello"))
    assert.has_error(function()
      pilot.app:notify("Hello", { severity = "fatal" })
    end, "`severity` must be information, warning or error")
  end)
end)

describe("a tooltip", function()
  local pilot

  before_each(function()
    pilot = run({}, function()
      return ui.Vertical { tooltip = "Outer", ui.Button("Go") }
    end)
    pilot:hover("Button")
  end)

  it("comes from the nearest widget that has one, after a rest, and goes at a key", function()
    pilot:pause(0.4)
    assert.falsy(pilot:text():find("Outer"))
    pilot:pause(0.2)
    assert.matches("Outer", pilot:text())
    pilot:press("a")
    assert.falsy(pilot:text():find("Outer"))
  end)

  it("follows its text, and goes with its widget", function()
    pilot:pause(1)
    pilot.app:query_one(ui.Button).tooltip = "Inner"
    assert.matches("Inner", pilot:text())
    pilot.app:query_one(ui.Button):remove()
    assert.falsy(pilot:text():find("Inner"))
  end)
end)

describe("loading", function()
  it("covers a widget and keeps input from it, until it ends", function()
    local presses = 0
    local function on_button_pressed()
      presses = presses + 1
    end
    local pilot = run({ on_button_pressed = on_button_pressed }, function()
      return ui.Button { "Go", loading = true }
    end)
    assert.matches("● ● ● ● ●", pilot:text())
    pilot:click("Button")
    pilot:press("tab", "enter")
    assert.equal(0, presses)
    pilot.app:query_one(ui.Button).loading = false
    pilot:click("Button")
    assert.equal(1, presses)
  end)

  it("asks the app for the cover, and wants a new widget", function()
    local cover = "Wait"
    local function get_loading_widget()
      return cover and ui.Label(cover)
    end
    local pilot = run({ get_loading_widget = get_loading_widget }, function()
      return ui.Static("Content")
    end)
    local content = pilot.app:query_one(ui.Static)
    content.loading = true
    assert.matches("^Wait", pilot:text())
    content.loading, cover = false, nil
    assert.matches("^Content", pilot:text())
    assert.has_error(function()
      content.loading = true
      pilot:pause()
    end, "get_loading_widget: the result must be a widget")
  end)
end)

describe("the help panel", function()
  it("follows the focus", function()
    local help = "\n    # Doors\n\n    They *open*.\n  "
    local Door = ui.Button:extend("Door", { help = help, binding_group_title = "Door keys" })
    local pilot = run({}, function()
      return { ui.Button("1"), Door("2") }
    end, { size = { 90, 40 } })
    pilot.app:action_show_help_panel()
    pilot.app:action_show_help_panel()
    assert.equal(1, #pilot.app:query("HelpPanel"))
    assert.falsy(pilot:text():find("Door"))
    pilot:press("tab")
    assert.matches("They open%..*Door keys", pilot:text())
  end)
end)
