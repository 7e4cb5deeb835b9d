local stage = require("stage")
local tui = require("tui")
local ui = tui.widgets
local note, notes, noting, run = stage.note, stage.notes, stage.noting, stage.run

local function picker_class(members)
  local Picker = ui.Static:extend("Picker", members)
  Picker.Chosen = Picker:message("Chosen")
  return Picker
end

describe("a message", function()
  it("is handled after the running code, here first and then above", function()
    local Picker = picker_class { on_picker_chosen = noting("picker") }
    local picker = Picker { id = "p" }
    local pilot = run {
      picker,
      on_picker_chosen = function(_, event)
        note("app", event.color, event.control)
      end,
    }
    assert.is_true(picker:post_message(Picker.Chosen { color = "red" }))
    note("posted")
    pilot:pause()
    assert.same({ "posted", "picker", "app red Picker#p" }, notes())
  end)

  it("goes no further when it is stopped, or does not bubble", function()
    local Picker = picker_class {
      on_picker_chosen = function(_, event)
        event:stop()
      end,
      on_picker_quiet = noting("picker"),
    }
    local picker = Picker()
    local pilot = run { picker, on_picker_chosen = noting("app"), on_picker_quiet = noting("app") }
    picker:post_message(Picker.Chosen())
    picker:post_message(Picker:message("Quiet", { bubble = false })())
    pilot:pause()
    assert.same({ "picker" }, notes())
  end)

  it("reaches base classes too, until prevent_default, which lets it bubble", function()
    local Base = ui.Input:extend("Base", { on_key = noting("base") })
    local Derived = Base:extend("Derived")
    function Derived:on_key(event)
      event:prevent_default(event.key == "x")
    end
    local input = Derived()
    local pilot = run { input, on_key = noting("app") }
    pilot:type("ax")
    assert.same({ "base", "app" }, notes())
    assert.equal("a", input.value)
  end)

  it("runs each `on` handler whose selector matches, once, before the named one", function()
    local Bar = ui.Horizontal:extend("Bar", { on_button_pressed = noting("named") })
    local twice = noting("ok")
    Bar:on(ui.Button.Pressed, "#ok", twice)
    Bar:on(ui.Button.Pressed, ".main", twice)
    Bar:on(ui.Button.Pressed, "#no", noting("no"))
    Bar:on(ui.Button.Pressed, { button = ".main" }, noting("by field"))
    run({ Bar { ui.Button { id = "ok", classes = "main" } } }):click("#ok")
    assert.same({ "ok", "by field", "named" }, notes())
  end)

  it("can belong to no widget, and extend another", function()
    local Saved = tui.Message:extend("Saved", { count = 1 })
    function Saved:twice()
      return self.count * 2
    end
    local SavedAgain = Saved:extend("SavedAs"):extend("SavedAgain", { count = 2 })
    local Box = ui.Static:extend("Box", { on_saved_again = noting("named") })
    Box:on(Saved, function(_, event)
      note(event, event:twice())
    end)
    local box = Box()
    local pilot = run { box }
    box:post_message(Saved())
    box:post_message(SavedAgain())
    pilot:pause()
    assert.same({ "Saved 2", "SavedAgain 4", "named" }, notes())
    assert.equal("on_picker_dropped", picker_class().Chosen:extend("Dropped").handler_name)
  end)

  it("is refused by a removed widget, and by one that has disabled it", function()
    local Picker = picker_class()
    local picker = Picker()
    run { picker }
    picker:disable_messages(Picker.Chosen)
    assert.is_false(picker:post_message(Picker.Chosen()))
    picker:enable_messages(Picker.Chosen)
    assert.is_true(picker:post_message(Picker.Chosen()))
    picker:remove()
    assert.is_false(picker:post_message(Picker.Chosen()))
  end)
end)

describe("prevent", function()
  local pilot, app, input

  before_each(function()
    input = ui.Input()
    pilot, app = run {
      input,
      on_input_changed = function(_, event)
        note(event.value)
      end,
    }
  end)

  it("drops messages for the length of its function, even one that fails", function()
    pcall(app.prevent, app, ui.Input.Changed, function()
      input.value = "a"
      error("failed")
    end)
    input.value = "b"
    pilot:pause()
    assert.same({ "b" }, notes())
  end)

  it("holds for the calls that were queued within it", function()
    app:prevent(ui.Input.Changed, function()
      app:call_later(function()
        input.value = "a"
      end)
    end)
    pilot:pause()
    pilot:press("end", "b")
    assert.same({ "ab" }, notes())
  end)

  it("lets others' messages through while its function waits", function()
    app:run_worker(function()
      app:prevent(ui.Input.Changed, function()
        tui.sleep(1)
        input.value = "hidden"
        tui.sleep(9)
      end)
    end)
    pilot:type("a")
    pilot:pause(2)
    app.workers:cancel_all()
    input.value = "b"
    pilot:pause()
    assert.same({ "a", "b" }, notes())
  end)
end)

describe("events", function()
  local function listening(members, ...)
    for _, name in ipairs { ... } do
      members["on_" .. name] = function(self)
        note(self.id or "app", name)
      end
    end
    return members
  end

  it("tell of a start and an end in order", function()
    local Box = ui.Static:extend("Box", listening({}, "mount", "show", "unmount"))
    local tree = Box { id = "outer", Box { "x", id = "inner" } }
    local pilot = run(listening({ tree }, "load", "mount", "ready", "unmount"))
    pilot:exit()
    assert.equal(
      "app load, inner mount, outer mount, app mount, outer show, inner show, app ready, "
        .. "inner unmount, outer unmount, app unmount",
      table.concat(notes(), ", ")
    )
  end)

  it("tell of the focus, and of the window's", function()
    local Box = ui.Static:extend("Box", listening({ can_focus = true }, "focus", "blur"))
    local pilot = run(listening({ Box { id = "a" }, Box { id = "b" } }, "app_blur", "app_focus"))
    pilot:press("tab")
    pilot:focus_terminal(false)
    pilot:focus_terminal(true)
    assert.equal(
      "a focus, a blur, b focus, app app_blur, b blur, app app_focus, b focus",
      table.concat(notes(), ", ")
    )
  end)

  it("describe a key, and reach its key_ method by any alias", function()
    local pilot = run {
      on_key = function(_, key)
        note(key.key, key.character, key.name, key.is_printable, #key.aliases)
      end,
      key_upper_q = noting("Q method"),
      key_ctrl_m = noting("enter method"),
    }
    pilot:press("Q", "f1", "enter")
    assert.same({
      "Q Q upper_q true 1",
      "Q method",
      "f1 nil f1 false 1",
      "enter \r enter false 2",
      "enter method",
    }, notes())
  end)

  it("count clicks, and follow the pointer in and out", function()
    local Box = ui.Static:extend("Box", listening({}, "enter", "leave"))
    function Box:on_click(event)
      note(event.x, event.screen_x, event.chain, event.shift)
    end
    local pilot = run { Box { "x", id = "a", styles = { margin = { 0, 3 } } } }
    pilot:double_click("#a", { offset = { 1, 0 }, shift = true })
    pilot:hover { 0, 5 }
    assert.same({ "a enter", "1 4 1 true", "1 4 2 true", "a leave" }, notes())
  end)

  it("go to the widget that has captured the mouse", function()
    local Handle = ui.Static:extend("Handle", listening({}, "mouse_capture", "mouse_release"))
    function Handle:on_mouse_down()
      self:capture_mouse()
    end
    function Handle:on_mouse_up(event)
      note(event.x, event.y)
      self:release_mouse()
    end
    run({ Handle { "x", id = "h" } }):drag({ 0, 0 }, { 7, 4 })
    assert.same({ "h mouse_capture", "7 4", "h mouse_release" }, notes())
  end)

  it("carry the style under the pointer, with its meta", function()
    local Row = ui.Widget:extend("Row")
    function Row.render_line()
      local marked = tui.Style.from_meta { cell = 2, name = "b", part = 0.5, odd = false }
      return tui.Strip { tui.Segment("a"), tui.Segment("b", tui.Style { link = "x:" } + marked) }
    end
    function Row:on_click(event)
      self.clicked = { event.style.meta, event.style.link }
    end
    local row = Row()
    local pilot = run { row }
    pilot:click { 1, 0 }
    assert.same({ { cell = 2, name = "b", part = 0.5, odd = false }, "x:" }, row.clicked)
    pilot:click { 0, 0 }
    assert.same({ {} }, row.clicked)
    assert.has_error(function()
      tui.Style.from_meta { cell = {} }
    end, "`cell` of `meta` must be a string, a number or a boolean")
  end)

  it("bring a paste whole, and fire no binding", function()
    local pilot = run {
      bindings = { { "a", "act" } },
      action_act = noting("action"),
      on_paste = function(_, event)
        note(event.text)
      end,
    }
    pilot:paste("a b")
    assert.same({ "a b" }, notes())
  end)

  it("bring what is printed to a widget that captures it", function()
    local pilot, app = run {
      on_print = function(_, event)
        note(event.text, event.stderr)
      end,
    }
    app:begin_capture_print()
    print("hello")
    pilot:pause()
    app:end_capture_print()
    assert.same({ "hello\n false" }, notes())
  end)

  it("tell where a delivered file went, which is over no other", function()
    local folder = os.tmpname()
    assert(os.remove(folder) and tui.fs.mkdir(folder))
    local pilot, app = run {
      on_delivery_complete = function(_, event)
        note(event.key, tui.fs.basename(event.path), tui.fs.read(event.path))
      end,
      on_delivery_failed = noting("failed"),
    }
    local options = { save_directory = folder, save_filename = "a.txt" }
    local one, two = app:deliver_text("1", options), app:deliver_binary("2", options)
    pilot:pause()
    pilot:pause()
    assert.same({ one .. " a.txt 1", two .. " a (1).txt 2" }, notes())
    for _, entry in ipairs(tui.fs.list(folder)) do
      os.remove(entry.path)
    end
    os.remove(folder)
    app:deliver_screenshot("a.svg", folder)
    pilot:pause()
    assert.same({ "failed" }, notes())
  end)
end)
