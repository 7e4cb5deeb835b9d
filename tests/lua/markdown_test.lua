local tui = require("tui")
local ui = tui.widgets

local function start(source, fields)
  local App = tui.App:extend("Reading", fields or {})
  local heard = { links = {}, contents = {} }
  function App:compose()
    return { ui.VerticalScroll { ui.Markdown { source, open_links = false } } }
  end
  function App:on_markdown_link_clicked(event)
    table.insert(heard.links, event.href)
  end
  function App:on_markdown_table_of_contents_updated(event)
    table.insert(heard.contents, event.table_of_contents)
  end
  local pilot = App():run_test { size = { 40, 30 } }
  return pilot, pilot.app:query_one(ui.Markdown), heard
end

local SECTION = [[
## Part @

Words of part @ with **weight**, enough of them to wrap more than once in this narrow window.

1. one

2. two
   - inner

> said @

```lua
local n = @ --[=[ still
a comment ]=]
```

| a | b |
|---|---|
| @ | 日本 |

]]

local function sections(count)
  local parts = {}
  for index = 1, count do
    parts[index] = SECTION:gsub("@", tostring(index))
  end
  return table.concat(parts)
end

---The screen without its scrollbar.
local function rows(pilot)
  local lines = {}
  for line in pilot:text():gmatch("([^\n]*)\n?") do
    local cut = utf8.offset(line, 37)
    table.insert(lines, (line:sub(1, cut and cut - 1):gsub("%s+$", "")))
  end
  return lines
end

describe("Markdown", function()
  it("looks the same whether it came whole or in pieces", function()
    local source = sections(1) .. "[late] *end*\n\n[late]: there.md\n"
    local pilot, page = start(source)
    local whole = pilot:text()
    page:update("")
    for _, code in utf8.codes(source) do
      page:append(utf8.char(code))
    end
    pilot:pause()
    assert.equal(source, page.source)
    assert.equal(whole, pilot:text())
  end)

  it("reads random fragments alike, whole or one by one", function()
    local pieces = { "\n", "\n\n", "\r", "\r\n", "\t", "  ", "    ", "- ", "1. ", "> ", "# " }
    for piece in
      ("2 # ``` * ** ` [a] (b) [a]:x | |-|-| |a|b| --- <div> ![ ] 日本 ~~"):gmatch("%S+")
    do
      table.insert(pieces, piece)
    end
    math.randomseed(7)
    local pilot, page = start("")
    for _ = 1, 100 do
      page:update("")
      for _ = 1, 25 do
        page:append(pieces[math.random(#pieces)])
      end
      pilot:pause()
      local streamed = pilot:text()
      page:update(page.source)
      pilot:pause()
      assert.equal(pilot:text(), streamed, ("%q"):format(page.source))
    end
  end)

  it("copies an item on one line with its bullet, and code as it was written", function()
    local pilot, page = start("- one\n- two\n\n```sh\n\tls\n```")
    page:text_select_all()
    assert.equal("• one\n• two\n\tls", pilot.app.screen:get_selected_text())
    local fence = page:query_one(ui.MarkdownFence)
    assert.same({ "sh", "\tls" }, { fence.lexer, fence.code })
  end)

  it("keeps the widgets of a block that grows", function()
    local pilot, page = start("- first\n- sec")
    local first = page:query("MarkdownParagraph")[1]
    page:append("ond\n- third")
    pilot:pause()
    assert.equal(first, page:query("MarkdownParagraph")[1])
    assert.matches("second.*third", pilot:text())
  end)

  it("takes a stream that splits a character", function()
    local pilot, page = start("")
    local stream = ui.Markdown.get_stream(page)
    for byte in ("é 日本"):gmatch(".") do
      stream:write(byte)
      pilot:pause()
    end
    stream:write("!")
    stream:stop()
    assert.equal("é 日本!", page.source)
    assert.has_error(function()
      stream:write("more")
    end)
  end)

  it("announces its headings when they change", function()
    local pilot, page, heard = start("# One *two*\n\ntext")
    page:append(" goes on")
    page:append("\n\n### Three\n")
    pilot:pause()
    assert.equal(2, #heard.contents)
    local last = heard.contents[2][2]
    assert.same({ 3, "Three" }, { last.level, last.label })
    assert.equal("One two", page.table_of_contents[1][2])
    local block = page:query_one("#" .. last.block_id)
    assert.same({ "### Three\n", { 5, 5 } }, { block.source, block.source_range })
  end)

  it("passes any address on whole, and shows brackets as they are", function()
    local pilot, _, heard = start("[a](<x');quit(' y\\\\>) [b](my%20file.md) www.example.org [/]")
    for _, x in ipairs { 2, 4, 8 } do
      pilot:click { offset = { x, 0 } }
    end
    assert.same({ "x');quit(' y\\", "my file.md", "http://www.example.org" }, heard.links)
    assert.matches("%[/%]", pilot:text())
  end)

  it("refuses deep nesting and missing files, and keeps what it had", function()
    local pilot, page = start(("- "):rep(20) .. "deepest")
    local _, nested = pcall(page.append, page, "\n\n" .. (">"):rep(10000))
    assert.matches("line 3: quotes and lists are nested more than 20 deep", tostring(nested))
    local _, missing = pcall(page.load, page, "no-such.md")
    assert.matches("no%-such%.md: ", tostring(missing))
    pilot:pause()
    assert.equal(("- "):rep(20) .. "deepest", page.source)
  end)
end)

describe("a long Markdown document", function()
  -- Not the default margins, so that the guessed heights are wrong.
  local SPACIOUS = { css = "MarkdownBlockQuote { margin: 3 0; } MarkdownH2 { border: round red; }" }

  it("has widgets only near the view, and reaches both ends", function()
    local pilot, page = start(sections(2000), SPACIOUS)
    assert.truthy(#page:query("*") < 200)
    pilot:press("end")
    assert.matches("│ 2000 ", pilot:text())
    assert.truthy(page.parent.scroll_y == page.parent.max_scroll_y and #page:query("*") < 200)
    pilot:press("home")
    assert.matches("Part 1 ", pilot:text())
  end)

  it("moves by exactly the rows that are scrolled, up and down", function()
    local pilot, page = start(sections(200), SPACIOUS)
    assert.truthy(page:goto_anchor("part-100"))
    pilot:pause()
    assert.matches("Part 100", table.concat(rows(pilot), "\n", 1, 5))
    for _, step in ipairs { -20, 20 } do
      for _ = 1, 12 do
        local before = rows(pilot)
        page.parent:scroll_relative { y = step, animate = false }
        pilot:pause()
        local upper, lower = before, rows(pilot)
        if step < 0 then
          upper, lower = lower, upper
        end
        assert.equal(table.concat(upper, "\n", 21, 30), table.concat(lower, "\n", 1, 10))
      end
    end
  end)

  it("stays at the end of a stream when it is anchored", function()
    local pilot, page = start("")
    page.parent:anchor()
    for index = 1, 60 do
      page:append((SECTION:gsub("@", tostring(index))))
      pilot:pause()
      assert.matches("│ " .. index .. " ", pilot:text())
    end
    assert.truthy(#page:query("*") < 300)
  end)
end)

describe("MarkdownViewer", function()
  local folder, pilot, viewer

  before_each(function()
    folder = os.tmpname()
    os.remove(folder)
    assert(tui.fs.mkdir(folder))
    assert(tui.fs.write(folder .. "/index.md", "[far](long.md#part-90) [broken](gone.md)"))
    assert(tui.fs.write(folder .. "/long.md", sections(100)))
    local App = tui.App:extend("Viewing")
    function App:compose()
      return { ui.MarkdownViewer { show_table_of_contents = false } }
    end
    pilot = App():run_test { size = { 80, 20 }, notifications = true }
    viewer = pilot.app:query_one(ui.MarkdownViewer)
    viewer:go(folder .. "/index.md")
    pilot:pause()
  end)

  after_each(function()
    for _, path in ipairs { folder .. "/index.md", folder .. "/long.md", folder } do
      os.remove(path)
    end
  end)

  it("follows a link to an anchor in another file, and comes back", function()
    pilot:click { offset = { 2, 0 } }
    assert.matches("^%s*Part 90", pilot:text())
    viewer:back()
    pilot:pause()
    assert.matches("far broken", pilot:text())
    assert.same({ true, false }, { viewer.navigator.start, viewer.navigator["end"] })
    viewer:forward()
    pilot:pause()
    assert.matches("^%s*Part 90", pilot:text())
  end)

  it("says that a link is broken, and stays where it is", function()
    pilot:click { offset = { 7, 0 } }
    assert.matches("far broken.*Cannot open the link", pilot:text())
    assert.equal("index.md", tui.fs.basename(viewer.navigator.location))
  end)

  it("goes to a heading that is chosen far from view", function()
    viewer:go("long.md")
    viewer.show_table_of_contents = true
    pilot:pause()
    local tree = viewer.table_of_contents:query_one(ui.Tree)
    tree:select_node(tree.root.children[1].children[70])
    pilot:pause()
    assert.matches("Words of part 70 ", pilot:text())
  end)
end)
