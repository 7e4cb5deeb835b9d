-- The columns of a progress display. Each turns a task into a renderable.

local class = require("tui.rich.class")
local rich = require("tui.rich")
local template = require("tui.rich.progress.template")

local columns = {}

local DECIMAL_UNITS = { "bytes", "kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB" }
local BINARY_UNITS = { "bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB", "ZiB", "YiB" }
local POWERS = { "", "×10³", "×10⁶", "×10⁹", "×10¹²" }

---The base of all columns. Extend it and write `render`, or give `Progress` a plain function.
---@class tui.rich.ProgressColumn
---@field table_column tui.rich.Column? How its column of the table looks.
---@field render fun(self: tui.rich.ProgressColumn, task: tui.rich.Task): any
---@field extend fun(self: tui.rich.ProgressColumn, name: string, members: table?): any
---@field [string] any Its options.
---@overload fun(options: { table_column: tui.rich.Column? }?): tui.rich.ProgressColumn
local ProgressColumn = class.new("ProgressColumn")
columns.ProgressColumn = ProgressColumn

---@param name string
---@param positional string[]
---@param types table<string, string>
---@return fun(self: table, ...: any)
local function initializer(name, positional, types)
  local read = class.reader(name, positional, class.merged(types, { table_column = "Column" }))
  return function(self, ...)
    for key, value in pairs(read(...)) do
      self[key] = value
    end
  end
end

ProgressColumn.init = initializer("ProgressColumn", { "table_column" }, {})

---@return tui.rich.Column
function ProgressColumn:get_table_column()
  return self.table_column or rich.Column { no_wrap = self.no_wrap }
end

---A kind of column, whose options are `{ name, Lua types, default }` in their order.
---@param name string
---@param options [string, string, any][]
---@param render fun(self: tui.rich.ProgressColumn, task: tui.rich.Task): any
---@return fun(...: any): tui.rich.ProgressColumn
local function define(name, options, render)
  local Column, positional, types = ProgressColumn:extend(name, { render = render }), {}, {}
  for index, option in ipairs(options) do
    positional[index], types[option[1]], Column[option[1]] = option[1], option[2], option[3]
  end
  Column.init = initializer(name, positional, types)
  return Column
end

---The largest of `names`, each `base` times the last, of which `size` has a whole one.
---@param size number
---@param names string[]
---@param base number
---@return number unit, string name
local function unit_of(size, names, base)
  local index = 1
  while index < #names and size >= base ^ index do
    index = index + 1
  end
  return base ^ (index - 1), names[index] or ""
end

---@param size number
---@param unit number
---@return string
local function in_units(size, unit)
  return template.format(size // 1 / unit, unit == 1 and ",.0f" or ",.1f")
end

---@param size number
---@return string
local function file_size(size)
  local unit, name = unit_of(size, DECIMAL_UNITS, 1000)
  return size // 1 == 1 and "1 byte" or in_units(size, unit) .. " " .. name
end

---Markup that is not well formed, as a file's name may be, is shown as it is.
---@param self tui.rich.ProgressColumn
---@param source string
---@return tui.Text
local function styled_text(self, source)
  ---@type boolean, any
  local is_markup, text = false, nil
  if self.markup then
    is_markup, text = pcall(rich.Text.from_markup, source)
  end
  text = is_markup and text or rich.Text(source)
  text.style, text.justify = self.style, self.justify
  if type(self.highlighter) == "function" then
    self.highlighter(text)
  elseif self.highlighter then
    self.highlighter:highlight(text)
  end
  return text
end

local TEXT_OPTIONS = {
  { "style", "any", "none" },
  { "justify", "string", "left" },
  { "markup", "boolean", true },
  { "highlighter", "any" },
}

---Text from a template such as `"{task.description}"`, or from a function of the task.
columns.TextColumn = define(
  "TextColumn",
  { { "text_format", "string|function", "{task.description}" }, table.unpack(TEXT_OPTIONS) },
  function(self, task)
    return styled_text(self, template.fill(self.text_format, task))
  end
)
rawset(columns.TextColumn --[[@as table]], "no_wrap", true)

---The percentage; for a task without a total, its speed if `show_speed` is set.
columns.TaskProgressColumn = define("TaskProgressColumn", {
  { "text_format", "string|function", "[progress.percentage]{task.percentage:>3.0f}%" },
  { "text_format_no_percentage", "string|function", "" },
  { "show_speed", "boolean", false },
  table.unpack(TEXT_OPTIONS),
}, function(self, task)
  if task.total or not self.show_speed then
    local source = task.total and self.text_format or self.text_format_no_percentage
    return styled_text(self, template.fill(source, task))
  end
  local speed = task.finished_speed or task.speed
  local unit, power = unit_of(speed or 0, POWERS, 1000)
  return rich.Text(
    speed and ("%.1f%s it/s"):format(speed / unit, power) or "",
    "progress.percentage"
  )
end)
rawset(columns.TaskProgressColumn --[[@as table]], "no_wrap", true)

---A bar of `bar_width` cells, or with `false`, of all that there are.
columns.BarColumn = define("BarColumn", {
  { "bar_width", "number|boolean", 40 },
  { "style", "any" },
  { "complete_style", "any" },
  { "finished_style", "any" },
  { "pulse_style", "any" },
}, function(self, task)
  return rich.ProgressBar {
    total = task.total and math.max(task.total, 0) or false,
    completed = task.completed,
    width = self.bar_width and math.max(self.bar_width, 1),
    pulse = not task.started,
    style = self.style,
    complete_style = self.complete_style,
    finished_style = self.finished_style,
    pulse_style = self.pulse_style,
  }
end)

---A spinner, and `finished_text` once the task is done.
columns.SpinnerColumn = define("SpinnerColumn", {
  { "spinner_name", "string", "dots" },
  { "style", "any", "progress.spinner" },
  { "speed", "number", 1 },
  { "finished_text", "any", " " },
}, function(self, task)
  if not self.spinner or self.spinner.name ~= self.spinner_name then
    self.spinner = rich.Spinner { self.spinner_name, style = self.style, speed = self.speed }
  end
  return task.finished and self.finished_text or self.spinner
end)

---The same renderable for every task.
columns.RenderableColumn = define(
  "RenderableColumn",
  { { "renderable", "any", "" } },
  function(self)
    return self.renderable
  end
)

---The time since the task started.
columns.TimeElapsedColumn = define("TimeElapsedColumn", {}, function(_, task)
  local seconds, running = task.finished_time or task.elapsed, not (task.finished or task.stop_time)
  return seconds and rich.Stopwatch { seconds, running = running, style = "progress.elapsed" }
    or rich.Text("-:--:--", "progress.elapsed")
end)

---The time that the task will yet take, at its present speed.
columns.TimeRemainingColumn = define("TimeRemainingColumn", {
  { "compact", "boolean", false },
  { "elapsed_when_finished", "boolean", false },
}, function(self, task)
  local seconds, style = task.time_remaining, "progress.remaining"
  if self.elapsed_when_finished and task.finished then
    seconds, style = task.finished_time, "progress.elapsed"
  end
  if task.total and seconds then
    return rich.Stopwatch { seconds, compact = self.compact, style = style }
  end
  return rich.Text(not task.total and "" or self.compact and "--:--" or "-:--:--", style)
end)

---The steps done and the steps in all, as `3/10`.
columns.MofNCompleteColumn = define(
  "MofNCompleteColumn",
  { { "separator", "string", "/" } },
  function(self, task)
    local total = task.total and template.format(task.total, "d") or "?"
    local completed = template.format(task.completed, #total .. "d")
    return rich.Text(completed .. self.separator .. total, "progress.download")
  end
)

---The steps done, as bytes.
columns.FileSizeColumn = define("FileSizeColumn", {}, function(_, task)
  return rich.Text(file_size(task.completed), "progress.filesize")
end)

---The steps in all, as bytes.
columns.TotalFileSizeColumn = define("TotalFileSizeColumn", {}, function(_, task)
  return rich.Text(task.total and file_size(task.total) or "", "progress.filesize.total")
end)

---Both, as `0.5/2.3 GB`.
columns.DownloadColumn = define(
  "DownloadColumn",
  { { "binary_units", "boolean", false } },
  function(self, task)
    local names, base = DECIMAL_UNITS, 1000
    if self.binary_units then
      names, base = BINARY_UNITS, 1024
    end
    local unit, name = unit_of(task.total or task.completed, names, base)
    local total = task.total and in_units(task.total, unit) or "?"
    return rich.Text(
      ("%s/%s %s"):format(in_units(task.completed, unit), total, name),
      "progress.download"
    )
  end
)

---The speed, as bytes a second.
columns.TransferSpeedColumn = define("TransferSpeedColumn", {}, function(_, task)
  local speed = task.finished_speed or task.speed
  return rich.Text(speed and file_size(speed) .. "/s" or "?", "progress.data.speed")
end)

return columns
