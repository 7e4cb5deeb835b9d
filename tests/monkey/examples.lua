-- Every widget that scripts can make, from its description.

local catalogue = require("tui.native.catalogue")
local tui = require("tui")

local NAMES = setmetatable({ tui = tui, ui = tui.widgets }, { __index = _G })

local examples = {}

local function is_widget(class)
  return class ~= nil
    and class ~= tui.Screen
    and (class == tui.widgets.Widget or is_widget(class.__base))
end

for _, described in ipairs(catalogue.classes) do
  local name = described.name
  if catalogue.public_names[name] and is_widget(tui.widgets[name]) then
    local has_example = described.example ~= ""
    local source = has_example and described.example or ("ui.%s()"):format(name)
    ---Makes it, as an instance of `subclass` if that is given.
    local function make(subclass)
      local ui = setmetatable({ [name] = subclass }, { __index = tui.widgets })
      local names = setmetatable({ ui = ui }, { __index = NAMES })
      return assert(load("return " .. source, name, "t", names))()
    end
    -- A part of another widget may need arguments, and is then tried inside that widget.
    if has_example or pcall(make) then
      table.insert(examples, { name = name, make = make, is_part = not has_example })
    end
  end
end

return examples
