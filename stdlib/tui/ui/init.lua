-- The app machinery: what `tui.App`, `tui.Screen` and `tui.reactive` load.

local class = require("tui.ui.class")
local native = require("tui.native.ui")
local reactive = require("tui.ui.reactive")
require("tui.ui.hooks")

local ui = {}

---Whether `value` is a widget, screen or app of this class or of a subclass.
---@type fun(value: any, class: table): boolean
ui.is_instance = class.is_instance

---Declares a field whose changes redraw its widget, and call `validate_name` and `watch_name`.
---@type fun(default: any, options: tui.ReactiveOptions?): any
ui.reactive = reactive.reactive

---Declares a reactive that does not redraw.
---@type fun(default: any, options: tui.ReactiveOptions?): any
ui.var = reactive.var

---In an action: leaves its key to the next binding.
---@type fun()
ui.skip_action = native.skip_action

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
