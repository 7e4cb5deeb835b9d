-- What the reference says of one class, object or module.

local annotations = require("tui.tools.api.annotations")
local index = require("tui.tools.api.index")
local markdown = require("tui.tools.api.markdown")

local code = markdown.code

local sections = {}

---@param fresh table?
---@param name string
---@return string
local function default_note(fresh, name)
  local is_known, value = pcall(function()
    return fresh and fresh[name]
  end)
  if is_known and type(value) == "string" and value ~= "" then
    return (" Default: %s."):format(code(('"%s"'):format(value)))
  end
  local is_plain = is_known and (type(value) == "number" or type(value) == "boolean")
  return is_plain and (" Default: `%s`."):format(value) or ""
end

---@param page tui.api.Page
---@param heading string?
---@param fields tui.api.Field[]
---@param fresh table? A new instance, to read the defaults from.
local function add_fields(page, heading, fields, fresh)
  page:table(heading, { "Field", "Type", "Meaning" }, fields, function(field)
    local note = field.assignable == false and " Read-only." or default_note(fresh, field.name)
    return { code(field.name), code(field.type), field.doc .. note }
  end)
end

---The signature and meaning of each function. One in Lua replaces a native one of its name.
---@param described tui.api.Described?
---@param scripted tui.api.Definition[]
---@param owner string
---@return [string, string][] functions, [string, string][] actions
local function function_rows(described, scripted, owner)
  local rows = {}
  for _, method in ipairs(described and described.methods or {}) do
    rows[method.name] = { markdown.signature(method), method.doc }
  end
  for _, each in ipairs(described and described.functions or {}) do
    rows[each.name] = { markdown.signature(each, owner .. "."), each.doc }
  end
  for _, definition in ipairs(scripted) do
    local is_dotted = not definition.is_method and not described
    local prefix = is_dotted and owner .. "." or nil
    rows[definition.name] = { markdown.annotated(definition, prefix), definition.doc }
  end
  local functions, actions = {}, {}
  for _, name in ipairs(index.sorted(rows)) do
    local call, doc = table.unpack(rows[name])
    local action, count = call:gsub("^`action_", "`")
    table.insert(count > 0 and actions or functions, { action, doc })
  end
  return functions, actions
end

---@param page tui.api.Page
---@param heading string?
---@param kind string
---@param rows [string, string][]
local function add_rows(page, heading, kind, rows)
  page:table(heading, { kind, "Meaning" }, rows, function(row)
    return { row[1], row[2] }
  end)
end

---Adds a table of messages.
---@param page tui.api.Page
---@param heading string?
---@param messages tui.api.Message[]
function sections.messages(page, heading, messages)
  page:table(heading, { "Message", "Handler", "Fields", "When" }, messages, function(message)
    local fields = {}
    for position, field in ipairs(message.fields) do
      fields[position] = code(field.name .. (field.optional and "?: " or ": ") .. field.type)
    end
    local when = message.doc .. (message.bubbles and "" or " It does not bubble.")
    return {
      code(message.name),
      code(index.handler_name(message)),
      table.concat(fields, ", "),
      when,
    }
  end)
end

---Adds all that a widget, screen or app has of its own.
---@param page tui.api.Page
---@param class tui.api.Class
---@param level string What starts each heading.
function sections.class(page, class, level)
  if class.example ~= "" then
    page:add("```lua\nlocal widget = " .. class.example .. "\n```")
  end
  if class.constructor then
    page:add(markdown.signature(class.constructor))
  end
  local is_made, fresh = pcall(require("tui.widgets")[class.name])
  add_fields(page, level .. " Fields", class.fields, is_made and fresh or nil)
  local functions, actions = function_rows(class, annotations.added_to(class.name), class.name)
  add_rows(page, level .. " Methods", "Method", functions)
  sections.messages(page, level .. " Messages", class.messages)
  page:table(level .. " Keys", { "Key", "Action", "Description" }, class.bindings, function(binding)
    return { code(binding.key), code(binding.action), binding.description }
  end)
  add_rows(page, level .. " Actions", "Action", actions)
  page:table(
    level .. " Component classes",
    { "Class", "What it styles" },
    class.components,
    function(part)
      return { code(part.name), part.doc }
    end
  )
end

---Adds a type that Rust describes, with what Lua adds to it.
---@param page tui.api.Page
---@param object tui.api.NamedObject
function sections.object(page, object)
  local described = object.described
  page:add("## " .. described.name)
  page:add(described.doc)
  page:add(described.constructor and markdown.signature(described.constructor) or "")
  add_fields(page, nil, described.fields)
  local scripted = annotations.functions_of(index.declarations[object.type])
  add_rows(page, nil, "Method", (function_rows(described, scripted, described.name)))
end

---Adds a class or a module that is written in Lua.
---@param page tui.api.Page
---@param declaration tui.api.Declaration
function sections.declaration(page, declaration)
  local name = declaration.name:gsub("^tui%.(.*%u)", "%1")
  page:add("## " .. name)
  page:add(declaration.doc)
  page:add(declaration.meaning and code(declaration.meaning) or "")
  add_fields(page, nil, declaration.fields)
  local owner = name:gsub(".*%.", "")
  add_rows(
    page,
    nil,
    "Function",
    (function_rows(nil, annotations.functions_of(declaration), owner))
  )
end

return sections
