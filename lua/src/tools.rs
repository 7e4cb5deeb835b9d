//! The commands that are written in Lua, under `tui.tools`.

use mlua::{Function, IntoLuaMulti};

use crate::runtime::{call_reporting, require};
use crate::{Report, Runtime};

impl Runtime {
    /// Runs the built-in program `name`, such as `demo`.
    pub fn run_tool(&self, name: &str, arguments: &[&std::path::Path]) -> Result<(), Report> {
        let run: Function = require(&self.lua, "tui.tools")?.get("run")?;
        let arguments = (name, mlua::Variadic::from_iter(arguments.iter().copied()));
        call_reporting(&self.lua, run, arguments.into_lua_multi(&self.lua)?).map(drop)
    }
}
