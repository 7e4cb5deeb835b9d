-- All that can be done to a value, found from the descriptions and the library's annotations.

local catalogue = require("tui.native.catalogue")
local chance = require("chance")
local index = require("tui.tools.api.index")
local property = require("tui.ui.property")
local type_name = require("tui.native.rich").type_name
local values = require("values")

local members = {}

---The words that errors have listed for a parameter, by its name.
local choices = {}

---Notes the choices in an error such as "`justify` must be left, center or right; got 1".
function members.learn(message)
  local name, list = message:match("`([%w_]+)` must be ([%w_]+, [%w_, ]+ or [%w_]+);")
  if name then
    choices[name] = {}
    for word in list:gsub(" or ", " "):gmatch("[%w_]+") do
      table.insert(choices[name], word)
    end
  end
end

function members.forget()
  choices = {}
end

local function argument(wanted, name)
  if chance.one_in(5) then
    return (values.hostile())
  elseif choices[name] then
    return chance.pick(choices[name])
  end
  return (values.fitting(wanted))
end

---Arguments by position, and then some of the optional ones by name.
local function arguments(parameters, in_one_table)
  local given, named = { n = 0 }, {}
  for _, parameter in ipairs(parameters) do
    if parameter.variadic or not (parameter.optional or parameter.keyword_only) then
      for _ = 1, parameter.variadic and math.random(0, 3) or 1 do
        given.n = given.n + 1
        given[given.n] = argument(parameter.type, parameter.name)
      end
    elseif math.random() < math.min(0.6, 2 / #parameters) then
      named[parameter.name] = argument(parameter.type, parameter.name)
    end
  end
  if in_one_table then
    return { n = 1, table.move(given, 1, given.n, 1, named) }
  elseif next(named) then
    given.n = given.n + 1
    given[given.n] = named
  end
  return given
end

---A member is a name, and a function that uses it on a subject with new arguments each time.
local function caller(name, parameters, call, in_one_table)
  local takes_items = false
  for _, parameter in ipairs(parameters) do
    takes_items = takes_items or parameter.variadic
  end
  local function use(subject)
    local given = arguments(parameters, in_one_table or takes_items and chance.one_in(2))
    chance.trace(name, values.show(given))
    return call(subject, table.unpack(given, 1, given.n))
  end
  return { name = name, use = use }
end

local function method(name, parameters)
  return caller(name, parameters, function(subject, ...)
    local receiver = subject
    if chance.one_in(12) then
      receiver = values.hostile()
      chance.trace("  on", values.show(receiver))
    end
    return subject[name](receiver, ...)
  end)
end

function members.field(name, wanted)
  local function use(subject)
    if wanted then
      local value = argument(wanted, name)
      chance.trace(name, "=", values.show(value))
      subject[name] = value
    end
    chance.trace(name)
    return subject[name]
  end
  return { name = name, use = use, is_field = true }
end

local ANYTHING = { { name = "...", type = "any", variadic = true } }

---The fields of a class of options, as keyword parameters.
local function keywords(wanted)
  local declared = index.declarations[wanted:match("^[%w_.]*")]
  local list = {}
  for position, field in ipairs(declared and wanted:find("Options") and declared.fields or {}) do
    list[position] = { name = field.name, type = field.type, keyword_only = true }
  end
  return list[1] and list
end

---The parameters in the comment above a function of the library.
local function annotated(body)
  local info = debug.getinfo(body, "S")
  local source = catalogue.sources[info.source:match("[%w_.]+")] or ""
  local parameters, number = {}, 0
  for line in source:gmatch("([^\n]*)\n") do
    number = number + 1
    local name, wanted = line:match("^%s*%-%-%-@param (%S+) (%S+)")
    if number == info.linedefined then
      break
    elseif name then
      local added = keywords(wanted) or { { name = name, type = wanted, variadic = name == "..." } }
      table.move(added, 1, name == "self" and 0 or #added, #parameters + 1, parameters)
    elseif not line:find("^%s*%-%-%-") then
      parameters = {}
    end
  end
  return parameters[1] and parameters or ANYTHING
end

local parameters_of = setmetatable({}, {
  __index = function(known, body)
    known[body] = annotated(body)
    return known[body]
  end,
})

local function add_described(list, described)
  for _, each in ipairs(described.methods) do
    list[each.name] = list[each.name] or method(each.name, each.parameters)
  end
  for _, each in ipairs(described.fields) do
    list[each.name] = list[each.name] or members.field(each.name, each.assignable and each.type)
  end
end

local function add_written(list, class)
  for name, member in next, class do
    if type(name) == "string" and not name:find("^__") and not list[name] then
      list[name] = type(member) == "function" and method(name, parameters_of[member])
        or property.is_property(member) and members.field(name, "any")
        or nil
    end
  end
end

local function in_order(by_name)
  local list = {}
  for position, name in ipairs(index.sorted(by_name)) do
    list[position] = by_name[name]
  end
  return list
end

local OPERATORS = {
  caller("+", ANYTHING, function(subject, other)
    return subject + other
  end),
  caller("..", ANYTHING, function(subject, other)
    return other .. subject
  end),
  caller("[]", ANYTHING, function(subject, key)
    return subject[key]
  end),
  caller("length", {}, function(subject)
    return tostring(subject), #subject
  end),
}

---The members of a widget's class and of its bases, up to but without the class `base`.
function members.of_class(class, base)
  local found = {}
  while class and class ~= base do
    if not class.__source then
      add_described(found, index.classes[class.__name] or { methods = {}, fields = {} })
      add_written(found, class)
    end
    class = rawget(class, "__base")
  end
  return in_order(found)
end

---The name of an object's type; nil for what is no object.
function members.kind(value)
  local meta = type(value) == "table" and not rawget(value, "__node") and getmetatable(value)
  if meta then
    local class = rawget(meta, "__index")
    local methods = {}
    for name, member in next, type(class) == "table" and class or {} do
      methods[name] = type(member) == "function" or nil
    end
    return next(methods) and table.concat(index.sorted(methods), " ") or nil
  end
  return type(value) == "userdata" and not io.type(value) and type_name(value) or nil
end

---The members of an object that is no widget, whether it is written in Rust or in Lua.
function members.of_object(object)
  local found = {}
  if type(object) == "userdata" then
    for _, each in ipairs(index.objects) do
      if each.described.name == type_name(object) then
        add_described(found, each.described)
      end
    end
    for _, operator in ipairs(OPERATORS) do
      found[operator.name] = operator
    end
  end
  while type(object) == "table" and getmetatable(object) do
    object = rawget(getmetatable(object), "__index")
    add_written(found, type(object) == "table" and object or {})
  end
  return in_order(found)
end

---Calls of `callable` itself, which has this signature if it is native.
function members.of_function(name, callable, signature, is_constructor)
  local parameters = signature and signature.parameters
    or type(callable) == "function" and parameters_of[callable]
    or keywords(name .. "Options")
    or ANYTHING
  return caller(name, parameters, function(_, ...)
    return callable(...)
  end, is_constructor)
end

return members
