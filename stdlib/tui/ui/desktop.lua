-- Handing over to another program, or to the browser.

local errors = require("tui.errors")
local native = require("tui.native.desktop")

---How many calls of `suspend` are under way.
local depth = 0

local RESUME_ON_CLOSE = {
  __close = function()
    depth = depth - 1
    if depth == 0 then
      native.resume()
    end
  end,
}

---@param App tui.Class
return function(App)
  ---Gives the terminal back while `body` runs, as for an editor, and then draws everything again.
  ---@param body function
  ---@return any ...
  function App.suspend(_, body)
    errors.expect(body, "function", "suspend: `body`")
    native.suspend()
    depth = depth + 1
    local _ <close> = setmetatable({}, RESUME_ON_CLOSE)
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
