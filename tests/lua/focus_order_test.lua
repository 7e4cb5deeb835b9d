local stage = require("stage")
local ui = require("tui").widgets

local made = 0

local function random_tree(depth)
  made = made + 1
  local options = { id = "w" .. made, disabled = math.random(12) == 1 }
  for index = 1, depth > 0 and math.random(0, 4) or 0 do
    options[index] = random_tree(depth - 1)
  end
  local widget = ui.VerticalGroup(options)
  widget.can_focus = math.random(2) == 1
  widget.can_focus_children = math.random(8) > 1
  widget.display = math.random(12) > 1
  widget.visible = math.random(12) > 1
  widget.styles.padding = { 1, 0 }
  widget.styles.dock = math.random(8) == 1 and "top" or nil
  return widget
end

describe("the focus", function()
  for seed = 1, 12 do
    it("steps along the focus chain both ways, in random tree " .. seed, function()
      math.randomseed(seed)
      local _, app = stage.run { ui.Button { id = "first" }, random_tree(3), random_tree(3) }
      local chain = app.screen.focus_chain
      chain[1]:focus()
      for step = 1, #chain do
        assert(app.screen:focus_next() == chain[step % #chain + 1], "forwards, step " .. step)
      end
      for step = 1, #chain do
        assert(app.screen:focus_previous() == chain[-step % #chain + 1], "back, step " .. step)
      end
    end)
  end
end)
