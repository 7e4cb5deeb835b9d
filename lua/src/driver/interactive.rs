//! Runs an app on the user's terminal.

use mlua::Lua;
use tuirun_core::app::{self, Exit, Request, Surroundings};
use tuirun_core::frame;
use tuirun_terminal::{Event, Options, Terminal, Waker};
use tuirun_value::{Error, NodeId, Result, Table};

use super::{check_failures, exit_request, next_turn, start, turn, with_ui};
use crate::binding::script_error;
use crate::interrupt;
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
    host.doorbell.relay_to(None);
    result?
}

/// No script may run meanwhile, since `suspend` needs the terminal too.
fn on_terminal<T>(host: &Host, act: impl FnOnce(&mut Terminal) -> T) -> Result<T> {
    host.terminal.borrow_mut().as_mut().map(act).ok_or_else(|| Error::new("the terminal is closed"))
}

fn event_loop(lua: &Lua, host: &Host) -> Result {
    loop {
        turn(lua, host)?;
        check_failures(host)?;
        draw(host)?;
        check_failures(host)?;
        if exit_request(host)?.is_some() {
            return Ok(());
        }
        let timeout = next_turn(host).map(|time| time.saturating_sub(host.clock.now()));
        for event in on_terminal(host, |terminal| terminal.wait(timeout))? {
            handle(host, event)?;
        }
    }
}

fn draw(host: &Host) -> Result {
    with_ui(host, |ui| {
        let rows = frame::paint(ui);
        on_terminal(host, |terminal| {
            terminal.draw(ui.view.frame(), rows);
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
            Event::Input(input) => app::feed(ui, input),
            Event::Terminate(status) => ui.app.exit = end(status),
            Event::HangUp => ui.app.exit = end(HUNG_UP),
            Event::Resumed => {}
        }
        Ok(())
    })
}
