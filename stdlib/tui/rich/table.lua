-- The ways to make a `rich.Table` from data, whose text is never markup.

local errors = require("tui.errors")
local rich = require("tui.rich")
local values = require("tui.json.values")

---@class (partial) tui.rich.Table
local Table = require("tui.native.rich").load("Table")

---@param value any
---@return any
local function cell(value)
  if type(value) == "string" then
    -- Plain strings are drawn fastest, and only these could be read as markup or emoji codes.
    return value:find("[[:]") and rich.Text(value) or value
  elseif value == nil or value == values.null then
    return ""
  elseif type(value) == "table" and values.is_literal(value) or type(value) == "boolean" then
    return tostring(value)
  end
  return value
end

---Whether a column holds numbers, and else only blanks.
---@param records table[]
---@param key any
---@return boolean
local function is_numeric(records, key)
  local has_number = false
  for _, record in ipairs(records) do
    local shown = tostring(cell(record[key]))
    if shown ~= "" and not tonumber(shown) then
      return false
    end
    has_number = has_number or shown ~= ""
  end
  return has_number
end

---Every key that the records have, in the order in which they are met.
---@param records table[]
---@return any[]
local function keys_of(records)
  local keys, seen = {}, {}
  for _, record in ipairs(records) do
    for _, key in ipairs(values.keys(record, values.order(record))) do
      if not seen[key] then
        keys[#keys + 1], seen[key] = key, true
      end
    end
  end
  return keys
end

---`options` in two: those with these names, and the rest.
---@param options table?
---@param names string[]
---@return table named, table rest
local function split(options, names)
  local named, rest = {}, require("tui.rich.class").merged({}, options or {})
  for _, name in ipairs(names) do
    named[name], rest[name] = rest[name], nil
  end
  return named, rest
end

---A table with a row for each record and a column for each key. Numbers go at the right.
---@param records table[]
---@param options table? What `Table` takes, and `columns`: the keys to show, in their order.
---@return tui.rich.Table
function Table.from_records(records, options)
  errors.expect(records, "table", "Table.from_records: the records")
  errors.expect(options or {}, "table", "Table.from_records: the options")
  for index, record in ipairs(records) do
    errors.expect(record, "table", ("Table.from_records: record %d"):format(index))
  end
  local own, rest = split(options, { "columns" })
  local keys, has_names = own.columns or keys_of(records), false
  errors.expect(keys, "table", "Table.from_records: `columns`")
  local made = Table(rest)
  for _, key in ipairs(keys) do
    local justify = is_numeric(records, key) and "right" or "left"
    local header = type(key) == "number" and "" or cell(tostring(key))
    made:add_column(header, { justify = justify, overflow = "fold" })
    has_names = has_names or type(key) ~= "number"
  end
  made.show_header = made.show_header and has_names
  for _, record in ipairs(records) do
    local row = {}
    for index, key in ipairs(keys) do
      row[index] = cell(record[key])
    end
    made:add_row(row)
  end
  return made
end

---A table of CSV text, whose first row names the columns unless `header = false`.
---@param text string
---@param options table? What `from_records` takes, and `separator`, `header` and `encoding`.
---@return tui.rich.Table? table Nil if `text` is not CSV.
---@return string? message
function Table.from_csv(text, options)
  errors.expect(text, "string", "Table.from_csv: the text")
  errors.expect(options or {}, "table", "Table.from_csv: the options")
  local reading, rest = split(options, { "separator", "header", "encoding" })
  reading.header = reading.header ~= false
  local rows, head = require("tui.csv").decode(text, reading)
  if not rows or type(head) == "string" then
    return nil, tostring(head)
  end
  if not rest.columns and head.columns then
    rest.columns = table.move(head.columns, 1, #head.columns, 1, {})
    for _, key in ipairs(keys_of(rows)) do
      rest.columns[#rest.columns + 1] = type(key) == "number" and key or nil
    end
  end
  rest.title = rest.title or head.title and cell(head.title)
  return Table.from_records(rows, rest)
end

return Table
