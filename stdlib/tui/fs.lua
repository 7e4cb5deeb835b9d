-- `tui.fs`: files, folders and paths. A failure of the outside world gives `nil, message`.

local decode = require("tui.native.stream").decode
local errors = require("tui.errors")
local native = require("tui.native.fs")
local stream = require("tui.stream")
local task = require("tui.task")

---@class tui.fs.Entry
---@field name string
---@field path string
---@field type "file"|"directory"|"other" For a link, the type of what it leads to.
---@field size integer In bytes.
---@field modified number In seconds since 1970.
---@field is_link boolean

---@class tui.fs
local fs = {}

---A file up to this size is read at once: waiting for it would take longer than reading it.
local QUICK_READ_BYTES = 1 << 20
local SEPARATOR = package.config:sub(1, 1)
local SEPARATORS = SEPARATOR == "/" and "/" or "/\\"

---The bytes of a file. With `text = true` or an `encoding`, they are made UTF-8 with `\n` line ends.
---@param path string
---@param options { text: boolean?, encoding: string? }?
---@return string? content, string? message
function fs.read(path, options)
  errors.expect(path, "string", "fs.read: `path`")
  local given = errors.typed_options(options, { text = "boolean", encoding = "string" }, "fs.read")
  local encoding = stream.encoding(given.encoding, "fs.read")
  local entry, job = native.stat(path), native.read(path)
  local is_slow = entry and (entry.type ~= "file" or entry.size > QUICK_READ_BYTES)
  local content, message = (is_slow and task.await_anywhere or job.block)(job)
  if not content then
    return nil, message
  end
  return (given.text or encoding) and decode(content, encoding) or content
end

---Replaces a file's content, all or nothing. It keeps its permissions, and a link to it stays a
---link. Writes happen in the order asked for, even if the task is cancelled or the app ends.
---@param path string
---@param content string
---@return true? ok, string? message
function fs.write(path, content)
  errors.expect(path, "string", "fs.write: `path`")
  errors.expect(content, "string", "fs.write: `content`")
  return task.await_anywhere(native.write(path, content))
end

---An iterator over the lines of a text file of any size, as UTF-8.
---@param path string
---@param options { encoding: string? }?
---@return (fun(): string?)? lines, string? message
function fs.lines(path, options)
  errors.expect(path, "string", "fs.lines: `path`")
  local given = errors.typed_options(options, { encoding = "string" }, "fs.lines")
  local job = native.chunks(path, stream.encoding(given.encoding, "fs.lines"))
  local is_open, message = task.await_anywhere(job)
  if not is_open then
    return nil, message
  end
  task.adopt(job)
  local next_line = stream.items(stream.batches(stream.results(job)))
  return function()
    local line = next_line()
    return line and not utf8.len(line) and decode(line) or line
  end
end

---What is in a folder, sorted by name.
---@param path string
---@return tui.fs.Entry[]? entries, string? message
function fs.list(path)
  errors.expect(path, "string", "fs.list: `path`")
  return task.await_anywhere(native.list(path))
end

---What is at `path`.
---@param path string
---@return tui.fs.Entry? entry, string? message
function fs.stat(path)
  errors.expect(path, "string", "fs.stat: `path`")
  return native.stat(path)
end

---Whether anything is at `path`.
---@param path string
---@return boolean
function fs.exists(path)
  errors.expect(path, "string", "fs.exists: `path`")
  return native.stat(path) ~= nil
end

---Makes a folder, and any that it should be in. One that is there already is no failure.
---@param path string
---@return true? ok, string? message
function fs.mkdir(path)
  errors.expect(path, "string", "fs.mkdir: `path`")
  return native.mkdir(path)
end

---Removes a file, a link or an empty folder.
---@param path string
---@return true? ok, string? message
function fs.remove(path)
  errors.expect(path, "string", "fs.remove: `path`")
  return native.remove(path)
end

---Moves a file or a folder, over any file at `to`.
---@param from string
---@param to string
---@return true? ok, string? message
function fs.rename(from, to)
  errors.expect(from, "string", "fs.rename: `from`")
  errors.expect(to, "string", "fs.rename: `to`")
  return native.rename(from, to)
end

---@class tui.fs.Watcher
---@field stop fun(self: tui.fs.Watcher)

---Calls `on_change` with the paths that changed, each time a file is saved, made or removed, or
---something in a folder is. It ends with the widget whose handler began it.
---@param path string A file need not exist yet, but its folder must.
---@param on_change fun(paths: string[])
---@param options { recursive: boolean? }?
---@return tui.fs.Watcher? watcher, string? message
function fs.watch(path, on_change, options)
  errors.expect(path, "string", "fs.watch: `path`")
  errors.expect(on_change, "function", "fs.watch: `on_change`")
  local recursive = errors.options(options, { "recursive" }, "fs.watch").recursive
  local job, message = native.watch(path, recursive == true)
  if not job then
    return nil, message
  end
  local listener = task.new(task.current and task.current.owner, function()
    task.adopt(job)
    for paths in task.await, job do
      on_change(paths)
    end
  end)
  listener:step()
  return {
    stop = function()
      listener:cancel()
    end,
  }
end

---Joins parts of a path. An absolute part starts again.
---@param ... string
---@return string
function fs.join(...)
  local path = ""
  for index = 1, select("#", ...) do
    local part = select(index, ...)
    errors.expect(part, "string", "fs.join: each part")
    if path == "" or part:find("^[" .. SEPARATORS .. "]") then
      path = part
    elseif part ~= "" then
      path = path:gsub("[" .. SEPARATORS .. "]$", "") .. SEPARATOR .. part
    end
  end
  return path
end

---@param path string
---@param what string
---@return string folder With its last separator.
---@return string name
local function split(path, what)
  errors.expect(path, "string", what .. ": `path`")
  local folder, name = path:match(("^(.-)([^%s]*)[%s]*$"):format(SEPARATORS, SEPARATORS))
  return name == "" and path or folder or "", name or ""
end

---The last part of a path: `notes.txt` for `docs/notes.txt`.
---@param path string
---@return string
function fs.basename(path)
  local _, name = split(path, "fs.basename")
  return name
end

---All but the last part of a path: `docs` for `docs/notes.txt`, and `.` for `notes.txt`.
---@param path string
---@return string
function fs.dirname(path)
  local folder = split(path, "fs.dirname")
  return folder:match(("^(.-.)[%s]*$"):format(SEPARATORS)) or "."
end

---What follows the last dot of a name: `txt` for `notes.txt`, and nil for `.profile`.
---@param path string
---@return string?
function fs.extension(path)
  local _, name = split(path, "fs.extension")
  return name:match(".%.([^.]+)$")
end

---The path of `name` in the folder of the Lua file that calls this, in a bundle too.
---@param name string
---@return string
function fs.beside(name)
  errors.expect(name, "string", "fs.beside: `name`")
  local frame = errors.caller()
  return frame and fs.join(fs.dirname(frame.file), name) or name
end

---The user's home folder.
---@return string?
function fs.home()
  return native.home()
end

---`path` from the root, with a `~` at its start made the home folder.
---@param path string
---@return string
function fs.absolute(path)
  errors.expect(path, "string", "fs.absolute: `path`")
  local home = (path == "~" or path:find("^~[" .. SEPARATORS .. "]")) and native.home()
  return native.absolute(home and home .. path:sub(2) or path)
end

return fs
