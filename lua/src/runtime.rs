//! One Lua state, and what the Rust side keeps for it.

use std::cell::{Cell, RefCell};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::{Duration, Instant};

use mlua::state::{GcIncParams, GcMode};
use mlua::{Function, Lua, MultiValue, Table};
use tuirun_core::UiHandle;
use tuirun_text::Frame;
use tuirun_value::{Error, bail};

use crate::binding;
use crate::devtools::Devtools;
use crate::driver::{self, Script};
use crate::jobs::AwaitedJobs;
use crate::reload::Sources;
use crate::report::Report;
use crate::scheduler::{Alarms, Clock, Doorbell};
use crate::{interrupt, modules, native};

/// How a script is run.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Whether time moves only when a test or snapshot moves it.
    pub virtual_clock: bool,
    /// Whether saved files reload while an app runs.
    pub watch: bool,
    /// The file that an app's log is appended to.
    pub log: Option<PathBuf>,
}

/// What the functions that Lua calls share.
pub(crate) struct Host {
    pub(crate) clock: Clock,
    pub(crate) alarms: Alarms,
    pub(crate) jobs: AwaitedJobs,
    pub(crate) doorbell: Doorbell,
    /// Where `require` looks first: the script's own folder.
    pub(crate) folder: RefCell<PathBuf>,
    /// The widgets, and the app that is running.
    pub(crate) ui: UiHandle,
    pub(crate) options: Options,
    /// The user's files that have been loaded.
    pub(crate) sources: RefCell<Sources>,
    /// The error overlay and the inspector.
    pub(crate) devtools: RefCell<Devtools>,
    /// Whether the script is to be run again from nothing.
    pub(crate) wants_restart: Cell<bool>,
    /// The terminal, while an app runs on it.
    pub(crate) terminal: RefCell<Option<tuirun_terminal::Terminal>>,
    /// What to play on the first app that runs, in place of a terminal.
    pub(crate) script: RefCell<Option<Script>>,
    /// The last screen and the title of the app that it was played on.
    pub(crate) snapshot: RefCell<Option<(Frame, String)>>,
    /// The exit status that the last app asked for.
    pub(crate) return_code: Cell<u8>,
    /// When the running test's time is up, on the real clock.
    pub(crate) deadline: Cell<Option<Instant>>,
    /// Errors in tasks, which have no caller to be raised to.
    failures: RefCell<Vec<Report>>,
    /// The failure that was last raised as an error.
    raised: RefCell<Option<Report>>,
}

impl Host {
    pub(crate) fn of(lua: &Lua) -> mlua::Result<Rc<Self>> {
        let host = lua.app_data_ref::<Rc<Self>>().map(|host| Rc::clone(&host));
        host.ok_or_else(|| mlua::Error::runtime("tuirun is closing"))
    }

    pub(crate) fn fail(&self, report: Report) {
        self.failures.borrow_mut().push(report);
    }

    /// The oldest failure that has not been dealt with.
    pub(crate) fn take_failure(&self) -> Option<Report> {
        let mut failures = self.failures.borrow_mut();
        (!failures.is_empty()).then(|| failures.remove(0))
    }

    /// Makes a failure into an error to raise. If nothing catches that, the whole report is shown.
    pub(crate) fn raise(&self, report: Report) -> Error {
        let error = Error::from_script(report.message.clone());
        self.raised.replace(Some(report));
        error
    }

    /// `report`, or the failure that it was raised from, whose frames say more.
    pub(crate) fn in_full(&self, report: Report) -> Report {
        self.raised.take().filter(|raised| raised.message == report.message).unwrap_or(report)
    }

    /// How long the running test may yet take, or an error if its time is up.
    pub(crate) fn time_left(&self) -> tuirun_value::Result<Option<Duration>> {
        match self.deadline.get().map(|deadline| deadline.checked_duration_since(Instant::now())) {
            Some(None) => bail!("the test ran out of time; raise `--timeout` if it needs longer"),
            left => Ok(left.flatten()),
        }
    }

    /// Ends the work of other threads, except for writes, which it waits for.
    pub(crate) fn finish(&self) {
        self.jobs.cancel_all();
        native::finish_writes();
    }

    /// Whether code outside a task may run the event loop while it waits.
    pub(crate) fn can_block(&self) -> bool {
        !self.ui.is_in_use()
    }

    /// Wakes the tasks whose time or result has come, and says whether there was one.
    pub(crate) fn wake_tasks(&self, lua: &Lua) -> mlua::Result<bool> {
        let mut any = self.jobs.deliver(lua)?;
        if any {
            // A job that has run ahead rang once for all that it has sent.
            self.doorbell.ring();
        }
        for callback in self.alarms.due(self.clock.now()) {
            any = true;
            callback.get()?.call::<()>(())?;
        }
        Ok(any)
    }

    /// One round of the event loop, for a caller that waits outside any task.
    /// It sleeps only if `is_over` then says that the wait is not, as the app's turn may have ended it.
    pub(crate) fn block(
        &self,
        lua: &Lua,
        is_over: &tuirun_value::Function,
    ) -> tuirun_value::Result {
        let time_left = self.time_left()?;
        if !driver::turn(lua, self)? && !is_over.call(&[])?.is_truthy() {
            let next = driver::next_turn(self);
            let delay = next.map(|time| time.saturating_sub(self.clock.now()));
            match next {
                None if self.jobs.is_empty() => bail!("this wait can never end"),
                Some(time) if self.clock.is_virtual() && !self.jobs.expects_result() => {
                    self.clock.advance_to(time);
                }
                _ if self.doorbell.wait(delay.into_iter().chain(time_left).min()) => {}
                _ => self.clock.advance_to(next.unwrap_or_default()),
            }
        }
        self.take_failure().map_or(Ok(()), |report| Err(self.raise(report)))
    }
}

/// A Lua state with tuirun's library in it.
pub struct Runtime {
    pub(crate) lua: Lua,
    pub(crate) host: Rc<Host>,
}

impl Runtime {
    /// A fresh state.
    pub fn new(options: &Options) -> Result<Self, Report> {
        #[allow(unsafe_code)]
        // SAFETY: tracebacks need the `debug` library and rocks need C modules, which mlua's safe
        // constructor leaves out. A script has its user's full rights either way.
        let lua = unsafe { Lua::unsafe_new() };
        let clock = match options.virtual_clock {
            true => Clock::Virtual(Default::default()),
            false => Clock::Real(Instant::now(), Default::default()),
        };
        let host = Rc::new(Host {
            clock,
            alarms: Alarms::default(),
            jobs: AwaitedJobs::default(),
            doorbell: Doorbell::default(),
            folder: RefCell::default(),
            ui: UiHandle::new(),
            options: options.clone(),
            sources: RefCell::default(),
            devtools: RefCell::default(),
            wants_restart: Cell::default(),
            terminal: RefCell::default(),
            script: RefCell::default(),
            snapshot: RefCell::default(),
            return_code: Cell::default(),
            deadline: Cell::default(),
            failures: RefCell::default(),
            raised: RefCell::default(),
        });
        lua.set_app_data(Rc::clone(&host));
        options.log.as_deref().map(native::write_log_to).transpose().map_err(Report::new)?;
        interrupt::install(&lua)?;
        modules::install(&lua)?;
        binding::install(&lua, &require(&lua, "tui.errors")?)?;
        // Loaded first, so that every coroutine of the script can wait.
        require(&lua, "tui.task")?;
        leave_room_to_load(&lua)?;
        Ok(Self { lua, host })
    }

    /// Runs the file at `path`, and then the app that it returns, if any. Gives the exit status.
    pub fn run_file(&self, path: &Path, arguments: &[OsString]) -> Result<u8, Report> {
        self.host.sources.borrow_mut().main = Some(path.to_owned());
        let returned = self.load_script(path, arguments)?;
        let is_class_or_node = |table: &Table| table.contains_key("__class").unwrap_or(false);
        if returned.as_table().is_some_and(is_class_or_node) {
            let run: Function = require(&self.lua, "tui.ui")?.get("run_returned")?;
            call_reporting(&self.lua, run, MultiValue::from_iter([returned]))?;
        }
        Ok(self.host.return_code.get())
    }

    /// Runs the file at `path` without a terminal, plays `script` on its app, and gives the last
    /// screen and the title.
    pub fn snapshot(
        &self,
        path: &Path,
        arguments: &[OsString],
        script: Script,
    ) -> Result<(Frame, String), Report> {
        self.host.script.replace(Some(script));
        self.run_file(path, arguments)?;
        self.host.snapshot.take().ok_or_else(|| {
            Report::new(format_args!("{} runs no app; end it with `return MyApp`", path.display()))
        })
    }

    /// Runs the top level of the file at `path`, and gives what it returns.
    pub(crate) fn load_script(
        &self,
        path: &Path,
        arguments: &[OsString],
    ) -> Result<mlua::Value, Report> {
        self.host.folder.replace(path.parent().map(Path::to_owned).unwrap_or_default());
        let text = |text: &std::ffi::OsStr| {
            self.lua.create_string(text.as_encoded_bytes()).map(mlua::Value::String)
        };
        let arguments: MultiValue =
            arguments.iter().map(|argument| text(argument)).collect::<mlua::Result<_>>()?;
        let arg = self.lua.create_sequence_from(arguments.iter())?;
        arg.raw_set(0, text(path.as_os_str())?)?;
        self.lua.globals().set("arg", arg)?;
        call_reporting(&self.lua, modules::load_file(&self.lua, None, path)?, arguments)
    }
}

impl Drop for Runtime {
    fn drop(&mut self) {
        self.host.finish();
    }
}

/// Lets the heap grow tenfold, to about half a megabyte, before the collector next runs. Most of
/// that is the library's code, which it would otherwise trace at each doubling and never free.
fn leave_room_to_load(lua: &Lua) -> mlua::Result<()> {
    const USUAL_PAUSE: i32 = 200;
    let pause = |percent| GcMode::Incremental(GcIncParams::default().pause(percent));
    lua.gc_set_mode(pause(1000));
    lua.gc_collect()?;
    lua.gc_set_mode(pause(USUAL_PAUSE));
    Ok(())
}

/// The built-in module `name`.
pub(crate) fn require(lua: &Lua, name: &str) -> mlua::Result<Table> {
    lua.globals().get::<Function>("require")?.call(name)
}

/// Calls `function`, and turns an error into a report with the author's frames.
pub(crate) fn call_reporting(
    lua: &Lua,
    function: Function,
    arguments: MultiValue,
) -> Result<mlua::Value, Report> {
    let describe: Function = require(lua, "tui.errors")?.get("report")?;
    let xpcall: Function = lua.globals().get("xpcall")?;
    let _noted = interrupt::note(lua);
    match xpcall.call::<(bool, mlua::Value)>((function, describe, arguments))? {
        (true, result) => Ok(result),
        (false, report) => Err(Host::of(lua)?.in_full(lua.unpack(report)?)),
    }
}
