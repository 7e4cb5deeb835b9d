-- The demo's pages of lists, tables and trees.

local card = require("tui.tools.demo.card")
local tui = require("tui")
local ui = tui.widgets

local ROWS = 10000
local PARTS = { "Bolt", "Washer", "Hinge", "Bracket", "Spring", "Rivet", "Bearing" }
local METALS = { "steel", "brass", "copper", "titanium", "zinc" }

local FOLDERS = {
  { "Inbox", "12 unread" },
  { "Drafts", "2 unsent" },
  { "Archive", "4,096 messages" },
  { "Spam", "Empty" },
}

local PLANETS = {
  { "Earth", "Moon" },
  { "Mars", "Phobos", "Deimos" },
  { "Jupiter", "Io", "Europa", "Ganymede", "Callisto" },
  { "Saturn", "Titan", "Enceladus" },
}

local data = {}

function data.lists()
  local items = {}
  for position, folder in ipairs(FOLDERS) do
    items[position] = ui.ListItem {
      ui.Label { folder[1], styles = { text_style = "bold" } },
      ui.Label { folder[2], classes = "muted" },
      styles = { padding = "0 1 1 1" },
    }
  end
  local menu = ui.OptionList {
    "New",
    "Open",
    "Save",
    false,
    ui.Option { "Print", disabled = true },
    "Export",
    false,
    tui.markup("[$text-error]Delete[/]"),
  }
  return ui.Horizontal {
    classes = "fill",
    card("OptionList", menu),
    card("ListView", ui.ListView { table.unpack(items) }),
  }
end

function data.table()
  local stock = ui.DataTable { zebra_stripes = true, sortable = true, cursor_type = "row" }
  stock:add_columns(
    { "No.", justify = "right" },
    { "Part", width = "1fr" },
    { "Metal", width = "1fr" },
    { "Stock", justify = "right" }
  )
  local rows = {}
  for number = 1, ROWS do
    rows[number] =
      { number, PARTS[number % #PARTS + 1], METALS[number % #METALS + 1], number * 7919 % 997 }
  end
  stock:add_rows(rows)
  return ui.Horizontal { classes = "fill", card("DataTable: click a heading to sort", stock) }
end

function data.trees()
  local planets = ui.Tree("Sun")
  for _, names in ipairs(PLANETS) do
    local planet = planets.root:add(names[1] or "")
    for position = 2, #names do
      planet:add_leaf(names[position] or "")
    end
  end
  planets.root:expand_all()
  return ui.Horizontal {
    classes = "fill",
    card("Tree", planets),
    card("DirectoryTree", ui.DirectoryTree(tui.fs.absolute("."))),
  }
end

return data
