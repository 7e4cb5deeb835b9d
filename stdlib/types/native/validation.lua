---@meta tui.native.validation

---@class tui.native.validation
---@field matcher fun(regex: string): fun(text: string): boolean Tests for a match of the whole text.
---@field fold_case fun(text: string): string
local native = {}

return native
