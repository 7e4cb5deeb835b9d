-- A percentage as it is now, beside a sparkline of how it has been.

local tui = require("tui")
local ui = tui.widgets

local KEPT_READINGS = 60

---@class top.Gauge: tui.Horizontal
---@field readings number[] The oldest first.
---@overload fun(options: tui.Horizontal.Options): top.Gauge
local Gauge = ui.Horizontal:extend("Gauge", { readings = {} })

function Gauge:on_mount()
  for index = 1, KEPT_READINGS do
    self.readings[index] = 0
  end
end

function Gauge:compose()
  return { ui.Digits("0%"), ui.Sparkline { min_value = 0, max_value = 100 } }
end

---@param percent number
function Gauge:add(percent)
  table.remove(self.readings, 1)
  table.insert(self.readings, percent)
  self:query_one(ui.Digits):update(("%.0f%%"):format(percent))
  self:query_one(ui.Sparkline).data = self.readings
end

return Gauge
