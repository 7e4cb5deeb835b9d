//! Rust functions as Lua calls them.

use mlua::{IntoLuaMulti, LightUserData, Lua, MultiValue};
use tuirun_value::{Args, Method, Result, Value};

use super::values::check_reads;
use super::{from_lua_multi, registry, to_lua_multi};

/// Its address is the first result of a call that failed.
static FAILED: u8 = 0;

fn failed() -> LightUserData {
    LightUserData((&raw const FAILED).cast_mut().cast())
}

fn results(lua: &Lua, result: Result<Value>) -> mlua::Result<MultiValue> {
    match check_reads().and(result) {
        Ok(result) => to_lua_multi(lua, &result),
        Err(error) => (failed(), error.to_string(), error.is_from_script()).into_lua_multi(lua),
    }
}

/// A Lua function whose faults are plain strings that start with the author's file and line.
/// mlua's own errors are userdata, which a script cannot join or match.
pub(crate) fn guarded(
    lua: &Lua,
    call: impl Fn(&Lua, Vec<Value>) -> Result<Value> + 'static,
) -> mlua::Result<mlua::Function> {
    let raw = lua.create_function(move |lua, values: MultiValue| {
        results(lua, call(lua, from_lua_multi(lua, values)))
    })?;
    registry(lua, |registry| registry.guard.clone())?.call((raw, failed()))
}

/// A Lua function that gives the [`guarded`] function of a class's member, from its number.
/// All of them share `call`, since a Lua closure is cheaper to make than a function of mlua's.
pub(crate) fn guarded_members(
    lua: &Lua,
    call: impl Fn(usize, Vec<Value>) -> Result<Value> + 'static,
) -> mlua::Result<mlua::Function> {
    let raw = lua.create_function(move |lua, (number, values): (usize, MultiValue)| {
        results(lua, call(number, from_lua_multi(lua, values)))
    })?;
    registry(lua, |registry| registry.guard_members.clone())?.call((raw, failed()))
}

/// Binds a described function that has no receiver.
pub(crate) fn bind_function(lua: &Lua, function: &'static Method) -> mlua::Result<mlua::Function> {
    guarded(lua, |_, values| {
        Args::for_call(&function.signature, values)
            .and_then(|args| (function.call)(&Value::Nil, &args))
            .map_err(|error| error.prefixed(format_args!("{}: ", function.signature.name)))
    })
}

/// Takes `self` off the front of a method call's values.
pub(crate) fn take_receiver(values: &mut Vec<Value>) -> Value {
    if values.is_empty() { Value::Nil } else { values.remove(0) }
}
