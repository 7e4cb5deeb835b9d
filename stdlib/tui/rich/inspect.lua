-- `rich.inspect`: a value's fields and methods, in a panel.

local class = require("tui.rich.class")
local native = require("tui.native.rich")
local rich = require("tui.rich")

---Metatables can lead round in a circle.
local LONGEST_ANCESTRY = 32

---@class tui.rich.InspectOptions
---@field console tui.rich.Console?
---@field title string?
---@field methods boolean? Whether functions are listed too.
---@field ["private"] boolean? Whether names that start with one underscore are.
---@field dunder boolean? Whether names that start with two are.
---@field all boolean? All three.
---@field docs boolean? Whether the comments above functions are shown; true unless given.
---@field help boolean? Whether they are shown whole, and not just their first line.
---@field value boolean? Whether a value that is no table is shown itself; true unless given.

local OPTIONS = {
  console = "Console",
  title = "string",
  methods = "boolean",
  private = "boolean",
  dunder = "boolean",
  all = "boolean",
  docs = "boolean",
  help = "boolean",
  value = "boolean",
  sort = "boolean",
}

---@alias tui.rich.Signature { parameters: string[], doc: string }

---How Rust describes the type of `value`, if it is one of its objects.
---@param value any
---@return tui.api.Object?
local function description_of(value)
  local name = native.type_name(value)
  local catalogue = name and require("tui.native.catalogue")
  return catalogue and (catalogue.rich[name] or catalogue.widget_types[name]) --[[@as tui.api.Object?]]
end

---The comment above a line of a file, without its annotations.
---@param path string
---@param number integer
---@return string
local function comment_above(path, number)
  local file <close> = io.open(path)
  local comment = {}
  for _ = 1, file and number - 1 or 0 do
    local words = (file and file:read("l") or ""):match("^%s*%-%-+%s*(.-)%s*$")
    if not words then
      comment = {}
    elseif words:sub(1, 1) ~= "@" then
      comment[#comment + 1] = words
    end
  end
  return table.concat(comment, "\n")
end

---@param func function
---@return tui.rich.Signature
local function signature_of(func)
  local info, parameters = debug.getinfo(func, "Su"), {}
  for index = 1, info.nparams do
    parameters[index] = debug.getlocal(func, index)
  end
  parameters[#parameters + 1] = info.isvararg and "..." or nil
  local path = info.source:match("^@(.*)")
  return { parameters = parameters, doc = path and comment_above(path, info.linedefined) or "" }
end

---@param signature tui.rich.Signature
---@param options tui.rich.InspectOptions
---@return tui.Text
local function signature_text(signature, options)
  local text = rich.Text():append("function", "inspect.def")
  text:append(("(%s)"):format(table.concat(signature.parameters, ", ")), "inspect.callable")
  if options.docs ~= false and signature.doc ~= "" then
    local doc = options.help and "\n" .. signature.doc or " " .. signature.doc:match("[^\n]*")
    text:append(doc, "inspect.doc")
  end
  return text
end

---A field, or the error that reading it raises.
---@param value any
---@param name any
---@return any
local function read_field(value, name)
  return (select(
    2,
    pcall(function()
      return value[name]
    end)
  ))
end

---The class of a widget, a screen or an app.
---@param value any
---@return tui.Class?
local function node_class(value)
  return type(value) == "table" and rawget(value, "__node") and value.__class or nil
end

---The fields of `value`, inherited ones too, and the signatures of those that Rust describes.
---@param value any
---@return table fields, table<string, tui.rich.Signature> methods
local function members_of(value)
  local fields, methods, described = {}, {}, description_of(value)
  for _, field in ipairs(described and described.fields or {}) do
    fields[field.name] = read_field(value, field.name)
  end
  local ancestor = node_class(value)
  while ancestor do
    for name in next, ancestor do
      fields[name] = read_field(value, name)
    end
    ancestor = ancestor.__base
  end
  for _, method in ipairs(described and described.methods or {}) do
    local parameters = {}
    for index, parameter in ipairs(method.parameters) do
      parameters[index] = parameter.name
    end
    methods[method.name] = { parameters = parameters, doc = method.doc }
  end
  local holder = value
  for _ = 1, LONGEST_ANCESTRY do
    for key, field in next, type(holder) == "table" and holder or {} do
      if fields[key] == nil then
        fields[key] = field
      end
    end
    local metatable = debug.getmetatable(holder)
    local parent = metatable and rawget(metatable, "__index")
    holder = type(parent) == "function" and type(holder) == "table" and metatable or parent
  end
  return fields, methods
end

---@param key any
---@param options tui.rich.InspectOptions
---@return boolean?
local function is_listed(key, options)
  local underscores = type(key) == "string" and #key:match("^_?_?") or 0
  return options.all or ({ true, options.private, options.dunder })[underscores + 1]
end

---@param value any
---@param options tui.rich.InspectOptions
---@return tui.rich.Table listing, integer hidden
local function listing_of(value, options)
  local fields, methods = members_of(value)
  local keys, hidden = {}, 0
  for _, source in ipairs { fields, methods } do
    for key in next, source do
      local is_method = methods[key] or type(fields[key]) == "function"
      if is_listed(key, options) and (options.methods or options.all or not is_method) then
        keys[#keys + 1] = { key = key, rank = is_method and 3 or type(key) == "number" and 1 or 2 }
      else
        hidden = hidden + 1
      end
    end
  end
  table.sort(keys, function(a, b)
    if a.rank ~= b.rank or a.rank == 1 then
      return a.rank < b.rank or a.rank == b.rank and a.key < b.key
    end
    return tostring(a.key) < tostring(b.key)
  end)
  local listing = rich.Table.grid { rich.Column { justify = "right" }, padding = { 0, 1 } }
  for _, entry in ipairs(keys) do
    local key = entry.key
    local name = type(key) == "string" and key or ("[%s]"):format(tostring(key))
    local label =
      rich.Text():append(name, name:find("^__") and "inspect.attr.dunder" or "inspect.attr")
    local shown = entry.rank == 3
        and signature_text(methods[key] or signature_of(fields[key]), options)
      or rich.Pretty { value = fields[key], max_length = 10, max_string = 60, max_depth = 3 }
    listing:add_row(label:append(" =", "inspect.equals"), shown)
  end
  return listing, hidden
end

---Prints a value's fields, and on request its methods with their parameters and comments.
---@param value any
---@param options tui.rich.InspectOptions?
return function(value, options)
  options = class.options(options or {}, OPTIONS, "inspect")
  ---@type any[], tui.api.Object?
  local parts, described = {}, description_of(value)
  if type(value) == "function" then
    parts[1] = signature_text(signature_of(value), { docs = options.docs, help = true })
  elseif described then
    parts[1] = options.docs ~= false and rich.Text(described.doc, "inspect.help")
  elseif type(value) ~= "table" and options.value ~= false then
    parts[1] =
      rich.Panel.fit(rich.Pretty { value = value }, { border_style = "inspect.value.border" })
  end
  local listing, hidden = listing_of(value, options)
  parts[#parts + 1] = listing.row_count > 0 and listing
  if hidden > 0 then
    parts[#parts + 1] = rich.Text(("%d more; `all = true` shows them"):format(hidden), "dim")
  end
  local metatable = not described and (node_class(value) or debug.getmetatable(value))
  local name = described and described.name or metatable and rawget(metatable, "__name")
  local title = rich.Text(options.title or tostring(name or type(value)), "repr.tag_name")
  local console = options.console or rich.get_console()
  console:print(
    rich.Panel.fit(
      rich.Group(table.unpack(parts)),
      { title = title, border_style = "scope.border" }
    )
  )
end
