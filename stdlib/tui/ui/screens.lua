-- The app's screens by name, their results, and its modes.

local class = require("tui.ui.class")
local errors = require("tui.errors")
local lookup = require("tui.lookup")
local native = require("tui.native.ui")
local task = require("tui.task")

---@alias tui.ScreenSource table|string|fun(): table A screen, its class, its name, or what makes one.

---The app's named screens, each as a screen or as what makes it.
---@param app table
---@return table<string, tui.ScreenSource>
local function installed(app)
  app.screens = app.screens or {}
  return app.screens
end

---@param what string
---@param kind string
---@param name any
---@param known table<string, any>
local function no_such(what, kind, name, known)
  local hint = require("tui.native").hint(tostring(name), lookup.names(known))
  errors.raise("%s: there is no %s called `%s`%s", what, kind, name, hint)
end

---@param app table
---@param source any
---@param what string
---@return table
local function resolve(app, source, what)
  if type(source) == "string" then
    local screens = installed(app)
    if not screens[source] then
      no_such(what, "screen", source, screens)
    end
    local screen = resolve(app, screens[source], what)
    screens[source] = screen
    native.keep_screen(screen, true)
    return screen
  end
  local screen = (class.is_class(source) or type(source) == "function") and source() or source
  if
    not class.is_instance(screen, class.native("Screen") --[[@as tui.Class]])
  then
    errors.raise("%s: needs a screen or the name of one; got %s", what, screen)
  end
  return screen --[[@as table]]
end

---@param App tui.Class
local function add_stack(App)
  ---Shows a screen on top. `callback` gets what the screen is dismissed with.
  ---@param screen tui.ScreenSource
  ---@param callback fun(result: any)|{ callback: fun(result: any)? }|nil
  function App:push_screen(screen, callback)
    if type(callback) == "table" then
      callback = errors.options(callback, { "callback" }, "push_screen").callback
    end
    errors.expect(callback or error, "function", "push_screen: `callback`")
    local pushed = resolve(self, screen, "push_screen")
    pushed.__result_for = callback
      and { owner = task.current and task.current.owner, run = callback }
    native.push_screen(pushed)
  end

  ---Shows a screen on top, waits until it has gone, and gives what it was dismissed with.
  ---@param screen tui.ScreenSource
  ---@return any
  function App:push_screen_wait(screen)
    local pushed = resolve(self, screen, "push_screen_wait")
    return task.suspend(function(wake)
      pushed.__result_for = { run = wake, always = true }
      native.push_screen(pushed)
    end)
  end

  ---Takes the top screen away.
  function App:pop_screen()
    local screen = self.screen
    local waiter = screen.__result_for
    native.pop_screen()
    screen.__result_for = nil
    if waiter and waiter.always then
      self:call_later(waiter.run)
    end
  end

  ---Replaces the top screen.
  ---@param screen tui.ScreenSource
  function App:switch_screen(screen)
    local old, new = self.screen, resolve(self, screen, "switch_screen")
    local waiter = old.__result_for
    native.switch_screen(new)
    if waiter and waiter.always and old ~= new then
      old.__result_for = nil
      self:call_later(waiter.run)
    end
  end

  ---Takes the top screen away, unless it is the last.
  function App:action_back()
    if #self.screen_stack > 1 then
      self:pop_screen()
    end
  end

  for _, name in ipairs { "push_screen", "pop_screen", "switch_screen", "switch_mode" } do
    App["action_" .. name] = function(self, ...)
      self[name](self, ...)
    end
  end
end

---@param App tui.Class
local function add_names(App)
  ---The screen installed as `name`, made if need be.
  ---@param name tui.ScreenSource
  ---@return table
  function App:get_screen(name)
    return resolve(self, name, "get_screen")
  end

  ---Names a screen, and keeps it alive while it is not shown.
  ---@param screen tui.ScreenSource
  ---@param name string
  function App:install_screen(screen, name)
    errors.expect(name, "string", "install_screen: `name`")
    if installed(self)[name] then
      errors.raise("install_screen: `%s` is taken; uninstall that screen first", name)
    end
    local made = resolve(self, screen, "install_screen")
    installed(self)[name] = made
    native.keep_screen(made, true)
  end

  ---Undoes `install_screen`, and gives the name that the screen had.
  ---@param screen table|string
  ---@return string?
  function App:uninstall_screen(screen)
    for name, known in pairs(installed(self)) do
      if name == screen or known == screen then
        if type(known) == "table" and rawget(known, "__node") then
          native.keep_screen(known, false)
        end
        installed(self)[name] = nil
        return name
      end
    end
  end

  ---Whether a screen, or a name, is installed.
  ---@param screen table|string
  ---@return boolean
  function App:is_screen_installed(screen)
    for name, known in pairs(installed(self)) do
      if name == screen or known == screen then
        return true
      end
    end
    return false
  end
end

---@param App tui.Class
local function add_modes(App)
  ---The screen that the app starts on, and composes into.
  ---@return table
  function App.get_default_screen()
    return class.native("Screen") { id = "_default" }
  end

  ---The first screen of the mode `name`, or of the mode that the app starts in.
  ---@param name string?
  ---@return table
  function App:get_mode_screen(name)
    name = name or self.default_mode
    local modes = self.modes or {}
    if not modes[name] and name ~= "_default" then
      no_such("switch_mode", "mode", name, modes)
    end
    return resolve(self, modes[name] or self:get_default_screen(), "switch_mode")
  end

  ---Shows the screen stack of another mode.
  ---@param name string
  function App:switch_mode(name)
    errors.expect(name, "string", "switch_mode: `mode`")
    native.switch_mode(name, #self:get_screen_stack(name) == 0 and self:get_mode_screen(name))
  end

  ---Adds a mode, with the screen that it starts on.
  ---@param name string
  ---@param screen tui.ScreenSource
  function App:add_mode(name, screen)
    errors.expect(name, "string", "add_mode: `mode`")
    self.modes = self.modes or {}
    if self.modes[name] or name == "_default" then
      errors.raise("add_mode: there is a mode called `%s` already", name)
    end
    self.modes[name] = screen
  end

  ---Removes a mode that is not shown, with its screens.
  ---@param name string
  function App:remove_mode(name)
    if not (self.modes or {})[name] then
      no_such("remove_mode", "mode", name, self.modes or {})
    end
    native.remove_mode(name)
    self.modes[name] = nil
  end
end

---@param App tui.Class
return function(App)
  add_stack(App)
  add_names(App)
  add_modes(App)
end
