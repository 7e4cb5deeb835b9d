-- The log: what an app logs, and what it prints while it has the screen.

local native = require("tui.native.log")

local log = {}

local LEVELS = { "debug", "info", "warning", "error" }

---Logs its arguments on one line when it is called, and has a function for each level.
---@class tui.Logger
---@field debug fun(...: any)
---@field info fun(...: any)
---@field warning fun(...: any)
---@field error fun(...: any)
---@overload fun(...: any)

---@param value any
---@return string
local function describe(value)
  local meta = getmetatable(value)
  if type(value) ~= "table" or type(meta) == "table" and meta.__tostring then
    return tostring(value)
  end
  return require("tui.rich").pretty_repr(value, { max_width = 100 })
end

---@param level string
---@param ... any
local function write(level, ...)
  local words = table.pack(...)
  local frame = require("tui.errors").caller()
  for index = 1, words.n do
    words[index] = describe(words[index])
  end
  local place = frame and ("%s:%d: "):format(frame.file, frame.line) or ""
  native.add(("%s %s %s%s\n"):format(os.date("%H:%M:%S"), level, place, table.concat(words, " ")))
end

---@param call fun(logger: tui.Logger, ...: any)
---@return tui.Logger
local function new_logger(call)
  local logger = {}
  for _, level in ipairs(LEVELS) do
    logger[level] = function(...)
      write(level:upper(), select(rawequal(..., logger) and 2 or 1, ...))
    end
  end
  return setmetatable(logger, { __call = call }) --[[@as tui.Logger]]
end

---Writes its arguments to the log: `tui.log(...)`, or `tui.log.warning(...)`.
---@type tui.Logger
log.logger = new_logger(function(_, ...)
  write("INFO", ...)
end)

---`self:log(...)`, which leaves `self` out, and `self.log(...)`.
log.node_logger = new_logger(function(_, ...)
  local first = ...
  write("INFO", select(type(first) == "table" and rawget(first, "__node") and 2 or 1, ...))
end)

---The last thousand lines, oldest first.
---@return string[]
function log.lines()
  return native.lines()
end

local is_capturing = false

---Has `print`, `io.write` and consoles go to the log too, and only there while an app has the screen.
function log.capture_prints()
  if is_capturing then
    return
  end
  is_capturing = true
  native.divert_consoles()
  local file_methods = getmetatable(io.stdout).__index
  local write_file, print_plainly = file_methods.write, print

  function file_methods.write(file, ...)
    local is_standard = file == io.stdout or file == io.stderr
    if is_standard and native.printed(table.concat { ... }, file == io.stderr) then
      return file
    end
    return write_file(file, ...)
  end

  rawset(io, "write", function(...)
    return io.output():write(...)
  end)

  rawset(_G, "print", function(...)
    local words = table.pack(...)
    for index = 1, words.n do
      words[index] = tostring(words[index])
    end
    local line = table.concat(words, "\t")
    if not native.printed(line .. "\n", false) then
      print_plainly(line)
    end
  end)
end

return log
