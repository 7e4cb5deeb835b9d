---@meta tui.native.thread

---@class tui.native.thread
---@field start fun(): tui.Job, fun(bytes: string)
local native = {}

return native
