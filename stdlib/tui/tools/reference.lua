-- `tuirun types --reference`: the API as pages of Markdown.

local annotations = require("tui.tools.api.annotations")
local catalogue = require("tui.native.catalogue")
local index = require("tui.tools.api.index")
local markdown = require("tui.tools.api.markdown")
local output = require("tui.tools.api.output")
local sections = require("tui.tools.api.sections")

---The classes of the app model, whose pages are not among the widgets'.
local MODEL = { App = true, DOMNode = true, ModalScreen = true, Screen = true, Widget = true }

---The pages of what is written in Lua: each with the names or patterns of its classes and modules.
local SCRIPTED_PAGES = {
  {
    file = "app-model.md",
    title = "Classes, messages, queries, timers and workers",
    "Members",
    "Binding",
    "ActiveBinding",
    "ReactiveOptions",
    "Message",
    "Signal",
    "Query",
    "Timer",
    "Worker",
    "WorkerOptions",
    "WorkerState",
    "Workers",
    "RunOptions",
    "DeliveryOptions",
    "ScreenSource",
    "Logger",
    "Provider",
    "Hit",
    "SystemCommand",
    "Size",
    "Offset",
    "Region",
    "Spacing",
    "Coordinate",
  },
  {
    file = "validation.md",
    title = "Validators and suggesters",
    "Validator",
    "validation%.%u.*",
    "ValidationResult",
    "Failure",
    "Suggest.*",
  },
  {
    file = "library.md",
    title = "The standard library",
    "fs",
    "fs%..*",
    "process",
    "process%..*",
    "http",
    "http%..*",
    "json",
    "csv",
    "csv%..*",
    "cache",
    "cache%.Cache",
    "stdin",
  },
  {
    file = "testing.md",
    title = "The pilot and assertions",
    "Pilot",
    "Target",
    "PointerOptions",
    "Assert",
  },
}

---Where the classes without an example go: those that apps style or extend, but do not make.
local PARTS_PAGE = "widgets/parts.md"

---@param class tui.api.Class
---@return boolean
local function is_part(class)
  return class.example == "" and not MODEL[class.name]
end

---@param class tui.api.Class
---@return string
local function address_of(class)
  if is_part(class) then
    return PARTS_PAGE .. "#" .. class.name:lower()
  end
  local file = class.name:gsub("(%l)(%u)", "%1-%2"):lower() .. ".md"
  return MODEL[class.name] and file or "widgets/" .. file
end

---@param page tui.api.Page
---@param class tui.api.Class
---@param level string
local function add_class(page, class, level)
  local links, up = {}, MODEL[class.name] and "" or "../"
  for _, base in ipairs { table.unpack(index.lineage(class), 2) } do
    local path = (up .. address_of(base)):gsub("^%.%./widgets/", "")
    links[#links + 1] = ("[%s](%s)"):format(base.name, path)
  end
  page:add(class.doc .. (links[1] and " It extends " .. table.concat(links, ", ") .. "." or ""))
  sections.class(page, class, level)
  for _, object in ipairs(index.objects) do
    if object.owner == class.name then
      sections.object(page, object)
    end
  end
end

---@param files table<string, string>
local function add_class_pages(files)
  local parts = markdown.page("Parts and bases of widgets")
  parts:add("Widgets make these themselves. Stylesheets and queries can name them.")
  for _, class in ipairs(catalogue.classes) do
    if is_part(class) then
      parts:add("## " .. class.name)
      add_class(parts, class, "###")
    else
      local page = markdown.page(class.name)
      add_class(page, class, "##")
      files[address_of(class)] = page:text()
    end
  end
  files[PARTS_PAGE] = parts:text()
end

---@param page tui.api.Page
---@param namespace string
local function add_functions(page, namespace)
  local rows = {}
  for _, member in ipairs(index.members(namespace)) do
    if member.native then
      rows[#rows + 1] = { markdown.signature(member.native), member.native.doc }
    end
    for _, definition in ipairs(annotations.definitions(member.module or "")) do
      if
        definition.name == (member.field or annotations.WHOLE_MODULE) and not definition.is_method
      then
        definition.name = member.name
        rows[#rows + 1] = { markdown.annotated(definition), definition.doc }
      end
    end
  end
  for _, definition in ipairs(annotations.functions_of(index.declarations[namespace])) do
    rows[#rows + 1] = { markdown.annotated(definition), definition.doc }
  end
  page:table(
    ("## Functions of `%s`"):format(namespace),
    { "Function", "Meaning" },
    rows,
    function(row)
      return row
    end
  )
end

---The page of the objects in a namespace that belong to no widget.
---@param title string
---@param namespace string
---@return string
local function objects_page(title, namespace)
  local page, is_described = markdown.page(title), {}
  add_functions(page, namespace)
  for _, object in ipairs(index.objects) do
    is_described[object.type] = true
    if object.scope == namespace and not object.owner then
      sections.object(page, object)
    end
  end
  for _, name in ipairs(namespace == "tui.rich" and index.sorted(index.declarations) or {}) do
    if name:find("^tui%.rich%.") and not is_described[name] then
      sections.declaration(page, index.declarations[name])
    end
  end
  return page:text()
end

---@param contents { title: string, [integer]: string }
---@return string
local function scripted_page(contents)
  local page = markdown.page(contents.title)
  for _, pattern in ipairs(contents) do
    for _, name in ipairs(index.sorted(index.declarations)) do
      if name:find("^tui%." .. pattern .. "$") then
        sections.declaration(page, index.declarations[name])
      end
    end
  end
  return page:text()
end

---@param files table<string, string>
---@return string
local function contents_page(files)
  local page, rows = markdown.page("Reference"), {}
  page:add(
    "In a signature, `name?` may be left out, and `...name` takes any number of values. "
      .. "What follows `*` is given by name, in a last table; the others can be given so too. "
      .. "A class, or a function of many values, also takes everything in one table: "
      .. '`ui.Button { "Go", id = "go" }`. Methods are called with a colon. '
      .. "A widget's constructor also takes, as a key, any field that can be assigned."
  )
  for _, name in ipairs(index.sorted(files)) do
    if not name:find("/") then
      rows[#rows + 1] = ("- [%s](%s)"):format(files[name]:match("^# ([^\n]*)"), name)
    end
  end
  page:add(table.concat(rows, "\n") .. "\n- [TCSS properties](properties.md)")
  local widgets = {}
  for _, class in ipairs(catalogue.classes) do
    widgets[#widgets + 1] = not MODEL[class.name] and not is_part(class) and class or nil
  end
  page:table("## Widgets", { "Widget", "Purpose" }, widgets, function(class)
    return { ("[%s](%s)"):format(class.name, address_of(class)), class.doc }
  end)
  page:add(("Their [parts and bases](%s) have a page of their own."):format(PARTS_PAGE))
  return page:text()
end

---@param folder string
return function(folder)
  local events = markdown.page("Events")
  events:add("The messages that tuirun itself sends. Their classes are in `tui.events`.")
  sections.messages(events, nil, catalogue.events)
  local files = {
    ["console.md"] = objects_page("Console objects: `tui.rich`", "tui.rich"),
    ["events.md"] = events:text(),
    ["text.md"] = objects_page("Text, styles, colours and the functions of `tui`", "tui"),
  }
  add_class_pages(files)
  for _, contents in ipairs(SCRIPTED_PAGES) do
    files[contents.file] = scripted_page(contents)
  end
  files["README.md"] = contents_page(files)
  output.write(folder, files)
end
