local catalogue = require("tui.native.catalogue")
local tui = require("tui")

describe("the descriptions", function()
  it("name only types that are described", function()
    require("tui.tools.api.luacats")()
    assert.same({}, require("tui.tools.api.index").unknown)
  end)

  it("give types for every name that the namespaces have", function()
    local text = require("tui.tools.api.luacats")()["namespaces.lua"]
    for name in pairs(catalogue.public_names) do
      assert.matches(("---@field %s tui.%s "):format(name, name), text, 1, true)
    end
    for _, namespace in ipairs { "tui", "tui.widgets", "tui.rich" } do
      for _, member in ipairs(require("tui.tools.api.index").members(namespace)) do
        assert.truthy(require(namespace)[member.name], namespace .. "." .. member.name)
      end
    end
  end)

  for _, class in ipairs(catalogue.classes) do
    if class.example ~= "" then
      it("have an example of " .. class.name .. " that runs", function()
        local names = setmetatable({ tui = tui, ui = tui.widgets }, { __index = _G })
        local example = assert(load("return " .. class.example, class.name, "t", names))()
        local pilot = tui.App():run_test()
        pilot.app:mount(example)
        pilot:pause(1)
        assert.is_true(example.is_on_screen)
      end)
    end
  end
end)
