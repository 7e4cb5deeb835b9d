local tui = require("tui")
local ui, fs = tui.widgets, tui.fs

local function show(tree, members)
  local App = tui.App:extend("Trees", members or {})
  function App:compose()
    return { tree }
  end
  return App():run_test { size = { 30, 8 } }
end

local function labels(nodes)
  local found = {}
  for index, node in ipairs(nodes) do
    found[index] = node.label.plain
  end
  return found
end

describe("Tree", function()
  it("numbers the lines of a random tree as a walk of it does", function()
    math.randomseed(7)
    local tree = ui.Tree("root")
    show(tree)
    local nodes = { tree.root:expand() }
    for step = 1, 300 do
      local index = math.random(#nodes)
      local node, roll = nodes[index], math.random(10)
      if roll <= 6 then
        nodes[#nodes + 1] = node:add(step, { before = math.random(3), expand = roll > 1 })
      elseif roll <= 9 then
        node:toggle()
      elseif not node.is_root and #node.children == 0 then
        table.remove(nodes, index):remove()
      end
      tree.root:expand()
      local line = 0
      local function walk(each, shows)
        line = line + (shows and 1 or 0)
        assert.equal(shows and line or nil, each.line)
        assert.truthy(not shows or tree:get_node_at_line(line) == each)
        for _, child in ipairs(each.children) do
          walk(child, shows and each.is_expanded)
        end
      end
      if step % 20 == 0 then
        walk(tree.root, true)
        assert.equal(line, tree.last_line)
      end
    end
  end)

  it("keeps the cursor on its node as lines come and go above", function()
    local tree = ui.Tree("root")
    local pilot = show(tree)
    local pear = tree.root:expand():add_leaf("pear")
    pilot:press("down")
    local apple = tree.root:add_leaf("apple", { before = pear })
    assert.same({ 3, "pear" }, { tree.cursor_line, tree.cursor_node.label.plain })
    apple:remove()
    assert.equal(2, tree.cursor_line)
    tree:unselect()
    assert.equal(nil, tree.cursor_node)
  end)

  it("goes 20,000 levels deep", function()
    local tree = ui.Tree("root")
    local pilot, node = show(tree), tree.root:expand()
    for depth = 1, 20000 do
      node = node:add("n" .. depth, { expand = true })
    end
    pilot:press("end")
    tree:scroll_to { x = tree.max_scroll_x, animate = false }
    pilot:pause()
    assert.matches("└── ▼ n20000", pilot:text())
    tree:clear()
    assert.equal(1, tree.last_line)
  end)

  it("asks render_label only about lines near the view, and fits them", function()
    local asked = 0
    local Sized = ui.Tree:extend("Sized")
    function Sized:render_label(node, base, style)
      asked = asked + 1
      local label = ui.Tree.render_label(self, node, base, style)
      label:append(node == self.cursor_node and " <" or (" "):rep(40))
      return label
    end
    local tree = Sized("root")
    for index = 1, 5000 do
      tree.root:add_leaf(index)
    end
    local pilot = show(tree)
    pilot:click("0,0")
    assert.matches("▼ root <", pilot:text())
    assert.truthy(tree.virtual_size.width > 40)
    assert.truthy(asked < 1000)
  end)

  it("lets a removed node be read, but not added to", function()
    local tree = ui.Tree("root")
    show(tree)
    local node = tree.root:add("gone", { size = 3 })
    node:remove()
    assert.same({ "gone", 3 }, { node.label.plain, node.data.size })
    assert.has_error(function()
      node:add("child")
    end, "has been removed")
    assert.has_error(function()
      tree:get_node_by_id(node.id)
    end, "no node with the id 1")
  end)

  it("refuses what makes no sense", function()
    local tree, other = ui.Tree("one"), ui.Tree("other")
    local grandchild = tree.root:add("child"):add("grandchild")
    assert.has_error(function()
      tree.root:remove()
    end, "root cannot be removed")
    assert.has_error(function()
      tree.root:add("x", { before = grandchild })
    end, "must be a child")
    assert.has_error(function()
      tree:move_cursor(other.root)
    end, "another tree")
    assert.has_error(function()
      tree:move_cursor_to_line(9)
    end, "no line 9")
  end)

  it("shows JSON in its own order", function()
    local tree = ui.Tree("root")
    tree:add_json(tui.json.decode('{"z": [1, null], "a": "[b]"}'))
    assert.same({ "[] z", 'a="[b]"' }, labels(tree.root.children))
    assert.same({ "1=1", "2=null" }, labels(tree.root.children[1].children))
    local loop = {}
    loop.again = loop
    assert.has_error(function()
      tree:add_json(loop)
    end, "holds itself")
  end)
end)

describe("DirectoryTree", function()
  local folder

  local function remove(path)
    for _, entry in ipairs(not os.remove(path) and fs.list(path) or {}) do
      remove(entry.path)
    end
    os.remove(path)
  end

  before_each(function()
    folder = os.tmpname()
    os.remove(folder)
    assert.truthy(fs.mkdir(fs.join(folder, "src")))
    assert.truthy(fs.write(fs.join(folder, "src", "b.lua"), ""))
  end)

  after_each(function()
    remove(folder)
  end)

  it("has reloaded when reload returns, with the cursor on its file", function()
    local tree, seen = ui.DirectoryTree(folder), nil
    local pilot = show(tree, {
      key_r = function()
        tree:reload()
        seen = labels(tree.root.children[1].children)
      end,
    })
    pilot:press("down", "enter", "down")
    fs.write(fs.join(folder, "src", "a.lua"), "")
    pilot:press("r")
    assert.same({ "a.lua", "b.lua" }, seen)
    assert.equal(fs.join(folder, "src", "b.lua"), tree.cursor_node.data.path)
  end)

  it("shows a folder that cannot be read as empty", function()
    local tree = ui.DirectoryTree(folder)
    local pilot = show(tree)
    remove(fs.join(folder, "src"))
    pilot:press("down", "enter")
    assert.same({}, tree.cursor_node.children)
  end)

  if package.config:sub(1, 1) == "/" then
    it("follows a looping link only as far as it is opened", function()
      tui.process.run { "ln", "-s", ".", fs.join(folder, "here") }
      tui.process.run { "ln", "-s", "knot", fs.join(folder, "knot") }
      local tree = ui.DirectoryTree(folder)
      local pilot = show(tree)
      tree.root:expand_all()
      pilot:pause()
      assert.same({ "here", "src", "knot" }, labels(tree.root.children[1].children))
      assert.same({}, tree.root.children[1].children[1].children)
    end)
  end
end)
