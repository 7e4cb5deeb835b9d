-- From F2 on, writes BENCH_SIZE lines a second to a Log, one at a time, above an Input.
local tui = require("tui")
local ui = tui.widgets

local RATE = tonumber(os.getenv("BENCH_SIZE")) or 10000

local Stream = tui.App:extend("Stream", { auto_focus = "Input", bindings = { { "f2", "start" } } })

function Stream:compose()
  return { ui.Log(), ui.Input { placeholder = "ready", cursor_blink = false } }
end

function Stream:action_start()
  local log, began, written = self:query_one("Log"), tui.now(), 0
  self:set_interval(1 / 60, function()
    while written < (tui.now() - began) * RATE do
      written = written + 1
      log:write_line(("line-%07d GET /orders/%d"):format(written, written % 997))
    end
  end)
end

return Stream
