-- What Rust calls when a script's class has a say.

local errors = require("tui.errors")
local instance = require("tui.ui.instance")
local message = require("tui.ui.message")
local native = require("tui.native.ui")
local property = require("tui.ui.property")
local reactive = require("tui.ui.reactive")
local task = require("tui.task")

local hooks = {}

local STOPPED, PREVENTED = 1, 2
local NONE = {}

hooks.instance_of = instance.of
hooks.stop = instance.stop
hooks.release = instance.release

---Runs a function that may wait, on behalf of a node.
hooks.spawn = task.spawn

---Calls a method that may not wait, and reports its error with the author's frames.
---@param self table
---@param name string
---@param ... any
---@return any
function hooks.call(self, name, ...)
  local ok, result = xpcall(self[name], errors.report, self, ...)
  if ok then
    return result
  end
  require("tui.native").fail(result)
end

---Whether a script's class, rather than a native one, gives a node its member `name`.
---@param self table
---@param name string
---@return boolean
function hooks.defines(self, name)
  local plan = self.__class.__plan
  return plan and plan.fields[name] or false
end

---Reads a field of a node, whether Rust or its class keeps it.
---@param self table
---@param name string
---@return any
function hooks.field(self, name)
  return self[name]
end

---Assigns a field of a node. Its watchers may wait.
---@param self table
---@param name string
---@param value any
function hooks.assign(self, name, value)
  task.spawn(self, function()
    self[name] = value
  end)
end

---Writes a time as `os.date` does.
---@param zone ""|"!" Local time, or UTC.
---@param format string
---@param time integer
---@return string
function hooks.date(zone, format, time)
  local ok, date = pcall(os.date, zone .. format, time)
  if not ok or type(date) ~= "string" then
    error(
      ("Header: `time_format` must suit `os.date`, as %q does; got %q"):format("%H:%M", format),
      0
    )
  end
  return date
end

---Gives a node's children. If `compose` waits, they are mounted when it ends.
---@param self table
---@return any
function hooks.compose(self)
  local has_waited = false
  local children = task.spawn(self, function()
    local composed = { self:compose() }
    if has_waited then
      native.set_composer(self, composed)
      self:mount(composed)
    end
    return composed
  end)
  has_waited = true
  return children
end

---Has `watch_name` called for each native property `name` that the node's class has one for.
---@param self table
function hooks.watch_natives(self)
  local class = self.__class
  for key in pairs(class.__plan.fields) do
    local name = key:match("^watch_(.+)")
    if name and property.is_native(class[name]) and not (self.__watched or {})[name] then
      self.__watched = self.__watched or {}
      self.__watched[name] = true
      native.observe(self, self, name, function(new, old)
        -- A reload may have taken it away.
        if class[key] then
          class[key](self, new, old)
        end
      end)
    end
  end
end

---Runs just before a node's Mount event.
---@param self table
function hooks.wake(self)
  hooks.watch_natives(self)
  task.spawn(self, reactive.wake, self)
end

---The name and value of each of a node's own reactives, for the inspector.
---@param self table
---@return [string, any][]
function hooks.reactives(self)
  local listed = {}
  for index, name in ipairs(self.__source and self.__plan.reactives or {}) do
    listed[index] = { name, (select(2, pcall(hooks.field, self, name))) }
  end
  return listed
end

---Runs just after a node's Mount event.
---@param self table
function hooks.start(self)
  task.spawn(self, reactive.start_all, self)
end

---Makes the fields of a native message into a message of its class.
---@param fields table
---@param name string
---@param describe fun(): tui.native.MessageType
---@return tui.Message
function hooks.message(fields, name, describe)
  return setmetatable(fields, message.find(name) or message.native(describe()))
end

---@param selectors table<string, string>
---@param event tui.Message
---@return boolean
local function is_selected(selectors, event)
  for field, selector in pairs(selectors) do
    if not native.matches(event[field], selector) then
      return false
    end
  end
  return true
end

---@param event tui.Message
---@return integer
local function verdict(event)
  return (event.__stopped and STOPPED or 0) | (event.__prevented and PREVENTED or 0)
end

---Runs the handlers that one class has for a message, each of them once.
---@param self table
---@param class tui.Class
---@param event tui.Message
local function run_handlers(self, class, event)
  local has_run = next(class.__handlers) and {} ---@type table<function, true>?
  for _, name in ipairs(has_run and event.__lineage or NONE) do
    for _, handler in ipairs(class.__handlers[name] or NONE) do
      if has_run and not has_run[handler.run] and is_selected(handler.selectors, event) then
        has_run[handler.run] = true
        task.spawn(self, handler.run, self, event)
      end
    end
  end
  local method = rawget(class, event.handler_name)
  if method and not (has_run and has_run[method]) then
    task.spawn(self, method, self, event)
  end
end

---Runs a node's handlers for a message, those of its own class first.
---@param self table
---@param event tui.Message
---@return integer verdict
function hooks.dispatch(self, event)
  local class = self.__class
  event.__prevented = false
  while class.__source and not event.__prevented do
    run_handlers(self, class, event)
    class = class.__base
  end
  return verdict(event)
end

---Runs the `key_` method for a key or for one of its aliases.
---@param self table
---@param event tui.Message
---@return integer verdict
function hooks.key_method(self, event)
  for _, name in ipairs(rawget(event, "name_aliases") or {}) do
    local method = self.__class["key_" .. name]
    if type(method) == "function" then
      task.spawn(self, method, self, event)
      break
    end
  end
  return verdict(event)
end

---Runs an action that a script's class has, and says whether it has one.
---@param self table
---@param method string
---@param ... any
---@return boolean
function hooks.action(self, method, ...)
  local run = self[method]
  if type(run) ~= "function" then
    return false
  end
  task.spawn(self, run, self, ...)
  return true
end

---Checks the text of an Input.
---@param ... any
---@return tui.ValidationResult
function hooks.validate(...)
  return require("tui.validation.input")(...)
end

---Asks an Input's suggester, which may wait, and gives `answer` what it suggests.
---@param self table
---@param suggester tui.Suggester|function
---@param value string
---@param answer fun(suggestion: string)
function hooks.suggest(self, suggester, value, answer)
  task.spawn(self, function()
    local suggestion = require("tui.suggester").ask(suggester, value)
    if suggestion then
      answer(suggestion)
    end
  end)
end

native.set_hooks(hooks)

return hooks
