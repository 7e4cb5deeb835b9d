-- Workers: tasks with a name, a state and a result, that end with their widget.

local errors = require("tui.errors")
local instance = require("tui.ui.instance")
local message = require("tui.ui.message")
local native = require("tui.native")
local task = require("tui.task")
local ui = require("tui.native.ui")

---@alias tui.WorkerState "pending"|"running"|"cancelled"|"error"|"success"

---@class tui.WorkerOptions
---@field name string?
---@field group string? Workers of one node and group can be cancelled together. "default" by default.
---@field description string?
---@field exclusive boolean? Cancel the others of the group first.
---@field exit_on_error boolean? Treat an error as one in a handler. On by default.
---@field start boolean? Start it at once. On by default.
---@field thread boolean? Run it on another thread, in a Lua state of its own.
---@field args any[]? Further arguments for its function.

---@class tui.Worker
---@field node table The widget, screen or app that runs it.
---@field name string
---@field group string
---@field description string
---@field state tui.WorkerState
---@field result any What its function returned.
---@field error string? What its function raised.
---@field is_running boolean
---@field is_cancelled boolean
---@field is_finished boolean
---@field completed_steps number
---@field total_steps number?
---@field progress number From 0 to 100.
---@field package task tui.Task
---@field package waiters function[]
local Worker = {}
Worker.__index = Worker

---Posted to a worker's node at each change of its `state`, with `worker` and `state`.
Worker.StateChanged = message.new_class("Worker.StateChanged", false)

---The workers that have not finished, oldest first: `self.workers`.
---@class tui.Workers
---@field [integer] tui.Worker
local Workers = {}
Workers.__index = Workers

local active = setmetatable({}, Workers)

---@param self tui.Worker
---@param state tui.WorkerState
local function set_state(self, state)
  self.state, self.is_running = state, state == "running"
  self.is_finished = state ~= "pending" and state ~= "running"
  self.node:post_message(Worker.StateChanged { worker = self, state = state })
end

---@param self tui.Worker
---@param state tui.WorkerState
local function finish(self, state)
  for index, worker in ipairs(active) do
    if worker == self then
      table.remove(active, index)
      break
    end
  end
  instance.on_removal(self.node, self, nil)
  set_state(self, state)
  for _, wake in ipairs(self.waiters) do
    native.after(0, wake)
  end
end

---Starts a worker that was made with `start = false`. It runs once the running handler has ended.
function Worker:start()
  if self.state ~= "pending" then
    return
  end
  set_state(self, "running")
  self.node:call_later(function()
    if self.state == "running" then
      self.task:step(self)
    end
  end)
end

---Ends it where it waits, with its child process or request.
function Worker:cancel()
  if not self.is_finished and not self.is_cancelled then
    self.is_cancelled = true
    self.task:cancel()
  end
end

---@param self tui.Worker
local function wait_until_finished(self)
  if task.current == self.task then
    errors.raise("wait: a worker cannot wait for itself")
  elseif not self.is_finished then
    task.suspend(function(wake)
      table.insert(self.waiters, wake)
    end)
  end
end

---Waits until it has finished, and gives its result. Raises if it failed or was cancelled.
---@return any
function Worker:wait()
  wait_until_finished(self)
  if self.state == "error" then
    error(self.error, 0)
  elseif self.state == "cancelled" then
    errors.raise("wait: the worker `%s` was cancelled", self.name)
  end
  return self.result
end

---Adds to the steps that it has done, and sets how many there are.
---@param steps { completed_steps: number?, total_steps: number? }
function Worker:update(steps)
  steps = errors.options(steps, { "completed_steps", "total_steps" }, "update")
  self.total_steps = steps.total_steps or self.total_steps
  self:advance(steps.completed_steps or 0)
end

---Adds to the steps that it has done: one by default.
---@param steps number?
function Worker:advance(steps)
  errors.expect(steps or 1, "number", "advance: `steps`")
  self.completed_steps = self.completed_steps + (steps or 1)
  local total = self.total_steps or 0
  self.progress = total > 0 and math.min(100, 100 * self.completed_steps / total) or 0
end

---@param matches fun(worker: tui.Worker): boolean
---@return tui.Worker[]
local function cancel_where(matches)
  local cancelled = {}
  for _, worker in ipairs(active) do
    cancelled[#cancelled + 1] = matches(worker) and worker or nil
  end
  for _, worker in ipairs(cancelled) do
    worker:cancel()
  end
  return cancelled
end

---Starts every worker that was made with `start = false`.
function Workers:start_all()
  for _, worker in ipairs(self) do
    worker:start()
  end
end

---Cancels every worker of the app.
---@return tui.Worker[]
function Workers:cancel_all()
  return cancel_where(function()
    return true
  end)
end

---Cancels the workers of one node.
---@param node table
---@return tui.Worker[]
function Workers:cancel_node(node)
  return cancel_where(function(worker)
    return worker.node == node
  end)
end

---Cancels the workers of one node and group.
---@param node table
---@param group string
---@return tui.Worker[]
function Workers:cancel_group(node, group)
  return cancel_where(function(worker)
    return worker.node == node and worker.group == group
  end)
end

---Waits until these workers, or all that are running now, have finished.
---@param workers tui.Worker[]?
function Workers:wait_for_complete(workers)
  for _, worker in ipairs(workers or table.move(self, 1, #self, 1, {})) do
    wait_until_finished(worker)
  end
end

local OPTIONS = {
  args = "table",
  description = "string",
  exclusive = "boolean",
  exit_on_error = "boolean",
  group = "string",
  name = "string",
  start = "boolean",
  thread = "boolean",
}

---Runs `work` beside the handlers, where it may wait for as long as it likes.
---@param node table
---@param work fun(worker: tui.Worker, ...: any): any
---@param options tui.WorkerOptions?
---@return tui.Worker
local function run_worker(node, work, options)
  errors.expect(work, "function", "run_worker: `work`")
  options = errors.typed_options(options, OPTIONS, "run_worker")
  local args = (options.args or {}) --[[@as tui.Packed]]
  local body = options.thread and require("tui.thread").prepare(work, args)
    or function(worker)
      return work(worker, table.unpack(args, 1, args.n))
    end
  local group = options.group or "default"
  if options.exclusive then
    active:cancel_group(node, group)
  end
  local self = setmetatable({
    node = node,
    name = options.name or "",
    group = group,
    description = options.description or "",
    is_cancelled = false,
    completed_steps = 0,
    progress = 0,
    task = task.new(node, body),
    waiters = {},
  }, Worker)
  function self.task.on_end(ok, outcome)
    if ok then
      self.result = outcome
    elseif ok == false then
      self.error = outcome.message
    end
    self.is_cancelled = self.is_cancelled or ok == nil
    finish(self, ok and "success" or ok == false and "error" or "cancelled")
    if ok == false and options.exit_on_error ~= false then
      native.fail(outcome)
    end
  end
  table.insert(active, self)
  instance.on_removal(node, self, Worker.cancel)
  set_state(self, "pending")
  if ui.is_removed(node) then
    self:cancel()
  elseif options.start ~= false then
    self:start()
  end
  return self
end

return { Worker = Worker, active = active, run_worker = run_worker }
