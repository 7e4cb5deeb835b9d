-- Errors that point at the author's code, and not at the library that noticed them.

---@class tui.Frame
---@field file string
---@field line integer
---@field name string?

---@class tui.Report
---@field message string
---@field frames tui.Frame[] The author's frames, innermost first.

local errors = {}

local MOST_LEVELS = 200

---The author's frames on a coroutine's stack, innermost first.
---@param thread thread
---@param most integer The repeats of a recursion count as one.
---@return tui.Frame[]
local function frames_of(thread, most)
  local frames, places = {}, 0
  for level = 0, MOST_LEVELS do
    local info = debug.getinfo(thread, level, "Sln")
    if not info or places == most then
      break
    end
    if info.source:sub(1, 1) == "@" then
      local frame = { file = info.source:sub(2), line = info.currentline, name = info.name }
      local inner = frames[#frames] or {}
      places = places + ((inner.line ~= frame.line or inner.file ~= frame.file) and 1 or 0)
      frames[#frames + 1] = frame
    end
  end
  return frames
end

---Where the author's code is now.
---@return tui.Frame?
function errors.caller()
  return frames_of(coroutine.running(), 1)[1]
end

---Raises an error at the author's line. Further arguments fill in `message` as `string.format` does.
---@param message string
---@param ... any
---@return any # It never returns.
function errors.raise(message, ...)
  local frame = errors.caller()
  local text = select("#", ...) > 0 and message:format(...) or message
  error(frame and ("%s:%d: %s"):format(frame.file, frame.line, text) or text, 0)
end

---Raises unless `value` has the Lua type `wanted`.
---@param value any
---@param wanted type
---@param what string The function and argument, such as "set_timer: `delay`".
function errors.expect(value, wanted, what)
  if type(value) ~= wanted or value ~= value then
    local found = type(value) == "string" and ("%q"):format(value) or tostring(value)
    errors.raise("%s must be a %s; got %s", what, wanted, found)
  end
end

---Raises if a `timeout` option is given and is less than nothing.
---@param timeout number?
---@param what string The function that takes it.
function errors.check_timeout(timeout, what)
  if timeout and timeout < 0 then
    errors.raise("%s: `timeout` must be 0 or more, or math.huge for none; got %s", what, timeout)
  end
end

---Checks a table of keywords against the known ones, and gives it back, or an empty one for nil.
---@param options any
---@param known string[]
---@param what string The function that takes them.
---@return any
function errors.options(options, known, what)
  if options == nil then
    return {}
  end
  errors.expect(options, "table", what .. ": the options")
  for key in pairs(options) do
    local found = false
    for _, name in ipairs(known) do
      found = found or name == key
    end
    if not found then
      local hint = require("tui.native").hint(tostring(key), known)
      errors.raise("%s: unknown option `%s`%s", what, key, hint)
    end
  end
  return options
end

---As `errors.options`, and checks each keyword's Lua type too.
---@param options any
---@param types table<string, string> Each keyword's type, or "any".
---@param what string
---@return any
function errors.typed_options(options, types, what)
  local known = {}
  for name in pairs(types) do
    known[#known + 1] = name
  end
  local checked = errors.options(options, known, what)
  for name, value in pairs(checked or {}) do
    if types[name] ~= "any" then
      errors.expect(value, types[name] --[[@as type]], ("%s: `%s`"):format(what, name))
    end
  end
  return checked
end

---@param data table
---@return string
local function show_data(data)
  return require("tui.rich").pretty_repr(data, { max_length = 20, max_depth = 4 })
end

---Describes a raised value, with the stack of `thread` or of the running code.
---@param raised any
---@param thread thread?
---@return tui.Report
function errors.report(raised, thread)
  local is_data = type(raised) == "table" and not getmetatable(raised)
  local printable, message = pcall(is_data and show_data or tostring, raised)
  local frames = frames_of(thread or coroutine.running(), 20)
  message = printable and message or "an error that cannot be printed"
  if type(raised) == "userdata" then
    -- Rust raised it, as `require` does for a module that will not compile.
    message = message:gsub("^%a+ error: ", ""):gsub("\nstack traceback:.*", "")
  end
  if message:find("^%[tui[%w_.]*%]:%d+: ") and frames[1] then
    message = ("%s:%d: %s"):format(frames[1].file, frames[1].line, message:match(": (.*)"))
  end
  return { message = message, frames = frames }
end

---Makes a Rust function raise plain strings. It reports a fault by returning `failed` first.
---@param call function
---@param failed lightuserdata
---@return function
function errors.guard(call, failed)
  return function(...)
    return errors.pass(failed, call(...))
  end
end

---As `errors.guard`, for a Rust function that serves each member of a class by its number.
---@param call function
---@param failed lightuserdata
---@return fun(number: integer): function
function errors.guard_members(call, failed)
  return function(number)
    return function(...)
      return errors.pass(failed, call(number, ...))
    end
  end
end

---Gives back a Rust function's results, or raises its fault.
---@param failed lightuserdata
---@param ... any
---@return any ...
function errors.pass(failed, ...)
  if rawequal((...), failed) then
    local _, message, has_place = ...
    if has_place then
      error(message, 0)
    end
    errors.raise(message)
  end
  return ...
end

return errors
