local tui = require("tui")
local Top = require("app")
local system = require("system")

local function process(pid, name, cpu, megabytes)
  return { pid = pid, name = name, state = "running", cpu = cpu, memory = megabytes << 20 }
end

describe("the process monitor", function()
  local pilot, processes

  before_each(function()
    processes =
      { process(1, "init", 0, 12), process(20, "cc", 90, 300), process(31, "db", 5, 2048) }
    local function sample()
      return { cpu = 48, memory = 30, processes = processes }
    end
    pilot = Top({ sample = sample }):run_test { size = { 80, 20 } }
  end)

  it("lists the busiest first, or the largest", function()
    assert.matches("cc .* 90%.0 .*db .*init", pilot:text())
    pilot:press("m")
    assert.matches("db .*2%.0 GB.*cc .*300%.0 MB.*init", pilot:text())
  end)

  it("draws its gauges on a scale of 0 to 100", function()
    assert.matches(" ▄ ││[^\n]*\n[^\n]*▁█ ││[^\n]*▁▇ │", pilot:text())
  end)

  it("follows processes as they come and go, with the cursor on its own", function()
    pilot:press("down")
    processes = { process(1, "init", 50, 12), process(31, "db", 5, 2048), process(40, "ld", 70, 1) }
    pilot:pause(1)
    local grid = pilot.app.grid
    assert.same({ "ld", "init", "db" }, grid:get_column("name"))
    assert.equal(3, grid.cursor_row)
  end)

  it("stands still while it is paused", function()
    pilot:press("space")
    processes = {}
    pilot:pause(3)
    assert.matches("init.*paused", pilot:text())
  end)

  it("filters by name, from one sample to the next", function()
    pilot:press("slash", "d")
    processes[4] = process(40, "ld", 70, 1)
    pilot:pause(1)
    assert.same({ "ld", "db" }, pilot.app.grid:get_column("name"))
  end)
end)

describe("sampling", function()
  it("works out CPU use from the ticks between two readings of /proc", function()
    local root = os.tmpname()
    os.remove(root)
    assert(tui.fs.mkdir(root .. "/7"))
    local function write(busy, idle, used)
      tui.fs.write(root .. "/stat", ("cpu  %d 0 0 %d 0\ncpu0 0\ncpu1 0\n"):format(busy, idle))
      tui.fs.write(root .. "/meminfo", "MemTotal: 1000 kB\nMemAvailable: 750 kB\n")
      local stat = "7 (a) b) S 1 7 7 0 -1 0 0 0 0 0 %d 0 0 0 20 0 1 0 9 9 3\n"
      tui.fs.write(root .. "/7/stat", stat:format(used))
    end
    local sample = system.from_proc(root, 4096)
    write(100, 100, 10)
    sample()
    write(150, 250, 60)
    local second = sample()
    for _, name in ipairs { "/7/stat", "/7", "/stat", "/meminfo", "" } do
      tui.fs.remove(root .. name)
    end
    local only = { pid = 7, name = "a) b", state = "sleeping", cpu = 50, memory = 12288 }
    assert.same({ cpu = 25, memory = 25, processes = { only } }, second)
  end)

  it("reads what ps prints", function()
    local only = { pid = 9, name = "Web Content", state = "running", cpu = 80, memory = 2048 }
    local sample = system.read_ps("    9 80.0  1.5     2 R+   /opt/Web Content\n", 4)
    assert.same({ cpu = 20, memory = 1.5, processes = { only } }, sample)
  end)
end)
