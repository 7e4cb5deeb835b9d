-- An error with the stack that is running now.

local errors = require("tui.errors")
local rich = require("tui.rich")

local traceback = {}

---Whether `value` is a module, which would only bury the other variables.
---@param value any
---@return boolean
local function is_library(value)
  for _, module in pairs(package.loaded) do
    if type(module) == "table" and rawequal(module, value) then
      return true
    end
  end
  return false
end

---The local variables at a level of the caller's stack.
---@param level integer
---@return table<string, any>
local function locals_at(level)
  local locals = {}
  for index = 1, math.maxinteger do
    local name, value = debug.getlocal(level + 1, index)
    if not name then
      break
    elseif name:sub(1, 1) ~= "(" and not is_library(value) then
      locals[name] = value
    end
  end
  return locals
end

---The local variables of the author's innermost frames.
---@param count integer
---@return table<string, any>[]
local function authors_locals(count)
  local found, level = {}, 1
  while #found < count and debug.getinfo(level, "") do
    if debug.getinfo(level, "S").source:sub(1, 1) == "@" then
      local locals = locals_at(level)
      found[#found + 1] = locals
    end
    level = level + 1
  end
  return found
end

---The local variables of the author's code that is running.
---@return table<string, any>
function traceback.caller_locals()
  return authors_locals(1)[1] or {}
end

---@class tui.rich.TracebackOptions
---@field show_locals boolean? Whether each frame shows its local variables.
---@field max_frames integer? The most frames shown, from the innermost.
---@field extra_lines integer? The lines shown above and below each frame; 3 unless given.
---@field width integer|false? The most cells that it takes; 100 unless given.
---@field theme string? The colours of the code, as for Syntax.
---@field word_wrap boolean? Whether long lines are wrapped, and not cut.

local OPTIONS = {
  show_locals = "boolean",
  max_frames = "number",
  extra_lines = "any",
  width = "any",
  theme = "any",
  word_wrap = "any",
}

---A renderable of an error and the stack. As the handler of `xpcall` it sees the whole stack;
---after `pcall`, only the line that the message names is left of what had been called.
---@param raised any
---@param options tui.rich.TracebackOptions?
---@return tui.rich.StackTrace
function traceback.Traceback(raised, options)
  local given = errors.typed_options(options, OPTIONS, "Traceback")
  if require("tui.native.rich").type_name(raised) == "StackTrace" then
    return raised
  end
  local report = errors.report(raised)
  local frames = report.frames
  for index, locals in ipairs(given.show_locals and authors_locals(#frames) or {}) do
    frames[index].locals = next(locals) and locals
  end
  local file, line = report.message:match("^([^\n]-):(%d+): ")
  local is_on_stack = not file
  for _, frame in ipairs(frames) do
    is_on_stack = is_on_stack or frame.line == tonumber(line)
  end
  if not is_on_stack then
    table.insert(frames, 1, { file = file, line = tonumber(line) })
  end
  return rich.StackTrace {
    report.message,
    table.move(frames, 1, math.min(#frames, (given.max_frames or #frames) // 1), 1, {}),
    extra_lines = given.extra_lines,
    width = given.width,
    theme = given.theme,
    word_wrap = given.word_wrap,
  }
end

return traceback
