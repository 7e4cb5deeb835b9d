-- Pairs the widgets that `compose` gives now with those that it gave before.

local arguments = require("tui.reload.arguments")
local native = require("tui.native.reload")

---A widget as the source declares it.
---@class tui.reload.Declared
---@field widget table
---@field id string?
---@field arguments table<string, any>
---@field children tui.reload.Declared[] The widgets that it was given.
---@field parent table? The widget that held it before the reload.
---@field match tui.reload.Declared? Its like in the other tree.
---@field is_kept boolean? On a new one: whether its match lives on in its place.

local matching = {}

---Classes that keep a record of their children, and so are made again when those change.
local BOOKKEEPERS = {
  ContentSwitcher = true,
  ListView = true,
  RadioSet = true,
  TabbedContent = true,
  Tabs = true,
}

---@param widgets table[]
---@param all tui.reload.Declared[] Gets each one, parents first.
---@return tui.reload.Declared[]
function matching.declared(widgets, all)
  local list = {}
  for _, widget in ipairs(widgets) do
    -- One without arguments is a part that a native widget made for itself.
    local props = rawget(widget, "__props")
    if props then
      local each =
        { widget = widget, id = props.id, parent = widget.parent, arguments = arguments.of(widget) }
      list[#list + 1], all[#all + 1] = each, each
      each.children = matching.declared(native.declared(widget, false), all)
    end
  end
  return list
end

---@alias tui.reload.Likeness fun(old: tui.reload.Declared, new: tui.reload.Declared): boolean

---@param old tui.reload.Declared
---@param new tui.reload.Declared
---@return boolean
local function same_arguments(old, new)
  return next(arguments.changed(old.arguments, new.arguments)) == nil
end

---@param old tui.reload.Declared
---@param new tui.reload.Declared
---@return boolean
local function same_throughout(old, new)
  local is_same = old.widget.__name == new.widget.__name and #old.children == #new.children
  for index, child in ipairs(old.children) do
    is_same = is_same and same_throughout(child, new.children[index] --[[@as tui.reload.Declared]])
  end
  return is_same and same_arguments(old, new)
end

---Two ids that differ name two widgets.
---@param old tui.reload.Declared
---@param new tui.reload.Declared
---@return boolean
local function may_be_same(old, new)
  return not (old.id and new.id)
end

---@param olds tui.reload.Declared[]
---@param news tui.reload.Declared[]
---@param is_like tui.reload.Likeness
local function pair_by(olds, news, is_like)
  local first = 1
  for _, new in ipairs(news) do
    while olds[first] and olds[first].match do
      first = first + 1
    end
    for index = first, new.match and 0 or #olds do
      local old = olds[index] --[[@as tui.reload.Declared]]
      if not old.match and old.widget.__name == new.widget.__name and is_like(old, new) then
        old.match, new.match = new, old
        break
      end
    end
  end
end

---@param olds tui.reload.Declared[]
---@param news tui.reload.Declared[]
local function pair_siblings(olds, news)
  for _, is_like in ipairs { same_throughout, same_arguments, may_be_same } do
    pair_by(olds, news, is_like)
  end
  for _, new in ipairs(news) do
    pair_siblings(new.match and new.match.children or {}, new.children)
  end
end

---@param widget table
---@return boolean
function matching.is_bookkeeper(widget)
  local kind = widget.__class
  while kind.__source do
    kind = kind.__base
  end
  return BOOKKEEPERS[kind.__name] == true
end

---@param new tui.reload.Declared
local function decide(new)
  local old = new.match
  new.is_kept = old ~= nil
    and old.widget.__class == new.widget.__class
    and arguments.can_assign(old.widget, arguments.changed(old.arguments, new.arguments))
  local has_same_children = old ~= nil and #old.children == #new.children
  for index, child in ipairs(new.children) do
    decide(child)
    has_same_children = has_same_children
      and child.is_kept == true
      and child.match == old.children[index]
      and child.id == child.match.id
      and child.arguments.title == child.match.arguments.title
  end
  if matching.is_bookkeeper(new.widget) and not (new.is_kept and has_same_children) then
    new.is_kept = false
    for _, child in ipairs(new.children) do
      child.is_kept = false
    end
  end
end

---Sets `match` and `is_kept`: by id, then among siblings, and then by class wherever they are.
---@param olds tui.reload.Declared[]
---@param news tui.reload.Declared[]
---@param all_old tui.reload.Declared[]
---@param all_new tui.reload.Declared[]
function matching.pair(olds, news, all_old, all_new)
  pair_by(all_old, all_new, function(old, new)
    return new.id ~= nil and old.id == new.id
  end)
  pair_siblings(olds, news)
  pair_by(all_old, all_new, same_arguments)
  pair_by(all_old, all_new, may_be_same)
  for _, new in ipairs(news) do
    decide(new)
  end
end

return matching
