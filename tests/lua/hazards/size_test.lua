local places = require("places")
local ui = require("tui").widgets

-- Those that show no text of the author's, beside all that do.
-- stylua: ignore
local WIDGETS = {
  Digits = function() return ui.Digits("12") end,
  LoadingIndicator = ui.LoadingIndicator,
  MarkdownViewer = function() return ui.MarkdownViewer("# 日\n- a\n> b\n\nc|d\n-|-\ne|f") end,
  MaskedInput = function() return ui.MaskedInput { template = "99-99" } end,
  Pretty = function() return ui.Pretty(12345) end,
  ProgressBar = function() return ui.ProgressBar { total = 3 } end,
  Rule = function() return ui.Rule() end,
  Sparkline = function() return ui.Sparkline { data = { 1, 3, 2 } } end,
  Switch = function() return ui.Switch() end,
  Welcome = function() return ui.Welcome() end,
}

local all = {}
for name, make in pairs(WIDGETS) do
  all[name] = {
    widget = function()
      return make()
    end,
  }
end
for name, place in pairs(places.shown) do
  all[name] = name ~= "tooltip" and place or nil
end

describe("the first screen returns after the smallest sizes, for", function()
  places.each(all, function(place)
    local pilot = places.show(place, "日本 text")
    local first, box = pilot:text(), pilot.app:query_one("#box")
    for _, side in ipairs { "width", "height" } do
      for cells = 0, 2 do
        box.styles[side] = cells
        pilot:pause()
      end
      box.styles[side] = nil
    end
    for _, size in ipairs { { 0, 0 }, { 1, 1 }, { 2, 12 }, { 70, 12 } } do
      pilot:resize_terminal(size[1], size[2])
    end
    assert.equal(first, pilot:text())
  end)
end)
