---@meta tui.native.ui

---A type of message, as Rust describes it.
---@class tui.native.MessageType
---@field name string
---@field kind integer
---@field bubble boolean
---@field fields string[]
---@field base string?

---A native class, as Rust binds it.
---@class tui.native.Class
---@field id integer
---@field base string?
---@field methods string[]
---@field properties string[]
---@field assignable boolean[] For each property.
---@field method fun(number: integer): function Binds one of `methods`.
---@field getter fun(number: integer): function Binds one of `properties`.
---@field setter fun(number: integer): function
---@field messages tui.native.MessageType[]

---@class tui.native.ui
---@field set_hooks fun(hooks: table)
---@field run fun(app: table, options: tui.RunOptions): any, any
---@field is_removed fun(node: table): boolean
---@field set_composer fun(composer: table, children: any)
---@field skip_action fun()
---@field describe fun(name: any): tui.native.Class?
---@field object_class fun(name: string): table?
---@field class_names fun(): table<string, true>
---@field define_class fun(definition: table): integer
---@field create fun(class: integer|false, props: table, presets: table?, keys: table?, takes_all: boolean): integer
---@field class_of fun(node: integer): integer, string, boolean
---@field draft_families fun(): { [integer]: integer, is_lost: boolean? }[]
---@field free_draft fun(node: integer)
---@field events fun(): tui.native.MessageType[]
---@field post fun(node: table, message: tui.Message): boolean
---@field prevent fun(names: string[], is_prevented: boolean)
---@field mute fun(node: table, names: string[], is_muted: boolean)
---@field check_selector fun(selector: any)
---@field matches fun(node: any, selector: any): boolean
---@field call_later fun(node: table, when: string, callback: function)
---@field observe fun(owner: table, node: table, name: string, callback: function)
---@field set_quietly fun(node: table, name: string, value: any)
---@field reactive_changed fun(node: table, repaint: any, layout: any, recompose: any, bindings: any)
---@field push_screen fun(screen: table)
---@field pop_screen fun()
---@field withdraw_screen fun(screen: table)
---@field switch_screen fun(screen: table)
---@field keep_screen fun(screen: table, is_kept: boolean)
---@field is_stacked fun(screen: table): boolean
---@field switch_mode fun(name: string, first_screen: table?)
---@field remove_mode fun(name: string)
local native = {}

return native
