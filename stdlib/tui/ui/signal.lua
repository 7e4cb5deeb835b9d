-- Signals: news that any node can subscribe to, wherever it is in the tree.

local errors = require("tui.errors")
local instance = require("tui.ui.instance")
local native = require("tui.native.ui")
local property = require("tui.ui.property")
local task = require("tui.task")

---@class tui.Subscription
---@field signal tui.Signal
---@field node table
---@field callback fun(data: any)
---@field is_immediate boolean?
---@field has_ended boolean?

---@class tui.Signal
---@field owner tui.AnyWidget
---@field name string
---@field package subscriptions tui.Subscription[]
---@field package watched string? A property of its owner, whose changes it publishes by itself.
---@field package told string? The property that it publishes then.
local Signal = {}
Signal.__index = Signal

local signal = {}

---Makes a signal: `tui.Signal(self, "saved")`.
---@param owner table
---@param name string
---@return tui.Signal
function signal.Signal(owner, name)
  errors.expect(owner, "table", "Signal: `owner`")
  errors.expect(name, "string", "Signal: `name`")
  return setmetatable({ owner = owner, name = name, subscriptions = {} }, Signal)
end

---A member that gives each instance a signal of its own, on first use.
---@param name string
---@param watched string? The property whose changes it publishes.
---@param told string? The property that it publishes; the watched one by default.
---@return tui.Signal
function signal.property(name, watched, told)
  return property.derived(name, function(owner)
    local made = signal.Signal(owner, name)
    made.watched, made.told = watched, told or watched
    owner[name] = made
    return made
  end)
end

---@param subscription tui.Subscription
local function cancel(subscription)
  local kept = {}
  for _, each in ipairs(subscription.signal.subscriptions) do
    kept[#kept + 1] = each ~= subscription and each or nil
  end
  -- A new list, since `publish` may be going through the old one.
  subscription.signal.subscriptions, subscription.has_ended = kept, true
end

---@param subscription tui.Subscription
---@param data any
local function tell(subscription, data)
  if subscription.has_ended then
    return
  elseif subscription.is_immediate then
    task.spawn(subscription.node, subscription.callback, data)
  else
    subscription.node:call_next(subscription.callback, data)
  end
end

---Has `callback` called with all that is published, until `node` unsubscribes or is removed.
---@param node table
---@param callback fun(data: any)
---@param options { immediate: boolean? }? Calls it within `publish`, and not after that handler.
function Signal:subscribe(node, callback, options)
  if type(node) ~= "table" or not rawget(node, "__node") or native.is_removed(node) then
    errors.raise("subscribe: needs a living widget, screen or app first; got %s", node)
  end
  errors.expect(callback, "function", "subscribe: `callback`")
  options = errors.typed_options(options, { immediate = "boolean" }, "subscribe")
  local subscription =
    { signal = self, node = node, callback = callback, is_immediate = options.immediate }
  table.insert(self.subscriptions, subscription)
  instance.on_removal(node, subscription, cancel)
  if self.watched then
    node:watch(self.owner, self.watched, function()
      tell(subscription, self.owner[self.told])
    end, { init = false })
  end
end

---Ends every subscription of `node`.
---@param node table
function Signal:unsubscribe(node)
  for _, subscription in ipairs(self.subscriptions) do
    if subscription.node == node then
      cancel(subscription)
      instance.on_removal(node, subscription, nil)
    end
  end
end

---Gives `data` to each subscriber, in the order that they came.
---@param data any
function Signal:publish(data)
  for _, subscription in ipairs(self.subscriptions) do
    tell(subscription, data)
  end
end

return signal
