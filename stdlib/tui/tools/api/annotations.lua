-- Reads what the standard library says of itself. Its files are formatted, so lines are enough.

local catalogue = require("tui.native.catalogue")

---A function or field, with the comment above it.
---@class tui.api.Definition
---@field owner string The table that it is put in.
---@field name string
---@field doc string
---@field tags string[] The comment's `@` lines.
---@field parameters string[]? Their names, without a receiver. A field has none.
---@field is_method boolean

---A `@class` or an `@alias`.
---@class tui.api.Declaration
---@field name string
---@field module string
---@field doc string
---@field fields tui.api.Field[] The public ones.
---@field variable string? The local that holds its functions.
---@field meaning string? What an alias stands for.

local annotations = {}

---The name of the definition of a module that is one function.
annotations.WHOLE_MODULE = "return"

---Splits a LuaCATS type from the words that follow it.
---@param text string
---@return string type, string doc
function annotations.split_type(text)
  local depth = 0
  for position = 1, #text do
    local character = text:sub(position, position)
    if character:find("[%(%[{<]") then
      depth = depth + 1
    elseif character:find("[%)%]}>]") then
      depth = depth - 1
    elseif character == " " and depth == 0 and text:sub(position - 1, position - 1) ~= ":" then
      return text:sub(1, position - 1):gsub(",$", ""), text:sub(position + 1)
    end
  end
  return text, ""
end

---Calls `visit` with each line of code or blank line, and the `---` comment just above it.
---@param source string
---@param visit fun(code: string, doc: string, tags: string[])
local function each_line(source, visit)
  local doc, tags = {}, {}
  for line in (source .. "\n"):gmatch("%s-([^%s][^\n]*\n?\n)") do
    local comment = line:match("^%-%-%-([^\n]*)")
    if comment then
      table.insert(comment:find("^@") and tags or doc, comment)
    end
    if not comment or line:find("\n\n$") then
      visit(comment and "" or line, table.concat(doc, " "), tags)
      doc, tags = {}, {}
    end
  end
end

---The functions and fields that `module` puts in tables.
---@param module string
---@return tui.api.Definition[]
function annotations.definitions(module)
  local found = {}
  each_line(catalogue.sources[module] or "", function(code, doc, tags)
    local owner, joint, name, list = code:match("^function ([%w_]+)([.:])([%w_]+)%((.-)%)")
    if not owner and doc ~= "" then
      owner, name, list = "", annotations.WHOLE_MODULE, code:match("^return function%((.-)%)")
    end
    local parameters, is_method
    if list then
      parameters = {}
      for parameter in list:gmatch("[^%s,]+") do
        parameters[#parameters + 1] = parameter
      end
      local has_receiver = parameters[1] == "_" or parameters[1] == "self"
      is_method = joint == ":" or has_receiver
      if has_receiver then
        table.remove(parameters, 1)
      end
    elseif doc ~= "" then
      owner, name = code:match("^([%w_]+)%.([%w_]+) =")
    end
    if owner and name and not name:find("^_") then
      found[#found + 1] = {
        owner = owner,
        name = name,
        doc = doc,
        tags = tags,
        parameters = parameters,
        is_method = is_method == true,
      }
    end
  end)
  return found
end

---@param tags string[]
---@return tui.api.Field[]
local function public_fields(tags)
  local fields = {}
  for _, tag in ipairs(tags) do
    local name, rest = tag:match("^@field ([%a][%w_]*)%?? (.*)")
    if rest and name ~= "package" and name ~= "private" then
      local type_name, doc = annotations.split_type(rest)
      fields[#fields + 1] = { name = name, type = type_name, doc = doc }
    end
  end
  return fields
end

---Every class and alias of the standard library and the other definitions, by name.
---@return table<string, tui.api.Declaration>
function annotations.declarations()
  local found = {}
  for _, sources in ipairs { catalogue.sources, catalogue.definitions } do
    for module, source in pairs(sources) do
      each_line(source, function(code, doc, tags)
        local first = (tags[1] or ""):gsub("%(partial%) ", "")
        local kind, name, rest = first:match("^@(%a+) ([%w_.]+) ?(.*)")
        if rest and (kind == "class" or kind == "alias") then
          found[name] = {
            name = name,
            module = module,
            doc = doc,
            fields = public_fields(tags),
            variable = code:match("^local ([%w_]+) ="),
            meaning = kind == "alias" and annotations.split_type(rest) or nil,
          }
        end
      end)
    end
  end
  return found
end

---The functions and fields that a class is given where it is declared.
---@param declaration tui.api.Declaration?
---@return tui.api.Definition[]
function annotations.functions_of(declaration)
  local own = {}
  for _, definition in ipairs(declaration and annotations.definitions(declaration.module) or {}) do
    own[#own + 1] = definition.owner == declaration.variable and definition or nil
  end
  return own
end

---The table of lists of strings that `module` keeps in the local `name`, such as its `PARTS`.
---@param module string
---@param name string
---@return table<string, string[]>
function annotations.table_in(module, name)
  local text = catalogue.sources[module]:match("\nlocal " .. name .. " = (%b{})")
  return load("return " .. text, "=" .. module, "t", {})()
end

---The functions and fields that the Lua half of the native class `name` adds to it.
---@param name string
---@return tui.api.Definition[]
function annotations.added_to(name)
  local added = {}
  for _, module in ipairs(annotations.table_in("tui.ui.class", "EXTENSIONS")[name] or {}) do
    local class = catalogue.sources[module]:match("\nreturn function%(([%w_]+)%)")
    for _, definition in ipairs(annotations.definitions(module)) do
      added[#added + 1] = definition.owner == class and definition or nil
    end
  end
  return added
end

---The text after `@name` in the first such tag of a definition.
---@param definition tui.api.Definition
---@param name string Such as "type" or "param path".
---@return string?
function annotations.tag(definition, name)
  for _, tag in ipairs(definition.tags) do
    if tag:sub(1, #name + 2) == "@" .. name .. " " then
      return tag:sub(#name + 3)
    end
  end
  return nil
end

return annotations
