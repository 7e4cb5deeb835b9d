-- Every function, constructor, method and property, with hostile arguments and with callbacks that
-- use what is calling them. Each may raise, but the next app must still run.

local catalogue = require("tui.native.catalogue")
local chance = require("chance")
local examples = require("examples")
local index = require("tui.tools.api.index")
local members = require("members")
local stage = require("stage")
local tui = require("tui")
local values = require("values")
local ui = tui.widgets

local TRIES = chance.ROUNDS

---What would start a program, or reach a host, if its arguments made sense.
local OUTWARD = { http = true, process = true }

local function it_and_results(name, body)
  stage.it(name, function()
    body()
    stage.try_what_was_returned()
  end)
end

for _, example in ipairs(examples) do
  local class = ui[example.name]
  it_and_results(example.name .. "'s members take anything", function()
    local list = members.of_class(class, class ~= ui.Widget and ui.Widget or nil)
    local function mounted()
      return stage.mount(example.make(), class)
    end
    stage.try_each(list, mounted, TRIES)
    stage.try_each(list, function()
      local widget = chance.one_in(2) and example.make() or mounted()
      pcall(widget.remove, widget)
      return widget
    end, 1)
  end)

  it_and_results(example.name .. "'s constructor takes anything", function()
    local described = index.classes[example.name]
    for _, each in ipairs { described.constructor, table.unpack(described.functions) } do
      local is_constructor = each == described.constructor
      local make = members.of_function(
        each.name,
        is_constructor and class or class[each.name],
        each,
        is_constructor
      )
      for _ = 1, 2 * TRIES do
        stage.try(make)
      end
    end
  end)
end

for _, name in ipairs { "App", "Screen" } do
  it_and_results(name .. "'s members take anything", function()
    stage.try_each(members.of_class(tui[name]), function()
      local app = stage.mount(ui.Button("a")).app
      return name == "App" and app or app.screen
    end, TRIES)
  end)
end

it_and_results("styles take anything", function()
  local function styles()
    local box = ui.Container { ui.Label("one two"), ui.Static("three"), border_title = "title" }
    stage.mount(ui.Container { box, ui.Label("four") })
    return chance.pick({ box, box, box.children[1] }).styles
  end
  local list = members.of_object(styles())
  for _, member in ipairs { table.unpack(list) } do
    table.insert(list, members.field(member.name, "number|number[]|string|string[]"))
  end
  stage.try_each(list, styles, TRIES)
end)

local function try_function(name, callable, signature, is_constructor)
  local member = members.of_function(name, callable, signature, is_constructor)
  -- Some must succeed, for there to be objects whose members can be tried.
  local successes = 0
  for try = 1, 20 * TRIES do
    successes = successes + (stage.try(member) and 1 or 0)
    if try >= 2 * TRIES and successes >= TRIES then
      break
    end
  end
end

local function try_written(name, part)
  local meta = getmetatable(part)
  if type(part) == "function" or meta and meta.__call then
    try_function(name, part)
  end
  for _, key in ipairs(type(part) == "table" and index.sorted(part) or {}) do
    local inner = part[key]
    local is_class = type(inner) == "table" and (getmetatable(inner) or {}).__call
    if (type(inner) == "function" or is_class) and not key:find("^__") then
      try_function(name .. "." .. key, inner)
    end
  end
end

local function try_described(name, class, described)
  try_function(name, class, described.constructor, true)
  for _, each in ipairs(described.functions) do
    try_function(name .. "." .. each.name, class[each.name], each)
  end
end

local function try_refused(module)
  for _, name in ipairs(index.sorted(module)) do
    for _, first in ipairs(name ~= "escape" and values.INERT_NAMES or {}) do
      local second = chance.pick(values.INERT_NAMES)
      chance.trace(name, first, second)
      local other = values.INERT[second]()
      local ok, result = pcall(module[name], values.INERT[first](), other, other)
      assert.falsy(ok and result, name .. " took " .. first)
    end
  end
end

local described_types = {}
for _, object in ipairs(index.objects) do
  described_types[object.type] = object.described
end

for _, namespace in ipairs { "tui", "tui.widgets", "tui.rich" } do
  local module, list = require(namespace), index.members(namespace)
  for _, name in ipairs(index.sorted(module)) do
    local info = type(module[name]) == "function" and debug.getinfo(module[name], "S")
    if info and info.source:match("[%w_.]+") == namespace then
      table.insert(list, { name = name })
    end
  end
  for _, member in ipairs(list) do
    local name, part = namespace .. "." .. member.name, module[member.name]
    local described = described_types[member.type or name]
    local is_tried_above = namespace ~= "tui.rich" and catalogue.public_names[member.name]
    if not (is_tried_above or part == ui or part == tui.rich) then
      it_and_results(name .. " takes anything", function()
        if OUTWARD[member.name] then
          try_refused(part)
        elseif part == tui.sleep then
          -- The test itself would rightly wait for as long as it is told.
          try_function(name, function(seconds)
            values.scene.nodes()[1]:run_worker(function()
              tui.sleep(seconds)
            end)
          end)
        elseif member.native then
          try_function(name, part, member.native)
        elseif described then
          try_described(name, part, described)
        else
          try_written(name, part)
        end
      end)
    end
  end
end
