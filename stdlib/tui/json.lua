-- `tui.json`. Key order, null and numbers of any size survive decoding and encoding again.

local errors = require("tui.errors")
local native = require("tui.native.json")
local values = require("tui.json.values")

---@class tui.json
local json = {}

---JSON's `null`.
json.null = values.null

---The value in `text`, which may be in any common encoding. `pairs` gives an object's keys in order.
---@param text string
---@return any value Nil if `text` is not JSON.
---@return string? message With the line and column.
function json.decode(text)
  errors.expect(text, "string", "json.decode: `text`")
  return native.decode(text, values.null, values.shape, values.big_number)
end

---`value` as JSON. An empty table is `[]`, and keys that have no order of their own are sorted.
---@param value any
---@param options { indent: integer?, sort_keys: boolean? }?
---@return string
function json.encode(value, options)
  local given =
    errors.typed_options(options, { indent = "number", sort_keys = "boolean" }, "json.encode")
  local indent = given.indent and (" "):rep(math.floor(given.indent))
  return require("tui.json.encode")(value, indent, given.sort_keys)
end

---Marks a table as an object, even when it is empty, with its keys in the order of `keys`.
---@param fields table?
---@param keys string[]?
---@return any
function json.object(fields, keys)
  errors.expect(fields or {}, "table", "json.object: `fields`")
  errors.expect(keys or {}, "table", "json.object: `keys`")
  return setmetatable(fields or {}, values.shape(keys or {}))
end

---What `value` is in JSON, which tells an empty object from an empty array.
---@param value any
---@return "object"|"array"|"string"|"number"|"boolean"|"null"|type
function json.type(value)
  if type(value) ~= "table" then
    return value == nil and "null" or type(value)
  elseif values.is_literal(value) then
    return getmetatable(value).__name
  end
  return values.is_array(value) and "array" or "object"
end

return json
