local json = require("tui").json

local function fault(text)
  local value, message = json.decode(text)
  assert.equal(nil, value)
  return message
end

describe("json", function()
  it("keeps key order, null and numbers through a round trip", function()
    local text = '{"z":null,"a":[1,1.0,0.1,null,{},[]],"big":123456789012345678901234567890,'
      .. '"far":1e999,"edge":-9223372036854775808,"s":"é\\n\\u0000\\"","no":false}'
    assert.equal(text, json.encode(json.decode(text)))
  end)

  it("gives plain Lua values", function()
    local value = json.decode('{"n": 2, "x": 2.0, "face": "\\ud83d\\ude00", "list": [null, true]}')
    assert.equal("integer", math.type(value.n))
    assert.equal("float", math.type(value.x))
    assert.equal("😀", value.face)
    assert.equal(2, #value.list)
    assert.equal(json.null, value.list[1])
  end)

  it("puts keys that were added after those that were read", function()
    local value = json.decode('{"z": 1, "gone": 2, "m": 3}')
    value.gone, value.b, value.a = nil, 4, 5
    local keys = {}
    for key in pairs(value) do
      keys[#keys + 1] = key
    end
    assert.same({ "z", "m", "a", "b" }, keys)
    assert.equal('{"a":5,"b":4,"m":3,"z":1}', json.encode(value, { sort_keys = true }))
  end)

  it("tells objects from arrays", function()
    assert.equal("[[],{}]", json.encode { {}, json.object() })
    assert.equal('{"1":"a","3":"c"}', json.encode { "a", nil, "c" })
    assert.equal("object", json.type(json.decode("{}")))
    assert.equal("number", json.type(json.decode("99999999999999999999")))
  end)

  it("indents", function()
    local text = json.encode({ a = { 1, {} } }, { indent = 2 })
    assert.equal('{\n  "a": [\n    1,\n    []\n  ]\n}', text)
  end)

  it("reads any common encoding", function()
    for _, bytes in ipairs { '\u{FEFF}["é"]\r\n', '["\xe9"]', '\xff\xfe[\0"\0\xe9\0"\0]\0' } do
      assert.same({ "é" }, json.decode(bytes))
    end
  end)

  it("says where text is wrong", function()
    assert.equal("line 2, column 8: expected a value", fault('{\n  "é": oops\n}'))
    assert.matches("^line 1, column 4: trailing comma", fault("[1,]"))
    assert.matches("the text ends", fault(""))
    assert.matches("nested more than 200 deep", fault(("["):rep(10000)))
  end)

  it("refuses what JSON cannot hold, and says where it is", function()
    local _, message = pcall(json.encode, { rows = { 1, print } })
    assert.matches("json.encode: rows%[2%] is a function", message)
    local loop = {}
    loop[1] = loop
    for _, value in ipairs { loop, 0 / 0, "\xff", { [true] = 1 } } do
      assert.falsy(pcall(json.encode, value))
    end
  end)
end)
