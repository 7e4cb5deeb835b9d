//! `tui.native`: the clock, waiting and failing, on which tasks are built.

use mlua::{Function, Lua, Table};
use tuirun_text::spelling;
use tuirun_value::Value;

use crate::binding::{Kept, guarded, script_error};
use crate::report::Report;
use crate::runtime::Host;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let module = lua.create_table()?;
    module
        .set("now", lua.create_function(|lua, ()| Ok(Host::of(lua)?.clock.now().as_secs_f64()))?)?;
    module.set("after", lua.create_function(after)?)?;
    module.set("cancel", lua.create_function(cancel)?)?;
    module.set("can_block", lua.create_function(|lua, ()| Ok(Host::of(lua)?.can_block()))?)?;
    module.set("block", guarded(lua, block)?)?;
    module.set("fail", lua.create_function(fail)?)?;
    module.set("hint", lua.create_function(hint)?)?;
    Ok(module)
}

fn after(lua: &Lua, (seconds, callback): (f64, Function)) -> mlua::Result<i64> {
    let host = Host::of(lua)?;
    let delay = super::seconds(seconds);
    Ok(host.alarms.set(host.clock.now().saturating_add(delay), Kept::new(lua, callback)))
}

fn cancel(lua: &Lua, alarm: i64) -> mlua::Result<()> {
    Host::of(lua)?.alarms.cancel(alarm);
    Ok(())
}

fn block(lua: &Lua, values: Vec<Value>) -> tuirun_value::Result<Value> {
    let is_over = super::ui::Given(values).get(0)?;
    Host::of(lua).map_err(script_error)?.block(lua, &is_over).map(Value::from)
}

fn fail(lua: &Lua, report: Report) -> mlua::Result<()> {
    Host::of(lua)?.fail(report);
    Ok(())
}

fn hint(_: &Lua, (name, known): (mlua::LuaString, Vec<String>)) -> mlua::Result<String> {
    Ok(spelling::hint(&name.to_string_lossy(), known))
}
