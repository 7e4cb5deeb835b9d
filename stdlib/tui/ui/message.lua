-- Messages and their classes.

local errors = require("tui.errors")

---@class tui.Message
---@field __name string Such as "Button.Pressed".
---@field __kind integer? Its number in Rust, for a native message.
---@field __lineage string[] Its name, and those of the wider classes whose `on` handlers get it too.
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
  local kind = { __name = name, __lineage = { name }, __fields = {}, __tostring = describe }
  kind.__index, kind.bubble, kind.handler_name = kind, bubble, "on_" .. snake_case(name)
  kind.__rich = with_fields
  return setmetatable(kind, CLASS_META)
end

---A narrower class of messages, with the fields and methods that this one has by now.
---@param name string It belongs to the same widget as this class, if that belongs to one.
---@param members table<string, any>? Methods, defaults for fields, and `bubble`.
---@return tui.AnyMessage
function Message:extend(name, members)
  message.expect_class(self, "extend")
  errors.expect(name, "string", "extend: `name`")
  errors.expect(members or {}, "table", "extend: `members`")
  local kind = message.new_class((self.__name:match(".*%.") or "") .. name, self.bubble)
  table.move(self.__lineage, 1, #self.__lineage, 2, kind.__lineage)
  kind.__fields = self.__fields
  for _, source in ipairs { self, members } do
    for key, value in pairs(source) do
      if key ~= "handler_name" and not tostring(key):find("^__") then
        rawset(kind, key, value)
      end
    end
  end
  return kind --[[@as tui.AnyMessage]]
end

---The base of messages that belong to no widget: `tui.Message:extend("Saved")` reaches `on_saved`.
---@type tui.Message
message.Message = message.new_class("Message", true)

---Reads a mouse event's `style` only on request, since that costs a look at the screen.
---@param event tui.events.MouseMove
---@param key any
---@return any
local function mouse_field(event, key)
  if key == "style" and rawget(event, "widget") then
    return event.widget.app.screen:get_style_at(event.screen_x, event.screen_y)
  end
  return getmetatable(event)[key]
end

---The class of a message that Rust describes.
---@param described tui.native.MessageType
---@return tui.Message
function message.native(described)
  local kind = natives[described.name] or message.new_class(described.name, described.bubble)
  kind.__kind, kind.__fields, kind.__lineage[2] = described.kind, described.fields, described.base
  if described.fields[#described.fields] == "style" then
    rawset(kind, "__index", mouse_field)
  end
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
