//! Runs one file of tests.

use std::cell::RefCell;
use std::path::Path;
use std::rc::Rc;
use std::time::{Duration, Instant};

use mlua::{Function, HookTriggers, Lua, MultiValue, Table, VmState};

use crate::report::Report;
use crate::runtime::{Host, Runtime, call_reporting, require};

/// How many Lua instructions pass between looks at the time limit.
const INSTRUCTIONS_PER_LOOK: u32 = 100_000;

/// Which tests run, and how.
#[derive(Clone, Debug)]
pub struct TestOptions {
    /// Only tests whose full name holds this text.
    pub filter: Option<String>,
    /// Whether snapshots are stored, and not compared.
    pub update: bool,
    /// How long each test may take on the real clock.
    pub timeout: Duration,
}

/// How a test came out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It ran to its end.
    Passed,
    /// It is marked as not ready.
    Pending,
    /// It raised an error, with this on the screen if an app was running.
    Failed(Report, Option<String>),
}

/// One test's outcome.
#[derive(Clone, Debug)]
pub struct TestResult {
    /// Its name, after those of the blocks around it.
    pub name: String,
    /// How it came out.
    pub verdict: Verdict,
    /// How long it took on the real clock.
    pub time: Duration,
}

impl Runtime {
    /// Runs the tests in the file at `path`. An error outside any test is the `Err`.
    pub fn run_tests(&self, path: &Path, options: &TestOptions) -> Result<Vec<TestResult>, Report> {
        let (lua, timeout) = (&self.lua, options.timeout);
        let results = Rc::new(RefCell::new(Vec::new()));
        let settings = lua.create_table()?;
        settings.set("file", path.to_string_lossy())?;
        settings.set("filter", options.filter.as_deref())?;
        settings.set("update", options.update)?;
        settings
            .set("restart_clock", lua.create_function(move |lua, ()| limit_time(lua, timeout))?)?;
        settings.set("record", recorder(lua, timeout, Rc::clone(&results))?)?;
        let runner = require(lua, "tui.test.runner")?;
        runner.get::<Function>("install")?.call::<()>(settings)?;
        limit_time(lua, timeout)?;
        self.load_script(path, &[])?;
        call_reporting(lua, runner.get("run")?, MultiValue::new())?;
        Ok(results.take())
    }
}

fn recorder(
    lua: &Lua,
    timeout: Duration,
    results: Rc<RefCell<Vec<TestResult>>>,
) -> mlua::Result<Function> {
    lua.create_function(move |lua, outcome: Table| {
        let host = Host::of(lua)?;
        let verdict = match outcome.get::<Option<Report>>("failure")? {
            Some(report) => Verdict::Failed(host.in_full(report), outcome.get("screen")?),
            None if outcome.get("is_pending")? => Verdict::Pending,
            None => Verdict::Passed,
        };
        while host.take_failure().is_some() {}
        let time = timeout.saturating_sub(host.time_left().ok().flatten().unwrap_or_default());
        let name = outcome.get::<mlua::LuaString>("name")?.to_string_lossy();
        results.borrow_mut().push(TestResult { name, verdict, time });
        Ok(())
    })
}

/// Gives the code that runs next `timeout` to end in.
fn limit_time(lua: &Lua, timeout: Duration) -> mlua::Result<()> {
    Host::of(lua)?.deadline.set(Instant::now().checked_add(timeout));
    watch_deadline(lua, INSTRUCTIONS_PER_LOOK)
}

fn watch_deadline(lua: &Lua, instructions: u32) -> mlua::Result<()> {
    lua.set_global_hook(
        HookTriggers::new().every_nth_instruction(instructions),
        move |lua, debug| {
            let Err(error) = Host::of(lua)?.time_left() else { return Ok(VmState::Continue) };
            if instructions > 1 {
                // From now on every instruction fails, so that a loop around `pcall` ends too.
                watch_deadline(lua, 1)?;
            }
            // The runner's own code must go on, to report the failure.
            match debug.source().source.as_deref().and_then(|source| source.strip_prefix('@')) {
                Some(file) => {
                    let line = debug.current_line().unwrap_or_default();
                    Err(mlua::Error::runtime(format_args!("{file}:{line}: {error}")))
                }
                None => Ok(VmState::Continue),
            }
        },
    )
}
