-- `tui.rich`: printed output. Each name loads on first use.

local native = require("tui.native.rich")

-- The console writes past C's buffer, so `print` and `io.write` must not keep text back in it.
io.stdout:flush()
io.stdout:setvbuf("no")

---The names that are written or finished in Lua: each with its module and, unless it is the whole
---module, its field there. Every other name comes straight from Rust.
---@type table<string, [string, string?]>
local PARTS = {
  Console = { "tui.rich.console" },
  Confirm = { "tui.rich.prompt", "Confirm" },
  FloatPrompt = { "tui.rich.prompt", "FloatPrompt" },
  IntPrompt = { "tui.rich.prompt", "IntPrompt" },
  Live = { "tui.rich.live" },
  Logger = { "tui.rich.logger" },
  Progress = { "tui.rich.progress" },
  Prompt = { "tui.rich.prompt", "Prompt" },
  Status = { "tui.rich.status" },
  Table = { "tui.rich.table" },
  Traceback = { "tui.rich.traceback", "Traceback" },
  inspect = { "tui.rich.inspect" },
  track = { "tui.rich.progress.track", "track" },
  BarColumn = { "tui.rich.progress.columns", "BarColumn" },
  DownloadColumn = { "tui.rich.progress.columns", "DownloadColumn" },
  FileSizeColumn = { "tui.rich.progress.columns", "FileSizeColumn" },
  MofNCompleteColumn = { "tui.rich.progress.columns", "MofNCompleteColumn" },
  ProgressColumn = { "tui.rich.progress.columns", "ProgressColumn" },
  RenderableColumn = { "tui.rich.progress.columns", "RenderableColumn" },
  SpinnerColumn = { "tui.rich.progress.columns", "SpinnerColumn" },
  TaskProgressColumn = { "tui.rich.progress.columns", "TaskProgressColumn" },
  TextColumn = { "tui.rich.progress.columns", "TextColumn" },
  TimeElapsedColumn = { "tui.rich.progress.columns", "TimeElapsedColumn" },
  TimeRemainingColumn = { "tui.rich.progress.columns", "TimeRemainingColumn" },
  TotalFileSizeColumn = { "tui.rich.progress.columns", "TotalFileSizeColumn" },
  TransferSpeedColumn = { "tui.rich.progress.columns", "TransferSpeedColumn" },
  escape = { "tui.native.text", "escape" },
}

---@class (partial) tui.rich
local rich = {}

---The console that `rich.print` uses.
---@return tui.rich.Console
function rich.get_console()
  return rich.Console.global()
end

---Prints to standard output, as `console:print` does.
---@param ... any
function rich.print(...)
  rich.get_console():print(...)
end

---Prints JSON, indented and coloured, as `console:print_json` does.
---@param ... any
function rich.print_json(...)
  rich.get_console():print_json(...)
end

---Prints any value as Lua source.
---@param value any
---@param options table? What `Pretty` takes, and a `console`.
function rich.pprint(value, options)
  local given = require("tui.rich.class").merged({ indent_guides = true }, options or {})
  local console = given.console or rich.get_console()
  given.value, given.console = value, nil
  console:print(rich.Pretty(given))
end

---Any value as Lua source.
---@param value any
---@param options table? What `Pretty` takes, and a `max_width`, which is 80 unless given.
---@return string
function rich.pretty_repr(value, options)
  local given = require("tui.rich.class").merged({ overflow = "ignore" }, options or {})
  local console =
    rich.Console { color_system = false, soft_wrap = true, width = given.max_width or 80 }
  given.value, given.max_width = value, nil
  console:begin_capture()
  console:print(rich.Pretty(given))
  return (console:end_capture():gsub("\n$", ""))
end

setmetatable(rich, {
  __index = function(self, name)
    local part = PARTS[name]
    if part then
      local module = require(part[1])
      self[name] = part[2] and module[part[2]] or module
    elseif native.names[name] then
      self[name] = native.load(name)
    else
      local known = require("tui.rich.class").merged(native.names, PARTS)
      return require("tui.lookup").missing("tui.rich", name, known)
    end
    return self[name]
  end,
})

return rich
