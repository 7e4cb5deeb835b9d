//! The Rust halves of the standard library, which Lua loads as `tui.native` and `tui.native.*`.

mod base;
mod rich;
mod text;

use mlua::{Lua, Table};

type Open = fn(&Lua) -> mlua::Result<Table>;

const MODULES: &[(&str, Open)] =
    &[("tui.native", base::open), ("tui.native.rich", rich::open), ("tui.native.text", text::open)];

/// The function that builds the module `name`.
pub(crate) fn find(name: &str) -> Option<Open> {
    MODULES.iter().find(|(known, _)| *known == name).map(|(_, open)| *open)
}
