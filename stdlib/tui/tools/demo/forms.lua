-- The demo's pages of things to press, type in and choose from.

local card = require("tui.tools.demo.card")
local tui = require("tui")
local ui = tui.widgets

local VARIANTS = { "primary", "success", "warning", "error" }
local CITIES = { "Lima", "Lisbon", "London", "Nairobi", "Osaka", "Oslo", "Ottawa" }

---@type table<string, "information"|"warning"|"error">
local SEVERITIES = { warning = "warning", error = "error" }

local forms = {}

local Confirm = tui.ModalScreen:extend("Confirm", {
  auto_focus = "Button",
  bindings = { { "escape", "dismiss(false)", "Cancel" } },
  default_css = [[
    Confirm {
      align: center middle;
      VerticalGroup { width: 44; padding: 1 2; border: thick $primary; background: $surface; }
      HorizontalGroup { margin-top: 1; align-horizontal: right; }
      Button { margin-left: 1; }
    }
  ]],
})

function Confirm:compose()
  local dialog = ui.VerticalGroup {
    ui.Label("A ModalScreen. Go ahead?"),
    ui.HorizontalGroup {
      ui.Button { "No", action = "screen.dismiss(false)" },
      ui.Button { "Yes", action = "screen.dismiss(true)", variant = "primary" },
    },
  }
  return { dialog }
end

local Buttons = ui.VerticalGroup:extend("Buttons", {
  default_css = "Buttons Button { min-width: 10; width: 1fr; }",
})

Buttons:on(ui.Button.Pressed, function(self, event)
  local button = event.button
  if button.id == "dialog" then
    self:notify(self.app:push_screen_wait(Confirm()) and "You said yes." or "You said no.")
  elseif button.id == "load" then
    button.loading = true
    tui.sleep(2)
    button.loading = false
  else
    self:notify(
      tostring(button.label),
      { title = "Pressed", severity = SEVERITIES[button.variant] }
    )
  end
end)

---@param options { flat: boolean?, compact: boolean?, disabled: boolean? }
---@return tui.Widget
local function button_row(options)
  local row = ui.HorizontalGroup { classes = "spaced", disabled = options.disabled }
  for _, variant in ipairs(VARIANTS) do
    local label = variant:gsub("^.", string.upper)
    row:mount(ui.Button { label, variant, flat = options.flat, compact = options.compact })
  end
  return row
end

function forms.buttons()
  return Buttons {
    card("Button", button_row {}),
    card("Flat", button_row { flat = true }),
    card("Compact", button_row { compact = true }),
    card("Disabled", button_row { compact = true, disabled = true }),
    card(
      "Screens, loading and tooltips",
      ui.HorizontalGroup {
        classes = "spaced",
        ui.Button { "Dialog", id = "dialog" },
        ui.Button { "Load", id = "load" },
        ui.Button { "Rest here", tooltip = "Any widget can have a [b]tooltip[/]." },
      }
    ),
  }
end

function forms.inputs()
  local suggester = tui.SuggestFromList(CITIES, { case_sensitive = false })
  local one_to_ten = tui.validation.Number { minimum = 1, maximum = 10 }
  return {
    card(
      "Input",
      ui.Input { placeholder = "A city; the right arrow takes a suggestion", suggester = suggester },
      ui.Input { placeholder = "A number from 1 to 10", validators = { one_to_ten } },
      ui.Input { placeholder = "A password", password = true }
    ),
    card("MaskedInput", ui.MaskedInput { "9999-99-99", placeholder = "YYYY-MM-DD" }),
    card("Select", ui.Select.from_values(CITIES, { prompt = "Choose a city" })),
  }
end

function forms.choices()
  return {
    ui.Horizontal {
      classes = "row",
      card("Checkbox", ui.Checkbox { "Save on exit", value = true }, ui.Checkbox("Send reports")),
      card("Switch", ui.Switch { value = true }, ui.Switch()),
    },
    ui.Horizontal {
      classes = "fill",
      card("RadioSet", ui.RadioSet { "Small", ui.RadioButton { "Medium", value = true }, "Large" }),
      card(
        "SelectionList",
        ui.SelectionList {
          { "Basil", "basil", true },
          { "Chives", "chives" },
          { "Dill", "dill" },
          { "Mint", "mint", true },
          { "Thyme", "thyme" },
        }
      ),
    },
  }
end

return forms
