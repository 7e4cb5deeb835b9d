-- What every Lua state has its own of, and so crosses by name: Lua's library, tuirun's, and rocks.

local library = {}

---@type table<any, { module: string, key: string? }>
local places = setmetatable({}, { __mode = "k" })
---@type table<string, true>
local searched = {}

---@param value any
---@return boolean
local function is_built_in_function(value)
  return type(value) == "function" and debug.getinfo(value, "S").source:sub(1, 1) == "="
end

---@param name string
---@param module table
local function search(name, module)
  local is_ours = name == "tui" or name:find("^tui%.") ~= nil
  local has_built_ins = false
  for key, value in next, module do
    local is_built_in = is_built_in_function(value)
    has_built_ins = has_built_ins or is_built_in
    if type(key) == "string" and (is_built_in or is_ours and type(value) == "table") then
      places[value] = places[value] or { module = name, key = key }
    end
  end
  if is_ours or has_built_ins then
    places[module] = { module = name }
  end
end

---Takes in the modules that have been loaded since the last call.
function library.refresh()
  for name, module in
    pairs(package.loaded --[[@as table<string, any>]])
  do
    if type(module) == "table" and (name == "_G" or not searched[name]) then
      searched[name] = true
      search(name, module)
    end
  end
end

---The module, and the key in it, under which another state finds its own `value`.
---@param value any
---@return { module: string, key: string? }?
function library.place_of(value)
  return places[value]
end

---@param place [string, string?]
---@return any
function library.find(place)
  local module = require(place[1])
  return place[2] and module[place[2]] or module
end

return library
