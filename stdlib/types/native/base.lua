---@meta tui.native

---Work on another thread, for `task.await`. It is cancelled when nothing refers to it.
---@class tui.Job
---@field on_next fun(self: tui.Job, wake: function) Calls `wake` once, with what it sends next.
---@field block fun(self: tui.Job): any, any Stops the whole program until it sends something.
---@field cancel fun(self: tui.Job)
---@field is_cancelled fun(self: tui.Job): boolean

---@class tui.native
---@field now fun(): number
---@field after fun(seconds: number, callback: function): integer
---@field cancel fun(alarm: integer)
---@field can_block fun(): boolean
---@field block fun(is_over: fun(): any)
---@field fail fun(report: tui.Report)
---@field hint fun(name: string, known: string[]): string
local native = {}

return native
