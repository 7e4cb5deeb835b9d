-- Classes of widgets, screens and apps: the native ones, and what `extend` makes of them.

local errors = require("tui.errors")
local message = require("tui.ui.message")
local native = require("tui.native.ui")
local property = require("tui.ui.property")

---@class tui.Class
---@field __name string
---@field __base tui.Class?
---@field __id integer|false Its number in Rust, once it has an instance.
---@field __source tui.Frame|false Where `extend` was called; native classes have none.
---@field __serial integer How many classes were made before it.
---@field __settings table<string, any> Its stylesheets, bindings and the like.
---@field __presets table<string, any> Values for the native properties of each instance.
---@field __handlers table<string, { selectors: table<string, string>, run: function }[]> From `Class:on`.
---@field __subclasses table<tui.Class, true>
---@field __plan tui.Plan|false
---@field __meta metatable
---@field [string] any
---@overload fun(...: any): table

---What making an instance involves, worked out once for each class.
---@class tui.Plan
---@field inits function[] Base first.
---@field tables table<string, table> Defaults that each instance gets a copy of.
---@field fields table<string, true> Keys that the class declares.
---@field reactives string[]
---@field computed string[]
---@field presets table<string, any>?

local class = {}

---Keys of `extend` that describe the class, and are not fields of its instances.
local SETTINGS = {
  binding_group_title = true,
  bindings = true,
  component_classes = true,
  css = true,
  css_path = true,
  default_css = true,
  help = true,
  inherit_bindings = true,
  inherit_css = true,
  scoped_css = true,
}

---Textual's names for settings, which would do nothing here.
local SHOUTED = {
  AUTO_FOCUS = true,
  BINDINGS = true,
  COMMANDS = true,
  COMPONENT_CLASSES = true,
  CSS = true,
  CSS_PATH = true,
  DEFAULT_CLASSES = true,
  DEFAULT_CSS = true,
  MODES = true,
  SCREENS = true,
  SUB_TITLE = true,
  TITLE = true,
}

---Methods that Rust calls in place of its own, if a script's class has them.
local HOOKS = {
  "allow_focus",
  "allow_focus_children",
  "check_action",
  "check_consume_key",
  "compose",
  "get_content_height",
  "get_content_width",
  "get_css_variables",
  "get_selection",
  "render",
  "render_line",
}

---Native classes that have a Lua half. Each module returns a function that adds to the class.
local EXTENSIONS = {
  App = {
    "tui.ui.app",
    "tui.ui.delivery",
    "tui.ui.commands",
    "tui.ui.desktop",
    "tui.ui.screens",
    "tui.ui.screenshot",
  },
  DOMNode = {
    "tui.ui.watching",
    "tui.ui.messaging",
    "tui.ui.timer",
    "tui.ui.query",
    "tui.ui.printing",
    "tui.ui.outline",
  },
  DirectoryTree = { "tui.ui.directory_tree" },
  ListView = { "tui.ui.list_view" },
  Markdown = { "tui.ui.markdown" },
  Screen = { "tui.ui.screen" },
  Tree = { "tui.ui.tree" },
  Widget = { "tui.ui.widget" },
}

---@type table<integer, tui.Class>
local by_id = {}

---@type table<string, tui.Class>
local natives = {}

---Makes instances. Set by `tui.ui.instance`, which needs this module first.
---@type fun(self: tui.Class, ...: any): table
class.construct = nil

---Set during a reload: gives the class that an earlier run made here, emptied.
---@type (fun(base: tui.Class, name: string, file: string): tui.Class?)?
class.reopen = nil

local classes_made = 0

---Whether `value` is a class.
---@param value any
---@return boolean
function class.is_class(value)
  return type(value) == "table" and rawget(value, "__meta") ~= nil
end

---The class and its bases that scripts made, base first.
---@param self tui.Class
---@return tui.Class[]
local function scripted_line(self)
  local line = {}
  while self.__source do
    table.insert(line, 1, self)
    self = self.__base --[[@as tui.Class]]
  end
  return line
end

---Forgets what was worked out from the members of a class and its subclasses.
---@param self tui.Class
function class.invalidate(self)
  if rawget(self, "__plan") then
    rawset(self, "__plan", false)
    class.seal(self)
  end
  for subclass in pairs(self.__subclasses) do
    class.invalidate(subclass)
  end
end

---Adds one member, as `extend` and `function Class:name()` do.
---@param self tui.Class
---@param key any
---@param value any
function class.define(self, key, value)
  local inherited = self.__base and self.__base[key] ---@type any
  local is_reactive = property.is_property(value)
  if SHOUTED[key] then
    errors.raise("%s: write `%s` in lower case, as `%s`", self.__name, key, key:lower())
  elseif SETTINGS[key] then
    self.__settings[key] = value
  elseif key == "default_classes" then
    self.__presets.classes = value
  elseif property.is_native(inherited) and inherited.set and type(value) ~= "function" then
    self.__presets[key] = is_reactive and value.default or not is_reactive and value
  elseif is_reactive then
    rawset(self, key, value:named(key))
  elseif property.is_reactive(inherited) and type(value) ~= "function" then
    rawset(self, key, inherited:with_default(value))
  else
    rawset(self, key, value)
  end
end

---@param self tui.Class
---@param key any
---@param value any
local function add_member(self, key, value)
  if self.__source then
    class.define(self, key, value)
    class.invalidate(self)
  else
    rawset(self, key, value)
  end
end

---@param self tui.Class
---@return string
local function class_name(self)
  return self.__name
end

---@param self tui.Class
---@param ... any
---@return table
local function call(self, ...)
  return class.construct(self, ...)
end

---@param name string
---@param base tui.Class?
---@return tui.Class
local function new_class(name, base)
  classes_made = classes_made + 1
  local made = {
    __serial = classes_made,
    __name = name,
    __base = base,
    __id = false,
    __plan = false,
    __source = false,
    __settings = {},
    __presets = {},
    __handlers = {},
    __subclasses = setmetatable({}, { __mode = "k" }),
  }
  made.__class = made
  made.__meta = property.instance_metatable(made)
  if base then
    base.__subclasses[made] = true
  end
  local meta = { __index = base, __newindex = add_member, __call = call, __tostring = class_name }
  return setmetatable(made, meta)
end

---@param self tui.Class
---@return tui.Plan
local function make_plan(self)
  local plan = { inits = {}, tables = {}, fields = {}, reactives = {}, computed = {} }
  for _, each in ipairs(scripted_line(self)) do
    plan.inits[#plan.inits + 1] = rawget(each, "init")
    for key, value in pairs(each.__presets) do
      plan.presets = plan.presets or {}
      plan.presets[key] = value
    end
    for key in pairs(each) do
      plan.fields[key] = type(key) == "string" and key:sub(1, 2) ~= "__" or nil
    end
  end
  for key in pairs(plan.fields) do
    local value = self[key]
    if property.is_reactive(value) then
      table.insert(plan.reactives, key)
    elseif type(value) == "table" and getmetatable(value) == nil then
      plan.tables[key] = value
    end
  end
  table.sort(plan.reactives)
  for _, name in ipairs(plan.reactives) do
    plan.computed[#plan.computed + 1] = self["compute_" .. name] and name or nil
  end
  return plan
end

---Tells Rust of a script's class, and gives the plan for its instances.
---@param self tui.Class
---@return tui.Plan
function class.seal(self)
  if self.__plan then
    return self.__plan
  end
  local plan = make_plan(self)
  if self.__source then
    class.seal(self.__base --[[@as tui.Class]])
    local hooks = {}
    for _, hook in ipairs(HOOKS) do
      hooks[#hooks + 1] = plan.fields[hook] and hook or nil
    end
    local id = native.define_class {
      id = self.__id,
      name = self.__name,
      base = self.__base.__id,
      file = self.__source.file,
      line = self.__source.line,
      settings = self.__settings,
      hooks = hooks,
    }
    by_id[id] = self
    rawset(self, "__id", id)
  end
  rawset(self, "__plan", plan)
  return plan
end

---Makes a subclass.
---@param base tui.Class
---@param name string What stylesheets and message handlers call it.
---@param members table<string, any>? Its settings, fields, reactives and methods.
---@return tui.Class
function class.extend(base, name, members)
  if not class.is_class(base) then
    errors.raise('extend: call it on a class, with a colon: `Static:extend("Name")`')
  elseif type(name) ~= "string" or not name:find("^[%a_][%w_]*$") then
    errors.raise('extend: the first argument must be a name such as "Card"; got %s', name)
  end
  errors.expect(members or {}, "table", "extend: `members`")
  local source = errors.caller() or { file = "?", line = 0 }
  local made = class.reopen and class.reopen(base, name, source.file) or new_class(name, base)
  rawset(made, "__source", source)
  for key, value in pairs(members or {}) do
    class.define(made, key, value)
  end
  return made
end

---A native `extend` method, as ListView has, is for instances; classes keep their own.
---@param method function
---@return function
local function either_extend(method)
  return function(self, ...)
    return (class.is_class(self) and class.extend or method)(self, ...)
  end
end

---The native class `name`, if there is one.
---@param name string
---@return tui.Class?
function class.native(name)
  local described = not natives[name] and native.describe(name)
  if not described then
    return natives[name]
  end
  local made = new_class(name, described.base and class.native(described.base))
  natives[name], by_id[described.id] = made, made
  made.__id = described.id
  for number, key in ipairs(described.methods) do
    local method = described.method(number)
    rawset(made, key, key == "extend" and either_extend(method) or method)
  end
  property.add_natives(made, described)
  for _, kind in ipairs(described.messages) do
    rawset(made, kind.name:match("[^.]*$"), message.native(kind))
  end
  if not described.base then
    rawset(made, "extend", class.extend)
  end
  for _, module in ipairs(EXTENSIONS[name] or {}) do
    require(module)(made)
  end
  return made
end

---The class that Rust knows by this number and name.
---@param id integer
---@param name string
---@return tui.Class
function class.find(id, name)
  return by_id[id] or class.native(name) --[[@as tui.Class]]
end

---Whether `self` is `base`, or a subclass of it.
---@param self tui.Class?
---@param base tui.Class?
---@return boolean
function class.extends(self, base)
  while self and self ~= base do
    self = rawget(self, "__base")
  end
  return self ~= nil
end

---Whether `value` is an instance of `wanted` or of a subclass.
---@param value any
---@param wanted tui.Class
---@return boolean
function class.is_instance(value, wanted)
  local is_node = type(value) == "table" and rawget(value, "__node") ~= nil
  return is_node and class.extends(value.__class, wanted)
end

return class
