-- Described functions in LuaCATS, with each way in which they can be called.

local index = require("tui.tools.api.index")

local signatures = {}

local RESERVED = {}
for word in
  ("and break do else end for function goto if in local not or repeat return then until while"):gmatch(
    "%a+"
  )
do
  RESERVED[word] = true
end

---`name` as the key of a field or an option.
---@param name string
---@return string
function signatures.key(name)
  return RESERVED[name] and ('["%s"]'):format(name) or name
end

---@param parameter tui.api.Parameter
---@return string
local function variable(parameter)
  return parameter.variadic and "..." or parameter.name .. (RESERVED[parameter.name] and "_" or "")
end

---A type that can be joined to others.
---@param text string
---@return string
function signatures.grouped(text)
  return text:find("fun%(") and "(" .. text .. ")" or (text:gsub("%?$", "|nil"))
end

---@param parameter tui.api.Parameter
---@param scope string
---@return string
local function type_of(parameter, scope)
  local text = index.qualify(parameter.type, scope, "in")
  if parameter.variadic and text ~= "any" then
    -- Lists are opened, and among widgets `false` is skipped.
    return signatures.grouped(text) .. (parameter.type == "Widget" and "|false|table" or "|table")
  end
  return text
end

---The `@field` lines of a table that holds a call's arguments, by name or in order.
---@param parameters tui.api.Parameter[]
---@param scope string
---@param docs table<string, string>? What some of them mean.
---@return string[]
function signatures.option_fields(parameters, scope, docs)
  local lines = {}
  if parameters[1] and not parameters[1].keyword_only then
    lines[1] = "---@field [integer] any"
  end
  for _, parameter in ipairs(parameters) do
    if not parameter.variadic then
      local doc = docs and docs[parameter.name]
      lines[#lines + 1] = ("---@field %s? %s%s"):format(
        signatures.key(parameter.name),
        type_of(parameter, scope),
        doc and " # " .. doc or ""
      )
    end
  end
  return lines
end

---The positional parameters. The table of `options` may stand in place of any that can be left
---out, or after them all.
---@param described tui.api.Function
---@param scope string
---@param options string?
---@return { name: string, type: string, optional: boolean }[]
local function positional(described, scope, options)
  local list = {}
  for _, parameter in ipairs(described.parameters) do
    if not parameter.keyword_only then
      local text = type_of(parameter, scope)
      if options and parameter.optional and text ~= "any" then
        text = signatures.grouped(text) .. "|" .. options
      end
      local optional = parameter.optional and not parameter.variadic
      list[#list + 1] = { name = variable(parameter), type = text, optional = optional }
    end
  end
  if options and (list[#list] or {}).name ~= "..." then
    local last = described.parameters[#described.parameters] or { keyword_only = true }
    if last.keyword_only then
      local is_taken = false
      for _, parameter in ipairs(list) do
        is_taken = is_taken or parameter.name == "options"
      end
      list[#list + 1] = { name = is_taken and "more" or "options", type = options, optional = true }
    end
  end
  return list
end

---@param described tui.api.Function
---@return boolean
local function takes_keywords(described)
  for _, parameter in ipairs(described.parameters) do
    if parameter.keyword_only or parameter.optional and not parameter.variadic then
      return #described.parameters > 1 or parameter.keyword_only == true
    end
  end
  return false
end

---The `@overload` lines by which a class is called.
---@param described tui.api.Function Its constructor.
---@param scope string
---@param class string
---@return string[]
function signatures.constructor(described, scope, class)
  local options, parts = class .. ".Options", {}
  for position, parameter in ipairs(positional(described, scope, options)) do
    local mark = parameter.optional and "?" or ""
    -- A lone table is always the options, and `any` would let faults in it pass.
    local is_vague = parameter.type == "any" or parameter.type:find("^tui%.Renderable")
    local text = position == 1 and is_vague and parameter.name ~= "..." and "tui.Value|" .. options
      or parameter.type
    parts[position] = ("%s%s: %s"):format(parameter.name, mark, signatures.grouped(text))
  end
  return {
    ("---@overload fun(options?: %s): %s"):format(options, class),
    ("---@overload fun(%s): %s"):format(table.concat(parts, ", "), class),
  }
end

---The tags of a query, which gives a widget of the class that it is told to expect.
---@param described tui.api.Function
---@param class string The type that it belongs to.
---@return string[]?
local function typed_query(described, class)
  local first, second = described.parameters[1], described.parameters[2]
  local generic, mark =
    "---@generic T: tui.AnyWidget|tui.DOMNode", described.result:match("%?$") or ""
  if first and first.name == "expect_type" then
    return { generic, "---@param expect_type T", "---@return T" .. mark }
  elseif not (first and second and second.name == "expect_type") then
    return nil
  end
  local selector = type_of(first, "tui")
  -- lua-language-server does not fall back on the bound of a T that no argument gives.
  local alone = selector == "string" and "string): tui.AnyWidget" or "string|T): T|tui.AnyWidget"
  return {
    generic,
    ("---@param %s %s"):format(first.name, selector),
    "---@param expect_type? T",
    "---@return T" .. mark,
    ("---@overload fun(self: %s, %s: %s%s"):format(class, first.name, alone, mark),
  }
end

---The lines that declare a function, after those of its options if it has any.
---@param described tui.api.Function
---@param scope string
---@param class string The type that it belongs to.
---@param holder string The local that holds it and its joint, such as "Button:".
---@return string[]
function signatures.declare(described, scope, class, holder)
  local query, lines, tags, names = typed_query(described, class), {}, {}, {}
  local options = not query
      and takes_keywords(described)
      and ("%s.%s.Options"):format(class, described.name)
    or nil
  if options then
    lines = signatures.option_fields(described.parameters, scope)
    table.insert(lines, 1, "---@class " .. options)
    lines[#lines + 1] = ""
  end
  for position, parameter in ipairs(positional(described, scope, options)) do
    local mark = parameter.optional and "?" or ""
    tags[position] = ("---@param %s%s %s"):format(parameter.name, mark, parameter.type)
    names[position] = parameter.name
  end
  local result = index.qualify(described.result, scope, "out")
  tags[#tags + 1] = result ~= "" and "---@return " .. result or nil
  local first = described.parameters[1]
  if options and (first.variadic or not first.optional) then
    local receiver = holder:find(":$") and ("self: %s, "):format(class) or ""
    local gives = result ~= "" and ": " .. result or ""
    tags[#tags + 1] = ("---@overload fun(%soptions: %s)%s"):format(receiver, options, gives)
  end
  lines[#lines + 1] = "---" .. described.doc
  for _, tag in ipairs(query or tags) do
    lines[#lines + 1] = tag
  end
  lines[#lines + 1] = ("function %s%s(%s) end"):format(
    holder,
    described.name,
    table.concat(names, ", ")
  )
  return lines
end

return signatures
