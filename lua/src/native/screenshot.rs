//! `tui.native.screenshot`: the app's screen as a picture.

use mlua::{Lua, Table};
use tuirun_console::export;
use tuirun_value::{Result, Value};

use super::ui::Given;
use crate::binding::{guarded, script_error};
use crate::runtime::Host;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    lua.create_table_from([("svg", guarded(lua, |lua, values| svg(lua, &Given(values)))?)])
}

/// Takes the window's title.
fn svg(lua: &Lua, given: &Given) -> Result<Value> {
    let title: String = given.get(0)?;
    Host::of(lua).map_err(script_error)?.ui.with(|ui| {
        tuirun_core::frame::paint_early(ui);
        Ok(export::screen_svg(ui.view.frame(), &title).into())
    })
}
