-- The calculator's arithmetic: a sum that grows key by key. × and ÷ come before + and −.

---The most digits that can be typed, and that a result shows.
local DIGITS = 12

---@class calculator.Sum
---@field terms (number|string)[] Each number so far, with the operator after it.
---@field entry string? The number that is being typed.
---@field value number? A number that stands whole, such as a result. Typing replaces it.
---@field worked string? The sum that gave `value`.
---@field again { operator: string, operand: number }? What `=` does to a result.
---@field problem string? Why there is no result.
local Sum = {}
Sum.__index = Sum

---@param number number
---@return string
local function format(number)
  return number == 0 and "0" or ("%." .. DIGITS .. "g"):format(number)
end

---@param terms (number|string)[]
---@return string
local function write(terms)
  local words = {}
  for index, term in ipairs(terms) do
    words[index] = type(term) == "number" and format(term) or term
  end
  return table.concat(words, " ")
end

---Adds, and drops the dust that binary fractions leave when two numbers nearly cancel.
---@param left number
---@param right number
---@return number
local function add(left, right)
  local total = left + right
  return math.abs(total) < math.abs(left) * 1e-14 and 0.0 or total
end

---@param terms any[] Numbers with an operator between each two.
---@return number? result, string? problem
local function evaluate(terms)
  local total, product = 0.0, terms[1] + 0.0
  for index = 2, #terms - 1, 2 do
    local operator, operand = terms[index], terms[index + 1] + 0.0
    if operator == "÷" and operand == 0 then
      return nil, "Cannot divide by zero"
    elseif operator == "×" or operator == "÷" then
      product = operator == "×" and product * operand or product / operand
    else
      total, product = add(total, product), operator == "+" and operand or -operand
    end
  end
  total = add(total, product)
  if total ~= total or math.abs(total) == math.huge then
    return nil, "The result is too large"
  end
  return total
end

---@return calculator.Sum
function Sum.new()
  return setmetatable({ terms = {} }, Sum)
end

---The number on the display: the one being typed, or else the last.
---@return number
function Sum:current()
  return self.entry and tonumber(self.entry)
    or self.value
    or tonumber(self.terms[#self.terms - 1])
    or 0
end

---@return string
function Sum:display()
  return self.entry or format(self:current())
end

---The line above the display.
---@return string
function Sum:working()
  return self.problem or self.worked or write(self.terms)
end

---Puts a whole number on the display, or with nil takes it away.
---@param value number?
function Sum:recall(value)
  self.value, self.entry, self.worked, self.again, self.problem = value, nil, nil, nil, nil
end

function Sum:clear()
  self:recall(nil)
  self.terms = {}
end

---@param character string A digit or a point.
function Sum:type(character)
  local entry = self.entry or "0"
  self:recall(nil)
  if character == "." then
    self.entry = entry:find(".", 1, true) and entry or entry .. "."
  elseif #entry:gsub("%D", "") < DIGITS then
    self.entry = entry:gsub("^(%-?)0$", "%1") .. character
  else
    self.entry = entry
  end
end

---Takes back the last digit, or else the last operator.
function Sum:erase()
  local entry = self.entry
  if entry or self.value or self.problem then
    self:recall(nil)
    self.entry = entry and entry:sub(1, -2):match(".*%d.*")
  elseif table.remove(self.terms) then
    self:recall(tonumber(table.remove(self.terms)))
  end
end

function Sum:negate()
  if self.value then
    self:recall(-self.value)
  else
    local entry = self.entry or "0"
    self:recall(nil)
    self.entry = entry:match("^%-(.*)") or ("-" .. entry)
  end
end

---After + or − it is a share of what came before, so that 200 + 10 % is 220.
function Sum:percent()
  local operator, whole = self.terms[#self.terms], nil
  if operator == "+" or operator == "−" then
    whole = evaluate(self.terms)
  end
  self:recall((whole or 1) * (self:current() / 100))
end

---@param operator "+"|"−"|"×"|"÷"
function Sum:operate(operator)
  if self.entry or self.value or #self.terms == 0 then
    table.insert(self.terms, self:current())
    table.insert(self.terms, operator)
  else
    self.terms[#self.terms] = operator
  end
  self:recall(nil)
end

---Works the sum out. On a result, it does the last step again.
---@return number? result Nil if there was nothing to work out, or no answer.
function Sum:finish()
  local terms, again = self.terms, self.again
  table.insert(terms, self:current())
  if again then
    terms[2], terms[3] = again.operator, again.operand
  end
  self:clear()
  self.value, self.problem = evaluate(terms)
  if not self.value or #terms == 1 then
    return nil
  end
  self.worked = write(terms) .. " ="
  self.again = { operator = tostring(terms[#terms - 1]), operand = tonumber(terms[#terms]) or 0 }
  return self.value
end

return Sum
