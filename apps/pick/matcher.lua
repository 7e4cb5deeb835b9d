-- Scores lines against a query. It uses only plain `find`, so no query can make it slow.

---@class pick.Matcher
---@field words { text: string, letters: string[] }[] Each must be in a line, in any order.
---@field ignores_case boolean True unless the query has a capital.
local Matcher = {}
Matcher.__index = Matcher

local find, byte = string.find, string.byte

---What one word of the query costs, if it is there whole.
local AT_WORD_START, WITHIN_WORD = 0, 1
---Scattered letters cost this, and one more for each gap up to `MOST_GAPS`.
local SCATTERED, MOST_GAPS = 1, 6

---@type table<integer, true>
local IS_WORD_BYTE = {}
for code = 0, 255 do
  IS_WORD_BYTE[code] = code > 127 or string.char(code):find("%w") ~= nil or nil
end

---@param query string
---@return pick.Matcher
function Matcher.new(query)
  local words = {}
  for text in query:gmatch("%S+") do
    local letters = {}
    for letter in text:gmatch(utf8.charpattern) do
      table.insert(letters, letter)
    end
    table.insert(words, { text = text, letters = letters })
  end
  return setmetatable({ words = words, ignores_case = query == query:lower() }, Matcher)
end

---@param line string
---@param letters string[]
---@return integer?
local function scattered_cost(line, letters)
  local gaps, from = 0, 1
  for i = 1, #letters do
    local first, last = find(line, letters[i], from, true)
    if not first then
      return nil
    end
    gaps, from = (i > 1 and first > from) and gaps + 1 or gaps, last + 1
  end
  return SCATTERED + math.min(gaps, MOST_GAPS)
end

---How poorly `line` matches: a small whole number, 0 at best. Nil if it does not match.
---@param line string
---@return integer?
function Matcher:cost(line)
  local words, total = self.words, 0
  line = self.ignores_case and words[1] and line:lower() or line
  for i = 1, #words do
    local start = find(line, words[i].text, 1, true)
    local cost = start and (IS_WORD_BYTE[byte(line, start - 1)] and WITHIN_WORD or AT_WORD_START)
      or scattered_cost(line, words[i].letters)
    if not cost then
      return nil
    end
    total = total + cost
  end
  return total
end

---The first and last character of each part of `line` that matches.
---@param line string Valid UTF-8.
---@return [integer, integer][]
function Matcher:spans(line)
  line = self.ignores_case and line:lower() or line
  local spans = {}
  for _, word in ipairs(self.words) do
    local from = 1
    for _, part in ipairs(find(line, word.text, 1, true) and { word.text } or word.letters) do
      local first, last = find(line, part, from, true)
      if first then
        table.insert(spans, { utf8.len(line, 1, first), utf8.len(line, 1, last) })
        from = last + 1
      end
    end
  end
  return spans
end

return Matcher
