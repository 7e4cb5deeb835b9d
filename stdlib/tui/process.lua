-- `tui.process`: other programs. Arguments are passed whole; no shell is involved.

local errors = require("tui.errors")
local native = require("tui.native.process")
local stream = require("tui.stream")
local task = require("tui.task")

---The program and its arguments, and then any options.
---@class tui.process.Command
---@field [integer] string|number
---@field cwd string? The folder to run in.
---@field env table<string, string|false>? Variables to set, or with `false` to unset.
---@field input string? What it reads. Without this, it reads nothing.
---@field timeout number? Seconds after which it is ended, and counts as failed.
---@field merge_stderr boolean? Mixes stderr into stdout.
---@field interactive boolean? Gives it our own stdin, stdout and stderr, as an editor needs.
---@field endless boolean? Tells tests and snapshots not to wait for it to end.

---@class tui.process.Result
---@field status integer 128 and the signal's number, if one ended it.
---@field stdout string
---@field stderr string

---@class tui.process
local process = {}

---@type table<string, type>
local OPTIONS = {
  cwd = "string",
  endless = "boolean",
  env = "table",
  input = "string",
  interactive = "boolean",
  merge_stderr = "boolean",
  timeout = "number",
}

---A running program.
---@class tui.process.Child
---@field pid integer
---@field package command tui.process.Command
---@field package job tui.Job
---@field package stop fun()
---@field package stderr string[]
---@field package status integer?
---@field package fault string?
---@field package next_batch fun(): string[]?
---@field package next_line fun(): string?
local Child = {}
Child.__index = Child

---Children live on when the script lets go of them.
---@type table<tui.Job, true>
local running = {}

---The next piece of its stdout; nil once it has ended.
---@param self tui.process.Child
---@return string?
local function next_piece(self)
  while not self.status and not self.fault do
    local kind, value = task.await(self.job)
    if kind == "stdout" then
      return value
    elseif kind == "stderr" then
      table.insert(self.stderr, value)
    elseif kind == "exit" then
      self.status = value
    elseif kind == "timeout" then
      self.fault = ("%s timed out after %gs"):format(self.command[1], self.command.timeout)
    else
      self.fault = ("%s was cancelled"):format(self.command[1])
    end
  end
  self.job:cancel()
end

---An iterator over the lines of its stdout, which waits for each.
---@return fun(): string?
function Child:lines()
  return self.next_line
end

---An iterator over lists of the lines that have arrived: the fast way to take many.
---@return fun(): string[]?
function Child:batches()
  return self.next_batch
end

---Waits for it to end. `stdout` holds what had not arrived for `lines` or `batches`.
---@return tui.process.Result? result, string? message
function Child:wait()
  local pieces = {}
  for piece in next_piece, self do
    pieces[#pieces + 1] = piece
  end
  if not self.status then
    return nil, self.fault
  end
  return { status = self.status, stdout = table.concat(pieces), stderr = table.concat(self.stderr) }
end

---Asks it to end, and kills it half a second later if it has not.
function Child:kill()
  self.stop()
end

---So that `for line in process.spawn { ... } do` works.
---@return string?
function Child:__call()
  return self.next_line()
end

---@param command tui.process.Command
---@param what string
local function check(command, what)
  if type(command) ~= "table" or command[1] == nil then
    errors.raise('%s takes a list of the program and its arguments: { "git", "log" }', what)
  end
  local options = {}
  for key, value in pairs(command) do
    if math.type(key) ~= "integer" then
      options[key] = value
    elseif key > 1 and command[key - 1] == nil then
      errors.raise("%s: argument %d is nil", what, key - 1)
    elseif type(value) ~= "number" then
      errors.expect(value, "string", ("%s: argument %d"):format(what, key))
    end
  end
  errors.typed_options(options, OPTIONS, what)
  errors.check_timeout(command.timeout, what)
  for name, value in pairs(command.env or {}) do
    errors.expect(value or "", "string", ("%s: `env.%s`"):format(what, name))
  end
end

---@param command tui.process.Command
---@param what string
---@return tui.process.Child? child, string? message
local function start(command, what)
  check(command, what)
  local job, pid, stop = native.spawn(command)
  if not job then
    return nil, tostring(pid)
  end
  for earlier in pairs(running) do
    running[earlier] = not earlier:is_cancelled() or nil
  end
  running[job] = true
  task.adopt(job)
  local child =
    setmetatable({ command = command, job = job, pid = pid, stop = stop, stderr = {} }, Child)
  child.next_batch = stream.batches(function()
    return next_piece(child)
  end)
  child.next_line = stream.items(child.next_batch)
  return child
end

---Starts a program. It is ended if the task that started it is cancelled, or the script ends.
---@param command tui.process.Command
---@return tui.process.Child? child, string? message
function process.spawn(command)
  return start(command, "process.spawn")
end

---Runs a program to its end. A status other than 0 is a result, not a failure.
---@param command tui.process.Command
---@return tui.process.Result? result, string? message
function process.run(command)
  local child, message = start(command, "process.run")
  if not child then
    return nil, message
  end
  return child:wait()
end

return process
