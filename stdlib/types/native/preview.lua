---@meta tui.native.preview

---@class tui.native.preview
---@field borders string[]
---@field colors string[]
---@field easings string[]
---@field ease fun(name: string, time: number): number
local native = {}

return native
