-- `require("tui")`. Each part loads on first use, so a script pays only for what it touches.

local native = require("tui.native")

---Each name, with its module and, unless it is the whole module, its field there.
---@type table<string, [string, string?]>
local PARTS = {
  App = { "tui.ui", "App" },
  Message = { "tui.ui.message", "Message" },
  ModalScreen = { "tui.ui", "ModalScreen" },
  Screen = { "tui.ui", "Screen" },
  Signal = { "tui.ui.signal", "Signal" },
  SuggestFromList = { "tui.suggester", "SuggestFromList" },
  Suggester = { "tui.suggester", "Suggester" },
  Worker = { "tui.ui.worker", "Worker" },
  events = { "tui.events" },
  is_instance = { "tui.ui", "is_instance" },
  reactive = { "tui.ui", "reactive" },
  skip_action = { "tui.ui", "skip_action" },
  validation = { "tui.validation" },
  var = { "tui.ui", "var" },
  widgets = { "tui.widgets" },
  Color = { "tui.native.text", "Color" },
  Gradient = { "tui.native.text", "Gradient" },
  Segment = { "tui.native.text", "Segment" },
  Strip = { "tui.native.text", "Strip" },
  Style = { "tui.native.text", "Style" },
  cache = { "tui.cache" },
  csv = { "tui.csv" },
  Theme = { "tui.native.theme", "Theme" },
  command = { "tui.command" },
  escape = { "tui.native.text", "escape" },
  fs = { "tui.fs" },
  http = { "tui.http" },
  json = { "tui.json" },
  keep = { "tui.keep", "keep" },
  log = { "tui.log", "logger" },
  markup = { "tui.native.text", "markup" },
  process = { "tui.process" },
  rich = { "tui.rich" },
  sleep = { "tui.task", "sleep" },
  stdin = { "tui.stdin" },
  text = { "tui.native.text", "text" },
}

---@class (partial) tui
local tui = {}

---Seconds since the script started; under the virtual clock, virtual seconds.
---@type fun(): number
tui.now = native.now

setmetatable(tui, {
  __index = function(self, name)
    local part = PARTS[name]
    if not part then
      return require("tui.lookup").missing("tui", name, PARTS)
    end
    local module = require(part[1])
    self[name] = part[2] and module[part[2]] or module
    return self[name]
  end,
})

return tui
