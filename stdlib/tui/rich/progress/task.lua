-- One row of a progress display: its steps, its times and its speed.

local class = require("tui.rich.class")

---The speed is judged from at most this many of the latest changes.
local MOST_SAMPLES = 1000

---One piece of work in a `Progress`. Change it through that.
---@class tui.rich.Task
---@field id integer
---@field description string
---@field total number? Nil while it is unknown.
---@field completed number
---@field visible boolean
---@field fields table<string, any> Whatever else it was given.
---@field start_time number?
---@field stop_time number?
---@field finished_time number? The seconds that it took.
---@field finished_speed number?
---@field get_time fun(): number
---@field started boolean
---@field finished boolean
---@field remaining number? Steps.
---@field elapsed number? Seconds.
---@field percentage number
---@field speed number? Steps a second, lately.
---@field time_remaining number? Seconds.
---@field package getters table<string, fun(task: tui.rich.Task): any>
---@field package samples { first: integer, last: integer, times: number[], sums: number[] }
---@overload fun(id: integer, get_time: fun(): number): tui.rich.Task
local Task = class.new("Task")

---@private
---@param id integer
---@param get_time fun(): number
function Task:init(id, get_time)
  self.id, self.get_time = id, get_time
  self.description, self.total, self.completed = "", 100.0, 0
  self.visible, self.fields = true, {}
  self:forget()
end

---Forgets its speed, and that it had finished.
function Task:forget()
  self.samples = { first = 1, last = 0, times = {}, sums = {} }
  self.finished_time, self.finished_speed = nil, nil
end

---Moves it to `completed` steps.
---@param completed number
---@param memory number The seconds over which its speed is judged.
function Task:reach(completed, memory)
  local samples, now = self.samples, self.get_time()
  local first, last, times, sums = samples.first, samples.last, samples.times, samples.sums
  while first <= last and (times[first] < now - memory or last - first >= MOST_SAMPLES) do
    times[first], sums[first], first = nil, nil, first + 1
  end
  if completed > self.completed then
    last = last + 1
    times[last], sums[last] = now, (sums[last - 1] or 0) + completed - self.completed
  end
  samples.first, samples.last, self.completed = first, last, completed
  if self.total and completed >= self.total and not self.finished_time then
    self.finished_time, self.finished_speed = self.elapsed, self.speed
  end
end

local getters = Task.getters

function getters.started(task)
  return task.start_time ~= nil
end

function getters.finished(task)
  return task.finished_time ~= nil
end

function getters.remaining(task)
  return task.total and task.total - task.completed
end

function getters.elapsed(task)
  return task.start_time and (task.stop_time or task.get_time()) - task.start_time
end

function getters.percentage(task)
  local share = task.total and task.total ~= 0 and task.completed / task.total or 0
  return math.min(100.0, math.max(0.0, share * 100.0))
end

function getters.speed(task)
  local samples = task.samples
  local first, last = samples.first, samples.last
  local seconds = first < last and samples.times[last] - samples.times[first] or 0
  if task.started and seconds > 0 then
    return (samples.sums[last] - samples.sums[first]) / seconds
  end
end

function getters.time_remaining(task)
  if task.finished then
    return 0.0
  end
  local speed = task.speed
  return speed and task.total and math.ceil(task.remaining / speed)
end

return Task
