---@meta tui.native.fs

---@class tui.native.fs
---@field absolute fun(path: string): string
---@field chunks fun(path: string, encoding: string?): tui.Job
---@field home fun(): string?
---@field list fun(path: string): tui.Job
---@field mkdir fun(path: string): true?, string?
---@field read fun(path: string): tui.Job
---@field remove fun(path: string): true?, string?
---@field rename fun(from: string, to: string): true?, string?
---@field stat fun(path: string): tui.fs.Entry?, string?
---@field watch fun(path: string, recursive: boolean): tui.Job?, string?
---@field write fun(path: string, content: string): tui.Job
local native = {}

return native
