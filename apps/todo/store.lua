-- The tasks, and the JSON file that they are kept in. It never writes over what it has not read.

local tui = require("tui")
local fs, json = tui.fs, tui.json

---@class todo.Task
---@field title string
---@field done boolean?

---@class todo.Store
---@field path string
---@field tasks todo.Task[]
---@field damage string? Why the file cannot be used. Nothing is written meanwhile.
---@field save_error string? Why the last change is not in the file.
---@field package seen string? The file's content as last read or written; nil if there was no file.
---@field package writes integer How many are under way.
---@field package history string[] The tasks before each change.
local Store = {}
Store.__index = Store

---@param text string
---@return todo.Task[]? tasks, string? damage
local function parse(text)
  local tasks, problem = json.decode(text)
  if problem then
    return nil, problem
  elseif json.type(tasks) ~= "array" then
    return nil, "it must hold a list of tasks"
  end
  for index, task in ipairs(tasks) do
    local is_task = json.type(task) == "object" and type(task.title) == "string"
    if not is_task or type(task.done or false) ~= "boolean" then
      return nil, ('task %d must look like { "title": "Buy milk", "done": false }'):format(index)
    end
  end
  return tasks
end

---Where the tasks are kept unless another file is named.
---@return string
function Store.default_path()
  local data = os.getenv("XDG_DATA_HOME") or ""
  return fs.join(data ~= "" and data or fs.absolute("~/.local/share"), "tuirun", "todo.json")
end

---@param path string
---@return todo.Store
function Store.open(path)
  local store = setmetatable({ path = path, tasks = {}, writes = 0, history = {} }, Store)
  store:reload()
  return store
end

---Reads the file if something else has changed it, and says whether it has.
---@return boolean
function Store:reload()
  if self.writes > 0 then
    return false
  end
  local text, problem
  if fs.exists(self.path) then
    text, problem = fs.read(self.path)
  end
  if text == self.seen and not (problem or self.damage) then
    return false
  end
  local tasks
  if not problem then
    tasks, problem = parse(text and text:find("%S") and text or "[]")
  end
  self.seen, self.damage, self.history = text, problem, {}
  self.tasks = tasks or self.tasks
  return true
end

---Writes the tasks, all or nothing. It waits.
function Store:save()
  if self.damage then
    return
  end
  local text = json.encode(self.tasks, { indent = 2 }) .. "\n"
  self.writes = self.writes + 1
  local saved, problem = fs.mkdir(fs.dirname(fs.absolute(self.path)))
  if saved then
    saved, problem = fs.write(self.path, text)
  end
  self.writes = self.writes - 1
  self.seen, self.save_error = saved and text or self.seen, problem
end

---Notes the tasks as they are, for `undo` to go back to.
function Store:checkpoint()
  table.insert(self.history, json.encode(self.tasks))
end

---Goes back to the last checkpoint, if there is one.
function Store:undo()
  local earlier = table.remove(self.history)
  self.tasks = earlier and json.decode(earlier) or self.tasks
end

return Store
