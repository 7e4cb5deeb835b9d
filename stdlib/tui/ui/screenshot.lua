-- An app's screen as an SVG picture.

local errors = require("tui.errors")

---@param App tui.Class
return function(App)
  ---The app's title and the time, as the stem of a file's name.
  ---@param time_format string?
  ---@return string
  function App:__dated_name(time_format)
    local time = os.date(time_format or "%Y-%m-%dT%H:%M:%S")
    return (("%s %s"):format(self.title, time):gsub('[%s%c<>:"/\\|?*.]', "_"))
  end

  ---The screen as it is now, as SVG.
  ---@param options { title: string?, simplify: boolean? }? The title is the app's unless given.
  ---@return string
  function App:export_screenshot(options)
    local types = { title = "string", simplify = "boolean" }
    options = errors.typed_options(options, types, "export_screenshot")
    return require("tui.native.screenshot").svg(options.title or tostring(self.title))
  end

  ---Writes the screen to an SVG file, and gives its path.
  ---@param filename string? The app's title and the time, unless given.
  ---@param path string? The folder; the working directory unless given.
  ---@param options { filename: string?, path: string?, time_format: string? }?
  ---@return string
  function App:save_screenshot(filename, path, options)
    if type(filename) == "table" then
      filename, options = nil, filename
    elseif type(path) == "table" then
      path, options = nil, path
    end
    local types = { filename = "string", path = "string", time_format = "string" }
    options = errors.typed_options(options, types, "save_screenshot")
    local name = filename or options.filename or self:__dated_name(options.time_format) .. ".svg"
    local fs = require("tui.fs")
    local target = fs.join(path or options.path or ".", name)
    local ok, problem = fs.write(target, self:export_screenshot())
    if not ok then
      errors.raise("save_screenshot: %s", problem)
    end
    return target
  end

  ---Saves a screenshot, and says where; a failure is shown, and does not end the app.
  ---@param filename string?
  ---@param path string?
  function App:action_screenshot(filename, path)
    local ok, outcome = pcall(self.save_screenshot, self, filename, path)
    local message = ok and "Saved " .. outcome or tostring(outcome)
    local severity = ok and "information" or "error"
    self:notify(message, { title = "Screenshot", severity = severity, markup = false })
  end
end
