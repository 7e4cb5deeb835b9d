-- A fuzzy picker for pipelines: `ls | tuirun apps/pick | xargs wc -l`.

local Picker = require("picker")
local tui = require("tui")

local USAGE = [[
usage: COMMAND | tuirun apps/pick [-0] [QUERY]

Prints the line that is chosen with Enter, or those marked with Tab.
With -0 each ends in a zero byte, for `xargs -0`.
The status is 1 if nothing matches, and 130 after Escape.
]]

local ending = arg[1] == "-0" and "\0" or "\n"
local query = table.concat(arg, " ", ending == "\0" and 2 or 1)
if query == "--help" then
  io.write(USAGE)
  return
elseif not tui.stdin.is_piped() then
  io.stderr:write("pick: there are no lines to choose from; pipe some in\n", USAGE)
  os.exit(2)
end

local chosen = Picker({ batches = tui.stdin.batches(), initial_query = query }):run()
for _, line in ipairs(chosen or {}) do
  io.write(line, ending)
end
