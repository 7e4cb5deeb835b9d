-- Keeps the screens, the mode and the theme as they are while an `on_mount` runs a second time.

local class = require("tui.ui.class")
local task = require("tui.task")

---Methods of the app that the first run has done the work of, if it called them.
local DONE_ALREADY = { "pop_screen", "switch_mode", "switch_screen" }

---The screen on the stack that is the like of `screen`.
---@param app table
---@param screen any
---@return table?
local function stacked_like(app, screen)
  local wanted = type(screen) == "string" and (app.screens or {})[screen] or screen
  for _, stacked in ipairs(app.screen_stack) do
    if type(wanted) == "table" and stacked.__class == wanted.__class then
      return stacked
    end
  end
end

---@param old_words table<string, true>
---@return table<string, function>
local function stand_ins(old_words)
  local App, methods = class.native("App"), {}
  ---@cast App -?
  for _, name in ipairs(DONE_ALREADY) do
    methods[name] = old_words[name] and function() end
  end
  function methods.push_screen(app, screen, callback)
    local stacked = stacked_like(app, screen)
    if stacked then
      local run = type(callback) == "table" and callback.callback or callback
      stacked.__result_for = run and { owner = task.current and task.current.owner, run = run }
    elseif not old_words.push_screen then
      App.push_screen(app, screen, callback)
    end
  end
  function methods.push_screen_wait(app, screen)
    local stacked = stacked_like(app, screen)
    if not stacked then
      return App.push_screen_wait(app, screen)
    end
    return task.suspend(function(wake)
      stacked.__result_for = { run = wake, always = true }
    end)
  end
  function methods.install_screen(app, screen, name)
    return app:is_screen_installed(name) or App.install_screen(app, screen, name)
  end
  function methods.add_mode(app, name, screen)
    return (app.modes or {})[name] or App.add_mode(app, name, screen)
  end
  function methods.mount(app, ...)
    return app.default_screen:mount(...)
  end
  return methods
end

---Until the result is closed, the app does not repeat what code with `old_words` has done to it.
---@param app table
---@param old_words table<string, true> The strings in the code that ran the first time.
---@return table guard
return function(app, old_words)
  local methods, theme = stand_ins(old_words), app.theme
  for name, method in pairs(methods) do
    rawset(app, name, method)
  end
  return setmetatable({}, {
    __close = function()
      for name in pairs(methods) do
        rawset(app, name, nil)
      end
      -- A theme that the old code did not name has just been written, and is wanted.
      if old_words[app.theme] then
        app.theme = theme
      end
    end,
  })
end
