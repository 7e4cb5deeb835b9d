local tui = require("tui")
local CsvViewer = require("app")

local TOWNS = "Town,People\nOslo,709\nÉvora,53.50\nLima,9700\n"

describe("the CSV viewer", function()
  local path

  local function open(content)
    if content then
      assert(tui.fs.write(path, content))
    end
    local pilot = CsvViewer({ path = path }):run_test { size = { 80, 14 } }
    pilot:wait_for_workers()
    return pilot
  end

  before_each(function()
    path = os.tmpname()
  end)

  after_each(function()
    os.remove(path)
  end)

  it("shows cells as the file has them, and names the one under the cursor", function()
    local pilot = open(TOWNS)
    pilot:press("down", "right")
    assert.matches("Row 2 · People: 53%.50%s+3 rows", pilot:text())
  end)

  it("sorts numbers by value, and then the other way", function()
    local pilot = open(TOWNS)
    pilot:press("right", "s")
    assert.matches("People ▲.*Évora.*Oslo.*Lima", pilot:text())
    pilot:press("s")
    assert.matches("People ▼.*Lima.*Oslo.*Évora", pilot:text())
  end)

  it("filters as you type, until Escape", function()
    local pilot = open(TOWNS)
    pilot:press("slash")
    pilot:type("LIM")
    pilot:pause(1)
    assert.matches("Town: Lima%s+1 of 3 rows", pilot:text())
    pilot:press("escape")
    pilot:pause(1)
    assert.matches("Row 3 · Town: Lima%s+3 rows", pilot:text())
  end)

  it("loads many batches, and adds a column for a row that is too long", function()
    local pilot = open("a,b\n" .. ("1,2\n"):rep(12000) .. "1,2,extra\n")
    pilot:press("ctrl+end", "end")
    assert.matches("Row 12,001 · Column 3: extra%s+12,001 rows", pilot:text())
  end)

  it("keeps the rows before a fault, and says what it is", function()
    assert.matches("quote.*Oslo", open('Town,People\nOslo,709\nLima,"9700\n'):text())
  end)

  it("says when there is no such file", function()
    os.remove(path)
    assert.matches("cannot read", open():text())
  end)
end)
