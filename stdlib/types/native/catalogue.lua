---@meta tui.native.catalogue

---@class tui.api.Parameter
---@field name string
---@field type string
---@field optional boolean?
---@field variadic boolean?
---@field keyword_only boolean?

---@class tui.api.Function
---@field name string
---@field doc string
---@field parameters tui.api.Parameter[]
---@field result string Empty if it has none.
---@field identity nil

---@class tui.api.Field
---@field name string
---@field type string
---@field doc string
---@field assignable boolean?

---@class tui.api.Message
---@field name string
---@field doc string
---@field fields tui.api.Parameter[]
---@field base tui.api.Message?
---@field bubbles boolean

---@class tui.api.Described
---@field name string
---@field doc string
---@field constructor tui.api.Function?
---@field fields tui.api.Field[]
---@field methods tui.api.Function[]
---@field functions tui.api.Function[]

---@class tui.api.Object: tui.api.Described
---@field identity string
---@field operators table<string, boolean>

---@class tui.api.Class: tui.api.Described
---@field base string?
---@field example string
---@field messages tui.api.Message[]
---@field bindings { key: string, action: string, description: string }[]
---@field components { name: string, doc: string }[]
---@field object_types tui.api.Object[]

---@class tui.native.catalogue
---@field classes tui.api.Class[] By name, with the bases that scripts cannot name.
---@field public_names table<string, true> The classes that scripts can name.
---@field events tui.api.Message[]
---@field text_types tui.api.Object[]
---@field text_functions tui.api.Function[]
---@field widget_types table<string, tui.api.Object>
---@field rich table<string, tui.api.Object|tui.api.Function>
---@field sources table<string, string> The standard library, by module.
---@field definitions table<string, string> The types that are not generated, by file.
local native = {}

return native
