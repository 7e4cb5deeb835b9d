---@meta tui.native.rich

---@class tui.native.rich
---@field names table<string, true>
---@field load fun(name: string): any
---@field lowercase fun(text: string): string
---@field type_name fun(value: any): string? The type of an object that is written in Rust.
local native = {}

return native
