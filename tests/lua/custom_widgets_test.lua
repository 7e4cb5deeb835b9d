local stage = require("stage")
local tui = require("tui")
local ui = tui.widgets
local note, notes, noting, run = stage.note, stage.notes, stage.noting, stage.run

describe("a class", function()
  it("runs every init, base first, with the constructor's keys", function()
    local Base = ui.Static:extend("Base", { init = noting("base") })
    local Card = Base:extend("Card")
    function Card:init(props)
      note(self.id, props.anything)
    end
    notes()
    local card = Card { id = "c", anything = 1 }
    assert.same({ "base", "c 1" }, notes())
    assert.same({ true, false }, { tui.is_instance(card, Base), tui.is_instance(card, ui.Label) })
  end)

  it("takes the fields that it declares, and suggests one for a misspelt key", function()
    local Card = ui.Static:extend("Card", { heading = "", tags = {} })
    local card = Card { heading = "Hi" }
    table.insert(card.tags, "x")
    assert.same({ "Hi", {} }, { card.heading, Card().tags })
    assert.has_error(function()
      Card { haeding = "Hi" }
    end, "did you mean `heading`")
  end)

  it("says that a built-in name cannot be a field", function()
    assert.has_error(function()
      ui.Static().size = 3
    end, "`size` cannot be assigned; choose another name")
  end)

  it("calls the method that it overrides through the base class", function()
    local Loud = ui.Static:extend("Loud")
    function Loud:update(text)
      ui.Static.update(self, text:upper())
    end
    local loud = Loud()
    local pilot = run { loud }
    loud:update("hi")
    assert.matches("HI", pilot:text())
  end)

  it("watches and validates the properties of its built-in base", function()
    local Code = ui.Input:extend("Code")
    function Code:validate_value(value)
      return value:upper()
    end
    function Code:watch_value(value)
      note(value)
    end
    local code = Code()
    local pilot = run { code }
    code.value = "ab"
    pilot:pause()
    assert.same({ "AB" }, notes())
  end)
end)

describe("compose", function()
  it("gives a widget, several, or lists with gaps", function()
    local _, app = run {
      compose = function()
        return ui.Label { id = "a" },
          { false, { ui.Label { id = "b" } }, nil, ui.Label { id = "c" } }
      end,
    }
    assert.equal("a b c", stage.ids(app:query()))
  end)

  it("may wait, and its children then come late", function()
    local pilot = run {
      compose = function()
        tui.sleep(1)
        return ui.Label("late")
      end,
    }
    assert.not_matches("late", pilot:text())
    pilot:pause(1)
    assert.matches("late", pilot:text())
  end)

  it("runs again at recompose", function()
    local Box = ui.Vertical:extend("Box", { word = "one" })
    function Box:compose()
      return ui.Label { self.word, id = "word" }
    end
    local box = Box()
    local pilot = run { box }
    box.word = "two"
    box:recompose()
    assert.matches("^two", pilot:text())
    assert.equal(1, #box.children)
  end)
end)

describe("drawing", function()
  it("sizes an auto widget by its hooks", function()
    local Box = ui.Widget:extend("Box", { default_css = "Box { width: auto; height: auto; }" })
    function Box:get_content_width(container)
      return container.width // 3
    end
    function Box:get_content_height(_, _, width)
      return width // 2
    end
    local box = Box()
    run { box }
    assert.same({ 10, 5 }, { box.size.width, box.size.height })
  end)

  it("asks a ScrollView for the rows in view, and again for a refreshed region", function()
    local Lines = ui.ScrollView:extend("Lines")
    function Lines:render_line(y)
      note(y)
      return tui.Strip { tui.Segment("line " .. self.scroll_offset.y + y) }
    end
    local lines = Lines()
    local pilot = run { lines }
    lines.virtual_size = { width = 10, height = 1000000 }
    lines:scroll_to { y = 5000, animate = false }
    assert.matches("^line 5000", pilot:text())
    notes()
    lines:refresh { x = 0, y = 2, width = 10, height = 1 }
    pilot:text()
    assert.same({ "2" }, notes())
  end)

  it("styles a component class from the stylesheet", function()
    local Board = ui.Widget:extend("Board", {
      component_classes = { "board--cell" },
      default_css = "Board > .board--cell { color: #ff0000; text-style: bold; }",
    })
    local board = Board()
    run { board, css = "Board > .board--cell { color: #00ff00; }" }
    local style = board:get_component_rich_style("board--cell")
    assert.same({ "#00FF00", true }, { style.color.hex, style.bold })
  end)

  it("refuses a component class that it does not have", function()
    local Field = ui.Input:extend("Field", { component_classes = { "field--unit" } })
    local field, bare = Field(), Field:extend("Bare", { inherit_css = false })()
    run { field, bare }
    for _, get in ipairs { "get_component_rich_style", "get_visual_style", "get_component_styles" } do
      assert.truthy(field[get](field, "field--unit", "input--cursor"))
      for widget, case in pairs {
        [field] = { "input--cursr", "Field has no .* did you mean `input%-%-cursor`" },
        [bare] = { "field--unit", "Bare has no .* add it to `component_classes`" },
      } do
        assert.error_matches(function()
          widget[get](widget, case[1])
        end, case[2])
      end
    end
  end)

  it("knows the layers that are named above it", function()
    local label = ui.Label()
    run { label }
    assert.same({ "default" }, label.layers)
    label.screen.styles.layers = "below above"
    assert.same({ "below", "above" }, label.layers)
  end)

  it("refuses to wait, or to change the tree", function()
    local function rendering(render)
      return function()
        run({ ui.Widget:extend("Box", { render = render })() }):text()
      end
    end
    assert.has_error(
      rendering(function()
        tui.sleep(1)
      end),
      "this function cannot wait"
    )
    assert.has_error(
      rendering(function(self)
        self:remove()
      end),
      "while drawing"
    )
  end)
end)
