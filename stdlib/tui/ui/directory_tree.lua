-- Makes reloading a DirectoryTree wait for its folders.

local instance = require("tui.ui.instance")
local task = require("tui.task")

---@param DirectoryTree tui.Class
return function(DirectoryTree)
  local start = DirectoryTree.reload_node

  ---@param self table
  ---@param node table
  ---@param on_done function?
  local function reload_node(self, node, on_done)
    if on_done or not (task.current and coroutine.isyieldable() and self.is_mounted) then
      return start(self, node, on_done)
    end
    task.suspend(function(wake)
      instance.on_removal(self, wake, wake)
      start(self, node, function()
        instance.on_removal(self, wake, nil)
        wake()
      end)
    end)
  end

  DirectoryTree.reload_node = reload_node

  ---@param self table
  ---@param on_done function?
  DirectoryTree.reload = function(self, on_done)
    reload_node(self, self.root, on_done)
  end
end
