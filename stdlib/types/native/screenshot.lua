---@meta tui.native.screenshot

---@class tui.native.screenshot
---@field svg fun(title: string): string
local native = {}

return native
