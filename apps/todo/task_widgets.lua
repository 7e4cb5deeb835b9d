-- The to-do app's own widgets: the list, and the dialog that renames a task.

local tui = require("tui")
local ui = tui.widgets

---The cells from the list's left edge in which a click ticks a task: border, padding and mark.
local MARK_WIDTH = 6

---@class todo.TaskList: tui.OptionList
---@field clicked string? The action that the last click asks for.
---@overload fun(options: table): todo.TaskList
local TaskList = ui.OptionList:extend("TaskList", {
  bindings = {
    { "space", "app.toggle_task", "Done" },
    { "enter,e", "app.rename_task", "Edit" },
    { "d,delete", "app.delete_task", "Delete" },
    { "shift+up,K", "app.move_task(-1)", "Move up", show = false },
    { "shift+down,J", "app.move_task(1)", "Move down", show = false },
    { "u", "app.undo", "Undo" },
    { "a", "app.focus('new')", "Add" },
    { "k", "cursor_up", "Up", show = false },
    { "j", "cursor_down", "Down", show = false },
    { "q", "app.quit", "Quit" },
  },
})

---Shows `tasks`, with the highlight on `current` or else where it was.
---@param tasks todo.Task[]
---@param current todo.Task?
function TaskList:show(tasks, current)
  local prompts, highlighted = {}, self.highlighted or 1
  for index, task in ipairs(tasks) do
    local look = task.done and " [$text-success]✔[/]  [dim strike]$title[/]" or " ○  $title"
    prompts[index] = tui.markup(look, { title = task.title })
    highlighted = task == current and index or highlighted
  end
  self:set_options(prompts)
  self.highlighted = #tasks > 0 and math.min(highlighted, #tasks) or nil
end

---@param event { x: integer, chain: integer }
function TaskList:on_click(event)
  self.clicked = event.x < MARK_WIDTH and "app.toggle_task"
    or event.chain == 2 and "app.rename_task"
    or nil
end

---Comes after a click on a task, once the highlight is there.
function TaskList:on_option_list_option_selected()
  if self.clicked then
    self:run_action(self.clicked)
  end
end

---Is dismissed with the new title, or with nothing.
---@class todo.RenameDialog: tui.ModalScreen
---@field old_title string
---@overload fun(options: table): todo.RenameDialog
local RenameDialog = tui.ModalScreen:extend("RenameDialog", {
  bindings = { { "escape", "dismiss", "Cancel" } },
  old_title = "",
})

---@return table
function RenameDialog:compose()
  return {
    ui.VerticalGroup {
      id = "dialog",
      border_title = "Edit task",
      ui.Input { self.old_title, select_on_focus = false },
      ui.HorizontalGroup {
        ui.Button { "Cancel", action = "screen.dismiss", flat = true },
        ui.Button { "Save", id = "save", variant = "primary", flat = true },
      },
    },
  }
end

---@param event tui.Message
function RenameDialog:submit(event)
  event:stop()
  self:dismiss(self:query_one("Input").value)
end

RenameDialog:on(ui.Input.Submitted, RenameDialog.submit)
RenameDialog:on(ui.Button.Pressed, RenameDialog.submit)

return { RenameDialog = RenameDialog, TaskList = TaskList }
