-- How a screen leaves, and hands over its result.

local errors = require("tui.errors")
local native = require("tui.native.ui")
local signal = require("tui.ui.signal")

---@param Screen tui.Class
return function(Screen)
  ---Publishes the screen when its `active_bindings` change, as a footer of your own needs.
  ---@type tui.Signal
  Screen.bindings_updated_signal =
    signal.property("bindings_updated_signal", "active_bindings", "screen")

  ---Takes this screen away, even from under others, and gives `result` to whoever pushed it.
  ---@param result any
  function Screen:dismiss(result)
    if not native.is_stacked(self) then
      return
    end
    local app, waiter = self.app, self.__result_for
    self.__result_for = nil
    if self.is_active then
      app:pop_screen()
    else
      native.withdraw_screen(self)
    end
    if waiter then
      local owner = waiter.owner and not native.is_removed(waiter.owner) and waiter.owner or app
      owner:call_next(waiter.run, result)
    end
  end

  ---Dismisses it with `result`.
  ---@param result any
  function Screen:action_dismiss(result)
    self:dismiss(result)
  end

  ---Takes away the screens above this one.
  function Screen:pop_until_active()
    if not native.is_stacked(self) then
      errors.raise("pop_until_active: %s is not on the screen stack", self)
    end
    while not self.is_active do
      self.app:pop_screen()
    end
  end
end
