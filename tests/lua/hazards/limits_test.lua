local places = require("places")
local tui = require("tui")
local rich, ui = tui.rich, tui.widgets

local DEEP = 10000

local function run(widget, css)
  return places.show({
    widget = function()
      return widget
    end,
  }, "", css)
end

local function nested(count, wrap, inner)
  for _ = 1, count do
    inner = wrap(inner)
  end
  return inner
end

local function with_css(css)
  return function()
    run(ui.Label("x"), css)
  end
end

---Runs a widget whose class has `members`.
local function with_class(base, members)
  return function()
    local class = base:extend("Looping", members)
    class.Ping = class:message("Ping")
    run(class())
  end
end

local function doubling_variables()
  local lines = { "$v0: 1;" }
  for index = 1, 40 do
    lines[index + 1] = ("$v%d: $v%d $v%d;"):format(index, index - 1, index - 1)
  end
  return table.concat(lines, "\n") .. "\nLabel { padding: $v40; }"
end

local function ping(count)
  return function(self)
    for _ = 1, count do
      self:post_message(self.Ping {})
    end
  end
end

-- Each case has what its refusal must say.
-- stylua: ignore
local REFUSED = {
  ["nested widgets"] = { "more than 128 deep", function() nested(DEEP, ui.Vertical, ui.Label()) end },
  ["a widget that composes itself twice"] = { "more than 128 deep", with_class(ui.Widget, {
    compose = function(self) return { self.__class(), self.__class() } end,
  }) },
  ["a widget that mounts itself"] = { "more than 40 deep", with_class(ui.Widget, {
    on_mount = function(self) self.parent:mount(self.__class()) end,
  }) },
  ["nested rules"] = { "more than 32 deep", with_css(("A {"):rep(DEEP) .. ("}"):rep(DEEP)) },
  ["a variable that doubles"] = { "more than 1000 words", with_css(doubling_variables()) },
  ["a huge width"] = { "larger than 1000000", with_css("Label { width: 1e30; }") },
  ["a huge inline width"] = { "larger than 1000000", function() ui.Label().styles.width = 1e30 end },
  ["nested quotes"] = { "more than 20 deep", function() ui.Markdown((">"):rep(DEEP)) end },
  ["nested printed lists"] = { "more than 20 deep", function() rich.Markdown(("- "):rep(DEEP) .. "x") end },
  ["nested JSON"] = { "more than 200 deep", function() assert(tui.json.decode(("["):rep(DEEP))) end },
  ["nested renderables"] = { "more than 64 deep", function() places.print(nested(DEEP * 5, rich.Group, "x")) end },
  ["watchers that set each other"] = { "keep setting each other", with_class(ui.Widget, {
    a = tui.reactive(0),
    b = tui.reactive(0),
    watch_a = function(self, a) self.b = a + 1 end,
    watch_b = function(self, b) self.a = b + 1 end,
  }) },
  ["an Input that answers its own change"] = { "keep causing each other", with_class(ui.Input, {
    on_mount = function(self) self.value = "a" end,
    on_input_changed = function(self) self.value = self.value == "a" and "b" or "a" end,
  }) },
  ["a widget that recomposes itself"] = { "keep causing each other", with_class(ui.Widget, {
    compose = function(self) self:refresh { recompose = true } end,
  }) },
  ["messages that multiply"] = { "keep causing each other", with_class(ui.Widget, {
    on_mount = ping(1),
    on_looping_ping = ping(3),
  }) },
}

describe("a limit refuses", function()
  places.each(REFUSED, function(case)
    assert.has_error(case[2], case[1])
  end)
end)

describe("within the limits,", function()
  it("a long chain of renderables is freed", function()
    local chain = setmetatable({ nested(DEEP * 5, rich.Group, "x") }, { __mode = "v" })
    collectgarbage()
    collectgarbage()
    assert.equal(nil, chain[1])
  end)

  it("markup nests to any depth", function()
    local pilot = run(ui.Static(("[b][i]"):rep(DEEP) .. "deep" .. ("[/]"):rep(DEEP * 2) .. "!"))
    assert.matches("^deep! ", pilot:text())
  end)

  it("tables inside tables do not multiply their measuring", function()
    local count = 0
    local core = setmetatable({}, {
      __render = function()
        return { "x" }
      end,
      __measure = function()
        count = count + 1
        return 1, 1
      end,
    })
    local function wrap(inner)
      local grid = rich.Table.grid {}
      grid:add_row(inner, "y")
      return grid
    end
    assert.matches("^xyyyyyyyyyyyy\n", places.print(nested(12, wrap, core)))
    assert.truthy(count < 1000)
  end)

  it("a box of the largest size draws the part in view", function()
    local css = "Static { width: 1000000; height: 1000000; }"
    assert.matches("^╭─+", run(ui.Static(rich.Panel("x")), css):text())
  end)
end)
