-- Starting and running an app.

local errors = require("tui.errors")
local native = require("tui.native.ui")
local signal = require("tui.ui.signal")

---@class tui.RunOptions
---@field inline boolean? Draw below the prompt, and not on the alternate screen.
---@field inline_no_clear boolean? Leave the last inline frame on the terminal.
---@field mouse boolean? Take mouse input. On by default.

---@param App tui.Class
return function(App)
  ---Publishes each new Theme.
  ---@type tui.Signal
  App.theme_changed_signal = signal.property("theme_changed_signal", "theme", "current_theme")

  ---Publishes each new top screen.
  ---@type tui.Signal
  App.screen_change_signal = signal.property("screen_change_signal", "screen")

  ---Publishes the name of each new mode.
  ---@type tui.Signal
  App.mode_change_signal = signal.property("mode_change_signal", "current_mode")

  ---What each app so far has given, for a script that runs again on a reload.
  App.__finished_runs = {}

  ---Runs the app until it exits, and gives what `exit` was given.
  ---@param options tui.RunOptions?
  ---@return any
  function App:run(options)
    options = errors.options(options, { "inline", "inline_no_clear", "mouse" }, "run")
    if not rawget(self, "__node") then
      errors.raise("run: make an app first, as in `%s():run()`", self.__name)
    end
    require("tui.log").capture_prints()
    local result, farewell = native.run(self, options)
    table.insert(App.__finished_runs, { result = result })
    if farewell then
      require("tui.rich").Console({ stderr = true }):print(farewell)
    end
    return result
  end

  ---Starts the app without a terminal, on the virtual clock, and gives a pilot to drive it with.
  ---@param options { size: [integer, integer]?, tooltips: boolean?, notifications: boolean? }?
  ---@return tui.Pilot
  function App:run_test(options)
    return require("tui.test.pilot").start(self, options)
  end

  App.batch_update = App.batch
end
