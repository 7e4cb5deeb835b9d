---@meta tui.native.pilot

---@class tui.native.pilot
---@field start fun(app: table, size: table)
---@field stop fun()
---@field key fun(name: string)
---@field paste fun(text: string)
---@field resize fun(size: table)
---@field focus_window fun(has_focus: boolean)
---@field mouse fun(action: string, cell: table, button: integer, held: table)
---@field forget_clicks fun()
---@field reload fun()
---@field stand_still fun(): boolean
---@field settle fun()
---@field pass fun(seconds: number)
---@field pass_animations fun(with_scheduled: boolean)
---@field lines fun(): string[]
---@field styles fun(): string[]
local native = {}

return native
