local tui = require("tui")
local rich = tui.rich

local function printed(body, width)
  local console = rich.Console { width = width or 40, height = 4, color_system = false }
  return (console
    :capture(function()
      body(console)
    end)
    :gsub(" +\n", "\n"))
end

local function shown(renderable, width)
  return printed(function(console)
    console:print(renderable)
  end, width)
end

local function samples()
  local layout = rich.Layout()
  layout:split_row(rich.Layout { name = "a" }, rich.Layout { "b", size = 90 })
  return {
    layout,
    rich.Accordion { { "title", "日本", expanded = true } },
    rich.Breadcrumbs { "a", "b", "c" },
    rich.Canvas(3, 2):line(-1e300, 0, 1e300, 5):circle(0, 0, 1e300),
    rich.Diff { "a\n", "日本", side_by_side = true },
    rich.Figlet("a 日"),
    rich.Gradient("日本 x"),
    rich.ProgressBar { total = false },
    rich.ProgressBar { total = 0 },
    rich.Sparkline { 1e308, -1e308, false, 0 / 0, height = 2 },
    rich.Spinner { "clock", rich.Panel("x"), speed = -1e308 },
    rich.Traceback("oops"),
  }
end

describe("every renderable", function()
  it("keeps within the narrowest console", function()
    for width = 0, 3 do
      for _, renderable in ipairs(samples()) do
        for line in shown(renderable, width):gmatch("[^\n]+") do
          assert.truthy(rich.Text(line).cell_len <= width, line)
        end
      end
    end
  end)

  it("works inside an app", function()
    local App = tui.App:extend("Gallery")
    function App:compose()
      return { tui.widgets.Static(rich.Group(table.unpack(samples(), 2))) }
    end
    local text = App():run_test({ size = { 40, 60 } }):text()
    assert.matches("▼ title", text)
    assert.matches("a › b › c", text)
    assert.matches("oops", text)
  end)
end)

describe("Layout", function()
  it("finds panes by name, and refuses to hold itself", function()
    local root, inner = rich.Layout(), rich.Layout { name = "inner" }
    root:split(inner)
    root.inner:update("found")
    assert.equal("found\n\n\n\n", shown(root))
    assert.error_matches(function()
      inner:split(root)
    end, "inside itself")
  end)
end)

describe("Gradient", function()
  it("runs from the first colour to the last across the text", function()
    local console = rich.Console { color_system = "truecolor" }
    local segments = console:render(rich.Gradient("abc", { "#000000", "#0000fe" }))
    assert.same({ 0, 127, 254 }, {
      segments[1].style.color.b,
      segments[2].style.color.b,
      segments[3].style.color.b,
    })
  end)
end)

describe("Sparkline", function()
  it("scales, leaves gaps and sums up what does not fit", function()
    assert.equal("▁ ▅█\n", shown(rich.Sparkline { 0, false, 4, 7 }))
    assert.equal("▂█\n", shown(rich.Sparkline { data = { 0, 1, 7, 3 }, width = 2 }))
    assert.equal(" █\n▁█\n", shown(rich.Sparkline { { 0, 1 }, height = 2 }))
  end)
end)

describe("Canvas", function()
  it("draws points, lines, rectangles and circles, cut at its edge", function()
    assert.equal("⢁\n", shown(rich.Canvas(1, 1):point(0, 0):point(1, 3):point(2, 0)))
    assert.equal("⠑⢄\n", shown(rich.Canvas(2, 1):line(-5, -5, 9, 9)))
    assert.equal("⣏⣹\n", shown(rich.Canvas(2, 1):rectangle(0, 0, 4, 4)))
    assert.equal("⣿⣿\n", shown(rich.Canvas(2, 1):rectangle(0, 0, 4, 4, { fill = true })))
    local round = rich.Canvas(6, 3):circle(5, 5, 4)
    assert.same({ true, true, false, false }, {
      round:get(9, 5),
      round:get(5, 1),
      round:get(5, 5),
      round:get(9, 9),
    })
  end)
end)

describe("Diff", function()
  local old, new = "a\nb\nc\nd\ne\nf\n", "a\n[/]\nc\nd\ne\nf\ng"

  it("prints hunks as `diff -u` does", function()
    local diff = rich.Diff { old, new, context = 1, old_name = "x", new_name = "y" }
    local first = "--- x\n+++ y\n@@ -1,3 +1,3 @@\n a\n-b\n+[/]\n c\n"
    assert.equal(first .. "@@ -6 +6,2 @@\n f\n+g\n\\ No newline at end of file\n", shown(diff))
    assert.same({ 2, 1 }, { diff.added, diff.removed })
    assert.equal("", shown(rich.Diff(old, old)))
  end)

  it("shows a change of line end", function()
    assert.equal("@@ -1 +1 @@\n-a␍\n+a\n", shown(rich.Diff("a\r\n", "a\n")))
  end)

  it("pairs lines side by side", function()
    local diff = rich.Diff { "a\nb\n", "a\nB\nc\n", side_by_side = true }
    assert.matches("^1  a +1  a\n2 %-b +2 %+B\n +3 %+c\n$", shown(diff, 20))
  end)
end)

describe("Figlet", function()
  it("wraps between words, and keeps what it has no glyph for", function()
    assert.equal("▀█▀\n █  é\n▀▀▀\n", shown(rich.Figlet("ié")))
    assert.equal(11, select(2, shown(rich.Figlet("hi hi", "ascii"), 12):gsub("\n", "")))
  end)
end)

describe("Badge, Breadcrumbs and Accordion", function()
  it("show their text as it is", function()
    assert.equal(" build  [/] ", rich.Badge("build", "[/]", { variant = "error" }).plain)
    local trail = rich.Breadcrumbs { "home", "[b]", "projects", "notes" }
    assert.equal("home › [b] › projects › notes\n", shown(trail))
    assert.equal("home › … › notes\n", shown(trail, 20))
    assert.equal("… › notes\n", shown(trail, 10))
  end)

  it("open by position or title", function()
    local sections = rich.Accordion { { "One", "first", expanded = true }, { "Two", "second" } }
    assert.equal("▶ One\n▼ Two\n  second\n", shown(sections:toggle(1):expand("Two")))
    assert.error_matches(function()
      sections:expand("Twoo")
    end, "did you mean `Two`")
  end)
end)

describe("contrast", function()
  it("follows WCAG", function()
    assert.near(21, rich.contrast_ratio("#000000", "#ffffff"), 0.001)
    assert.equal("AA", rich.contrast_level("#767676", "#ffffff"))
    assert.equal(nil, rich.contrast_level("#777777", "#ffffff"))
    assert.equal("AA", rich.contrast_level("#777777", "#ffffff", { large = true }))
    local mended = rich.readable_color("#ffffff", "#ffcc00")
    assert.near(4.6, rich.contrast_ratio(mended, "#ffffff"), 0.1)
  end)
end)

describe("tables from data", function()
  it("keep text as it is, and put numbers at the right", function()
    local made = rich.Table.from_csv("name;count\n[/] :bell:;5\nx;10;more\n", { box = false })
    assert.equal(" name        count\n [/] :bell:      5\n x              10  more\n", shown(made))
    local records = { { b = false, a = 1 }, { c = "x" } }
    assert.equal(
      " a  b      c\n 1  false\n           x\n",
      shown(rich.Table.from_records(records, { box = false }))
    )
    assert.equal(nil, (rich.Table.from_csv('a\n"open')))
  end)
end)

describe("Logger", function()
  it("leaves out lower levels, and shows strings as they are", function()
    local text = printed(function(console)
      local log = rich.Logger { console = console, level = "warning" }
      log:info("hidden")
      log:error("[/]", 5)
    end, 70)
    assert.matches("^%[[%d:]+%] ERROR    %[/%] 5 +rich_extras_test.lua:%d+\n$", text)
  end)
end)

describe("inspect", function()
  it("lists fields, inherited methods and their comments", function()
    local Boat = { __name = "Boat" }
    Boat.__index = Boat
    ---Turns the boat.
    ---@param degrees number
    function Boat:steer(degrees) end
    local text = printed(function(console)
      rich.inspect(
        setmetatable({ crew = 3, _log = {} }, Boat),
        { console = console, methods = true }
      )
    end, 70)
    assert.matches(" Boat ", text)
    assert.matches("crew = 3", text)
    assert.matches("steer = function(self, degrees) Turns the boat.", text, 1, true)
    assert.falsy(text:find("_log"))
  end)

  it("reads a widget's properties", function()
    local text = printed(function(console)
      rich.inspect(tui.widgets.Button { "Go", variant = "error" }, { console = console })
    end, 80)
    assert.matches(' Button .*variant = "error"', text)
  end)

  it("reads the objects that are written in Rust", function()
    local text = printed(function(console)
      rich.inspect(rich.Canvas(4, 2), { console = console, methods = true })
    end, 80)
    assert.matches("dot_width = 8", text)
    assert.matches("erase = function(x, y)", text, 1, true)
  end)
end)

describe("print_exception", function()
  local function fail(depth)
    local marker = "kept"
    error(marker .. depth)
  end

  it("shows the stack and its locals from the handler of xpcall", function()
    local text = printed(function(console)
      xpcall(fail, function(raised)
        console:print_exception(raised, { show_locals = true })
      end, 7)
    end, 100)
    assert.matches("❱ %d+ +error%(marker %.%. depth%)", text)
    assert.matches('depth = 7 .*marker = "kept"', text)
  end)

  it("shows the line that the message names after pcall", function()
    local text = printed(function(console)
      console:print_exception(select(2, pcall(fail, 1)))
    end, 100)
    assert.matches("❱ %d+ +error%(marker %.%. depth%)", text)
  end)
end)
