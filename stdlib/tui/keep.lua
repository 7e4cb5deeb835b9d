-- `tui.keep`: values that outlive reloads.

local errors = require("tui.errors")

---@type table<any, [any]>
local kept = {}

---The value kept under `key`. Only the first call, in the whole run, calls `make` for it.
---@generic T
---@param key string
---@param make fun(): T
---@return T
local function keep(key, make)
  errors.expect(key, "string", "keep: `key`")
  errors.expect(make, "function", "keep: `make`")
  kept[key] = kept[key] or { (make()) }
  return kept[key][1]
end

return { keep = keep }
