-- The whole API in one place: what Rust describes and Lua annotates, and the name of each type.

local annotations = require("tui.tools.api.annotations")
local catalogue = require("tui.native.catalogue")
local lookup = require("tui.lookup")

---A described type that is no widget.
---@class tui.api.NamedObject
---@field type string Such as "tui.rich.Table".
---@field scope string The namespace of that name, which the types that it names are sought in first.
---@field owner string? The first class that hands it out.
---@field described tui.api.Object

---One name of `tui`, `tui.widgets` or `tui.rich`: a class, a native function, or a part in Lua.
---@class tui.api.Member
---@field name string
---@field type string?
---@field doc string?
---@field native tui.api.Function?
---@field module string?
---@field field string?

local index = {}

---@type table<string, tui.api.Declaration>
index.declarations = annotations.declarations()

---@type table<string, tui.api.Class>
index.classes = {}

---@type tui.api.NamedObject[]
index.objects = {}

---The names in signatures that stand for no known type, and so became `any`.
---@type table<string, true>
index.unknown = {}

---@type table<string, tui.api.NamedObject>
local by_identity = {}

---@type table<string, true>
local known = {}

---The keys of a table, in order.
---@param source table
---@return string[]
function index.sorted(source)
  local names = lookup.names(source)
  table.sort(names)
  return names
end

---@param scope string
---@param described tui.api.Object
---@param owner string?
local function add_object(scope, described, owner)
  if not by_identity[described.identity] then
    local object =
      { type = scope .. "." .. described.name, scope = scope, owner = owner, described = described }
    by_identity[described.identity], known[object.type] = object, true
    table.insert(index.objects, object)
  end
end

for name in pairs(index.declarations) do
  known[name] = true
end
for _, described in ipairs(catalogue.text_types) do
  add_object("tui", described)
end
for _, name in ipairs(index.sorted(catalogue.rich)) do
  if catalogue.rich[name].identity then
    add_object("tui.rich", catalogue.rich[name] --[[@as tui.api.Object]])
  end
end
for _, class in ipairs(catalogue.classes) do
  index.classes[class.name], known["tui." .. class.name] = class, true
  for _, described in ipairs(class.object_types) do
    add_object("tui", described, class.name)
  end
end
for _, name in ipairs(index.sorted(catalogue.widget_types)) do
  add_object("tui", catalogue.widget_types[name])
end

---The name of a described type in LuaCATS.
---@param described tui.api.Object
---@return string
function index.type_of(described)
  return by_identity[described.identity].type
end

---What is handed out as one of these may be of a script's own class, with fields of its own.
local OPEN = {
  App = "tui.AnyApp",
  DOMNode = "tui.AnyWidget",
  Screen = "tui.AnyScreen",
  Widget = "tui.AnyWidget",
}

---Shapes that may be given as a list of their numbers.
local LISTABLE =
  { Coordinate = true, Location = true, Offset = true, Region = true, Size = true, Spacing = true }

---@param name string
---@param scope string
---@return string
local function resolve(name, scope)
  for _, each in ipairs { scope, "tui", "tui.rich" } do
    if known[each .. "." .. name] then
      return each .. "." .. name
    end
  end
  index.unknown[name] = true
  return "any"
end

---A type from a signature, with the full name of each class in it.
---@param text string
---@param scope string
---@param flow "in"|"out"|"both" Whether scripts give such a value, get one, or both.
---@return string
function index.qualify(text, scope, flow)
  flow = flow == "in" and text:find("fun%(") and "both" or flow
  local qualified = text:gsub("(['\"]?)%f[%w_.](%u[%w_]*)", function(quote, name)
    if quote ~= "" then
      return nil
    end
    local full = resolve(name == "Class" and "DOMNode" or name, scope)
    if OPEN[name] and flow ~= "in" then
      return flow == "out" and OPEN[name] or ("(%s|%s)"):format(OPEN[name], full)
    end
    return LISTABLE[name] and flow ~= "out" and ("(%s|integer[])"):format(full) or full
  end)
  return qualified
end

---@param name string
---@param described tui.api.Object|tui.api.Function
---@return tui.api.Member
local function native_member(name, described)
  if described.identity then
    local type_name = index.type_of(described --[[@as tui.api.Object]])
    return { name = name, type = type_name, doc = described.doc }
  end
  return {
    name = name,
    native = described --[[@as tui.api.Function]],
  }
end

---A name from a namespace's `PARTS`.
---@param name string
---@param part string[] Its module, and its field there.
---@return tui.api.Member
local function part_member(name, part)
  ---@type string, string?
  local module, field = part[1] or "", part[2]
  if module == "tui.ui" and index.classes[name] then
    return { name = name, type = "tui." .. name, doc = index.classes[name].doc }
  elseif module:find("^tui%.native") or module == "tui.widgets" and field then
    for _, described in ipairs(catalogue.text_functions) do
      if described.name == field then
        return native_member(name, described)
      end
    end
    return { name = name, type = resolve(field or name, "tui") }
  end
  if not field and index.declarations[module] then
    return { name = name, type = module }
  end
  return { name = name, module = module, field = field }
end

---The names in `tui`, `tui.widgets` or `tui.rich`, other than its functions in Lua, in order.
---@param namespace string
---@return tui.api.Member[]
function index.members(namespace)
  local members = {}
  if namespace == "tui.widgets" then
    for name in pairs(catalogue.public_names) do
      members[name] = part_member(name, { "tui.ui" })
    end
  else
    for name, part in pairs(annotations.table_in(namespace, "PARTS")) do
      members[name] = part_member(name, part)
    end
  end
  local natives = { ["tui.rich"] = catalogue.rich, ["tui.widgets"] = catalogue.widget_types }
  for name, described in pairs(natives[namespace] or {}) do
    members[name] = native_member(name, described)
  end
  local list = {}
  for position, name in ipairs(index.sorted(members)) do
    list[position] = members[name]
  end
  return list
end

---A class and its bases, nearest first.
---@param class tui.api.Class
---@return tui.api.Class[]
function index.lineage(class)
  local line = { class }
  while line[#line].base do
    line[#line + 1] = index.classes[line[#line].base]
  end
  return line
end

---The method that hears a message, such as `on_button_pressed`.
---@param message tui.api.Message
---@return string
function index.handler_name(message)
  return require("tui.ui.message").new_class(message.name, true).handler_name
end

return index
