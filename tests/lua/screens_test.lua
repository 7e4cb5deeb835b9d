local stage = require("stage")
local tui = require("tui")
local ui = tui.widgets
local note, notes, noting, run = stage.note, stage.notes, stage.noting, stage.run

local ids = stage.ids

local function telling(base)
  local class = base:extend("Telling")
  for _, name in ipairs { "mount", "unmount", "screen_resume", "screen_suspend" } do
    class["on_" .. name] = function(self)
      note(self.id, name)
    end
  end
  return class
end

describe("the screen stack", function()
  it("tells screens as they come, are covered, and go", function()
    local Screen = telling(tui.Screen)
    local pilot, app = run()
    app:push_screen(Screen { id = "a" })
    app:push_screen(Screen { id = "b" })
    app:switch_screen(Screen { id = "c" })
    assert.equal("_default a c", ids(app.screen_stack))
    app:pop_screen()
    pilot:pause()
    assert.equal(
      "a mount, a screen_resume, a screen_suspend, b mount, b screen_resume, b screen_suspend, "
        .. "c mount, c screen_resume, b unmount, c screen_suspend, c unmount, a screen_resume",
      table.concat(notes(), ", ")
    )
  end)

  it("keeps its last screen", function()
    local _, app = run()
    assert.has_error(function()
      app:pop_screen()
    end, "the last screen cannot be popped")
    app:run_action("back")
    assert.equal(1, #app.screen_stack)
  end)

  it("keeps a named screen, with its state, until it is uninstalled", function()
    local _, app = run { screens = { help = tui.Screen:extend("Help") } }
    app:push_screen("help")
    local help = app.screen
    app:pop_screen()
    assert.same({ help, true }, { app:get_screen("help"), help.is_mounted })
    assert.equal("help", app:uninstall_screen(help))
    assert.same({ false, false }, { app:is_screen_installed("help"), help.is_mounted })
    app:install_screen(tui.Screen(), "other")
    assert.has_error(function()
      app:push_screen("ohter")
    end, "did you mean `other`")
  end)

  it("shuts out the app's bindings under a modal screen, but for priority ones", function()
    local pilot, app = run {
      bindings = { { "a", "plain" }, { "b", "urgent", priority = true } },
      action_plain = noting("plain"),
      action_urgent = noting("urgent"),
    }
    app:push_screen(tui.ModalScreen())
    pilot:press("a", "b")
    app:switch_screen(tui.Screen())
    pilot:press("a")
    assert.same({ "urgent", "plain" }, notes())
  end)

  it("gives each screen a focus of its own", function()
    local pilot, app = run { ui.Input(), ui.Input { id = "second" } }
    pilot:press("tab")
    app:push_screen(tui.Screen())
    assert.is_nil(app.focused)
    app:pop_screen()
    assert.equal("second", app.focused.id)
  end)
end)

describe("a screen's result", function()
  it("goes to the callback when it is dismissed, and not when it is popped", function()
    local pilot, app = run()
    app:push_screen(tui.Screen(), note)
    app.screen:run_action("dismiss(false)")
    app:push_screen(tui.Screen(), note)
    app:pop_screen()
    pilot:pause()
    assert.same({ "false" }, notes())
  end)

  it("ends push_screen_wait, which gives nil for a screen that is popped", function()
    local pilot, app = run {
      key_a = function(self)
        note(self:push_screen_wait(tui.Screen()) or "nothing")
      end,
    }
    pilot:press("a")
    app.screen:dismiss("yes")
    pilot:press("a")
    app:pop_screen()
    pilot:pause()
    assert.same({ "yes", "nothing" }, notes())
  end)

  it("comes once, even from under another screen", function()
    local pilot, app = run()
    local progress = tui.Screen()
    app:push_screen(progress, note)
    app:push_screen(tui.Screen { id = "top" })
    progress:dismiss("done")
    pilot:pause()
    progress:dismiss("again")
    pilot:pause()
    assert.same({ "_default top", { "done" } }, { ids(app.screen_stack), notes() })
  end)
end)

describe("modes", function()
  it("have a stack each", function()
    local Screen = tui.Screen:extend("Page")
    local _, app = run { modes = { one = Screen, two = Screen }, default_mode = "one" }
    app:push_screen(tui.Screen { id = "extra" })
    app:switch_mode("two")
    assert.same({ "two", "Page" }, { app.current_mode, ids(app.screen_stack) })
    app:switch_mode("one")
    assert.equal("Page extra", ids(app.screen_stack))
  end)

  it("are added and removed, unless shown", function()
    local _, app = run()
    app:add_mode("edit", tui.Screen)
    app:switch_mode("edit")
    local screen = app.screen
    assert.has_error(function()
      app:remove_mode("edit")
    end, "is shown")
    app:switch_mode("_default")
    app:remove_mode("edit")
    assert.is_false(screen.is_mounted)
    assert.has_error(function()
      app:switch_mode("edit")
    end, "there is no mode called `edit`")
  end)
end)

describe("a screen", function()
  it("has the class of its breakpoint", function()
    local pilot, app = run { horizontal_breakpoints = { { 0, "narrow" }, { 40, "wide" } } }
    assert.same({ "narrow" }, app.screen.classes)
    pilot:resize_terminal(40, 5)
    assert.same({ "wide" }, app.screen.classes)
  end)

  it("maximizes a widget until Escape", function()
    local log = ui.Log()
    local pilot, app = run { ui.Label("beside"), log }
    assert.is_true(app.screen:maximize(log))
    assert.not_matches("beside", pilot:text())
    pilot:press("escape")
    assert.matches("beside", pilot:text())
  end)
end)
