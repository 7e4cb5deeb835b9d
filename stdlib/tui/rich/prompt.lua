-- Questions that are asked again until their answer is valid.

local class = require("tui.rich.class")
local errors = require("tui.errors")
local rich = require("tui.rich")

---@class tui.rich.PromptOptions
---@field [1] string|tui.Text? The question, as markup.
---@field console tui.rich.Console?
---@field default any What an empty answer gives.
---@field choices (string|number)[]? The only answers that are accepted.
---@field case_sensitive boolean? Whether case matters among the choices; true unless given.
---@field password boolean? Whether the answer is hidden.
---@field show_default boolean?
---@field show_choices boolean?
---@field validate (fun(answer: any): boolean?, string?)? Gives true, or false and what to say.
---@field stream file? Read in place of the keyboard.

local read = class.reader("Prompt", { "prompt" }, {
  prompt = "string|Text",
  console = "Console",
  default = "any",
  choices = "table",
  case_sensitive = "boolean",
  password = "boolean",
  show_default = "boolean",
  show_choices = "boolean",
  validate = "function",
  stream = "userdata|table",
})

---Asks for text. Extend it to change `prompt_suffix`, the messages or `process_response`.
---@class tui.rich.Prompt: tui.rich.PromptOptions
---@field prompt string|tui.Text
---@field console tui.rich.Console
---@field prompt_suffix string
---@field validate_error_message string
---@field illegal_choice_message string
---@field extend fun(self: tui.rich.Prompt, name: string, members: table?): any
---@field ask fun(question: string|tui.Text|tui.rich.PromptOptions, options: tui.rich.PromptOptions?): any
---@overload fun(question: string|tui.Text|tui.rich.PromptOptions, options: tui.rich.PromptOptions?): tui.rich.Prompt
local Prompt = class.new("Prompt")

Prompt.prompt, Prompt.prompt_suffix = "", ": "
Prompt.validate_error_message = "[prompt.invalid]Please enter a valid value"
Prompt.illegal_choice_message = "[prompt.invalid.choice]Please select one of the available options"

---@private
---@param ... any
function Prompt:init(...)
  self.console = rich.get_console()
  for name, value in pairs(read(...)) do
    self[name] = value
  end
  if self.choices and #self.choices == 0 then
    errors.raise("Prompt: `choices` is empty, so no answer could be given")
  end
end

---How the default shows, between its brackets.
---@param default any
---@return string
function Prompt:render_default(default)
  return tostring(default)
end

---The question with its choices and its default. The default of a password is not shown.
---@return tui.Text
function Prompt:make_prompt()
  local question = self.prompt
  local text = type(question) == "string" and rich.Text.from_markup(question, { style = "prompt" })
    or question:copy()
  if self.choices and self.show_choices ~= false then
    text:append(" "):append(("[%s]"):format(table.concat(self.choices, "/")), "prompt.choices")
  end
  if self.default ~= nil and self.show_default ~= false and not self.password then
    text:append(" "):append(("(%s)"):format(self:render_default(self.default)), "prompt.default")
  end
  return text:append(self.prompt_suffix)
end

---The choice that `answer` is, in the spelling of `choices`.
---@param answer string
---@return string?
function Prompt:find_choice(answer)
  local function folded(text)
    return self.case_sensitive == false and require("tui.native.rich").lowercase(text) or text
  end
  for _, choice in ipairs(self.choices or { answer }) do
    if folded(tostring(choice)) == folded(answer) then
      return tostring(choice)
    end
  end
end

---The value that `answer` spells, or nil.
---@param answer string
---@return any
function Prompt:convert(answer)
  return answer
end

---The value for what was typed, or nil and what to say before asking again.
---@param typed string
---@return any value, string|tui.Text? problem
function Prompt:process_response(typed)
  local answer = typed:match("^%s*(.*%S)") or ""
  if self:convert(answer) == nil then
    return nil, self.validate_error_message
  end
  local choice = self:find_choice(answer)
  if not choice then
    return nil, self.illegal_choice_message
  end
  return self:convert(choice)
end

---Asks until the answer is valid. The end of the input is an error.
---@return any
function Prompt:run()
  while true do
    local typed =
      self.console:input(self:make_prompt(), { password = self.password, stream = self.stream })
    if typed == "" and self.default ~= nil then
      return self.default
    end
    local value, problem = self:process_response(typed)
    local is_valid = value ~= nil
    if is_valid and self.validate then
      local verdict, reason = self.validate(value)
      is_valid, problem = verdict or false, reason and rich.Text(tostring(reason), "prompt.invalid")
    end
    if is_valid then
      return value
    end
    self.console:with({ highlight = false }):print(problem or self.validate_error_message)
  end
end

---Gives a class its own `ask`, which is called with a dot, and does the same for its subclasses.
---@generic T
---@param kind T
---@return T
local function askable(kind)
  local extend = kind.extend
  function kind.ask(...)
    return kind(...):run()
  end
  function kind.extend(...)
    return askable(extend(...))
  end
  return kind
end

askable(Prompt)

---Asks for a whole number.
---@type tui.rich.Prompt
local IntPrompt = Prompt:extend("IntPrompt", {
  validate_error_message = "[prompt.invalid]Please enter a valid integer number",
  convert = function(_, answer)
    local number = answer:find("^[+-]?%d+$") and tonumber(answer)
    return math.type(number) == "integer" and number or nil
  end,
})

---Asks for a number.
---@type tui.rich.Prompt
local FloatPrompt = Prompt:extend("FloatPrompt", {
  validate_error_message = "[prompt.invalid]Please enter a number",
  convert = function(_, answer)
    local number = not answer:find("[xX]") and tonumber(answer)
    return number and math.abs(number) < math.huge and number + 0.0 or nil
  end,
})

---Asks for yes or no, which are its two choices.
---@type tui.rich.Prompt
local Confirm = Prompt:extend("Confirm", {
  validate_error_message = "[prompt.invalid]Please enter Y or N",
  choices = { "y", "n" },
  case_sensitive = false,
  render_default = function(self, default)
    return self.choices[default and 1 or 2]
  end,
  process_response = function(self, typed)
    local choice = Prompt.process_response(self, typed)
    if not choice then
      return nil, self.validate_error_message
    end
    return choice == self.choices[1]
  end,
})

return { Prompt = Prompt, IntPrompt = IntPrompt, FloatPrompt = FloatPrompt, Confirm = Confirm }
