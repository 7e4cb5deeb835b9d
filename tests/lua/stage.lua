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

-- Runs an app whose class has `members`, and which shows the widgets that those list.
function stage.run(members, size)
  local own, widgets = {}, {}
  for key, value in pairs(members or {}) do
    (math.type(key) and widgets or own)[key] = value
  end
  own.compose = own.compose or function()
    return widgets
  end
  notes = {}
  local pilot = tui.App:extend("Stage", own)():run_test { size = size or { 30, 10 } }
  return pilot, pilot.app
end

-- Mounts `widget`, and gives a pilot and the `kinds` of message as they reach the app: each by its
-- name, and what `detail` finds in it.
function stage.show(widget, kinds, size, detail)
  local Demo, heard = tui.App:extend("Demo"), {}
  function Demo.compose()
    return { widget }
  end
  for _, kind in ipairs(kinds or {}) do
    Demo:on(kind, function(_, event)
      local found = detail(event)
      table.insert(heard, tostring(event):match("%w+$") .. (found and " " .. found or ""))
    end)
  end
  return Demo():run_test { size = size }, heard
end

function stage.ids(widgets)
  local ids = {}
  for index, widget in ipairs(widgets) do
    ids[index] = widget.id or tostring(widget)
  end
  return table.concat(ids, " ")
end

return stage
