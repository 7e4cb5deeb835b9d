-- Reads as much of a file as is worth showing, and says how to show it.

local tui = require("tui")

---@class files.Preview
---@field kind "markdown"|"code"
---@field text string
---@field language string? For code.
---@field note string What it is, for the header.

local preview = {}

---Only the start of a larger file is read.
preview.MOST_BYTES = 2 * 1024 * 1024
local DUMPED_BYTES = 4096
local BYTES_IN_ROW = 8
local MARKDOWN = { md = true, markdown = true }

---@param bytes integer
---@return string
local function size_in_words(bytes)
  if bytes < 1024 then
    return bytes .. " B"
  end
  local power = math.min(math.floor(math.log(bytes, 1024)), 4)
  return ("%.1f %siB"):format(bytes / 1024 ^ power, ("KMGT"):sub(power, power))
end

---@param path string
---@param count integer
---@return string? bytes, string? message
local function read_start(path, count)
  local file <close>, message = io.open(path, "rb")
  if not file then
    return nil, message
  end
  return file:read(count) or ""
end

---@param bytes string
---@return boolean
local function is_utf16(bytes)
  return bytes:find("^\xFF\xFE") ~= nil or bytes:find("^\xFE\xFF") ~= nil
end

---Offsets, hexadecimal and the printable characters, as `xxd` shows them.
---@param bytes string
---@return string
local function dump(bytes)
  local rows = {}
  for start = 1, #bytes, BYTES_IN_ROW do
    local row = bytes:sub(start, start + BYTES_IN_ROW - 1)
    local hex = ("%02x "):rep(#row):format(row:byte(1, -1))
    local filling = ("   "):rep(BYTES_IN_ROW - #row)
    table.insert(rows, ("%06x  %s%s %s"):format(start - 1, hex, filling, row:gsub("[^ -~]", ".")))
  end
  return table.concat(rows, "\n")
end

---@param path string
---@return files.Preview? preview, string? message
function preview.of(path)
  local entry, message = tui.fs.stat(path)
  if not entry then
    return nil, message
  elseif entry.type ~= "file" then
    -- Opening a pipe or a device could wait for ever.
    return nil, entry.name .. " is not an ordinary file"
  end
  local text
  text, message = read_start(path, preview.MOST_BYTES + 1)
  if not text then
    return nil, message
  end
  local note, is_cut = size_in_words(entry.size), #text > preview.MOST_BYTES
  local start = text:sub(1, DUMPED_BYTES)
  if start:find("\0", 1, true) and (is_cut or not is_utf16(start)) then
    return { kind = "code", text = dump(start), note = note .. ", binary" }
  elseif is_cut then
    note = ("the first %s of %s"):format(size_in_words(preview.MOST_BYTES), note)
  else
    text = tui.fs.read(path, { text = true }) or text
  end
  ---@cast text string
  if MARKDOWN[(tui.fs.extension(path) or ""):lower()] then
    return { kind = "markdown", text = text, note = note }
  end
  local language = tui.rich.Syntax.guess_lexer(path, start)
  return { kind = "code", text = text, language = language, note = note }
end

return preview
