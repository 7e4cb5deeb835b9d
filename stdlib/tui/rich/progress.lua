-- `rich.Progress`: a live table with a row for each task.

local Task = require("tui.rich.progress.task")
local class = require("tui.rich.class")
local errors = require("tui.errors")
local rich = require("tui.rich")
local scope = require("tui.rich.scope")

---@alias tui.rich.ColumnLike tui.rich.ProgressColumn|string|fun(task: tui.rich.Task): any

---@class tui.rich.ProgressOptions
---@field [integer] tui.rich.ColumnLike The columns; `Progress.get_default_columns()` if there are none.
---@field console tui.rich.Console?
---@field auto_refresh boolean?
---@field refresh_per_second number? 10 unless given.
---@field speed_estimate_period number? The seconds over which speeds are judged; 30 unless given.
---@field transient boolean?
---@field redirect_stdout boolean?
---@field redirect_stderr boolean?
---@field get_time (fun(): number)? `tui.now` unless given.
---@field disable boolean? Whether it shows nothing at all.
---@field expand boolean? Whether it fills the width.

---@class tui.rich.TaskChanges
---@field [1] string? For `add_task`: the description.
---@field description string?
---@field total number|false? `false` while it is unknown.
---@field completed number?
---@field advance number? Steps to add.
---@field visible boolean?
---@field start boolean? For `add_task` and `reset`: whether its clock starts now.
---@field refresh boolean? Whether it is drawn at once.
---@field [string] any Any other goes to the task's `fields`.

---Bars for several tasks. It is also a renderable, for a Live of your own.
---@class tui.rich.Progress
---@field columns tui.rich.ColumnLike[]
---@field console tui.rich.Console
---@field live tui.rich.Live
---@field tasks tui.rich.Task[] In the order in which they were added.
---@field task_ids integer[]
---@field finished boolean Whether every task is.
---@field disable boolean
---@field expand boolean
---@field speed_estimate_period number
---@field get_time fun(): number
---@field extend fun(self: tui.rich.Progress, name: string, members: table?): any
---@field package getters table<string, fun(progress: tui.rich.Progress): any>
---@field private by_id table<integer, tui.rich.Task>
---@field private last_id integer
---@overload fun(...: tui.rich.ColumnLike|tui.rich.ProgressOptions): tui.rich.Progress
local Progress = class.new("Progress")

local read = class.reader("Progress", { "..." }, {
  console = "Console",
  auto_refresh = "boolean",
  refresh_per_second = "number",
  speed_estimate_period = "number",
  transient = "boolean",
  redirect_stdout = "boolean",
  redirect_stderr = "boolean",
  get_time = "function",
  disable = "boolean",
  expand = "boolean",
})

local CHANGES = {
  description = "string|number",
  total = "number|boolean",
  completed = "number",
  advance = "number",
  visible = "boolean",
  start = "boolean",
  refresh = "boolean",
}

---A description, a bar, a percentage and the time remaining.
---@return tui.rich.ProgressColumn ...
function Progress.get_default_columns()
  return rich.TextColumn("[progress.description]{task.description}"),
    rich.BarColumn(),
    rich.TaskProgressColumn(),
    rich.TimeRemainingColumn()
end

---@param column any
---@return tui.rich.ProgressColumn
local function as_column(column)
  if type(column) == "string" then
    return rich.TextColumn(column)
  elseif type(column) == "function" then
    local made = rich.ProgressColumn()
    function made.render(_, task)
      return column(task)
    end
    return made
  elseif type(column) ~= "table" or not column.render or rawget(column, "getters") then
    local advice = "a template, a function or a column such as `rich.BarColumn()`"
    errors.raise("Progress: each column must be %s; got %s", advice, tostring(column))
  end
  return column
end

---@private
---@param ... any
function Progress:init(...)
  local given = read(...)
  self.columns = #given > 0 and { table.unpack(given) } or { self.get_default_columns() }
  for _, column in ipairs(self.columns) do
    as_column(column)
  end
  self.tasks, self.by_id, self.last_id = {}, {}, 0
  self.disable, self.expand = given.disable or false, given.expand or false
  self.speed_estimate_period = given.speed_estimate_period or 30
  self.get_time = given.get_time or require("tui.native").now
  self.live = rich.Live {
    self,
    console = given.console,
    auto_refresh = given.auto_refresh,
    refresh_per_second = given.refresh_per_second or 10,
    transient = given.transient,
    redirect_stdout = given.redirect_stdout,
    redirect_stderr = given.redirect_stderr,
  }
  self.console = self.live.console
end

function Progress.getters.task_ids(progress)
  local ids = {}
  for index, task in ipairs(progress.tasks) do
    ids[index] = task.id
  end
  return ids
end

function Progress.getters.finished(progress)
  for _, task in ipairs(progress.tasks) do
    if not task.finished then
      return false
    end
  end
  return true
end

---Shows it.
---@return tui.rich.Progress self
function Progress:start()
  if not self.disable then
    self.live:start()
  end
  return self
end

---Leaves it as it stands. If it is transient it leaves nothing, or in a pipe an empty line.
function Progress:stop()
  local leaves_gap = self.live.is_started
    and self.live.transient
    and not self.console.is_interactive
  self.live:stop()
  if leaves_gap then
    self.console:line()
  end
end

---Starts it, runs `body`, and stops it whatever happens.
---@param body fun(progress: tui.rich.Progress): any
---@return any ... What `body` gives.
function Progress:run(body)
  return scope.showing(self, body)
end

---Draws it now.
function Progress:refresh()
  self.live:refresh()
end

---The task that `add_task` gave this number for.
---@param id integer
---@return tui.rich.Task
function Progress:get_task(id)
  return self.by_id[id]
    or errors.raise("Progress: there is no task %s; give what `add_task` returned", tostring(id))
end

---@param task tui.rich.Task
---@param changes tui.rich.TaskChanges
---@param what string
local function describe(task, changes, what)
  errors.expect(changes, "table", what .. ": the options")
  class.check(changes, CHANGES, what)
  if changes.total ~= nil and (changes.total or nil) ~= task.total then
    task.total = tonumber(changes.total)
    task:forget()
  end
  task.description = changes.description or task.description
  if changes.visible ~= nil then
    task.visible = changes.visible
  end
  for name, value in pairs(changes) do
    if type(name) == "string" and not CHANGES[name] then
      task.fields[name] = value
    end
  end
end

---@param self tui.rich.Progress
---@param task tui.rich.Task
---@param options tui.rich.TaskChanges
---@param what string
local function begin(self, task, options, what)
  describe(task, options, what)
  task:forget()
  task.completed, task.stop_time = options.completed or 0, nil
  task.start_time = options.start ~= false and self.get_time() or nil
end

---@param self tui.rich.Progress
local function show_new_rows(self)
  if self.live.auto_refresh then
    self.live:touch()
  else
    self:refresh()
  end
end

---Adds a row, of 100 steps unless `total` says otherwise, and gives its number.
---@param description string|tui.rich.TaskChanges
---@param options tui.rich.TaskChanges?
---@return integer
function Progress:add_task(description, options)
  if type(description) == "table" then
    description, options = description[1] or "", description
  end
  local task = Task(self.last_id + 1, self.get_time)
  describe(task, { description = description }, "Progress:add_task")
  begin(self, task, options or {}, "Progress:add_task")
  self.last_id, self.by_id[task.id] = task.id, task
  table.insert(self.tasks, task)
  show_new_rows(self)
  return task.id
end

---Changes a task.
---@param id integer
---@param changes tui.rich.TaskChanges?
function Progress:update(id, changes)
  local task = self:get_task(id)
  changes = changes or {}
  describe(task, changes, "Progress:update")
  local completed = changes.completed or task.completed + (changes.advance or 0)
  task:reach(completed, self.speed_estimate_period)
  if changes.refresh then
    self:refresh()
  else
    self.live:touch()
  end
end

---Adds to a task's steps.
---@param id integer
---@param steps number? 1 unless given.
function Progress:advance(id, steps)
  local task = self:get_task(id)
  steps = type(steps) == "table" and steps.advance or steps or 1
  errors.expect(steps, "number", "Progress:advance: the steps")
  task:reach(task.completed + steps, self.speed_estimate_period)
  self.live:touch()
end

---Takes a task back to its start.
---@param id integer
---@param options tui.rich.TaskChanges?
function Progress:reset(id, options)
  begin(self, self:get_task(id), options or {}, "Progress:reset")
  show_new_rows(self)
end

---Starts the clock of a task that was added with `start = false`.
---@param id integer
function Progress:start_task(id)
  local task = self:get_task(id)
  task.start_time = task.start_time or self.get_time()
  self.live:touch()
end

---Stops a task's clock.
---@param id integer
function Progress:stop_task(id)
  self:start_task(id)
  self:get_task(id).stop_time = self.get_time()
  self.live:touch()
end

---Takes a task's row away.
---@param id integer
function Progress:remove_task(id)
  local removed = self:get_task(id)
  for index, task in ipairs(self.tasks) do
    if task == removed then
      table.remove(self.tasks, index)
    end
  end
  self.by_id[id] = nil
  self.live:touch()
end

---A table with a row for each of `tasks` that is visible.
---@param tasks tui.rich.Task[]
---@return tui.rich.Table
function Progress:make_tasks_table(tasks)
  local columns, layout = {}, { padding = { 0, 1 }, expand = self.expand }
  for index, column in ipairs(self.columns) do
    columns[index] = as_column(column)
    layout[index] = columns[index]:get_table_column()
  end
  local grid = rich.Table.grid(layout)
  for _, task in ipairs(tasks) do
    if task.visible then
      local row = {}
      for index, column in ipairs(columns) do
        row[index] = column:render(task) or ""
      end
      grid:add_row(row)
    end
  end
  return grid
end

---What it shows, as a list. Override it to put the table in a panel, say.
---@return any[]
function Progress:get_renderables()
  return { self:make_tasks_table(self.tasks) }
end

---What it shows.
---@return any
function Progress:get_renderable()
  return rich.Group(table.unpack(self:get_renderables()))
end

---Stands in for `ipairs(list)`, or for an iterator, and counts each turn of the loop as a step.
---@param ... any A list or an iterator, and then `tui.rich.TrackOptions`.
---@return function, nil, nil, any
function Progress:track(...)
  return require("tui.rich.progress.track").steps(self, ...)
end

---A file to read in place of `file`, whose bytes count as the steps of a task.
---@param file file
---@param options tui.rich.TrackOptions? The total is the file's size unless it is given.
---@return tui.rich.TrackedFile
function Progress:wrap_file(file, options)
  return require("tui.rich.progress.track").file(self, file, options)
end

---@private
---@return any
function Progress:__rich()
  return self:get_renderable()
end

---@private
function Progress:__close()
  self:stop()
end

return Progress
