local tui = require("tui")
local rich = tui.rich

local function printed(renderable)
  local console = rich.Console { width = 20, force_terminal = true, color_system = "truecolor" }
  return console:capture(function()
    console:print(renderable)
  end)
end

local function failure(make, options)
  return tostring(select(2, pcall(make, options)))
end

describe("Syntax", function()
  it("colours tokens by a theme of your own", function()
    local theme = { keyword = "bold", comment = "italic" }
    local shown = printed(rich.Syntax { "return x -- why", "lua", theme = theme })
    assert.equal("\27[1mreturn\27[0m x \27[3m-- why\27[0m\n", shown)
  end)

  it("knows that a range starts inside a comment", function()
    local code, theme = "/* one\ntwo */\nx", { comment = "italic" }
    local shown = printed(rich.Syntax { code, "c", theme = theme, line_range = { 2, 2 } })
    assert.equal("\27[3mtwo */\27[0m\n", shown)
  end)

  it("styles a range across lines", function()
    local syntax = rich.Syntax { "aéc\ndef", "text", theme = {} }
    syntax:stylize_range("bold", { 1, 3 }, { 2, 2 })
    assert.equal("aé\27[1mc\27[0m\n\27[1md\27[0mef\n", printed(syntax))
  end)

  it("keeps escape codes in the code from the terminal", function()
    assert.equal("[2Jx\n", printed(rich.Syntax { "\27[2Jx", "lua", theme = {} }))
  end)

  it("guesses a language from a name or a first line", function()
    assert.equal("rust", rich.Syntax.guess_lexer("main.rs"))
    assert.equal("python", rich.Syntax.guess_lexer("run", "#!/usr/bin/env python\n"))
    assert.equal("default", rich.Syntax.guess_lexer("notes"))
  end)

  it("names what is wrong", function()
    assert.matches("did you mean `dracula`", failure(rich.Syntax, { "", "lua", theme = "dracla" }))
    assert.matches("no%-such%.lua: ", failure(rich.Syntax.from_path, "no-such.lua"))
    assert.matches("line 1: quotes and lists", failure(rich.Markdown, (">"):rep(10000)))
  end)
end)
