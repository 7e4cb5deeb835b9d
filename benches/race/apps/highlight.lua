-- Opens BENCH_SIZE lines of Python in a code editor on F2: the first highlighting of the process.
local tui = require("tui")
local ui = tui.widgets

local SIZE = tonumber(os.getenv("BENCH_SIZE")) or 20000
local functions = {}
for i = 1, SIZE // 4 do
  functions[i] = ('def total_%d(rows):\n    """Adds up."""\n    return sum(rows) + %d\n'):format(
    i,
    i
  )
end
local CODE = table.concat(functions, "\n")

local Coder = tui.App:extend("Coder", { bindings = { { "f2", "open" } } })

function Coder:compose()
  return { ui.Static("ready") }
end

function Coder:action_open()
  local area = ui.TextArea.code_editor(CODE, { language = "python" })
  area.cursor_blink = false
  self:mount(area)
  area:focus()
end

return Coder
