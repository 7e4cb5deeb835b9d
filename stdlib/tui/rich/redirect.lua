-- Sends what `print` and `io.write` print above the live display, a whole line at a time.

local native = require("tui.native.live")

local redirect = {}

---The unfinished line of each stream that is redirected.
---@type table<file, string?>
local pending = {}
local is_installed = false

---@param file file
---@param text string
local function write(file, text)
  text = pending[file] .. text
  local last_newline = select(2, text:find("^.*\n")) or 0
  pending[file] = text:sub(last_newline + 1)
  if last_newline > 0 then
    native.write_above(text:sub(1, last_newline), file == io.stderr)
  end
end

local function install()
  local file_methods = getmetatable(io.stdout).__index
  local write_file, print_plainly = file_methods.write, print

  function file_methods.write(file, ...)
    if not pending[file] then
      return write_file(file, ...)
    end
    write(file, table.concat { ... })
    return file
  end

  rawset(io, "write", function(...)
    return io.output():write(...)
  end)

  rawset(_G, "print", function(...)
    if not pending[io.stdout] then
      return print_plainly(...)
    end
    local words = table.pack(...)
    for index = 1, words.n do
      words[index] = tostring(words[index])
    end
    write(io.stdout, table.concat(words, "\t") .. "\n")
  end)
end

---@param stdout boolean
---@param stderr boolean
function redirect.start(stdout, stderr)
  if not is_installed then
    is_installed = true
    install()
  end
  pending = { [io.stdout] = stdout and "" or nil, [io.stderr] = stderr and "" or nil }
end

---Ends the lines that are unfinished, and lets the streams be.
function redirect.stop()
  for file, rest in pairs(pending) do
    write(file, rest ~= "" and "\n" or "")
  end
  pending = {}
end

return redirect
