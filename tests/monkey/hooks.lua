-- Every widget, extended with handlers, watchers and hooks that change the tree which calls them.

local catalogue = require("tui.native.catalogue")
local chance = require("chance")
local examples = require("examples")
local index = require("tui.tools.api.index")
local members = require("members")
local stage = require("stage")
local tui = require("tui")
local values = require("values")

local HOOKS = {
  allow_focus = "boolean",
  allow_focus_children = "boolean",
  check_action = "boolean",
  check_consume_key = "boolean",
  compose = "Widget[]",
  get_content_height = "integer",
  get_content_width = "integer",
  get_selection = "string",
  render = "Renderable",
  render_line = "Text",
  render_label = "Text",
}

---The names of the methods that a subclass of `name` can have called, with what each returns.
local function overridable(name)
  local found = {}
  for hook, result in pairs(HOOKS) do
    found[hook] = result
  end
  for _, event in ipairs(catalogue.events) do
    found[index.handler_name(event)] = "any"
  end
  for _, class in ipairs(index.lineage(index.classes[name])) do
    for _, message in ipairs(class.messages) do
      found[index.handler_name(message)] = "any"
    end
    for _, field in ipairs(class.fields) do
      found["watch_" .. field.name] = field.assignable and "any" or nil
    end
  end
  return found
end

local function meddlesome(base)
  local methods, results, calls_left = {}, overridable(base.__name), 12
  for _, name in ipairs(index.sorted(results)) do
    methods[name] = chance.one_in(HOOKS[name] and 5 or 2)
        and function()
          if calls_left > 0 and chance.one_in(3) then
            calls_left = calls_left - 1
            chance.trace("  in", name)
            stage.meddle()
          end
          return HOOKS[name] and values.fitting(results[name]) or nil
        end
      or nil
  end
  return base:extend("Meddlesome", methods)
end

for _, example in ipairs(examples) do
  if not example.is_part then
    stage.it(example.name .. "'s hooks may change the tree", function()
      local base = tui.widgets[example.name]
      local list = members.of_class(base, tui.widgets.Widget)
      list = list[1] and list or members.of_class(base)
      for _ = 1, 2 * chance.ROUNDS do
        local widget = example.make(meddlesome(base))
        stage.offer(widget, list)
        stage.mount(widget)
        for _ = 1, 4 do
          stage.play()
          stage.try(chance.pick(list), widget)
        end
      end
    end)
  end
end

local ROWS = { { 3, "c" }, { 1, "a" }, { 2, "b" }, { 5, "e" }, { 4, "d" } }

---Ways to hand `callback` to a table that has the columns "a" and "b".
local TABLE_USES = {
  filter = function(grid, callback)
    grid:filter(callback)
  end,
  format = function(grid, callback)
    grid:add_column("C", { key = "c", default = 1, format = callback })
  end,
  sort = function(grid, callback)
    grid:sort("a", { key = callback })
  end,
  source = function(grid, callback)
    grid:clear()
    grid:set_source {
      count = 50,
      row = function(row)
        return { callback(row), "x" }
      end,
    }
  end,
}

for _, name in ipairs(index.sorted(TABLE_USES)) do
  stage.it("DataTable's " .. name .. " callback may change the table", function()
    local list = members.of_class(tui.widgets.DataTable, tui.widgets.ScrollView)
    for _ = 1, 8 * chance.ROUNDS do
      local grid, calls = stage.mount(tui.widgets.DataTable()), 0
      grid:add_columns({ "A", "a" }, { "B", "b" })
      grid:add_rows(ROWS)
      stage.offer(grid, list)
      pcall(TABLE_USES[name], grid, function(value)
        calls = calls + 1
        if calls < 20 and chance.one_in(3) then
          stage.meddle()
        end
        return value
      end)
      for _ = 1, 3 do
        stage.play()
      end
      assert.is_true(calls > 0)
    end
  end)
end
