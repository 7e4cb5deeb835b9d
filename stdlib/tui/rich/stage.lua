-- The bottom of the terminal, which all live displays share. The first to start sets its manner.

local native = require("tui.native.live")
local now = require("tui.native").now
local redirect = require("tui.rich.redirect")
local rich = require("tui.rich")

local stage = {}

---The most of the script's time that goes on drawing, as changes come and at the ticks.
local SHARE_FOR_CHANGES, SHARE_FOR_TICKS = 0.05, 0.3
---How many quiet seconds of that share may be saved up for a burst.
local LONGEST_SAVING = 0.5

---@type tui.rich.Live[]
local lives = {}
---@type tui.native.LiveDisplay?
local display
local is_drawing = false
---When drawing is next within its share, for each share.
---@type table<number, number>
local ready_at = { [SHARE_FOR_CHANGES] = 0.0, [SHARE_FOR_TICKS] = 0.0 }

---@param at_once boolean
local function show(at_once)
  local contents = {}
  for index, live in ipairs(lives) do
    contents[index] = live:get_renderable()
  end
  local content = #contents == 1 and contents[1] or rich.Group(contents)
  if display and lives[1] then
    display:show(lives[1].vertical_overflow, at_once, content)
  end
end

---@param at_once boolean
---@return any problem
local function draw(at_once)
  if display and not is_drawing then
    is_drawing = true
    local ok, problem = pcall(show, at_once)
    is_drawing = false
    return not ok and problem
  end
end

---A fault is let pass, since the script may be halfway through a change. `stop` raises one that
---lasts.
---@param share number
---@param at_once boolean
local function draw_within(share, at_once)
  local start = now()
  if start >= ready_at[share] then
    draw(at_once)
    ready_at[share] = math.max(ready_at[share], start - LONGEST_SAVING) + (now() - start) / share
  end
end

native.on_tick(function()
  draw_within(SHARE_FOR_TICKS, true)
end)

---Draws everything again now.
function stage.refresh()
  local problem = draw(true)
  if problem then
    error(problem, 0)
  end
end

---Hands a change to the thread that paints, so that it shows even if the script blocks next.
function stage.changed()
  draw_within(SHARE_FOR_CHANGES, false)
end

---Whether a display would move on `console` now.
---@param console tui.rich.Console
---@return boolean
function stage.can_show(console)
  return console.can_redraw and not native.has_app()
end

---Adds `live` below the others, and says whether its console can show it.
---@param live tui.rich.Live
---@return boolean
function stage.enter(live)
  if not stage.can_show(live.console) then
    return false
  end
  if not display then
    local period = live.auto_refresh and 1 / live.refresh_per_second or nil
    display = native.open_display(live.console, live.screen, period)
    redirect.start(live.redirect_stdout, live.redirect_stderr)
  end
  lives[#lives + 1] = live
  return true
end

---Takes `live` away, and prints `last` in its place.
---@param live tui.rich.Live
---@param last any
function stage.leave(live, last)
  for index = #lives, 1, -1 do
    if lives[index] == live then
      table.remove(lives, index)
    end
  end
  if #lives > 0 then
    stage.refresh()
    if last then
      live.console:print(last)
    end
  elseif display then
    local closing = display
    display = nil
    redirect.stop()
    closing:close(last)
  end
end

return stage
