//! `tui.native.live`: the terminal of a console script, for live displays and prompts.

use std::io::IsTerminal;

use mlua::{Function, Lua, Table};
use tuirun_console::{LiveDisplay, Output};
use tuirun_terminal::Answer;
use tuirun_value::{Error, Result, Value};

use super::ui::Given;
use crate::binding::{guarded, script_error};
use crate::interrupt::{self, Tripwire};
use crate::runtime::Host;

const CTRL_C_STATUS: i32 = 130;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let on_tick = |lua: &Lua, refresh: Function| interrupt::on_nudge(lua, refresh);
    let can_edit = || std::io::stdin().is_terminal();
    lua.create_table_from([
        ("open_display", guarded(lua, |lua, values| open_display(lua, &Given(values)))?),
        ("on_tick", lua.create_function(on_tick)?),
        ("can_edit", lua.create_function(move |_, ()| Ok(can_edit()))?),
        ("has_app", lua.create_function(|_, ()| Ok(tuirun_terminal::is_claimed()))?),
        ("read_line", guarded(lua, |lua, values| read_line(lua, &Given(values)))?),
        ("write_above", guarded(lua, |_, values| write_above(&Given(values)))?),
    ])
}

/// Makes sure that the terminal is given back however the process ends.
pub(super) fn guard_exits() {
    tuirun_terminal::before_exit(Output::give_back);
}

/// Takes a console, whether to use the alternate screen, and the seconds between ticks, if any.
fn open_display(lua: &Lua, given: &Given) -> Result<Value> {
    let (tripwire, doorbell) =
        (Tripwire::new(), Host::of(lua).map_err(script_error)?.doorbell.clone());
    let on_tick = move || {
        tripwire.nudge();
        doorbell.ring();
    };
    let display = LiveDisplay::open(given.get(0)?, given.get(1)?, given.get(2)?, on_tick)?;
    Ok(display.map(Value::object).into())
}

/// Takes text, and whether it is for standard error.
fn write_above(given: &Given) -> Result<Value> {
    let output = if given.get(1)? { Output::Stderr } else { Output::Stdout };
    let written = output.write(&given.get::<String>(0)?);
    written.map(Value::from).map_err(|why| Error::new(format_args!("cannot print: {why}")))
}

/// Takes a prompt, earlier answers and whether this one is secret. Gives nil at the end of input.
fn read_line(lua: &Lua, given: &Given) -> Result<Value> {
    let (prompt, history): (String, Vec<String>) = (given.get(0)?, given.get(1)?);
    let is_secret = given.get(2)?;
    guard_exits();
    let answer = Output::set_aside(|| tuirun_terminal::read_line(&prompt, &history, is_secret));
    match answer.map_err(|why| Error::new(format_args!("cannot read the keyboard: {why}")))? {
        Answer::Line(line) => Ok(line.into()),
        Answer::EndOfInput => Ok(Value::Nil),
        Answer::Interrupted => {
            Output::give_back();
            Host::of(lua).map_err(script_error)?.finish();
            std::process::exit(CTRL_C_STATUS)
        }
    }
}
