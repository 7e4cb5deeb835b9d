//! Applies saved files to the running app. The standard library's `tui.reload` does the Lua half.

mod restart;
mod sources;
mod watcher;

use mlua::{Function, Lua, MultiValue};
pub use restart::run_restarting;
pub(crate) use sources::{Chunks, Patience, Sources};
use tuirun_core::reload::stylesheets;
pub(crate) use watcher::Watcher;

use self::sources::Kind;
use crate::driver::with_ui;
use crate::report::Report;
use crate::runtime::{Host, call_reporting, require};

/// Reloads the files that differ from what is in force, if any has been saved since the last call.
/// Files with a fault stay out of force, and are tried again at the next save.
pub(crate) fn apply_saves(
    lua: &Lua,
    host: &Host,
    patience: Patience,
) -> Option<Result<(), Report>> {
    note_stylesheets(host);
    if !host.sources.borrow_mut().look(patience) {
        return None;
    }
    if host.sources.borrow().restarts_on_save {
        host.wants_restart.set(true);
        return None;
    }
    let early = apply_stylesheets(host);
    let scripts = apply_scripts(lua, host);
    // The new code may give a stylesheet what it lacked, or stop using it.
    let sheets = early.or_else(|_| apply_stylesheets(host));
    Some(scripts.and(sheets).and_then(|()| host.sources.borrow().check_present()))
}

/// Adds the stylesheets that the app has asked for to the files that are looked at.
fn note_stylesheets(host: &Host) {
    let noted = host.ui.with(|ui| {
        let mut sources = host.sources.borrow_mut();
        stylesheets::files(ui).for_each(|(path, text)| sources.note_stylesheet(path, text));
        Ok(())
    });
    noted.ok();
}

fn apply_stylesheets(host: &Host) -> Result<(), Report> {
    let texts = host.sources.borrow().unapplied(Kind::Stylesheet);
    if !texts.is_empty() {
        with_ui(host, |ui| stylesheets::replace(ui, texts))?;
        host.sources.borrow_mut().accept(Kind::Stylesheet);
    }
    Ok(())
}

fn apply_scripts(lua: &Lua, host: &Host) -> Result<(), Report> {
    if host.sources.borrow().unapplied(Kind::Script).is_empty() {
        return Ok(());
    }
    let scripts = host.sources.borrow().describe_scripts(lua)?;
    let apply: Function = require(lua, "tui.reload")?.get("apply")?;
    let arguments = MultiValue::from_iter([mlua::Value::Table(scripts)]);
    match lua.unpack::<Option<Report>>(call_reporting(lua, apply, arguments)?)? {
        Some(report) => Err(report),
        None => {
            host.sources.borrow_mut().accept(Kind::Script);
            Ok(())
        }
    }
}

/// Runs `body`, in which scripts run again, while the app's own timers and tasks stand still.
pub(crate) fn with_app_held<T>(host: &Host, chunks: Chunks, body: impl FnOnce() -> T) -> T {
    host.sources.borrow_mut().reloading = Some(chunks);
    let result = host.alarms.holding(|| host.jobs.holding(body));
    host.sources.borrow_mut().reloading = None;
    result
}
