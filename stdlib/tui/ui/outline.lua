-- Where a node stands in the tree, for logs and debugging.

local property = require("tui.ui.property")

---@param node table
---@param branch tui.rich.Tree?
---@return tui.rich.Tree
local function outline(node, branch)
  local rich = require("tui.rich")
  local label = rich.Text(table.concat({ node.css_identifier, table.unpack(node.classes) }, "."))
  local own = branch and branch:add(label) or rich.Tree(label)
  for _, child in ipairs(node.children) do
    outline(child, own)
  end
  return own
end

---@param Node tui.Class
return function(Node)
  ---It and all below it, for the log: `self:log(self.tree)`.
  ---@type tui.rich.Tree
  Node.tree = property.derived("tree", outline)

  ---The app, and so on down to itself.
  ---@type tui.AnyWidget[]
  Node.css_path_nodes = property.derived("css_path_nodes", function(self)
    local path = {}
    for _, node in ipairs(self.ancestors_with_self) do
      table.insert(path, 1, node)
    end
    return path
  end)

  ---Whether something holds it.
  ---@type boolean
  Node.has_parent = property.derived("has_parent", function(self)
    return self.parent ~= nil
  end)

  ---The pseudo-classes that it matches.
  ---@return string[]
  function Node:get_pseudo_classes()
    return self.pseudo_classes
  end
end
