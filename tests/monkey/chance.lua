-- Seeded choices, and the settings that widen a run. README.md lists them.

local tui = require("tui")

local chance = {}

local SEED = math.tointeger(os.getenv("MONKEY_SEED") or 1)
local IS_TRACED = os.getenv("MONKEY_TRACE") ~= nil

chance.ROUNDS = math.tointeger(os.getenv("MONKEY_ROUNDS") or 1)

assert(#tui.fs.list(".") == 0, "a monkey writes and removes files: run it in an empty folder")

function chance.pick(list)
  return list[math.random(#list)]
end

function chance.one_in(count)
  return math.random(count) == 1
end

---Says what is about to be tried, since a crash or a hang leaves no traceback.
function chance.trace(...)
  if IS_TRACED then
    io.stderr:write(table.concat({ ... }, " "), "\n")
  end
end

---A test that makes the same choices whichever tests run before it.
function chance.it(name, body)
  it(name, function()
    local hash = 0
    for _, byte in ipairs { name:byte(1, -1) } do
      hash = hash * 31 + byte
    end
    math.randomseed(SEED, hash)
    chance.trace("====", name)
    body()
  end)
end

return chance
