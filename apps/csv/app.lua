-- Views, sorts and filters a CSV file of any size: `tuirun apps/csv/app.lua FILE [ENCODING]`.

local tui = require("tui")
local ui = tui.widgets
local sheet = require("sheet")

---Seconds without typing after which the rows are filtered.
local FILTER_DELAY = 0.15

---@class CsvViewer: tui.App
---@field path string? The file to show.
---@field encoding string|false
---@field grid tui.DataTable
---@field filter_timer tui.Timer?
local CsvViewer = tui.App:extend("CsvViewer", {
  title = "CSV",
  css_path = "app.tcss",
  auto_focus = "DataTable",
  path = arg and arg[1] or false,
  encoding = arg and arg[2] or false,
  bindings = {
    { "slash", "find", "Filter" },
    { "escape", "show_all", "Show all" },
    { "s", "sort", "Sort by this column" },
    { "q", "quit", "Quit" },
  },
})

---`1234567` as `1,234,567`.
---@param count integer
---@return string
local function grouped(count)
  return count < 1000 and tostring(count)
    or ("%s,%03d"):format(grouped(count // 1000), count % 1000)
end

function CsvViewer:compose()
  return {
    ui.Header(),
    ui.Input { placeholder = "Press / to filter the rows", compact = true },
    ui.DataTable { zebra_stripes = true, sortable = true },
    ui.Horizontal {
      id = "status",
      ui.Label { id = "cell", markup = false },
      ui.ProgressBar { total = 1, show_eta = false },
      ui.Label { id = "count" },
    },
    ui.Footer(),
  }
end

function CsvViewer:on_mount()
  self.grid = self:query_one("DataTable", ui.DataTable)
  self:run_worker(function()
    local ok, fault = pcall(self.load, self)
    self:query_one(ui.ProgressBar).display = false
    if not ok then
      local cause = tostring(fault):gsub("^[^\n]-%.lua:%d+: ", "")
      self:mount(ui.Static { cause, id = "fault", markup = false }, { before = self.grid })
    end
  end)
end

---Fills the table while the file is read. The rows before a fault stay.
function CsvViewer:load()
  if not self.path then
    error("Name a file to show: tuirun apps/csv/app.lua FILE [ENCODING]", 0)
  end
  self.sub_title = tui.fs.basename(self.path)
  local bar = self:query_one(ui.ProgressBar)
  sheet.load(self.path, self.grid, function(share)
    bar.progress = share
    self:show_count()
  end, self.encoding or nil)
  -- Rows that came after an early sort are at the bottom.
  if self.grid.sort_column then
    self.grid:sort(self.grid.sort_column, { reverse = self.grid.sort_reverse })
  end
  self:show_count()
  self:show_cell()
end

function CsvViewer:show_count()
  local shown, total = self.grid.row_count, self.grid.total_row_count
  local part = shown < total and grouped(shown) .. " of " or ""
  self:query_one("#count"):update(part .. grouped(total) .. (total == 1 and " row" or " rows"))
end

---Shows the whole of the cell under the cursor, which its column may have cut.
function CsvViewer:show_cell()
  local at = self.grid.cursor_coordinate --[[@as tui.Coordinate]]
  local text = ""
  if self.grid:is_valid_coordinate(at) then
    local name, value = self.grid.ordered_columns[at.column].label, self.grid:get_cell_at(at)
    text = ("Row %s · %s: %s"):format(grouped(at.row), name, value or "")
  end
  self:query_one("#cell"):update(text)
end

CsvViewer:on(ui.DataTable.CellHighlighted, CsvViewer.show_cell)
CsvViewer:on(ui.DataTable.HeaderSelected, CsvViewer.show_cell)

---@param event tui.Input.Changed
function CsvViewer:on_input_changed(event)
  if self.filter_timer then
    self.filter_timer:stop()
  end
  self.filter_timer = self:set_timer(FILTER_DELAY, function()
    self.grid:filter(event.value)
    self:show_count()
    self:show_cell()
  end)
end

function CsvViewer:on_input_submitted()
  self.grid:focus()
end

function CsvViewer:action_find()
  self:query_one(ui.Input):focus()
end

function CsvViewer:action_show_all()
  self:query_one(ui.Input).value = ""
  self.grid:focus()
end

function CsvViewer:action_sort()
  local grid = self.grid
  local column = grid.ordered_columns[grid.cursor_column]
  if column then
    grid:sort(column.key, { reverse = grid.sort_column == column.key and not grid.sort_reverse })
    self:show_cell()
  end
end

return CsvViewer
