-- The picker's screen: a query, and the lines that match it best.

local Search = require("search")
local tui = require("tui")
local ui = tui.widgets

---How many lines are tried between two looks at the keyboard.
local SLICE = 5000
---How many more matches are listed whenever the highlight nears the end.
local PAGE = 200
---No terminal shows more of a line.
local LONGEST_SHOWN = 1000
local CANCELLED = 130

---Exits with the list of chosen lines, or with nothing if it is cancelled.
---@class Picker: tui.App
---@field batches fun(): string[]? Waits for more lines; nil at the end.
---@field initial_query string
---@field lines string[]
---@field marked table<integer, true> By line number.
---@field marked_count integer
---@field listed integer[] The line number of each option.
---@field limit integer How many matches may be listed.
---@field is_reading boolean
---@field is_searching boolean
---@field search pick.Search
---@field list tui.OptionList
---@overload fun(options: table): Picker
local Picker = tui.App:extend("Picker", {
  css_path = "app.tcss",
  enable_command_palette = false,
  bindings = {
    { "up,ctrl+p", "move('cursor_up')", "Up", show = false },
    { "down,ctrl+n", "move('cursor_down')", "Down", show = false },
    { "pageup", "move('page_up')", "Page up", show = false, priority = true },
    { "pagedown", "move('page_down')", "Page down", show = false, priority = true },
    { "enter", "accept", "Choose", priority = true },
    { "tab", "mark", "Mark", priority = true },
    { "escape,ctrl+c", "cancel", "Cancel", priority = true },
  },
  batches = false,
  initial_query = "",
  lines = {},
  marked = {},
  marked_count = 0,
  listed = {},
  limit = PAGE,
  is_reading = true,
  is_searching = false,
})

function Picker:compose()
  return {
    ui.Horizontal {
      id = "prompt",
      ui.Label { ">", id = "arrow" },
      ui.Input { self.initial_query, compact = true, select_on_focus = false },
      ui.Label { id = "count" },
    },
    ui.OptionList { compact = true, can_focus = false },
    ui.Footer(),
  }
end

function Picker:on_mount()
  self.list = self:query_one("OptionList", ui.OptionList)
  self.search = Search.new(self.lines, self.initial_query)
  self:run_worker(function()
    for batch in self.batches do
      table.move(batch, 1, #batch, #self.lines + 1, self.lines)
      self:search_on()
    end
    self.is_reading = false
    self:show_count()
  end)
  self:show_count()
end

---Has the search catch up with the input, leaving time for keys between slices.
function Picker:search_on()
  if self.is_searching then
    return
  end
  self.is_searching = true
  self:run_worker(function()
    repeat
      self.search:advance(SLICE)
      self:show_matches()
      tui.sleep(0)
    until self.search:is_done()
    self.is_searching = false
  end)
end

---@param number integer
---@return tui.Text
function Picker:prompt_for(number)
  local line = tui.text((self.lines[number] or ""):sub(1, LONGEST_SHOWN))
  for _, span in ipairs(self.search.matcher:spans(line.plain)) do
    line:stylize("bold underline", span[1], span[2])
  end
  return tui.text(self.marked[number] and "● " or "  ") .. line
end

---Lists the best matches. A line that the user has moved to stays highlighted as more arrive.
function Picker:show_matches()
  local list, old, new = self.list, self.listed, self.search:best(self.limit)
  local kept = 0
  while old[kept + 1] and old[kept + 1] == new[kept + 1] do
    kept = kept + 1
  end
  local position = list.highlighted or 1
  local current = position > 1 and old[position]
  if kept < #old or kept == 0 then
    list:clear_options()
    kept, position = 0, 1
  end
  for i = kept + 1, #new do
    list:add_option(self:prompt_for(new[i]))
    position = new[i] == current and i or position
  end
  self.listed, list.highlighted = new, position
  self:show_count()
end

function Picker:show_count()
  local count = ("%d/%d"):format(#self.search.matches, #self.lines)
  local marks = self.marked_count > 0 and (" (%d marked)"):format(self.marked_count) or ""
  self:query_one("#count"):update(count .. (self.is_reading and "…" or "") .. marks)
end

---Starts on the query in the field, unless that is done already.
function Picker:follow_query()
  local query = self:query_one("Input", ui.Input).value
  if query ~= self.search.query then
    self.search, self.listed, self.limit = Search.new(self.lines, query, self.search), {}, PAGE
    self:search_on()
  end
end

Picker:on(ui.Input.Changed, Picker.follow_query)

---@param event tui.OptionList.OptionHighlighted
function Picker:on_option_list_option_highlighted(event)
  if event.option_index > self.limit - PAGE // 2 and self.limit < #self.search.matches then
    self.limit = self.limit + PAGE
    self:show_matches()
  end
end

---The number of the highlighted line. Keys may come faster than the search, which is finished first.
---@return integer?
function Picker:current_line()
  self:follow_query()
  self.search:advance(math.maxinteger)
  self:show_matches()
  return self.listed[self.list.highlighted or 0]
end

---@param action string One of the list's actions.
function Picker:action_move(action)
  if action ~= "cursor_up" or self.list.highlighted ~= 1 then
    self.list:run_action(action)
  end
end

function Picker:action_mark()
  local number = self:current_line()
  local position = self.list.highlighted
  if number and position then
    self.marked[number] = not self.marked[number] or nil
    self.marked_count = self.marked_count + (self.marked[number] and 1 or -1)
    self.list:replace_option_prompt_at_index(position, self:prompt_for(number))
    self.list.highlighted = position + 1
    self:show_count()
  end
end

function Picker:action_accept()
  local chosen = {}
  for number = 1, self.marked_count > 0 and #self.lines or 0 do
    chosen[#chosen + 1] = self.marked[number] and self.lines[number] or nil
  end
  chosen[1] = chosen[1] or self.lines[self:current_line() or 0]
  self:exit(chosen, chosen[1] and 0 or 1)
end

Picker:on(ui.OptionList.OptionSelected, Picker.action_accept)

function Picker:action_cancel()
  self:exit(nil, CANCELLED)
end

return Picker
