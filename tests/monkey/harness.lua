-- Loaded into a copy of an app: keeps it from ending, and answers the monkey in the window's title.

local pilot = require("tui.native.pilot")
local reload = require("tui.native.reload")
local tui = require("tui")

local function nothing() end

-- These would take the input that the app is waiting for.
reload.restart, reload.toggle_inspector = nothing, nothing

local answers = 0

local function answer(app, state)
  answers = answers + 1
  local size, sheet = app.size, tostring(app.styles.min_width):match("%d+")
  local facts = { answers, size.width, size.height, app:edition(), sheet or 0, state }
  app:set_window_title("answer " .. table.concat(facts, " "))
end

local MEMBERS = { exit = nothing, action_quit = nothing, open_url = nothing }

function MEMBERS.edition()
  return 0
end

function MEMBERS:init()
  for key, action in pairs { f5 = "answer", f6 = "stand_still", f7 = "repaint" } do
    self:bind(key, action, { priority = true, show = false })
  end
end

function MEMBERS:action_answer()
  answer(self, "running")
end

function MEMBERS:action_stand_still()
  for _, screen in ipairs(self.screen_stack) do
    for _, clock in ipairs(screen:query("HeaderClock")) do
      if clock.time_format ~= "noon" then
        clock.time_format = "noon"
      end
    end
  end
  answer(self, pilot.stand_still() and "still" or "running")
end

function MEMBERS:action_repaint()
  for _, node in ipairs(self:walk_children()) do
    node:refresh()
  end
  self:suspend(nothing)
  answer(self, "running")
end

tui.App = tui.App:extend("Harnessed", MEMBERS)
