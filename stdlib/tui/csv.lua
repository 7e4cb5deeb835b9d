-- `tui.csv`: tables as people and spreadsheets save them. Cells are always text.

local errors = require("tui.errors")
local native = require("tui.native.csv")
local stream = require("tui.stream")
local task = require("tui.task")
local values = require("tui.json.values")

---@class tui.csv.Options
---@field separator string? One character. Unless it is given, the file says or shows which.
---@field header boolean? Whether a row names the columns. A title above it and empty rows are set aside.
---@field encoding string? For a file that is not UTF-8, UTF-16 or Windows-1252.

---@class tui.csv.Head
---@field separator string
---@field columns string[]? The names in the header; none is empty, and no two are the same.
---@field title string? What stood above the header.

---@class tui.csv
local csv = {}

local READ_OPTIONS = { separator = "string", header = "boolean", encoding = "string" }
local WRITE_OPTIONS = { separator = "string", columns = "table", line_end = "string" }

---@param separator string?
---@param what string
---@return integer?
local function separator_byte(separator, what)
  if separator and not separator:find('^[^"\r\n\128-\255]$') then
    errors.raise("%s: `separator` must be one ASCII character; got %q", what, separator)
  end
  return separator and separator:byte()
end

---@param options tui.csv.Options?
---@param header boolean The default.
---@param what string
---@return table
local function read_options(options, header, what)
  local given = errors.typed_options(options, READ_OPTIONS, what)
  return {
    separator = separator_byte(given.separator, what),
    header = given.header or given.header == nil and header,
    encoding = stream.encoding(given.encoding, what),
  }
end

---Keys each row's cells by their column. Cells beyond the last column keep their numbers.
---@param rows string[][]
---@param columns string[]
---@return table[]
local function records(rows, columns)
  local shape, named = values.shape(columns), {}
  for number, row in ipairs(rows) do
    local record = setmetatable({}, shape)
    for index = 1, math.max(#columns, #row) do
      if columns[index] or row[index] ~= "" then
        record[columns[index] or index] = row[index] or ""
      end
    end
    named[number] = record
  end
  return named
end

---The rows in `text`, each a list of cells; with `header = true`, each a table keyed by column.
---@param text string
---@param options tui.csv.Options?
---@return table[]? rows Nil if a quote is never closed, or the encoding is unknown.
---@return tui.csv.Head|string head_or_message
function csv.decode(text, options)
  errors.expect(text, "string", "csv.decode: `text`")
  local rows, head = native.decode(text, read_options(options, false, "csv.decode"))
  if rows and head.columns then
    return records(rows, head.columns), head
  end
  return rows, head
end

---The numbers in one column's cells, as spreadsheets write them: `1,234.5`, `1.234,5`, `(3)`, `$12`.
---@param cells (string|number)[]
---@param options { decimal: ("."|",")? }? By default, the mark that suits more cells, or else a point.
---@return (number|false)[] numbers
---@return ("."|",")? decimal Nil if the cells do not show which.
function csv.numbers(cells, options)
  errors.expect(cells, "table", "csv.numbers: `cells`")
  local decimal = errors.typed_options(options, { decimal = "string" }, "csv.numbers").decimal
  if decimal and decimal ~= "." and decimal ~= "," then
    errors.raise('csv.numbers: `decimal` must be "." or ","; got %q', decimal)
  end
  local texts = {}
  for index, cell in ipairs(cells) do
    texts[index] = type(cell) == "string" and cell or ""
  end
  local numbers, is_comma = native.numbers(texts, decimal and decimal == ",")
  for index, cell in ipairs(cells) do
    numbers[index] = type(cell) == "number" and cell or numbers[index]
  end
  return numbers, is_comma and "," or is_comma == false and "." or nil
end

---A file that is being read on another thread.
---@class tui.csv.Reader: tui.csv.Head
---@field batches fun(self: tui.csv.Reader): fun(): string[][]? An iterator over lists of rows.
---@field rows fun(self: tui.csv.Reader): fun(): string[]? An iterator over the rows.
---@field close fun(self: tui.csv.Reader) Stops reading.

---Starts to read a file of any size. It has a header unless `header = false`, and rows are lists.
---@param path string
---@param options tui.csv.Options?
---@return tui.csv.Reader? reader, string? message
function csv.open(path, options)
  errors.expect(path, "string", "csv.open: `path`")
  local job = native.open(path, read_options(options, true, "csv.open"))
  local reader, message = task.await_anywhere(job)
  if not reader then
    return nil, message
  end
  task.adopt(job)
  local next_batch = stream.results(job)
  local next_row = stream.items(next_batch)
  function reader.batches()
    return next_batch
  end
  function reader.rows()
    return next_row
  end
  function reader.close()
    job:cancel()
  end
  return reader
end

---@param row table
---@param columns string[]?
---@param separator string
---@return string
local function line_of(row, columns, separator)
  local cells, count = {}, columns and #columns or 0
  for key in next, row do
    count = math.type(key) == "integer" and math.max(count, key) or count
  end
  for index = 1, count do
    local value = row[index]
    if value == nil and columns then
      value = row[columns[index]]
    end
    local text = (value == nil or value == values.null) and "" or tostring(value)
    -- Other separators are quoted too, so that no reader can mistake which one is meant.
    local needs_quotes = text:find('[",;|\t\r\n]') or text:find(separator, 1, true)
    if needs_quotes or (text == "" and count == 1) then
      text = '"' .. text:gsub('"', '""') .. '"'
    end
    cells[index] = text
  end
  return table.concat(cells, separator)
end

---Every name that the rows use as a key, in order; nil if they are all lists.
---@param rows table[]
---@return string[]?
local function names_in(rows)
  local used = {}
  for _, row in ipairs(rows) do
    for key in next, row do
      used[key] = type(key) == "string" or nil
    end
  end
  return next(used) and values.keys(used, values.order(rows[1] or {}))
end

---`rows` as CSV. If they are keyed by name, or `columns` is given, a header comes first.
---@param rows table[]
---@param options { separator: string?, columns: string[]?, line_end: string? }?
---@return string
function csv.encode(rows, options)
  errors.expect(rows, "table", "csv.encode: `rows`")
  for _, row in ipairs(rows) do
    errors.expect(row, "table", "csv.encode: each row")
  end
  local given = errors.typed_options(options, WRITE_OPTIONS, "csv.encode")
  local separator = string.char(separator_byte(given.separator, "csv.encode") or (","):byte())
  local columns = given.columns or names_in(rows)
  local lines = { columns and line_of(columns, nil, separator) }
  for _, row in ipairs(rows) do
    lines[#lines + 1] = line_of(row, columns, separator)
  end
  lines[#lines + 1] = ""
  return table.concat(lines, given.line_end or "\n")
end

return csv
