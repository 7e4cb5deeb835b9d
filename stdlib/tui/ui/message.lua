-- Messages and their classes.

local errors = require("tui.errors")

---@class tui.Message
---@field __name string Such as "Button.Pressed".
---@field __kind integer? Its number in Rust, for a native message.
---@field __base_name string? A wider class, whose `on` handlers get it too.
---@field __fields string[] The names that positional arguments take.
---@field __stopped boolean?
---@field __prevented boolean?
---@field handler_name string
---@field bubble boolean
---@field control tui.AnyWidget The widget that posted it.
---@overload fun(...: any): tui.Message
local Message = {}

---Keeps it from reaching the widgets above.
---@param stop boolean?
---@return tui.Message
function Message:stop(stop)
  self.__stopped = stop ~= false
  return self
end

---Keeps the handlers of base classes, and the widget's own behaviour, from running.
---@param prevent boolean?
---@return tui.Message
function Message:prevent_default(prevent)
  self.__prevented = prevent ~= false
  return self
end

---For a mouse event: where it is in the content of `widget`, or nil if outside.
---@param widget tui.Widget
---@return tui.Offset?
function Message:get_content_offset(widget)
  local point, size = self:get_content_offset_capture(widget), widget.content_region
  local is_inside = point.x >= 0 and point.y >= 0 and point.x < size.width and point.y < size.height
  return is_inside and point or nil
end

---For a mouse event: where it is from the top left of the content of `widget`.
---@param widget tui.Widget
---@return tui.Offset
function Message:get_content_offset_capture(widget)
  local region, mouse = widget.content_region, self --[[@as tui.events.MouseMove]]
  return { x = mouse.screen_x - region.x, y = mouse.screen_y - region.y }
end

local message = {}

---@type table<string, tui.Message>
local natives = {}

---@param name string
---@return string
local function snake_case(name)
  return (name:gsub("(%l)(%u)", "%1_%2"):gsub("%.", "_"):lower())
end

---@param kind tui.Message
---@param ... any
---@return tui.Message
local function construct(kind, ...)
  local given = ...
  if select("#", ...) ~= 1 or type(given) ~= "table" or getmetatable(given) then
    given = { ... }
  end
  local made = {}
  for key, value in pairs(given) do
    made[kind.__fields[key] or key] = value
  end
  return setmetatable(made, kind)
end

---@param self tui.Message
---@return string
local function describe(self)
  return self.__name
end

---A message with its fields, as a console or a RichLog shows it.
---@param self tui.Message
---@return table
local function with_fields(self)
  local fields = {}
  for key, value in pairs(self) do
    if not tostring(key):find("^_") then
      fields[key] = value
    end
  end
  local rich = require("tui.rich")
  return rich.Text(self.__name .. " " .. rich.pretty_repr(fields))
end

local CLASS_META = { __index = Message, __call = construct, __tostring = describe }

---A class of messages.
---@param name string
---@param bubble boolean
---@return tui.Message
function message.new_class(name, bubble)
  local kind = { __name = name, __fields = {}, __tostring = describe, bubble = bubble }
  kind.__rich = with_fields
  kind.__index, kind.handler_name = kind, "on_" .. snake_case(name)
  return setmetatable(kind, CLASS_META)
end

---The class of a message that Rust describes.
---@param described tui.native.MessageType
---@return tui.Message
function message.native(described)
  local kind = natives[described.name] or message.new_class(described.name, described.bubble)
  kind.__kind, kind.__fields, kind.__base_name = described.kind, described.fields, described.base
  natives[described.name] = kind
  return kind
end

---The class of the native message `name`, if it has been met.
---@param name string
---@return tui.Message?
function message.find(name)
  return natives[name]
end

---Whether `value` is a class of messages.
---@param value any
---@return boolean
function message.is_class(value)
  return getmetatable(value) == CLASS_META
end

---Raises unless `value` is a class of messages.
---@param value any
---@param what string
function message.expect_class(value, what)
  if not message.is_class(value) then
    errors.raise("%s: needs a message class such as `ui.Button.Pressed`; got %s", what, value)
  end
end

return message
