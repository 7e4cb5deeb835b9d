-- The app's side of a worker with `thread = true`.

local class = require("tui.ui.class")
local copy = require("tui.thread.copy")
local errors = require("tui.errors")
local message = require("tui.ui.message")
local native = require("tui.native.thread")
local task = require("tui.task")

local thread = {}

---@param value table
---@return tui.thread.Kind? kind Nil for a table that can be copied.
local function kind_of(value)
  if message.is_class(value) then
    return "message"
  elseif rawget(value, "__node") then
    return "widget"
  elseif
    class.is_class(value)
    or value == package.loaded["tui.widgets"]
    or value == package.loaded["tui.events"]
  then
    return "class"
  end
  return getmetatable(value) == require("tui.ui.worker").Worker and "worker" or nil
end

---Keeps the widgets and classes that a thread refers to, which it knows by number.
---@return tui.thread.Border
local function new_border()
  local kept, numbers = {}, {}
  return {
    export = function(value, name)
      local kind = kind_of(value)
      if kind and not numbers[value] then
        kept[#kept + 1] = value
        numbers[value] = #kept
      end
      return kind and { number = numbers[value], kind = kind, name = name }
    end,
    import = function(number)
      return kept[number]
    end,
  }
end

---What a thread may ask for without waiting.
---@type table<string, function>
local ORDERS = {}

---@param target table
---@param kind tui.Message
---@param ... any
function ORDERS.post(target, kind, ...)
  target:post_message(kind(...))
end

---@param target table
---@param method string
---@param ... any
function ORDERS.invoke(target, method, ...)
  target[method](target, ...)
end

---What a thread waits for the answer to.
local QUESTIONS = {}

---@param body function
---@param ... any
---@return any ...
function QUESTIONS.call(body, ...)
  return body(...)
end

---Gives a field only if it is a class, a message class or a widget.
---@param owner table
---@param key any
---@return table?
function QUESTIONS.field(owner, key)
  local value = owner[key]
  return type(value) == "table" and kind_of(value) and value or nil
end

---The body of a task that runs `work` on a thread. What `work` captures is copied now.
---@param work function
---@param args any[]
---@return fun(worker: tui.Worker): any
function thread.prepare(work, args)
  local border = new_border()
  local brief = copy.pack({ n = 2, work, args }, "args", border)

  ---@param question function
  ---@param ... any
  ---@return string
  local function answer(question, ...)
    local results = table.pack(pcall(question, ...))
    local is_packed, packed = pcall(copy.pack, results, "the result", border)
    return is_packed and packed or copy.pack({ n = 2, false, packed }, "the error", border)
  end

  return function(worker)
    local job, say = native.start()
    task.adopt(job)
    say(brief)
    say(copy.pack({ n = 1, worker }, "worker", border))
    while true do
      local bytes, fault = task.await(job)
      if not bytes then
        errors.raise("the worker's thread has ended: %s", fault)
      end
      local said = table.pack(copy.unpack(bytes, border)) --[[@as tui.Packed]]
      if said[1] == "return" then
        return said[2]
      elseif said[1] == "error" then
        error(said[2], 0)
      elseif ORDERS[said[1]] then
        ORDERS[said[1]](table.unpack(said, 2, said.n))
      else
        say(answer(QUESTIONS[said[1]], table.unpack(said, 2, said.n)))
      end
    end
  end
end

return thread
