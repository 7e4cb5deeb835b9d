//! Runs an app on the user's terminal.

use mlua::Lua;
use tuirun_core::app::{self, Exit, Request, Surroundings};
use tuirun_core::frame;
use tuirun_terminal::{Event, Options, Terminal, Waker};
use tuirun_value::{Error, NodeId, Result, Table};

use super::{check_failures, exit_request, next_turn, start, turn, with_ui};
use crate::binding::script_error;
use crate::devtools::Cause;
use crate::interrupt;
use crate::reload::{self, Patience, Watcher};
use crate::runtime::Host;

/// The exit status of a process whose terminal has gone: 128 and SIGHUP.
const HUNG_UP: u8 = 129;

pub(super) fn run(lua: &Lua, host: &Host, app: NodeId, options: &Table) -> Result {
    let flag =
        |name, default| Ok::<_, Error>(options.field::<Option<bool>>(name)?.unwrap_or(default));
    let inline = flag("inline", false)?;
    let options = Options {
        inline,
        keep_inline: flag("inline_no_clear", false)?,
        mouse: flag("mouse", true)?,
    };
    let waker = Waker::new();
    let terminal =
        Terminal::open(options, &waker).map_err(|error| Error::from_script(error.to_string()))?;
    host.doorbell.relay_to(Some(Box::new(move || waker.wake())));
    let surroundings =
        Surroundings { size: terminal.size(), is_inline: inline, is_headless: false };
    host.terminal.replace(Some(terminal));
    let run_app = || start(host, app, surroundings).and_then(|()| event_loop(lua, host));
    let result = interrupt::exit_when_stuck(lua, run_app).map_err(script_error);
    host.terminal.take();
    host.devtools.take();
    host.doorbell.relay_to(None);
    result?
}

/// No script may run meanwhile, since `suspend` needs the terminal too.
fn on_terminal<T>(host: &Host, act: impl FnOnce(&mut Terminal) -> T) -> Result<T> {
    host.terminal.borrow_mut().as_mut().map(act).ok_or_else(|| Error::new("the terminal is closed"))
}

fn event_loop(lua: &Lua, host: &Host) -> Result {
    // Made after the first frame, which it would delay. Until then an error ends the app.
    let mut watcher: Option<Watcher> = None;
    if host.options.watch {
        with_ui(host, |ui| {
            host.devtools.borrow().messages.listen(ui);
            Ok(())
        })?;
    }
    loop {
        if let Some(watcher) = &mut watcher {
            reload_saves(lua, host, watcher);
        }
        turn(lua, host)?;
        show_failures(host, watcher.is_some(), Cause::Background)?;
        draw(host, watcher.is_some())?;
        if exit_request(host)?.is_some() || host.wants_restart.get() {
            return Ok(());
        }
        if host.options.watch {
            watcher.get_or_insert_with(|| Watcher::new(host)).follow(host);
        }
        let now = host.clock.now();
        let timeout = next_turn(host).map(|time| time.saturating_sub(now));
        let timeout = timeout.into_iter().chain(watcher.as_ref().and_then(Watcher::delay)).min();
        for event in on_terminal(host, |terminal| terminal.wait(timeout))? {
            handle(host, event)?;
            show_failures(host, watcher.is_some(), Cause::User)?;
        }
    }
}

fn reload_saves(lua: &Lua, host: &Host, watcher: &mut Watcher) {
    if let Some(outcome) =
        watcher.is_due().then(|| reload::apply_saves(lua, host, Patience::Usual)).flatten()
    {
        host.devtools.borrow_mut().after_reload(outcome.err());
    }
}

/// Puts failures on the overlay while files are watched, and else raises the first.
fn show_failures(host: &Host, is_watching: bool, cause: Cause) -> Result {
    if !is_watching {
        return check_failures(host);
    }
    while let Some(report) = host.take_failure() {
        host.devtools.borrow_mut().overlay.add(report, cause);
    }
    Ok(())
}

fn draw(host: &Host, is_watching: bool) -> Result {
    let rows = with_ui(host, |ui| Ok(frame::paint(ui)))?;
    show_failures(host, is_watching, Cause::Background)?;
    with_ui(host, |ui| {
        let size = on_terminal(host, |terminal| terminal.size())?;
        // Out of its place meanwhile, since the inspector runs scripts.
        let mut devtools = host.devtools.take();
        let (covered, rows) = devtools.cover(ui, size, rows);
        host.devtools.replace(devtools);
        on_terminal(host, |terminal| {
            terminal.draw(covered.as_ref().unwrap_or(ui.view.frame()), rows);
            ui.app.requests.drain(..).try_for_each(|request| carry_out(terminal, request))
        })?
    })
}

fn carry_out(terminal: &mut Terminal, request: Request) -> Result {
    match request {
        Request::Bell => terminal.bell(),
        Request::Copy(text) => terminal.copy(&text),
        Request::Pointer(shape) => terminal.set_pointer(shape),
        Request::StopProcess => terminal.stop_process().map_err(Error::new)?,
    }
    Ok(())
}

fn handle(host: &Host, event: Event) -> Result {
    with_ui(host, |ui| {
        let end = |return_code| Some(Exit { return_code, ..Exit::default() });
        match event {
            Event::Input(input) if host.options.watch => {
                let size = on_terminal(host, |terminal| terminal.size())?;
                let for_app = host.devtools.borrow_mut().filter(ui, size, input);
                for_app.into_iter().for_each(|input| app::feed(ui, input));
            }
            Event::Input(input) => app::feed(ui, input),
            Event::Terminate(status) => ui.app.exit = end(status),
            Event::HangUp => ui.app.exit = end(HUNG_UP),
            Event::Resumed => {}
        }
        Ok(())
    })
}
