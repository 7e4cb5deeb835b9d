-- The Lua table of each widget: making it, finding it again, and letting it go.

local class = require("tui.ui.class")
local native = require("tui.native.ui")
local property = require("tui.ui.property")
local task = require("tui.task")

local instance = {}

---The table of each living node that Lua has met, by its number.
---@type table<integer, table>
local instances = {}

---How many more widgets may be made before those that were never mounted are looked for.
local until_sweep = 10000

---Frees the widgets that were made, never mounted, and can no longer be reached.
local function sweep_drafts()
  local families = native.draft_families()
  local survivors = setmetatable({}, { __mode = "k" })
  for _, numbers in ipairs(families) do
    local family = { numbers = numbers, members = {} }
    for _, number in ipairs(numbers) do
      if instances[number] then
        table.insert(family.members, instances[number])
        survivors[instances[number]], instances[number] = family, nil
      end
    end
    numbers.is_lost = #family.members > 0
  end
  if #families > 0 then
    collectgarbage()
  end
  until_sweep = 10000
  for survivor, family in pairs(survivors) do
    instances[survivor.__node], family.numbers.is_lost = survivor, false
    until_sweep = until_sweep + 2
  end
  for _, numbers in ipairs(families) do
    if numbers.is_lost then
      native.free_draft(numbers[1])
    end
  end
end

---The arguments of a constructor as one table, positional part first.
---@param ... any
---@return table
local function as_props(...)
  local count, props = select("#", ...), { ... }
  local last = props[count]
  if type(last) ~= "table" or getmetatable(last) ~= nil then
    return props
  elseif count == 1 then
    return last
  elseif last[1] == nil and next(last) then
    props[count] = nil
    for key, value in pairs(last) do
      props[key] = value
    end
  end
  return props
end

---@param kind tui.Class
---@param props table
---@return integer number
local function create_node(kind, props)
  local plan = class.seal(kind)
  local declared = kind.__source and plan.fields or nil
  return native.create(kind.__id, props, plan.presets, declared, plan.inits[1] ~= nil)
end

---Gives an instance of a script's class its fields, and calls each `init`.
---@param self table
---@param props table
function instance.initialise(self, props)
  local kind = self.__class
  local plan = kind.__plan
  for key, default in pairs(plan.tables) do
    rawset(self, key, rawget(self, key) or property.copy(default))
  end
  for key, value in pairs(props) do
    if property.is_reactive(kind[key]) then
      self:set_reactive(key, value)
    elseif plan.fields[key] then
      rawset(self, key, value)
    end
  end
  for _, init in ipairs(plan.inits) do
    init(self, props)
  end
end

---@param kind tui.Class
---@param ... any
---@return table
function class.construct(kind, ...)
  until_sweep = until_sweep - 1
  if until_sweep < 0 then
    sweep_drafts()
  end
  local props = as_props(...)
  local number = create_node(kind, props)
  local self = setmetatable({ __node = number, __props = props }, kind.__meta)
  instances[number] = self
  if kind.__source then
    instance.initialise(self, props)
  end
  return self
end

---Ends the tie between a table and its node.
---@param self table
function instance.forget(self)
  instances[self.__node] = nil
end

---Gives the table of a removed widget a new node, made from `props`.
---@param self table
---@param props table
function instance.renew(self, props)
  local number = create_node(self.__class, props)
  instance.forget(self)
  instances[number], self.__node, self.__props = self, number, props
  if self.__source then
    instance.initialise(self, props)
  end
end

---The table of every living node that Lua has met.
---@return table[]
function instance.all()
  local all = {}
  for _, each in pairs(instances) do
    all[#all + 1] = each
  end
  return all
end

---The table of the node with this number. Nodes that Rust made get theirs here.
---@param number integer
---@return table
function instance.of(number)
  local found = instances[number]
  if not found then
    local id, name, is_alive = native.class_of(number)
    found = setmetatable({ __node = number }, class.find(id, name).__meta)
    instances[number] = is_alive and found or nil
  end
  return found
end

---Runs `undo` when `self` is removed, with `key`. Giving no `undo` calls that off.
---@param self table
---@param key any
---@param undo function?
function instance.on_removal(self, key, undo)
  self.__undo = self.__undo or {}
  self.__undo[key] = undo
end

---Ends everything that a removed node started: its waiting handlers, timers and watches.
---@param self table
function instance.stop(self)
  local undos = self.__undo
  self.__undo = nil
  for key, undo in pairs(undos or {}) do
    undo(key)
  end
  task.cancel_owned(self)
end

---Forgets a node that Rust is about to free. Scripts may still ask which one it was.
---@param self table
function instance.release(self)
  rawset(self, "id", self.id)
  rawset(self, "name", self.name)
  instances[self.__node], self.__props = nil, nil
end

return instance
