---@meta tui.native.csv

---@class tui.native.csv
---@field decode fun(text: string, options: table): string[][]?, any
---@field numbers fun(cells: string[], is_comma: boolean?): table<integer, number|false>, boolean?
---@field open fun(path: string, options: table): tui.Job
local native = {}

return native
