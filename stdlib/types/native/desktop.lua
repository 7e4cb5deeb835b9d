---@meta tui.native.desktop

---@class tui.native.desktop
---@field open_url fun(url: string): true?, string?
---@field resume fun()
---@field set_title fun(title: string)
---@field suspend fun()
local native = {}

return native
