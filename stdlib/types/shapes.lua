---@meta _
-- The plain tables that the API takes and gives.

---Cells across and down. As an argument, `{ 80, 24 }` will do.
---@class tui.Size
---@field width integer
---@field height integer

---A cell, or a distance in cells, counted from 0.
---@class tui.Offset
---@field x integer
---@field y integer

---A rectangle of cells.
---@class tui.Region: tui.Offset, tui.Size

---The cells on each side of a box.
---@class tui.Spacing
---@field top integer
---@field right integer
---@field bottom integer
---@field left integer

---A cell of a table, counted from 1.
---@class tui.Coordinate
---@field row integer
---@field column integer

---A place in a text, counted from 1.
---@alias tui.Location tui.Coordinate

---What is made in Rust and is no widget, such as a Text or a `rich.Table`.
---@class tui.Object
---@field private __object true

---A list that may hold `nil`, as `table.pack` makes.
---@class tui.Packed
---@field [integer] any
---@field n integer

---Anything but a plain table.
---@alias tui.Value string|number|boolean|function|userdata|tui.Object|tui.DOMNode|nil

---A string, a Text, a console object, or a table with a `__rich` or `__render` metamethod.
---@alias tui.Renderable any

---What styles the parts of a text that look like something, such as numbers.
---@alias tui.Highlighter tui.rich.RegexHighlighter

---A message of a script's own class, which may have any fields.
---@class tui.AnyMessage: tui.Message
---@field [string] any
---@overload fun(...: any): tui.AnyMessage

---Keys, an action and a description, as in `{ "q", "quit", "Quit" }`, and then any options.
---@class tui.Binding
---@field [integer] string
---@field key string? One key, or several with commas between.
---@field action string?
---@field description string?
---@field show boolean? Whether the footer shows it.
---@field key_display string? What the footer shows in place of the key.
---@field priority boolean? Whether it is tried before the focused widget sees the key.
---@field tooltip string?
---@field id string? The name by which a keymap gives it other keys.
---@field system boolean? Whether the keys panel leaves it out.
---@field group string|table|nil The footer's heading for it and its neighbours.

---A binding that a key would run now.
---@class tui.ActiveBinding
---@field node tui.AnyWidget Whose binding it is.
---@field binding tui.Binding
---@field enabled boolean
---@field tooltip string

---The table given to `extend`. Other keys are the new class's fields, reactives and methods.
---@class tui.Members
---@field bindings tui.Binding[]?
---@field binding_group_title string? The heading of its bindings in the keys panel.
---@field inherit_bindings boolean?
---@field css string? The stylesheet of an app or a screen.
---@field css_path string|string[]|nil Stylesheets, from the folder of this file.
---@field default_css string? A widget's own styles, which any stylesheet overrides.
---@field scoped_css boolean? Whether its styles stay inside it. On by default.
---@field inherit_css boolean?
---@field default_classes string?
---@field component_classes string[]?
---@field help string? Markdown for the help panel.
---@field commands tui.CommandEntry[]? What an app or a screen adds to the command palette.
---@field screens table<string, tui.ScreenSource>? An app's named screens.
---@field modes table<string, tui.ScreenSource>? An app's modes, each with its first screen.
---@field [string] any
