//! `tui.native.theme`: the class `tui.Theme`.

use mlua::{Lua, Table};
use tuirun_core::themes::ThemeObject;
use tuirun_value::Described;

use crate::binding::class_table;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    lua.create_table_from([("Theme", class_table(lua, ThemeObject::object_type())?)])
}
