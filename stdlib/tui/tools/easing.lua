-- `tuirun easing`: each curve as a graph, and as a block that moves by it.

local Browser = require("tui.tools.browser")
local native = require("tui.native.preview")
local tui = require("tui")
local ui = tui.widgets

local SECONDS = 1.5

---How far beyond 0 and 1 there is room to go, for the curves that overshoot.
local OVERSHOOT = 0.4

---The bit of each dot in a braille character, by row and then column.
local DOTS = { { 0x01, 0x08 }, { 0x02, 0x10 }, { 0x04, 0x20 }, { 0x40, 0x80 } }

---Where `progress` falls among `count` steps, from 0.
---@param progress number
---@param count integer
---@return integer
local function step_of(progress, count)
  return math.floor((progress + OVERSHOOT) / (1 + 2 * OVERSHOOT) * (count - 1) + 0.5)
end

local Graph = ui.Widget:extend("Graph", { easing = tui.reactive("linear") })

---@return tui.Text
function Graph:render()
  local width, height = self.size.width, self.size.height
  local cells, previous = {}, nil ---@type table<integer, integer>, integer?
  for x = 0, 2 * width - 1 do
    local y = step_of(1 - native.ease(self.easing, x / math.max(1, 2 * width - 1)), 4 * height)
    for dot = math.min(y, previous or y), math.max(y, previous or y) do
      local cell = dot // 4 * width + x // 2
      cells[cell] = (cells[cell] or 0) | DOTS[dot % 4 + 1][x % 2 + 1]
    end
    previous = y
  end
  local characters = {}
  for cell = 0, width * height - 1 do
    local character = cells[cell] and utf8.char(0x2800 + cells[cell]) or " "
    characters[cell + 1] = (cell > 0 and cell % width == 0 and "\n" or "") .. character
  end
  return tui.text(table.concat(characters))
end

local Track = ui.Widget:extend("Track", { progress = tui.reactive(0.0) })

---@return tui.Text
function Track:render()
  local width = self.size.width
  local marks = { [step_of(0, width)] = "┃", [step_of(1, width)] = "┃" }
  marks[step_of(self.progress, width)] = "█"
  local characters = {}
  for x = 0, width - 1 do
    characters[x + 1] = marks[x] or "·"
  end
  return tui.text(table.concat(characters))
end

local Easing = Browser:extend("Easing", {
  title = "Easing",
  initial = "in_out_cubic",
  bindings = { { "space", "play", "Play again" } },
  css = [[
    Graph, Track {
      border: round $primary;
      padding: 0 1;
      text-wrap: nowrap;
      color: $text-accent;
    }
    Graph { height: 1fr; }
    Track { height: 3; }
  ]],
})

---@return string[]
function Easing.names()
  return native.easings
end

function Easing.compose_stage()
  return { Graph { border_title = "Progress over time" }, Track() }
end

---@param name string
function Easing:show(name)
  self:query_one(Graph).easing = name
  self:query_one(Track).border_title = ("transition: offset %ss %s;"):format(SECONDS, name)
  self:action_play()
end

function Easing:action_play()
  local track = self:query_one(Track)
  track:stop_animation("progress")
  track.progress = 0.0
  track:animate("progress", 1.0, { duration = SECONDS, easing = self:query_one(Graph).easing })
end

Easing:on(ui.OptionList.OptionSelected, Easing.action_play)

return Easing
