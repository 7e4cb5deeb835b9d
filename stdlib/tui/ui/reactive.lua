-- Fields that validate what is assigned, tell their watchers and redraw their widget.

local errors = require("tui.errors")
local native = require("tui.native.ui")
local property = require("tui.ui.property")
local task = require("tui.task")

---@class tui.ReactiveOptions
---@field repaint boolean? Redraw on a change. On for `reactive`, off for `var`.
---@field layout boolean? Lay out again on a change.
---@field recompose boolean? Build the children again on a change.
---@field bindings boolean? Refresh the key bindings on a change.
---@field init boolean? Call the watcher once at the start. On by default.
---@field always_update boolean? Count an equal value as a change.
---@field compute boolean? Work out the computed reactives again on a change. On by default.
---@field toggle_class string? CSS classes that are set while the value is true.

---@class tui.Reactive: tui.Property
---@field default any
---@field options tui.ReactiveOptions
local Reactive = {}
Reactive.__index = Reactive

local OPTIONS = {
  "always_update",
  "bindings",
  "compute",
  "init",
  "layout",
  "recompose",
  "repaint",
  "toggle_class",
}

---How deep watchers may set off other watchers.
local MOST_NESTED_WATCHERS = 100

---Stands for nil among an instance's values, where a real nil means "not set yet".
local NONE = {}

---@type { nested_watchers: integer? }
local outside_tasks = {}

local NESTING = {
  __close = function(guard)
    guard.holder.nested_watchers = guard.depth - 1
  end,
}

---@param self table
---@param reactive tui.Reactive
---@param value any
local function store(self, reactive, value)
  self.__values = self.__values or {}
  self.__values[reactive.name] = value == nil and NONE or value
  local classes = reactive.options.toggle_class
  for name in (classes or ""):gmatch("%S+") do
    self:set_class(value ~= nil and value ~= false and value ~= 0 and value ~= "", name)
  end
end

---@param self table
---@param reactive tui.Reactive
---@return any
local function stored(self, reactive)
  local values = rawget(self, "__values")
  local value = values and values[reactive.name]
  if value == nil then
    value = reactive.default
    if type(value) == "function" then
      value = value(self)
    end
    value = property.copy(value)
    store(self, reactive, value)
  end
  if value ~= NONE then
    return value
  end
  return nil
end

---@param self table
---@param name string
---@param new any
---@param old any
---@param is_first boolean? Then those who began to watch at this very value are not told of it.
local function call_watchers(self, name, new, old, is_first)
  local holder = task.current or outside_tasks
  local depth = (holder.nested_watchers or 0) + 1
  if depth > MOST_NESTED_WATCHERS then
    errors.raise("watchers keep setting each other (`%s`, %d deep); make one stop", name, depth - 1)
  end
  holder.nested_watchers = depth
  local _ <close> = setmetatable({ holder = holder, depth = depth }, NESTING)
  local own = self.__class["watch_" .. name]
  if own then
    own(self, new, old)
  end
  local others = self.__watchers and self.__watchers[name] or {}
  for _, watch in ipairs(table.move(others, 1, #others, 1, {})) do
    if not (is_first and watch.first == new) then
      watch.callback(new, old)
    end
  end
end

---Makes a watcher's first call, if it is still due. That is on first use once the node is mounted.
---@param self table
---@param reactive tui.Reactive
local function start(self, reactive)
  local due = rawget(self, "__due")
  if due and due[reactive.name] and rawget(self, "__is_live") then
    due[reactive.name] = nil
    local compute = self.__class["compute_" .. reactive.name]
    if compute then
      store(self, reactive, compute(self))
    end
    local value = stored(self, reactive)
    call_watchers(self, reactive.name, value, value, true)
  end
end

---@type fun(self: table, reactive: tui.Reactive, value: any, is_mutated: boolean?)
local update

---@param self table
local function recompute(self)
  local class = self.__class
  for _, name in ipairs(class.__plan.computed) do
    local value = class["compute_" .. name](self)
    if value ~= stored(self, class[name]) then
      update(self, class[name], value)
    end
  end
end

function update(self, reactive, value, is_mutated)
  local name, options = reactive.name, reactive.options
  local old = stored(self, reactive)
  local is_table = type(value) == "table" and not rawget(value, "__node")
  if old == value and not (is_table or is_mutated or options.always_update) then
    return
  end
  store(self, reactive, value)
  if not rawget(self, "__is_live") then
    self.__due = self.__due or {}
    self.__due[name] = true
    return
  end
  if options.repaint or options.layout or options.recompose or options.bindings then
    native.reactive_changed(
      self,
      options.repaint,
      options.layout,
      options.recompose,
      options.bindings
    )
  end
  call_watchers(self, name, value, old)
  if options.compute ~= false and not self.__class["compute_" .. name] then
    recompute(self)
  end
end

---The reactive as a member called `name`.
---@param name string
---@return tui.Reactive
function Reactive:named(name)
  local made =
    setmetatable({ name = name, default = self.default, options = self.options }, Reactive)
  local validator, computer = "validate_" .. name, "compute_" .. name
  function made.get(node)
    start(node, made)
    local compute = node.__class[computer]
    if compute then
      return compute(node)
    end
    return stored(node, made)
  end
  function made.set(node, value)
    local class = node.__class
    if class[computer] then
      errors.raise("%s: `%s` is computed by `%s`, so it cannot be assigned", class, name, computer)
    end
    start(node, made)
    if class[validator] then
      value = class[validator](node, value)
    end
    update(node, made, value)
  end
  return property.reactive(made)
end

---The same reactive with another default, for a subclass.
---@param default any
---@return tui.Reactive
function Reactive:with_default(default)
  return Reactive.named(
    { default = default, options = self.options } --[[@as tui.Reactive]],
    self.name
  )
end

---@param what string
---@param repaints boolean
---@return fun(default: any, options: tui.ReactiveOptions?): tui.Reactive
local function declarer(what, repaints)
  return function(default, options)
    options = property.copy(errors.options(options, OPTIONS, what))
    options.repaint = options.repaint == nil and repaints or options.repaint
    return property.reactive(setmetatable({ default = default, options = options }, Reactive))
  end
end

local reactive = { reactive = declarer("reactive", true), var = declarer("var", false) }

---Lets the watchers of a node run, as it is mounted.
---@param self table
function reactive.wake(self)
  local class = self.__class
  self.__is_live, self.__due = true, self.__due or {}
  for _, name in ipairs(class.__plan.reactives) do
    self.__due[name] = self.__due[name] or class[name].options.init ~= false or nil
    if class["compute_" .. name] then
      store(self, class[name], class["compute_" .. name](self))
    elseif class[name].options.toggle_class then
      stored(self, class[name])
    end
  end
end

---Makes the first call of each watcher that `on_mount` did not set off.
---@param self table
function reactive.start_all(self)
  for _, name in ipairs(self.__class.__plan.reactives) do
    start(self, self.__class[name])
  end
  self.__due = nil
end

---Makes the first call of the watchers of reactives that a reload has given a mounted node.
---@param self table
---@param names table<string, true>
function reactive.start_added(self, names)
  self.__due = {}
  for name in pairs(names) do
    local added = self.__class[name]
    self.__due[name] = property.is_reactive(added) and added.options.init ~= false or nil
  end
  reactive.start_all(self)
end

---The property `name` of `node`, or an error that suggests another.
---@param node table
---@param name string
---@param what string
---@return tui.Reactive
function reactive.find(node, name, what)
  if type(node) ~= "table" or not rawget(node, "__node") then
    errors.raise("%s: needs a widget, a screen or the app; got %s", what, node)
  end
  local found = node.__class[name]
  if not property.is_property(found) then
    local hint = require("tui.native").hint(tostring(name), node.__class.__plan.reactives)
    errors.raise("%s: %s has no reactive `%s`%s", what, node.__name, name, hint)
  end
  return found
end

---Stores a value without validating it or telling anyone.
---@param self table
---@param name string
---@param value any
function reactive.set_quietly(self, name, value)
  local found = reactive.find(self, name, "set_reactive")
  if property.is_reactive(found) then
    store(self, found, value)
  else
    native.set_quietly(self, name, value)
  end
end

---Treats a table that was changed in place as newly assigned.
---@param self table
---@param name string
function reactive.mutate(self, name)
  local found = reactive.find(self, name, "mutate_reactive")
  if property.is_reactive(found) then
    update(self, found, found.get(self), true)
  else
    self[name] = self[name]
  end
end

return reactive
