---@meta tui.native.theme

---@class tui.native.theme
---@field Theme fun(...: any): table
local native = {}

return native
