-- What the tests of the app model share: an app to run widgets in, and a record of what happened.

local tui = require("tui")

local stage = {}

local notes = {}

function stage.note(...)
  local words = table.pack(...)
  for index = 1, words.n do
    words[index] = tostring(words[index])
  end
  table.insert(notes, table.concat(words, " "))
end

-- A function that notes these words, whatever it is called with.
function stage.noting(words)
  return function()
    stage.note(words)
  end
end

-- What has been noted since the last call.
function stage.notes()
  local taken = notes
  notes = {}
  return taken
end

-- Runs an app of 30x10 whose class has `members`, and which shows the widgets that those list.
function stage.run(members)
  local own, widgets = {}, {}
  for key, value in pairs(members or {}) do
    (math.type(key) and widgets or own)[key] = value
  end
  own.compose = own.compose or function()
    return widgets
  end
  notes = {}
  local pilot = tui.App:extend("Stage", own)():run_test { size = { 30, 10 } }
  return pilot, pilot.app
end

function stage.ids(widgets)
  local ids = {}
  for index, widget in ipairs(widgets) do
    ids[index] = widget.id or tostring(widget)
  end
  return table.concat(ids, " ")
end

return stage
