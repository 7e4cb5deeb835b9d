-- The app that shows while the script has none of its own to run.

local tui = require("tui")

local waiting = {}

---Runs until a file is saved, or the user quits.
---@param path string The script.
function waiting.run(path)
  local Waiting = tui.App:extend("Waiting", {
    css = "Screen { align: center middle; } Label { text-align: center; color: $text-muted; }",
  })
  function Waiting.compose()
    local words = "[b $text]$path[/] runs no app yet.\nSave it, and it starts here. ctrl+q quits."
    return { tui.widgets.Label(tui.markup(words, { path = path })) }
  end
  Waiting():run()
end

return waiting
