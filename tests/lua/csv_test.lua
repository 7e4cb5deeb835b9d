local tui = require("tui")
local csv = tui.csv

local function utf16(text)
  local units = {}
  for _, code in utf8.codes(text) do
    units[#units + 1] = string.pack("<I2", code)
  end
  return table.concat(units)
end

describe("csv", function()
  it("reads quotes, empty cells and rows of any length", function()
    local rows = csv.decode('a,"b,""c""\r\nd"\r\n\r\n,\r\n5" nail')
    assert.same({ { "a", 'b,"c"\nd' }, { "", "" }, { '5" nail' } }, rows)
  end)

  it("gives the same records however the file was saved", function()
    local files = {
      'name,price\ncafé,"1,5"\ntea,2\n',
      "\u{FEFF}name;price\r\ncafé;1,5\r\ntea;2\r\n",
      "name\tprice\rcaf\xe9\t1,5\rtea\t2",
      'name, price\ncafé, "1,5"\ntea,  2\n',
      "sep=:\nname:price\ncafé:1,5\ntea:2\n",
      "Menu;\n;\n name ;price;\ncafé;1,5;\n;;\n\ntea;2;\n",
      utf16("\u{FEFF}name\tprice\r\ncafé\t1,5\r\ntea\t2\r\n"),
      utf16("name|price\ncafé|1,5\ntea|2\n"),
    }
    for _, file in ipairs(files) do
      local records = csv.decode(file, { header = true })
      assert.same({ { name = "café", price = "1,5" }, { name = "tea", price = "2" } }, records)
    end
  end)

  it("reads another code page when told to", function()
    assert.same(
      { { "表", "|" } },
      (csv.decode("\x95\x5c,|", { encoding = "shift_jis", separator = "," }))
    )
    assert.matches("unknown encoding", select(2, pcall(csv.decode, "", { encoding = "klingon" })))
  end)

  it("loses no title, no column and no cell", function()
    local records, head = csv.decode("Sales, May\n,a,a,b\n1,2,3,4,5\n6,7,8,9\n", { header = true })
    assert.same({ separator = ",", title = "Sales, May", columns = { "1", "a", "a 3", "b" } }, head)
    assert.same({ ["1"] = "1", a = "2", ["a 3"] = "3", b = "4", [5] = "5" }, records[1])
  end)

  it("names the line of a quote that is never closed", function()
    local rows, message = csv.decode('a,b\r\n\r\n1,"two\r\n3,4\r\n')
    assert.equal(nil, rows)
    assert.matches("^line 3: a quote is never closed", message)
  end)

  it("names the same line whatever the line ends are", function()
    local foreign = "\xcf\xf0\xe8\xe2\xe5\xf2"
    local files = {
      ['a,b\n\n\n1,"x\ny"\n2,"open\n3,4\n'] = 6,
      ["a,b\n1,2\n\n\n3," .. foreign .. "\n4,5\n"] = 5,
      ['sep=,\na,b\n"x\ny","z\n' .. foreign .. '\nw"'] = 5,
      [foreign] = 1,
      [("a,bc\n"):rep(40000) .. foreign] = 40001,
    }
    for file, line in pairs(files) do
      for _, line_end in ipairs { "\n", "\r\n", "\r" } do
        local _, message = csv.decode((file:gsub("\n", line_end)))
        assert.matches(("^line %d: "):format(line), message)
      end
    end
    assert.matches("^line 3: ", select(2, tui.json.decode('[\r1,\r"' .. foreign .. '"]')))
  end)

  it("believes a byte-order mark over a named encoding", function()
    for _, file in ipairs { "\u{FEFF}é,я", utf16("\u{FEFF}é,я") } do
      assert.same({ { "é", "я" } }, (csv.decode(file, { encoding = "cp1251" })))
    end
  end)

  it("reads back what it wrote", function()
    local rows = { { "a;b", 'say "hi"', "two\nlines" }, { "" }, { " x ", "", "é" } }
    assert.same(rows, (csv.decode(csv.encode(rows))))
    local text = "z,a\n1,2\n"
    assert.equal(text, csv.encode((csv.decode(text, { header = true }))))
    assert.equal("a;b\n1;\n;true\n", csv.encode({ { a = 1 }, { b = true } }, { separator = ";" }))
  end)

  it("streams a long file in batches, with a code page that shows only at its end", function()
    local path = os.tmpname()
    assert.truthy(tui.fs.write(path, "n,word\n" .. ("1,plain\n"):rep(20000) .. "2,caf\xe9\n"))
    local reader = csv.open(path)
    assert.same({ "n", "word" }, reader.columns)
    local count, batches, last = 0, 0, nil
    for batch in reader:batches() do
      count, batches, last = count + #batch, batches + 1, batch[#batch]
    end
    os.remove(path)
    assert.equal(20001, count)
    assert.truthy(batches > 1)
    assert.same({ "2", "café" }, last)
    assert.matches("^cannot read ", select(2, csv.open(path)))
  end)
end)
