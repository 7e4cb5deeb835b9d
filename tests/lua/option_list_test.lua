local stage = require("stage")
local tui = require("tui")
local ui = tui.widgets

local function show(widget, kinds)
  return stage.show(widget, kinds, { 20, 8 }, function(event)
    return event.option_index or event.selection_index or event.value
  end)
end

local function fails(pattern, ...)
  local ok, fault = pcall(...)
  assert.falsy(ok)
  assert.matches(pattern, tostring(fault))
end

local function many(count, format)
  local prompts = {}
  for i = 1, count do
    prompts[i] = format:format(i)
  end
  return prompts
end

describe("OptionList", function()
  it("posts the first highlight once, and both messages to a handler of their base", function()
    local list = ui.OptionList { "a", "b", highlighted = 2 }
    local pilot, heard = show(list, { ui.OptionList.OptionMessage })
    pilot:press("down", "enter")
    assert.same({ "OptionHighlighted 2", "OptionHighlighted 1", "OptionSelected 1" }, heard)
  end)

  it("keeps its options when new ones are wrong", function()
    local list = ui.OptionList { ui.Option { "Iron", id = "iron" } }
    show(list)
    fails("the id `iron`", list.add_options, list, { "Tin", ui.Option { "Again", id = "iron" } })
    fails("option 2 must be", list.set_options, list, { "Tin", { "table" } })
    fails("did you mean `iron`", list.get_option, list, "irom")
    fails("from 1 to 1", list.remove_option_at_index, list, 0)
    assert.equal(1, list.option_count)
  end)

  it("finds options by id after those before them are removed", function()
    local list = ui.OptionList()
    for i, id in ipairs(many(700, "o%d")) do
      list:add_option(ui.Option(i, id))
    end
    show(list)
    for _ = 1, 300 do
      list:remove_option_at_index(1)
    end
    assert.equal(350, list:get_option_index("o650"))
    assert.equal(list:get_option("o301"), list.options[1])
    fails("no option with the id", list.get_option, list, "o300")
  end)

  it("scrolls line by line through wrapped options that it has not measured", function()
    local list = ui.OptionList { compact = true, many(20000, "head-%05d-------- tail") }
    local pilot = show(list)
    pilot:press("end")
    assert.matches("head%-20000[^\n]*\ntail[^\n]*$", pilot:text())
    list.highlighted = 10000
    pilot:pause()
    for step = 1, 12 do
      list:scroll_relative { y = -200, animate = false }
      pilot:pause()
      assert.equal(10000 - 100 * step, tonumber(pilot:text():match("^head%-(%d+)")))
    end
  end)

  it("measures only the options near the view", function()
    local measured, prompts = {}, {}
    local class = {
      __rich = function(self)
        measured[self] = true
        return "row"
      end,
    }
    for i = 1, 20000 do
      prompts[i] = setmetatable({}, class)
    end
    show(ui.OptionList { prompts }):press("end")
    assert.truthy(measured[prompts[20000]])
    assert.falsy(measured[prompts[10000]])
  end)

  it("reveals an option that is added and highlighted in one go", function()
    local list = ui.OptionList()
    local pilot = show(list)
    list:add_options(many(50, "number %d wraps around"))
    list.highlighted = 40
    pilot:pause()
    assert.matches("number 40", pilot:text())
  end)
end)

describe("SelectionList", function()
  it("keeps values in the order of their selection, and says what changed", function()
    local thing = {}
    local list = ui.SelectionList { { "a", thing }, { "b", false, true }, { "c", 3 } }
    local kinds = { ui.SelectionList.SelectedChanged, ui.SelectionList.SelectionToggled }
    local pilot, heard = show(list, kinds)
    list:select(3.0):select(3)
    pilot:press("space")
    assert.same({ false, 3.0, thing }, list.selected)
    assert.same({ "SelectedChanged", "SelectedChanged", "SelectionToggled 1" }, heard)
    list:remove_option_at_index(2)
    assert.same({ 3.0, thing }, list.selected)
  end)

  it("takes a list of values as its selection", function()
    local list = ui.SelectionList { { "a", 1, true }, { "b", 2 }, { "c", 3 } }
    local pilot, heard = show(list, { ui.SelectionList.SelectedChanged })
    list.selected = { 3, 9, 2 }
    pilot:pause()
    assert.same({ { 3, 2 }, { "SelectedChanged" } }, { list.selected, heard })
  end)

  it("names a wrong row", function()
    fails("row 2 must be a Selection", ui.SelectionList, { { "a", 1 }, "b" })
  end)
end)

describe("Select", function()
  it("tells a value of false from being blank", function()
    local select = ui.Select { options = { { "Yes", true }, { "No", false } }, value = false }
    assert.matches("No", show(select):text())
    assert.falsy(select:is_blank())
    select.value = nil
    assert.truthy(select:is_blank())
  end)

  it("searches for all that is typed without a pause", function()
    local select = ui.Select.from_values({ "Mars", "Mercury", "Earth" }, { allow_blank = false })
    local pilot, heard = show(select, { ui.Select.Changed })
    pilot:press("enter", "m", "e", "enter", "enter", "m")
    pilot:pause(1)
    pilot:press("e", "enter")
    assert.same({ "Changed Mars", "Changed Mercury", "Changed Earth" }, heard)
    assert.truthy(select.has_focus)
  end)

  it("refuses a value that it does not offer", function()
    fails("`value` must be the value of one", ui.Select, { options = { { "a", 1 } }, value = 2 })
    fails("at least one option", ui.Select, { options = {}, allow_blank = false })
    fails("option 1 must be a `{ label, value }` pair", ui.Select, { options = { "a" } })
  end)
end)
