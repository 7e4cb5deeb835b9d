-- A record of changes, so that a reload that fails can take them all back.

---@class tui.reload.Journal
---@field private undos function[]
local Journal = {}
Journal.__index = Journal

---@return tui.reload.Journal
function Journal.new()
  return setmetatable({ undos = {} }, Journal)
end

---Has `undo` called if the reload is taken back.
---@param undo function
function Journal:add(undo)
  self.undos[#self.undos + 1] = undo
end

---@param target table
---@param key any
---@param value any
function Journal:set(target, key, value)
  local old = rawget(target, key)
  rawset(target, key, value)
  self:add(function()
    rawset(target, key, old)
  end)
end

---Notes the fields that `target` has now, to go back to, and gives a copy of them.
---@param target table
---@return table
function Journal:save(target)
  local copy = {}
  for key, value in next, target do
    copy[key] = value
  end
  self:add(function()
    for key in next, target do
      rawset(target, key, copy[key])
    end
    for key, value in next, copy do
      rawset(target, key, value)
    end
  end)
  return copy
end

---Undoes every change, the latest first.
function Journal:take_back()
  for index = #self.undos, 1, -1 do
    self.undos[index]()
  end
  self.undos = {}
end

return Journal
