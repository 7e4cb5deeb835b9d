local stage = require("stage")
local tui = require("tui")
local ui = tui.widgets

local function show(css, ...)
  return (stage.run({ css = css, ... }, { 40, 10 }))
end

describe("a widget", function()
  it("shows its identifier while it has nothing else", function()
    local plain = ui.Widget { id = "a", classes = "wide", name = "one" }
    local pilot =
      show("Widget { height: 1; }", plain, ui.TabPane { "Title", id = "b" }, ui.ListItem())
    assert.matches("^Widget#a%.wide%[name=one%] *\nTabPane#b *\nListItem", pilot:text())
  end)

  it("matches :can-focus by what its allow_focus says", function()
    local Eager = ui.Static:extend("Eager")
    function Eager.allow_focus()
      return true
    end
    local eager, static = Eager(), ui.Static()
    show("Static:can-focus { height: 4; }", eager, static)
    assert.same({ 4, 1 }, { eager.size.height, static.size.height })
  end)

  it("gives its init the arguments that its base has no use for", function()
    local Board = ui.ScrollView:extend("Board")
    function Board:init(props)
      self.squares = props[1]
    end
    assert.equal(8, Board(8).squares)
  end)

  it("gets the first focus though it was recomposed on mounting", function()
    local Form = ui.Vertical:extend("Form", { hint = tui.reactive("", { recompose = true }) })
    function Form:compose()
      return { ui.Input { placeholder = self.hint } }
    end
    function Form:on_mount()
      self.hint = "Name"
    end
    local Page = tui.Screen:extend("Page")
    function Page.compose()
      return { Form() }
    end
    local pilot = show("")
    pilot.app:push_screen(Page())
    pilot:pause()
    assert.equal("Name", pilot.app.focused.placeholder)
  end)

  it("mounts what a compose function gives, and says which scrollbars that brings", function()
    local pilot = show("")
    pilot.app:mount_compose { ui.Label(("x\n"):rep(20)), false, { ui.Label("y") } }
    assert.equal(2, #pilot.app:query(ui.Label))
    assert.same({ true, false }, pilot.app.screen.scrollbars_enabled)
  end)

  it("hears what was printed just before it stopped capturing", function()
    local Ear, heard = ui.Static:extend("Ear"), {}
    function Ear.on_print(_, event)
      table.insert(heard, event.text)
    end
    local ear = Ear()
    local pilot = show("", ear)
    for _ = 1, 100 do
      ear:begin_capture_print()
      io.write("")
      ear:end_capture_print()
      io.write("")
    end
    pilot:pause()
    assert.equal(100, #heard)
  end)
end)

describe("a ListView", function()
  it("is as long as its items", function()
    local Menu = ui.ListView:extend("Menu")
    assert.equal(2, #Menu { ui.ListItem(), ui.ListItem() })
  end)
end)

describe("a message", function()
  it("is written to a RichLog with its fields", function()
    local log = ui.RichLog()
    local pilot = show("", log)
    log:write(ui.Widget:extend("Door"):message("Opened") { by = "wind" })
    assert.matches('Door.Opened { by = "wind" }', pilot:text())
  end)
end)

describe("reverse video", function()
  it("stays out of the room that content-align leaves", function()
    local css = "Static { width: 5; height: 3; text-style: reverse; content-align: center middle; }"
    local pilot = show(css, ui.Static("x"))
    pilot:pause()
    local styles = require("tui.native.pilot").styles()
    assert.falsy(styles[1]:find("reverse"))
    assert.matches("2 reverse [^|]*| 3 on", styles[2])
  end)
end)
