-- `rich.Logger`: messages with a level, of which the unimportant can be left out.

local class = require("tui.rich.class")
local errors = require("tui.errors")
local rich = require("tui.rich")

---@alias tui.rich.Level "debug"|"info"|"warning"|"error"|"critical"

local RANKS = { debug = 1, info = 2, warning = 3, error = 4, critical = 5 }

---@class tui.rich.LoggerOptions
---@field [1] string? A name to show before each message.
---@field name string?
---@field level tui.rich.Level? The least that is shown; `info` unless given.
---@field console tui.rich.Console? One on standard error unless given.
---@field markup boolean? Whether strings are markup; false unless given.

---Prints messages with their time, level, file and line.
---@class tui.rich.Logger
---@field name string?
---@field level tui.rich.Level
---@field console tui.rich.Console
---@field markup boolean
---@field debug fun(self: tui.rich.Logger, ...: any)
---@field info fun(self: tui.rich.Logger, ...: any)
---@field warning fun(self: tui.rich.Logger, ...: any)
---@field error fun(self: tui.rich.Logger, ...: any)
---@field critical fun(self: tui.rich.Logger, ...: any)
---@overload fun(options: string|tui.rich.LoggerOptions?): tui.rich.Logger
local Logger = class.new("Logger")

local read = class.reader(
  "Logger",
  { "name" },
  { name = "string", level = "string", console = "Console", markup = "boolean" }
)

---@param level any
---@return integer
local function rank(level)
  local advice = "Logger: the level must be debug, info, warning, error or critical; got %q"
  return RANKS[tostring(level):lower()] or errors.raise(advice, tostring(level))
end

---@private
---@param ... any
function Logger:init(...)
  local given = read(...)
  self.name, self.level, self.markup = given.name, given.level or "info", given.markup or false
  self.console = given.console or rich.Console { stderr = true }
  rank(self.level)
end

---Whether messages of `level` are shown.
---@param level tui.rich.Level
---@return boolean
function Logger:is_enabled(level)
  return rank(level) >= rank(self.level)
end

---Prints values as `console:log` does, if `level` is enabled.
---@param level tui.rich.Level
---@param ... any
function Logger:log(level, ...)
  if not self:is_enabled(level) then
    return
  end
  local console = self.console:with { markup = self.markup, emoji = self.markup }
  local frame, time = errors.caller() or {}, os.date(console.log_time_format)
  local label =
    rich.Text():append(("%-8s"):format(level:upper()), "logging.level." .. level:lower())
  if self.name then
    label:append(" "):append(self.name, "dim")
  end
  console:write_log(time, frame.file, frame.line, nil, label, ...)
end

---Logs an error with its traceback. It suits the handler of `xpcall`.
---@param raised any
---@param options tui.rich.TracebackOptions?
function Logger:exception(raised, options)
  self:log("error", rich.Traceback(raised, options))
end

for level in pairs(RANKS) do
  Logger[level] = function(self, ...)
    errors.expect(self, "table", ("Logger:%s: call it with a colon: `self`"):format(level))
    self:log(level, ...)
  end
end

return Logger
