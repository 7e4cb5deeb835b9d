local stage = require("stage")
local tui = require("tui")
local ui = tui.widgets
local note, notes, noting, run = stage.note, stage.notes, stage.noting, stage.run

local function sleeping(seconds, result)
  return function()
    tui.sleep(seconds)
    return result
  end
end

describe("a worker", function()
  it("posts each state to its own node alone", function()
    local Box = ui.Static:extend("Box")
    function Box:on_worker_state_changed(event)
      note(event.worker.name, event.state)
    end
    local box = Box()
    local pilot = run { box, on_worker_state_changed = noting("app") }
    local worker = box:run_worker(sleeping(1, 5), { name = "job" })
    pilot:wait_for_workers()
    assert.same({ "job pending", "job running", "job success" }, notes())
    assert.same({ 5, true }, { worker.result, worker.is_finished })
  end)

  it("counts as running from its start, and runs once", function()
    local pilot, app = run()
    local worker = app:run_worker(noting("ran"))
    worker:start()
    assert.same({ "running", {} }, { worker.state, notes() })
    pilot:wait_for_workers()
    assert.same({ "success", { "ran" } }, { worker.state, notes() })
  end)

  it("leaves keys to be handled while it waits", function()
    local pilot, app = run { key_a = noting("key") }
    local worker = app:run_worker(sleeping(60))
    pilot:press("a")
    assert.same({ { "key" }, true }, { notes(), worker.is_running })
  end)

  it("cancels those of its node and group when it is exclusive", function()
    local label = ui.Label()
    local _, app = run { label }
    local old = app:run_worker(sleeping(1))
    local grouped = app:run_worker(sleeping(1), { group = "other" })
    local elsewhere = label:run_worker(sleeping(1))
    app:run_worker(sleeping(1), { exclusive = true })
    assert.same(
      { "cancelled", "running", "running" },
      { old.state, grouped.state, elsewhere.state }
    )
    assert.equal(3, #app.workers)
  end)

  it("closes its variables when it is cancelled, and goes no further", function()
    local pilot, app = run()
    local worker = app:run_worker(function()
      local _ <close> = setmetatable({}, { __close = noting("closed") })
      pcall(tui.sleep, 1)
      note("went on")
    end)
    pilot:pause(0.5)
    worker:cancel()
    pilot:pause(2)
    assert.same({ { "closed" }, true }, { notes(), worker.is_cancelled })
  end)

  it("ends with its widget, and never starts on a removed one", function()
    local label = ui.Label()
    local pilot, app = run { label }
    local worker = label:run_worker(sleeping(1))
    pilot:pause()
    label:remove()
    local late = label:run_worker(noting("ran"))
    pilot:pause()
    assert.same(
      { "cancelled", "cancelled", 0, {} },
      { worker.state, late.state, #app.workers, notes() }
    )
  end)

  it("gives its result to wait, which raises if there is none", function()
    local _, app = run()
    assert.equal(4, app:run_worker(sleeping(1, 4)):wait())
    local failed = app:run_worker(function()
      error("boom")
    end, { exit_on_error = false })
    assert.error_matches(function()
      failed:wait()
    end, "workers_test.lua:%d+: boom")
    assert.equal("error", failed.state)
    local cancelled = app:run_worker(sleeping(1), { name = "slow" })
    cancelled:cancel()
    assert.has_error(function()
      cancelled:wait()
    end, "`slow` was cancelled")
  end)

  it("fails the app with its error by default", function()
    local pilot, app = run()
    app:run_worker(function()
      error("boom")
    end)
    assert.has_error(function()
      pilot:pause()
    end, "boom")
  end)

  it("takes arguments, waits to be started, and counts its progress", function()
    local pilot, app = run()
    local worker = app:run_worker(function(self, total)
      self:update { total_steps = total }
      self:advance()
    end, { args = { 4 }, start = false })
    pilot:pause(1)
    assert.equal("pending", worker.state)
    app.workers:start_all()
    app.workers:wait_for_complete()
    assert.equal(25, worker.progress)
  end)
end)

describe("a handler that waits", function()
  it("holds up neither other messages nor its own bubbling, and ends with its widget", function()
    local Box = ui.Static:extend("Box", { can_focus = true })
    function Box:on_key(event)
      tui.sleep(1)
      note("box", event.key)
    end
    local box = Box()
    local pilot = run { box, on_key = noting("app") }
    pilot:press("a", "b")
    pilot:pause(1)
    pilot:press("c")
    box:remove()
    pilot:pause(1)
    assert.same({ "app", "app", "box a", "box b", "app" }, notes())
  end)
end)
