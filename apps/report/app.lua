-- Prints a CSV or JSON file as a table, with a summary of each column.

local dataset = require("dataset")
local report = require("report")
local tui = require("tui")

local USAGE = [[
usage: tuirun apps/report FILE [options]

  FILE             CSV, or JSON that holds a list; - reads standard input
  --rows N         show only the first N rows; the summary is still of all
  --sort COLUMN    order the rows, numbers by value
  --reverse        turn the order round
  --save FILE      also write the report as .html, .svg or .txt
  --decimal MARK   a point or a comma, where the numbers do not show which
  --encoding NAME  such as shift_jis, unless it is UTF-8, UTF-16 or Windows-1252]]

local TAKES_VALUE = { rows = true, sort = true, save = true, decimal = true, encoding = true }
local SAVERS = { html = "save_html", svg = "save_svg", txt = "save_text" }

---@param message string
---@param status integer
local function fail(message, status)
  tui.rich.Console({ stderr = true, soft_wrap = true }):print(tui.text(message))
  os.exit(status)
end

---@param words string[]
---@return table<string, any>
local function read_command_line(words)
  local options, index = {}, 1
  while words[index] do
    local word = words[index]
    if word == "--help" or word == "-h" then
      print(USAGE)
      os.exit(0)
    elseif word == "--reverse" then
      options.reverse = true
    elseif word:find("^%-%-") and TAKES_VALUE[word:sub(3)] then
      index = index + 1
      options[word:sub(3)] = words[index] or fail(("report: %s needs a value"):format(word), 2)
    elseif options.path or word:find("^%-.") then
      fail(("report: unexpected `%s`\n%s"):format(word, USAGE), 2)
    else
      options.path = word
    end
    index = index + 1
  end
  return options
end

local options = read_command_line(arg)
local saver = options.save and SAVERS[options.save:lower():match("%.(%w+)$")]
if not options.path then
  fail(USAGE, 2)
elseif options.rows and not options.rows:find("^%d+$") then
  fail(("report: --rows must be a whole number; got %s"):format(options.rows), 2)
elseif options.decimal and not options.decimal:find("^[.,]$") then
  fail(("report: --decimal must be a point or a comma; got %s"):format(options.decimal), 2)
elseif options.save and not saver then
  fail(("report: --save writes .html, .svg or .txt; got %s"):format(options.save), 2)
end

local data, problem = dataset.read(options.path, options.encoding)
if not data then
  return fail("report: " .. problem, 1)
end
data.decimal = options.decimal
if options.sort and not dataset.sort(data, options.sort) then
  local message = "report: there is no column `%s`; choose from %s"
  fail(message:format(options.sort, table.concat(data.columns, ", ")), 2)
end
if options.reverse then
  dataset.reverse(data)
end

local console = tui.rich.Console { record = saver ~= nil }
console:print(report.build(data, math.tointeger(tonumber(options.rows))))
if saver then
  console[saver](console, options.save, saver == "save_svg" and { title = data.name } or nil)
end
