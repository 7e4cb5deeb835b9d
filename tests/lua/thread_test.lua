local tui = require("tui")

local Lab = tui.App:extend("Lab", { heard = {} })
Lab.Found = Lab:message("Found")

function Lab:compose()
  return { tui.widgets.Label { "idle", id = "status" } }
end

function Lab:on_lab_found(event)
  table.insert(self.heard, event.value)
end

describe("a thread worker", function()
  local pilot, app

  local function start(work, args)
    return app:run_worker(work, { thread = true, exit_on_error = false, args = args })
  end

  local function finished(work, args)
    local worker = start(work, args)
    pilot:wait_for_workers()
    return worker
  end

  before_each(function()
    pilot = Lab():run_test()
    app = pilot.app
  end)

  it("gets copies of its arguments and variables, and gives a copy of its result", function()
    local total, ring = 0, { name = "ring" }
    ring.next = ring
    local function add(amount)
      total = total + amount
    end
    local worker = finished(function(_, first, list)
      add(first)
      add(list[2])
      return { total = total, name = ring.next.next.name, no = list[3] }
    end, { 1, { 10, 0.5, false } })
    assert.same({ total = 1.5, name = "ring", no = false }, worker.result)
    assert.equal(0, total)
  end)

  it("has its own standard library", function()
    local json, format = tui.json, string.format
    local text = '{"z":null,"a":99999999999999999999}'
    local worker = finished(function()
      tui.sleep(1)
      return json.decode(format("%s", text))
    end)
    assert.equal(text, json.encode(worker.result))
  end)

  it("posts messages and progress, in order", function()
    local worker = finished(function(worker)
      app:post_message(Lab.Found { value = { 1 } })
      worker:post_message(app.Found { value = 2 })
      worker:update { completed_steps = 1, total_steps = 4 }
    end)
    assert.same({ { 1 }, 2 }, app.heard)
    assert.equal(25, worker.progress)
  end)

  it("runs a function on the app's thread, and gets its results", function()
    local worker = finished(function()
      local word = "done"
      return app:call_from_thread(function(mark)
        app:query_one("#status"):update(word .. mark)
        return app.title
      end, "!")
    end)
    assert.equal("Lab", worker.result)
    assert.matches("done!", pilot:text())
  end)

  it("names a variable that cannot cross, and a widget that is used directly", function()
    local settings = { out = io.stdout }
    local _, message = pcall(start, function()
      return settings
    end)
    assert.matches("thread_test.lua:%d+: `settings.out` holds a file, which cannot go", message)
    local worker = finished(function()
      app:query_one("#status")
    end)
    assert.matches("thread_test.lua:%d+: `app` is a widget .* `query_one` cannot", worker.error)
  end)

  it("fails with the line of its error", function()
    local worker = finished(function()
      error("boom")
    end)
    assert.equal("error", worker.state)
    assert.matches("thread_test.lua:%d+: boom$", worker.error)
  end)
end)
