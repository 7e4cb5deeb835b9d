-- Fills a Tree from JSON data.

local errors = require("tui.errors")
local values = require("tui.json.values")

---@param name string
---@param value any
---@return any
local function leaf_label(name, value)
  local tui = require("tui")
  local written = type(value) == "string" and tui.json.encode(value) or tostring(value)
  if name == "" then
    return written
  end
  local label = tui.rich.Text("")
  label:append(name, "bold")
  label:append("=")
  label:append(tui.rich.ReprHighlighter():highlight(written))
  return label
end

---@param Tree tui.Class
return function(Tree)
  ---Shows JSON data at a node, and below it.
  ---@param self table
  ---@param json_data any
  ---@param node table? The root, if not given.
  Tree.add_json = function(self, json_data, node)
    local waiting, is_open = { { node = node or self.root, name = "", value = json_data } }, {}
    while #waiting > 0 do
      local next_up = table.remove(waiting)
      local value = next_up.value
      if next_up.closes then
        is_open[next_up.closes] = nil
      elseif type(value) ~= "table" or values.is_literal(value) then
        next_up.node.allow_expand = false
        next_up.node:set_label(leaf_label(next_up.name, value))
      elseif is_open[value] then
        errors.raise("Tree:add_json: `%s` holds itself", next_up.name)
      else
        is_open[value] = true
        table.insert(waiting, { closes = value })
        next_up.node:set_label((values.is_array(value) and "[] " or "{} ") .. next_up.name)
        for _, key in ipairs(values.keys(value, values.order(value))) do
          local child = next_up.node:add("")
          table.insert(waiting, { node = child, name = tostring(key), value = value[key] })
        end
      end
    end
  end
end
