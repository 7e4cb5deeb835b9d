local places = require("places")
local tui = require("tui")
local rich, ui = tui.rich, tui.widgets

---Forty levels, each made of the one below twice.
local function doubled(inner, wrap)
  for _ = 1, 40 do
    inner = wrap and wrap { inner, inner } or { inner, inner }
  end
  return inner
end

local function split(panes)
  local layout = rich.Layout()
  layout:split(panes[1], panes[2])
  return layout
end

local function run_composing(children)
  local class = tui.App:extend("Sharing", {
    compose = function()
      return children
    end,
  })
  class():run_test()
end

-- stylua: ignore
local WALKS = {
  ["JSON"] = function() tui.json.encode(doubled(1, tui.json.object)) end,
  ["printed JSON"] = function() rich.JSON.from_data(doubled(1)) end,
  ["a list of children"] = function() ui.Vertical(doubled({})) end,
  ["what compose gives"] = function() run_composing(doubled(false)) end,
  ["renderables"] = function() places.print(doubled(rich.Group(), rich.Group)) end,
}

describe("parts that are shared level upon level are refused in", function()
  places.each(WALKS, function(walk)
    assert.has_error(walk, "that are shared repeat more than")
  end)

  it("a layout", function()
    assert.has_error(function()
      doubled(rich.Layout(), split)
    end, "more than 10000 panes")
  end)
end)

describe("a table that many others share", function()
  it("is encoded in each", function()
    local rows, shared = {}, { 1, 2 }
    for index = 1, 10000 do
      rows[index] = { shared }
    end
    assert.equal("[" .. ("[[1,2]]"):rep(10000, ",") .. "]", tui.json.encode(rows))
  end)
end)
