local tui = require("tui")
local ui = tui.widgets

local function show(area, size)
  local App = tui.App:extend("Editing")
  function App:compose()
    return { area }
  end
  return App():run_test { size = size or { 30, 8 } }, area
end

local function at(row, column)
  return { row = row, column = column }
end

local function color_at(pilot, x, y)
  return pilot.app.screen:get_style_at(x, y).color.hex:lower()
end

describe("TextArea", function()
  it("keeps each line's end, and gives new lines the usual one", function()
    local pilot, area = show(ui.TextArea("a\r\nb\nc\r\n"))
    pilot:press("end", "enter")
    pilot:paste("x\ny")
    assert.equal("a\r\nx\r\ny\r\nb\nc\r\n", area.text)
    pilot:press("delete")
    assert.same({ "a", "x", "yb", "c", "" }, area.document.lines)
  end)

  it("moves over and deletes graphemes whole", function()
    local pilot, area = show(ui.TextArea("e\u{301}👩\u{200d}🔬x"))
    pilot:press("right", "right")
    assert.same(at(1, 6), area.cursor_location)
    pilot:press("backspace")
    assert.equal("e\u{301}x", area.text)
    area:move_cursor(at(1, 2))
    assert.same(at(1, 1), area.cursor_location)
  end)

  it("keeps control characters, and draws their pictures", function()
    local pilot, area = show(ui.TextArea("a\27[2J\0b"))
    assert.matches("a␛%[2J␀b", pilot:text())
    assert.equal("a\27[2J\0b", area.text)
  end)

  it("ends a batch of typing at a pause, and keeps max_checkpoints of them", function()
    local pilot, area = show(ui.TextArea { max_checkpoints = 2 })
    for _, word in ipairs { "one", "two", "six" } do
      pilot:type(word)
      pilot:pause(3)
    end
    pilot:press("ctrl+z")
    assert.equal("onetwo", area.text)
    pilot:press("ctrl+z", "ctrl+z")
    assert.equal("one", area.text)
    assert.same({ false, true }, { area.history.can_undo, area.history.can_redo })
  end)

  it("does not undo what code wrote when it is read-only", function()
    local pilot, area = show(ui.TextArea { read_only = true })
    area:insert("log")
    pilot:press("ctrl+z")
    assert.equal("log", area.text)
  end)

  it("keeps the selection on its text through edits from code", function()
    local _, area = show(ui.TextArea("one two three"))
    area.selection = { start = at(1, 5), ["end"] = at(1, 8) }
    assert.same(
      { end_location = at(2, 1), replaced_text = "one" },
      area:replace("1\n", at(1, 1), at(1, 4))
    )
    area:insert("\n", at(2, 7))
    assert.equal("two", area.selected_text)
  end)

  it("takes any location as the nearest that there is", function()
    local _, area = show(ui.TextArea("ab\ncd"))
    area:move_cursor(at(math.maxinteger, math.mininteger))
    assert.same(at(2, 1), area.cursor_location)
    area:move_cursor_relative { rows = math.mininteger, columns = math.maxinteger }
    assert.same(at(1, 3), area.cursor_location)
    assert.equal("b\ncd", area:get_text_range(at(99, 1), at(1, 2)))
    area:insert("ef", at(9, 9))
    assert.equal("ab\ncd\nef", area.text)
  end)

  it("says what is wrong with an option", function()
    assert.has_error(function()
      ui.TextArea { language = "pyhton" }
    end, "did you mean `python`")
    assert.has_error(function()
      ui.TextArea { theme = "solar" }
    end, "register_theme")
    assert.has_error(function()
      ui.TextArea("a"):move_cursor { row = 1 }
    end, "column")
  end)

  it("offers what update_suggestion sets, for the right key to take", function()
    local Completing = ui.TextArea:extend("Completing")
    function Completing:update_suggestion()
      self.suggestion = self.text == "he" and "llo" or ""
    end
    local pilot, area = show(Completing())
    pilot:type("he")
    assert.matches("hello", pilot:text())
    pilot:press("right")
    assert.same({ "hello", at(1, 6) }, { area.text, area.cursor_location })
  end)

  it("draws the styles that get_line gives", function()
    local Marked = ui.TextArea:extend("Marked")
    function Marked:get_line(index)
      local line = ui.TextArea.get_line(self, index)
      line:stylize("#ff0000", 1, 1)
      return line
    end
    local pilot = show(Marked("a\nbc"))
    assert.same({ "#ff0000", "#e0e0e0" }, { color_at(pilot, 2, 2), color_at(pilot, 3, 2) })
  end)

  describe("highlighting", function()
    local function highlighted(text)
      local area = ui.TextArea { text, language = "lua", compact = true }
      area:register_theme {
        name = "mine",
        syntax_styles = { comment = "#00ff00", keyword = "#0000ff" },
      }
      area.theme = "mine"
      return show(area)
    end

    it("follows an edit down the lines, and back on undo", function()
      local pilot = highlighted("\nlocal a\nlocal b")
      assert.equal("#0000ff", color_at(pilot, 1, 2))
      pilot:type("--[[")
      assert.equal("#00ff00", color_at(pilot, 1, 2))
      pilot:press("ctrl+z")
      assert.equal("#0000ff", color_at(pilot, 1, 2))
    end)

    it("catches up with a jump into a long comment", function()
      local pilot, area = highlighted("--[[" .. ("\nlocal a"):rep(600))
      area:move_cursor(area.document["end"])
      pilot:pause(1)
      assert.equal("#00ff00", color_at(pilot, 1, 2))
    end)
  end)

  it("survives any size, and shows the cursor again", function()
    local pilot, area =
      show(ui.TextArea { "漢字\tword " .. ("x"):rep(50), show_line_numbers = true })
    for width = 0, 12 do
      pilot:resize_terminal(width, width % 5)
      pilot:press("down", "end", "pagedown", "up", "a", "backspace")
    end
    pilot:resize_terminal(30, 8)
    area:move_cursor(at(1, 1))
    pilot:pause()
    assert.matches("1  漢字", pilot:text())
  end)
end)
