local fs = require("tui").fs

describe("fs", function()
  local folder

  local function at(name)
    return fs.join(folder, name)
  end

  before_each(function()
    folder = os.tmpname()
    os.remove(folder)
    assert.truthy(fs.mkdir(folder))
  end)

  after_each(function()
    for _, entry in ipairs(fs.list(folder)) do
      assert.truthy(fs.remove(entry.path))
    end
    assert.truthy(fs.remove(folder))
  end)

  it("reads the bytes that it wrote, or their text", function()
    assert.truthy(fs.write(at("a"), "caf\xe9\r\n"))
    assert.equal("caf\xe9\r\n", fs.read(at("a")))
    assert.equal("café\n", fs.read(at("a"), { text = true }))
    assert.equal("cafй\n", fs.read(at("a"), { encoding = "cp1251" }))
    assert.equal("cafй", fs.lines(at("a"), { encoding = "cp1251" })())
  end)

  it("gives lines that cross the pieces it reads", function()
    local long = ("x"):rep(200000)
    fs.write(at("a"), "\u{FEFF}one\r\n" .. long .. "\r\n\ncaf\xe9")
    local lines = {}
    for line in fs.lines(at("a")) do
      lines[#lines + 1] = line
    end
    assert.same({ "one", long, "", "café" }, lines)
  end)

  it("lists a folder by name", function()
    fs.write(at("draft"), "abc")
    fs.rename(at("draft"), at("b"))
    fs.mkdir(at("a"))
    local entries = fs.list(folder)
    assert.equal(2, #entries)
    assert.same({ "a", "directory" }, { entries[1].name, entries[1].type })
    assert.same({ at("b"), "file", 3 }, { entries[2].path, entries[2].type, entries[2].size })
  end)

  it("gives nil and a message for a failure, and raises for a wrong argument", function()
    for _, name in ipairs { "read", "lines", "list", "stat", "remove" } do
      local result, message = fs[name](at("missing"))
      assert.equal(nil, result)
      assert.matches("^cannot %a+ .*missing: ", message)
    end
    assert.matches("^cannot write .*a: ", select(2, fs.write(at("missing/a"), "")))
    assert.matches("`content` must be a string", select(2, pcall(fs.write, at("a"), {})))
  end)

  it("takes paths apart", function()
    assert.equal("/b/c", fs.join("a", "/b/", "", "c"))
    assert.same({ "a/b", "c.tar.gz" }, { fs.dirname("a/b/c.tar.gz"), fs.basename("a/b/c.tar.gz") })
    assert.same({ ".", "/", "/" }, { fs.dirname("a"), fs.dirname("/a/"), fs.dirname("/") })
    assert.equal("gz", fs.extension("c.tar.gz"))
    assert.equal(nil, fs.extension("a.b/.profile"))
  end)
end)
