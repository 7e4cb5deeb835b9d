-- One query's way through a list of lines that may still be growing, a slice at a time.

local Matcher = require("matcher")

---@class pick.Search
---@field lines string[]
---@field query string
---@field matcher pick.Matcher
---@field matches integer[] The numbers of the lines that match, in the order of the input.
---@field by_cost table<integer, integer[]> The same, grouped, so that ranking needs no sort.
---@field highest_cost integer
---@field inherited integer[] The matches of a shorter query, which stand for the lines up to `read`.
---@field rechecked integer How many of those have been tried.
---@field read integer
local Search = {}
Search.__index = Search

---A longer query can only lose matches, so it goes on from the `previous` search.
---@param lines string[]
---@param query string
---@param previous pick.Search?
---@return pick.Search
function Search.new(lines, query, previous)
  local self = setmetatable({
    lines = lines,
    query = query,
    matcher = Matcher.new(query),
    matches = {},
    by_cost = {},
    highest_cost = 0,
    inherited = {},
    rechecked = 0,
    read = 0,
  }, Search)
  local narrows = previous and query:sub(1, #previous.query) == previous.query
  if previous and narrows and previous.rechecked == #previous.inherited then
    self.inherited, self.read = previous.matches, previous.read
  end
  return self
end

---@param self pick.Search
---@param number integer
local function try(self, number)
  local cost = self.matcher:cost(self.lines[number] --[[@as string]])
  if cost then
    local group = self.by_cost[cost]
    if not group then
      group = {}
      self.by_cost[cost], self.highest_cost = group, math.max(self.highest_cost, cost)
    end
    group[#group + 1], self.matches[#self.matches + 1] = number, number
  end
end

---Whether every line so far has been tried.
---@return boolean
function Search:is_done()
  return self.rechecked == #self.inherited and self.read == #self.lines
end

---Tries up to `count` more lines.
---@param count integer
function Search:advance(count)
  local rechecks = math.min(count, #self.inherited - self.rechecked)
  local reads = math.min(count - rechecks, #self.lines - self.read)
  for i = self.rechecked + 1, self.rechecked + rechecks do
    try(self, self.inherited[i] --[[@as integer]])
  end
  for number = self.read + 1, self.read + reads do
    try(self, number)
  end
  self.rechecked, self.read = self.rechecked + rechecks, self.read + reads
end

---The numbers of the best `count` lines, best first. Equals keep the order of the input.
---@param count integer
---@return integer[]
function Search:best(count)
  local best = {}
  for cost = 0, self.highest_cost do
    local group = self.by_cost[cost] or {}
    table.move(group, 1, math.min(#group, count - #best), #best + 1, best)
  end
  return best
end

return Search
