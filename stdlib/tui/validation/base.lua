-- Validator, and the results and failures that it gives.

local PlainClass = require("tui.plain_class")
local errors = require("tui.errors")

---One reason why a text is not valid.
---@class tui.Failure: tui.PlainClass
---@field validator tui.Validator
---@field value string?
---@field description string?
---@overload fun(...: any): tui.Failure
local Failure =
  PlainClass:extend("Failure", { parameters = { "validator", "value", "description" } })

function Failure:init()
  if self.validator and not self.description then
    self.description = self.validator.failure_description or self.validator:describe_failure(self)
  end
end

---@class tui.ValidationResult: tui.PlainClass
---@field failures tui.Failure[]
---@field failure_descriptions string[] Of the failures that have one.
---@field is_valid boolean
---@overload fun(...: any): tui.ValidationResult
local ValidationResult = PlainClass:extend("ValidationResult", { parameters = { "failures" } })

function ValidationResult:init()
  self.failures = self.failures or {}
  self.is_valid = #self.failures == 0
  self.failure_descriptions = {}
  for _, failure in ipairs(self.failures) do
    self.failure_descriptions[#self.failure_descriptions + 1] = failure.description
  end
end

---@return tui.ValidationResult
function ValidationResult.success()
  return ValidationResult()
end

---@param failures tui.Failure[]
---@return tui.ValidationResult
function ValidationResult.failure(failures)
  return ValidationResult { failures = failures }
end

---One result with the failures of all.
---@param results tui.ValidationResult[]
---@return tui.ValidationResult
function ValidationResult.merge(results)
  local failures = {}
  for _, result in ipairs(results) do
    table.move(result.failures, 1, #result.failures, #failures + 1, failures)
  end
  return ValidationResult.failure(failures)
end

---Extend it, and give it `validate`.
---@class tui.Validator: tui.PlainClass
---@field failure_description string? Said in place of its own words for a failure.
---@overload fun(...: any): tui.Validator
local Validator = PlainClass:extend("Validator", { parameters = { "failure_description" } })

---Gives `self:success()` or `self:failure(description)`.
---@param value string
---@return tui.ValidationResult
function Validator:validate(value)
  return errors.raise("%s needs a `validate` method, to check %q", self.__name, value)
end

---Words for a failure that has none. Override it.
---@param _failure tui.Failure
---@return string?
function Validator.describe_failure(_, _failure)
  return nil
end

---@return tui.ValidationResult
function Validator.success()
  return ValidationResult.success()
end

---@param description string?
---@param value string?
---@param failures tui.Failure|tui.Failure[]? To give in place of one plain Failure.
---@return tui.ValidationResult
function Validator:failure(description, value, failures)
  local given = failures or Failure(self, value, description) ---@type any
  return ValidationResult.failure(getmetatable(given) and { given } or given)
end

return { Failure = Failure, ValidationResult = ValidationResult, Validator = Validator }
