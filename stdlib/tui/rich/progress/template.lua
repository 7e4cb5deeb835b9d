-- Templates such as `{task.percentage:>3.0f}%`, in the format language that Rich's columns use.

local errors = require("tui.errors")

local template = {}

local MOST_PLACES = 20

---@param digits string
---@param separator string
---@return string
local function grouped(digits, separator)
  return (
    digits:gsub("%d+", function(whole)
      return whole:reverse():gsub("%d%d%d", "%0" .. separator):gsub("%D$", ""):reverse()
    end, 1)
  )
end

---@param number number
---@param places integer?
---@param kind string
---@return string
local function digits_of(number, places, kind)
  if kind == "%" then
    return digits_of(number * 100, places, "f") .. "%"
  elseif kind == "d" then
    return ("%.0f"):format(number // 1)
  elseif kind:find("[fegFEG]") or places then
    local letter = kind:match("[efgEG]") or kind == "F" and "f" or "g"
    return ("%." .. math.min(places or 6, MOST_PLACES) .. letter):format(number)
  end
  return tostring(number)
end

---`value` by a specification of `[[fill]align][+][0][width][,][.places][kind]`.
---@param value any
---@param specification string
---@return string
function template.format(value, specification)
  ---@type any, any, any
  local fill, align, rest = specification:match("^(" .. utf8.charpattern .. ")([<>^])(.*)")
  if not fill then
    fill, align, rest = " ", specification:match("^([<>^]?)(.*)")
  end
  ---@type any, any, any, any, any, any
  local sign, zero, width, separator, places, kind =
    rest:match("^([+ ]?)(0?)(%d?%d?%d?%d?)([,_]?)%.?(%d?%d?)([dfegsFEG%%]?)$")
  if not sign then
    errors.raise("`%s` is not a format; write one such as `>3.0f` or `<20`", specification)
  end
  local text, limit = tostring(value), math.tointeger(tonumber(places))
  if type(value) == "number" then
    text = (value >= 0 and sign or "") .. digits_of(value, limit, kind)
    text = separator ~= "" and grouped(text, separator) or text
  elseif limit and (utf8.len(text) or 0) > limit then
    text = text:sub(1, utf8.offset(text, limit + 1) - 1)
  end
  local spare = math.max((tonumber(width) or 0) - (utf8.len(text) or #text), 0) --[[@as integer]]
  if zero ~= "" and align == "" and type(value) == "number" then
    return (text:gsub("^[-+ ]?", "%0" .. ("0"):rep(spare)))
  end
  local is_right = align == ">" or align == "" and type(value) == "number"
  local left = is_right and spare or align == "^" and spare // 2 or 0
  return fill:rep(left) .. text .. fill:rep(spare - left)
end

---@param path string Such as `task.fields[name]`.
---@param task tui.rich.Task
---@return any
local function look_up(path, task)
  local keys = path:match("^task([.[].*)") or ""
  if keys == "" then
    errors.raise("`{%s}` names nothing; write `{task.description}` or `{task.fields[name]}`", path)
  end
  ---@type any
  local value = task
  for key in keys:gmatch("[^][.]+") do
    if type(value) ~= "table" then
      return nil
    end
    value = value[math.tointeger(tonumber(key)) or key]
  end
  return value
end

---Fills in `source` from `task`. `{{` and `}}` are braces, and what is nil is left empty.
---@param source string|fun(task: tui.rich.Task): any
---@param task tui.rich.Task
---@return string
function template.fill(source, task)
  if type(source) == "function" then
    return tostring(source(task) or "")
  end
  local braces = { ["\1"] = "{", ["\2"] = "}" }
  local filled = source:gsub("{{", "\1"):gsub("{([^{}:]*):?([^{}]*)}", function(path, specification)
    local value = look_up(path, task)
    return (template.format(value == nil and "" or value, specification):gsub("}", "\2"))
  end)
  return (filled:gsub("}}", "}"):gsub("[\1\2]", braces))
end

return template
