-- The app's side of the command palette, which itself loads on first use.

---@param app table
---@param screen table
---@return tui.SystemCommand[]
local function system_commands(app, screen)
  local commands = {}
  local function add(title, help, callback)
    commands[#commands + 1] = require("tui.command").SystemCommand(title, help, callback)
  end
  local function action(name, node)
    return function()
      (node or app):run_action(name)
    end
  end

  add("Theme", "Change the current theme", action("change_theme"))
  add("Quit", "Quit the application as soon as possible", action("quit"))
  if #screen:query("HelpPanel") > 0 then
    add("Keys", "Hide the keys and widget help panel", action("hide_help_panel"))
  else
    local help = "Show help for the focused widget and a summary of available keys"
    add("Keys", help, action("show_help_panel"))
  end
  if screen.maximized then
    add("Minimize", "Minimize the widget and restore to normal size", action("minimize", screen))
  elseif screen.focused and screen.focused.allow_maximize ~= false then
    add("Maximize", "Maximize the focused widget", action("maximize", screen))
  end
  add("Screenshot", "Save an SVG 'screenshot' of the current screen", action("screenshot"))
  local reload = require("tui.native.reload")
  if reload.is_watching then
    add("Inspector", "Show or hide the widget tree, styles and log (F12)", reload.toggle_inspector)
    add("Restart", "Run the app again from nothing", reload.restart)
  end
  return commands
end

---@param App tui.Class
return function(App)
  ---The palette's built-in commands for `screen`. Define it to add others, or to leave some out.
  ---@type fun(self: table, screen: table): tui.SystemCommand[]
  App.get_system_commands = system_commands

  ---Opens the command palette.
  function App:action_command_palette()
    local Palette = require("tui.command").CommandPalette
    if self.enable_command_palette and not Palette.is_open(self) then
      self:push_screen(Palette { id = "--command-palette" })
    end
  end

  ---Opens a palette of just these commands, each `{ name, callback, help }`.
  ---@param commands tui.CommandEntry[]
  ---@param placeholder string|{ placeholder: string? }|nil
  function App:search_commands(commands, placeholder)
    require("tui.errors").expect(commands, "table", "search_commands: `commands`")
    placeholder = type(placeholder) == "table" and placeholder.placeholder or placeholder
    local Palette = require("tui.command").CommandPalette
    self:push_screen(Palette { providers = commands, placeholder = placeholder })
  end

  ---Opens a palette of the app's themes.
  function App:search_themes()
    local commands, names = {}, require("tui.lookup").names(self.available_themes)
    table.sort(names)
    for i, name in ipairs(names) do
      commands[i] = {
        name,
        function()
          self.theme = name
        end,
      }
    end
    self:search_commands(commands, "Search for themes…")
  end

  ---Opens a palette of the themes.
  function App:action_change_theme()
    self:search_themes()
  end
end
