-- Reads a CSV file into a DataTable, a batch of rows at a time.

local tui = require("tui")

local WIDEST_COLUMN = 48

local sheet = {}

---Whether `rows` have numbers in `column`, and more of them than of other text.
---@param rows string[][]
---@param column integer
---@return boolean
local function holds_numbers(rows, column)
  local cells, lead = {}, 0
  for _, row in ipairs(rows) do
    cells[#cells + 1] = row[column] ~= "" and row[column] or nil
  end
  for _, number in ipairs((tui.csv.numbers(cells))) do
    lead = lead + (number and 1 or -1)
  end
  return lead > 0
end

---How many cells the longest of `rows` has, and about how many bytes of the file they all took.
---@param rows string[][]
---@return integer cells, integer bytes
local function measure(rows)
  local cells, bytes = 0, 0
  for _, row in ipairs(rows) do
    cells, bytes = math.max(cells, #row), bytes + #table.concat(row, ",") + 1
  end
  return cells, bytes
end

---Drops the empty cell that a separator at the end of each line makes.
---@param rows string[][]
---@param columns integer
local function trim(rows, columns)
  for _, row in ipairs(rows) do
    while #row > columns and row[#row] == "" do
      row[#row] = nil
    end
  end
end

---Gives `grid` at least `count` columns. Cells stay the text that they are in the file.
---@param grid tui.DataTable
---@param count integer
---@param names string[]
---@param rows string[][] What shows which columns are numbers.
local function widen(grid, count, names, rows)
  for column = #grid.ordered_columns + 1, math.max(count, #names) do
    grid:add_column(names[column] or ("Column " .. column), {
      numeric = true,
      justify = holds_numbers(rows, column) and "right" or "left",
      max_width = WIDEST_COLUMN,
    })
  end
end

---Raises an error if the file cannot be read to its end.
---@param path string
---@param grid tui.DataTable
---@param on_progress fun(share: number) Is told how much has been read, from 0 to 1.
---@param encoding string? For a file that is not UTF-8, UTF-16 or Windows-1252.
function sheet.load(path, grid, on_progress, encoding)
  local reader, fault = tui.csv.open(path, { encoding = encoding })
  if not reader then
    error(fault, 0)
  end
  local file = tui.fs.stat(path)
  local names, size, done = reader.columns or {}, file and file.size or 0, 0
  for rows in reader:batches() do
    trim(rows, #names)
    local cells, bytes = measure(rows)
    widen(grid, cells, names, rows)
    grid:add_rows(rows)
    done = done + bytes
    on_progress(math.min(done / math.max(size, 1), 1))
  end
  widen(grid, 0, names, {})
end

return sheet
