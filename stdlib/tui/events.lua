-- `tui.events`: the classes of the messages that the runtime itself sends.

local message = require("tui.ui.message")
local native = require("tui.native.ui")
require("tui.ui")

---@class (partial) tui.events
local events = {}

for _, described in ipairs(native.events()) do
  events[described.name] = message.native(described)
end

setmetatable(events, {
  __index = function(_, name)
    return require("tui.lookup").missing("tui.events", name, events)
  end,
})

return events
