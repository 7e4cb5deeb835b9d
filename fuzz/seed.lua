-- Fills fuzz/corpus from the project's stylesheets and tests. Run it in the project's root.

local fs = require("tui").fs

local LONGEST_SEED = 1000

---For each target, the patterns of the pieces that are its seeds.
---@type table<string, string[]>
local PIECES = {
  action = { '"([%w_.]+%b())"' },
  ansi = { '"([^"\n]*\27[^"\n]*)"' },
  input = { '"([^"\n]*\27[^"\n]*)"' },
  markup = { '"([^"\n]*%[[^"\n]*%[/[^"\n]*)"' },
  tcss = { "\n([%u#.$][^\n{=(]*%b{})", "\n(%$[^\n]*;\n[^}]*})" },
}

local SOURCES = { cases = true, lua = true, rs = true, tcss = true }

local count = 0

---@param text string
local function add_seeds(text)
  text = text:gsub("\\x1b", "\27"):gsub("\\27", "\27")
  for target, patterns in pairs(PIECES) do
    assert(fs.mkdir(fs.join("fuzz", "corpus", target)))
    for _, pattern in ipairs(patterns) do
      for piece in text:gmatch(pattern) do
        count = count + 1
        local file <close> = assert(io.open(("fuzz/corpus/%s/%d"):format(target, count), "wb"))
        file:write(piece:sub(1, LONGEST_SEED))
      end
    end
  end
end

---@param folder string
local function search(folder)
  for _, entry in ipairs(assert(fs.list(folder))) do
    if fs.list(entry.path) then
      search(entry.path)
    elseif SOURCES[entry.name:match("[^.]*$")] then
      add_seeds(assert(fs.read(entry.path)))
    end
  end
end

for _, folder in ipairs { "apps", "runtime", "tests" } do
  search(folder)
end
print(count .. " seeds")
