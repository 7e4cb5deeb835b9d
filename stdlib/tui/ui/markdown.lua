-- Feeding a Markdown widget from a stream.

local errors = require("tui.errors")

---Gathers fragments, and appends them together once the app has a moment.
---@class tui.MarkdownStream
---@field private markdown tui.Markdown
---@field private pending string[]
---@field private is_flush_due boolean
---@field private is_stopped boolean
local Stream = {}
Stream.__index = Stream

---`text` without a character that its end cuts through, and the start of that character.
---@param text string
---@return string whole, string rest
local function split_unfinished(text)
  local start = text:find("[\xC2-\xF4][\x80-\xBF]*$", -3)
  if not start or utf8.len(text, start) then
    return text, ""
  end
  return text:sub(1, start - 1), text:sub(start)
end

---@private
function Stream:flush()
  local text, rest = table.concat(self.pending), ""
  if not self.is_stopped then
    text, rest = split_unfinished(text)
  end
  self.pending, self.is_flush_due = { rest }, false
  if text ~= "" and self.markdown.is_mounted then
    self.markdown:append(text)
  end
end

---Adds a fragment, which may end anywhere, even inside a character.
---@param fragment string
function Stream:write(fragment)
  errors.expect(fragment, "string", "write: `fragment`")
  if self.is_stopped then
    errors.raise("write: the stream has been stopped; get another with `get_stream`")
  end
  table.insert(self.pending, fragment)
  if not self.is_flush_due and self.markdown.is_mounted then
    self.is_flush_due = true
    self.markdown:call_later(function()
      self:flush()
    end)
  end
end

---Shows all that has been written, and takes no more.
function Stream:stop()
  self.is_stopped = true
  self:flush()
end

---@param Markdown tui.Class
return function(Markdown)
  ---A stream that appends to a mounted document, however fast it is written to.
  ---@param markdown tui.Markdown
  ---@return tui.MarkdownStream
  function Markdown.get_stream(markdown)
    if type(markdown) ~= "table" or not markdown.is_mounted or not markdown.append then
      errors.raise("get_stream: `markdown` must be a mounted Markdown widget; got %s", markdown)
    end
    local stream = { markdown = markdown, pending = {}, is_flush_due = false, is_stopped = false }
    return setmetatable(stream, Stream)
  end
end
