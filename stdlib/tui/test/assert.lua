-- `assert` in tests: Lua's own function, with busted's checks as its fields.

local errors = require("tui.errors")

local LONGEST_SHOWN = 2000

---@param value any
---@param depth integer?
---@return string
local function show(value, depth)
  depth = depth or 0
  if type(value) == "string" then
    return (("%q"):format(value):gsub("\\\n", "\\n"))
  elseif type(value) ~= "table" or (getmetatable(value) or {}).__tostring then
    return tostring(value)
  elseif depth > 4 then
    return "{ ... }"
  end
  local items, fields = {}, {}
  for index, item in ipairs(value) do
    items[index] = show(item, depth + 1)
  end
  for key, item in pairs(value) do
    if not items[key] then
      local name = type(key) == "string" and key:match("^[%a_][%w_]*$")
        or "[" .. show(key, 5) .. "]"
      fields[#fields + 1] = name .. " = " .. show(item, depth + 1)
    end
  end
  table.sort(fields)
  local text = table.concat(table.move(fields, 1, #fields, #items + 1, items), ", ")
  return text == "" and "{}" or "{ " .. text:sub(1, LONGEST_SHOWN) .. " }"
end

---@param left any
---@param right any
---@param visited table<table, table>
---@return boolean
local function is_same(left, right, visited)
  if left == right or type(left) ~= "table" or type(right) ~= "table" then
    return left == right
  elseif visited[left] == right then
    return true
  elseif rawget(left, "__node") or rawget(right, "__node") then
    return false
  end
  visited[left] = right
  for key, value in pairs(left) do
    if not is_same(value, rawget(right, key), visited) then
      return false
    end
  end
  for key in pairs(right) do
    if rawget(left, key) == nil then
      return false
    end
  end
  return true
end

---Each check takes its arguments, and gives whether it holds, what was wanted, what was got, and
---the author's own message.
---@type table<string, fun(...: any): boolean, string, any, any>
local CHECKS = {}

function CHECKS.equal(wanted, got, note)
  return wanted == got, show(wanted), got, note
end

function CHECKS.same(wanted, got, note)
  return is_same(wanted, got, {}), show(wanted), got, note
end

function CHECKS.truthy(got, note)
  return not not got, "a value other than false and nil", got, note
end

function CHECKS.falsy(got, note)
  return not got, "false or nil", got, note
end

function CHECKS.near(wanted, got, tolerance, note)
  local holds = type(got) == "number" and math.abs(wanted - got) <= tolerance
  return holds, ("%s, give or take %s"):format(wanted, tolerance), got, note
end

function CHECKS.matches(pattern, got, start, plain, note)
  errors.expect(pattern, "string", "assert.matches: `pattern`")
  if type(start) == "string" then
    start, note = nil, start
  end
  local is_text = type(got) == "string" or (getmetatable(got) ~= nil and type(got) ~= "nil")
  local holds = is_text and tostring(got):find(pattern, start, plain) ~= nil
  return holds, "text that matches " .. show(pattern), got, note
end

function CHECKS.error(body, wanted, note)
  errors.expect(body, "function", "assert.has_error: `body`")
  local ok, raised = pcall(body)
  local holds = not ok
  if holds and wanted ~= nil then
    local is_text = type(wanted) == "string" and type(raised) == "string"
    holds = is_text and raised:find(wanted, 1, true) ~= nil or is_same(wanted, raised, {})
  end
  local description = wanted == nil and "an error" or "an error with " .. show(wanted)
  return holds, description, ok and "no error" or raised, note
end

function CHECKS.error_matches(body, pattern, start, plain)
  local ok, raised = pcall(body)
  local holds = not ok and tostring(raised):find(pattern, start, plain) ~= nil
  return holds, "an error that matches " .. show(pattern), ok and "no error" or raised
end

for name, wanted in pairs { ["true"] = true, ["false"] = false } do
  CHECKS[name] = function(got, note)
    return CHECKS.equal(wanted, got, note)
  end
end

for _, name in ipairs { "nil", "boolean", "number", "string", "table", "function", "userdata" } do
  CHECKS[name] = function(got, note)
    return type(got) == name, name == "nil" and name or "a " .. name, got, note
  end
end

CHECKS.equals, CHECKS.match, CHECKS.errors = CHECKS.equal, CHECKS.matches, CHECKS.error

---Words before a check's name, and whether they turn it round: `assert.is_not.equal`.
local MODIFIERS =
  { is = false, are = false, was = false, has = false, does = false, no = true, ["not"] = true }

---@param name string
---@param is_negated boolean
---@return function
local function checker(name, is_negated)
  return function(...)
    local holds, wanted, got, note = CHECKS[name](...)
    if holds == is_negated then
      local heading = note and tostring(note)
        or ("assert.%s%s failed"):format(is_negated and "not_" or "", name)
      local is_screen = type(got) == "string" and got:find("\n") and name:find("^match")
      local shown = is_screen and "\n" .. got or show(got)
      errors.raise(
        "%s\n  wanted: %s%s\n  got:    %s",
        heading,
        is_negated and "not " or "",
        wanted,
        shown
      )
    end
  end
end

---@param is_negated boolean
---@return table
local function chain(is_negated)
  return setmetatable({}, {
    __index = function(_, key)
      local name, negated = tostring(key), is_negated
      while not CHECKS[name:lower()] do
        local word, rest = name:match("^(%a+)_?(.*)$")
        if MODIFIERS[word] == nil then
          errors.raise(
            "assert has no `%s`; try equal, same, truthy, falsy, matches or has_error",
            key
          )
        end
        name, negated = rest or "", negated ~= MODIFIERS[word]
        if name == "" then
          return chain(negated)
        end
      end
      return checker(name:lower(), negated)
    end,
    __call = function(_, value, ...)
      if value then
        return value, ...
      elseif type((...)) == "table" then
        error((...))
      end
      errors.raise("%s", ... or "assertion failed")
    end,
  })
end

return chain(false)
