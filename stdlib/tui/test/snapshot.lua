-- Screens stored as text files, and compared with them.

local errors = require("tui.errors")
local fs = require("tui.fs")
local native = require("tui.native.pilot")
local runner = require("tui.test.runner")

local snapshot = {}

---The format that is written. Every earlier one must stay readable.
local VERSION = 1

local MOST_DIFFERENCES_SHOWN = 8

---The test that each file of this run belongs to.
---@type table<string, string>
local claimed = {}

---The screen now, in the stored format.
---@return string[]
local function current_lines()
  local lines = { "tuirun snapshot " .. VERSION, "" }
  for _, row in ipairs(native.lines()) do
    lines[#lines + 1] = "|" .. row .. "|"
  end
  lines[#lines + 1] = ""
  for index, styles in ipairs(native.styles()) do
    lines[#lines + 1] = ("row %d: %s"):format(index - 1, styles)
  end
  return lines
end

---@param text string
---@return string
local function slug(text)
  return (text:lower():gsub("[^%w\128-\255]+", "-"):gsub("^%-", ""):gsub("%-$", ""))
end

---@param name string?
---@return string folder, string path
local function place_of(name)
  local test, file = runner.current or "", runner.settings.file
  local above, stem = file:match("^(.-)([^/\\]*)%.lua$")
  local folder = (above or "") .. "snapshots/" .. (stem or "test")
  local path = ("%s/%s%s.txt"):format(folder, slug(test), name and "." .. slug(name) or "")
  local owner = test .. "\0" .. (name or "")
  if (claimed[path] or owner) ~= owner then
    errors.raise("snapshot: another test stores its screen as %s; rename one of them", path)
  end
  claimed[path] = owner
  return folder, path
end

---@param stored string[]
---@param current string[]
---@return string[]
local function differences(stored, current)
  local found = {}
  for index = 2, math.max(#stored, #current) do
    if stored[index] ~= current[index] and #found < MOST_DIFFERENCES_SHOWN then
      local wanted, got = stored[index] or "(nothing)", current[index] or "(nothing)"
      found[#found + 1] = ("  line %d\n    wanted: %s\n    got:    %s"):format(index, wanted, got)
    end
  end
  return found
end

---@param path string
---@return string[]
local function read(path)
  local text = fs.read(path)
  if not text then
    return errors.raise("snapshot: there is no %s; run with --update to store it", path)
  end
  local lines = {}
  for line in (text:gsub("^\u{FEFF}", ""):gsub("[\r\n]*$", "") .. "\n"):gmatch("(.-)\r?\n") do
    lines[#lines + 1] = line
  end
  local version = tonumber(lines[1]:match("^tuirun snapshot (%d+)$"))
  if not version then
    errors.raise("snapshot: %s is not a snapshot; run with --update to store it again", path)
  elseif version > VERSION then
    errors.raise("snapshot: %s has format %d, which needs a newer tuirun", path, version)
  end
  return lines
end

---Compares the screen with the one stored for this test and `name`; with `--update`, stores it.
---@param name string?
function snapshot.check(name)
  errors.expect(name or "", "string", "snapshot: `name`")
  local folder, path = place_of(name)
  local current = current_lines()
  if runner.settings.update then
    fs.mkdir(folder)
    local ok, cause = fs.write(path, table.concat(current, "\n") .. "\n")
    if not ok then
      errors.raise("snapshot: %s", cause)
    end
    return
  end
  local found = differences(read(path), current)
  if #found > 0 then
    local advice = "if the new screen is right, run with --update"
    errors.raise(
      "snapshot: the screen differs from %s; %s\n%s",
      path,
      advice,
      table.concat(found, "\n")
    )
  end
end

return snapshot
