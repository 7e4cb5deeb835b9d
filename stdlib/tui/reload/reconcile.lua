-- Turns the tree that `compose` gave before into the one that it gives now, keeping what it can.

local arguments = require("tui.reload.arguments")
local instance = require("tui.ui.instance")
local matching = require("tui.reload.matching")
local native = require("tui.native.reload")
local state = require("tui.reload.state")
local task = require("tui.task")
local ui = require("tui.native.ui")

---How deep lists of children are searched.
local MOST_NESTED_LISTS = 5

---@param new tui.reload.Declared
---@return table
local function survivor(new)
  return new.is_kept and new.match.widget or new.widget
end

---The children of `holder`, with `news` in place of `olds`. Others stay after what they followed.
---@param holder table
---@param olds tui.reload.Declared[]
---@param news tui.reload.Declared[]
---@param is_declared table<table, any>
---@return table[]
local function merged(holder, olds, news, is_declared)
  local successor, followers, before, pending, last = {}, {}, {}, {}, nil
  for _, old in ipairs(olds) do
    successor[old.widget] = old.match or false
  end
  for _, child in ipairs(holder.children) do
    if successor[child] ~= nil then
      local list = last and followers[last] or before
      table.move(pending, 1, #pending, #list + 1, list)
      pending, last = {}, successor[child] or last
      followers[last or before] = followers[last or before] or {}
    elseif not is_declared[child] then
      pending[#pending + 1] = child
    end
  end
  local order = before
  for _, new in ipairs(news) do
    order[#order + 1] = survivor(new)
    table.move(followers[new] or {}, 1, #(followers[new] or {}), #order + 1, order)
  end
  return table.move(pending, 1, #pending, #order + 1, order)
end

---Puts the widgets for `news` into the tree, as the children that `owner` composed or was given.
---@param owner table
---@param is_composed boolean
---@param olds tui.reload.Declared[]
---@param news tui.reload.Declared[]
---@param is_declared table<table, any>
local function place(owner, is_composed, olds, news, is_declared)
  local widgets = {}
  for index, new in ipairs(news) do
    widgets[index] = survivor(new)
  end
  if not owner.is_mounted then
    local order = owner.children
    for index, child in ipairs(order) do
      local new = is_declared[child]
      order[index] = new and survivor(new) or child
    end
    native.arrange(owner, order)
  elseif is_composed or not matching.is_bookkeeper(owner) then
    -- A Collapsible, for one, keeps the children that it was given in a part of its own.
    local holder = owner == native.app() and native.first_screen()
      or not is_composed and olds[1] and olds[1].parent
      or owner
    native.arrange(holder, merged(holder, olds, news, is_declared))
  end
  native.declare(owner, is_composed, widgets)
  for _, new in ipairs(news) do
    place(survivor(new), false, new.is_kept and new.match.children or {}, new.children, is_declared)
  end
end

---Makes the table of a draft that was not needed stand for the living widget, since `compose` may
---have stored it.
---@param draft table
---@param live table
local function redirect(draft, live)
  instance.stop(draft)
  instance.forget(draft)
  for key in next, draft do
    rawset(draft, key, nil)
  end
  rawset(draft, "__node", live.__node)
  setmetatable(draft, {
    __index = live,
    __newindex = live,
    __eq = function(a, b)
      return rawget(a, "__node") == rawget(b, "__node")
    end,
    __tostring = function()
      return tostring(live)
    end,
  })
end

---Replaces drafts by their living like in `holder`, and in plain tables `depth` deep in it.
---@param holder table
---@param living table<table, table>
---@param depth integer
local function point_at(holder, living, depth)
  for key, value in next, holder do
    if living[value] then
      rawset(holder, key, living[value])
    elseif depth > 0 and type(value) == "table" and not getmetatable(value) then
      point_at(value, living, depth - 1)
    end
  end
end

---Frees the drafts whose living like was kept, and points the fields of `owner` at those.
---@param owner table
---@param all_new tui.reload.Declared[]
local function discard_drafts(owner, all_new)
  local living, numbers = {}, {}
  for _, new in ipairs(all_new) do
    if new.is_kept then
      living[new.widget], numbers[#numbers + 1] = new.match.widget, new.widget.__node
      native.remove { new.widget }
    end
  end
  for draft, live in pairs(living) do
    redirect(draft, live)
  end
  for _, number in ipairs(numbers) do
    ui.free_draft(number)
  end
  point_at(owner, living, 1)
  for _, new in ipairs(all_new) do
    point_at(new.children[1] and survivor(new).__props or {}, living, MOST_NESTED_LISTS)
  end
end

---@param owner table
---@param composed any What its `compose` gave.
local function reconcile(owner, composed)
  local all_old, all_new, is_declared = {}, {}, {}
  local olds = matching.declared(native.declared(owner, true), all_old)
  local news = matching.declared(native.flatten(composed), all_new)
  matching.pair(olds, news, all_old, all_new)
  for _, list in ipairs { all_old, all_new } do
    for _, each in ipairs(list) do
      is_declared[each.widget] = each
    end
  end

  local saved, leaving, drafts = {}, {}, {}
  for _, old in ipairs(all_old) do
    local new = old.match
    leaving[#leaving + 1] = not (new and new.is_kept) and old.widget or nil
    if new and not new.is_kept then
      saved[new] = state.save(old.widget, is_declared)
    end
  end
  place(owner, true, olds, news, is_declared)
  for _, new in ipairs(all_new) do
    drafts[#drafts + 1] = not new.is_kept and new.widget or nil
    if new.is_kept then
      arguments.assign(new.match.widget, new.widget)
    elseif new.match and new.match.children[1] and not matching.is_bookkeeper(new.widget) then
      local order = new.widget.children
      local mounted = new.widget.__source and {} or native.mounted_children(new.match.widget)
      native.arrange(new.widget, table.move(mounted, 1, #mounted, #order + 1, order))
    end
  end
  native.remove(leaving)
  discard_drafts(owner, all_new)
  native.bring_up(drafts)
  for new, states in pairs(saved) do
    state.restore(new.widget, is_declared, states)
  end
end

---Calls the `compose` of `owner` again, and brings its children into line.
---@param owner table
return function(owner)
  if owner ~= native.app() or native.first_screen() then
    task.spawn(owner, function()
      reconcile(owner, { owner:compose() })
    end)
  end
end
