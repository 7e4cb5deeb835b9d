---@meta tui.native.log

---@class tui.native.log
---@field add fun(text: string)
---@field divert_consoles fun()
---@field lines fun(): string[]
---@field listen fun(is_wanted: boolean): tui.Job?
---@field printed fun(text: string, is_stderr: boolean): boolean Whether it must be kept from its stream.
---@field take_unheard fun(): { text: string, stderr: boolean }[] What the listener is yet to be sent.
local native = {}

return native
