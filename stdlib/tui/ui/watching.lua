-- Following the reactives of other nodes.

local errors = require("tui.errors")
local instance = require("tui.ui.instance")
local native = require("tui.native.ui")
local property = require("tui.ui.property")
local reactive = require("tui.ui.reactive")
local task = require("tui.task")

---@param watch { list: table[] }
local function unwatch(watch)
  for index = #watch.list, 1, -1 do
    if watch.list[index] == watch then
      table.remove(watch.list, index)
      return
    end
  end
end

---Calls `callback` after each change of `name` on `node`, for as long as `owner` lives.
---@param owner table
---@param node table
---@param name string
---@param callback fun(new: any, old: any)
local function follow(owner, node, name, callback)
  if property.is_native(reactive.find(node, name, "watch")) then
    native.observe(owner, node, name, callback)
    return
  end
  local first = node[name]
  node.__watchers = node.__watchers or {}
  node.__watchers[name] = node.__watchers[name] or {}
  local watch = { callback = callback, first = first, list = node.__watchers[name] }
  table.insert(watch.list, watch)
  instance.on_removal(owner, watch, unwatch)
end

---@param Node tui.Class
return function(Node)
  ---Stores the value of a reactive without validating it or calling its watchers.
  ---@type fun(self: table, name: string, value: any)
  Node.set_reactive = reactive.set_quietly

  ---Treats a reactive's table, which was changed in place, as newly assigned.
  ---@type fun(self: table, name: string)
  Node.mutate_reactive = reactive.mutate

  ---Calls `callback` when the reactive `name` of `node` changes, and once now unless `init` is false.
  ---@param node table
  ---@param name string
  ---@param callback fun(new: any, old: any)
  ---@param options { init: boolean? }?
  function Node:watch(node, name, callback, options)
    errors.expect(callback, "function", "watch: `callback`")
    options = errors.options(options, { "init" }, "watch")
    reactive.find(node, name, "watch")
    local value = node[name]
    follow(self, node, name, callback)
    if options.init ~= false then
      callback(value, value)
    end
  end

  ---The action `toggle('name')`: turns a boolean field over.
  ---@param name string
  function Node:action_toggle(name)
    self[name] = not self[name]
  end

  ---Keeps reactives of this widget equal to those of the node that is composing it.
  ---@param ... string|table<string|integer, string> Names, or `{ own_name = "their_name" }`.
  ---@return self
  function Node:data_bind(...)
    local source = task.current and task.current.owner
    if not source then
      errors.raise("data_bind: call it in `compose` or a handler, whose node it then follows")
    end
    ---@cast source table
    for _, given in ipairs { ... } do
      for own, theirs in pairs(type(given) == "table" and given or { given }) do
        own = type(own) == "string" and own or theirs
        reactive.find(self, own, "data_bind")
        reactive.find(source, theirs, "data_bind")
        local function connect()
          self[own] = source[theirs]
          follow(self, source, theirs, function(value)
            self[own] = value
          end)
        end
        connect()
        self.__data_bindings = self.__data_bindings or {}
        table.insert(self.__data_bindings, { own = own, theirs = theirs, connect = connect })
      end
    end
    return self
  end
end
