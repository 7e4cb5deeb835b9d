//! The screen stack. Names and results are dealt with in Lua.

use tuirun_core::screens;

use super::Module;

pub(super) fn register(module: &Module) -> mlua::Result<()> {
    module.add("push_screen", |ui, given| screens::push(ui, given.get(0)?))?;
    module.add("pop_screen", |ui, _| screens::pop(ui))?;
    module.add("withdraw_screen", |ui, given| screens::withdraw(ui, given.get(0)?))?;
    module.add("switch_screen", |ui, given| screens::switch(ui, given.get(0)?))?;
    module.add("keep_screen", |ui, given| screens::keep(ui, given.get(0)?, given.get(1)?))?;
    module.add("is_stacked", |ui, given| Ok(screens::is_stacked(ui, given.get(0)?)))?;
    module.add("switch_mode", |ui, given| {
        screens::switch_mode(ui, &given.get::<String>(0)?, given.get(1)?)
    })?;
    module.add("remove_mode", |ui, given| screens::remove_mode(ui, &given.get::<String>(0)?))
}
