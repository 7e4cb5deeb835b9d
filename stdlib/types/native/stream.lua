---@meta tui.native.stream

---@class tui.native.stream
---@field decode fun(bytes: string, encoding: string?): string
---@field is_encoding fun(label: string): boolean
---@field is_piped fun(): boolean
---@field stdin fun(): tui.Job
local native = {}

return native
