-- Where the palette's commands come from.

local errors = require("tui.errors")
local ui = require("tui.widgets")

---A title, an action string or a function, and a line of help; or a class of Provider.
---@alias tui.CommandEntry [string, string|function, string?]|tui.Provider

---@class tui.SystemCommand
---@field title string
---@field help string?
---@field callback function
---@field discover boolean? Whether it is listed before anything is typed. On by default.

---One line of the palette.
---@class tui.Hit
---@field score number The higher, the nearer the top.
---@field prompt any What is shown: plain text, or a Text.
---@field command function What choosing it runs.
---@field text string?
---@field help string?

---Searches for commands. Any of its methods may wait. `discover` and `search` return their hits,
---or hand them to `emit` as they find them.
---@class tui.Provider
---@field app table
---@field screen table The screen that the palette was opened over.
---@field focused table? The widget that had the focus then.
---@field match_style any
---@field startup fun(self: tui.Provider)? Runs when the palette opens, before any search.
---@field discover (fun(self: tui.Provider, emit: fun(hit: tui.Hit)): tui.Hit[]?)?
---@field search (fun(self: tui.Provider, query: string, emit: fun(hit: tui.Hit)): tui.Hit[]?)?
---@field shutdown fun(self: tui.Provider)? Runs when the palette closes.
local Provider = { __name = "Provider" }
Provider.__index = Provider

---Makes a class of provider.
---@param name string
---@param members table<string, any>?
---@return tui.Provider
function Provider:extend(name, members)
  errors.expect(name, "string", "extend: `name`")
  errors.expect(members or {}, "table", "extend: `members`")
  local made = members or {}
  made.__name, made.__index = name, made
  return setmetatable(made, self)
end

---A Matcher that highlights as the palette does.
---@param query string
---@param case_sensitive boolean?
---@return table
function Provider:matcher(query, case_sensitive)
  return ui.Matcher { query, match_style = self.match_style, case_sensitive = case_sensitive }
end

---A constructor that takes `fields` in order or by name, as a widget's does.
---@param name string
---@param fields string[]
---@param types table<string, type> The fields that are required.
---@return fun(...: any): table
local function record(name, fields, types)
  return function(...)
    local given, count = { ... }, select("#", ...)
    local last, named = given[count], {}
    if type(last) == "table" and getmetatable(last) == nil then
      named, given[count] = last, nil
      given = count == 1 and last or given
    end
    local made = {}
    for i, field in ipairs(fields) do
      made[field] = given[i]
      if made[field] == nil then
        made[field] = named[field]
      end
      if types[field] then
        errors.expect(made[field], types[field], ("%s: `%s`"):format(name, field))
      end
    end
    made.prompt = made.match_display or made.display
    return made
  end
end

local provider = { Provider = Provider }

---@type fun(...: any): tui.Hit
provider.Hit = record(
  "Hit",
  { "score", "match_display", "command", "text", "help" },
  { score = "number", command = "function" }
)

---@type fun(...: any): tui.Hit
provider.DiscoveryHit = record(
  "DiscoveryHit",
  { "display", "command", "text", "help" },
  { command = "function" }
)

---@type fun(...: any): tui.SystemCommand
provider.SystemCommand = record(
  "SystemCommand",
  { "title", "help", "callback", "discover" },
  { title = "string", callback = "function" }
)

---Searches a fixed list of commands.
---@class tui.ListProvider: tui.Provider
---@field commands tui.SystemCommand[] Equally good matches keep this order.
---@field discovers_by_title boolean? Whether they are in alphabetical order before anything is typed.
local ListProvider = Provider:extend("ListProvider")

function ListProvider:discover(emit)
  local commands = table.move(self.commands, 1, #self.commands, 1, {})
  if self.discovers_by_title then
    table.sort(commands, function(a, b)
      return a.title < b.title
    end)
  end
  for _, command in ipairs(commands) do
    if command.discover ~= false then
      emit { score = 0, prompt = command.title, command = command.callback, help = command.help }
    end
  end
end

function ListProvider:search(query, emit)
  local matcher = self:matcher(query)
  for _, command in ipairs(self.commands) do
    local score = matcher:match(command.title)
    if score > 0 then
      local prompt = matcher:highlight(command.title)
      emit { score = score, prompt = prompt, command = command.callback, help = command.help }
    end
  end
end

---@param entry any
---@param owner table The node that runs it, if it is an action string.
---@return tui.SystemCommand
local function command_of(entry, owner)
  ---@type any, any, any
  local title, run, help = table.unpack(type(entry) == "table" and entry or {}, 1, 3)
  if type(title) ~= "string" or type(run) ~= "string" and type(run) ~= "function" then
    errors.raise(
      '%s: each of `commands` must be { "Title", "action", "Help" } or a Provider',
      owner
    )
  end
  local callback = type(run) == "function" and run or function()
    owner:run_action(run)
  end
  return { title = title, help = help or entry.help, callback = callback }
end

---The providers for a palette over `screen`: those that `entries` name, or else the app's.
---@param screen table
---@param entries tui.CommandEntry[]?
---@param match_style any
---@return tui.Provider[]
function provider.gather(screen, entries, match_style)
  local app, providers = screen.app, {}
  local function add(class)
    local made = { app = app, screen = screen, focused = screen.focused, match_style = match_style }
    providers[#providers + 1] = setmetatable(made, class)
    return made
  end
  local commands, listed = {}, add(ListProvider)
  listed.commands = commands
  local function read(list, owner)
    for _, entry in ipairs(list or {}) do
      if type(entry) == "table" and entry.matcher then
        add(entry)
      else
        commands[#commands + 1] = command_of(entry, owner)
      end
    end
  end

  if entries then
    read(entries, screen)
    return providers
  end
  for i, command in ipairs(app:get_system_commands(screen) or {}) do
    commands[i] = provider.SystemCommand(command)
  end
  read(app.commands, app)
  read(screen.commands, screen)
  listed.discovers_by_title = true
  return providers
end

return provider
