local Todo = require("app")
local tui = require("tui")
local fs = tui.fs

describe("the to-do list", function()
  local path, pilot

  local function start(content)
    if content then
      assert(fs.write(path, content))
    end
    pilot = Todo({ path = path }):run_test { size = { 80, 24 } }
  end

  ---The file's content, once every write has ended.
  local function on_disk()
    pilot:pause(30)
    return assert(fs.read(path))
  end

  ---The file's tasks in a line, with a `+` before those that are done.
  local function saved()
    local titles = {}
    for index, task in ipairs(tui.json.decode(on_disk())) do
      titles[index] = (task.done and "+" or "") .. task.title
    end
    return table.concat(titles, " ")
  end

  local THREE = '[{"title": "a"}, {"title": "b", "done": true}, {"title": "c", "due": "May"}]'

  before_each(function()
    path = os.tmpname()
    os.remove(path)
  end)

  after_each(function()
    os.remove(path)
  end)

  it("saves what is added, shows it as typed, and ignores a blank line", function()
    start()
    pilot:type(" [b]milk \n   \n")
    assert.equal("[b]milk", saved())
    assert.truthy(pilot:text():find("○  [b]milk", 1, true))
  end)

  it("ticks, moves, deletes and undoes by key", function()
    start(THREE)
    pilot:press("down", "space", "shift+down")
    assert.equal("+b +a c", saved())
    pilot:press("d")
    assert.equal("+b c", saved())
    pilot:press("u", "u", "u", "u")
    assert.equal("a +b c", saved())
    assert.matches('"due": "May"', on_disk())
  end)

  it("ticks, renames and clears by mouse", function()
    start(THREE)
    pilot:click("#tasks", { offset = { 3, 1 } })
    pilot:click("#tasks", { offset = { 20, 3 } })
    assert.equal("+a +b c", saved())
    pilot:double_click("#tasks", { offset = { 20, 3 } })
    pilot:type("at")
    pilot:click("#save")
    pilot:click("#clear")
    assert.equal("cat", saved())
  end)

  it("keeps the title when the dialog is cancelled", function()
    start(THREE)
    pilot:press("down", "enter", "x", "escape", "space")
    assert.equal("+a +b c", saved())
  end)

  it("acts on the right task while those done are hidden", function()
    start(THREE)
    pilot:click("#hide")
    pilot:press("escape", "down", "d")
    assert.equal("a +b", saved())
  end)

  for _, content in ipairs { '[{"title": "a"', '{"title": "a"}', '[{"title": 1}]', "[null]" } do
    it("never writes over " .. content, function()
      start(content)
      assert.matches("ctrl%+r", pilot:text())
      pilot:type("x\n")
      pilot:press("escape", "space", "u", "d", "ctrl+r")
      assert.equal(content, on_disk())
      assert(fs.write(path, THREE))
      pilot:press("ctrl+r", "d", "enter")
      assert.equal("a +b c d", saved())
    end)
  end

  it("leaves a file that was damaged while it ran, and keeps what was typed", function()
    start(THREE)
    assert(fs.write(path, "oops"))
    pilot:type("new\n")
    assert.equal("oops", on_disk())
    assert.equal("new", pilot.app:query_one("#new").value)
  end)

  it("adds to what another program saved", function()
    start(THREE)
    assert(fs.write(path, '[{"title": "z"}]'))
    pilot:type("y\n")
    assert.equal("z y", saved())
  end)

  it("says so when it cannot save, and saves when it can", function()
    local obstacle = path
    assert(fs.write(obstacle, ""))
    path = fs.join(obstacle, "todo.json")
    start()
    pilot:type("milk\n")
    pilot:pause(30)
    assert.matches("Not saved", pilot:text())
    os.remove(obstacle)
    pilot:press("ctrl+r")
    assert.equal("milk", saved())
    assert.falsy(pilot:text():find("Not saved"))
    os.remove(path)
    path = obstacle
  end)
end)
