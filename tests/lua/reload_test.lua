local tui = require("tui")

local folder = os.tmpname()
os.remove(folder)
assert(tui.process.run { "mkdir", folder })
package.path = folder .. "/?.lua;" .. package.path

local PRELUDE = 'local tui = require("tui") local ui = tui.widgets\n'
local projects, name, texts = 0, nil, nil

local function write(file, text)
  texts[file] = text
  local path = ("%s/%s_%s"):format(folder, name, file)
  local saved <close> = assert(io.open(path, "w"))
  assert(saved:write((text:gsub("MY_", name .. "_"))))
end

local function start(files, size)
  projects = projects + 1
  name, texts = "project" .. projects, {}
  for file, text in pairs(type(files) == "table" and files or { ["app.lua"] = files }) do
    write(file, (file:find("%.lua$") and PRELUDE or "") .. text)
  end
  return require(name .. "_app")():run_test { size = size or { 40, 16 } }
end

local function edit(pilot, old, new, file)
  file = file or "app.lua"
  local first, last = texts[file]:find(old, 1, true)
  assert(first, "no such text: " .. old)
  write(file, texts[file]:sub(1, first - 1) .. new .. texts[file]:sub(last + 1))
  pilot:reload()
end

local function words(pilot)
  return (pilot:text():gsub("[^%w:]+", " "):match("^ ?(.-) ?$"))
end

local function edit_fails(pattern, ...)
  local ok, raised = pcall(edit, ...)
  assert.falsy(ok)
  assert.matches(pattern, raised)
end

describe("saving a stylesheet", function()
  local files = {
    ["app.lua"] = [[
      local App = tui.App:extend("App", { css_path = "MY_app.tcss", css = "Label { height: 2; }" })
      function App:compose() return { ui.Label("hi") } end
      return App]],
    ["app.tcss"] = "Label { width: 10; padding-left: 3; }",
  }

  it("applies new rules, and forgets removed ones", function()
    local pilot = start(files)
    edit(pilot, "width: 10; padding-left: 3;", "width: 20;", "app.tcss")
    assert.equal(20, pilot.app:query_one("Label").size.width)
    assert.matches("^hi", pilot:text())
  end)

  it("follows the file that an app was given in place of its class's", function()
    local pilot = start { ["app.lua"] = files["app.lua"], ["app.tcss"] = files["app.tcss"] }
    local App = require(name .. "_app")
    pilot.app:exit()
    write("other.tcss", "Label { width: 7; }")
    for _, css_path in ipairs { name .. "_other.tcss", { name .. "_other.tcss" } } do
      pilot = App({ css_path = css_path }):run_test()
      assert.equal(7, pilot.app:query_one("Label").size.width)
    end
    edit(pilot, "7", "8", "other.tcss")
    assert.equal(8, pilot.app:query_one("Label").size.width)
    assert.matches("^   hi", App():run_test():text())
  end)

  it("applies `css` in Lua", function()
    local pilot = start(files)
    edit(pilot, "height: 2", "height: 5")
    assert.equal(5, pilot.app:query_one("Label").size.height)
  end)

  it("keeps the last good rules until a fault is mended", function()
    local pilot = start(files)
    edit_fails("app.tcss:1:9: .*widht", pilot, "width: 10", "widht: 20", "app.tcss")
    assert.equal(10, pilot.app:query_one("Label").outer_size.width)
    edit(pilot, "widht", "width", "app.tcss")
    assert.equal(20, pilot.app:query_one("Label").outer_size.width)
  end)

  it("keeps the last good rules when a new theme lacks a variable", function()
    local pilot = start {
      ["app.lua"] = files["app.lua"]:gsub(
        "return App",
        [[function App:init()
            self:register_theme(tui.Theme { name = "own", primary = "red", variables = { wide = "7" } })
            self.theme = "own"
          end
          %0]]
      ),
      ["app.tcss"] = "\nLabel { width: $wide; }",
    }
    assert.has_error(function()
      pilot.app.theme = "nord"
      pilot:pause()
    end, "app.tcss:2:16: unknown variable")
    assert.equal(7, pilot.app:query_one("Label").size.width)
  end)

  it("equals a fresh start, for random stylesheets", function()
    local selectors =
      { "Label", "#a", ".b", "Vertical > Label", "Label:first-child", "Screen", "*" }
    local rules = {
      "width: 50%",
      "height: 3",
      "padding: 1",
      "margin: 1 2",
      "border: round $accent",
      "color: red",
      "background: blue 40%",
      "text-style: bold",
      "dock: right",
      "display: none",
      "layout: horizontal",
      "align: center middle",
      "opacity: 50%",
      "overflow: scroll scroll",
      "transition: background 5s",
    }
    local function sheet()
      local parts = { math.random(3) == 1 and "$accent: green;" or "" }
      for _ = 1, math.random(8) do
        local selector, rule = selectors[math.random(#selectors)], rules[math.random(#rules)]
        parts[#parts + 1] = ("%s { %s; }"):format(selector, rule)
      end
      return table.concat(parts, "\n")
    end
    local function look(pilot)
      return pilot:text() .. table.concat(require("tui.native.pilot").styles(), "\n")
    end
    math.randomseed(5)
    local pilot = start {
      ["app.lua"] = [[
        local App = tui.App:extend("App", { css_path = "MY_app.tcss" })
        function App:compose()
          return { ui.Label { "one", id = "a" }, ui.Vertical { ui.Label("two"), ui.Label { "3", classes = "b" } } }
        end
        return App]],
      ["app.tcss"] = sheet(),
    }
    for _ = 1, 40 do
      write("app.tcss", sheet())
      pilot:reload()
      local reloaded = look(pilot)
      pilot = pilot.app.__class():run_test { size = { 40, 16 } }
      assert.equal(look(pilot), reloaded)
    end
  end)
end)

describe("saving a handler, action, watcher, render or binding", function()
  local source = [[
    local STEP = 1
    local ticks = 0
    local Gauge = ui.Widget:extend("Gauge", { default_css = "Gauge { height: 1; }" })
    function Gauge:render() return "gauge" end
    local App = tui.App:extend("App", { bindings = { { "a", "add" }, { "s", "start" } }, n = tui.reactive(0) })
    local function beat() ticks = ticks + STEP end
    function App:compose()
      self.composed = (self.composed or 0) + 1
      return { ui.Label { id = "n" }, Gauge() }
    end
    function App:on_mount()
      self.mounts, self.total = (self.mounts or 0) + 1, 0
      self:set_interval(1, function() self:tick() end)
      self:set_interval(1, beat)
    end
    function App:tick() self.total = self.total + 1 end
    function App:ticks() return ticks end
    function App:action_add() self.n = self.n + 1 end
    function App:action_start()
      local own = 0
      self:set_interval(1, function() own = own + 1; self.own = own end)
    end
    function App:watch_n(n) self:query_one("#n"):update("n:" .. n) end
    return App]]

  it("uses each from now on, and changes nothing else", function()
    local pilot = start(source)
    pilot:press("a")
    edit(pilot, "self.n + 1", "self.n + 10")
    edit(pilot, '"n:"', '"count:"')
    edit(pilot, '"gauge"', '"dial"')
    edit(pilot, '{ "a", "add" }', '{ "b", "add" }')
    assert.equal("n:1 dial", words(pilot))
    pilot:press("a", "b")
    assert.equal("count:11 dial", words(pilot))
    assert.same({ 1, 1 }, { pilot.app.composed, pilot.app.mounts })
  end)

  it("reaches running timers, which do not run twice", function()
    local pilot = start(source)
    pilot:press("s")
    pilot:pause(2)
    edit(pilot, "self.total + 1", "self.total + 100")
    edit(pilot, "own = own + 1", "own = own + 50")
    edit(pilot, "ticks + STEP", "ticks + 7 * STEP")
    pilot:pause(1)
    assert.same({ 102, 52, 7 }, { pilot.app.total, pilot.app.own, pilot.app:ticks() })
  end)

  it("forgets one that was deleted, and calls one that was added", function()
    local pilot = start(source)
    edit(pilot, "function App:action_add()", "function App:key_z()")
    pilot:press("a", "z")
    assert.equal(1, pilot.app.n)
  end)

  it("gives `tui.keep` values back", function()
    local pilot = start([[
      local runs = tui.keep("MY_runs", function() return { count = 0 } end)
      runs.count = runs.count + 1
      local App = tui.App:extend("App")
      function App:runs() return runs.count end
      return App]])
    edit(pilot, "return App", "return App -- again")
    assert.equal(2, pilot.app:runs())
  end)
end)

describe("saving compose", function()
  local source = [[
    local GREETING = "hello"
    local App = tui.App:extend("App")
    function App:compose()
      self.field = ui.Input { placeholder = "name", compact = true }
      return {
        ui.Label(GREETING),
        self.field,
        ui.VerticalScroll { id = "list", ui.Label("first") },
        ui.Log { id = "log" },
      }
    end
    return App]]

  local function start_used()
    local pilot = start(source)
    pilot:type("ada")
    pilot:press("left")
    for index = 1, 20 do
      pilot.app:query_one("#list"):mount(tui.widgets.Label("row" .. index))
    end
    pilot.app:query_one("#log"):write_line("logged")
    pilot:pause()
    pilot.app:query_one("#list"):scroll_to(0, 4, { animate = false })
    pilot:pause()
    return pilot
  end

  local function assert_state_kept(pilot)
    local app = pilot.app
    assert.same({ "ada", 3 }, { app.field.value, app.field.cursor_position })
    assert.truthy(rawequal(app.field, app.focused))
    assert.equal(4, app:query_one("#list").scroll_y)
    assert.equal("row20", app:query_one("#list").children[#app:query_one("#list").children].content)
    assert.matches("logged", pilot:text())
  end

  it("shows the new tree, with typed text, focus, scroll and mounted children", function()
    local pilot = start_used()
    edit(pilot, "ui.Label(GREETING),", 'ui.Label("new"), ui.Label(GREETING),')
    edit(pilot, 'ui.Label("first")', 'ui.Label("first"), ui.Label("second")')
    assert.matches("^new hello ada row3", words(pilot))
    assert_state_kept(pilot)
  end)

  it("follows a constant", function()
    local pilot = start_used()
    edit(pilot, '"hello"', '"howdy"')
    assert.matches("^howdy ada", words(pilot))
    assert_state_kept(pilot)
  end)

  it("keeps widgets that move into new containers", function()
    local pilot = start_used()
    edit(pilot, "self.field,", "ui.VerticalGroup { ui.HorizontalGroup { self.field } },")
    edit(pilot, 'ui.Log { id = "log" }', 'ui.Vertical { ui.Log { id = "log" } }')
    assert.equal("HorizontalGroup", pilot.app.field.parent.__name)
    assert_state_kept(pilot)
  end)

  it("lets an argument that changed win, and no other", function()
    local pilot = start_used()
    pilot.app.field:add_class("touched")
    edit(pilot, '"name"', '"who", classes = "wide"')
    assert.truthy(pilot.app.field:has_class("touched", "wide"))
    assert_state_kept(pilot)
    edit(pilot, '"who",', '"who", value = "set",')
    assert.equal("set", pilot.app.field.value)
    edit(pilot, 'placeholder = "who",', "")
    assert.equal("", pilot.app.field.placeholder)
  end)

  it("removes what is no longer there", function()
    local pilot = start_used()
    edit(pilot, "self.field,", "")
    assert.equal(0, #pilot.app:query("Input"))
  end)

  it("follows a module, through the modules that require it", function()
    local pilot = start {
      ["words.lua"] = 'return { title = "one" }',
      ["card.lua"] = [[
        local TITLE = require("MY_words").title
        local Card = ui.Vertical:extend("Card")
        function Card:compose() return { ui.Label(TITLE), ui.Input { compact = true } } end
        return Card]],
      ["app.lua"] = [[
        local Card = require("MY_card")
        local App = tui.App:extend("App")
        function App:compose() return { Card() } end
        return App]],
    }
    pilot:type("kept")
    edit(pilot, '"one"', '"two"', "words.lua")
    assert.equal("two kept", words(pilot))
  end)

  it("makes a widget again when its init takes another argument, with its state", function()
    local pilot = start([[
      local Card = ui.Vertical:extend("Card", { n = tui.reactive(0) })
      function Card:init(props) self.heading = props.heading end
      function Card:compose() return { ui.Label(self.heading), ui.Input { compact = true } } end
      local App = tui.App:extend("App")
      function App:compose() return { Card { heading = "one" } } end
      return App]])
    pilot:type("kept")
    pilot.app:query_one("Card").n = 4
    edit(pilot, '"one"', '"two"')
    pilot:type("on")
    assert.equal("two kepton", words(pilot))
    assert.equal(4, pilot.app:query_one("Card").n)
  end)
end)

describe("saving init or on_mount", function()
  local source = [[
    local Clock = ui.Vertical:extend("Clock", { n = tui.reactive(0) })
    function Clock:init() self.label = "old" end
    function Clock:compose() return { ui.Label(self.label), ui.Input { compact = true } } end
    function Clock:on_mount()
      self:query_one("Log"):write_line("line")
      self:set_interval(1, function() self.n = self.n + 1 end)
      self:run_worker(function() while true do tui.sleep(1); self.app.work = self.app.work + 1 end end)
    end
    local Popup = tui.ModalScreen:extend("Popup")
    local App = tui.App:extend("App", { work = 0, count = tui.reactive(0) })
    function App:compose()
      self.clock = Clock { ui.Log { can_focus = false } }
      return { self.clock, ui.Label("after") }
    end
    function App:on_mount() self.count = 1; self.theme = "nord" end
    return App]]

  it("builds the widget afresh, and gives its state back", function()
    local pilot = start(source)
    pilot:type("abc")
    pilot:pause(2)
    edit(pilot, "self.n + 1", "self.n + 10")
    edit(pilot, '"old"', '"new"')
    pilot:pause(1)
    pilot:type("d")
    assert.equal("line new abcd after", words(pilot))
    assert.same({ 12, 3 }, { pilot.app.clock.n, pilot.app.work })
  end)

  it("builds the app afresh, and keeps its reactives, screens and theme", function()
    local pilot = start(source)
    pilot:type("abc")
    pilot.app.count, pilot.app.theme = 5, "gruvbox"
    edit(pilot, "self.count = 1;", "self.count = 1; self:push_screen(Popup());")
    assert.equal(2, #pilot.app.screen_stack)
    edit(pilot, "self.count = 1;", "self.count = 2;")
    assert.same({ 2, 5, "gruvbox" }, { #pilot.app.screen_stack, pilot.app.count, pilot.app.theme })
    pilot.app:pop_screen()
    pilot:type("d")
    assert.equal("line old abcd after", words(pilot))
    edit(pilot, '"nord"', '"dracula"')
    assert.same({ 1, "dracula" }, { #pilot.app.screen_stack, pilot.app.theme })
  end)
end)

describe("saving a default", function()
  it("takes the new one, and leaves other reactives", function()
    local pilot = start([[
      local App = tui.App:extend("App", { title = "One", a = tui.reactive(1), b = tui.reactive(1) })
      return App]])
    pilot.app.a, pilot.app.b = 5, 6
    edit(pilot, '"One", a = tui.reactive(1)', '"Two", items = { 3 }, a = tui.reactive(2)')
    local app = pilot.app
    assert.same({ "Two", 2, 6, { 3 } }, { app.title, app.a, app.b, app.items })
  end)
end)

describe("saving a new reactive", function()
  it("calls its watcher, once the widgets that came with it are there", function()
    local pilot = start([[
      local App = tui.App:extend("App", {})
      return App]])
    edit(
      pilot,
      "{})",
      [[{ n = tui.reactive(7) })
      function App:compose() return { ui.Label() } end
      function App:watch_n(n) self:query_one("Label"):update("n:" .. n) end]]
    )
    assert.equal("n:7", words(pilot))
  end)
end)

describe("saving the files of a screen that was loaded later", function()
  it("reloads its module and its stylesheet, and keeps the stack", function()
    local pilot = start {
      ["page.tcss"] = "Label { width: 10; }",
      ["page.lua"] = [[
        local Page = tui.Screen:extend("Page", { css_path = "MY_page.tcss" })
        function Page:compose() return { ui.Label("one") } end
        return Page]],
      ["app.lua"] = [[
        local App = tui.App:extend("App")
        function App:key_p() self:push_screen(require("MY_page")()) end
        return App]],
    }
    pilot:press("p")
    edit(pilot, '"one"', '"two"', "page.lua")
    edit(pilot, "10", "20", "page.tcss")
    local width = pilot.app.screen:query_one("Label").size.width
    assert.same({ "two", 20, 2 }, { words(pilot), width, #pilot.app.screen_stack })
  end)
end)

describe("saving an error", function()
  local source = [[
    local Gauge = ui.Widget:extend("Gauge")
    function Gauge:render() return "gauge" end
    local App = tui.App:extend("App", { n = 0, bindings = { { "f1", "add" } } })
    function App:action_add() self.n = self.n + 1 end
    function App:compose() return { ui.Input { compact = true }, Gauge() } end
    function App:on_mount() self:set_interval(1, function() self.n = self.n + 100 end) end
    return App]]

  for what, change in pairs {
    ["in the syntax"] = { "return App", "return App(", "app.lua:8:" },
    ["at the top level"] = { "return App", 'error("no")', "app.lua:8: no" },
    ["in a binding"] = { '{ "f1", "add" }', "{ 1 }", "app.lua:4:" },
    ["in css"] = { "n = 0,", 'n = 0, css = "Gauge { wdth: 1; }",', "wdth" },
    ["in compose"] = { "Gauge() }", "Gage() }", "app.lua:6:" },
    ["in on_mount"] = { "self:set_interval", "self:set_intervl", "app.lua:7:" },
    ["in render"] = { '"gauge"', "nil .. 1", "app.lua:3:" },
  } do
    it(what .. " goes on with the last good code", function()
      local pilot = start(source)
      pilot:type("abc")
      edit_fails(change[3], pilot, change[1], change[2])
      pilot:press("f1", "d")
      pilot:pause(1)
      assert.same({ "abcd gauge", 101 }, { words(pilot), pilot.app.n })
      edit(pilot, change[2], change[1] .. " ")
      assert.equal("abcd gauge", words(pilot))
    end)
  end
end)

describe("saving new defaults with an error", function()
  it("gives the old defaults back", function()
    local pilot = start([[
      local Card = ui.Static:extend("Card", {
        n = tui.reactive(1), sizes = { 1 }, look = { a = 1, b = 1 }, default_classes = "old" })
      function Card:render() return "card" end
      local App = tui.App:extend("App")
      function App:compose() return { Card() } end
      return App]])
    local card = pilot.app:query_one("Card")
    card.look.b = "mine"
    local old = 'reactive(1), sizes = { 1 }, look = { a = 1, b = 1 }, default_classes = "old" })'
    local new = 'reactive(2), sizes = { 2 }, look = { a = 2, b = 1 }, default_classes = "new" })'
    write("app.lua", (texts["app.lua"]:gsub('"card"', "nil .. 1")))
    edit_fails("app.lua:4:", pilot, old, new)
    assert.same({ 1, { 1 }, { a = 1, b = "mine" } }, { card.n, card.sizes, card.look })
    assert.same({ true, false }, { card:has_class("old"), card:has_class("new") })
  end)
end)

describe("a thousand reloads", function()
  it("leave memory flat", function()
    local pilot = start([[
      local App = tui.App:extend("App")
      function App:compose() return { ui.Vertical { ui.Label("0") } } end
      function App:on_mount() self:set_interval(1, function() end) end
      return App]])
    local used = {}
    for count = 1, 1000 do
      edit(pilot, ('"%d"'):format(count - 1), ('"%d"'):format(count))
      if count == 200 or count == 1000 then
        collectgarbage()
        collectgarbage()
        used[#used + 1] = collectgarbage("count")
      end
    end
    assert.equal("1000", words(pilot))
    assert.truthy(used[2] < used[1] + 50, ("%d KB, then %d KB"):format(used[1] // 1, used[2] // 1))
    assert(tui.process.run { "rm", "-r", folder })
  end)
end)
