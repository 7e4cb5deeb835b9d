-- `tui.validation`: checks for the text of an Input.

local base = require("tui.validation.base")
local errors = require("tui.errors")
local native = require("tui.native.validation")

local Failure, Validator = base.Failure, base.Validator

local BOUNDS = { "minimum", "maximum", "failure_description" }

---A validator with a class for each way in which it fails.
---@param parent tui.Validator
---@param name string
---@param parameters string[]
---@param ... string
---@return any
local function declare(parent, name, parameters, ...)
  local class = parent:extend(name, { parameters = parameters })
  for _, failure in ipairs { ... } do
    class[failure] = Failure:extend(failure)
  end
  return class
end

---@param validator tui.Validator
---@param passed any
---@param failure tui.Failure The class.
---@param value string
---@return tui.ValidationResult
local function verdict(validator, passed, failure, value)
  return passed and validator:success() or validator:failure(nil, value, failure(validator, value))
end

---@class tui.validation.Bounded: tui.Validator
---@field minimum number?
---@field maximum number?

---@param self tui.validation.Bounded
local function check_bounds(self)
  for _, name in ipairs { "minimum", "maximum" } do
    self[name] = self[name] or nil
    errors.expect(self[name] or 0, "number", ("%s: `%s`"):format(self.__name, name))
  end
end

---@param bounds tui.validation.Bounded
---@param number number
---@return boolean
local function is_within(bounds, number)
  return number >= (bounds.minimum or -math.huge) and number <= (bounds.maximum or math.huge)
end

---@param bounds tui.validation.Bounded
---@param between string
---@param at_least string
---@param at_most string
---@return string
local function describe_bounds(bounds, between, at_least, at_most)
  if bounds.minimum and bounds.maximum then
    return between:format(bounds.minimum, bounds.maximum)
  end
  return bounds.minimum and at_least:format(bounds.minimum) or at_most:format(bounds.maximum)
end

---A finite decimal number, in which an underscore may stand between two digits.
---@param text string
---@return number?
local function read_number(text)
  local digits = text:gsub("(%d)_%f[%d]", "%1")
  local number = not digits:find("[xX]") and tonumber(digits) or nil
  return number and math.abs(number) < math.huge and number or nil
end

---A number from `minimum` to `maximum`.
---@class tui.validation.Number: tui.validation.Bounded
---@field NotANumber tui.Failure
---@field NotInRange tui.Failure
---@overload fun(...: any): tui.validation.Number
local Number = declare(Validator, "Number", BOUNDS, "NotANumber", "NotInRange")
Number.init = check_bounds

---@param value string
---@return tui.ValidationResult
function Number:validate(value)
  local number = read_number(value)
  local failure = number and self.NotInRange or self.NotANumber
  return verdict(self, number and is_within(self, number), failure, value)
end

---@param failure tui.Failure
---@return string
function Number:describe_failure(failure)
  if getmetatable(failure) ~= self.NotInRange then
    return "Must be a valid number."
  end
  return describe_bounds(
    self,
    "Must be between %s and %s.",
    "Must be greater than or equal to %s.",
    "Must be less than or equal to %s."
  )
end

---A whole number from `minimum` to `maximum`.
---@class tui.validation.Integer: tui.validation.Number
---@field NotAnInteger tui.Failure
---@overload fun(...: any): tui.validation.Integer
local Integer = declare(Number, "Integer", BOUNDS, "NotAnInteger")

---@param value string
---@return tui.ValidationResult
function Integer:validate(value)
  local result = Number.validate(self, value)
  return result.is_valid and verdict(self, not value:find("[.eE]"), self.NotAnInteger, value)
    or result
end

---@param failure tui.Failure
---@return string
function Integer:describe_failure(failure)
  local is_range = getmetatable(failure) == self.NotInRange
  return is_range and Number.describe_failure(self, failure) or "Must be a valid integer."
end

---From `minimum` to `maximum` characters.
---@class tui.validation.Length: tui.validation.Bounded
---@field Incorrect tui.Failure
---@overload fun(...: any): tui.validation.Length
local Length = declare(Validator, "Length", BOUNDS, "Incorrect")
Length.init = check_bounds

---@param value string
---@return tui.ValidationResult
function Length:validate(value)
  return verdict(self, is_within(self, utf8.len(value) or #value), self.Incorrect, value)
end

---@return string
function Length:describe_failure()
  return describe_bounds(
    self,
    "Must be between %s and %s characters.",
    "Must be longer than %s characters.",
    "Must be shorter than %s characters."
  )
end

---Text that a regular expression matches whole.
---@class tui.validation.Regex: tui.Validator
---@field regex string
---@field flags string? Any of `i`, `m`, `s` and `x`.
---@field NoResults tui.Failure
---@field package matches fun(text: string): boolean
---@overload fun(...: any): tui.validation.Regex
local Regex = declare(Validator, "Regex", { "regex", "flags", "failure_description" }, "NoResults")

function Regex:init()
  errors.expect(self.regex, "string", "Regex: `regex`")
  local flags = self.flags ~= 0 and self.flags or ""
  if type(flags) ~= "string" or flags:find("[^imsx]") then
    errors.raise("Regex: `flags` must be a string of i, m, s and x; got %s", flags)
  end
  self.matches = native.matcher(flags == "" and self.regex or ("(?%s)%s"):format(flags, self.regex))
end

---@param value string
---@return tui.ValidationResult
function Regex:validate(value)
  return verdict(self, self.matches(value), self.NoResults, value)
end

---@return string
function Regex:describe_failure()
  return ("Must match regular expression '%s' (flags=%s)."):format(self.regex, self.flags or 0)
end

---Text for which a function gives a true value.
---@class tui.validation.Function: tui.Validator
---@field function fun(value: string): any
---@field ReturnedFalse tui.Failure
---@overload fun(...: any): tui.validation.Function
local Function =
  declare(Validator, "Function", { "function", "failure_description" }, "ReturnedFalse")

function Function:init()
  errors.expect(self["function"], "function", "Function: `function`")
end

---@param value string
---@return tui.ValidationResult
function Function:validate(value)
  return verdict(self, self["function"](value), self.ReturnedFalse, value)
end

---An address with a scheme and a host.
---@class tui.validation.URL: tui.Validator
---@field InvalidURL tui.Failure
---@overload fun(...: any): tui.validation.URL
local URL = declare(Validator, "URL", { "failure_description" }, "InvalidURL")

---@param value string
---@return tui.ValidationResult
function URL:validate(value)
  local host = value:match("^%s*%a[%w+.-]*://([^/?#]+)")
  local is_whole = host and not host:gsub("%[[%x:.]+%]", "", 1):find("[%[%]]")
  return verdict(self, is_whole, self.InvalidURL, value)
end

---@return string
function URL.describe_failure()
  return "Must be a valid URL."
end

return {
  Failure = Failure,
  Function = Function,
  Integer = Integer,
  Length = Length,
  Number = Number,
  Regex = Regex,
  URL = URL,
  ValidationResult = base.ValidationResult,
  Validator = Validator,
}
