local stage = require("stage")
local tui = require("tui")
local ui = tui.widgets

local function show(widget, kinds)
  return stage.show(widget, kinds, { 30, 8 }, function(event)
    local subject = event.pane or event.tab or event.item
    return subject and subject.id
  end)
end

local function item(id)
  return ui.ListItem { id = id, ui.Label(id) }
end

local function pane(id, child)
  return ui.TabPane { id, id = id, child }
end

describe("ListView", function()
  it("keeps the highlight on its item as others come and go", function()
    local list = ui.ListView { item("a"), item("b"), item("c"), initial_index = 2 }
    local pilot, heard = show(list, { ui.ListView.Highlighted })
    list:insert(1, { item("first") })
    assert.equal(3, list.index)
    list:query_one("#a"):remove()
    assert.equal(2, list.index)
    list:pop(2)
    pilot:pause()
    assert.equal("c", list.highlighted_child.id)
    assert.equal(1, #list:query(".-highlight"))
    assert.equal("Highlighted c", heard[#heard])
  end)

  it("removes nothing if one position is wrong", function()
    local list = ui.ListView { item("a") }
    show(list)
    assert.has_error(function()
      list:remove_items { 1, 2 }
    end)
    assert.equal(1, #list.children)
  end)
end)

describe("Tabs", function()
  it("passes the active state on as tabs are hidden", function()
    local tabs = ui.Tabs { "a", ui.Tab { "b", id = "b", disabled = true }, "c" }
    local pilot, heard = show(tabs, { ui.Tabs.TabActivated, ui.Tabs.Cleared })
    tabs:hide("tab-1")
    tabs:hide("tab-2")
    tabs:show("tab-1")
    pilot:pause()
    assert.same(
      { "TabActivated tab-1", "TabActivated tab-2", "Cleared", "TabActivated tab-1" },
      heard
    )
  end)

  it("suggests the nearest id", function()
    local _, fault = pcall(ui.Tabs, { ui.Tab { "Inbox", id = "inbox" }, active = "inbx" })
    assert.matches("did you mean `inbox`", tostring(fault))
  end)
end)

describe("TabbedContent", function()
  it("shows the pane in which something takes the focus", function()
    local book = ui.TabbedContent { pane("a"), pane("b", ui.Button()) }
    local pilot, heard = show(book, { ui.TabbedContent.TabActivated, ui.Tabs.TabActivated })
    book:query_one(ui.Button):focus()
    pilot:pause()
    assert.same({ "TabActivated a", "TabActivated b" }, heard)
  end)

  it("disables a tab and its pane together", function()
    local book = ui.TabbedContent { pane("a"), pane("b") }
    local pilot = show(book)
    book:get_tab("b").disabled = true
    pilot:pause()
    assert.truthy(book:get_pane("b").disabled)
    book:get_pane("b").disabled = false
    pilot:pause()
    assert.falsy(book:get_tab("b").disabled)
  end)

  it("is unchanged by a pane whose id is taken", function()
    local book = ui.TabbedContent { pane("a") }
    show(book)
    assert.has_error(function()
      book:add_pane(pane("a"))
    end)
    assert.same({ 1, "a" }, { book.tab_count, book.active })
  end)
end)

describe("Collapsible", function()
  it("posts both of its messages to a handler of Toggled", function()
    local pilot, heard = show(ui.Collapsible { ui.Label("x") }, { ui.Collapsible.Toggled })
    pilot:press("enter", "enter")
    assert.same({ "Expanded", "Collapsed" }, heard)
  end)
end)
