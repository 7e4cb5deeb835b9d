---@meta tui.native.json

---@class tui.native.json
---@field MAX_DEPTH integer
---@field decode fun(text: string, null: table, shape: function, big_number: function): any, string?
local native = {}

return native
