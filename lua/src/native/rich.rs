//! `tui.native.rich`: the console's classes and functions, each bound when it is first asked for.

use std::rc::Rc;

use mlua::{Lua, Table, Value};
use tuirun_console::{Export, Output, exports, set_clock};

use tuirun_value::Value as ScriptValue;

use crate::binding::{bind_function, class_table, guarded};
use crate::runtime::Host;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let host = Rc::downgrade(&Host::of(lua)?);
    set_clock(move || host.upgrade().map_or(0.0, |host| host.clock.now().as_secs_f64()));
    Output::guard_exits_with(super::live::guard_exits);
    let module = lua.create_table()?;
    module.set("names", lua.create_table_from(exports().iter().map(|(name, _)| (*name, true)))?)?;
    module.set("load", lua.create_function(load)?)?;
    module.set("type_name", guarded(lua, type_name)?)?;
    let lowercase = |_: &Lua, text: mlua::BString| Ok(text.to_string().to_lowercase());
    module.set("lowercase", lua.create_function(lowercase)?)?;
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

/// The name of a Rust object's type; nil for any other value.
fn type_name(_: &Lua, values: Vec<ScriptValue>) -> tuirun_value::Result<ScriptValue> {
    Ok(match values.first() {
        Some(ScriptValue::Object(object)) => object.object_type().name.into(),
        _ => ScriptValue::Nil,
    })
}
