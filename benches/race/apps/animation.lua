-- Fades the whole screen to another colour for two seconds on `a`, and counts the frames.
local tui = require("tui")
local ui = tui.widgets

local Fader = tui.App:extend("Fader", {
  css = "#card { height: 1fr; border: round white; background: black; }",
  bindings = { { "a", "fade" } },
  frames = 0,
})

local Card = ui.Widget:extend("Card")

function Card:render()
  self.app.frames = self.app.frames + 1
  return ("Some words to draw again in every frame. "):rep(100)
end

function Fader:compose()
  return { ui.Static { "ready", id = "status" }, Card { id = "card" } }
end

function Fader:action_fade()
  self.frames = 0
  self:query_one("#card").styles:animate("background", "white", {
    duration = 2,
    easing = "linear",
    on_complete = function()
      self:query_one("#status"):update(self.frames .. " frames")
    end,
  })
end

return Fader
