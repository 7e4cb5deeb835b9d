local tui = require("tui")
local ui, validation = tui.widgets, tui.validation

---Runs an app with `input` focused, and gives the pilot and the messages that the app got.
local function start(input)
  local heard = {}
  local App = tui.App:extend("Form")
  function App.compose()
    return { input, ui.Button("next") }
  end
  for _, name in ipairs { "Changed", "Submitted", "Blurred" } do
    App:on(ui.Input[name], function(_, event)
      table.insert(heard, name .. " " .. event.value)
      heard.result = event.validation_result
    end)
  end
  return App():run_test { size = { 30, 8 } }, heard
end

describe("Input", function()
  it("tells of its first text, of changes, of Enter and of losing the focus", function()
    local pilot, heard = start(ui.Input { "a", select_on_focus = false })
    pilot:press("b", "left", "enter", "tab")
    assert.same({ "Changed a", "Changed ab", "Submitted ab", "Blurred ab" }, heard)
  end)

  it("draws nothing else again for a key", function()
    local draws = 0
    local Counting = ui.Widget:extend("Counting", { default_css = "Counting { height: auto; }" })
    function Counting.render()
      draws = draws + 1
      return "beside"
    end
    local pilot = start(ui.Vertical { Counting(), ui.Input(), Counting() })
    draws = 0
    pilot:type(("long "):rep(8) .. "end")
    assert.matches("long end", pilot:text())
    assert.equal(0, draws)
  end)

  it("shows either end and the middle of a long text, through edits", function()
    local input = ui.Input { ("日\t"):rep(500) .. "middle" .. ("é"):rep(1000) .. "last" }
    local pilot = start(input)
    pilot:press("end")
    assert.matches("éélast ", pilot:text())
    pilot:press("home", "x")
    assert.matches("  x日 日  日  ", pilot:text())
    input.cursor_position = 1008
    pilot:press("!")
    assert.matches("日  middle!", pilot:text())
  end)

  it("takes a grapheme whole", function()
    local family = "👨\u{200D}👩\u{200D}👧"
    local input = ui.Input("e\u{301}" .. family .. "x")
    local pilot = start(input)
    pilot:press("end", "left", "shift+left")
    assert.equal(family, input.selected_text)
    pilot:press("delete", "backspace")
    assert.equal("x", input.value)
    input.value = family
    input.cursor_position = 2
    assert.truthy(input.cursor_at_end)
  end)

  it("counts characters from 1, leaves the end out, and clamps", function()
    local input = ui.Input("日本語です")
    start(input)
    input:replace("-", 2, 4)
    assert.same({ "日-です", 3 }, { input.value, input.cursor_position })
    input:delete(math.maxinteger, 4)
    input:insert(">", math.mininteger)
    input.selection = { 4, 2 }
    assert.same({ ">日-で", "日-" }, { input.value, input.selected_text })
  end)

  it("keeps the caret in the right cell after wide text and tabs", function()
    local input = ui.Input { "日\t本", compact = true }
    start(input)
    assert.same({ x = 6, y = 0 }, input.cursor_screen_offset)
  end)

  it("pastes one line, without control characters", function()
    local input = ui.Input()
    start(input):paste("a\27[2Jb\r\nc")
    assert.equal("a[2Jb", input.value)
  end)

  it("can shorten a text that is over its limit, and calls `restricted` otherwise", function()
    local Counting = ui.Input:extend("Counting", { refused = 0 })
    function Counting:restricted()
      self.refused = self.refused + 1
    end
    local input = Counting { "abcd", max_length = 2 }
    start(input):press("end", "x", "backspace")
    assert.same({ "abc", 1 }, { input.value, input.refused })
  end)

  it("passes typed text through a subclass's `validate_value`", function()
    local Loud = ui.Input:extend("Loud")
    function Loud.validate_value(_, value)
      return value:upper()
    end
    local input = Loud()
    start(input):type("ab")
    assert.equal("AB", input.value)
  end)

  it("lets a validator read the Input", function()
    local input = ui.Input { placeholder = "no" }
    input.validators = validation.Function(function(value)
      return value ~= input.placeholder
    end, "Not that.")
    local pilot, heard = start(input)
    pilot:type("no")
    assert.same({ "Not that." }, heard.result.failure_descriptions)
    assert.falsy(input.is_valid)
  end)

  it("drops a suggestion that comes after the text has changed", function()
    local input = ui.Input {
      suggester = function(value)
        tui.sleep(value == "a" and 2 or 1)
        return value .. "-" .. #value
      end,
    }
    local pilot = start(input)
    pilot:type("ab")
    pilot:pause(3)
    pilot:press("right")
    assert.equal("ab-2", input.value)
  end)

  it("suggests from a list whatever the case, if asked to", function()
    local input =
      ui.Input { suggester = tui.SuggestFromList({ "Éire" }, { case_sensitive = false }) }
    start(input):press("é", "right")
    assert.equal("Éire", input.value)
  end)

  for message, options in pairs {
    ["`restrict` must be a regular expression"] = { restrict = "[a" },
    ["`type` must be text, integer or number"] = { type = "float" },
    ["`validators` must be validators"] = { validators = { "x" } },
    ["`suggester` must be a function"] = { suggester = { "x" } },
  } do
    it("says that " .. message, function()
      assert.matches(message, select(2, pcall(ui.Input, options)))
    end)
  end
end)

describe("MaskedInput", function()
  it("types over a selection, and past several separators", function()
    local input = ui.MaskedInput { "(9) 9-9", "(1) 2-3" }
    local pilot = start(input)
    pilot:type("45")
    assert.same({ "(4) 5-", false }, { input.value, input.is_valid })
    pilot:press("home", "7", "end", "x", "8")
    assert.same({ "(7) 5-8", true }, { input.value, input.is_valid })
  end)

  it("refuses a value or a template that cannot work", function()
    assert.matches("must fit the template", select(2, pcall(ui.MaskedInput, { "99", "ab" })))
    assert.matches("a place to type in", select(2, pcall(ui.MaskedInput, "--")))
  end)

  it("holds to its template under any keys", function()
    local keys = "1 a minus space left right home end backspace delete ctrl+w ctrl+u ctrl+k "
      .. "alt+backspace ctrl+left ctrl+right shift+left ctrl+shift+a ctrl+x ctrl+v"
    local names = {}
    for name in keys:gmatch("%S+") do
      names[#names + 1] = name
    end
    local input = ui.MaskedInput("«99--AA»9")
    local pilot = start(input)
    math.randomseed(7)
    for _ = 1, 400 do
      pilot:press(names[math.random(#names)])
      local whole = input.value
        .. ("«  --  » "):sub(utf8.offset("«  --  » ", utf8.len(input.value) + 1))
      assert.matches("^«[1 ][1 ]%-%-[a ][a ]»[1 ]$", whole)
    end
  end)
end)

describe("validation", function()
  local CASES = {
    {
      validation.Number(),
      { " 1 ", "1_0_0", ".5", "-1e3" },
      { "", "inf", "0x10", "1__0", "1e999" },
      "Must be a valid number.",
    },
    {
      validation.Number { minimum = 1.5 },
      { "1.5" },
      { "1" },
      "Must be greater than or equal to 1.5.",
    },
    { validation.Integer(), { "+3" }, { "1.0", "1e3", "a" }, "Must be a valid integer." },
    { validation.Integer(1, 5), { "5" }, { "0", "7.5" }, "Must be between 1 and 5." },
    { validation.Length(1, 2), { "日本" }, { "", "abc" }, "Must be between 1 and 2 characters." },
    {
      validation.Regex { "a|ab", flags = "i", failure_description = "No." },
      { "AB" },
      { "abc" },
      "No.",
    },
    {
      validation.URL(),
      { "x+y://h/p", "http://[::1]" },
      { "a:b", "http://", "http://[a" },
      "Must be a valid URL.",
    },
  }

  for _, case in ipairs(CASES) do
    local validator, good, bad, description = table.unpack(case)
    it(validator.__name .. ": " .. description, function()
      for _, text in ipairs(good) do
        assert.truthy(validator:validate(text).is_valid)
      end
      for _, text in ipairs(bad) do
        assert.same({ description }, validator:validate(text).failure_descriptions)
      end
    end)
  end

  it("can be extended", function()
    local Multiple = validation.Validator:extend("Multiple", { of = 2 })
    function Multiple:validate(value)
      return #value % self.of == 0 and self:success() or self:failure("Uneven.")
    end
    assert.truthy(Multiple({ of = 3 }):validate("abc").is_valid)
    assert.same({ "Uneven." }, Multiple():validate("abc").failure_descriptions)
  end)

  it("names the nearest option", function()
    assert.matches("did you mean `minimum`", select(2, pcall(validation.Number, { minimun = 1 })))
  end)
end)

describe("the app's cursor_position", function()
  it("follows the focused text field, and stays when the focus leaves", function()
    local input = ui.Input { compact = true }
    local pilot, app = require("stage").run { ui.Label("above"), input, ui.Button() }
    pilot:type("abc")
    assert.same({ x = 3, y = 1 }, app.cursor_position)
    pilot:press("tab")
    assert.same({ x = 3, y = 1 }, app.cursor_position)
    app.cursor_position = { x = 9, y = 4 }
    pilot:pause()
    assert.same({ x = 9, y = 4 }, app.cursor_position)
  end)
end)
