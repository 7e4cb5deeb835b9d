-- The parts of a page of the reference.

local annotations = require("tui.tools.api.annotations")

---A page, as paragraphs.
---@class tui.api.Page
---@field [integer] string
local Page = {}
Page.__index = Page

local markdown = {}

---@param title string
---@return tui.api.Page
function markdown.page(title)
  local note = "<!-- Generated. To refresh: UPDATE_DOCS=1 cargo test --workspace is_current -->"
  return setmetatable({ "# " .. title, note }, Page)
end

---`text` as code, or nothing if it is empty.
---@param text string
---@return string
function markdown.code(text)
  local plain = text:gsub("tui%.Any", ""):gsub("tui%.", "")
  return plain ~= "" and (plain:find("`") and "`` %s ``" or "`%s`"):format(plain) or ""
end

---How a described function is called. Its keywords, which come after `*`, go in a last table.
---@param described tui.api.Function
---@param prefix string? What comes before its name.
---@return string
function markdown.signature(described, prefix)
  local parts, is_keywords = {}, false
  for _, parameter in ipairs(described.parameters) do
    parts[#parts + 1] = parameter.keyword_only and not is_keywords and "*" or nil
    is_keywords = is_keywords or parameter.keyword_only == true
    local name = (parameter.variadic and "..." or "") .. parameter.name
    local mark = parameter.optional and not parameter.variadic and "?" or ""
    parts[#parts + 1] = ("%s%s: %s"):format(name, mark, parameter.type)
  end
  local result = described.result ~= "" and ": " .. described.result or ""
  local call = ("%s(%s)"):format(described.name, table.concat(parts, ", "))
  return markdown.code((prefix or "") .. call .. result)
end

---How a function that is written in Lua is called, or what type such a field has.
---@param definition tui.api.Definition
---@param prefix string?
---@return string
function markdown.annotated(definition, prefix)
  ---@param tag string
  ---@return string
  local function typed(tag)
    local text = annotations.tag(definition, tag)
    return text and ": " .. annotations.split_type(text) or ""
  end
  local name = (prefix or "") .. definition.name
  if not definition.parameters then
    return markdown.code(name .. typed("type"))
  end
  local parts = {}
  for position, parameter in ipairs(definition.parameters) do
    local optional = typed("param " .. parameter .. "?")
    parts[position] = parameter
      .. (optional ~= "" and "?" .. optional or typed("param " .. parameter))
  end
  local results = {}
  for _, tag in ipairs(definition.tags) do
    results[#results + 1] = tag:find("^@return ") and annotations.split_type(tag:sub(9)) or nil
  end
  local gives = results[1] and ": " .. table.concat(results, ", ") or ""
  return markdown.code(("%s(%s)%s"):format(name, table.concat(parts, ", "), gives))
end

---Adds a paragraph, unless it is empty.
---@param text string
function Page:add(text)
  self[#self + 1] = text ~= "" and text or nil
end

---Adds a table with a row for each item, under a heading, unless there are none.
---@generic T
---@param heading string?
---@param columns string[]
---@param items T[]
---@param cells fun(item: T): string[]
function Page:table(heading, columns, items, cells)
  if #items == 0 then
    return
  end
  local lines = { "| " .. table.concat(columns, " | ") .. " |", "|" .. ("---|"):rep(#columns) }
  for _, item in ipairs(items) do
    local row = cells(item)
    for position, cell in ipairs(row) do
      row[position] = cell:gsub("|", "\\|")
    end
    lines[#lines + 1] = "| " .. table.concat(row, " | ") .. " |"
  end
  self:add(heading or "")
  self:add(table.concat(lines, "\n"))
end

---@return string
function Page:text()
  return table.concat(self, "\n\n") .. "\n"
end

return markdown
