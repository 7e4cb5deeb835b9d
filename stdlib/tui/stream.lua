-- Lines out of text that arrives in pieces.

local errors = require("tui.errors")
local native = require("tui.native.stream")
local task = require("tui.task")

local stream = {}

---A longer line is given in parts, so that input with no line ends cannot take all memory.
local MOST_LINE_BYTES = 64 << 20
local RETURN = ("\r"):byte()

---Gives `label` back, or raises if it names no encoding.
---@param label string?
---@param what string
---@return string?
function stream.encoding(label, what)
  if label and not native.is_encoding(label) then
    errors.raise(
      "%s: unknown encoding %q; names are as in windows-1251, gbk or shift_jis",
      what,
      label
    )
  end
  return label
end

---An iterator over lists of whole lines, without their ends, as they arrive.
---@param next_piece fun(): string? Gives nil at the end.
---@return fun(): string[]?
function stream.batches(next_piece)
  local unfinished, unfinished_bytes = {}, 0

  ---@param ending string
  ---@return string
  local function finish(ending)
    unfinished[#unfinished + 1] = ending
    local line = table.concat(unfinished)
    unfinished, unfinished_bytes = {}, 0
    return line
  end

  ---@param piece string
  ---@return string[]
  local function split(piece)
    local lines, start = {}, 1
    local stop = piece:find("\n", 1, true)
    while stop do
      local line = piece:sub(start, stop - 1)
      line = unfinished_bytes > 0 and finish(line) or line
      lines[#lines + 1] = line:byte(-1) == RETURN and line:sub(1, -2) or line
      start = stop + 1
      stop = piece:find("\n", start, true)
    end
    if start <= #piece then
      unfinished[#unfinished + 1] = piece:sub(start)
      unfinished_bytes = unfinished_bytes + #piece - start + 1
    end
    if unfinished_bytes > MOST_LINE_BYTES then
      lines[#lines + 1] = finish("")
    end
    return lines
  end

  return function()
    for piece in next_piece do
      local lines = split(piece)
      if lines[1] then
        return lines
      end
    end
    return unfinished_bytes > 0 and { finish("") } or nil
  end
end

---An iterator over the items of each list that `next_batch` gives.
---@generic T
---@param next_batch fun(): T[]?
---@return fun(): T?
function stream.items(next_batch)
  local batch, index = {}, 0
  return function()
    if index == #batch then
      local following = next_batch()
      if not following then
        return nil
      end
      batch, index = following, 0
    end
    index = index + 1
    return batch[index]
  end
end

---An iterator over what a job that reads a file sends. A failure half-way is raised, since a `for`
---loop has no other way to learn of it.
---@param job tui.Job
---@return fun(): any
function stream.results(job)
  return function()
    local result, fault = task.await_anywhere(job)
    if fault then
      errors.raise(fault)
    end
    return result
  end
end

return stream
