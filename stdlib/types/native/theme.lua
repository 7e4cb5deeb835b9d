---@meta tui.native.theme

local native = {}

---The class `tui.Theme`.
---@type fun(...: any): table
native.Theme = nil

return native
