local cache = require("tui").cache

local function used(store)
  store:set("a", 1)
  store:set("b", false)
  store:get("a")
  store:set("c", 3)
  return store
end

describe("cache", function()
  it("drops the least recently used", function()
    assert.same({ "a", "c" }, used(cache.LRUCache(2)):keys())
  end)

  it("drops the first added", function()
    local store = used(cache.FIFOCache(2))
    assert.same({ "b", "c" }, store:keys())
    assert.equal(false, store:get("b", "default"))
    assert.equal("default", store:get("a", "default"))
    assert.same({ 2, 1 }, { store.hits, store.misses })
  end)

  it("replaces, discards, grows and clears", function()
    local store = cache.LRUCache(1)
    store:grow(3)
    used(store):set("a", 9)
    store:discard("b")
    assert.same({ "c", "a" }, store:keys())
    assert.equal(9, store:get("a"))
    store:clear()
    assert.equal(0, #store)
    assert.falsy(store:contains("a"))
  end)
end)
