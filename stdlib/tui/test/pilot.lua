-- The pilot: a user for tests. Each call returns once its input has been handled and drawn.

local errors = require("tui.errors")
local native = require("tui.native.pilot")

---A selector, a widget class, a widget, or a cell as `{ x, y }`.
---@alias tui.Target string|table

---@class tui.PointerOptions
---@field offset [integer, integer]? The cell from the widget's top left; by default, its middle.
---@field button integer? 1 is left, 2 middle and 3 right.
---@field times integer? How many clicks.
---@field shift boolean?
---@field meta boolean?
---@field control boolean?

---@class tui.Pilot
---@field app tui.AnyApp
---@field package held integer? The button that `mouse_down` has left pressed.
local Pilot = {}
Pilot.__index = Pilot

local pilot = {}

---The pilot whose app is running. There is one at a time.
---@type tui.Pilot?
pilot.running = nil

---How long `wait_for_workers` waits, in virtual seconds.
local LONGEST_WAIT = 3600

---@type table<string, string>
local KEYS_OF_CHARACTERS = { ["\n"] = "enter", ["\t"] = "tab" }

local POINTER_OPTIONS = {
  offset = "table",
  button = "number",
  times = "number",
  shift = "boolean",
  meta = "boolean",
  control = "boolean",
}

---Brings the screen up to date with what the test has changed.
---@param self tui.Pilot
---@param what string
local function ready(self, what)
  if pilot.running ~= self then
    errors.raise(
      "%s: this pilot's app has stopped; one app runs at a time, until its test ends",
      what
    )
  end
  native.settle()
end

---@param self tui.Pilot
---@param target any
---@param offset table?
---@return tui.Offset cell, table? widget
local function locate(self, target, offset)
  local x, y = tostring(target):match("^(%d+),(%d+)$")
  if x then
    return { x = math.tointeger(x) or 0, y = math.tointeger(y) or 0 }
  elseif target == nil or type(target) == "table" and not getmetatable(target) then
    local cell = target or offset or { 0, 0 }
    return { x = cell.x or cell[1], y = cell.y or cell[2] }
  end
  local is_widget = type(target) == "table" and rawget(target, "__node")
  local widget = is_widget and target
    or self.app.screen:query(target)[1]
    or self.app.screen:query_one(target)
  local region, size = widget.region, self.app.size
  offset = offset or { region.width // 2, region.height // 2 }
  ---@type integer, integer
  local across, down = offset.x or offset[1], offset.y or offset[2]
  local cell = { x = region.x + across, y = region.y + down }
  if
    region.width == 0
    or cell.x < 0
    or cell.y < 0
    or cell.x >= size.width
    or cell.y >= size.height
  then
    errors.raise("%s is not on the screen; scroll to it, or give `run_test` a larger size", widget)
  end
  return cell, widget
end

---Moves the pointer to `target`, and does `actions` there.
---@param self tui.Pilot
---@param what string
---@param actions string[]
---@param target tui.Target?
---@param options tui.PointerOptions?
---@param times integer?
---@return boolean hit Whether the target, or a widget inside it, was under the pointer.
local function point(self, what, actions, target, options, times)
  ready(self, what)
  if type(target) == "table" and not getmetatable(target) and target.offset then
    target, options = nil, target
  end
  options = errors.typed_options(options, POINTER_OPTIONS, what)
  local cell, widget = locate(self, target, options.offset)
  local under = self.app:get_widget_at(cell.x, cell.y)
  while under and widget and under ~= widget do
    under = under.parent
  end
  native.forget_clicks()
  native.mouse("move", cell, self.held or 0, options)
  for _ = 1, options.times or times or 1 do
    for _, action in ipairs(actions) do
      native.mouse(action, cell, action:find("scroll") and 0 or options.button or 1, options)
      self.held = action == "down" and (options.button or 1) or action ~= "up" and self.held or nil
    end
  end
  return under ~= nil
end

---Presses keys, by name: `pilot:press("a", "ctrl+s", "enter")`.
---@param ... string
function Pilot:press(...)
  ready(self, "press")
  for _, key in ipairs { ... } do
    errors.expect(key, "string", "press: each key")
    native.key(key)
  end
end

---Types each character of `text`.
---@param text string
function Pilot:type(text)
  errors.expect(text, "string", "type: `text`")
  ready(self, "type")
  for character in text:gmatch(utf8.charpattern) do
    native.key(KEYS_OF_CHARACTERS[character] or character)
  end
end

---Pastes `text`.
---@param text string
function Pilot:paste(text)
  errors.expect(text, "string", "paste: `text`")
  ready(self, "paste")
  native.paste(text)
end

---@param what string
---@param actions string[]
---@param times integer?
---@return fun(self: tui.Pilot, target: tui.Target?, options: tui.PointerOptions?): boolean
local function pointing(what, actions, times)
  return function(self, target, options)
    return point(self, what, actions, target, options, times)
  end
end

Pilot.click = pointing("click", { "down", "up" })
Pilot.double_click = pointing("double_click", { "down", "up" }, 2)
Pilot.triple_click = pointing("triple_click", { "down", "up" }, 3)
Pilot.hover = pointing("hover", {})
Pilot.mouse_down = pointing("mouse_down", { "down" })
Pilot.mouse_up = pointing("mouse_up", { "up" })
Pilot.scroll_down = pointing("scroll_down", { "scroll_down" })
Pilot.scroll_up = pointing("scroll_up", { "scroll_up" })

---Presses at `from`, moves to `to`, and releases.
---@param from tui.Target
---@param to tui.Target
function Pilot:drag(from, to)
  ready(self, "drag")
  local cell = locate(self, to)
  self:mouse_down(from)
  native.mouse("move", cell, 1, {})
  native.mouse("up", cell, 1, {})
  self.held = nil
end

---Gives the screen another size.
---@param width integer
---@param height integer
function Pilot:resize_terminal(width, height)
  ready(self, "resize_terminal")
  native.resize(type(width) == "table" and width or { width, height })
end

---Gives the terminal's window the focus, or takes it away.
---@param has_focus boolean
function Pilot:focus_terminal(has_focus)
  ready(self, "focus_terminal")
  native.focus_window(has_focus)
end

---Moves the virtual clock on, with all the timers and sleeps that come due.
---@param seconds number?
function Pilot:pause(seconds)
  errors.expect(seconds or 0, "number", "pause: `seconds`")
  ready(self, "pause")
  native.pass(seconds or 0)
end

---Moves the virtual clock on until nothing is moving, for a minute at most.
function Pilot:wait_for_animation()
  ready(self, "wait_for_animation")
  native.pass_animations(false)
end

---The same, and until animations that have a delay have ended too.
function Pilot:wait_for_scheduled_animations()
  ready(self, "wait_for_scheduled_animations")
  native.pass_animations(true)
end

---Moves the virtual clock on until every worker has finished.
function Pilot:wait_for_workers()
  ready(self, "wait_for_workers")
  local base = require("tui.native")
  local workers, deadline = self.app.workers, base.now() + LONGEST_WAIT
  while workers[1] do
    if base.now() > deadline then
      errors.raise(
        "wait_for_workers: the worker `%s` still runs after an hour; use `pause`",
        workers[1].name
      )
    end
    base.block(function()
      return not workers[1]
    end)
  end
  native.settle()
end

---Reloads the modules and stylesheets that have been saved, and raises if that fails.
function Pilot:reload()
  ready(self, "reload")
  native.reload()
end

---The screen's text, a line for each row.
---@return string
function Pilot:text()
  ready(self, "text")
  return table.concat(native.lines(), "\n")
end

---Compares the screen, with its styles, to the stored one. `tuirun test --update` stores it.
---@param name string?
function Pilot:snapshot(name)
  ready(self, "snapshot")
  require("tui.test.snapshot").check(name)
end

---Ends the app with `result`.
---@param result any
function Pilot:exit(result)
  self.app:exit(result)
  pilot.stop()
end

---Starts `app`, after stopping the one before.
---@param app table
---@param options { size: [integer, integer]?, tooltips: boolean?, notifications: boolean? }?
---@return tui.Pilot
function pilot.start(app, options)
  options = errors.typed_options(
    options,
    { size = "table", tooltips = "boolean", notifications = "boolean" },
    "run_test"
  )
  if not rawget(app, "__node") then
    errors.raise("run_test: make an app first, as in `%s():run_test()`", app.__name)
  end
  app.show_tooltips = app.show_tooltips and options.tooltips ~= false
  app.show_notifications = app.show_notifications and options.notifications ~= false
  local self = setmetatable({ app = app }, Pilot)
  pilot.running = self
  native.start(app, options.size or { 80, 24 })
  return self
end

---Stops the running app. What the test did last is handled first, so that its errors count.
function pilot.stop()
  pilot.running = nil
  local ok, raised = pcall(native.settle)
  native.stop()
  if not ok then
    error(raised, 0)
  end
end

---What is on the screen, if an app is running.
---@return string?
function pilot.screen_now()
  local ok, lines = pcall(native.lines)
  return pilot.running and ok and table.concat(lines, "\n") or nil
end

return pilot
