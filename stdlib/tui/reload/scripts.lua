-- Runs saved files again: each of them, the modules that require them, and the main script.

local class = require("tui.ui.class")
local errors = require("tui.errors")
local native = require("tui.native.reload")

---@class tui.reload.Script
---@field path string
---@field names string[] What `require` knows it by.
---@field text string
---@field old_text string The text that the app runs on.
---@field is_main boolean
---@field chunk function `text` compiled, once it has been run again.

local scripts = {}

---Ends the main script where it would start the app that is running.
local RUNNING = setmetatable({}, { __name = "the app is running already" })

---@param script tui.reload.Script
---@param other tui.reload.Script
---@return boolean
local function names(script, other)
  for _, name in ipairs(other.names) do
    if script.text:find("[\"'%[]" .. name:gsub("%p", "%%%0") .. "[\"'%]]") then
      return true
    end
  end
  return false
end

---The scripts that must run again. Those that name a module may have kept values from it.
---@param all tui.reload.Script[]
---@return tui.reload.Script[]
function scripts.stale(all)
  local stale, is_stale = {}, {}
  local function add(script)
    is_stale[script], stale[#stale + 1] = true, script
    for _, other in ipairs(all) do
      local can_run = other.is_main or other.names[1]
      if can_run and not is_stale[other] and (other.is_main or names(other, script)) then
        add(other)
      end
    end
  end
  for _, script in ipairs(all) do
    if script.text ~= script.old_text and not is_stale[script] then
      add(script)
    end
  end
  return stale
end

---Makes the app's class give the running app, and `run` end the script or give an earlier result.
---@param app table
---@return fun(): boolean restore Also says whether the script started another app.
local function stand_in_for_run(app)
  local App, construct = class.native("App"), class.construct
  ---@cast App -?
  local run, finished, count, has_other = App.run, App.__finished_runs, 0, false
  function class.construct(kind, ...)
    return kind == app.__class and app or construct(kind, ...)
  end
  function App.run(self)
    count = count + 1
    if finished[count] then
      return finished[count].result
    end
    has_other = self ~= app
    -- A yield, unlike an error, passes through the script's own `pcall`.
    return coroutine.isyieldable() and coroutine.yield(RUNNING) or error(RUNNING, 0)
  end
  return function()
    rawset(class, "construct", construct)
    App.run = run
    return has_other
  end
end

---@param chunk function
---@param ... any
---@return tui.Report? failure, any returned
local function run_chunk(chunk, ...)
  local thread = coroutine.create(chunk)
  local ok, result = coroutine.resume(thread, ...)
  if ok or result == RUNNING then
    return nil, result
  end
  return errors.report(result, thread)
end

---@param stale tui.reload.Script[]
---@return tui.Report? failure, any returned What the main script gave.
local function run_all(stale)
  local main, loaded = nil, {}
  for _, script in ipairs(stale) do
    main = script.is_main and script.chunk or main
    for _, name in ipairs(script.names) do
      loaded[#loaded + 1] = package.loaded[name] ~= nil and name or nil
      package.loaded[name] = nil
    end
  end
  local failure, returned
  if main then
    failure, returned = run_chunk(main, table.unpack(arg or {}))
  end
  -- Modules that a handler required.
  for _, name in ipairs(loaded) do
    failure = failure or run_chunk(require, name)
  end
  return failure, returned
end

---Runs the scripts again. `is_other_app` says that the main one now starts another class of app.
---@param stale tui.reload.Script[]
---@param app table
---@return tui.Report? failure, boolean is_other_app
function scripts.run(stale, app)
  local chunks = {}
  for _, script in ipairs(stale) do
    local chunk, fault = native.compile(script.path, script.text)
    if not chunk then
      return { message = fault, frames = {} }, false
    end
    script.chunk, chunks[script.path] = chunk, chunk
  end
  local restore = stand_in_for_run(app)
  local failure, returned = native.holding_app(chunks, function()
    return run_all(stale)
  end)
  local kind = type(returned) == "table" and returned ~= RUNNING and returned.__class
  local is_app = kind and class.extends(kind, class.native("App"))
  return failure, restore() or is_app and kind ~= app.__class or false
end

return scripts
