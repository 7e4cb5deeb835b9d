-- The thread's side of a worker with `thread = true`. Widgets and classes are stand-ins here.

local copy = require("tui.thread.copy")
local errors = require("tui.errors")

---@alias tui.thread.Kind "widget"|"class"|"message"|"worker"

---@class tui.thread.Remote
---@field number integer
---@field kind tui.thread.Kind
---@field name string The variable that it was captured in.

local guest = {}

---@type fun(bytes: string), fun(): string
local say, hear

---@type table<table, tui.thread.Remote>
local remotes = {}
---@type table<integer, table>
local stand_ins = {}
local StandIn = {}

---The class and arguments of each message that has been made here.
---@type table<table, table>
local letters = setmetatable({}, { __mode = "k" })

---@type tui.thread.Border
local border = {
  export = function(value)
    return remotes[value] and remotes[value].number
  end,
  import = function(remote)
    if not stand_ins[remote.number] then
      local made = setmetatable({}, StandIn)
      stand_ins[remote.number], remotes[made] = made, remote
    end
    return stand_ins[remote.number]
  end,
}

---@param name string What to call the values in an error.
---@param ... any
local function tell(name, ...)
  say(copy.pack(table.pack(...), name, border))
end

---@param ... any
---@return any ...
local function ask(...)
  tell("an argument", ...)
  local answer = table.pack(copy.unpack(hear(), border)) --[[@as tui.Packed]]
  if not answer[1] then
    error(answer[2], 0)
  end
  return table.unpack(answer, 2, answer.n)
end

---What widgets, and the worker, can do from a thread.
local METHODS = {}

---@param event table
function METHODS:post_message(event)
  local letter = letters[event]
  if not letter then
    errors.raise("post_message: needs a message such as `Picker.Chosen()`; got %s", event)
  end
  local target = remotes[self].kind == "worker" and self.node or self
  tell("the message", "post", target, table.unpack(letter, 1, letter.n))
end

---@param body function
---@param ... any
---@return any ...
function METHODS.call_from_thread(_, body, ...)
  errors.expect(body, "function", "call_from_thread: the first argument")
  return ask("call", body, ...)
end

---The fields that only the worker has. A cancelled worker runs no further, so it never sees that it is.
local OF_WORKER = { is_cancelled = false, is_running = true }

for _, method in ipairs { "advance", "update", "cancel" } do
  OF_WORKER[method] = function(self, ...)
    tell("an argument", "invoke", self, method, ...)
  end
end

---@param stand_in table
---@param use string
local function refuse(stand_in, use)
  local remote = remotes[stand_in]
  errors.raise(
    "`%s` is a %s of the app's thread, so %s cannot be done here; use `post_message` or `call_from_thread`",
    remote.name,
    remote.kind,
    use
  )
end

---@param key any
---@return any
function StandIn:__index(key)
  local kind = remotes[self].kind
  if kind == "worker" and OF_WORKER[key] ~= nil then
    return OF_WORKER[key]
  elseif (kind == "worker" or kind == "widget") and METHODS[key] then
    return METHODS[key]
  elseif key == "log" then
    return function(first, ...)
      require("tui.log").logger(select(first == self and 2 or 1, first, ...))
    end
  end
  return ask("field", self, key) or refuse(self, ("using its `%s`"):format(key))
end

---@param key any
function StandIn:__newindex(key)
  refuse(self, ("setting its `%s`"):format(key))
end

---@param ... any
---@return table
function StandIn:__call(...)
  if remotes[self].kind ~= "message" then
    refuse(self, "calling it")
  end
  local made = {}
  letters[made] = table.pack(self, ...)
  return made
end

---@return string
function StandIn:__tostring()
  return remotes[self].name
end

---Runs the work that the app's thread sends first.
---@param to_app fun(bytes: string)
---@param from_app fun(): string
function guest.run(to_app, from_app)
  say, hear = to_app, from_app
  require("tui.log").capture_prints()
  local ok, report = xpcall(function()
    ---@type function, tui.Packed
    local work, args = copy.unpack(hear(), border)
    local worker = copy.unpack(hear(), border)
    tell("the result", "return", (work(worker, table.unpack(args, 1, args.n))))
  end, errors.report)
  if not ok then
    tell("the error", "error", report.message)
  end
end

return guest
