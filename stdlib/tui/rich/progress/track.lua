-- Loops and files whose turns and bytes are the steps of a task.

local class = require("tui.rich.class")
local errors = require("tui.errors")
local rich = require("tui.rich")

local track = {}

---@class tui.rich.TrackOptions
---@field description string?
---@field total number? The list's length unless given.
---@field completed number? The steps that were done before.
---@field task_id integer? A task to use, in place of a new one.

local TASK_OPTIONS = {
  description = "string",
  total = "number",
  completed = "number",
  task_id = "number",
  update_period = "number",
}
local DISPLAY_OPTIONS = class.merged(TASK_OPTIONS, {
  auto_refresh = "boolean",
  console = "Console",
  disable = "boolean",
  get_time = "function",
  refresh_per_second = "number",
  transient = "boolean",
  show_speed = "boolean",
  style = "any",
  complete_style = "any",
  finished_style = "any",
  pulse_style = "any",
})

---Reads `list, options`, `iterator, options`, or all that `pairs` or `io.lines` gives.
---@param types table<string, string>
---@param source any
---@param ... any
---@return table loop The values of a generic `for`, and the `length` if it is known.
---@return table options
local function read_loop(types, source, ...)
  local is_whole_loop = type(source) == "function" and select("#", ...) > 1
  local options = class.options(not is_whole_loop and ... or {}, types, "track")
  if type(source) == "table" then
    return { length = #source, ipairs(source) }, options
  elseif type(source) ~= "function" then
    errors.raise("track: give it a list or an iterator; got %s", tostring(source))
  end
  return is_whole_loop and { source, ... } or { source }, options
end

---@param progress tui.rich.Progress
---@param options table
---@param total number?
---@param description string
---@return integer
local function task_for(progress, options, total, description)
  local id = options.task_id
    or progress:add_task(options.description or description, { total = false })
  progress:update(id, { total = options.total or total, completed = options.completed or 0 })
  return id
end

---@param progress tui.rich.Progress
---@param loop table
---@param options table
---@return function
local function stepper(progress, loop, options)
  local id = task_for(progress, options, loop.length, "Working...")
  local next_values, state, control, has_begun = loop[1], loop[2], loop[3], false
  local function passed(first, ...)
    control, has_begun = first, first ~= nil
    if first == nil then
      local task = progress:get_task(id)
      progress:update(id, { total = task.total or task.completed })
    end
    return first, ...
  end
  return function()
    if has_begun then
      progress:advance(id)
    end
    if not progress.live.auto_refresh then
      progress:refresh()
    end
    return passed(next_values(state, control))
  end
end

---What `progress:track` does.
---@param progress tui.rich.Progress
---@param ... any
---@return function, nil, nil, any
function track.steps(progress, ...)
  local loop, options = read_loop(TASK_OPTIONS, ...)
  return stepper(progress, loop, options), nil, nil, loop[4]
end

---Stands in for `ipairs(list)`, or for an iterator, with a progress bar that ends with the loop.
---@param ... any A list or an iterator, and then options: those of `Progress:track`, `Progress` and
---`BarColumn`, and `show_speed`.
---@return function, nil, nil, table
function track.track(...)
  local loop, options = read_loop(DISPLAY_OPTIONS, ...)
  local progress = rich.Progress {
    options.description ~= "" and "[progress.description]{task.description}",
    rich.BarColumn {
      style = options.style,
      complete_style = options.complete_style,
      finished_style = options.finished_style,
      pulse_style = options.pulse_style,
    },
    rich.TaskProgressColumn { show_speed = options.show_speed ~= false },
    rich.TimeRemainingColumn { elapsed_when_finished = true },
    auto_refresh = options.auto_refresh,
    console = options.console,
    disable = options.disable,
    get_time = options.get_time,
    refresh_per_second = options.refresh_per_second,
    transient = options.transient,
  }
  local step = stepper(progress, loop, options)
  local function finish()
    local _ <close> = loop[4]
    progress:stop()
  end
  progress:start()
  return step, nil, nil, setmetatable({}, { __close = finish })
end

---A file whose reading moves a task.
---@class tui.rich.TrackedFile
---@field read fun(self: tui.rich.TrackedFile, ...: any): any
---@field lines fun(self: tui.rich.TrackedFile, ...: any): function
---@field seek fun(self: tui.rich.TrackedFile, ...: any): integer?
---@field close fun(self: tui.rich.TrackedFile): boolean?

---What `progress:wrap_file` does.
---@param progress tui.rich.Progress
---@param file file
---@param options tui.rich.TrackOptions?
---@return tui.rich.TrackedFile
function track.file(progress, file, options)
  options = class.options(options or {}, TASK_OPTIONS, "Progress:wrap_file")
  local start = io.type(file) == "file" and file:seek("cur", 0) or nil
  if not start then
    errors.raise("Progress:wrap_file: give it an open file that can seek; for a pipe, use `track`")
  end
  local id = task_for(progress, options, file:seek("end", 0), "Reading...")
  file:seek("set", start or 0)
  local function moved(...)
    progress:update(id, { completed = file:seek("cur", 0) })
    return ...
  end
  local tracked = {}
  function tracked.read(_, ...)
    return moved(file:read(...))
  end
  function tracked.seek(_, ...)
    return moved(file:seek(...))
  end
  function tracked.lines(_, ...)
    local next_line = file:lines(...)
    return function()
      return moved(next_line())
    end
  end
  function tracked.close()
    return file:close()
  end
  return setmetatable(tracked, { __close = tracked.close })
end

return track
