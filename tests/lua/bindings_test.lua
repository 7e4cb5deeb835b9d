local stage = require("stage")
local tui = require("tui")
local ui = tui.widgets
local note, notes, run = stage.note, stage.notes, stage.run

local function acting(who, members)
  function members.action_say(_, ...)
    note(who, ...)
  end
  return members
end

local function box(members)
  members.can_focus = true
  return ui.Static:extend("Box", acting("box", members))
end

describe("a binding", function()
  it("of the focused widget wins, unless the app's has priority", function()
    local pilot = run(acting("app", {
      box { bindings = { { "a,b", "say" } } }(),
      bindings = { { "a,c", "say" }, { "b", "say", priority = true } },
    }))
    pilot:press("a", "b", "c")
    assert.same({ "box", "app", "app" }, notes())
  end)

  it("is inherited and replaced by key, unless inherit_bindings is off", function()
    local Base = box { bindings = { { "a", "say('base a')" }, { "b", "say('base b')" } } }
    local own = { { "b", "say('own b')" } }
    run({ Base:extend("Derived", { bindings = own })() }):press("a", "b")
    assert.same({ "box base a", "box own b" }, notes())
    run({ Base:extend("Alone", { bindings = own, inherit_bindings = false })() }):press("a", "b")
    assert.same({ "box own b" }, notes())
  end)

  it("passes its key on when its action is missing, refused or skipped", function()
    local Box = box {
      bindings = { { "a", "absent" }, { "b", "say" }, { "c", "skip" } },
      action_skip = tui.skip_action,
      check_action = function(_, action)
        return action ~= "say"
      end,
    }
    run(acting("app", { Box(), bindings = { { "a,b,c", "say" } } })):press("a", "b", "c")
    assert.same({ "app", "app", "app" }, notes())
  end)

  it("is hidden or greyed by check_action", function()
    local pilot, app = run(acting("app", {
      ui.Footer(),
      bindings = { { "a", "say(1)", "One" } },
      state = tui.var(true, { bindings = true }),
      check_action = function(self, _, parameters)
        return parameters[1] ~= 1 or self.state
      end,
    }))
    pilot:press("a")
    app.state = nil
    pilot:press("a")
    assert.is_false(app.active_bindings.a.enabled)
    assert.matches("One", pilot:text())
    app.state = false
    assert.not_matches("One", pilot:text())
    assert.same({ "app 1" }, notes())
  end)

  it("gives way to typing, and to a handler that stops the key", function()
    local input = ui.Input()
    local pilot = run(acting("app", { input, bindings = { { "a,f2", "say" } } }))
    pilot:press("a", "f2")
    assert.same({ "a", { "app" } }, { input.value, notes() })
    assert.same({ true, false }, { input:check_consume_key("a"), input:check_consume_key("f2") })
    local Box = box {
      on_key = function(_, event)
        event:stop()
      end,
    }
    run(acting("app", { Box(), bindings = { { "a", "say" } } })):press("a")
    assert.same({}, notes())
  end)

  it("takes other keys from a keymap", function()
    local pilot, app = run(acting("app", { bindings = { { "a", "say", id = "say" } } }))
    app:set_keymap { say = "x,y" }
    pilot:press("a", "x", "y")
    assert.equal(2, #notes())
    app:set_keymap {}
    pilot:press("a", "x")
    assert.equal(1, #notes())
  end)

  it("can be added while the app runs, by a key's character", function()
    local pilot, app = run(acting("app", {}))
    app:bind("?", "say('help')")
    pilot:press("question_mark")
    assert.same({ "app help" }, notes())
  end)

  it("is refused with its place when it is malformed", function()
    assert.error_matches(function()
      run { bindings = { { "a", "say", prority = true } } }
    end, "stage.lua:%d+: .*did you mean `priority`")
    assert.has_error(function()
      run { BINDINGS = {} }
    end, "write `BINDINGS` in lower case, as `bindings`")
  end)
end)

describe("an action string", function()
  it("holds literals, in Lua's or Python's spelling", function()
    local got
    local _, app = run {
      action_take = function(_, ...)
        got = { ... }
      end,
    }
    assert.is_true(app:run_action([[take(1, -2.5, 'a,)', "b", [1, [2] ], True, false, None)]]))
    assert.same({ 1, -2.5, "a,)", "b", { 1, { 2 } }, true, false }, got)
    assert.is_false(app:run_action("absent"))
  end)

  it("is never evaluated", function()
    local _, app = run(acting("app", {}))
    for _, text in ipairs { "say(os.exit())", "say(1 + 1)", "say(1); quit()", "os.exit()" } do
      assert.has_error(function()
        app:run_action(text)
      end)
    end
    assert.same({}, notes())
  end)

  it("names where it runs", function()
    local widget = box {}()
    local _, app = run(acting("app", { widget }))
    widget:run_action("app.say")
    app:run_action("focused.say")
    app:run_action("say", widget)
    assert.same({ "app", "box", "box" }, notes())
  end)

  it("runs from a link in markup", function()
    run({ box {} { "[@click=say('link')]here[/]" } }):click { 1, 0 }
    assert.same({ "box link" }, notes())
  end)
end)

describe("the built-in actions", function()
  it("move the focus, change classes and fields, and press keys", function()
    local pilot, app = run { ui.Input { id = "a" }, ui.Input { id = "b" }, flag = tui.var(false) }
    for _, action in ipairs {
      "focus('b')",
      "focus_next",
      "add_class('Input', 'x')",
      "toggle_class('#a', 'x')",
      "toggle('flag')",
      "simulate_key('z')",
    } do
      assert.is_true(app:run_action(action), action)
    end
    pilot:pause()
    assert.same({ "b", true }, { stage.ids(app:query(".x")), app.flag })
    assert.equal("z", app:query_one("#a").value)
  end)

  it("quit on ctrl+q and ctrl+c, unless the app binds those", function()
    for _, key in ipairs { "ctrl+q", "ctrl+c" } do
      local pilot, app = run()
      pilot:press(key)
      assert.equal(0, app.return_code)
      pilot, app = run(acting("app", { bindings = { { key, "say" } } }))
      pilot:press(key)
      assert.same({ { "app" } }, { notes(), app.return_code })
    end
  end)
end)
