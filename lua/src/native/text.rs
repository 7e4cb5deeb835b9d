//! `tui.native.text`: colours, styles and styled text.

use mlua::{Lua, Table};
use tuirun_text::{Color, Gradient, Segment, Strip, Style};
use tuirun_value::{Described, text_functions};

use crate::binding::{bind_function, class_table};

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let module = lua.create_table()?;
    for described in [
        Color::object_type,
        Gradient::object_type,
        Segment::object_type,
        Strip::object_type,
        Style::object_type,
    ] {
        module.set(described().name, class_table(lua, described())?)?;
    }
    for function in text_functions() {
        module.set(function.signature.name, bind_function(lua, function)?)?;
    }
    Ok(module)
}
