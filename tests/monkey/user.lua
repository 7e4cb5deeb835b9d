-- A user who presses, points and pastes at random.

local chance = require("chance")
local native = require("tui.native.pilot")

local KEYS = {}
for key in
  ([[up down left right home end pageup pagedown enter enter space tab shift+tab escape backspace
  delete shift+left shift+right shift+up shift+down shift+end ctrl+left ctrl+right ctrl+a ctrl+k
  ctrl+u ctrl+v ctrl+w ctrl+x ctrl+y ctrl+z a Z 1 minus é 日 😀]]):gmatch("%S+")
do
  table.insert(KEYS, key)
end

local PASTES = {
  "",
  "one two",
  "a\n\n\tb\n",
  "日本語 👩‍👩‍👧 e\u{301}",
  "[/b]",
  ("wide "):rep(40),
}
---Keys that every screen has, and that would end the app or cover it.
local SHARED = { ["ctrl+c"] = true, ["super+c"] = true, ["ctrl+q"] = true, ["ctrl+p"] = true }

local function cell(pilot)
  local size = pilot.app.size
  local bottom = chance.one_in(2) and math.min(size.height, 3) or size.height
  return { math.random(0, size.width), math.random(0, bottom) }
end

local function bound_key(pilot)
  local keys = {}
  for key in pairs(pilot.app.screen.active_bindings) do
    keys[#keys + 1] = not SHARED[key] and key or nil
  end
  table.sort(keys)
  return chance.pick(keys[1] and keys or KEYS)
end

local function press(pilot, key)
  chance.trace("  press", key)
  pilot:press(key)
end

local function point(action, at, button)
  chance.trace("  mouse", action, at[1], at[2], button)
  native.mouse(action, at, button, { shift = chance.one_in(8), control = chance.one_in(8) })
end

local MOVES = {
  function(pilot)
    press(pilot, chance.pick(KEYS))
  end,
  function(pilot)
    press(pilot, bound_key(pilot))
  end,
  function(pilot)
    press(pilot, bound_key(pilot))
  end,
  function(pilot)
    local at, button = cell(pilot), chance.pick { 1, 1, 1, 2, 3 }
    for _ = 1, chance.pick { 1, 1, 1, 2, 3 } do
      point("down", at, button)
      point("up", at, button)
    end
  end,
  function(pilot)
    point("down", cell(pilot), 1)
    point("move", cell(pilot), 1)
    point("up", cell(pilot), 1)
  end,
  function(pilot)
    point(chance.pick { "scroll_down", "scroll_up", "move" }, cell(pilot), 0)
  end,
  function(pilot)
    local text = chance.pick(PASTES)
    chance.trace("  paste", #text, "bytes, and pause")
    pilot:paste(text)
    pilot:pause(0.1)
  end,
}

---Does one thing to the pilot's app.
return function(pilot)
  chance.pick(MOVES)(pilot)
end
