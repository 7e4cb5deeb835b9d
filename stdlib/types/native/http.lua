---@meta tui.native.http

---@class tui.native.http
---@field request fun(options: tui.http.Options): tui.Job
local native = {}

return native
