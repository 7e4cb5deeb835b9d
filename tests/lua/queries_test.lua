local stage = require("stage")
local tui = require("tui")
local ui = tui.widgets
local run = stage.run

local ids = stage.ids

local pilot, app, column

before_each(function()
  column = ui.Vertical {
    id = "v",
    ui.Horizontal { id = "h", ui.Label { "1", id = "a", classes = "x" } },
    ui.Label { "2", id = "b", classes = "x y" },
    ui.Button { "3", id = "c" },
  }
  pilot, app = run { column, ui.Label { "4", id = "d" } }
end)

local function raises(cause, node, method, ...)
  local arguments = table.pack(...)
  assert.has_error(function()
    node[method](node, table.unpack(arguments, 1, arguments.n))
  end, cause)
end

describe("a query", function()
  it("lists matches below a node, in document order", function()
    assert.equal("v h a b c d", ids(app:query()))
    assert.equal("a d", ids(app:query("#d, #a")))
    assert.equal("a b d", ids(app:query(ui.Static)))
    assert.equal("a b", ids(column:query("Screen Label")))
    assert.equal("b", ids(column:query_children("Label")))
    assert.equal(0, #column:query("Vertical"))
  end)

  it("is narrowed, and gives its ends", function()
    local labels = app:query("Label")
    assert.equal("a", labels:filter(".x"):exclude(".y"):only_one().id)
    assert.same({ "a", "d" }, { labels:first().id, labels:last(ui.Label).id })
    assert.equal("c", ids(app:query():results(ui.Button)))
    raises("matches no widget", app:query("Input"), "first")
    raises("matches 3 widgets", labels, "only_one")
    raises("expected a Button", labels, "first", ui.Button)
  end)

  it("changes all its widgets", function()
    app:query(".x"):add_class("z"):set_styles("width: 7;"):set { disabled = true }
    assert.equal("a b", ids(app:query(".z:disabled")))
    assert.equal(7, app:query_one("#b").size.width)
    app:query("#v, .x"):remove()
    assert.equal("d", ids(app:query()))
  end)

  it("for one widget takes the shallowest, and says why it fails", function()
    assert.equal("d", app:query_one("Label").id)
    assert.is_nil(app:query_one_optional("Input"))
    raises("nothing in Vertical#v matches `#d`", column, "query_one", "#d")
    raises("expected a Button, but found Label#a", app, "query_one", "#a", ui.Button)
    raises("3 widgets match", app, "query_exactly_one", "Label")
    raises("not a valid selector", app, "query", "#")
  end)

  it("of the app searches its first screen, whatever is on top", function()
    app:push_screen(tui.Screen())
    assert.same({ 6, 0 }, { #app:query(), #app.screen:query() })
  end)
end)

describe("the tree", function()
  it("is walked in each order", function()
    assert.equal("h a b c", ids(column:walk_children()))
    assert.equal("v h b c a", ids(column:walk_children { method = "breadth", with_self = true }))
    assert.equal("b a", ids(column:walk_children(ui.Label, { reverse = true })))
  end)

  it("tells of a widget's relatives", function()
    local a, b = app:get_widget_by_id("a"), column:get_child_by_id("b")
    assert.equal("h v _default Stage", ids(a.ancestors))
    assert.equal("Stage _default v b", ids(b.css_path_nodes))
    assert.equal("h c", ids(b.siblings))
    assert.equal(column, a:query_ancestor("Vertical"))
    assert.equal(column, ui.Widget.get_common_ancestor(a, b))
    assert.same({ true, false }, { a.has_parent, app.has_parent })
  end)

  it("can be printed, under a name that stays free for fields", function()
    local console = tui.rich.Console { width = 30, color_system = false }
    local printed = console:capture(function()
      console:print(app:query_one("#h").tree)
    end)
    assert.equal("Horizontal#h\n└── Label#a.x\n", printed)
    app.tree = "mine"
    assert.equal("mine", app.tree)
  end)

  it("takes children at a position, a selector or a widget", function()
    column:mount(ui.Label { id = "first" }, { before = 1 })
    column:mount(ui.Label { id = "middle" }, { after = "#b" })
    column:move_child(app:query_one("#c"), { before = app:query_one("#h") })
    assert.equal("first c h b middle", ids(column.children))
    column:sort_children {
      key = function(child)
        return child.id
      end,
    }
    column:remove_children("Label")
    assert.equal("c h", ids(column.children))
  end)

  it("refuses a repeated id, a class, and a widget that is or was mounted", function()
    local d = app:query_one("#d")
    raises("two children with the id `b`", column, "mount", ui.Label { id = "b" })
    raises("call it: `Label()`", column, "mount", ui.Label)
    raises("mounted already", column, "mount", d)
    d:remove()
    pilot:pause()
    raises("cannot be mounted again", column, "mount", d)
    raises("check `is_mounted` first", d, "update", "late")
  end)
end)

describe("get_common_ancestor", function()
  local common = ui.Widget.get_common_ancestor

  it("gives the nearest widget above both, and never one of the two", function()
    local a, b, far = ui.Label(), ui.Label(), ui.Label()
    local inner = ui.Vertical { b }
    local outer = ui.Vertical { a, inner }
    run { outer, far }
    assert.equal(outer, common(a, b))
    assert.equal(outer, common(inner, b))
    assert.equal(inner, common(b, b))
    assert.equal(far.screen, common(b, far))
  end)

  it("raises when there is none, unless it has a default", function()
    local label = ui.Label()
    run { label }
    label.app:push_screen(tui.Screen())
    for _, other in ipairs { ui.Label(), label.app.screen } do
      assert.equal(label, common(label, other, { default = label }))
      assert.error_matches(function()
        common(label, other)
      end, "not on one screen")
    end
  end)
end)
