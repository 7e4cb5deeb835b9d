local tui = require("tui")
local ui = tui.widgets

local function start(options, ...)
  local App = tui.App:extend("Tabular")
  local grid, heard = ui.DataTable(options or {}), {}
  grid:add_columns { ... }
  function App:compose()
    return { grid }
  end
  function App:on_data_table_row_highlighted(event)
    heard[#heard + 1] = event.row_key
  end
  return App():run_test { size = { 40, 8 } }, grid, heard
end

local function numbered(count)
  local rows = {}
  for index = 1, count do
    rows[index] = { index }
  end
  return rows
end

local function screen(pilot)
  pilot:pause()
  return pilot:text()
end

local function widths(grid)
  local found = {}
  for index, column in ipairs(grid.ordered_columns) do
    found[index] = column.width
  end
  return found
end

local function failure(method, ...)
  return select(2, pcall(method, ...))
end

describe("DataTable rows", function()
  it("gives the keys of many rows as a list, however it is first used", function()
    local _, grid = start({}, "N")
    assert.equal(300, #grid:add_rows(numbered(300)))
    assert.same({ 7 }, grid:get_row(grid:add_rows(numbered(300))[7]))
    local seen = 0
    for _ in pairs(grid:add_rows(numbered(300))) do
      seen = seen + 1
    end
    assert.equal(300, seen)
    grid:remove_rows(grid:add_rows(numbered(300)))
    assert.equal(900, grid.row_count)
  end)

  it("takes holes, styled text, bad bytes and options among many rows", function()
    local _, grid = start({}, "A", "B")
    local keys = grid:add_rows {
      { nil, 1.5 },
      { tui.text("styled", "bold"), false },
      { "\xff", key = "named", height = 2 },
      { [2] = "b", [1] = "a" },
    }
    assert.same({ nil, 1.5 }, grid:get_row_at(1))
    assert.equal("styled", tostring(grid:get_row_at(2)[1]))
    assert.same({ "\u{fffd}" }, grid:get_row(keys[3]))
    assert.equal(2, grid:get_row_height("named"))
    assert.same({ "a", "b" }, grid:get_row_at(4))
  end)

  it("adds and removes all or none", function()
    local _, grid = start({}, "N")
    grid:add_row { 1, key = "kept" }
    local bad = { { "a long one", key = "new" }, { 1, 2 } }
    assert.matches("item 2: has more cells", failure(grid.add_rows, grid, bad))
    assert.matches("item 1 must be a list; got 5", failure(grid.add_rows, grid, { 5 }))
    assert.matches('no row with the key "new"', failure(grid.remove_rows, grid, "kept", "new"))
    assert.equal(1, grid.row_count)
    assert.same({ 1 }, widths(grid))
  end)

  it("keeps the cursor on its row while others are removed", function()
    local pilot, grid = start({}, "N")
    local keys = grid:add_rows(numbered(2000))
    grid:move_cursor { row = 1500 }
    pilot:pause()
    for index = 1, 1400 do
      grid:remove_row(keys[index])
    end
    assert.equal(100, grid.cursor_row)
    assert.matches("1500", screen(pilot))
    assert.equal(1500, grid:get_cell_at(grid.cursor_coordinate))
    assert.equal(600, grid:get_row_index(keys[2000]))
  end)

  it("agrees with a plain list through random changes", function()
    math.randomseed(7)
    local _, grid = start({}, { "N", "n" })
    local model, divisor = {}, 1
    for step = 1, 400 do
      local choice = math.random(10)
      if choice <= 5 or #model == 0 then
        local value = math.random(1000) * 1000 + step
        model[#model + 1] = { value, grid:add_row { value, height = math.random(3) } }
      elseif choice <= 8 then
        grid:remove_row(table.remove(model, math.random(#model))[2])
      elseif choice == 9 then
        grid:sort("n")
        table.sort(model, function(a, b)
          return a[1] < b[1]
        end)
      else
        divisor = math.random(3)
        grid:filter(function(value)
          return value % divisor == 0
        end, "n")
      end
      local shown, lines = {}, 1
      for _, row in ipairs(model) do
        if row[1] % divisor == 0 then
          shown[#shown + 1], lines = row[1], lines + grid:get_row_height(row[2])
          assert.equal(#shown, grid:get_row_index(row[2]))
        end
      end
      assert.same(shown, grid:get_column("n"))
      assert.equal(lines, grid.virtual_size.height)
    end
  end)
end)

describe("DataTable columns", function()
  it("shares the spare room, within limits, and again after a resize", function()
    local pilot, grid = start(
      { cell_padding = 0 },
      { "A", width = 4 },
      { "B", width = "1fr" },
      { "C", width = "2fr" },
      { "D", width = "1fr", max_width = 3 }
    )
    assert.same({ 4, 11, 22, 3 }, widths(grid))
    pilot:resize_terminal(19, 8)
    assert.same({ 4, 4, 8, 3 }, widths(grid))
    assert.equal(0, grid.max_scroll_x)
  end)

  it("limits the width of a column that fits its cells", function()
    local _, grid = start({}, { "A", min_width = 6 }, { "B", "b", max_width = 3 })
    grid:add_row("x", "abcdefg")
    assert.same({ 6, 3 }, widths(grid))
    grid:update_column("b", { max_width = false })
    assert.same({ 6, 7 }, widths(grid))
  end)

  it("shows what `format` gives, and sorts by the value", function()
    local function kilobytes(size)
      return size .. " kB"
    end
    local pilot, grid = start({}, { "Size", "size", justify = "right", format = kilobytes })
    grid:add_rows { { 100 }, { 20 }, {} }
    grid:sort("size", { reverse = true })
    assert.matches("^   Size%s*\n 100 kB%s*\n  20 kB", screen(pilot))
  end)

  it("widens a formatted column for a far row once that is in view", function()
    local pilot, grid = start({}, { "N", format = tostring })
    grid:add_rows(numbered(1500))
    grid:add_row("the widest")
    pilot:press("ctrl+end")
    assert.matches("the widest", pilot:text())
  end)

  it("fits a row again when the width of its column changes", function()
    local pilot, grid = start({ cell_padding = 0 }, { "Note", width = "1fr" })
    grid:add_row { "one two three four", height = false, key = "note" }
    assert.equal(1, grid:get_row_height("note"))
    pilot:resize_terminal(10, 8)
    assert.equal(2, grid:get_row_height("note"))
  end)

  it("says what a width may be", function()
    local _, grid = start()
    assert.matches('such as "1fr"', failure(grid.add_column, grid, "A", { width = "wide" }))
  end)
end)

describe("DataTable sorting", function()
  it("orders a column of integers, with ties as they were added", function()
    local _, grid = start({}, { "Id", "id" }, { "N", "n" })
    for id, n in ipairs { 0, math.maxinteger, -1, 0, math.mininteger, math.maxinteger - 1 } do
      grid:add_row(id, n)
    end
    assert.same({ 5, 3, 1, 4, 6, 2 }, grid:sort("n"):get_column("id"))
    assert.same({ 2, 6, 1, 4, 3, 5 }, grid:sort("n", { reverse = true }):get_column("id"))
  end)

  it("puts mixed values in a stable, total order", function()
    local _, grid = start({}, { "Value", "value" }, { "Id", "id" })
    local values = { "n/a", 100, nil, tui.text("bold", "bold"), 20, 20.0, -1.5, "n/a" }
    for id = 1, 8 do
      grid:add_row(values[id], id)
    end
    assert.same({ 3, 7, 5, 6, 2, 4, 1, 8 }, grid:sort("value"):get_column("id"))
    assert.same({ 1, 8, 4, 2, 5, 6, 7, 3 }, grid:sort("value", { reverse = true }):get_column("id"))
  end)

  it("tells apart values that start alike", function()
    local _, grid = start({}, "Value")
    grid:add_rows { { "customer-2" }, { "customer-1" }, { 1 << 60 | 1 }, { 1 << 60 } }
    assert.same({ 1 << 60, 1 << 60 | 1, "customer-1", "customer-2" }, grid:sort():get_column_at(1))
  end)

  it("takes the text of a numeric column by its value, and shows it as it is", function()
    local _, grid = start({}, { "Price", "price", numeric = true })
    grid:add_rows { { "100" }, { "n/a" }, { " 9.50" }, { "nan" }, { "-2e1" }, { "007" } }
    local sorted = { "-2e1", "007", " 9.50", "100", "n/a", "nan" }
    assert.same(sorted, grid:sort("price"):get_column("price"))
  end)

  it("sorts on a click on a heading, marks it, and turns round on the next", function()
    local pilot, grid = start({ sortable = true }, { "N", "n" })
    grid:add_rows { { 2 }, { 3 }, { 1 } }
    pilot:click { 1, 0 }
    assert.matches("N ▲%s*1%s*2%s*3", pilot:text())
    pilot:click { 1, 0 }
    assert.matches("N ▼%s*3%s*2%s*1", pilot:text())
    assert.same({ "n", true }, { grid.sort_column, grid.sort_reverse })
  end)
end)

describe("DataTable filters", function()
  local function towns()
    local pilot, grid, heard = start({ cursor_type = "row" }, { "Town", "town" }, "People")
    grid:add_rows {
      { "Oslo", 709, key = "o" },
      { "ÉVORA", 53, key = "e" },
      { "Lima", 9700, key = "l" },
    }
    return pilot, grid, heard
  end

  it("finds text in any cell, whatever its case, and keeps the other rows", function()
    local _, grid = towns()
    assert.same({ "ÉVORA" }, grid:filter("évo"):get_column("town"))
    assert.same({ "Oslo", "Lima" }, grid:filter("70"):get_column("town"))
    assert.same({ 2, 3 }, { grid.row_count, grid.total_row_count })
    assert.equal("ÉVORA", grid:get_cell("e", "town"))
    assert.matches("hidden by the filter", failure(grid.get_row_index, grid, "e"))
    assert.equal(3, grid:filter().row_count)
  end)

  it("holds for rows that are added or changed later", function()
    local _, grid = towns()
    grid:filter("o", "town")
    grid:add_rows { { "Bern" }, { "Rome" } }
    grid:update_cell("o", "town", "Christiania")
    assert.same({ "ÉVORA", "Rome" }, grid:get_column("town"))
  end)

  it("tells of the row that comes under the cursor", function()
    local pilot, grid, heard = towns()
    grid:filter("lima")
    grid:filter()
    pilot:pause()
    assert.same({ "o", "l" }, heard)
    assert.equal(3, grid.cursor_row)
  end)

  it("changes nothing if its function fails", function()
    local _, grid = towns()
    assert.has_error(function()
      grid:filter(function(row)
        return row[2] < 100 and error("no")
      end)
    end)
    assert.equal(3, grid.row_count)
  end)
end)

describe("DataTable sources", function()
  it("is asked only for the rows in view", function()
    local pilot, grid = start({}, "Square")
    local asked = 0
    grid:set_source {
      count = 1000000,
      row = function(index)
        asked = asked + 1
        return { index * index }
      end,
    }
    pilot:press("ctrl+end")
    assert.matches("1000000000000", pilot:text())
    assert.equal(14, asked)
    assert.matches("come from a source", failure(grid.add_row, grid, 1))
  end)

  it("sorts through its own function, and ends with `clear`", function()
    local pilot, grid = start({ sortable = true }, { "N", "n" })
    local is_reversed = false
    grid:set_source {
      count = 3,
      row = function(index)
        return { is_reversed and 4 - index or index }
      end,
      sort = function(_, reverse)
        is_reversed = reverse
      end,
    }
    pilot:click { 1, 0 }
    pilot:click { 1, 0 }
    assert.matches("N ▼%s*3%s*2%s*1", pilot:text())
    grid:clear():add_row(9)
    assert.same({ 9 }, grid:get_column("n"))
  end)
end)
