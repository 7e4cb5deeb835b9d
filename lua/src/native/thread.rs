//! `tui.native.thread`: a Lua state on a thread of its own. Only strings pass between the two.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};

use mlua::{BString, Function, Lua, Table};

use crate::interrupt::{self, Tripwire};
use crate::jobs::{Job, Reporter};
use crate::report::Report;
use crate::runtime::{Host, Options, Runtime, require};

/// As much as the main thread usually has.
const STACK_BYTES: usize = 8 << 20;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    lua.create_table_from([("start", lua.create_function(start)?)])
}

/// What the new state takes over from the one that starts it.
struct Heritage {
    options: Options,
    folder: PathBuf,
}

/// Gives a job that sends what the thread says, and a function that speaks to the thread.
fn start(lua: &Lua, (): ()) -> mlua::Result<(Job, Function)> {
    let host = Host::of(lua)?;
    let heritage = Heritage {
        options: Options { virtual_clock: host.clock.is_virtual(), ..Options::default() },
        folder: host.folder.borrow().clone(),
    };
    let (job, reporter) = Job::open(lua, false)?;
    let (sender, inbox) = mpsc::channel();
    let waker = sender.clone();
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
        if let Err(report) = serve(heritage, &reporter, waker, inbox) {
            reporter.send(|_| Ok((mlua::Nil, report.message)));
        }
    })?;
    Ok((job, lua.create_function(move |_, bytes: BString| Ok(sender.send(bytes).is_ok()))?))
}

fn serve(
    heritage: Heritage,
    reporter: &Reporter,
    waker: Sender<BString>,
    inbox: Receiver<BString>,
) -> Result<(), Report> {
    let Runtime { lua, host } = &Runtime::new(&heritage.options)?;
    host.folder.replace(heritage.folder);
    let (tripwire, doorbell) = (Tripwire::new(), host.doorbell.clone());
    reporter.on_cancel(move || {
        tripwire.trip();
        // Whatever it is waiting for, it must get back to Lua to be stopped.
        doorbell.ring();
        let _ = waker.send(BString::default());
    });
    let reporter = reporter.clone();
    let say = lua.create_function(move |_, bytes: BString| Ok(reporter.send(|_| Ok(bytes))))?;
    let hear = lua.create_function(move |_, ()| Ok(inbox.recv().ok()))?;
    let stop = lua.create_function(|_, ()| Err::<(), _>(mlua::Error::runtime("cancelled")))?;
    let run: Function = require(lua, "tui.thread.guest")?.get("run")?;
    Ok(interrupt::guard(lua, stop, || run.call((say, hear)))??)
}
