local stage = require("stage")
local tui = require("tui")
local ui = tui.widgets
local note, notes, noting, run = stage.note, stage.notes, stage.noting, stage.run

local function watcher(name)
  return function(_, new, old)
    note(name, new, old)
  end
end

describe("a reactive", function()
  it("calls its watcher at the start and for each change, but not for an equal value", function()
    local _, app = run { n = tui.reactive(1), watch_n = watcher("n") }
    app.n, app.n = 2, 2
    app.n = nil
    assert.same({ "n 1 1", "n 2 1", "n nil 2" }, notes())
    assert.is_nil(app.n)
  end)

  it("obeys init and always_update", function()
    local _, app =
      run { n = tui.var(1, { init = false, always_update = true }), watch_n = watcher("n") }
    assert.same({}, notes())
    app.n = 1
    assert.same({ "n 1 1" }, notes())
  end)

  it("validates what is assigned, but not its default or set_reactive", function()
    local _, app = run {
      n = tui.reactive(-1, { init = false }),
      watch_n = watcher("n"),
      validate_n = function(_, n)
        return math.max(n, 0)
      end,
    }
    app.n = -5
    app:set_reactive("n", -7)
    assert.same({ "n 0 -1" }, notes())
    assert.equal(-7, app.n)
  end)

  it("is computed from others, and then cannot be assigned", function()
    local _, app = run {
      n = tui.reactive(3),
      double = tui.reactive(0),
      watch_double = watcher("double"),
      compute_double = function(self)
        return self.n * 2
      end,
    }
    app.n = 4
    assert.same({ "double 6 6", "double 8 6" }, notes())
    assert.has_error(function()
      app.double = 1
    end, "is computed by `compute_double`")
  end)

  it("gives each instance its own table, or what a function makes", function()
    local Box = ui.Widget:extend("Box", {
      items = tui.reactive { "a" },
      label = tui.reactive(function(self)
        return "box " .. self.id
      end),
    })
    local one, two = Box { id = "one" }, Box { id = "two" }
    table.insert(one.items, "b")
    assert.same({ { "a" }, "box two" }, { two.items, two.label })
  end)

  it("counts a table as changed when it is assigned or said to be mutated", function()
    local _, app =
      run { items = tui.reactive({}, { init = false }), watch_items = noting("changed") }
    table.insert(app.items, 1)
    assert.same({}, notes())
    app:mutate_reactive("items")
    app.items = app.items
    assert.same({ "changed", "changed" }, notes())
  end)

  it("holds its watcher back until the widget is mounted", function()
    local box = ui.Widget:extend("Box", { n = tui.reactive(0), watch_n = watcher("n") }) { n = 5 }
    local _, app = run()
    box.n = 6
    assert.same({}, notes())
    app:mount(box)
    assert.same({ "n 6 6" }, notes())
  end)

  it("repaints, lays out, recomposes or toggles a class, as its options say", function()
    local Box = ui.Widget:extend("Box", {
      default_css = "Box { width: auto; height: 1; }",
      quiet = tui.var(""),
      text = tui.reactive("a", { layout = true }),
      on = tui.reactive(false, { toggle_class = "-on" }),
      render = function(self)
        return self.text .. self.quiet
      end,
    })
    local box = Box()
    local pilot, app = run { box, rows = tui.reactive(0, { recompose = true }) }
    box.quiet = "!"
    assert.not_matches("!", pilot:text())
    box.text, box.on = "abcd", true
    assert.matches("abcd!", pilot:text())
    assert.same({ 5, true }, { box.size.width, box:has_class("-on") })
    function app.compose()
      return ui.Label("rows " .. app.rows)
    end
    app.rows = 2
    assert.matches("rows 2", pilot:text())
  end)

  it("takes a subclass's default, and keeps its options", function()
    local Base = ui.Widget:extend("Base", { n = tui.reactive(1), watch_n = watcher("n") })
    run { Base:extend("Derived", { n = 2 })() }
    assert.same({ "n 2 2" }, notes())
  end)

  it("stops watchers that set each other for ever", function()
    local _, app = run {
      n = tui.var(0, { init = false }),
      watch_n = function(self, n)
        self.n = n + 1
      end,
    }
    assert.has_error(function()
      app.n = 1
    end, "watchers keep setting each other")
  end)

  it("names a misspelt option or reactive", function()
    assert.has_error(function()
      tui.reactive(0, { layot = true })
    end, "did you mean `layout`")
    local _, app = run { count = tui.var(0) }
    assert.has_error(function()
      app:set_reactive("cuont", 1)
    end, "did you mean `count`")
  end)
end)

describe("another node's reactive", function()
  it("is watched until the watcher is removed", function()
    local label = ui.Label()
    local _, app = run { label, n = tui.var(1) }
    label:watch(app, "n", note)
    app.n = 2
    label:remove()
    app.n = 3
    assert.same({ "1 1", "2 1" }, notes())
  end)

  it("can be a property of a built-in widget", function()
    local input = ui.Input()
    local pilot, app = run { input }
    app:watch(input, "value", note, { init = false })
    pilot:type("ab")
    assert.same({ "a ", "ab a" }, notes())
  end)

  it("is bound one way by data_bind", function()
    local Clock = ui.Widget:extend("Clock", { time = tui.var(0), shown = tui.var(0) })
    local _, app = run {
      time = tui.var(1),
      compose = function()
        return Clock():data_bind("time", { shown = "time" })
      end,
    }
    local clock = app:query_one(Clock)
    app.time = 2
    assert.same({ 2, 2 }, { clock.time, clock.shown })
    clock.time = 9
    assert.equal(2, app.time)
  end)
end)

describe("a signal", function()
  it("reaches subscribers after the handler, or at once", function()
    local pilot, app = run()
    local signal = tui.Signal(app, "saved")
    signal:subscribe(app, note)
    signal:subscribe(app, noting("at once"), { immediate = true })
    signal:publish("data")
    note("published")
    pilot:pause()
    assert.same({ "at once", "published", "data" }, notes())
  end)

  it("forgets a node that unsubscribes or is removed", function()
    local one, two = ui.Label(), ui.Label()
    local pilot, app = run { one, two }
    local signal = tui.Signal(app, "saved")
    for _, node in ipairs { one, one, two, app } do
      signal:subscribe(node, noting(tostring(node)))
    end
    signal:unsubscribe(one)
    two:remove()
    signal:publish()
    pilot:pause()
    assert.same({ "Stage" }, notes())
  end)

  it("tells of the app's screens, modes and bindings", function()
    local pilot, app = run { modes = { edit = tui.Screen:extend("Editor") } }
    app.screen.bindings_updated_signal:subscribe(app, function(screen)
      note(screen.active_bindings.x.binding.action)
    end)
    app:bind("x", "bell")
    pilot:pause()
    assert.same({ "bell" }, notes())
    app.screen.bindings_updated_signal:unsubscribe(app)
    app.screen_change_signal:subscribe(app, note)
    app.mode_change_signal:subscribe(app, note)
    app:switch_mode("edit")
    pilot:pause()
    assert.same({ "Editor", "edit" }, notes())
  end)

  it("tells of handing the terminal over", function()
    local pilot, app = run()
    app.app_suspend_signal:subscribe(app, noting("suspend"), { immediate = true })
    app.app_resume_signal:subscribe(app, noting("resume"), { immediate = true })
    app:suspend(noting("away"))
    app:run_action("suspend_process")
    pilot:pause(0.1)
    assert.same({ "suspend", "away", "resume", "suspend", "resume" }, notes())
  end)
end)
