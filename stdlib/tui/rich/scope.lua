-- What Python's `with` does: a function whose clean-up always runs.

local errors = require("tui.errors")

local scope = {}

---Runs `body(...)`, and then `finish`, even if `body` fails or its task is cancelled.
---@param body function
---@param finish fun()
---@param ... any
---@return any ...
function scope.run(body, finish, ...)
  local _ <close> = setmetatable({}, { __close = finish })
  return body(...)
end

---Starts a live display, runs `body` with it, and stops it whatever happens.
---@generic T
---@param display T
---@param body fun(display: T): any
---@return any ...
function scope.showing(display, body)
  errors.expect(body, "function", "run: the argument")
  display:start()
  return scope.run(body, function()
    display:stop()
  end, display)
end

return scope
