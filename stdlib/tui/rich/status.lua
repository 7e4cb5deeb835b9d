-- `rich.Status`: a spinner and a message, for work whose length is unknown.

local class = require("tui.rich.class")
local rich = require("tui.rich")
local scope = require("tui.rich.scope")
local stage = require("tui.rich.stage")

---@class tui.rich.StatusOptions
---@field [1] any? The message.
---@field status any?
---@field spinner string? One of `rich.Spinner.names()`; `dots` unless given.
---@field spinner_style string|tui.Style?
---@field speed number?
---@field console tui.rich.Console? Not in `update`.
---@field refresh_per_second number? Not in `update`.

---A spinner and a message, which go away when it stops.
---@class tui.rich.Status
---@field status any The message.
---@field renderable tui.rich.Spinner
---@field console tui.rich.Console
---@field private live tui.rich.Live
---@overload fun(status: any|tui.rich.StatusOptions, options: tui.rich.StatusOptions?): tui.rich.Status
local Status = class.new("Status")

local CHANGES = { status = "any", spinner = "string", spinner_style = "any", speed = "number" }
local read_changes = class.reader("Status:update", { "status" }, CHANGES)
local read = class.reader(
  "Status",
  { "status" },
  class.merged(CHANGES, { console = "Console", refresh_per_second = "number" })
)

---@private
---@param ... any
function Status:init(...)
  local given = read(...)
  self.status = given.status or ""
  self.renderable = rich.Spinner {
    name = given.spinner or "dots",
    text = self.status,
    style = given.spinner_style or "status.spinner",
    speed = given.speed,
  }
  self.live = rich.Live {
    self.renderable,
    console = given.console,
    refresh_per_second = given.refresh_per_second or 12.5,
    transient = true,
  }
  self.console = self.live.console
end

---Changes the message, the spinner or both.
---@param status any|tui.rich.StatusOptions
---@param options tui.rich.StatusOptions?
function Status:update(status, options)
  ---@type tui.rich.StatusOptions
  local given = options and read_changes(status, options) or read_changes(status)
  local old = self.renderable
  if given.spinner then
    self.renderable = rich.Spinner { given.spinner, style = old.style, speed = old.speed }
  end
  self.status = given.status or self.status
  self.renderable:update { text = self.status, style = given.spinner_style, speed = given.speed }
  self.live:update(self.renderable)
end

---Shows it. Where nothing can be redrawn, as in a pipe, it prints its message once.
---@return tui.rich.Status self
function Status:start()
  if not self.live.is_started and not stage.can_show(self.console) then
    self.console:print(self.status)
  end
  self.live:start()
  return self
end

---Takes it away.
function Status:stop()
  self.live:stop()
end

---Starts it, runs `body`, and stops it whatever happens.
---@param body fun(status: tui.rich.Status): any
---@return any ... What `body` gives.
function Status:run(body)
  return scope.showing(self, body)
end

---@private
---@return tui.rich.Spinner
function Status:__rich()
  return self.renderable
end

---@private
function Status:__close()
  self:stop()
end

return Status
