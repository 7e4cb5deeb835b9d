//! Hands values, functions and described objects between Rust and Lua.

mod functions;
mod kept;
mod lists;
mod nodes;
mod objects;
mod values;

pub(crate) use functions::{bind_function, guarded};
pub(crate) use kept::Kept;
pub(crate) use nodes::{describe_class, node_number, numbered_node};
pub(crate) use objects::class_table;
pub(crate) use values::{from_lua, from_lua_multi, script_error, to_lua, to_lua_multi};

use mlua::{Function, Lua, Table};

/// The Lua side of the binding, kept in the state's app data.
pub(crate) struct Registry {
    /// `errors.guard`.
    guard: Function,
    /// `errors.guard_members`.
    guard_members: Function,
    /// The class table of each object type, by its address.
    classes: Table,
    /// The userdata of each object, by identity, so that an object works as a table key.
    objects: Table,
    /// Gives the instance of a node's number. Set once the app machinery loads.
    pub(crate) instance_of: Option<Function>,
}

/// Prepares `lua` for all of the above.
pub(crate) fn install(lua: &Lua, errors: &Table) -> mlua::Result<()> {
    let objects = lua.create_table()?;
    objects.set_metatable(Some(lua.create_table_from([("__mode", "v")])?))?;
    let (guard, guard_members) = (errors.get("guard")?, errors.get("guard_members")?);
    let classes = lua.create_table()?;
    lua.set_app_data(Registry { guard, guard_members, classes, objects, instance_of: None });
    objects::register(lua)
}

fn registry<T>(lua: &Lua, pick: impl FnOnce(&Registry) -> T) -> mlua::Result<T> {
    let registry = lua.app_data_ref::<Registry>();
    registry
        .map(|registry| pick(&registry))
        .ok_or_else(|| mlua::Error::runtime("tuirun is closing"))
}
