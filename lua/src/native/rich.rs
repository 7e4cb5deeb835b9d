//! `tui.native.rich`: the console's classes and functions, each bound when it is first asked for.

use mlua::{Lua, Table, Value};
use tuirun_console::{Export, exports};

use crate::binding::{bind_function, class_table};

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let module = lua.create_table()?;
    module.set("names", lua.create_table_from(exports().iter().map(|(name, _)| (*name, true)))?)?;
    module.set("load", lua.create_function(load)?)?;
    Ok(module)
}

fn load(lua: &Lua, name: String) -> mlua::Result<Value> {
    match exports().iter().find(|(known, _)| *known == name) {
        Some((_, Export::Type(described))) => class_table(lua, described()).map(Value::Table),
        Some((_, Export::Function(describe))) => {
            bind_function(lua, Box::leak(Box::new(describe()))).map(Value::Function)
        }
        None => Ok(Value::Nil),
    }
}
