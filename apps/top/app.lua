-- A live view of the processes that are running: `tuirun apps/top/app.lua`.

local tui = require("tui")
local ui = tui.widgets
local Gauge = require("gauge")
local system = require("system")

---Seconds between samples.
local INTERVAL = 1
local METER_CELLS = 8

---@param bytes number
---@return string
local function size(bytes)
  local megabytes = bytes / 2 ^ 20
  return megabytes < 1024 and ("%.1f MB"):format(megabytes) or ("%.1f GB"):format(megabytes / 1024)
end

---A share of one core, as a figure and a bar.
---@param percent number
---@return tui.Text
local function meter(percent)
  local lit = math.ceil(math.min(percent, 100) / 100 * METER_CELLS)
  local color = percent >= 80 and "$error" or percent >= 40 and "$warning" or "$success"
  local bar = ("[%s]%s[/]%s"):format(color, ("■"):rep(lit), ("·"):rep(METER_CELLS - lit))
  return tui.markup(("%5.1f %s"):format(percent, bar))
end

---Each key is that of a field of a process.
local COLUMNS = {
  { "PID", key = "pid", justify = "right", width = 7 },
  { "Name", key = "name", width = "1fr", min_width = 12 },
  { "State", key = "state", width = 8 },
  { "CPU %", key = "cpu", format = meter, width = 6 + METER_CELLS },
  { "Memory", key = "memory", format = size, justify = "right", width = 9 },
}

---@class Top: tui.App
---@field sample (fun(): top.Sample?, string?)? Where the figures come from.
---@field is_paused boolean
---@field grid tui.DataTable
local Top = tui.App:extend("Top", {
  title = "Top",
  css_path = "app.tcss",
  auto_focus = "DataTable",
  sample = false,
  is_paused = false,
  bindings = {
    { "c", "sort('cpu', true)", "By CPU" },
    { "m", "sort('memory', true)", "By memory" },
    { "n", "sort('name', false)", "By name" },
    { "slash", "find", "Filter" },
    { "escape", "show_all", "Show all", show = false },
    { "space", "pause", "Pause" },
    { "q", "quit", "Quit" },
  },
})

function Top:compose()
  return {
    ui.Header { show_clock = true },
    ui.HorizontalGroup {
      Gauge { id = "cpu", border_title = "CPU" },
      Gauge { id = "memory", border_title = "Memory" },
    },
    ui.DataTable { cursor_type = "row", sortable = true, border_title = "Processes" },
    ui.Input { placeholder = "Press / to filter by name or PID", compact = true },
    ui.Footer(),
  }
end

function Top:on_mount()
  self.sample = self.sample or system.sampler()
  self.grid = self:query_one("DataTable", ui.DataTable)
  self.grid:add_columns(COLUMNS)
  self:action_sort("cpu", true)
  self:update()
  self:set_interval(INTERVAL, function()
    self:update()
  end)
end

function Top:update()
  if self.is_paused then
    return
  end
  local sample, fault = self.sample()
  if not sample then
    self.sub_title = fault
    return
  end
  self.sub_title = #sample.processes .. " processes"
  self:query_one("#cpu"):add(sample.cpu)
  self:query_one("#memory"):add(sample.memory)
  self:keeping_cursor(function()
    self:show_processes(sample.processes)
    self.grid:sort(self.grid.sort_column --[[@as string]], { reverse = self.grid.sort_reverse })
  end)
end

---Runs `change`. A cursor that has been moved from the top then goes back to its process.
---@param change fun()
function Top:keeping_cursor(change)
  local grid = self.grid
  local pid = grid.cursor_row > 1 and grid:get_row_at(grid.cursor_row)[1]
  change()
  for row, shown in ipairs(pid and grid:get_column("pid") or {}) do
    if shown == pid then
      grid:move_cursor { row = row, scroll = false }
    end
  end
end

---@param processes top.Process[]
function Top:show_processes(processes)
  local grid, ended = self.grid, self.grid.rows
  for _, process in ipairs(processes) do
    local key = tostring(process.pid)
    if not ended[key] then
      grid:add_row { key = key }
    end
    ended[key] = nil
    for _, column in ipairs(COLUMNS) do
      grid:update_cell(key, column.key, process[column.key])
    end
  end
  for key in pairs(ended) do
    grid:remove_row(key)
  end
end

---@param event tui.Input.Changed
function Top:on_input_changed(event)
  self.grid:filter(event.value, "name", "pid")
end

function Top:on_input_submitted()
  self.grid:focus()
end

function Top:action_find()
  self:query_one(ui.Input):focus()
end

function Top:action_show_all()
  self:query_one(ui.Input).value = ""
  self.grid:focus()
end

---@param column string
---@param reverse boolean
function Top:action_sort(column, reverse)
  self.grid:sort(column, { reverse = reverse }):move_cursor { row = 1 }
end

function Top:action_pause()
  self.is_paused = not self.is_paused
  self.grid.border_subtitle = self.is_paused and "paused" or ""
end

return Top
