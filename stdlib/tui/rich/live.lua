-- `rich.Live`: a renderable that is drawn again in place.

local class = require("tui.rich.class")
local errors = require("tui.errors")
local rich = require("tui.rich")
local scope = require("tui.rich.scope")
local stage = require("tui.rich.stage")

---@class tui.rich.LiveOptions
---@field [1] any? The renderable.
---@field renderable any?
---@field console tui.rich.Console?
---@field screen boolean? Whether it fills the terminal's other screen.
---@field auto_refresh boolean? Whether it is drawn again by itself; true unless given.
---@field refresh_per_second number? 4 unless given.
---@field transient boolean? Whether it leaves nothing behind.
---@field redirect_stdout boolean? Whether `print` and `io.write` go above it; true unless given.
---@field redirect_stderr boolean? The same for `io.stderr`.
---@field vertical_overflow "ellipsis"|"crop"|"visible"? For lines that do not fit the terminal.
---@field get_renderable (fun(): any)? Gives the content anew each time that it is drawn.

---A renderable that stays below whatever is printed, and is drawn again in place.
---@class tui.rich.Live
---@field console tui.rich.Console
---@field renderable any
---@field is_started boolean
---@field screen boolean
---@field auto_refresh boolean
---@field refresh_per_second number
---@field transient boolean
---@field redirect_stdout boolean
---@field redirect_stderr boolean
---@field vertical_overflow string
---@field private source (fun(): any)?
---@field private is_on_stage boolean
---@overload fun(renderable: any|tui.rich.LiveOptions, options: tui.rich.LiveOptions?): tui.rich.Live
local Live = class.new("Live")

local read = class.reader("Live", { "renderable" }, {
  renderable = "any",
  console = "Console",
  screen = "boolean",
  auto_refresh = "boolean",
  refresh_per_second = "number",
  transient = "boolean",
  redirect_stdout = "boolean",
  redirect_stderr = "boolean",
  vertical_overflow = "string",
  get_renderable = "function",
})

local OVERFLOWS = { ellipsis = true, crop = true, visible = true }

---@private
---@param ... any
function Live:init(...)
  local given = read(...)
  self.renderable, self.source = given.renderable, given.get_renderable
  self.console = given.console or rich.get_console()
  self.screen = given.screen or false
  self.transient = given.transient or self.screen
  self.auto_refresh = given.auto_refresh ~= false
  self.refresh_per_second = given.refresh_per_second or 4
  self.redirect_stdout = given.redirect_stdout ~= false
  self.redirect_stderr = given.redirect_stderr ~= false
  self.vertical_overflow = given.vertical_overflow or "ellipsis"
  self.is_started, self.is_on_stage = false, false
  if self.refresh_per_second <= 0 then
    errors.raise("`refresh_per_second` must be more than 0; got %s", self.refresh_per_second)
  elseif not OVERFLOWS[self.vertical_overflow] then
    local message = "Live: `vertical_overflow` must be ellipsis, crop or visible; got %q"
    errors.raise(message, self.vertical_overflow)
  end
end

---What it shows now.
---@return any
function Live:get_renderable()
  return self.source and self.source() or self.renderable or rich.Group()
end

---Shows it. Starting it again does nothing.
---@return tui.rich.Live self
function Live:start()
  if self.is_started then
    return self
  end
  self.is_started, self.is_on_stage = true, stage.enter(self)
  local ok, problem = pcall(self.refresh, self)
  if not ok then
    self.is_started, self.is_on_stage = false, false
    stage.leave(self)
    error(problem, 0)
  end
  return self
end

---Leaves its last content, whole, unless it is transient. Into a pipe, this is all that it prints.
function Live:stop()
  if not self.is_started then
    return
  end
  local was_on_stage, last = self.is_on_stage, nil
  self.is_started, self.is_on_stage = false, false
  scope.run(function()
    last = not self.transient and self:get_renderable() or nil
  end, function()
    if was_on_stage then
      stage.leave(self, last)
    elseif last then
      self.console:print(rich.Styled(last, "none"))
    end
  end)
end

---Starts it, runs `body`, and stops it whatever happens.
---@param body fun(live: tui.rich.Live): any
---@return any ... What `body` gives.
function Live:run(body)
  return scope.showing(self, body)
end

---Draws it now.
function Live:refresh()
  if self.is_on_stage then
    stage.refresh()
  end
end

---Says that its content has changed, so that this shows soon if it refreshes by itself.
function Live:touch()
  if self.is_on_stage and self.auto_refresh then
    stage.changed()
  end
end

---Replaces its content.
---@param renderable any
---@param options { refresh: boolean? }? With `refresh`, it is drawn at once.
function Live:update(renderable, options)
  self.renderable = renderable
  if errors.options(options, { "refresh" }, "Live:update").refresh then
    self:refresh()
  else
    self:touch()
  end
end

---@private
function Live:__close()
  self:stop()
end

return Live
