-- Tasks: functions that can wait while everything else goes on.

local errors = require("tui.errors")
local native = require("tui.native")

local create, resume, yield = coroutine.create, coroutine.resume, coroutine.yield

---Marks a yield as a wait, which passes through the author's own coroutines.
local WAIT = {}

---How many tasks may run inside each other. Lua's C stack has room for few more.
local MOST_NESTED = 40
---As many as a script, its app and a handler take.
local USUAL_NESTING = 4
local nested = 0
---Set from passing the limit until those tasks have ended, so that none of them starts over.
local is_unwinding = false

---@class tui.Task
---@field thread thread
---@field owner table? The widget that it ends with.
---@field cancelled boolean?
---@field is_waiting boolean?
---@field nested_watchers integer? How deep watchers have set off other watchers.
---@field abandon function? Undoes what it is waiting for.
---@field switches table<fun(is_on: boolean), true>? Turned off while it waits.
---@field jobs table<tui.Job, true>? Cancelled with it.
---@field on_end fun(ok: boolean?, ...: any)? Gets true and the results, false and a report, or nil if cancelled.
local Task = {}
Task.__index = Task

local task = {}

---The task that is running now.
---@type tui.Task?
task.current = nil

---The waiting tasks of each owner.
---@type table<table, table<tui.Task, true>>
local waiting = setmetatable({}, { __mode = "k" })

---@param self tui.Task
---@param ok boolean?
---@param ... any
local function finish(self, ok, ...)
  local fellows = self.owner and waiting[self.owner]
  if fellows then
    fellows[self] = nil
  end
  if ok ~= true then
    coroutine.close(self.thread)
    for job in pairs(self.jobs or {}) do
      job:cancel()
    end
  end
  if self.on_end then
    self.on_end(ok, ...)
  elseif ok == false then
    native.fail(...)
  end
end

---@param self tui.Task
---@param outer tui.Task?
---@param ok boolean
---@param ... any
---@return any ... What it returned, if it ended.
local function stopped(self, outer, ok, ...)
  task.current, nested = outer, nested - 1
  is_unwinding = is_unwinding and nested > USUAL_NESTING
  if not ok then
    finish(self, false, errors.report(..., self.thread))
  elseif coroutine.status(self.thread) == "dead" then
    finish(self, true, ...)
    return ...
  elseif ... ~= WAIT then
    finish(self, false, errors.report("attempt to yield from outside a coroutine", self.thread))
  elseif self.cancelled then
    self:cancel()
  elseif self.owner then
    waiting[self.owner] = waiting[self.owner] or {}
    waiting[self.owner][self] = true
  end
end

---Runs it until it waits or ends.
---@param ... any
---@return any ... What it returned, if it ended.
function Task:step(...)
  local outer = task.current
  if is_unwinding then
    return self:cancel()
  elseif nested == MOST_NESTED then
    local cause =
      "handlers set each other off more than %d deep; make one stop, or use `call_later`"
    is_unwinding = true
    return finish(self, false, errors.report(cause:format(MOST_NESTED), outer and outer.thread))
  end
  task.current, nested = self, nested + 1
  return stopped(self, outer, resume(self.thread, ...))
end

---Ends it where it waits; a running task ends at its next wait. Its `<close>` variables are closed.
function Task:cancel()
  self.cancelled = true
  if coroutine.status(self.thread) == "suspended" then
    if self.abandon then
      self.abandon()
    end
    finish(self, nil)
  end
end

---A task that has not started.
---@param owner table?
---@param body function
---@return tui.Task
function task.new(owner, body)
  return setmetatable({ thread = create(body), owner = owner }, Task)
end

---Runs `body` until it waits or ends. An error in it is reported, not raised.
---@param owner table? The widget that it ends with.
---@param body function
---@param ... any
---@return any ... What it returned, if it did not wait.
function task.spawn(owner, body, ...)
  return task.new(owner, body):step(...)
end

---Cancels the waiting tasks of `owner`.
---@param owner table
function task.cancel_owned(owner)
  local owned = waiting[owner]
  waiting[owner] = nil
  for each in pairs(owned or {}) do
    each:cancel()
  end
end

---Turns `switch` on until the result is closed, but off while the running task waits.
---@param switch fun(is_on: boolean)
---@return table
function task.while_running(switch)
  local self, switches = task.current, {}
  if self then
    self.switches = self.switches or switches
    switches = self.switches
  end
  switches[switch] = true
  switch(true)
  return setmetatable({}, {
    __close = function()
      switches[switch] = nil
      if not (self and self.is_waiting) then
        switch(false)
      end
    end,
  })
end

---@param self tui.Task
---@param is_waiting boolean
local function set_waiting(self, is_waiting)
  self.is_waiting = is_waiting
  if self.switches then
    for switch in pairs(self.switches) do
      switch(not is_waiting)
    end
  end
end

---Waits until the `wake` given to `start` is called, and returns what that was given.
---`start` may return a function that undoes it, for when the task is cancelled first.
---Outside a task, as in a console script, it runs the event loop meanwhile.
---@param start fun(wake: fun(...: any)): function?
---@return any ...
function task.suspend(start)
  local self = coroutine.isyieldable() and task.current or nil ---@type tui.Task?
  if not self and not native.can_block() then
    errors.raise("this function cannot wait; do the waiting in a handler, an action or a worker")
  end
  local results, asleep
  local abandon = start(function(...)
    if results then
      return
    end
    results = table.pack(...)
    if asleep and self and not self.cancelled then
      self.abandon = nil
      self:step()
    end
  end)
  if self and not results then
    self.abandon, asleep = abandon, true
    set_waiting(self, true)
    yield(WAIT)
    set_waiting(self, false)
  end
  while not results do
    native.block(function()
      return results
    end)
  end
  return table.unpack(results, 1, results.n)
end

---Waits for `seconds`.
---@param seconds number
function task.sleep(seconds)
  errors.expect(seconds, "number", "sleep: `seconds`")
  task.suspend(function(wake)
    local alarm = native.after(seconds, wake)
    return function()
      native.cancel(alarm)
    end
  end)
end

---Waits for the next thing that a job on another thread sends; nothing once it has ended.
---Cancelling the task cancels the job.
---@param job tui.Job
---@return any ...
function task.await(job)
  return task.suspend(function(wake)
    job:on_next(wake)
    return function()
      job:cancel()
    end
  end)
end

---As `task.await`, but where nothing can wait, as in `compose`, it holds up the program instead.
---@param job tui.Job
---@return any ...
function task.await_anywhere(job)
  if coroutine.isyieldable() and task.current or native.can_block() then
    return task.await(job)
  end
  return job:block()
end

---Has `job` cancelled if the running task is cancelled or fails, whatever it is waiting for then.
---@param job tui.Job
function task.adopt(job)
  local self = task.current
  if self then
    self.jobs = self.jobs or setmetatable({}, { __mode = "k" })
    self.jobs[job] = true
  end
end

---@param thread thread
---@param ok boolean
---@param ... any
---@return boolean, any ...
local function relay(thread, ok, ...)
  if ok and ... == WAIT then
    return relay(thread, resume(thread, yield(WAIT)))
  end
  return ok, ...
end

---@param ok boolean
---@param ... any
---@return any ...
local function unwrap(ok, ...)
  if not ok then
    error(..., 0)
  end
  return ...
end

-- A wait inside the author's own coroutine must suspend the task around it.
rawset(coroutine, "resume", function(thread, ...)
  if coroutine.isyieldable() then
    return relay(thread, resume(thread, ...))
  end
  local outer = task.current
  task.current = nil
  local results = table.pack(resume(thread, ...))
  task.current = outer
  return table.unpack(results, 1, results.n)
end)

rawset(coroutine, "wrap", function(body)
  local thread = create(body)
  return function(...)
    return unwrap(coroutine.resume(thread, ...))
  end
end)

return task
