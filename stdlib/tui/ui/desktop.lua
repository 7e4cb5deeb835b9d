-- Handing over to another program, or to the browser.

local errors = require("tui.errors")
local native = require("tui.native.desktop")
local signal = require("tui.ui.signal")

---How many calls of `suspend` are under way.
local depth = 0

local RESUME_ON_CLOSE = {
  __close = function(guard)
    depth = depth - 1
    if depth == 0 then
      native.resume()
      guard.app.app_resume_signal:publish(guard.app)
    end
  end,
}

---@param App tui.Class
return function(App)
  ---Publishes the app just before it gives the terminal back. Subscribe with `immediate`.
  ---@type tui.Signal
  App.app_suspend_signal = signal.property("app_suspend_signal")

  ---Publishes the app once it has the terminal again.
  ---@type tui.Signal
  App.app_resume_signal = signal.property("app_resume_signal")

  local stop_process = App.action_suspend_process

  ---Stops the process, as ctrl+z does in a shell.
  function App:action_suspend_process()
    self.app_suspend_signal:publish(self)
    stop_process(self)
    -- The process stops as this turn is drawn, so a timer set after that runs once it is back.
    self:call_after_refresh(self.set_timer, self, 0, function()
      self.app_resume_signal:publish(self)
    end)
  end

  ---Gives the terminal back while `body` runs, as for an editor, and then draws everything again.
  ---@param body function
  ---@return any ...
  function App:suspend(body)
    errors.expect(body, "function", "suspend: `body`")
    if depth == 0 then
      self.app_suspend_signal:publish(self)
    end
    native.suspend()
    depth = depth + 1
    local _ <close> = setmetatable({ app = self }, RESUME_ON_CLOSE)
    return body()
  end

  ---Opens an http, https or mailto address in the user's browser. Tests and snapshots open nothing.
  ---@param url string
  ---@return true? ok, string? message
  function App.open_url(_, url)
    errors.expect(url, "string", "open_url: `url`")
    return native.open_url(url)
  end

  ---Names the terminal's window or tab, until the app ends.
  ---@param title string
  function App.set_window_title(_, title)
    errors.expect(title, "string", "set_window_title: `title`")
    native.set_title(title)
  end
end
