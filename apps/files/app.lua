-- Browses a folder, with a preview of the file at the cursor: `tuirun apps/files/app.lua [FOLDER]`.

local tui = require("tui")
local ui = tui.widgets
local preview = require("preview")

---Seconds that the cursor must rest on a file, so that a held key reads none on the way.
local PREVIEW_DELAY = 0.08

---A tree that can leave out names that start with a dot.
---@class FileTree: tui.DirectoryTree
---@field shows_hidden boolean
---@overload fun(path: string): FileTree
local FileTree = ui.DirectoryTree:extend("FileTree", { shows_hidden = false })

---@param paths string[]
---@return string[]
function FileTree:filter_paths(paths)
  local listed = {}
  for _, path in ipairs(paths) do
    if self.shows_hidden or not tui.fs.basename(path):find("^%.") then
      table.insert(listed, path)
    end
  end
  return listed
end

---@class FileBrowser: tui.App
---@field folder string
---@field shown string? The path of the file in the preview.
---@field renders_markdown boolean
local FileBrowser = tui.App:extend("FileBrowser", {
  title = "Files",
  css_path = "app.tcss",
  folder = arg and arg[1] or ".",
  shown = false,
  renders_markdown = true,
  bindings = {
    { "full_stop", "toggle_hidden", "Hidden files" },
    { "m", "toggle_markdown", "Markdown source" },
    { "r", "reload", "Reload" },
    { "q", "quit", "Quit" },
  },
})

---@return tui.Widget[]
function FileBrowser:compose()
  return {
    ui.Header(),
    FileTree(self.folder),
    ui.ContentSwitcher {
      initial = "notice",
      ui.Static { "Choose a file", id = "notice", markup = false },
      ui.TextArea { id = "code", read_only = true, soft_wrap = false, compact = true },
      ui.VerticalScroll { id = "markdown", ui.Markdown() },
    },
    ui.Footer(),
  }
end

function FileBrowser:on_mount()
  local entry, message = tui.fs.stat(self.folder)
  if not entry or entry.type ~= "directory" then
    self:show_notice(message or self.folder .. " is not a folder")
  end
end

---@param message string
function FileBrowser:show_notice(message)
  self:query_one("#notice"):update(message)
  self:query_one(ui.ContentSwitcher).current = "notice"
end

---@param text string
---@return boolean is_shown Markdown that is nested too deep is not.
function FileBrowser:show_markdown(text)
  local page = self:query_one("Markdown", ui.Markdown)
  page.parent.scroll_y = 0
  return (pcall(page.update, page, text))
end

---@param found files.Preview
function FileBrowser:show_code(found)
  local code = self:query_one(ui.TextArea)
  code.language = found.language or (found.kind == "markdown" and "markdown" or nil)
  code.show_line_numbers = code.language ~= nil
  code:load_text(found.text)
end

---@param path string
function FileBrowser:show_file(path)
  local found, message = preview.of(path)
  self.shown, self.sub_title = path, tui.fs.basename(path)
  if not found then
    return self:show_notice(message or "")
  end
  self.sub_title = ("%s, %s"):format(self.sub_title, found.note)
  local is_page = found.kind == "markdown"
    and self.renders_markdown
    and self:show_markdown(found.text)
  if not is_page then
    self:show_code(found)
  end
  self:query_one(ui.ContentSwitcher).current = is_page and "markdown" or "code"
end

---@param path string
---@param delay number
function FileBrowser:show_soon(path, delay)
  self:run_worker(function()
    tui.sleep(delay)
    self:show_file(path)
  end, { exclusive = true })
end

---@param event tui.Tree.NodeHighlighted
function FileBrowser:on_tree_node_highlighted(event)
  if not event.node.allow_expand and event.node.data then
    self:show_soon(event.node.data.path, PREVIEW_DELAY)
  end
end

function FileBrowser:action_toggle_hidden()
  local tree = self:query_one(FileTree)
  tree.shows_hidden = not tree.shows_hidden
  tree:reload()
end

function FileBrowser:action_toggle_markdown()
  self.renders_markdown = not self.renders_markdown
  if self.shown then
    self:show_soon(self.shown, 0)
  end
end

function FileBrowser:action_reload()
  self:query_one(FileTree):reload()
  if self.shown then
    self:show_soon(self.shown, 0)
  end
end

return FileBrowser
