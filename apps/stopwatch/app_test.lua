local Stopwatches = require("app")

describe("the stopwatches", function()
  local pilot

  local function shown(position)
    return pilot.app:query("Digits")[position].value
  end

  before_each(function()
    pilot = Stopwatches():run_test { size = { 80, 20 } }
  end)

  it("count only while they run, each by itself", function()
    pilot:press("space")
    pilot:pause(61.5)
    pilot:press("space")
    pilot:pause(10)
    pilot:press("space", "down", "space")
    pilot:pause(2)
    pilot:press("space", "up", "space")
    assert.same({ "00:01:03.50", "00:00:02.00" }, { shown(1), shown(2) })
  end)

  it("list the latest laps first", function()
    pilot:press("space")
    for seconds = 1, 4 do
      pilot:pause(seconds)
      pilot:press("l")
    end
    assert.matches("4 00:00:04%.00.*3 00:00:03%.00.*2 00:00:02%.00", pilot:text())
    assert.falsy(pilot:text():find("1 00:00:01"))
  end)

  it("reset only once they are stopped", function()
    pilot:press("space")
    pilot:pause(3)
    pilot:press("l", "r", "space")
    assert.equal("00:00:03.00", shown(1))
    pilot:press("r")
    assert.equal("00:00:00.00", shown(1))
    assert.falsy(pilot:text():find("00:00:03%.00"))
  end)

  it("follow their buttons", function()
    pilot:click("#toggle")
    pilot:pause(1)
    pilot:click("#other")
    assert.matches("1 00:00:01%.00.* Stop .* Lap ", pilot:text())
  end)

  it("come and go, and a removed one leaves its time", function()
    pilot:press("a", "space")
    assert.equal(3, #pilot.app:query("Stopwatch"))
    pilot:pause(5)
    pilot:press("space", "x")
    assert.matches("It stood at 00:00:05%.00", pilot:text())
    pilot:press("x", "x", "x", "a")
    assert.equal(1, #pilot.app:query("Stopwatch"))
  end)
end)
