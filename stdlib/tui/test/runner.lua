-- `describe`, `it` and their kin, and the run of one file of tests.

local errors = require("tui.errors")

---@class tui.TestSettings
---@field file string
---@field filter string?
---@field update boolean
---@field restart_clock fun()
---@field record fun(outcome: tui.TestOutcome)

---@class tui.TestOutcome
---@field name string
---@field failure tui.Report?
---@field screen string?
---@field is_pending boolean?

---@class tui.TestBlock
---@field name string
---@field parent tui.TestBlock?
---@field members (tui.TestBlock|tui.Test)[]
---@field hooks table<string, function[]>

---@class tui.Test
---@field name string
---@field body function?

local runner = {}

---@type tui.TestSettings
runner.settings = nil

---The name of the test that is running.
---@type string?
runner.current = nil

---Raised by `pending()` inside a test.
local PENDING = {}

---@param name string
---@param parent tui.TestBlock?
---@return tui.TestBlock
local function new_block(name, parent)
  local hooks = { setup = {}, teardown = {}, before_each = {}, after_each = {} }
  return { name = name, parent = parent, members = {}, hooks = hooks }
end

local root = new_block("")
local open_block = root

---@param what string
---@param name any
---@return string
local function full_name(what, name)
  errors.expect(name, "string", what .. ": `name`")
  if runner.current then
    errors.raise("%s: cannot be used inside a test", what)
  end
  return open_block == root and name or open_block.name .. " " .. name
end

---@param name string
---@param body function
local function describe(name, body)
  local outer = open_block
  open_block = new_block(full_name("describe", name), outer)
  errors.expect(body, "function", "describe: `body`")
  table.insert(outer.members, open_block)
  body()
  open_block = outer
end

---@param name string
---@param body function?
local function it(name, body)
  errors.expect(body or error, "function", "it: `body`")
  table.insert(open_block.members, { name = full_name("it", name), body = body })
end

---@param name string?
local function pending(name)
  if runner.current then
    error(PENDING)
  end
  table.insert(open_block.members, { name = full_name("pending", name) })
end

---Gives a file of tests its globals.
---@param settings tui.TestSettings
function runner.install(settings)
  runner.settings = settings
  local globals = { describe = describe, it = it, pending = pending }
  globals.assert = require("tui.test.assert")
  for kind in pairs(root.hooks) do
    globals[kind] = function(hook)
      errors.expect(hook, "function", kind .. ": `hook`")
      table.insert(open_block.hooks[kind], hook)
    end
  end
  for name, value in pairs(globals) do
    rawset(_G, name, value)
  end
  -- Tests in a folder of their own find the modules of the project around it.
  local above = (settings.file:match("^(.*[/\\])") or "") .. "../"
  package.path = ("%s;%s?.lua;%s?/init.lua"):format(package.path, above, above)
end

---Runs `body`, and keeps its error if it is the outcome's first.
---@param outcome tui.TestOutcome
---@param body function
local function attempt(outcome, body)
  xpcall(body, function(raised)
    if raised == PENDING then
      outcome.is_pending = true
    elseif not outcome.failure then
      local pilot = package.loaded["tui.test.pilot"]
      outcome.failure, outcome.screen = errors.report(raised), pilot and pilot.screen_now()
    end
  end)
end

---@param block tui.TestBlock?
---@param outcome tui.TestOutcome
local function run_before(block, outcome)
  if block then
    run_before(block.parent, outcome)
    for _, hook in ipairs(block.hooks.before_each) do
      if not outcome.failure then
        attempt(outcome, hook)
      end
    end
  end
end

---@param block tui.TestBlock?
---@param outcome tui.TestOutcome
local function run_after(block, outcome)
  while block do
    for _, hook in ipairs(block.hooks.after_each) do
      attempt(outcome, hook)
    end
    block = block.parent
  end
end

---@param block tui.TestBlock
---@param test tui.Test
local function run_test(block, test)
  local settings, outcome = runner.settings, { name = test.name, is_pending = not test.body }
  settings.restart_clock()
  if test.body then
    runner.current = test.name
    local pilot = package.loaded["tui.test.pilot"]
    local shared = pilot and pilot.running
    run_before(block, outcome)
    if not (outcome.failure or outcome.is_pending) then
      attempt(outcome, test.body)
    end
    run_after(block, outcome)
    pilot = package.loaded["tui.test.pilot"]
    if pilot and pilot.running ~= shared then
      attempt(outcome, pilot.stop)
    end
    runner.current = nil
  end
  settings.record(outcome)
end

---@param member tui.TestBlock|tui.Test
---@return boolean
local function is_wanted(member)
  for _, inner in ipairs(member.members or {}) do
    if is_wanted(inner) then
      return true
    end
  end
  return not member.members and member.name:find(runner.settings.filter or "", 1, true) ~= nil
end

---@param block tui.TestBlock
---@param kind string
local function run_once(block, kind)
  for _, hook in ipairs(block.hooks[kind]) do
    runner.settings.restart_clock()
    hook()
  end
end

---@param block tui.TestBlock
local function run_block(block)
  run_once(block, "setup")
  for _, member in ipairs(block.members) do
    if member.members and is_wanted(member) then
      run_block(member --[[@as tui.TestBlock]])
    elseif is_wanted(member) then
      run_test(block, member --[[@as tui.Test]])
    end
  end
  run_once(block, "teardown")
end

---Runs the tests that the file has declared.
function runner.run()
  run_block(root)
end

return runner
