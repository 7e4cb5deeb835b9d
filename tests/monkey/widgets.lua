-- Every widget, from no room at all upwards, under a user who does anything: no error may come.

local act = require("user")
local chance = require("chance")
local examples = require("examples")
local tui = require("tui")
local ui = tui.widgets

local SCREENS =
  { { 0, 0 }, { 1, 1 }, { 2, 2 }, { 0, 5 }, { 7, 0 }, { 5, 3 }, { 12, 5 }, { 30, 10 } }
local BOXES = { { 0, 4 }, { 1, 4 }, { 2, 4 }, { 9, 0 }, { 9, 1 } }

local function play(pilot, widget)
  for _, each in ipairs(widget:walk_children { with_self = true }) do
    if each.focusable then
      each:focus()
      break
    end
  end
  for _ = 1, 2 * chance.ROUNDS do
    act(pilot)
  end
  local lines = select(2, pilot:text():gsub("\n", "")) + 1
  assert.equal(math.max(pilot.app.size.height, 1), lines)
end

for _, example in ipairs(examples) do
  chance.it(example.name .. " takes any input on a screen of any size", function()
    local widget, pilot = example.make(), tui.App():run_test { size = SCREENS[1] }
    pilot.app:mount(widget)
    for _, size in ipairs(SCREENS) do
      chance.trace("screen", size[1], size[2])
      pilot:resize_terminal(size)
      play(pilot, widget)
    end
  end)

  chance.it(example.name .. " takes any input in a box of any size", function()
    local pilot = tui.App():run_test { size = { 10, 5 } }
    for _, size in ipairs(BOXES) do
      chance.trace("box", size[1], size[2])
      local widget = example.make()
      local box = ui.Container { widget, styles = { width = size[1], height = size[2] } }
      if chance.one_in(2) then
        widget:set_styles(("min-width: 0; max-width: %d; max-height: %d;"):format(size[1], size[2]))
      end
      pilot.app:mount(box)
      play(pilot, widget)
      box:remove()
    end
  end)
end
