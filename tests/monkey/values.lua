-- Arguments: hostile ones, and ones that fit their type, so that calls get past their first check.
-- No string here may lead out of the working folder, since any of them can become a path.

local chance = require("chance")
local index = require("tui.tools.api.index")
local tui = require("tui")
local rich, ui = tui.rich, tui.widgets
local pick = chance.pick

local values = {}

local EXTREMES = {
  0 / 0,
  math.huge,
  -math.huge,
  math.maxinteger,
  math.mininteger,
  1e308,
  -1e308,
  1e-308,
  0.5,
  0,
  -1,
  (1 << 31) - 1,
  -(1 << 31),
  1 << 32,
  1 << 53,
  1e9,
}
local WORDS = {
  "",
  "a",
  "b",
  "red",
  "bold",
  "left",
  "center",
  "auto",
  "1fr",
  "50%",
  "Static",
  "*",
  "#a",
  "width",
  "opacity",
  "value",
  "python",
  "日本 👩‍👩‍👧 e\u{301}",
  "one\n\ttwo\n",
  "# a\n\n- b",
  "[b]x",
  "[/]",
  "%",
  "(",
  "\0\27[2J",
  "\xff\xc3",
  "1e999",
  "99999999999",
  "-99999999999fr",
  ("long "):rep(60),
}

---What the running test offers: the `nodes()` in its app, its `subject()`, and a `callback`.
values.scene = nil

---Objects that calls have returned, by the name of their type.
values.found = {}

---Plain words that calls have returned, such as keys and ids.
values.names = {}

local function cycle()
  local list = {}
  list[1], list[2], list.value, list.children = list, list, list, list
  return list
end

local function nested()
  local list = {}
  for _ = 1, 20000 do
    list = { list }
  end
  return list
end

local function refuse()
  error("refused")
end

local function removed()
  local widget, node = ui.Static("gone"), values.scene.nodes()[1]
  pcall(function()
    node.app:mount(widget)
    widget:remove()
  end)
  return widget
end

---Values that name no program and no host.
local INERT = {
  cycle = cycle,
  nothing = function() end,
  removed = removed,
}

local function constant(name, value)
  INERT[name] = function()
    return value
  end
end

constant("false", false)
constant("true", true)
constant("deep", nested())
constant("NUL", "\0")
constant("raiser", refuse)
constant("coroutine", coroutine.create(refuse))
constant("forged", setmetatable({ __node = -1 }, {}))

function INERT.empty()
  return {}
end

function INERT.sparse()
  return { [1 << 40] = true, [-1] = true, [0.5] = true, [true] = true }
end

function INERT.command()
  return { "\0", url = "\0", timeout = pick(EXTREMES) }
end

function INERT.touchy()
  return setmetatable(
    {},
    { __index = refuse, __len = refuse, __tostring = refuse, __pairs = refuse }
  )
end

function INERT.screen()
  return pick { tui.App, tui.Screen }()
end

values.INERT, values.INERT_NAMES = INERT, index.sorted(INERT)

local function any_node()
  local nodes = values.scene.nodes()
  return nodes[1] and pick(nodes) or ui.Static("new")
end

local function number()
  return chance.one_in(3) and pick(EXTREMES) or math.random(1, 4)
end

local function word()
  return pick(values.names[1] and chance.one_in(2) and values.names or WORDS)
end

local function record(...)
  local names = { ... }
  return function()
    local made = {}
    for _, name in ipairs(names) do
      made[name] = number()
    end
    return made
  end
end

local function renderable()
  local kind, subject = math.random(8), values.scene.subject()
  if kind <= 2 and type(subject) == "userdata" then
    return kind == 1 and subject or select(2, pcall(rich.Panel, subject))
  elseif kind == 3 then
    local metamethod = pick { "__rich", "__render", "__measure", "__tostring" }
    return setmetatable({}, { [metamethod] = values.scene.callback })
  end
  return kind == 4 and rich.Panel(word()) or kind == 5 and tui.text(word(), "bold") or word()
end

local function callback()
  return values.scene.callback
end

local FITTING = {
  integer = number,
  number = number,
  string = word,
  boolean = function()
    return chance.one_in(2)
  end,
  ["function"] = callback,
  ["false"] = function()
    return false
  end,
  table = function()
    return { [word()] = word(), number() }
  end,
  Class = function()
    return ui.Static
  end,
  Color = function()
    return tui.Color(1, 2, 3, 0.5)
  end,
  Coordinate = record("row", "column"),
  Location = record("row", "column"),
  Offset = record("x", "y"),
  Region = record("x", "y", "width", "height"),
  Size = record("width", "height"),
  Spacing = record(1, 2, 3, 4),
  Renderable = renderable,
  Style = function()
    return tui.Style.parse("bold red")
  end,
  Text = function()
    return tui.text(word(), "italic")
  end,
  Widget = function()
    return chance.one_in(2) and any_node() or ui.Label("new")
  end,
}

---A value of any kind.
function values.hostile()
  if chance.one_in(2) then
    return INERT[pick(values.INERT_NAMES)]()
  end
  return pick { number, number, word, any_node, renderable, callback, FITTING.Spacing }()
end

local function alternatives(type_name)
  local list = {}
  for each in
    type_name
      :gsub("%b()", function(inner)
        return inner:find("^%(fun") and "function" or (inner:gsub("|", "\1"))
      end)
      :gsub("%b<>", "")
      :gmatch("[^|?]+")
  do
    list[#list + 1] = each:gsub("\1", "|")
  end
  return list[1] and list or { "any" }
end

local function shape(type_name)
  local made = {}
  for name, inner in type_name:gmatch('([%w_]+)"?%]?: ([%w_]+)') do
    made[name] = values.fitting(inner)
  end
  return made
end

local function of_class(name)
  local known = values.found[name]
  if known then
    -- The newest are the likeliest to belong to the subject.
    return known[math.random(math.max(#known - 2, 1), #known)]
  end
  local ok, made = pcall(function()
    return ui[name](name ~= "ListItem" and "a" or nil)
  end)
  return ok and made or word()
end

---A value of this type from a signature. Its numbers may still be extreme.
function values.fitting(type_name)
  local chosen = pick(alternatives(type_name)):gsub("^%((.*)%)$", "%1"):gsub("^tui%.[%l.]*", "")
  if chosen:find("%[%]$") then
    local list = {}
    for position = 1, math.random(0, 3) do
      list[position] = values.fitting(chosen:sub(1, -3))
    end
    return list
  elseif chosen:find("^fun") then
    return callback()
  elseif chosen:find("^{") then
    return shape(chosen)
  elseif chosen == "any" then
    return pick { number, word, word, renderable, values.hostile }()
  end
  local make = FITTING[chosen]
  if make then
    return make()
  end
  return chosen:match("^['\"](.*)['\"]$") or of_class(chosen)
end

---A short form of any value, for traces.
function values.show(value, depth)
  if type(value) == "string" then
    return (("%q"):format(value:sub(1, 20)):gsub("\n", "n"))
  elseif type(value) == "table" and getmetatable(value) then
    return rawget(value, "__node") and value.__name or "object"
  elseif type(value) ~= "table" then
    return type(value) == "userdata" and "userdata" or tostring(value)
  elseif depth == 3 or rawget(value, "children") == value then
    return "{...}"
  end
  local parts = {}
  for key, item in pairs(value) do
    parts[#parts + 1] = tostring(key) .. "=" .. values.show(item, (depth or 0) + 1)
  end
  return "{" .. table.concat(parts, ", ") .. "}"
end

return values
