-- The demo's first page: a dashboard of a make-believe service, which keeps moving.

local card = require("tui.tools.demo.card")
local tui = require("tui")
local ui = tui.widgets

local READINGS = 60
local BATCH = 40
local ROUTES = { "/", "/search", "/cart", "/orders/1042", "/login" }

---@param tick integer
---@return integer
local function requests_at(tick)
  return math.floor(420 + 160 * math.sin(tick / 5) + 90 * math.sin(tick / 1.7))
end

local Overview = ui.Vertical:extend("Overview", {
  default_css = [[
    Overview {
      min-height: 21;
      #greeting { padding: 1 1 0 1; height: 4; }
      #rate { color: $text-accent; text-align: center; }
      Sparkline { height: 3; }
      ProgressBar, Bar { width: 1fr; }
      Log, RichLog { background: transparent; overflow-x: hidden; scrollbar-size-vertical: 0; }
    }
  ]],
  tick = 0,
})

function Overview:compose()
  return {
    ui.Static {
      id = "greeting",
      "[b $text-primary]Terminal apps in Lua, with stylesheets and live reload.[/]\n"
        .. "[$text 60%]Choose a page at the left. Start an app with[/] [b]tuirun new NAME[/]",
    },
    ui.Horizontal {
      classes = "row",
      card("Digits", ui.Digits { id = "rate" }),
      card("Sparkline", ui.Sparkline()),
    },
    card("ProgressBar", ui.ProgressBar { total = BATCH, show_eta = false }),
    ui.Horizontal {
      classes = "fill",
      card("RichLog", ui.RichLog { markup = true, max_lines = 100, min_width = 10 }),
      card("Log", ui.Log { max_lines = 100 }),
    },
  }
end

function Overview:on_mount()
  for _ = 1, 25 do
    self:advance()
  end
  self:set_interval(0.5, function()
    self:advance()
  end)
end

function Overview:advance()
  self.tick = self.tick + 1
  local readings, rate = {}, requests_at(self.tick)
  for position = 1, READINGS do
    readings[position] = requests_at(self.tick - READINGS + position)
  end
  self:query_one(ui.Sparkline).data = readings
  self:query_one(ui.Digits):update(tostring(rate))
  self:query_one(ui.ProgressBar).progress = self.tick % (BATCH + 1)
  local status = rate % 7 == 0 and "[b $text-error]503[/]" or "[b $text-success]200[/]"
  self:query_one(ui.RichLog):write(tui.markup(status .. " GET " .. ROUTES[rate % #ROUTES + 1]))
  self:query_one(ui.Log):write_line(("job %d took %d ms"):format(self.tick, rate // 9))
end

return Overview
