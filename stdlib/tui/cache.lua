-- `tui.cache`: tables of bounded size.

local errors = require("tui.errors")

---An entry in a ring that runs from the oldest to the newest.
---@class tui.cache.Entry
---@field key any
---@field value any
---@field older tui.cache.Entry
---@field newer tui.cache.Entry

---@class tui.cache.Cache
---@field maxsize integer How many entries it keeps.
---@field hits integer How often `get` found its key.
---@field misses integer How often it did not.
---@field package renews boolean Whether using an entry makes it the newest.
---@field package entries table<any, tui.cache.Entry>
---@field package ring tui.cache.Entry Stands between the newest and the oldest.
---@field package count integer
local Cache = {}
Cache.__index = Cache

---@param entry tui.cache.Entry
local function unlink(entry)
  entry.older.newer, entry.newer.older = entry.newer, entry.older
end

---@param ring tui.cache.Entry
---@param entry tui.cache.Entry
local function make_newest(ring, entry)
  entry.older, entry.newer = ring.older, ring
  ring.older.newer, ring.older = entry, entry
end

---The value under `key`, or else `default`.
---@param key any
---@param default any
---@return any
function Cache:get(key, default)
  local entry = self.entries[key]
  if not entry then
    self.misses = self.misses + 1
    return default
  end
  self.hits = self.hits + 1
  if self.renews then
    unlink(entry)
    make_newest(self.ring, entry)
  end
  return entry.value
end

---Keeps `value` under `key`, and drops the oldest entries if there is no room.
---@param key any
---@param value any
function Cache:set(key, value)
  if key == nil or key ~= key then
    errors.raise("a cache's key cannot be %s", key)
  end
  if self.renews then
    self:discard(key)
  end
  if not self.entries[key] then
    self.entries[key], self.count =
      { key = key, older = self.ring, newer = self.ring }, self.count + 1
    make_newest(self.ring, self.entries[key])
  end
  self.entries[key].value = value
  while self.count > math.max(self.maxsize, 0) do
    self:discard(self.ring.newer.key)
  end
end

---Whether it holds `key`. This does not count as using it.
---@param key any
---@return boolean
function Cache:contains(key)
  return self.entries[key] ~= nil
end

---Drops `key`, if it is there.
---@param key any
function Cache:discard(key)
  local entry = self.entries[key]
  if entry then
    unlink(entry)
    self.entries[key], self.count = nil, self.count - 1
  end
end

---Drops everything.
function Cache:clear()
  self.entries, self.count = {}, 0
  self.ring.older, self.ring.newer = self.ring, self.ring
end

---Makes room for at least `maxsize` entries.
---@param maxsize integer
function Cache:grow(maxsize)
  errors.expect(maxsize, "number", "grow: `maxsize`")
  self.maxsize = math.max(self.maxsize, maxsize)
end

---Its keys, from the next to be dropped to the last.
---@return any[]
function Cache:keys()
  local keys, entry = {}, self.ring.newer
  while entry ~= self.ring do
    keys[#keys + 1], entry = entry.key, entry.newer
  end
  return keys
end

---@return integer
function Cache:__len()
  return self.count
end

---@param maxsize integer|{ maxsize: integer }
---@param renews boolean
---@param what string
---@return tui.cache.Cache
local function new(maxsize, renews, what)
  local size = type(maxsize) == "table" and maxsize.maxsize or maxsize
  errors.expect(size, "number", what .. ": `maxsize`")
  local self =
    setmetatable({ maxsize = size, renews = renews, hits = 0, misses = 0, ring = {} }, Cache)
  self:clear()
  return self
end

---@class tui.cache
local cache = {}

---A cache that drops the entry that has gone unused for longest.
---@param maxsize integer
---@return tui.cache.Cache
function cache.LRUCache(maxsize)
  return new(maxsize, true, "LRUCache")
end

---A cache that drops the entry that was added first.
---@param maxsize integer
---@return tui.cache.Cache
function cache.FIFOCache(maxsize)
  return new(maxsize, false, "FIFOCache")
end

return cache
