---@meta tui.native.live

---@class tui.native.LiveDisplay
---@field show fun(self: tui.native.LiveDisplay, overflow: string, at_once: boolean, content: any)
---@field close fun(self: tui.native.LiveDisplay, last: any)

---@class tui.native.live
---@field can_edit fun(): boolean Whether standard input is a terminal.
---@field has_app fun(): boolean Whether an app has the terminal.
---@field on_tick fun(refresh: function) It is called between any two instructions, and must not raise.
---@field open_display fun(console: any, screen: boolean, period: number?): tui.native.LiveDisplay?
---@field read_line fun(prompt: string, history: string[], is_secret: boolean): string?
---@field write_above fun(text: string, is_stderr: boolean)
local native = {}

return native
