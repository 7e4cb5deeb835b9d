-- `tuirun keys`: the name of each key that is pressed, as bindings spell it.

local tui = require("tui")
local ui = tui.widgets

---It binds nothing, so that every key can be tried.
local KeysScreen = tui.Screen:extend("KeysScreen", { inherit_bindings = false })

local Keys = tui.App:extend("Keys", {
  title = "Keys",
  inherit_bindings = false,
  enable_command_palette = false,
  auto_focus = "",
  css = [[
    #hint { padding: 1 2; color: $text-muted; }
    DataTable { height: 1fr; margin: 0 2; }
    #buttons { padding: 0 2; align-horizontal: right; }
    Button { margin-left: 2; }
  ]],
  previous_key = "",
})

function Keys.get_default_screen()
  return KeysScreen()
end

function Keys:compose()
  local presses = ui.DataTable { cursor_type = "row", can_focus = false }
  presses:add_columns({ "Key", width = 24 }, "Character", "Also called")
  return {
    ui.Header(),
    ui.Label { "Press any keys. To quit, press [b]ctrl+c[/] twice.", id = "hint" },
    presses,
    ui.HorizontalGroup {
      id = "buttons",
      ui.Button { "Clear", action = "app.clear", can_focus = false },
      ui.Button { "Quit", action = "app.quit", variant = "error", can_focus = false },
    },
  }
end

---@param ... string The cells of a row.
function Keys:record(...)
  local presses = self:query_one("DataTable", ui.DataTable)
  presses:add_row(...)
  presses:move_cursor { row = presses.row_count }
end

---@param event tui.events.Key
function Keys:on_key(event)
  local others = {}
  for _, alias in ipairs(event.aliases) do
    others[#others + 1] = alias ~= event.key and alias or nil
  end
  self:record(event.key, event.is_printable and event.character or "", table.concat(others, ", "))
  if event.key == "ctrl+c" and self.previous_key == "ctrl+c" then
    self:exit()
  end
  self.previous_key = event.key
  event:prevent_default()
end

---@param event tui.events.Paste
function Keys:on_paste(event)
  self:record("(a paste)", "", ("%d characters"):format(utf8.len(event.text) or #event.text))
end

function Keys:action_clear()
  self:query_one("DataTable", ui.DataTable):clear()
end

return Keys
