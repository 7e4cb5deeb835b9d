-- The parts of `rich.Console` that need Lua.

local native = require("tui.native.rich")

---@class Console
local Console = native.load("Console")

return Console
