//! `tui.native.validation`: what validators and suggesters need to know of Unicode and patterns.

use mlua::{Lua, Table};
use tuirun_value::{Function, Result, Value};
use tuirun_widgets::WholePattern;

use crate::binding::guarded;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let module = lua.create_table()?;
    module.set("matcher", guarded(lua, matcher)?)?;
    module.set("fold_case", guarded(lua, fold_case)?)?;
    Ok(module)
}

fn first(arguments: &[Value]) -> &Value {
    arguments.first().unwrap_or(&Value::Nil)
}

fn matcher(_: &Lua, arguments: Vec<Value>) -> Result<Value> {
    let pattern: WholePattern =
        first(&arguments).to().map_err(|error| error.prefixed("Regex: `regex` "))?;
    let matches = move |texts: &[Value]| Ok(pattern.matches(&first(texts).to::<String>()?).into());
    Ok(Function::new(matches).into())
}

/// By way of upper case, so that `ß` and `ss` come out the same, and both of Greek's sigmas.
fn fold_case(_: &Lua, arguments: Vec<Value>) -> Result<Value> {
    let upper = first(&arguments).to::<String>()?.to_uppercase();
    Ok(upper.chars().flat_map(char::to_lowercase).collect::<String>().into())
}
