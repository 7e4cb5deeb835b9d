-- `tui.widgets`: every native widget class, each bound on first use.

local lookup = require("tui.lookup")
local native = require("tui.native.ui")
local ui = require("tui.ui")

---@class (partial) tui.widgets
local widgets = {}

setmetatable(widgets, {
  __index = function(self, name)
    local found = type(name) == "string" and (native.object_class(name) or ui[name])
    if not found then
      return lookup.missing("tui.widgets", name, native.class_names())
    end
    self[name] = found
    return found
  end,
})

return widgets
