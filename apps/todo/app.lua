-- A to-do list that saves each change: `tuirun apps/todo [file.json]`.

local Store = require("store")
local tui = require("tui")
local widgets = require("task_widgets")
local ui = tui.widgets

---@class todo.App: tui.App
---@field path string|false
---@field store todo.Store
---@field shown todo.Task[] The tasks in the list, which may leave out those that are done.
local Todo = tui.App:extend("Todo", {
  title = "To do",
  css_path = "app.tcss",
  auto_focus = "Input",
  bindings = {
    { "down,escape", "focus_list", "To the list" },
    { "ctrl+r", "retry", "Try again" },
  },
  path = false,
  shown = {},
})

---@param text string?
---@return string?
local function trimmed(text)
  return text and text:match("%S.*%S") or text and text:match("%S")
end

function Todo:init()
  self.store = Store.open(self.path or arg[1] or Store.default_path())
end

---@return table
function Todo.compose()
  return {
    ui.Header(),
    ui.Vertical {
      id = "page",
      ui.Static { id = "problem", markup = false },
      ui.HorizontalGroup {
        id = "entry",
        ui.Input { id = "new", placeholder = "What needs doing?" },
        ui.Button { "Add", id = "add", variant = "primary" },
      },
      widgets.TaskList { id = "tasks" },
      ui.HorizontalGroup {
        id = "status",
        ui.Label { id = "count" },
        ui.Checkbox { "Hide done", id = "hide", compact = true },
        ui.Button { "Clear done", id = "clear", compact = true, action = "app.clear_done" },
      },
    },
    ui.Footer(),
  }
end

function Todo:on_mount()
  self.sub_title = tui.fs.basename(self.store.path)
  self:show_tasks()
end

---@param current todo.Task? The one to highlight.
function Todo:show_tasks(current)
  local hides_done, tasks, done = self:query_one("#hide").value, self.store.tasks, 0
  self.shown = {}
  for _, task in ipairs(tasks) do
    done = done + (task.done and 1 or 0)
    self.shown[#self.shown + 1] = not (task.done and hides_done) and task or nil
  end
  self:query_one("#tasks"):show(self.shown, current)
  local count = #tasks == 0 and "Nothing to do yet" or ("[b]%d[/] of %d done"):format(done, #tasks)
  self:query_one("#count"):update(count)
  self:query_one("#clear").disabled = done == 0
  self:show_problem()
end

function Todo:show_problem()
  local store, banner = self.store, self:query_one("#problem")
  local text = store.damage
      and ("%s cannot be read, and is left as it is: %s\nMend it or move it away, then press ctrl+r."):format(
        store.path,
        store.damage
      )
    or store.save_error and ("Not saved: %s\nPress ctrl+r to try again."):format(store.save_error)
  banner.display = text ~= nil
  banner:update(text)
  self:query_one("#entry").disabled = store.damage ~= nil
  self:refresh_bindings()
end

---Makes a change that can be undone, and saves it.
---@param edit fun(tasks: todo.Task[]): todo.Task? Gives the task to highlight.
function Todo:change(edit)
  self.store:checkpoint()
  self:show_tasks(edit(self.store.tasks))
  self:save()
end

function Todo:save()
  self.store:save()
  self:show_problem()
end

---Shows what another program has made of the file, and says whether there was nothing to show.
---@return boolean
function Todo:is_up_to_date()
  local has_changed = self.store:reload()
  if has_changed then
    self:show_tasks()
  end
  return not has_changed
end

---Where `task` is among all tasks. It is nowhere if the file has changed since it was shown.
---@param task todo.Task?
---@return integer?
function Todo:locate(task)
  if not self:is_up_to_date() and not self.store.damage then
    self:notify("The file was changed elsewhere, so this is the new list.")
  end
  for index, other in ipairs(self.store.damage and {} or self.store.tasks) do
    if other == task then
      return index
    end
  end
end

---@param offset integer?
---@return todo.Task? task The highlighted one, or the one `offset` rows from it.
function Todo:highlighted_task(offset)
  local row = self:query_one("#tasks").highlighted
  return row and self.shown[row + (offset or 0)]
end

function Todo:add_task()
  local input = self:query_one("#new", ui.Input)
  input:focus()
  local title = trimmed(input.value)
  self:is_up_to_date()
  if title and not self.store.damage then
    input:clear()
    self:change(function(tasks)
      tasks[#tasks + 1] = tui.json.object({ title = title, done = false }, { "title", "done" })
      return tasks[#tasks]
    end)
  end
end

Todo:on(ui.Input.Submitted, "#new", Todo.add_task)
Todo:on(ui.Button.Pressed, "#add", Todo.add_task)

function Todo:on_checkbox_changed()
  self:show_tasks(self:highlighted_task())
end

function Todo:on_app_focus()
  self:is_up_to_date()
end

function Todo:action_focus_list()
  self:query_one("#tasks"):focus()
end

function Todo:action_toggle_task()
  local index = self:locate(self:highlighted_task())
  if index then
    self:change(function(tasks)
      tasks[index].done = not tasks[index].done
    end)
  end
end

function Todo:action_delete_task()
  local index = self:locate(self:highlighted_task())
  if index then
    self:change(function(tasks)
      table.remove(tasks, index)
    end)
  end
end

---@param offset integer
function Todo:action_move_task(offset)
  local task, neighbour = self:highlighted_task(), self:highlighted_task(offset)
  local from, to = self:locate(task), self:locate(neighbour)
  if from and to then
    self:change(function(tasks)
      table.insert(tasks, to, table.remove(tasks, from))
      return task
    end)
  end
end

function Todo:action_rename_task()
  local task = self:highlighted_task()
  if not (task and self:locate(task)) then
    return
  end
  local title = trimmed(self:push_screen_wait(widgets.RenameDialog { old_title = task.title }))
  if not title or title == task.title then
    return
  elseif self:locate(task) then
    self:change(function()
      task.title = title
    end)
  else
    -- The task is gone from the file, but what was typed need not be.
    self:query_one("#new").value = title
  end
end

function Todo:action_clear_done()
  if self:is_up_to_date() then
    self:change(function(tasks)
      for index = #tasks, 1, -1 do
        if tasks[index].done then
          table.remove(tasks, index)
        end
      end
    end)
  end
end

function Todo:action_undo()
  if self:is_up_to_date() then
    self.store:undo()
    self:show_tasks()
    self:save()
  end
end

function Todo:action_retry()
  if self:is_up_to_date() then
    self:save()
  elseif not self.store.damage then
    self:query_one("#new"):focus()
  end
end

---@param action string
---@return boolean
function Todo:check_action(action)
  if action == "retry" then
    return (self.store.damage or self.store.save_error) ~= nil
  end
  return action ~= "focus_list" or self.focused == nil or self.focused.id ~= "tasks"
end

---Prints the tasks on the way out if they could not be saved.
function Todo:action_quit()
  local store = self.store
  local unsaved = store.save_error
    and ("Not saved: %s\n%s"):format(store.save_error, tui.json.encode(store.tasks, { indent = 2 }))
  self:exit(nil, { return_code = unsaved and 1 or 0, message = unsaved and tui.text(unsaved) })
end

return Todo
