-- `tui.stdin`: data piped into a script. An app's keys come from the terminal itself.

local native = require("tui.native.stream")
local stream = require("tui.stream")
local task = require("tui.task")

---@class tui.stdin
local stdin = {}

---There is one input, and it outlives the tasks that read it: a reader that is cancelled leaves the
---rest for the next.
---@type tui.Job?
local job
---@type string?
local piece
---@type function[]?
local waiters
local has_ended = not native.is_piped()

---@param arrived string?
local function deliver(arrived)
  local woken = waiters or {}
  piece, has_ended, waiters = arrived, arrived == nil, nil
  for _, wake in ipairs(woken) do
    wake()
  end
end

---@param wake function
local function ask(wake)
  job = job or native.stdin()
  if not waiters then
    waiters = {}
    job:on_next(deliver)
  end
  table.insert(waiters, wake)
end

---@return string?
local function next_piece()
  while not piece and not has_ended do
    task.suspend(ask)
  end
  local taken = piece
  piece = nil
  return taken
end

local next_batch = stream.batches(next_piece)
local next_line = stream.items(next_batch)

---Whether stdin is a pipe or a file. If it is the terminal, there is nothing to read.
---@return boolean
function stdin.is_piped()
  return native.is_piped()
end

---An iterator over the lines, which waits for each. Their bytes are as they came.
---@return fun(): string?
function stdin.lines()
  return next_line
end

---An iterator over lists of the lines that have arrived: the fast way to take many.
---@return fun(): string[]?
function stdin.batches()
  return next_batch
end

return stdin
