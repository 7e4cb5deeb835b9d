//! The event loop: one turn of it, and the two things that drive it, a terminal or a script of steps.

mod interactive;
mod player;

use std::time::Duration;

use mlua::Lua;
pub(crate) use player::Player;
pub use player::Script;
use tuirun_core::app::{self, Exit, Surroundings};
use tuirun_value::{NodeId, Result, Table, Value, bail};

use crate::binding::script_error;
use crate::runtime::Host;

/// Runs `body` on the `Ui` at the present time, and keeps the failures that it leaves.
pub(crate) fn with_ui<T>(
    host: &Host,
    body: impl FnOnce(&mut tuirun_core::Ui) -> Result<T>,
) -> Result<T> {
    host.ui.with(|ui| {
        ui.now = host.clock.now();
        let result = body(ui);
        ui.take_failures().into_iter().for_each(|error| host.fail(error.into()));
        result
    })
}

/// The app stands still while a reloading script waits, since its classes are half made.
fn is_turning(host: &Host, ui: &tuirun_core::Ui) -> bool {
    app::is_running(ui) && host.sources.borrow().reloading.is_none()
}

/// Does all that is due, and says whether a task woke.
pub(crate) fn turn(lua: &Lua, host: &Host) -> Result<bool> {
    with_ui(host, |_| Ok(()))?;
    let woke = host.wake_tasks(lua).map_err(script_error)?;
    with_ui(host, |ui| {
        if is_turning(host, ui) {
            app::turn(ui);
        }
        Ok(woke)
    })
}

/// When the next turn is needed, if nothing happens first.
pub(crate) fn next_turn(host: &Host) -> Option<Duration> {
    let of_app = host.ui.with(|ui| Ok(app::next_turn(ui).filter(|_| is_turning(host, ui))));
    [host.alarms.next_time(), of_app.ok().flatten()].into_iter().flatten().min()
}

/// Raises the oldest failure, if there is one.
pub(crate) fn check_failures(host: &Host) -> Result {
    host.take_failure().map_or(Ok(()), |report| Err(host.raise(report)))
}

/// Starts `app`, after stopping one that a test left running.
pub(crate) fn start(host: &Host, app: NodeId, surroundings: Surroundings) -> Result {
    with_ui(host, |ui| app::stop(ui).and_then(|()| app::start(ui, app, surroundings)))
}

/// How the app has asked to end, if it has.
pub(crate) fn exit_request(host: &Host) -> Result<Option<Exit>> {
    host.ui.with(|ui| Ok(ui.app.exit.clone()))
}

/// Runs `app` to its end, and gives its result and its farewell message.
pub(crate) fn run(lua: &Lua, host: &Host, app: NodeId, options: &Table) -> Result<Value> {
    if !host.can_block() {
        bail!("run: an app is running already; show a screen with `push_screen` instead");
    }
    let ran = match host.script.take() {
        Some(script) => player::snapshot(lua, host, app, &script),
        None if host.clock.is_virtual() => {
            bail!("run: there is no terminal here; in a test, use `run_test`")
        }
        None => interactive::run(lua, host, app, options),
    };
    let exit = exit_request(host)?.unwrap_or_default();
    let stopped = with_ui(host, app::stop).and_then(|()| check_failures(host));
    while host.take_failure().is_some() {}
    if host.wants_restart.get() {
        bail!("the app is restarting");
    }
    ran.and(stopped)?;
    host.return_code.set(exit.return_code);
    Ok(Value::several(vec![exit.result, exit.message]))
}
