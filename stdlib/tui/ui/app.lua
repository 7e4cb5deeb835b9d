-- Starting and running an app.

local errors = require("tui.errors")
local native = require("tui.native.ui")

---@class tui.RunOptions
---@field inline boolean? Draw below the prompt, and not on the alternate screen.
---@field inline_no_clear boolean? Leave the last inline frame on the terminal.
---@field mouse boolean? Take mouse input. On by default.

---Textual's way to hear of a change of theme.
local theme_changed_signal = {}

---@param node table
---@param callback fun(theme: table)
function theme_changed_signal.subscribe(_, node, callback)
  errors.expect(callback, "function", "subscribe: `callback`")
  local app, subscription = node.app, node.__theme_subscription or {}
  node.__theme_subscription = subscription
  node:watch(app, "theme", function()
    if node.__theme_subscription == subscription then
      callback(app.current_theme)
    end
  end, { init = false })
end

---@param node table
function theme_changed_signal.unsubscribe(_, node)
  node.__theme_subscription = nil
end

---@param App tui.Class
return function(App)
  ---Calls back after each change of theme: `subscribe(node, callback)` and `unsubscribe(node)`.
  ---@type table
  App.theme_changed_signal = theme_changed_signal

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
