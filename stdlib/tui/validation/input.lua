-- How an Input puts its checks together.

local errors = require("tui.errors")
local validation = require("tui.validation")

local OF_TYPE = { integer = validation.Integer(), number = validation.Number() }
local TEMPLATE = validation.Validator("Value does not match template!")

---@param value string
---@param validators tui.Validator[]
---@param kind "integer"|"number"? The Input's `type`, which is checked if it has no validators.
---@param fits_template boolean? Given for a MaskedInput.
---@return tui.ValidationResult
return function(value, validators, kind, fits_template)
  local results = { fits_template == false and TEMPLATE:failure(nil, value) or nil }
  for _, validator in ipairs(#validators > 0 and validators or { kind and OF_TYPE[kind] }) do
    local result = validator:validate(value)
    if type(result) ~= "table" or not result.failures then
      errors.raise(
        "%s:validate must return `self:success()` or `self:failure(description)`; got %s",
        validator.__name or "Validator",
        result
      )
    end
    results[#results + 1] = result
  end
  return validation.ValidationResult.merge(results)
end
