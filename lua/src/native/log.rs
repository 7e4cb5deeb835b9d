//! `tui.native.log`: where printed and logged text goes while an app has the screen.

use std::collections::VecDeque;
use std::fs::File;
use std::io::Write;
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use mlua::{BString, Lua, Table};
use tuirun_console::Output;
use tuirun_text::Text;
use tuirun_text::cells::without_controls;

use super::fs::{Outcome, cannot};
use crate::jobs::{Job, Reporter};

/// How many lines are kept in memory.
const KEPT_LINES: usize = 1000;
/// A line is kept up to about this length. The file gets all of it.
const KEPT_LINE_BYTES: usize = 4096;

struct Log {
    /// The last is the line that is still being written.
    lines: VecDeque<String>,
    file: Option<File>,
    listener: Option<Reporter>,
    /// What was printed, and whether to stderr, since the listener last took it.
    unheard: Vec<(String, bool)>,
    /// Whether the listener has been told of that, and is yet to answer.
    is_call_out: bool,
}

static LOG: Mutex<Log> = Mutex::new(Log {
    lines: VecDeque::new(),
    file: None,
    listener: None,
    unheard: Vec::new(),
    is_call_out: false,
});

fn log() -> MutexGuard<'static, Log> {
    LOG.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Log {
    fn add(&mut self, text: &str) {
        let text = without_controls(text);
        if let Some(file) = &mut self.file {
            // A full disk must not end the app that is being watched.
            let _ = file.write_all(text.as_bytes());
        }
        for (index, part) in text.split('\n').enumerate() {
            if index > 0 || self.lines.is_empty() {
                self.lines.push_back(String::new());
            }
            if let Some(line) = self.lines.back_mut() {
                let room = KEPT_LINE_BYTES.saturating_sub(line.len());
                line.push_str(&part[..part.floor_char_boundary(room)]);
            }
        }
        self.lines.drain(..self.lines.len().saturating_sub(KEPT_LINES + 1));
    }
}

/// Appends the log to the file at `path` from now on.
pub(crate) fn write_log_to(path: &Path) -> Outcome<()> {
    let file = File::options().create(true).append(true).open(path);
    log().file = Some(file.map_err(cannot("write", path))?);
    Ok(())
}

/// Notes printed text, and says whether it must be kept from its stream.
fn printed(text: &str, is_stderr: bool) -> bool {
    let mut log = log();
    log.add(text);
    if let Some(listener) = log.listener.clone() {
        log.unheard.push((text.to_owned(), is_stderr));
        // One call at a time is out, so this never waits on the thread that it may be running on.
        if !std::mem::replace(&mut log.is_call_out, true) {
            listener.send(|lua| {
                self::log().is_call_out = false;
                take_unheard(lua)
            });
        }
    }
    tuirun_terminal::is_claimed()
}

fn take_unheard(lua: &Lua) -> mlua::Result<Vec<Table>> {
    let unheard = std::mem::take(&mut log().unheard);
    let event = |(text, is_stderr): (String, bool)| {
        let fields = lua.create_table_from([("text", text)])?;
        fields.set("stderr", is_stderr).map(|()| fields)
    };
    unheard.into_iter().map(event).collect()
}

/// Gives a job that sends lists of what has been printed; with `false`, ends that.
fn listen(lua: &Lua, is_wanted: bool) -> mlua::Result<Option<Job>> {
    let (job, reporter) = is_wanted.then(|| Job::open(lua, true)).transpose()?.unzip();
    let mut log = log();
    (log.listener, log.unheard, log.is_call_out) = (reporter, Vec::new(), false);
    Ok(job)
}

/// The latest lines of the log.
pub(crate) fn logged_lines() -> Vec<String> {
    let mut lines = Vec::from(log().lines.clone());
    lines.pop_if(|last| last.is_empty());
    lines
}

pub(crate) fn add_to_log(text: &str) {
    log().add(text);
}

fn add(_: &Lua, text: BString) -> mlua::Result<()> {
    add_to_log(&text.to_string());
    Ok(())
}

fn divert_consoles(_: &Lua, (): ()) -> mlua::Result<()> {
    Output::divert(|stream, text| {
        let plain = text.split('\n').map(|line| Text::from_ansi(line).as_str().to_owned());
        printed(&plain.collect::<Vec<_>>().join("\n"), stream == Output::Stderr)
    });
    Ok(())
}

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let print =
        |_: &Lua, (text, is_stderr): (BString, bool)| Ok(printed(&text.to_string(), is_stderr));
    lua.create_table_from([
        ("add", lua.create_function(add)?),
        ("divert_consoles", lua.create_function(divert_consoles)?),
        ("lines", lua.create_function(|_, ()| Ok(logged_lines()))?),
        ("listen", lua.create_function(listen)?),
        ("printed", lua.create_function(print)?),
        ("take_unheard", lua.create_function(|lua, ()| take_unheard(lua))?),
    ])
}
