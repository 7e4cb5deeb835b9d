local tui = require("tui")

describe("a file in another code page", function()
  local CYRILLIC, JAPANESE = "\204\238\241\234\226\224", "\147\140\139\158"

  it("is refused with its line, until the encoding is named", function()
    for _, text in ipairs { CYRILLIC, JAPANESE } do
      assert.matches("^line 3: .*encoding", select(2, tui.csv.decode("a,b\n1,2\n3," .. text)))
      assert.matches("^line 2: .*encoding", select(2, tui.json.decode('[\n"' .. text .. '"]')))
    end
    assert.same({ { "Москва" } }, (tui.csv.decode(CYRILLIC, { encoding = "windows-1251" })))
  end)

  it("is not what Western accents and symbols are taken for", function()
    local rows = tui.csv.decode("\254\253\240ing,\128\128\128\128,\147\233t\233\148,\233,\232")
    assert.same({ { "þýðing", "€€€€", "“été”", "é", "è" } }, rows)
  end)
end)

describe("csv.numbers", function()
  it("reads numbers as spreadsheets write them", function()
    local cells =
      { "1,234.5", "−3", "(2.5)", "4-", " $1,000 ", "-€5", "12%", "1e3", "1,23,456", 7 }
    local numbers, decimal = tui.csv.numbers(cells)
    assert.same({ 1234.5, -3, -2.5, -4, 1000, -5, 12, 1000, 123456, 7 }, numbers)
    assert.equal(".", decimal)
  end)

  it("finds a decimal comma, and says when nothing shows the mark", function()
    local cells = { "1.234", "0,125", "1 234,5 €" }
    assert.same({ { 1234, 0.125, 1234.5 }, "," }, { tui.csv.numbers(cells) })
    assert.same({ { 1.234, 20 } }, { tui.csv.numbers { "1.234", "20" } })
    assert.same({ 1234 }, (tui.csv.numbers({ "1.234" }, { decimal = "," })))
  end)

  it("leaves dates, addresses and words alone", function()
    local cells = { "31.01.2024", "2024-01-31", "10.0.0.1", "1,2,3", "--1", "nan", "0x10", "", "$" }
    for _, decimal in ipairs { ".", "," } do
      for index, number in ipairs((tui.csv.numbers(cells, { decimal = decimal }))) do
        assert(not number, cells[index])
      end
    end
  end)
end)
