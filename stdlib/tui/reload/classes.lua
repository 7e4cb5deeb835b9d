-- While scripts run again, `extend` empties and refills the class that it made before. So instances,
-- subclasses and modules that did not run again all get the new members.

local class = require("tui.ui.class")

local classes = {}

---What a class keeps when it is emptied.
local IDENTITY = {
  __base = true,
  __class = true,
  __id = true,
  __meta = true,
  __name = true,
  __serial = true,
  __subclasses = true,
}

---Every class that a script has made, oldest first.
---@return tui.Class[]
local function scripted()
  local found = {}
  local function collect(base)
    for subclass in pairs(base.__subclasses) do
      found[#found + 1] = subclass.__source and subclass or nil
      collect(subclass)
    end
  end
  collect(class.native("DOMNode"))
  table.sort(found, function(a, b)
    return a.__serial < b.__serial
  end)
  return found
end

---@param self tui.Class
local function empty(self)
  for key in next, self do
    if not IDENTITY[key] then
      rawset(self, key, nil)
    end
  end
  for key, value in pairs { __plan = false, __settings = {}, __presets = {}, __handlers = {} } do
    rawset(self, key, value)
  end
end

---Runs `body`, in which `extend` reopens classes. Gives the old members of each one reopened.
---@param journal tui.reload.Journal
---@param body function
---@return table<tui.Class, table>
function classes.reopening(journal, body)
  local existing, old_members = scripted(), {}
  class.reopen = function(base, name, file)
    for _, known in ipairs(existing) do
      local is_it = known.__name == name and known.__base == base and not old_members[known]
      if is_it and known.__source.file == file then
        old_members[known] = journal:save(known)
        empty(known)
        return known
      end
    end
  end
  local _ <close> = setmetatable({}, {
    __close = function()
      class.reopen = nil
    end,
  })
  body()
  return old_members
end

---Tells Rust again of every scripted class that it knows.
function classes.seal_all()
  local all = scripted()
  for _, each in ipairs(all) do
    rawset(each, "__plan", false)
  end
  for _, each in ipairs(all) do
    if each.__id then
      class.seal(each)
    end
  end
end

return classes
