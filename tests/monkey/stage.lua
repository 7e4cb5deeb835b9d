-- Where hostile calls are made: an app that starts afresh when they have ended or cluttered it.

local act = require("user")
local chance = require("chance")
local index = require("tui.tools.api.index")
local members = require("members")
local pilots = require("tui.test.pilot")
local tui = require("tui")
local values = require("values")

local stage = {}

---How many uses a subject gets before a new one takes its place.
local USES = 8
---How deep callbacks go on using what called them.
local DEEPEST = 2

local pilot, subject, usable, untried
local depth = 0

local function restart()
  pcall(pilots.stop)
  pilot = tui.App():run_test { size = { 20, 6 } }
end

local function nodes()
  local ok, list = pcall(function()
    return pilot.app:walk_children { with_self = true }
  end)
  return ok and list or {}
end

local MISCHIEF = {
  function()
    chance.pick(usable).use(subject)
  end,
  function()
    chance.pick(usable).use(subject)
  end,
  function()
    subject:clear()
  end,
  function()
    subject:remove()
  end,
  function()
    chance.pick(nodes()):remove()
  end,
  function()
    chance.pick(nodes()):remove_children()
  end,
  function()
    chance.pick(nodes()):mount(tui.widgets.Button("late")):focus()
  end,
  function()
    chance.pick(nodes()):recompose()
  end,
  function()
    pilot.app:push_screen(tui.Screen())
    pilot.app:pop_screen()
  end,
  function()
    tui.sleep(0.01)
  end,
}

---Changes the subject or the tree, as a callback should not.
function stage.meddle()
  if depth < DEEPEST then
    depth = depth + 1
    local choice = math.random(#MISCHIEF)
    chance.trace("  meddle", choice)
    pcall(MISCHIEF[choice])
    depth = depth - 1
  end
end

---Callbacks that answer for ever would make their callers go on for ever.
local answers_left = 0

---A scene's callback does nothing in later tests, where a file watcher could still call it.
local function new_scene()
  local scene = { nodes = nodes }
  function scene.subject()
    return subject
  end
  function scene.callback(first)
    if values.scene == scene and answers_left > 0 then
      answers_left = answers_left - 1
      stage.meddle()
      return chance.one_in(2) and first or values.fitting("any|boolean|string[]")
    end
  end
  return scene
end

---Mounts `widget` in a new app, and gives the first thing in it that is of `class`.
function stage.mount(widget, class)
  restart()
  pcall(pilot.app.mount, pilot.app, widget)
  pcall(pilot.pause, pilot)
  for _, node in ipairs(class and nodes() or {}) do
    if node.__class == class then
      return node
    end
  end
  return widget
end

---Makes `widget` what callbacks meddle with, through these members.
function stage.offer(widget, list)
  subject, usable = widget, list
end

---Lets a user at the app. Errors in handlers come out here.
function stage.play()
  answers_left = 10
  pcall(act, pilot)
end

---Keeps the objects and names in a result, as arguments for later calls.
local function keep(result, is_inner)
  if type(result) == "string" and result:find("^[%w_-]+$") then
    table.insert(values.names, result)
  elseif type(result) == "table" and not is_inner and not getmetatable(result) then
    for _, key in ipairs(index.sorted(result)) do
      keep(key, true)
    end
    for position = 1, math.min(#result, 4) do
      keep(result[position], true)
    end
  end
  local kind = members.kind(result)
  if kind and not values.found[kind] then
    values.found[kind] = {}
    table.insert(untried, kind)
  end
  if kind then
    table.insert(values.found[kind], result)
  end
end

---A million cells are allowed, but take too long to print here.
local function is_huge(object)
  local ok, text = pcall(tostring, object)
  return ok and #text > 10000
end

local function print_out(renderable)
  chance.trace("  print")
  local console = tui.rich.Console { width = chance.pick { 1, 7, 40 }, file = function() end }
  console:print(renderable)
end

---Uses one member, and then shows what came of it. Says whether it did not raise.
function stage.try(member, target)
  answers_left = 10
  local ok, result = pcall(member.use, target)
  if ok then
    keep(result)
  elseif type(result) == "string" then
    chance.trace("  raised", result:match("[^\n]*"))
    members.learn(result)
  end
  local shown = type(target) == "userdata" and target or ok and result
  if type(shown) == "userdata" and not is_huge(shown) then
    pcall(print_out, shown)
  elseif not target and tui.is_instance(shown, tui.widgets.Widget) then
    stage.mount(shown)
    stage.play()
  end
  chance.trace("  draw")
  pcall(pilot.pause, pilot)
  return ok
end

---Reads the subject's fields, so that calls can name its own rows, nodes and tabs.
local function learn_about_subject()
  values.names = {}
  for _, member in ipairs(usable) do
    pcall(function()
      keep(member.is_field and subject[member.name])
    end)
  end
end

---Uses each member `times` times, in any order, on subjects from `make`.
function stage.try_each(list, make, times)
  local order = {}
  for position = 1, #list * times do
    table.insert(order, math.random(position), list[position % #list + 1])
  end
  for position, member in ipairs(order) do
    if position % USES == 1 then
      chance.trace("new subject")
      stage.offer(make(), list)
      learn_about_subject()
    end
    stage.try(member, subject)
    if chance.one_in(USES) then
      stage.play()
    end
  end
end

---The kinds of object whose members an earlier test has used.
local tried = {}

---Goes on to the objects that calls have returned, and to those that they return.
function stage.try_what_was_returned()
  for _, kind in ipairs(untried) do
    local objects = values.found[kind]
    if not tried[kind] then
      tried[kind] = true
      chance.trace("object", kind)
      stage.try_each(members.of_object(objects[1]), function()
        return chance.pick(objects)
      end, chance.ROUNDS)
    end
  end
end

---A test that ends by running a sound app.
function stage.it(name, body)
  chance.it(name, function()
    values.found, values.names, untried, subject, usable = {}, {}, {}, nil, {}
    values.scene = new_scene()
    members.forget()
    restart()
    body()
    answers_left = 0
    restart()
    pilot.app:mount(tui.widgets.Input { compact = true })
    pilot:click("Input")
    pilot:type("ok")
    assert.matches("^ok", pilot:text())
  end)
end

return stage
