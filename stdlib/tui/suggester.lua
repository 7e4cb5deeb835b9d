-- `tui.Suggester` and `tui.SuggestFromList`: what offers to complete the text of an Input.

local PlainClass = require("tui.plain_class")
local cache = require("tui.cache")
local errors = require("tui.errors")
local native = require("tui.native.validation")

local CACHE_SIZE = 1024

---Extend it, and give it `get_suggestion`.
---@class tui.Suggester: tui.PlainClass
---@field use_cache boolean Whether it is asked only once about each text.
---@field case_sensitive boolean If not, it is asked about the text in lower case.
---@field package answers tui.cache.Cache?
---@overload fun(...: any): tui.Suggester
local Suggester = PlainClass:extend("Suggester", {
  parameters = { "use_cache", "case_sensitive" },
  use_cache = true,
  case_sensitive = false,
})

---The whole text that `value` could become, if any. It may wait.
---@param value string
---@return string?
function Suggester:get_suggestion(value)
  errors.raise("%s needs a `get_suggestion` method, to complete %q", self.__name, value)
end

---@class tui.SuggestFromList: tui.Suggester
---@field suggestions string[] The best come first.
---@field package keys string[]
---@overload fun(...: any): tui.SuggestFromList
local FromList = Suggester:extend("SuggestFromList", {
  parameters = { "suggestions", "case_sensitive" },
  case_sensitive = true,
})

function FromList:init()
  errors.expect(self.suggestions, "table", "SuggestFromList: `suggestions`")
  self.keys = {}
  for index, suggestion in ipairs(self.suggestions) do
    errors.expect(suggestion, "string", "SuggestFromList: each suggestion")
    self.keys[index] = self.case_sensitive and suggestion or native.fold_case(suggestion)
  end
end

---@param value string
---@return string?
function FromList:get_suggestion(value)
  for index, key in ipairs(self.keys) do
    if key:sub(1, #value) == value then
      return self.suggestions[index]
    end
  end
end

local suggester = { Suggester = Suggester }

---Suggests the first of a list that starts with the text. The list may also be the call's one table.
---@param suggestions string[]|{ [1]: string[], case_sensitive: boolean? }
---@param options { case_sensitive: boolean? }?
---@return tui.SuggestFromList
function suggester.SuggestFromList(suggestions, options)
  errors.expect(suggestions, "table", "SuggestFromList: `suggestions`")
  local named = errors.options(options, { "case_sensitive" }, "SuggestFromList")
  local fields = suggestions --[[@as table]]
  if type(fields[1]) == "table" or fields.suggestions then
    return FromList(fields)
  end
  local case_sensitive = named.case_sensitive
  if case_sensitive == nil then
    case_sensitive = fields.case_sensitive
  end
  return FromList { suggestions, case_sensitive = case_sensitive }
end

---@param source tui.Suggester
---@param value string
---@return string?
local function ask_object(source, value)
  local key = source.case_sensitive == false and native.fold_case(value) or value
  if not source.use_cache then
    return source:get_suggestion(key)
  end
  source.answers = source.answers or cache.LRUCache(CACHE_SIZE)
  local answer = source.answers:get(key)
  if answer == nil then
    answer = source:get_suggestion(key) or false
    source.answers:set(key, answer)
  end
  return answer or nil
end

---What `source` suggests for `value`.
---@param source tui.Suggester|fun(value: string): string?
---@param value string
---@return string?
function suggester.ask(source, value)
  local suggestion
  if type(source) == "function" then
    suggestion = source(value)
  else
    suggestion = ask_object(source --[[@as tui.Suggester]], value)
  end
  if suggestion then
    errors.expect(suggestion, "string", "a suggestion")
  end
  return suggestion or nil
end

return suggester
