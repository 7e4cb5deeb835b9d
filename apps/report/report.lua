-- A dataset as a table of its rows and a table of what its columns hold.

local dataset = require("dataset")
local rich = require("tui").rich

local report = {}

local TREND_WIDTH = 16
local DOUBT = "%s: %s was read with a decimal point. If the mark is a comma, give --decimal ,"

---@class report.Summary
---@field filled integer The cells that are not empty.
---@field distinct integer
---@field commonest string? The most frequent text, if any comes twice.
---@field numbers number[]? Every filled cell, if they are all numbers.
---@field doubtful string? A cell that may be either of two numbers.

---@param data report.Dataset
---@param column string
---@return report.Summary
function report.summarize(data, column)
  local summary, counts, numbers = { filled = 0, distinct = 0 }, {}, {}
  local by_row, doubtful = dataset.numbers(data, column)
  for index, row in ipairs(data.rows) do
    if row[column] ~= nil then
      local text = tostring(row[column])
      counts[text] = (counts[text] or 0) + 1
      summary.filled = summary.filled + 1
      summary.distinct = summary.distinct + (counts[text] == 1 and 1 or 0)
      if counts[text] > (counts[summary.commonest] or 1) then
        summary.commonest = text
      end
      numbers[#numbers + 1] = by_row[index] or nil
    end
  end
  summary.numbers = #numbers > 0 and #numbers == summary.filled and numbers or nil
  summary.doubtful = doubtful
  return summary
end

---@param number number
---@return string
local function figure(number)
  return math.abs(number) < 1 and ("%.3g"):format(number)
    or (("%.2f"):format(number):gsub("%.?0+$", ""))
end

---The least, the mean, the greatest and the sum, and the numbers as bars.
---@param numbers number[]
---@return any ...
local function statistics(numbers)
  local least, greatest, sum = math.huge, -math.huge, 0.0
  for _, number in ipairs(numbers) do
    least, greatest, sum = math.min(least, number), math.max(greatest, number), sum + number
  end
  local width = math.min(#numbers, TREND_WIDTH)
  local trend = rich.Sparkline { data = numbers, width = width, summary = "mean", style = "cyan" }
  return figure(least), figure(sum / #numbers), figure(greatest), figure(sum), trend
end

---@param data report.Dataset
---@return tui.rich.Table summaries, tui.Text[] notes
local function summary_table(data)
  local notes = { data.totals and rich.Text("The summary leaves out the row of totals.") }
  local summaries = rich.Table { title = "Summary", box = "simple_head", collapse_padding = true }
  summaries:add_column("Column", { style = "bold", overflow = "fold" })
  for _, header in ipairs { "Filled", "Distinct", "Min", "Mean", "Max", "Sum" } do
    summaries:add_column(header, { justify = "right", overflow = "fold" })
  end
  summaries:add_column("Trend or commonest")
  for _, column in ipairs(data.columns) do
    local summary = report.summarize(data, column)
    local name, filled, distinct = rich.Text(column), summary.filled, summary.distinct
    if summary.doubtful then
      table.insert(notes, rich.Text(DOUBT:format(column, summary.doubtful), "yellow"))
    end
    if summary.numbers then
      summaries:add_row(name, filled, distinct, statistics(summary.numbers))
    else
      summaries:add_row(name, filled, distinct, "", "", "", "", rich.Text(summary.commonest or ""))
    end
  end
  return summaries, notes
end

---@param data report.Dataset
---@param most_rows integer? All unless given.
---@return any renderable
function report.build(data, most_rows)
  if #data.columns == 0 then
    return rich.Text(data.name .. " has no rows")
  end
  local count = #data.rows
  local shown = table.move(data.rows, 1, math.min(most_rows or count, count), 1, {})
  local caption = count == 1 and "1 row" or count .. " rows"
  caption = #shown < count and ("%d of %s"):format(#shown, caption) or caption
  shown[#shown + 1] = data.totals
  local rows = rich.Table.from_records(shown, {
    columns = data.columns,
    title = rich.Text(data.name, "table.title"),
    caption = caption,
  })
  local summaries, notes = summary_table(data)
  return rich.Group(rows, "", summaries, table.unpack(notes))
end

return report
