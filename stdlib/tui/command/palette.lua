-- The command palette: a modal screen that searches its providers as the user types.

local parts = require("tui.command.parts")
local provider = require("tui.command.provider")
local task = require("tui.task")
local tui = require("tui")
local ui = require("tui.widgets")

---How long a search runs before it shows that it is busy.
local BUSY_AFTER = 0.5

---One query's way through the providers.
---@class tui.PaletteSearch
---@field query string
---@field hits tui.Hit[] Best first, once they are shown.
---@field tasks tui.Task[]
---@field unfinished integer How many providers are still at work.
---@field is_slow boolean?
---@field is_stale boolean? Whether the list lags behind the hits.

local Palette = tui.ModalScreen:extend("CommandPalette", {
  inherit_css = false,
  default_css = parts.palette_css,
  default_classes = "--textual-command-palette -ready",
  component_classes = { "command-palette--help-text", "command-palette--highlight" },
  auto_focus = "CommandInput",
  bindings = {
    { "escape", "escape", "Exit the command palette" },
    { "up", "command_list('cursor_up')", "Previous command", show = false },
    { "down", "command_list('cursor_down')", "Next command", show = false },
    { "pageup", "command_list('page_up')", "Previous page", show = false },
    { "pagedown", "command_list('page_down')", "Next page", show = false },
    { "ctrl+home,shift+home", "command_list('first')", "Go to top", show = false },
    { "ctrl+end,shift+end", "command_list('last')", "Go to bottom", show = false },
  },
  placeholder = "Search for commands…",
  ---The commands and providers to search, in place of the app's.
  providers = false,
})

Palette.Opened = Palette:message("Opened")
Palette.Closed = Palette:message("Closed")
Palette.OptionHighlighted = Palette:message("OptionHighlighted")

---Whether a palette is the top screen of `app`.
---@param app table
---@return boolean
function Palette.is_open(app)
  return app.screen:has_class("--textual-command-palette")
end

function Palette:compose()
  self.list = parts.CommandList()
  local input = parts.CommandInput { placeholder = self.placeholder, select_on_focus = false }
  return {
    ui.Vertical {
      id = "--container",
      ui.Horizontal { id = "--input", parts.SearchIcon("🔎"), input },
      ui.Vertical { id = "--results", self.list },
    },
  }
end

---@param self table
---@param name string
---@return any
local function component_style(self, name)
  return self:get_component_styles("command-palette--" .. name).partial_rich_style
end

---@param hits tui.Hit[]
local function sort_best_first(hits)
  local arrival = {}
  for i, hit in ipairs(hits) do
    arrival[hit] = i
  end
  table.sort(hits, function(a, b)
    local first, second = a.score or 0, b.score or 0
    return first > second or first == second and arrival[a] < arrival[b]
  end)
end

---@param self table
---@param search tui.PaletteSearch
---@return table[]
local function options_for(self, search)
  local options, help_style = {}, component_style(self, "help-text")
  for i, hit in ipairs(search.hits) do
    local prompt = type(hit.prompt) == "string" and tui.text(hit.prompt) or hit.prompt
    if hit.help and hit.help ~= "" then
      prompt = prompt .. tui.text("\n") .. tui.text(tostring(hit.help), help_style)
    end
    options[i] = ui.Option(prompt)
  end
  if #options == 0 and search.unfinished == 0 and search.query ~= "" then
    local notice = tui.rich.Align.center(tui.text("No matches found", "not bold"))
    options[1] = ui.Option { notice, disabled = true }
  end
  return options
end

---@param self table
---@param is_busy boolean
local function show_busy(self, is_busy)
  self.list:set_class(is_busy, "--populating")
  local indicators = self:query("LoadingIndicator")
  if not is_busy then
    indicators:remove()
  elseif #indicators == 0 then
    self:query_one("#--results"):mount(ui.LoadingIndicator { styles = { visibility = "visible" } })
  end
end

---Fills the list. A command that the user has moved to stays highlighted as more arrive.
---@param self table
---@param search tui.PaletteSearch
local function show(self, search)
  local list = self.list
  local chosen = (list.highlighted or 1) > 1 and self.shown[list.highlighted]
  sort_best_first(search.hits)
  local options = options_for(self, search)
  search.is_stale, self.shown = false, table.move(search.hits, 1, #search.hits, 1, {})
  list:set_options(options)
  for i, hit in ipairs(self.shown) do
    if i == 1 or hit == chosen then
      list.highlighted = i
    end
  end
  local is_busy = search.is_slow == true and search.unfinished > 0
  list:set_class(#options > 0, "--visible")
  self:query_one("#--input"):set_class(#options > 0 or is_busy, "--list-visible")
  show_busy(self, is_busy)
end

---@param self table
---@param search tui.PaletteSearch
local function show_soon(self, search)
  if not search.is_stale then
    search.is_stale = true
    self:call_next(function()
      if self.search == search then
        show(self, search)
      end
    end)
  end
end

---Has one provider add its hits to `search`.
---@param self table
---@param search tui.PaletteSearch
---@param source tui.Provider
local function consult(self, search, source)
  local function emit(hit)
    if type(hit) ~= "table" or type(hit.command) ~= "function" or not hit.prompt then
      require("tui.errors").raise("%s: a result must be a Hit; got %s", source.__name, hit)
    end
    table.insert(search.hits, hit)
    show_soon(self, search)
  end
  local found
  if search.query == "" then
    found = source.discover and source:discover(emit)
  else
    found = source.search and source:search(search.query, emit)
  end
  for _, hit in ipairs(found or {}) do
    emit(hit)
  end
  search.unfinished = search.unfinished - 1
  show_soon(self, search)
end

---@param self table
---@param search tui.PaletteSearch
---@param body function
---@param ... any
local function run_within(self, search, body, ...)
  local made = task.new(self, body)
  table.insert(search.tasks, made)
  made:step(...)
end

---Ends the search that is under way, and starts another.
---@param self table
---@param query string
local function start_search(self, query)
  for _, running in ipairs(self.search and self.search.tasks or {}) do
    running:cancel()
  end
  local search = { query = query, hits = {}, tasks = {}, unfinished = #self.sources }
  self.search = search
  for _, source in ipairs(self.sources) do
    if self.has_started[source] then
      run_within(self, search, consult, self, search, source)
    end
  end
  if search.unfinished > 0 then
    run_within(self, search, function()
      task.sleep(BUSY_AFTER)
      search.is_slow = true
      show_soon(self, search)
    end)
  end
end

function Palette:on_mount()
  local stack = self.app.screen_stack
  local below = stack[#stack] == self and stack[#stack - 1] or stack[#stack]
  self.sources = provider.gather(below, self.providers or nil, component_style(self, "highlight"))
  self.has_started, self.shown = {}, {}
  self.app:post_message(Palette.Opened {})
  start_search(self, "")
  for _, source in ipairs(self.sources) do
    task.spawn(self, function()
      if source.startup then
        source:startup()
      end
      self.has_started[source] = true
      run_within(self, self.search, consult, self, self.search, source)
    end)
  end
end

function Palette:on_unmount()
  for _, source in ipairs(self.sources or {}) do
    if source.shutdown then
      task.spawn(source.app, source.shutdown, source)
    end
  end
end

---@param self table
---@param hit tui.Hit?
local function close(self, hit)
  if self.is_active then
    local app = self.app
    app:post_message(Palette.Closed { option_selected = hit ~= nil })
    self:dismiss()
    if hit then
      app:call_later(hit.command)
    end
  end
end

function Palette:on_input_changed(event)
  event:stop()
  start_search(self, event.value:match("^%s*(.-)%s*$") or "")
end

function Palette:on_input_submitted(event)
  event:stop()
  if self.list.highlighted then
    close(self, self.shown[self.list.highlighted])
  end
end

function Palette:on_option_list_option_selected(event)
  event:stop()
  close(self, self.shown[event.option_index])
end

function Palette:on_option_list_option_highlighted(event)
  event:stop()
  self.app:post_message(Palette.OptionHighlighted { highlighted_event = event })
end

function Palette:on_click(event)
  if event.widget == self then
    close(self)
  end
end

function Palette:action_escape()
  close(self)
end

---@param action string One of the list's actions.
function Palette:action_command_list(action)
  self.list:run_action(action)
end

return Palette
