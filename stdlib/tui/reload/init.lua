-- Reloading saved Lua files into the running app. If anything fails, all of it is taken back.

local Journal = require("tui.reload.journal")
local changes = require("tui.reload.changes")
local classes = require("tui.reload.classes")
local closures = require("tui.reload.closures")
local errors = require("tui.errors")
local hooks = require("tui.ui.hooks")
local instance = require("tui.ui.instance")
local native = require("tui.native.reload")
local scripts = require("tui.reload.scripts")
local task = require("tui.task")

local reload = {}

---The mounted nodes whose classes scripts made, each before those below it.
---@return table[]
local function scripted_nodes()
  local nodes, depths = {}, {}
  for _, node in ipairs(instance.all()) do
    if node.__source and node.is_mounted then
      nodes[#nodes + 1], depths[node] = node, #node.ancestors
    end
  end
  table.sort(nodes, function(a, b)
    return depths[a] < depths[b] or depths[a] == depths[b] and a.__node < b.__node
  end)
  return nodes
end

---@param nodes table[]
---@param before tui.reload.Before
---@return table<tui.Class, tui.reload.Change>
local function changes_by_class(nodes, before)
  local found = {}
  for _, node in ipairs(nodes) do
    found[node.__class] = found[node.__class] or changes.of(node.__class, before)
  end
  return found
end

---Has timers and watches call their functions as they are now written.
---@param successors tui.reload.Successors
---@param journal tui.reload.Journal
local function renew_callbacks(successors, journal)
  for _, node in ipairs(instance.all()) do
    for started in pairs(rawget(node, "__undo") or {}) do
      if type(started) == "table" and type(rawget(started, "callback")) == "function" then
        journal:set(started, "callback", successors:of(started.callback))
      end
    end
  end
end

---Brings the nodes into line with their classes, draws the app, and gives the first failure.
---@param by_class table<tui.Class, tui.reload.Change>
---@param memories table<table, tui.reload.Memory>
---@return tui.Report?
local function update_nodes(by_class, memories)
  local nodes, numbers, old_words = scripted_nodes(), {}, nil
  for _, node in ipairs(nodes) do
    local change = by_class[node.__class] or { defaults = {}, tables = {} }
    numbers[node] = node.__node
    hooks.watch_natives(node)
    if next(change.defaults) or next(change.tables) then
      task.spawn(node, require("tui.reload.defaults"), node, change)
    end
    old_words = old_words or change.rebuilds and {} or nil
    for word in pairs(change.rebuilds and change.old_words or {}) do
      old_words[word] = true
    end
  end
  local _ <close> = old_words and require("tui.reload.navigation")(native.app(), old_words)
  local has_new_widgets = false
  for _, node in ipairs(nodes) do
    local change = by_class[node.__class]
    -- One above it may have removed it, or built it afresh.
    if change and node.is_mounted and numbers[node] == node.__node then
      if change.rebuilds then
        require("tui.reload.rebuild")(node, memories)
      elseif change.recomposes then
        require("tui.reload.reconcile")(node)
      end
      has_new_widgets = has_new_widgets or change.rebuilds or change.recomposes or false
    end
  end
  for _, node in ipairs(nodes) do
    local change = by_class[node.__class]
    if change and next(change.added) and node.is_mounted and not change.rebuilds then
      task.spawn(node, require("tui.ui.reactive").start_added, node, change.added)
    end
  end
  if has_new_widgets then
    native.focus_if_none()
  end
  return native.settle()
end

---Tells Rust of the classes as they are now, with their bindings and CSS.
---@return tui.Report?
local function publish_classes()
  local ok, failure = xpcall(function()
    classes.seal_all()
    native.follow_classes()
  end, errors.report)
  return not ok and failure or nil
end

---Reloads the scripts whose text has changed, and gives the failure if that was taken back.
---@param all tui.reload.Script[]
---@return tui.Report?
function reload.apply(all)
  local journal, stale = Journal.new(), scripts.stale(all)
  local before = { globals = journal:save(_G), modules = journal:save(package.loaded) }
  local failure, is_other_app
  before.members = classes.reopening(journal, function()
    failure, is_other_app = scripts.run(stale, native.app())
  end)
  if is_other_app and not failure then
    native.restart()
    return nil
  end
  failure = failure or publish_classes()
  local forwards, memories = {}, {}
  if not failure then
    before.is_data_unchanged = changes.are_in_methods(stale, before.members)
    -- Before closures are joined, which makes old and new ones look alike.
    forwards = changes_by_class(scripted_nodes(), before)
    renew_callbacks(closures.renew(stale, before, journal), journal)
    failure = update_nodes(forwards, memories)
  end
  if failure then
    local backwards = {}
    for kind, change in pairs(forwards) do
      backwards[kind] = changes.reversed(kind, change)
    end
    journal:take_back()
    publish_classes()
    update_nodes(backwards, memories)
  end
  return failure
end

return reload
