-- Every place that a string can reach, so that each kind of hazard is tried in all of them.

local tui = require("tui")
local rich, ui = tui.rich, tui.widgets

local places = {}

local function titled(key)
  return function(text)
    return ui.Static { "", [key] = text, styles = { border = "round red", height = 3 } }
  end
end

local function bound(widget)
  return function(text)
    local Keys = ui.Widget:extend("Keys", {
      can_focus = true,
      bindings = { { "k", "app.bell", text } },
      default_css = "Keys { height: 1; }",
    })
    return { Keys(), widget() }
  end
end

local function with_tooltip(text, pilot)
  pilot.app:query_one(ui.Label).tooltip = text
  pilot:hover("Label")
  pilot:pause(2)
end

-- A place makes a `widget` of the text, or `fill`s one afterwards. `is_data` if it reads no markup.
-- stylua: ignore
places.shown = {
  Label = { widget = ui.Label },
  Static = { widget = ui.Static },
  ["plain Static"] = { is_data = true, widget = function(text) return ui.Static { text, markup = false } end },
  Button = { widget = ui.Button },
  Checkbox = { widget = ui.Checkbox },
  RadioSet = { widget = function(text) return ui.RadioSet { ui.RadioButton(text) } end },
  Link = { is_data = true, widget = ui.Link },
  Placeholder = { widget = ui.Placeholder },
  Collapsible = { widget = function(text) return ui.Collapsible { title = text } end },
  Tabs = { widget = function(text) return ui.Tabs { text } end },
  TabPane = { widget = function(text) return ui.TabbedContent { ui.TabPane { text } } end },
  ListView = { widget = function(text) return ui.ListView { ui.ListItem { ui.Label(text) } } end },
  ["border title"] = { widget = titled("border_title") },
  ["border subtitle"] = { widget = titled("border_subtitle") },
  Footer = { is_data = true, widget = bound(ui.Footer) },
  KeyPanel = { widget = bound(function() return ui.KeyPanel { styles = { width = 60, max_width = 60 } } end) },
  Input = { is_data = true, marks_controls = true, widget = ui.Input },
  ["Input placeholder"] = { is_data = true, marks_controls = true, widget = function(text)
    return ui.Input { placeholder = text }
  end },
  TextArea = { is_data = true, marks_controls = true, widget = ui.TextArea },
  ["TextArea placeholder"] = { widget = function(text) return ui.TextArea { placeholder = text } end },
  OptionList = { is_data = true, widget = function(text) return ui.OptionList { text } end },
  SelectionList = { is_data = true, widget = function(text) return ui.SelectionList { ui.Selection(text, 1) } end },
  Select = { is_data = true, widget = function(text) return ui.Select { options = { { text, 1 } }, value = 1 } end },
  ["Select prompt"] = { widget = function(text) return ui.Select { options = {}, prompt = text } end },
  Tree = { is_data = true, widget = ui.Tree },
  ["Markdown code"] = { is_data = true, widget = function(text) return ui.Markdown("```\n" .. text .. "\n```") end },
  ["Panel in a Static"] = { is_data = true, widget = function(text) return ui.Static(rich.Panel(rich.Text(text))) end },
  render_line = { is_data = true, widget = function(text)
    local Line = ui.Widget:extend("Line")
    function Line.render_line(_, y) return tui.Strip { tui.Segment(y == 0 and text or "") } end
    return Line()
  end },
  ["DataTable heading"] = { is_data = true, class = ui.DataTable, fill = function(text, _, grid)
    grid:add_column(text)
  end },
  ["DataTable cell"] = { is_data = true, class = ui.DataTable, fill = function(text, _, grid)
    grid:add_column("")
    grid:add_row(text)
  end },
  ["DataTable row label"] = { is_data = true, class = ui.DataTable, fill = function(text, _, grid)
    grid:add_column("")
    grid:add_row { "", label = text }
  end },
  Log = { is_data = true, marks_controls = true, class = ui.Log, fill = function(text, _, log)
    log:write_line(text)
  end },
  RichLog = { is_data = true, class = ui.RichLog, fill = function(text, _, log) log:write(text) end },
  title = { is_data = true, class = ui.Header, fill = function(text, pilot) pilot.app.title = text end },
  ["sub-title"] = { is_data = true, class = ui.Header, fill = function(text, pilot) pilot.app.sub_title = text end },
  toast = { class = ui.Label, fill = function(text, pilot) pilot.app:notify(text) end },
  ["toast title"] = { is_data = true, class = ui.Label, fill = function(text, pilot)
    pilot.app:notify("", { title = text })
  end },
  tooltip = { class = function() return ui.Label("?") end, fill = with_tooltip },
}

---Runs an app that has `text` in `place`, inside the container `#box`.
function places.show(place, text, css)
  local widget = place.widget and place.widget(text) or place.class()
  local App = tui.App:extend("Shown", { css = css })
  function App.compose()
    return { ui.Vertical { id = "box", widget } }
  end
  local pilot = App():run_test { size = { 70, 12 }, notifications = true, tooltips = true }
  if place.fill then
    place.fill(text, pilot, widget)
  end
  pilot:pause()
  return pilot
end

local function table_of(options, heading, cell)
  local grid = rich.Table(options)
  grid:add_column(heading, { min_width = 20 })
  grid:add_row(cell)
  return grid
end

-- Each makes a renderable of a string that is safe as markup.
-- stylua: ignore
places.printed = {
  string = function(text) return text end,
  Text = function(text) return rich.Text.from_markup(text) end,
  Panel = rich.Panel,
  ["Panel title"] = function(text) return rich.Panel { "", title = text } end,
  ["Panel subtitle"] = function(text) return rich.Panel { "", subtitle = text } end,
  Rule = rich.Rule,
  Padding = function(text) return rich.Padding(text, 1) end,
  Align = rich.Align.center,
  Columns = function(text) return rich.Columns { { text, "" } } end,
  Tree = function(text) local tree = rich.Tree("") tree:add(text) return tree end,
  ["Table title"] = function(text) return table_of({ title = text }, "", "") end,
  ["Table heading"] = function(text) return table_of({}, text, "") end,
  ["Table cell"] = function(text) return table_of({}, "", text) end,
  Layout = function(text) return rich.Layout { text } end,
  Syntax = function(text) return rich.Syntax(text, "text") end,
  Markdown = function(text) return rich.Markdown("```\n" .. text .. "\n```") end,
  Diff = function(text) return rich.Diff { "", text .. "\n" } end,
  Badge = function(text) return rich.Badge(text, "") end,
  Breadcrumbs = function(text) return rich.Breadcrumbs { text } end,
  Accordion = function(text) return rich.Accordion { { text, "" } } end,
  Gradient = function(text) return rich.Gradient(text, { "red", "blue" }) end,
  Spinner = function(text) return rich.Spinner("dots", text) end,
  Segment = function(text)
    return setmetatable({}, { __render = function() return { rich.Segment(text) } end })
  end,
}

---What a console of `width` without colours prints for `renderable`.
function places.print(renderable, width)
  local console = rich.Console { width = width or 70, height = 12, color_system = false }
  return console:capture(function()
    console:print(renderable)
  end)
end

---Makes a test of `check(place)` for each of `list`, in a steady order.
function places.each(list, check)
  local names = {}
  for name in pairs(list) do
    names[#names + 1] = name
  end
  table.sort(names)
  for _, name in ipairs(names) do
    it(name, function()
      check(list[name])
    end)
  end
end

function places.assert_holds(screen, text)
  assert(screen:find(text, 1, true), ("%q is not in\n%s"):format(text, screen))
end

return places
