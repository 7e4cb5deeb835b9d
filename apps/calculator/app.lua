-- A calculator for keyboard and mouse, with a tape of results that a click brings back.

local Sum = require("sum")
local tui = require("tui")
local ui = tui.widgets

---A key of the pad: its label, what it does to the sum, and the characters that press it.
---@class calculator.Key
---@field label string
---@field id string
---@field kind "digit"|"edit"|"operator"|"equals"
---@field run fun(sum: calculator.Sum, label: any): number?
---@field typed string

---@param label string
---@return calculator.Key
local function digit(label)
  return { label = label, id = "digit-" .. label, kind = "digit", run = Sum.type, typed = label }
end

---@type calculator.Key[]
local KEYS = {
  { label = "AC", id = "clear", kind = "edit", run = Sum.clear, typed = "c" },
  { label = "+/-", id = "negate", kind = "edit", run = Sum.negate, typed = "n" },
  { label = "%", id = "percent", kind = "edit", run = Sum.percent, typed = "%" },
  { label = "÷", id = "divide", kind = "operator", run = Sum.operate, typed = "/" },
  digit("7"),
  digit("8"),
  digit("9"),
  { label = "×", id = "multiply", kind = "operator", run = Sum.operate, typed = "*x" },
  digit("4"),
  digit("5"),
  digit("6"),
  { label = "−", id = "subtract", kind = "operator", run = Sum.operate, typed = "-" },
  digit("1"),
  digit("2"),
  digit("3"),
  { label = "+", id = "add", kind = "operator", run = Sum.operate, typed = "+" },
  { label = "←", id = "erase", kind = "digit", run = Sum.erase, typed = "" },
  digit("0"),
  { label = ".", id = "point", kind = "digit", run = Sum.type, typed = ".," },
  { label = "=", id = "equals", kind = "equals", run = Sum.finish, typed = "=" },
}

local VARIANTS = { digit = "default", edit = "primary", operator = "warning", equals = "success" }

---It never takes the focus, so Enter always means `=`.
---@class calculator.PadButton: tui.Button
---@field key calculator.Key
---@overload fun(options: table): calculator.PadButton
local PadButton = ui.Button:extend("PadButton", { can_focus = false, key = false })

---Both clicks of a double click count here: 11 is a number.
---@param event tui.Message
function PadButton:on_click(event)
  event:stop()
  event:prevent_default()
  self:press()
end

---@class calculator.App: tui.App
---@field sum calculator.Sum
---@field results number[] One for each entry of the tape.
local Calculator = tui.App:extend("Calculator", {
  title = "Calculator",
  css_path = "app.tcss",
  horizontal_breakpoints = { { 0, "narrow" }, { 76, "wide" } },
  vertical_breakpoints = { { 0, "short" }, { 24, "tall" } },
  bindings = {
    { "enter", "press('equals')", "Equals" },
    { "escape", "press('clear')", "Clear" },
    { "backspace", "press('erase')", "Erase", show = false },
    { "n", "press('negate')", "Sign" },
    { "y", "copy_result", "Copy" },
    { "q", "quit", "Quit" },
  },
  results = {},
})

function Calculator:init()
  self.sum = Sum.new()
end

---@return table
function Calculator.compose()
  local buttons = {}
  for index, key in ipairs(KEYS) do
    buttons[index] = PadButton { key.label, id = key.id, variant = VARIANTS[key.kind], key = key }
  end
  return {
    ui.Horizontal {
      id = "desk",
      ui.Vertical {
        id = "calculator",
        ui.VerticalGroup {
          id = "screen",
          ui.Label { id = "working", markup = false },
          ui.Digits { "0", id = "display" },
        },
        ui.Grid { id = "pad", buttons },
      },
      ui.OptionList { id = "tape", border_title = "Tape", can_focus = false },
    },
    ui.Footer(),
  }
end

function Calculator:show_sum()
  self:query_one("#working"):update(self.sum:working())
  self:query_one("#screen"):set_class(self.sum.problem ~= nil, "problem")
  self:query_one("#display"):update(self.sum:display():upper())
end

---@param result number
function Calculator:add_to_tape(result)
  table.insert(self.results, result)
  local entry = { working = self.sum:working(), result = self.sum:display() }
  local tape = self:query_one("#tape")
  tape:add_option(tui.markup("[dim]$working[/] [b]$result[/]", entry))
  tape.highlighted = #self.results
end

---@param event { button: calculator.PadButton }
function Calculator:on_button_pressed(event)
  local key = event.button.key
  local result = key.run(self.sum, key.label)
  if result then
    self:add_to_tape(result)
  end
  self:show_sum()
end

---@param event { option_index: integer }
function Calculator:on_option_list_option_selected(event)
  self.sum:recall(self.results[event.option_index])
  self:show_sum()
end

---@param event tui.Message|{ character: string?, is_printable: boolean }
function Calculator:on_key(event)
  for _, key in ipairs(event.is_printable and #self.screen_stack == 1 and KEYS or {}) do
    if key.typed:find(event.character, 1, true) then
      event:prevent_default()
      self:action_press(key.id)
    end
  end
end

---@param event { text: string }
function Calculator:on_paste(event)
  local number = tonumber(event.text)
  if number and math.abs(number) < math.huge then
    self.sum:recall(number)
    self:show_sum()
  else
    self:notify("Only a number can be pasted.", { severity = "warning" })
  end
end

---@param id string
function Calculator:action_press(id)
  self:query_one("#" .. id):press()
end

function Calculator:action_copy_result()
  self:copy_to_clipboard(self.sum:display())
  self:notify("Copied " .. self.sum:display())
end

return Calculator
