-- How a screen leaves, and hands over its result.

local errors = require("tui.errors")
local native = require("tui.native.ui")

---@param Screen tui.Class
return function(Screen)
  ---Takes this screen away, and gives `result` to whoever pushed it.
  ---@param result any
  function Screen:dismiss(result)
    if not self.is_active then
      errors.raise("dismiss: %s is not the top screen", self)
    end
    local app, waiter = self.app, self.__result_for
    self.__result_for = nil
    app:pop_screen()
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
