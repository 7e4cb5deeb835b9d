---@meta tui.native.json

---@class tui.native.json
---@field MAX_DEPTH integer
---@field VISITS_BEFORE_CHECK integer
---@field check_repeats fun(value: any) Raises if its tables are shared too many times over.
---@field decode fun(text: string, null: table, shape: function, big_number: function): any, string?
local native = {}

return native
