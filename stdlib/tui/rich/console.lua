-- The parts of `rich.Console` that need Lua: those that run a function which may wait, and those
-- that look at files or at the caller.

local errors = require("tui.errors")
local native = require("tui.native.rich")
local scope = require("tui.rich.scope")

---@class (partial) tui.rich.Console
local Console = native.load("Console")

local class = getmetatable(Console)
local construct = class.__call

---Lets `file` be an open file, which Rust knows only as a function that takes text.
---@param self tui.rich.Console
---@param options table?
---@return tui.rich.Console
function class.__call(self, options)
  local file = type(options) == "table" and options.file
  if not file or type(file) == "function" then
    return construct(self, options)
  end
  local changed = require("tui.rich.class").merged({}, options or {})
  if file == io.stdout or file == io.stderr then
    changed.file, changed.stderr = nil, file == io.stderr
  elseif io.type(file) or type(file) == "table" and file.write then
    changed.file = function(text)
      local _, problem = file:write(text)
      if problem then
        errors.raise("cannot print: %s", problem)
      end
    end
  end
  return construct(self, changed)
end

---Prints values with the time at the left, and the caller's file and line at the right.
---@param ... any
function Console:log(...)
  local frame = errors.caller() or {}
  local locals = self.log_locals and require("tui.rich.traceback").caller_locals() or nil
  self:write_log(os.date(self.log_time_format), frame.file, frame.line, locals, nil, ...)
end

---Runs `body`, and gives what it would have printed.
---@param body fun()
---@param options { styles: boolean? }?
---@return string
function Console:capture(body, options)
  errors.expect(body, "function", "Console:capture: the argument")
  local captured = ""
  self:begin_capture()
  scope.run(body, function()
    captured = self:end_capture(options)
  end)
  return captured
end

---Runs `body` with `theme` in force.
---@param theme tui.rich.Theme
---@param body fun()
---@param options { inherit: boolean? }?
---@return any ...
function Console:use_theme(theme, body, options)
  errors.expect(body, "function", "Console:use_theme: the second argument")
  self:push_theme(theme, options)
  return scope.run(body, function()
    self:pop_theme()
  end)
end

---Shows `text` in the user's `PAGER`, which by custom is a shell command.
---@param text string
local function page(text)
  local path = os.tmpname()
  local file = assert(io.open(path, "wb"))
  file:write(text):close()
  local default = package.config:sub(1, 1) == "\\" and "more" or "less -R"
  local command = os.getenv("MANPAGER") or os.getenv("PAGER") or default
  local _, _, status = os.execute(('%s < "%s"'):format(command, path))
  os.remove(path)
  if status == 127 then
    io.write(text)
  end
end

---Runs `body`, and shows what it prints in a pager. Without a terminal it is just printed.
---@param body fun()
---@param options { styles: boolean?, pager: fun(text: string)? }?
function Console:pager(body, options)
  options = errors.options(options, { "styles", "links", "pager" }, "Console:pager")
  if not options.pager and not self.is_interactive then
    body()
    return
  end
  local show = options.pager or page
  show(self:capture(body, { styles = options.styles or false }))
end

---Runs `body` on the terminal's other screen, which `screen:update(renderable)` fills.
---@param body fun(screen: { update: fun(self: table, ...: any) })
---@param options { hide_cursor: boolean?, style: string|tui.Style? }?
---@return any ...
function Console:screen(body, options)
  errors.expect(body, "function", "Console:screen: the first argument")
  options = errors.options(options, { "hide_cursor", "style" }, "Console:screen")
  local screen = { console = self }
  function screen.update(_, ...)
    local content = select("#", ...) == 1 and ... or native.load("Group")(...)
    self:update_screen(content, { style = options.style })
  end
  self:set_alt_screen(true)
  self:show_cursor(options.hide_cursor == false)
  return scope.run(body, function()
    self:show_cursor(true)
    self:set_alt_screen(false)
  end, screen)
end

---The answers so far, for the up arrow. No password is among them.
---@type string[]
local history = {}

---Shows `prompt` and reads a line, which can be edited if it comes from a terminal.
---The end of the input is an error.
---@param prompt string|tui.Text?
---@param options { markup: boolean?, emoji: boolean?, password: boolean?, stream: file? }?
---@return string
function Console:input(prompt, options)
  options = errors.options(options, { "markup", "emoji", "password", "stream" }, "Console:input")
  local function show()
    self:with({ ["end"] = "", markup = options.markup, emoji = options.emoji }):print(prompt or "")
  end
  local line
  local keyboard = require("tui.native.live")
  if not options.stream and keyboard.has_app() then
    errors.raise(
      "Console:input: an app has the keyboard; use an Input, or ask inside `app:suspend`"
    )
  elseif
    not options.stream
    and keyboard.can_edit()
    and (options.password or not self.is_dumb_terminal)
  then
    line = keyboard.read_line(
      self:capture(show),
      options.password and {} or history,
      options.password or false
    )
    history[#history + 1] = not options.password and line ~= "" and line or nil
  else
    show()
    line = (options.stream or io.stdin):read("l")
  end
  if not line then
    errors.raise("the input ended before an answer was given")
  end
  return (line:gsub("\r$", ""))
end

---A spinner and a message, shown while `body` runs; without `body`, until `start` and `stop`.
---@param message string|tui.Text
---@param body fun(status: tui.rich.Status)|table?
---@param options table? What `rich.Status` takes.
---@return any ... What `body` gives, or the Status.
function Console:status(message, body, options)
  if type(body) == "table" then
    body, options = options, body
  end
  local arguments = { message, console = self }
  for key, value in pairs(options or {}) do
    arguments[key] = value
  end
  local status = require("tui").rich.Status(arguments)
  if body then
    return status:run(body --[[@as function]])
  end
  return status
end

---Prints an error with the source around each of its frames. Call it in the handler of `xpcall`,
---or give it the `rich.Traceback` that was made there.
---@param raised any
---@param options tui.rich.TracebackOptions?
function Console:print_exception(raised, options)
  self:print(require("tui.rich.traceback").Traceback(raised, options))
end

return Console
