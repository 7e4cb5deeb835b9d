local Matcher = require("matcher")
local Picker = require("picker")
local tui = require("tui")

---Opens a picker whose first batch is there at once, and each other a second later.
local function open(...)
  local batches, given = { ... }, 0
  local function next_batch()
    given = given + 1
    if given > 1 and batches[given] then
      tui.sleep(1)
    end
    return batches[given]
  end
  local pilot = Picker({ batches = next_batch }):run_test { size = { 50, 10 } }
  pilot:pause(0.1)
  return pilot
end

local function listed(pilot)
  local lines = {}
  for i, number in ipairs(pilot.app.listed) do
    lines[i] = pilot.app.lines[number]
  end
  return lines
end

local function numbered(count)
  local lines = {}
  for i = 1, count do
    lines[i] = "line " .. i
  end
  return lines
end

describe("the picker", function()
  it("ranks word starts, then whole words, then scattered letters", function()
    local pilot = open { "m-a-i-n", "domain", "other", "ma-in", "src/Main.rs" }
    pilot:type("main")
    pilot:wait_for_workers()
    assert.same({ "src/Main.rs", "domain", "ma-in", "m-a-i-n" }, listed(pilot))
    assert.matches("4/5", pilot:text())
  end)

  it("takes words in any order, capitals exactly and symbols as they are", function()
    assert.truthy(Matcher.new("rs src"):cost("src/main.rs"))
    assert.falsy(Matcher.new("Main"):cost("main"))
    assert.falsy(Matcher.new("%a."):cost("abc"))
    assert.same({ { 2, 2 }, { 4, 4 } }, Matcher.new("é本"):spans("xé日本"))
  end)

  it("finds lines again when the query gets shorter", function()
    local pilot = open { "ab", "ac" }
    pilot:press("a", "b", "backspace")
    pilot:wait_for_workers()
    assert.same({ "ab", "ac" }, listed(pilot))
  end)

  it("stays on the chosen line while better ones arrive", function()
    local pilot = open({ "xa1", "xa2" }, { "a3" })
    pilot:press("a", "down")
    assert.matches("2/2…", pilot:text())
    pilot:wait_for_workers()
    assert.same({ "a3", "xa1", "xa2" }, listed(pilot))
    pilot:press("enter")
    assert.same({ "xa2" }, pilot.app.return_value)
  end)

  it("gives marked lines in the order of the input, byte for byte", function()
    local pilot = open { "[/]\27[2J\255", "plain", "last" }
    pilot:press("s", "tab", "backspace", "tab")
    assert.matches("2 marked", pilot:text())
    pilot:press("enter")
    assert.same({ "[/]\27[2J\255", "last" }, pilot.app.return_value)
  end)

  it("lists more matches as the highlight goes down", function()
    local pilot = open(numbered(1000))
    for _ = 1, 40 do
      pilot:press("pagedown")
    end
    pilot:press("enter")
    assert.same({ "line 321" }, pilot.app.return_value)
  end)

  it("chooses among all lines, however soon Enter comes", function()
    local pilot = open(numbered(30000))
    pilot:paste("29999")
    pilot:press("enter")
    assert.same({ "line 29999" }, pilot.app.return_value)
  end)

  it("tells no match from being cancelled", function()
    local pilot = open { "a" }
    pilot:press("z", "enter")
    assert.equal(1, pilot.app.return_code)
    pilot = open { "a" }
    pilot:press("escape")
    assert.equal(130, pilot.app.return_code)
  end)
end)
