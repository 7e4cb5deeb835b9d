-- More script values than mlua has references for.

local Group = require("tui").rich.Group

local function list(count, item)
  local items = {}
  for index = 1, count do
    items[index] = item(index)
  end
  return items
end

describe("over a million tables", function()
  it("can be held at once, keep their identity, and are let go", function()
    local class = {
      __tostring = function()
        return "cell"
      end,
    }
    local values = list(1050000, function(index)
      return index % 2 == 0 and setmetatable({}, class) or function()
        return index
      end
    end)
    local holder = Group(values)
    local kept = holder.renderables
    assert.equal(#values, #kept)
    assert.truthy(rawequal(values[#values], kept[#kept]))
    assert.equal(1049999, kept[1049999]())
    local last = setmetatable({ values[#values] }, { __mode = "v" })
    values, kept, holder = nil, nil, nil -- luacheck: ignore 311
    collectgarbage()
    collectgarbage()
    assert.equal(nil, last[1])
  end)
end)

describe("a list that cannot be read", function()
  it("is an error, and never an empty list", function()
    local groups = {}
    -- Reading a table takes one more level of Lua's C stack than the call has.
    local function descend()
      local ok, group = pcall(Group, { "a", "b" })
      groups[#groups + 1] = ok and group or nil
      pcall(descend)
    end
    descend()
    assert.truthy(#groups > 100)
    for _, group in ipairs(groups) do
      assert.same({ "a", "b" }, group.renderables)
    end
  end)
end)
