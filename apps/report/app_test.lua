local dataset = require("dataset")
local report = require("report")
local rich = require("tui").rich

local function printed(text, name, most_rows)
  local console = rich.Console { width = 100, color_system = false }
  return console:capture(function()
    console:print(report.build(assert(dataset.parse(text, name)), most_rows))
  end)
end

describe("the report", function()
  it("shows the rows of a CSV file and sums its numbers", function()
    local shown = printed("Town,People\nOslo,700\nLima,9700.5\nOslo,\n", "towns.csv")
    assert.matches("│ Oslo │    700 │", shown)
    assert.matches("3 rows", shown)
    assert.matches("People +2 +2 +700 +5200.25 +9700.5 +10400.5 +▁█", shown)
    assert.matches("Town +3 +2 +Oslo", shown)
  end)

  it("finds the list in a JSON object, and keeps the order of its keys", function()
    local json = '{"page": 1, "items": [{"z": 1, "a": null}, {"z": 2, "a": [1], "ok": false}]}'
    local shown = printed(json, "standard input")
    assert.matches("┃ z ┃ a   ┃ ok    ┃", shown)
    assert.matches("│ 2 │ [1] │ false │", shown, 1, true)
  end)

  it("shows text as the file has it", function()
    local shown = printed("[b]x\n[/] :smile:\n", "[red].csv")
    assert.matches("[/] :smile:", shown, 1, true)
    assert.matches("[b]x", shown, 1, true)
    assert.matches("[red].csv", shown, 1, true)
  end)

  it("summarises all rows when it shows some", function()
    local shown = printed("number of things\n1\n2\n3\n", "n.csv", 1)
    assert.matches("1 of 3 rows", shown)
    assert.matches("things +3 +3 +1 +2 +3 +6", shown)
  end)

  it("sorts numbers by value, then text, then empty cells", function()
    local data = assert(dataset.parse("id,n\na,100\nb,\nc,n/a\nd,20\n", "n.csv"))
    assert.truthy(dataset.sort(data, "n"))
    local rows = data.rows
    assert.same({ "d", "a", "c", "b" }, { rows[1].id, rows[2].id, rows[3].id, rows[4].id })
    assert.falsy(dataset.sort(data, "missing"))
  end)

  it("sums numbers as spreadsheets write them, without their row of totals", function()
    local shown = printed("a;n\nx;1.234,5\ny;(4,5)\nTotal;1.230\n", "n.csv")
    assert.matches("n +2 +2 +%-4.5 +615 +1234.5 +1230", shown)
    assert.matches("│ Total │.*leaves out the row of totals", shown)
  end)

  it("says when a number may be read in two ways", function()
    assert.matches("n: 1.234 was read with a decimal point", printed("a;n\nx;1.234\n", "n.csv"))
    assert.falsy(printed("a,n\nx,1.234\n", "n.csv"):find("decimal"))
  end)

  it("says what is wrong with a file", function()
    assert.matches("^bad.json: .*line 1", select(2, dataset.parse("[1,", "bad.json")))
    assert.matches("empty.csv has no rows", printed("", "empty.csv"))
  end)
end)
