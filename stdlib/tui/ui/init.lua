-- The app machinery: what `tui.App`, `tui.Screen` and `tui.reactive` load.

local class = require("tui.ui.class")
local native = require("tui.native.ui")
local reactive = require("tui.ui.reactive")
require("tui.ui.hooks")

local ui = {
  is_instance = class.is_instance,
  reactive = reactive.reactive,
  var = reactive.var,
  skip_action = native.skip_action,
}

---Runs what a script returned, if that is an app or a class of apps.
---@param returned tui.Class
function ui.run_returned(returned)
  if class.extends(returned.__class, class.native("App")) then
    (class.is_class(returned) and returned() or returned):run()
  end
end

return setmetatable(ui, {
  __index = function(_, name)
    return class.native(name)
  end,
})
