local tui = require("tui")
local ui = tui.widgets

local Box = ui.Static:extend("Box", { level = tui.reactive(0) })

local function start(css, styles)
  local Demo = tui.App:extend("Demo", { css = css })
  function Demo.compose()
    return { Box { "box", styles = styles } }
  end
  local pilot = Demo():run_test { size = { 40, 10 } }
  return pilot, pilot.app:query_one(Box)
end

local function failure(body)
  local ok, message = pcall(body)
  assert.falsy(ok)
  return message
end

describe("styles", function()
  it("beat the stylesheet until they are cleared", function()
    local pilot, box = start("Box { width: 10 !important }", { width = "50%" })
    assert.equal(20, box.size.width)
    assert.equal(10, box.styles.base.width.value)
    box.styles.width = nil
    pilot:pause()
    assert.equal(10, box.size.width)
    assert.falsy(box.styles.inline:has_rule("width"))
  end)

  it("take tables, objects and TCSS alike", function()
    local _, box = start()
    local forms = {
      { "margin", { 1, 2 }, "margin: 1 2;" },
      { "padding", { top = 1 }, "padding: 1 0 0 0;" },
      { "offset", { 3, "50%" }, "offset: 3 50h;" },
      { "color", tui.Color(255, 0, 0, 0.5), "color: #FF0000 50%;" },
      { "background", "$primary", "background: #0178D4;" },
      { "border", { top = { "heavy", "red" } }, "border-top: heavy #FF0000;" },
      { "hatch", { "/", "red" }, 'hatch: "/" #FF0000;' },
      { "text_style", tui.Style.parse("bold"), "text-style: bold;" },
      { "grid_columns", { "1fr", 2 }, "grid-columns: 1fr 2;" },
      { "transitions", { color = { duration = 2 } }, "transition: color 2s linear 0s;" },
    }
    for _, form in ipairs(forms) do
      box.styles:reset()
      box.styles[form[1]] = form[2]
      assert.equal(form[3], box.styles.inline.css)
    end
  end)

  it("can each be assigned what they read as", function()
    local _, box = start([[Box {
      border: tall red 50%; margin: 1 2 3 4; offset: 1 10%; width: 2fr; layers: a b; layer: a;
      hatch: cross red; keyline: thin red; color: auto 50%; text-style: b not i; grid-rows: 1 auto;
    }]])
    local before = box.styles.css
    for name, value in pairs(box.styles:get_rules()) do
      box.styles[name] = value
    end
    assert.equal(before, box.styles.inline.css)
  end)

  it("say what is wrong, and then change nothing", function()
    local _, box = start()
    assert.matches(
      "did you mean `width`",
      failure(function()
        box:set_styles { height = 2, widht = 3 }
      end)
    )
    assert.matches(
      "`dock` must be none, top, right, bottom or left; got `tpo`",
      failure(function()
        box.styles.dock = "tpo"
      end)
    )
    assert.matches(
      "`color` must be a colour",
      failure(function()
        box.styles.color = "red; display: none"
      end)
    )
    assert.equal("", box.styles.inline.css)
  end)
end)

describe("an animation", function()
  it("waits, moves, ends and says so", function()
    local pilot, box = start()
    local calls = 0
    box:animate("level", 10, {
      duration = 1,
      delay = 1,
      easing = "linear",
      on_complete = function()
        calls = calls + 1
      end,
    })
    pilot:pause(1.5)
    assert.same({ 5, 0 }, { box.level, calls })
    pilot:pause(0.5)
    assert.same({ 10, 1 }, { box.level, calls })
  end)

  it("takes 60 steps a second, and none before or after", function()
    local pilot, box = start()
    local steps = 0
    pilot.app:watch(box, "level", function()
      steps = steps + 1
    end, { init = false })
    box:animate("level", 1000, { duration = 1, delay = 1, easing = "linear" })
    pilot:pause(0.99)
    assert.equal(0, steps)
    pilot:pause(5)
    assert.truthy(steps >= 59 and steps <= 61, steps .. " steps")
  end)

  it("goes between unlike units, and ends in those that were asked for", function()
    local pilot, box = start("Box { width: auto }")
    box.styles:animate("width", "50%", { speed = 17, easing = "linear" })
    pilot:pause(0.5)
    assert.equal(11, box.size.width)
    pilot:wait_for_animation()
    assert.equal("50w", tostring(box.styles.width))
  end)

  it("moves the offset of a widget in whole cells", function()
    local pilot, box = start()
    box:animate("offset", { 9, 2 }, { duration = 1, easing = "linear" })
    pilot:pause(0.5)
    assert.same({ 4, 1 }, { box.region.x, box.offset.y })
  end)

  it("stops where it is or at its end", function()
    local pilot, box = start()
    local function square(time)
      return time * time
    end
    box:animate("level", 8, { duration = 1, easing = square })
    box.styles:animate("opacity", 0, { duration = 1 })
    pilot:pause(0.5)
    box:stop_animation("level", { complete = false })
    box:stop_animation("opacity")
    pilot:pause(1)
    assert.same({ 2, 0 }, { box.level, box.styles.opacity })
  end)

  it("jumps when the app shows none, and ends with its widget", function()
    local pilot, box = start()
    box:animate("level", 5, { duration = 1, on_complete = error })
    box:remove()
    pilot:pause(2)
    local other = Box()
    pilot.app:mount(other)
    pilot.app.animation_level = "none"
    other:animate("level", 5, { duration = 1 })
    assert.equal(5, other.level)
  end)

  it("refuses what cannot move", function()
    local _, box = start()
    local function refusal(subject, name, value, options)
      return failure(function()
        subject:animate(name, value, options)
      end)
    end
    assert.matches("`duration` or `speed`", refusal(box, "level", 1))
    assert.matches("use `styles:animate`", refusal(box, "width", 1, { duration = 1 }))
    assert.matches("cannot be animated", refusal(box.styles, "dock", "top", { duration = 1 }))
    assert.matches("`linear`", refusal(box, "level", 1, { duration = 1, easing = "liner" }))
  end)
end)

describe("a transition", function()
  local CSS = "Box { width: 10; transition: width 1s; } .wide { width: 30; }"

  it("follows a change of class, and turns back from where it is", function()
    local pilot, box = start(CSS)
    box:add_class("wide")
    pilot:pause(0.5)
    assert.equal(20, box.size.width)
    box:remove_class("wide")
    pilot:pause(0.5)
    assert.equal(15, box.size.width)
    pilot:pause(0.5)
    assert.equal(10, box.size.width)
  end)

  it("gives way to a rule that has none", function()
    local pilot, box = start(CSS .. ".still { width: 5; transition: none; }")
    box:add_class("wide")
    pilot:pause(0.5)
    box:add_class("still")
    pilot:pause(0.1)
    assert.equal(5, box.size.width)
  end)
end)

describe("a theme", function()
  it("can be registered, chosen, changed and watched", function()
    local pilot, box = start("Box { color: $primary; &:light { width: 7 } }")
    local app, seen = pilot.app, {}
    box:watch(app, "theme", function(name)
      seen[#seen + 1] = name
    end, { init = false })
    app:register_theme(tui.Theme { name = "mine", primary = "#102030", dark = false })
    app.theme = "mine"
    assert.same({ "#102030", "7" }, { box.styles.color.hex, tostring(box.styles.width) })
    assert.truthy(app:has_class("-theme-mine", "-light-mode"))
    app.current_theme.primary = "#0000ff"
    app:refresh_css()
    assert.equal("#0000FF", box.styles.color.hex)
    app:run_action("toggle_dark")
    pilot:pause()
    assert.same({ "mine", "textual-dark" }, seen)
  end)

  it("is announced to subscribers until they leave", function()
    local pilot, box = start()
    local app, seen = pilot.app, {}
    app.theme_changed_signal:subscribe(box, function(theme)
      seen[#seen + 1] = theme.name
    end)
    app.theme = "nord"
    app.theme_changed_signal:unsubscribe(box)
    app.theme = "dracula"
    pilot:pause()
    assert.same({ "nord" }, seen)
  end)

  it("must exist", function()
    local app = start().app
    app:unregister_theme("monokai")
    assert.equal(nil, app.available_themes.monokai)
    assert.matches(
      "did you mean `nord`",
      failure(function()
        app.theme = "nrod"
      end)
    )
    assert.equal("textual-dark", app.theme)
  end)

  it("takes more variables from get_css_variables", function()
    local Demo = tui.App:extend("Demo", { theme = "nord", css = "Screen { tint: $extra }" })
    function Demo:get_css_variables()
      local variables = tui.App.get_css_variables(self)
      variables.extra = variables.primary
      return variables
    end
    assert.equal("#88C0D0", Demo():run_test().app.screen.styles.tint.hex)
  end)
end)
