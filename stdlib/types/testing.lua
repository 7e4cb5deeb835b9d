---@meta _
-- The globals that `tuirun test` gives to a file of tests.

---Groups tests under a name.
---@param name string
---@param body fun()
function describe(name, body) end

---Declares a test. Without a body it is pending.
---@param name string
---@param body fun()?
function it(name, body) end

---Declares a test that is yet to be written, or inside a test, gives it up.
---@param name string?
function pending(name) end

---Runs `hook` before each test of this group.
---@param hook fun()
function before_each(hook) end

---Runs `hook` after each test of this group.
---@param hook fun()
function after_each(hook) end

---Runs `hook` once, before the tests of this group.
---@param hook fun()
function setup(hook) end

---Runs `hook` once, after the tests of this group.
---@param hook fun()
function teardown(hook) end

---Checks that fail a test. `is_`, `are_` and `has_` may go before any of them, and `not_` too.
---@class tui.Assert
---@field equal fun(wanted: any, got: any, note?: string) By `==`.
---@field same fun(wanted: any, got: any, note?: string) By content, to any depth.
---@field truthy fun(got: any, note?: string)
---@field falsy fun(got: any, note?: string)
---@field is_true fun(got: any, note?: string)
---@field is_false fun(got: any, note?: string)
---@field is_nil fun(got: any, note?: string)
---@field near fun(wanted: number, got: number, tolerance: number, note?: string)
---@field matches fun(pattern: string, got: any, start?: integer, plain?: boolean, note?: string)
---@field has_error fun(body: function, wanted?: any, note?: string)
---@field error_matches fun(body: function, pattern: string, start?: integer, plain?: boolean)
---@field is tui.Assert
---@field are tui.Assert
---@field has tui.Assert
---@field is_not tui.Assert
---@field are_not tui.Assert
---@field has_no tui.Assert
---@field [string] function
---@overload fun(value: any, message?: any, ...: any): any, ...

---@type tui.Assert
assert = assert --[[@as tui.Assert]]
