local places = require("places")
local tui = require("tui")
local rich, ui = tui.rich, tui.widgets

local SCRIPT = "\"'><script>&]]>\0\27\u{FFFE}\u{FFFF}"

local function assert_escaped(export)
  assert.matches("&lt;script", export)
  assert.falsy(
    export:find("<script") or export:find("[\0-\8\11-\31]") or export:find("]]>", 1, true)
  )
  assert.falsy(export:find("\u{FFFE}") or export:find("\u{FFFF}"))
end

describe("an export", function()
  it("of the console escapes text, titles and links", function()
    local console = rich.Console { record = true, file = io.tmpfile() }
    console:print(rich.Text(SCRIPT, rich.Style { link = "https://example.com/" .. SCRIPT }))
    console:print("[link=JavaScript:alert(1)]a[/] [link=data:text/html,x]b[/]")
    local html = console:export_html { clear = false }
    for _, export in ipairs { html, console:export_svg { title = SCRIPT } } do
      assert_escaped(export)
      assert.falsy(export:lower():find("javascript:") or export:find("data:text"))
    end
  end)

  it("of an app escapes its screen and its title", function()
    local app = places.show(places.shown.title, SCRIPT).app
    assert_escaped(app:export_screenshot())
  end)
end)

describe("a value in an @click link", function()
  local VALUES = { "a); quit(", "'); quit('", '"); quit("', "\\", "a]b[/]", "a b", "$v", "", "nil" }

  for _, action in ipairs { "take($v)", "take('$v')", 'take("$v")' } do
    it("is one argument of " .. action, function()
      local App, taken = tui.App:extend("Taker"), {}
      function App.compose()
        return { ui.Label() }
      end
      function App.action_take(_, ...)
        taken = { ... }
      end
      local pilot = App():run_test()
      for _, value in ipairs(VALUES) do
        local markup = ("[@click=app.%s]link[/]"):format(action)
        pilot.app:query_one(ui.Label):update(tui.markup(markup, { v = value }))
        pilot:pause(1)
        pilot:click("Label")
        assert.same({ value }, taken)
      end
    end)
  end
end)
