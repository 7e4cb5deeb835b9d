-- Handing a file to the user.

local errors = require("tui.errors")

---@class tui.DeliveryOptions
---@field save_directory string? By default `~/Downloads` if that exists, else the home folder.
---@field save_filename string? By default the app's title and the time.
---@field name string? Passed on in the event.
---@field mime_type string? Ignored, as in Textual on a terminal.
---@field open_method string? Ignored too.

local OPTIONS = {
  mime_type = "string",
  name = "string",
  open_method = "string",
  save_directory = "string",
  save_filename = "string",
}

local delivered = 0

---A path in `folder` that nothing has yet: `name`, or else that with a number.
---@param folder string
---@param name string
---@return string
local function free_path(folder, name)
  local fs = require("tui.fs")
  local stem, ending = name:match("^(.+)(%.[^.]*)$")
  local path, number = fs.join(folder, name), 0
  while fs.exists(path) do
    number = number + 1
    path = fs.join(folder, ("%s (%d)%s"):format(stem or name, number, ending or ""))
  end
  return path
end

---@param app table
---@param content string
---@param options tui.DeliveryOptions
---@param ending string
---@return string key
local function deliver(app, content, options, ending)
  local events, fs = require("tui.events"), require("tui.fs")
  delivered = delivered + 1
  local key = tostring(delivered)
  local home = fs.home() or "."
  local downloads = fs.join(home, "Downloads")
  local folder = options.save_directory or fs.exists(downloads) and downloads or home
  local path = free_path(folder, options.save_filename or app:__dated_name() .. ending)
  local ok, problem = fs.write(path, content)
  app:post_message(
    ok and events.DeliveryComplete { key = key, path = path, name = options.name }
      or events.DeliveryFailed { key = key, exception = problem, name = options.name }
  )
  return key
end

---@param App tui.Class
return function(App)
  ---Saves text among the user's downloads, over no other file, and posts DeliveryComplete or DeliveryFailed.
  ---@param text string
  ---@param options tui.DeliveryOptions?
  ---@return string key Also in the event.
  function App:deliver_text(text, options)
    errors.expect(text, "string", "deliver_text: `text`")
    return deliver(self, text, errors.typed_options(options, OPTIONS, "deliver_text"), ".txt")
  end

  ---The same for any bytes.
  ---@param bytes string
  ---@param options tui.DeliveryOptions?
  ---@return string key
  function App:deliver_binary(bytes, options)
    errors.expect(bytes, "string", "deliver_binary: `bytes`")
    return deliver(self, bytes, errors.typed_options(options, OPTIONS, "deliver_binary"), ".bin")
  end

  ---The same for the screen, as SVG.
  ---@param filename string?
  ---@param path string? The folder.
  ---@return string key
  function App:deliver_screenshot(filename, path)
    local given = { save_filename = filename, save_directory = path, name = "screenshot" }
    errors.typed_options(given, OPTIONS, "deliver_screenshot")
    return deliver(self, self:export_screenshot(), given, ".svg")
  end
end
