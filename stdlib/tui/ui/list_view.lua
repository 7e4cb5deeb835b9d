-- `#list_view` counts its items.

---@param ListView tui.Class
return function(ListView)
  ---@private
  ---@return integer
  function ListView:__len()
    return #self.children
  end
end
