//! Lua values that Rust holds on to, in any number.

use std::borrow::Cow;
use std::cell::Cell;

use mlua::{FromLua, IntoLua, Lua, RegistryKey, WeakLua};

/// mlua keeps its handles on one Lua stack, which ends at a million. They are the fastest to use,
/// so this many values get one, and the rest go to the registry.
const MOST_HANDLES: usize = 1 << 16;

thread_local! {
    static HANDLES: Cell<usize> = const { Cell::new(0) };
}

/// A table, function or other value that is not collected while this lives.
pub(crate) struct Kept<T>(Place<T>);

enum Place<T> {
    Handle(T),
    Registry(Box<Entry>),
}

struct Entry {
    lua: WeakLua,
    /// `None` only while it is dropped.
    key: Option<RegistryKey>,
}

impl<T: Clone + FromLua + IntoLua> Kept<T> {
    pub(crate) fn new(lua: &Lua, value: T) -> Self {
        if HANDLES.get() >= MOST_HANDLES
            && let Ok(key) = lua.create_registry_value(value.clone())
        {
            return Self(Place::Registry(Box::new(Entry { lua: lua.weak(), key: Some(key) })));
        }
        HANDLES.set(HANDLES.get() + 1);
        Self(Place::Handle(value))
    }

    /// A handle to the value, for brief use.
    pub(crate) fn get(&self) -> mlua::Result<Cow<'_, T>> {
        match &self.0 {
            Place::Handle(value) => Ok(Cow::Borrowed(value)),
            Place::Registry(entry) => match (entry.lua.try_upgrade(), &entry.key) {
                (Some(lua), Some(key)) => lua.registry_value(key).map(Cow::Owned),
                _ => Err(mlua::Error::runtime("the script has ended")),
            },
        }
    }
}

impl<T> Drop for Kept<T> {
    fn drop(&mut self) {
        match &mut self.0 {
            Place::Handle(_) => HANDLES.set(HANDLES.get() - 1),
            // A key that is merely dropped keeps its value alive until another takes its slot.
            Place::Registry(entry) => {
                if let (Some(lua), Some(key)) = (entry.lua.try_upgrade(), entry.key.take()) {
                    let _ = lua.remove_registry_value(key);
                }
            }
        }
    }
}
