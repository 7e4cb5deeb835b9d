local places = require("places")
local tui = require("tui")

local function empty_table()
  local pilot = places.show { class = tui.widgets.DataTable }
  return pilot.app:query_one(tui.widgets.DataTable), pilot
end

describe("a DataTable", function()
  it("keeps its cursor while 5,000 of 50,000 rows go, and formats only what is in view", function()
    local grid, pilot = empty_table()
    local formatted, rows = 0, {}
    local function format(value)
      formatted = formatted + 1
      return "row " .. value
    end
    grid:add_column("n", { width = 12, format = format })
    for index = 1, 50000 do
      rows[index] = { index }
    end
    local keys = grid:add_rows(rows)
    grid:move_cursor { row = 30001 }
    for index = 10, 50000, 10 do
      grid:remove_row(keys[index])
    end
    pilot:pause()
    assert.same({ 30001 }, grid:get_row_at(grid.cursor_row))
    assert.matches("row 30001", pilot:text())
    assert.truthy(formatted < 200)
  end)

  it("reaches the last of 200 columns, and the end of cells of 100 lines", function()
    local grid, pilot = empty_table()
    local row = { height = false }
    for index = 1, 200 do
      grid:add_column("c" .. index)
      row[index] = ("x\n"):rep(99) .. "end " .. index
    end
    grid:add_row(row)
    pilot:pause()
    grid:scroll_to(grid.max_scroll_x, grid.max_scroll_y, { animate = false })
    pilot:pause()
    assert.matches("c200.*end 200", pilot:text())
  end)

  it("sorts a numeric column by the decimal mark that its cells use", function()
    local grid = empty_table()
    local key = grid:add_column("n", { numeric = true })
    grid:add_rows { { "1.234" }, { "9,5" }, { "n/a" }, { "−20" }, { "100" } }
    grid:sort(key)
    assert.same({ "−20", "9,5", "100", "1.234", "n/a" }, grid:get_column(key))
  end)
end)
