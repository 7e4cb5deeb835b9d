---@meta tui.native.csv

---@class tui.native.csv
---@field decode fun(text: string, separator: integer?, has_header: boolean): string[][]?, any
---@field open fun(path: string, separator: integer?, has_header: boolean): tui.Job
local native = {}

return native
