-- Stopwatches with laps: `tuirun apps/stopwatch/app.lua`.

local tui = require("tui")
local ui = tui.widgets

---Seconds between redraws while a stopwatch runs.
local FRAME = 1 / 30
local LAPS_SHOWN = 3

---@param seconds number
---@return string
local function clock(seconds)
  local hundredths = math.floor(seconds * 100 + 0.5)
  local whole = hundredths // 100
  local hours, minutes = whole // 3600, whole // 60 % 60
  return ("%02d:%02d:%02d.%02d"):format(hours, minutes, whole % 60, hundredths % 100)
end

---@class Stopwatch: tui.HorizontalGroup
---@field running boolean
---@field elapsed number Seconds, as last shown.
---@field laps number[] The time at the end of each lap.
---@field origin number When it would have started, had it never stopped.
---@field ticker tui.Timer
---@overload fun(): Stopwatch
local Stopwatch = ui.HorizontalGroup:extend("Stopwatch", {
  can_focus = true,
  can_focus_children = false,
  running = tui.var(false, { init = false, toggle_class = "running", bindings = true }),
  elapsed = tui.var(0),
  laps = tui.var {},
  origin = 0,
  bindings = {
    { "space,enter", "toggle('running')", "Start/stop" },
    { "l", "lap", "Lap" },
    { "r", "reset", "Reset" },
    { "x,delete", "discard", "Remove" },
    { "down,j", "app.focus_next", "Next", show = false },
    { "up,k", "app.focus_previous", "Previous", show = false },
  },
})

function Stopwatch:compose()
  return {
    ui.Button { "Start", id = "toggle", variant = "success", focus_on_click = false },
    ui.Digits(),
    ui.Label { id = "laps" },
    ui.Button { "Reset", id = "other", focus_on_click = false },
  }
end

function Stopwatch:on_mount()
  self.ticker = self:set_interval(FRAME, function()
    self:read_clock()
  end, { pause = true })
end

---Ticks can be late, so the time comes from the clock and not from counting them.
function Stopwatch:read_clock()
  self.elapsed = tui.now() - self.origin
end

---@param running boolean
function Stopwatch:watch_running(running)
  if running then
    self.origin = tui.now() - self.elapsed
    self.ticker:resume()
  else
    self.ticker:pause()
    self:read_clock()
  end
  local toggle = self:query_one("#toggle")
  toggle.label, toggle.variant = running and "Stop" or "Start", running and "error" or "success"
  self:query_one("#other").label = running and "Lap" or "Reset"
end

---@param seconds number
function Stopwatch:watch_elapsed(seconds)
  self:query_one(ui.Digits):update(clock(seconds))
end

---@param laps number[]
function Stopwatch:watch_laps(laps)
  local lines = {}
  for lap = #laps, math.max(1, #laps - LAPS_SHOWN + 1), -1 do
    lines[#lines + 1] = ("[dim]%d[/] %s"):format(lap, clock(laps[lap] - (laps[lap - 1] or 0)))
  end
  self:query_one("#laps"):update(table.concat(lines, "\n"))
end

---@param action string
---@return boolean?
function Stopwatch:check_action(action)
  local applies = { lap = self.running, reset = not self.running }
  return applies[action] ~= false or nil
end

function Stopwatch:action_lap()
  self:read_clock()
  table.insert(self.laps, self.elapsed)
  self:mutate_reactive("laps")
end

function Stopwatch:action_reset()
  self.elapsed, self.laps = 0, {}
end

function Stopwatch:action_discard()
  if self.elapsed > 0 then
    self:notify("It stood at " .. clock(self.elapsed), { title = "Stopwatch removed" })
  end
  self:remove()
end

---@param event tui.Button.Pressed
function Stopwatch:on_button_pressed(event)
  self:focus()
  if event.button.id == "toggle" then
    self.running = not self.running
  else
    self:run_action(self.running and "lap" or "reset")
  end
end

---@class Stopwatches: tui.App
local Stopwatches = tui.App:extend("Stopwatches", {
  css_path = "app.tcss",
  horizontal_breakpoints = { { 0, "narrow" }, { 80, "wide" } },
  bindings = {
    { "a", "add", "Add" },
    { "q", "quit", "Quit" },
  },
})

function Stopwatches.compose()
  return {
    ui.Header { show_clock = true },
    ui.VerticalScroll { id = "list", can_focus = false, Stopwatch(), Stopwatch() },
    ui.Footer(),
  }
end

function Stopwatches:action_add()
  local stopwatch = Stopwatch()
  self:query_one("#list"):mount(stopwatch)
  stopwatch:focus()
end

return Stopwatches
