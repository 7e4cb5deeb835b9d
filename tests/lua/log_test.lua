local tui = require("tui")
local ui = tui.widgets

local function start(log)
  local App = tui.App:extend("Logging")
  function App:compose()
    return { log }
  end
  return App():run_test { size = { 30, 6 } }, log
end

local function numbered(count)
  local lines = {}
  for index = 1, count do
    lines[index] = "line " .. index
  end
  return lines
end

describe("Log", function()
  it("splits at every kind of line ending, and does not count an open last line", function()
    local _, log = start(ui.Log())
    log:write("a\r\nb"):write("c\rd\n")
    assert.same({ "a", "bc", "d", "" }, log.lines)
    assert.equal(3, log.line_count)
  end)

  it("follows new lines only while it is at the end", function()
    local pilot, log = start(ui.Log())
    log:write_lines(numbered(30))
    pilot:pause()
    assert.matches("line 30", pilot:text())
    log:scroll_to { y = 3, animate = false }
    log:write_line("more")
    pilot:pause()
    assert.equal(3, log.scroll_y)
  end)

  it("keeps only the latest lines", function()
    local _, log = start(ui.Log { max_lines = 2 })
    assert.same({ "line 999", "line 1000" }, log:write_lines(numbered(1000)).lines)
    assert.same({ "7", "\u{fffd}é" }, log:write_lines({ 7, "\xff" }):write("é").lines)
  end)

  it("takes a long list as it takes each of its lines", function()
    local lines = numbered(6000)
    lines[1], lines[3000], lines[3001], lines[3002] = "", "a\r\nb\n", "\xc3", "\xa9 日本"
    lines[5000], lines[5001] = ("wide "):rep(9000), ""
    local pilot, whole = start(ui.Log())
    whole:write_lines(lines)
    pilot:pause()
    assert.equal(45000, whole.virtual_size.width)
    local single = ui.Log()
    for _, line in ipairs(lines) do
      single:write_line(line)
    end
    assert.same(single.lines, whole.lines)
  end)

  it("marks control characters", function()
    local pilot, log = start(ui.Log())
    log:write_line("a\0b\27[2J")
    pilot:pause()
    assert.matches("a\u{fffd}b\u{fffd}%[2J", pilot:text())
  end)

  it("adds nothing of a list that holds something other than text", function()
    local _, log = start(ui.Log())
    local _, message = pcall(log.write_lines, log, { "a", true })
    assert.matches("line 2 must be a string; got true", message)
    assert.equal(0, log.line_count)
  end)

  it("gives the text that is selected", function()
    local pilot, log = start(ui.Log())
    log:write_lines { "first", "second" }
    pilot:drag({ 2, 0 }, { 2, 1 })
    assert.equal("rst\nsec", pilot.app.screen:get_selected_text())
  end)
end)

describe("RichLog", function()
  it("shows bad markup as it was written, and pretty-prints data", function()
    local pilot, log = start(ui.RichLog { markup = true })
    log:write("[/oops]"):write { size = 3 }
    pilot:pause()
    assert.matches("%[/oops%].*size = 3", pilot:text())
  end)

  it("forgets what was written before it had a size, if it is cleared by then", function()
    local pilot, log = start(ui.RichLog():write("early"):clear():write("late"))
    assert.equal(1, #log.lines)
    assert.matches("late", pilot:text())
  end)
end)
