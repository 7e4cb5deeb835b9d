//! `tui.native.process`: child processes. Arguments are passed whole; no shell is involved.

use std::collections::HashMap;
use std::ffi::OsString;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use mlua::{BString, IntoLuaMulti, Lua, MultiValue, Table};
use shared_child::SharedChild;
use tuirun_terminal::children;

use super::fs::cannot;
use super::stream::pump;
use crate::jobs::{Job, Reporter};

/// How long a process has to end by itself once it has been asked to.
const GRACE: Duration = Duration::from_millis(500);

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    lua.create_table_from([("spawn", lua.create_function(spawn)?)])
}

/// Gives a job, the process id and a function that ends the process. The job sends `"stdout"` and
/// `"stderr"` with text, `"timeout"`, and at last `"exit"` with the status.
fn spawn(lua: &Lua, options: Table) -> mlua::Result<MultiValue> {
    let words: Vec<OsString> = options.sequence_values().collect::<mlua::Result<_>>()?;
    let (program, arguments) = words.split_first().ok_or(mlua::Error::runtime("no program"))?;
    let mut command = Command::new(program);
    command.args(arguments);
    if let Some(folder) = options.get::<Option<PathBuf>>("cwd")? {
        if let Err(error) = folder.read_dir() {
            return (mlua::Nil, cannot("run in", &folder)(error)).into_lua_multi(lua);
        }
        command.current_dir(folder);
    }
    set_environment(lua, &mut command, options.get("env")?)?;
    let timeout = options.get::<Option<f64>>("timeout")?.map(super::seconds);
    let input: Option<BString> = options.get("input")?;
    let streams = Streams {
        has_input: input.is_some(),
        is_interactive: options.get("interactive")?,
        merges_stderr: options.get("merge_stderr")?,
    };
    let (process, outputs) = match start(command, streams) {
        Ok(started) => started,
        Err(error) => {
            return (mlua::Nil, cannot("run", Path::new(program))(error)).into_lua_multi(lua);
        }
    };
    let (job, reporter) = Job::open(lua, options.get("endless")?)?;
    let (pid, for_cancel, for_kill) = (process.child.id(), process.clone(), process.clone());
    reporter.on_cancel(move || for_cancel.end());
    thread::Builder::new()
        .spawn(move || supervise(&process, outputs, input, timeout, &reporter))?;
    let kill = lua.create_function(move |_, ()| {
        for_kill.end();
        Ok(())
    })?;
    (job, pid, kill).into_lua_multi(lua)
}

fn set_environment(
    lua: &Lua,
    command: &mut Command,
    settings: Option<HashMap<OsString, mlua::Value>>,
) -> mlua::Result<()> {
    for (name, value) in settings.unwrap_or_default() {
        match value {
            mlua::Value::Boolean(false) => command.env_remove(name),
            value => command.env(name, lua.unpack::<OsString>(value)?),
        };
    }
    Ok(())
}

struct Streams {
    has_input: bool,
    is_interactive: bool,
    merges_stderr: bool,
}

type Outputs = Vec<(&'static str, io::PipeReader)>;

fn start(mut command: Command, streams: Streams) -> io::Result<(Arc<Process>, Outputs)> {
    let mut outputs = Vec::new();
    let mut capture = |name| {
        let (reader, writer) = io::pipe()?;
        outputs.push((name, reader));
        io::Result::Ok(writer)
    };
    if !streams.is_interactive {
        let stdout = capture("stdout")?;
        let stderr = if streams.merges_stderr { stdout.try_clone()? } else { capture("stderr")? };
        command.stdin(Stdio::null()).stdout(stdout).stderr(stderr);
    }
    if streams.has_input {
        command.stdin(Stdio::piped());
    }
    // In a group of its own, its children can be ended with it. But where the user is at a cooked
    // terminal it stays in ours, to get ctrl+c and to be able to ask for a password.
    let shares_terminal = io::stderr().is_terminal() && !tuirun_terminal::is_claimed();
    let has_own_group = !streams.is_interactive && !shares_terminal;
    if has_own_group {
        children::give_own_group(&mut command);
    }
    let child = SharedChild::spawn(&mut command)?;
    Ok((Arc::new(Process { child, has_own_group, has_ended: AtomicBool::new(false) }), outputs))
}

fn supervise(
    process: &Arc<Process>,
    outputs: Outputs,
    input: Option<BString>,
    timeout: Option<Duration>,
    reporter: &Reporter,
) {
    let has_terminal = outputs.is_empty();
    let ignored = has_terminal.then(tuirun_terminal::ignore_interrupts);
    let (running, ended) = mpsc::channel::<()>();
    thread::scope(|scope| {
        if let Some((mut stdin, input)) = process.child.take_stdin().zip(input) {
            scope.spawn(move || {
                tuirun_terminal::survive_closed_pipes();
                // A program need not read its input.
                let _ = stdin.write_all(&input);
            });
        }
        if let Some(timeout) = timeout {
            scope.spawn(move || {
                if ended.recv_timeout(timeout) == Err(RecvTimeoutError::Timeout) {
                    process.end();
                    reporter.send(|_| Ok("timeout"));
                }
            });
        }
        thread::scope(|readers| {
            for (name, output) in outputs {
                readers.spawn(move || forward(name, output, reporter));
            }
        });
        process.wait();
        drop(running);
    });
    drop(ignored);
    let status = process.wait();
    reporter.send(move |_| Ok(("exit", status)));
}

fn forward(name: &'static str, output: impl Read, reporter: &Reporter) {
    // A pipe that fails has ended, and the exit status tells the rest.
    let _ = pump(output, |chunk| reporter.send(move |_| Ok((name, chunk))));
}

struct Process {
    child: SharedChild,
    has_own_group: bool,
    /// From then on its id may be another's, and must not be signalled.
    has_ended: AtomicBool,
}

impl Process {
    fn wait(&self) -> i32 {
        let status = self.child.wait();
        self.has_ended.store(true, Ordering::SeqCst);
        status.ok().and_then(children::status_number).unwrap_or(1)
    }

    /// Asks it to end, so that it can tidy up, and kills it if it does not.
    fn end(self: &Arc<Self>) {
        if self.has_ended.load(Ordering::SeqCst) {
            return;
        }
        if !children::ask_to_end(self.child.id(), self.has_own_group) {
            return self.kill();
        }
        let process = Arc::clone(self);
        let _ = thread::Builder::new().spawn(move || {
            thread::sleep(GRACE);
            process.kill();
        });
    }

    fn kill(&self) {
        if self.has_own_group && !self.has_ended.load(Ordering::SeqCst) {
            children::kill_group(self.child.id());
        }
        let _ = self.child.kill();
    }
}
