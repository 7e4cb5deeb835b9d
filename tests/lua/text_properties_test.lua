-- What must hold of any markup and any wrapping, tried on seeded random input.
local tui = require("tui")
local ui = tui.widgets

local function soup(pieces, most)
  local chosen = {}
  for index = 1, math.random(0, most) do
    chosen[index] = pieces[math.random(#pieces)]
  end
  return table.concat(chosen)
end

local function show_static()
  local Demo, static = tui.App:extend("Demo"), ui.Static()
  function Demo.compose()
    return { static }
  end
  return Demo():run_test { size = { 24, 120 } }, static
end

local function ink(text)
  return (text:gsub("[ \t\n]", ""))
end

describe("wrapping", function()
  local WORDS = {
    "a",
    "word",
    "incomprehensible",
    " ",
    " ",
    "  ",
    "\n",
    "\t",
    "日本",
    "e\u{301}",
    "🙂",
    "-",
  }

  it("loses nothing in a widget, at any width and alignment", function()
    math.randomseed(1)
    local pilot, static = show_static()
    for _ = 1, 150 do
      local words, width = soup(WORDS, 12), math.random(2, 24)
      local align = ({ "left", "center", "right", "justify" })[math.random(4)]
      static.styles.width, static.styles.text_align = width, align
      static:update(tui.text(words))
      assert.equal(ink(words), ink(pilot:text()), ("%q, %s in %d"):format(words, align, width))
    end
  end)

  it("loses nothing in printed text, and no line is too wide", function()
    math.randomseed(2)
    for _ = 1, 500 do
      local words, width, kept = soup(WORDS, 20), math.random(2, 24), {}
      for index, line in ipairs(tui.text(words):wrap(width, { overflow = "fold" })) do
        assert.truthy(line.cell_len <= width, ("%q in %d"):format(words, width))
        kept[index] = line.plain
      end
      assert.equal(ink(words), ink(table.concat(kept)), ("%q in %d"):format(words, width))
    end
  end)
end)

describe("markup", function()
  -- stylua: ignore
  local PIECES = {
    "[", "[", "]", "]", "[/", "[/]", "\\", " ", "b", "not", "on", "red", "#ff00", "$text", "$", "50%",
    "-9e99%", "auto", "rgb(", ",", ")", "@click=", "link=", "'", '"', "=", ".part", "日", "\n",
  }

  it("is drawn, whatever it is", function()
    math.randomseed(3)
    local pilot, static = show_static()
    for _ = 1, 300 do
      local source = soup(PIECES, 14)
      static:update("> " .. source)
      assert.matches("^>", pilot:text(), source)
    end
  end)

  it("that is escaped reads as it was", function()
    math.randomseed(4)
    for _ = 1, 1000 do
      local source = soup(PIECES, 14)
      assert.equal(source, tui.markup(tui.escape(source)).plain)
    end
  end)
end)
