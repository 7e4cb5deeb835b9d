local tui = require("tui")
local FileBrowser = require("app")
local preview = require("preview")

describe("the file browser", function()
  local folder

  ---Starts on a folder with just these files, and puts the cursor on the first that is listed.
  local function browse(files)
    for name, content in pairs(files) do
      assert(tui.fs.write(tui.fs.join(folder, name), content))
    end
    local pilot = FileBrowser({ folder = folder }):run_test { size = { 100, 16 } }
    pilot:wait_for_workers()
    pilot:press("down")
    pilot:wait_for_workers()
    return pilot
  end

  before_each(function()
    folder = os.tmpname()
    os.remove(folder)
    assert(tui.fs.mkdir(folder))
  end)

  after_each(function()
    for _, entry in ipairs(assert(tui.fs.list(folder))) do
      tui.fs.remove(entry.path)
    end
    tui.fs.remove(folder)
  end)

  it("shows code in its language, with line numbers", function()
    local pilot = browse { ["tide.py"] = "high = 4\r\nlow = 1\r\n" }
    assert.matches("1%s+high = 4.*2%s+low = 1", pilot:text())
    assert.equal("python", pilot.app:query_one("TextArea").language)
    assert.equal("tide.py, 19 B", pilot.app.sub_title)
  end)

  it("draws Markdown, or shows its source", function()
    local pilot = browse { ["plan.md"] = "- dig **deep**" }
    assert.matches("• dig deep", pilot:text())
    pilot:press("m")
    pilot:wait_for_workers()
    assert.matches("%- dig %*%*deep%*%*", pilot:text())
  end)

  it("starts each document at its top", function()
    local long = "# Top\n\n" .. ("words\n\n"):rep(50)
    local pilot = browse { ["a.md"] = long, ["b.txt"] = "", ["c.md"] = long }
    pilot.app:query_one("#markdown").scroll_y = 40
    for _ = 1, 2 do
      pilot:press("down")
      pilot:wait_for_workers()
    end
    assert.matches("Top", pilot:text())
  end)

  it("shows the source of Markdown that is nested too deep", function()
    assert.matches(">>>>>>>>", browse({ ["deep.md"] = (">"):rep(100) }):text())
  end)

  it("dumps a binary file", function()
    local pilot = browse { ["a.bin"] = "\27[2J\0\255ok!" }
    assert.matches("000000  1b 5b 32 4a 00 ff 6f 6b  %.%[2J%.%.ok", pilot:text())
  end)

  it("reads UTF-16 as text", function()
    assert.matches("hé", browse({ ["wide.txt"] = "\255\254h\0\233\0" }):text())
  end)

  it("reads only the start of a huge file", function()
    local pilot = browse { ["big.log"] = (("x"):rep(1023) .. "\n"):rep(3 * 1024) }
    assert.equal("big.log, the first 2.0 MiB of 3.0 MiB", pilot.app.sub_title)
    assert.truthy(#pilot.app:query_one("TextArea").text <= preview.MOST_BYTES + 1)
  end)

  it("says so when the file has gone", function()
    local pilot = browse { ["a.txt"] = "one", ["b.txt"] = "two" }
    tui.fs.remove(tui.fs.join(folder, "b.txt"))
    pilot:press("down")
    pilot:wait_for_workers()
    assert.matches("cannot", pilot:text())
  end)

  it("lists hidden files on request", function()
    local pilot = browse { [".secret"] = "", ["a.txt"] = "" }
    assert.falsy(pilot:text():find(".secret", 1, true))
    pilot:press("full_stop")
    pilot:wait_for_workers()
    assert.matches("%.secret", pilot:text())
  end)
end)
