//! Running a script again from nothing, and waiting for one that has no app yet.

use std::ffi::OsString;
use std::io::IsTerminal;
use std::path::Path;

use mlua::{Function, MultiValue};

use crate::modules::read_source;
use crate::report::Report;
use crate::runtime::{Options, Runtime, call_reporting, require};

/// Runs the script at `path`, afresh each time that it asks to restart. Gives the exit status.
pub fn run_restarting(
    options: &Options,
    path: &Path,
    arguments: &[OsString],
) -> Result<u8, Report> {
    let is_blank = || read_source(path).is_ok_and(|source| source.trim().is_empty());
    let mut is_being_edited =
        options.watch && path.is_file() && std::io::stdout().is_terminal() && is_blank();
    loop {
        let runtime = Runtime::new(options)?;
        let mut outcome = runtime.run_file(path, arguments);
        if is_being_edited && !runtime.host.sources.borrow().is_watched {
            outcome = wait_for_save(&runtime, path, outcome.err());
        }
        if !runtime.host.wants_restart.get() {
            return outcome;
        }
        is_being_edited = true;
    }
}

/// Shows a stand-in app, under `failure` if there is one, until a file is saved.
fn wait_for_save(runtime: &Runtime, path: &Path, failure: Option<Report>) -> Result<u8, Report> {
    let Runtime { lua, host } = runtime;
    super::note_stylesheets(host);
    host.sources.borrow_mut().restarts_on_save = true;
    host.devtools.borrow_mut().after_reload(failure);
    let run: Function = require(lua, "tui.reload.waiting")?.get("run")?;
    call_reporting(lua, run, MultiValue::from_iter([lua.pack(path.display().to_string())?]))?;
    Ok(0)
}
