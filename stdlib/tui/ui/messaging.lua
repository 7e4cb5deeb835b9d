-- Declaring, posting and preventing messages.

-- A generic `self` is lua-language-server's, and the type checker does not know it.
---@diagnostic disable: undefined-doc-param

local errors = require("tui.errors")
local message = require("tui.ui.message")
local native = require("tui.native.ui")
local task = require("tui.task")

---@param what string
---@param kinds tui.Message[]
---@return string[]
local function names_of(what, kinds)
  local names = {}
  for index, kind in ipairs(kinds) do
    message.expect_class(kind, what)
    names[index] = kind.__name
  end
  return names
end

---@param Node tui.Class
return function(Node)
  ---Declares a message of this class: `Picker.Chosen = Picker:message("Chosen")`.
  ---@param name string
  ---@param options { bubble: boolean? }?
  ---@return tui.AnyMessage
  function Node:message(name, options)
    errors.expect(name, "string", "message: `name`")
    options = errors.options(options, { "bubble" }, "message")
    return message.new_class(self.__name .. "." .. name, options.bubble ~= false) --[[@as tui.AnyMessage]]
  end

  ---Adds a handler to this class, for messages whose control matches the optional selector.
  ---@generic S, M: tui.Message
  ---@param self S
  ---@param kind M
  ---@param selector string|table<string, string>|fun(self: S|any, event: M) A table names the field for each selector.
  ---@param handler? fun(self: S|any, event: M)
  function Node:on(kind, selector, handler)
    message.expect_class(kind, "on")
    if not rawget(self, "__source") then
      errors.raise("on: call it on a class of your own, made with `extend`")
    end
    local run = (handler or selector) --[[@as function]]
    errors.expect(run, "function", "on: the handler")
    ---@type any
    local selectors = handler and (type(selector) == "table" and selector or { control = selector })
    for _, each in pairs(selectors or {}) do
      native.check_selector(each)
    end
    local handlers = self.__handlers[kind.__name] or {}
    handlers[#handlers + 1] = { selectors = selectors or {}, run = run }
    self.__handlers[kind.__name] = handlers
  end

  ---Queues a message. It is handled after the running handler, here first and then above.
  ---@param event tui.Message
  ---@return boolean queued
  function Node:post_message(event)
    if not message.is_class(getmetatable(event)) then
      errors.raise("post_message: needs a message such as `Picker.Chosen()`; got %s", event)
    end
    event.control = event.control or self
    return native.post(self, event)
  end

  ---Runs the last argument, a function, while messages of the classes before it are dropped.
  ---@param ... tui.Message|function
  ---@return any ...
  function Node.prevent(_, ...)
    local kinds = { ... } ---@type any[]
    local body = table.remove(kinds)
    errors.expect(body, "function", "prevent: the last argument")
    local names = names_of("prevent", kinds)
    local _ <close> = task.while_running(function(is_on)
      native.prevent(names, is_on)
    end)
    return body()
  end

  ---Drops messages of these classes that are posted here, until they are enabled.
  ---@param ... tui.Message
  function Node:disable_messages(...)
    native.mute(self, names_of("disable_messages", { ... }), true)
  end

  ---Undoes `disable_messages`.
  ---@param ... tui.Message
  function Node:enable_messages(...)
    native.mute(self, names_of("enable_messages", { ... }), false)
  end

  ---Runs `body`. Nothing is drawn until a handler ends or waits, so changes show together.
  ---@param body function
  ---@return any ...
  function Node.batch(_, body)
    errors.expect(body, "function", "batch: `body`")
    return body()
  end
end
