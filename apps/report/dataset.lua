-- Rows from a CSV or JSON file.

local tui = require("tui")

---@class report.Dataset
---@field name string
---@field columns string[]
---@field rows table<string, any>[] An empty cell is nil.
---@field totals table<string, any>? A last row that sums up the others.
---@field decimal (","|".")? The decimal mark, if the user has named it.
---@field separator string? What parts the cells of a CSV file.

local dataset = {}

---The list in a JSON value: itself, or the longest among its fields. Failing that, it is one row.
---@param value any
---@return any[]
local function list_in(value)
  if tui.json.type(value) == "array" then
    return value
  end
  local longest
  for _, field in pairs(tui.json.type(value) == "object" and value or {}) do
    if tui.json.type(field) == "array" and tui.json.type(field[1]) == "object" then
      longest = longest and #longest >= #field and longest or field
    end
  end
  return longest or { value }
end

---@param name string
---@param records any[]
---@param columns string[]
---@return report.Dataset
local function collect(name, records, columns)
  local rows, is_known = {}, {}
  for _, column in ipairs(columns) do
    is_known[column] = true
  end
  for index, record in ipairs(records) do
    local is_record = type(record) == "table" and record ~= tui.json.null
    rows[index] = {}
    for key, value in pairs(is_record and record or { value = record }) do
      local column = tostring(key)
      if not is_known[column] then
        columns[#columns + 1], is_known[column] = column, true
      end
      if value ~= "" and value ~= tui.json.null then
        rows[index][column] = type(value) == "table" and tui.json.encode(value) or value
      end
    end
  end
  return { name = name, columns = columns, rows = rows }
end

---Sets aside a last row that starts with "Total", which would count everything twice.
---@param data report.Dataset
local function take_totals(data)
  local last = data.rows[#data.rows]
  local label = last and tostring(last[data.columns[1]]):lower():match("^%s*([%a ]-)s?:?%s*$")
  if #data.rows > 1 and (label == "total" or label == "grand total" or label == "sum") then
    data.totals = table.remove(data.rows)
  end
end

---The rows in `text`. It is JSON if its name says so, or if it has no such name and reads as JSON.
---@param text string
---@param name string
---@return report.Dataset? data, string? problem
function dataset.parse(text, name)
  local extension = name:lower():match("%.(%w+)$")
  if extension ~= "csv" and extension ~= "tsv" then
    local value, problem = tui.json.decode(text)
    if value ~= nil then
      return collect(name, list_in(value), {})
    elseif extension == "json" then
      return nil, ("%s: %s"):format(name, problem)
    end
  end
  local rows, head = tui.csv.decode(text, { header = true })
  if not rows or type(head) == "string" then
    return nil, ("%s: %s"):format(name, head)
  end
  local data = collect(head.title or name, rows, head.columns or {})
  data.separator = head.separator
  take_totals(data)
  return data
end

---@param path string `-` is standard input.
---@param encoding string? For a file that is not UTF-8, UTF-16 or Windows-1252.
---@return report.Dataset? data, string? problem
function dataset.read(path, encoding)
  if path == "-" and not encoding then
    return dataset.parse(io.read("a"), "standard input")
  end
  local file = path == "-" and "/dev/stdin" or path
  local is_known, text, problem = pcall(tui.fs.read, file, { encoding = encoding })
  if not is_known then
    return nil, ("there is no encoding `%s`"):format(encoding)
  elseif not text then
    return nil, problem
  end
  return dataset.parse(text, tui.fs.basename(file))
end

---The number in each row of a column, or false.
---@param data report.Dataset
---@param column string
---@return (number|false)[] numbers
---@return string? doubtful A cell such as `1.234`, if nothing shows which number it is.
function dataset.numbers(data, column)
  local cells = {}
  for index, row in ipairs(data.rows) do
    cells[index] = row[column] or ""
  end
  local numbers, decimal = tui.csv.numbers(cells, { decimal = data.decimal })
  -- Where commas part the cells, the decimal mark is a point.
  if not decimal and (data.separator or ",") ~= "," then
    for index, other in ipairs((tui.csv.numbers(cells, { decimal = "," }))) do
      if other ~= numbers[index] then
        return numbers, cells[index]
      end
    end
  end
  return numbers
end

---Orders the rows by a column: numbers by value, then text, then empty cells. Equal rows keep
---their order.
---@param data report.Dataset
---@param column string
---@return boolean found
function dataset.sort(data, column)
  local found, keys = false, {}
  for _, name in ipairs(data.columns) do
    found = found or name == column
  end
  local numbers = dataset.numbers(data, column)
  for position, row in ipairs(data.rows) do
    local number = numbers[position]
    local rank = number and 1 or row[column] ~= nil and 2 or 3
    keys[row] = { rank, number or tostring(row[column]):lower(), position }
  end
  table.sort(data.rows, function(left, right)
    local a, b = keys[left], keys[right]
    local deciding = a[1] ~= b[1] and 1 or a[2] ~= b[2] and 2 or 3
    return a[deciding] < b[deciding]
  end)
  return found
end

---@param data report.Dataset
function dataset.reverse(data)
  local rows = data.rows
  for index = 1, #rows // 2 do
    rows[index], rows[#rows + 1 - index] = rows[#rows + 1 - index], rows[index]
  end
end

return dataset
