-- A node's `log`, and widgets that ask for what is printed.

local log = require("tui.log")
local native = require("tui.native.log")
local task = require("tui.task")

---Each widget that captures, and the streams that it wants.
---@type table<table, { stdout: boolean, stderr: boolean }>
local captors = {}

---Hands printed text to the captors, while there are any.
---@type tui.Task?
local courier

---@param printed { text: string, stderr: boolean }
local function post(printed)
  local events, ui = require("tui.events"), require("tui.native.ui")
  for widget, wants in pairs(captors) do
    if ui.is_removed(widget) then
      captors[widget] = nil
    elseif wants[printed.stderr and "stderr" or "stdout"] then
      widget:post_message(events.Print(printed))
    end
  end
end

---Posts what is on its way, so that it goes to those who were capturing when it was printed.
local function flush()
  for _, printed in ipairs(native.take_unheard()) do
    post(printed)
  end
end

local function deliver()
  for batch in task.await, native.listen(true) do
    for _, printed in ipairs(batch) do
      post(printed)
    end
    if not next(captors) then
      break
    end
  end
  courier = nil
  native.listen(false)
end

---@param Node tui.Class
return function(Node)
  ---Writes to the log, as `tui.log` does.
  ---@type tui.Logger
  Node.log = log.node_logger

  ---Has a `Print` message sent for all that is printed from now on: to this node, or to `target`.
  ---@param target table? A widget; or the options, if it is left out.
  ---@param options { stdout: boolean?, stderr: boolean? }?
  function Node:begin_capture_print(target, options)
    local is_node = type(target) == "table" and rawget(target, "__node")
    local streams = { "stdout", "stderr" }
    local given = require("tui.errors").options(
      options or not is_node and target or nil,
      streams,
      "begin_capture_print"
    )
    flush()
    captors[is_node and target or self] =
      { stdout = given.stdout ~= false, stderr = given.stderr ~= false }
    log.capture_prints()
    if not courier then
      courier = task.new(nil, deliver)
      courier:step()
    end
  end

  ---Undoes `begin_capture_print`.
  ---@param target table?
  function Node:end_capture_print(target)
    flush()
    captors[target or self] = nil
  end
end
