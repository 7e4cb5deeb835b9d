---@meta tui.native.rich

---@class tui.native.rich
---@field names table<string, true>
---@field load fun(name: string): any
local native = {}

return native
