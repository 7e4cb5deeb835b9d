//! `tui.native.preview`: what `tuirun borders`, `colors` and `easing` list.

use mlua::{Lua, Table};
use tuirun_css::Easing;
use tuirun_css::values::{BorderKind, Keyword};
use tuirun_text::Color;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let ease = |_: &Lua, (name, time): (String, f64)| {
        Ok(Easing::from_name(&name).map(|easing| easing.apply(time)))
    };
    let module = lua.create_table()?;
    module.set("borders", BorderKind::NAMES)?;
    module.set("colors", lua.create_sequence_from(Color::css_names())?)?;
    module.set("easings", Easing::NAMES)?;
    module.set("ease", lua.create_function(ease)?)?;
    Ok(module)
}
