-- What a node does later: timers, queued calls and workers.

local errors = require("tui.errors")
local instance = require("tui.ui.instance")
local native = require("tui.native")
local property = require("tui.ui.property")
local task = require("tui.task")
local ui = require("tui.native.ui")

---The shortest interval. With none, a virtual second would never end.
local SHORTEST_INTERVAL = 0.001

---@class tui.Timer
---@field name string?
---@field package owner table
---@field package interval number
---@field package callback function?
---@field package last number The count of its last tick.
---@field package count integer
---@field package started number?
---@field package alarm integer?
---@field package is_paused boolean?
---@field package is_overdue boolean? A tick came due while it was paused.
local Timer = {}
Timer.__index = Timer

---@type fun(self: tui.Timer)
local tick

---@param self tui.Timer
---@param delay number
local function set_alarm(self, delay)
  self.alarm = native.after(delay, function()
    self.alarm = nil
    tick(self)
  end)
end

---Sets the alarm for the next tick. Those that were missed are skipped, so it never drifts.
---@param self tui.Timer
local function schedule(self)
  local now = native.now()
  self.started = self.started or now
  local beats = self.interval > 0 and (now - self.started + 1e-6) // self.interval or 0
  set_alarm(self, self.started + (beats + 1) * self.interval - now)
end

function tick(self)
  self.is_overdue = self.is_paused
  if self.is_paused then
    return
  end
  self.count = self.count + 1
  task.spawn(self.owner, function()
    -- Also after an error, since a reload may mend the callback.
    local _ <close> = self
    if self.callback then
      self.callback()
    else
      local event =
        require("tui.events").Timer { timer = self, time = native.now(), count = self.count }
      self.owner:post_message(event)
    end
  end)
end

---Ends a tick, and sets the alarm for the next.
---@param self tui.Timer
function Timer.__close(self)
  if self.count >= self.last then
    self:stop()
  elseif not self.alarm then
    schedule(self)
  end
end

---@param self tui.Timer
local function clear_alarm(self)
  if self.alarm then
    native.cancel(self.alarm)
  end
  self.alarm, self.is_overdue = nil, nil
end

---Stops it for good.
function Timer:stop()
  clear_alarm(self)
  self.last = 0
  instance.on_removal(self.owner, self, nil)
end

---Holds its ticks back.
function Timer:pause()
  self.is_paused = true
end

---Lets it tick again, at once if a tick came due meanwhile.
function Timer:resume()
  self.is_paused = false
  if self.is_overdue then
    self.is_overdue = false
    set_alarm(self, 0)
  elseif not self.started and self.last > 0 then
    schedule(self)
  end
end

---Starts it again from now.
function Timer:reset()
  clear_alarm(self)
  self.started, self.count = nil, 0
  self:resume()
end

---A timer's options, with its callback among them, whichever way that was given.
---@param callback any
---@param options any
---@param known string[]
---@param what string
---@return any
local function with_callback(callback, options, known, what)
  if type(callback) == "table" and options == nil then
    callback, options = nil, callback
  end
  options = errors.options(options, known, what)
  callback = callback or options.callback
  errors.expect(callback or error, "function", what .. ": `callback`")
  return setmetatable({ callback = callback }, { __index = options })
end

---@param owner table
---@param interval number
---@param options { callback: function?, name: string?, pause: boolean? }
---@param last number
---@return tui.Timer
local function start(owner, interval, options, last)
  local timer = setmetatable({
    owner = owner,
    interval = interval,
    callback = options.callback,
    name = options.name,
    count = 0,
    last = last,
    is_paused = options.pause,
  }, Timer)
  if not ui.is_removed(owner) then
    instance.on_removal(owner, timer, Timer.stop)
    if not options.pause then
      schedule(timer)
    end
  end
  return timer
end

---@param what string
---@param when string
---@return fun(self: table, callback: function, ...: any): boolean
local function caller(what, when)
  return function(self, callback, ...)
    errors.expect(callback, "function", what .. ": `callback`")
    local arguments = table.pack(...)
    ui.call_later(self, when, function()
      callback(table.unpack(arguments, 1, arguments.n))
    end)
    return not ui.is_removed(self)
  end
end

---@param Node tui.Class
return function(Node)
  ---Calls `callback` once after `delay` seconds; without one, posts a Timer event.
  ---@param delay number
  ---@param callback function?
  ---@param options { name: string?, pause: boolean? }?
  ---@return tui.Timer
  function Node:set_timer(delay, callback, options)
    errors.expect(delay, "number", "set_timer: `delay`")
    options = with_callback(callback, options, { "callback", "name", "pause" }, "set_timer")
    return start(self, math.min(math.max(delay, 0), 1e9), options, 1)
  end

  ---Calls `callback` every `interval` seconds. `["repeat"]` is how often to repeat the first call.
  ---@param interval number
  ---@param callback function?
  ---@param options { name: string?, pause: boolean?, repeat: integer? }?
  ---@return tui.Timer
  function Node:set_interval(interval, callback, options)
    errors.expect(interval, "number", "set_interval: `interval`")
    local known = { "callback", "name", "pause", "repeat" }
    options = with_callback(callback, options, known, "set_interval")
    local repeats = options["repeat"] or 0
    errors.expect(repeats, "number", "set_interval: `repeat`")
    interval = math.min(math.max(interval, SHORTEST_INTERVAL), 1e9)
    return start(self, interval, options, repeats > 0 and repeats + 1 or math.huge)
  end

  ---Calls `callback` after the messages that are queued now.
  ---@type fun(self: table, callback: function, ...: any): boolean
  Node.call_later = caller("call_later", "later")

  ---Calls `callback` as soon as the running handler has ended.
  ---@type fun(self: table, callback: function, ...: any): boolean
  Node.call_next = caller("call_next", "next")

  ---Calls `callback` once the screen has been laid out and drawn.
  ---@type fun(self: table, callback: function, ...: any): boolean
  Node.call_after_refresh = caller("call_after_refresh", "after_refresh")

  ---Runs `work` beside the handlers, where it may wait for as long as it likes.
  ---@param work fun(worker: tui.Worker): any
  ---@param options tui.WorkerOptions?
  ---@return tui.Worker
  function Node:run_worker(work, options)
    return require("tui.ui.worker").run_worker(self, work, options)
  end

  ---Runs `callback` on the app's thread, and gives its results: for a thread worker.
  ---@param callback function
  ---@param ... any
  ---@return any ...
  function Node.call_from_thread(_, callback, ...)
    return callback(...)
  end

  ---The app's unfinished workers.
  ---@type tui.Workers
  Node.workers = property.native("workers", function()
    return require("tui.ui.worker").active
  end) --[[@as tui.Workers]]

  ---Waits until the screen has been laid out and drawn.
  ---@return boolean is_drawn False if it was removed first.
  function Node:wait_for_refresh()
    if not self.is_attached then
      errors.raise("wait_for_refresh: %s is not mounted, so it will never be drawn", self)
    end
    return task.suspend(function(wake)
      local function forget()
        instance.on_removal(self, wake, nil)
      end
      -- Removal drops its queued calls. The waiter goes on afterwards, unless it was removed too.
      instance.on_removal(self, wake, function()
        native.after(0, function()
          wake(false)
        end)
      end)
      self:call_after_refresh(function()
        forget()
        wake(true)
      end)
      return forget
    end)
  end
end
