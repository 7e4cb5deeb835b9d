---@meta tui.native.process

---@class tui.native.process
---@field spawn fun(command: tui.process.Command): tui.Job?, integer|string, function
local native = {}

return native
