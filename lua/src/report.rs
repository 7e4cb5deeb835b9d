//! An error that nothing caught, as it is shown to the author.

use std::fmt;
use std::io::Write;

use tuirun_console::{Console, Output, PrintOptions, StackFrame, Traceback};
use tuirun_text::cells::without_controls;
use tuirun_value::Value;

/// A place in the author's code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The file, as it was loaded.
    pub file: String,
    /// The line, counted from 1.
    pub line: usize,
    /// The function's name, if Lua knows it.
    pub name: Option<String>,
}

/// What went wrong, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    /// The cause, after `file:line:` where that is known.
    pub message: String,
    /// The author's frames, innermost first.
    pub frames: Vec<Frame>,
}

impl Report {
    /// A report with no stack.
    pub fn new(message: impl fmt::Display) -> Self {
        Self { message: message.to_string(), frames: Vec::new() }
    }

    /// Shows it on standard error: as a traceback on a terminal, and else as plain lines.
    pub fn print(&self) {
        Output::give_back();
        let is_traceback = Output::Stderr.is_terminal() && !self.frames.is_empty();
        if !is_traceback || self.print_traceback().is_err() {
            // The terminal may have gone, and `eprintln!` would panic then.
            let _ = writeln!(std::io::stderr(), "{self}");
        }
    }

    fn print_traceback(&self) -> tuirun_value::Result {
        let frame =
            |Frame { file, line, name }| StackFrame { file, line, name, locals: Value::Nil };
        let frames = self.frames.iter().cloned().map(frame).collect();
        // The terminal wraps the message, so that it can be copied as one line.
        let console =
            Console::stderr().with(PrintOptions { soft_wrap: Some(true), ..Default::default() });
        console.print(&[Value::object(Traceback::new(self.message.clone(), frames)?)])
    }

    /// The file and line that the message starts with.
    pub(crate) fn place(&self) -> Option<(&str, usize)> {
        let (place, _) = self.message.split_once(": ")?;
        let (file, line) = place.rsplit_once(':')?;
        Some((file, line.parse().ok()?))
    }
}

impl mlua::FromLua for Report {
    fn from_lua(value: mlua::Value, lua: &mlua::Lua) -> mlua::Result<Self> {
        let text = |text: mlua::LuaString| text.to_string_lossy();
        let report = mlua::Table::from_lua(value, lua)?;
        let frame = |frame: mlua::Table| {
            let line = usize::try_from(frame.get::<i64>("line")?).unwrap_or_default();
            Ok(Frame { file: text(frame.get("file")?), line, name: frame.get("name")? })
        };
        let frames = report.get::<Vec<mlua::Table>>("frames")?.into_iter().map(frame);
        Ok(Self {
            message: text(report.get("message")?),
            frames: frames.collect::<mlua::Result<_>>()?,
        })
    }
}

impl mlua::IntoLua for Report {
    fn into_lua(self, lua: &mlua::Lua) -> mlua::Result<mlua::Value> {
        let frames = lua.create_table()?;
        for Frame { file, line, name } in self.frames {
            let frame = lua.create_table_from([("file", Some(file)), ("name", name)])?;
            frame.set("line", line)?;
            frames.push(frame)?;
        }
        let report = lua.create_table_from([("frames", frames)])?;
        report.set("message", self.message)?;
        Ok(mlua::Value::Table(report))
    }
}

impl From<tuirun_value::Error> for Report {
    fn from(error: tuirun_value::Error) -> Self {
        Self::new(error)
    }
}

impl From<mlua::Error> for Report {
    fn from(error: mlua::Error) -> Self {
        crate::binding::script_error(error).into()
    }
}

/// Line `number` of `file` and `context` lines on each side, each with its number.
pub(crate) fn source_lines(file: &str, number: usize, context: usize) -> Vec<(usize, String)> {
    let source = crate::modules::read_source(file.as_ref()).unwrap_or_default();
    let near = (1_usize..).zip(source.lines()).filter(|(at, _)| at.abs_diff(number) <= context);
    near.map(|(at, code)| (at, code.to_owned())).collect()
}

fn write_source(formatter: &mut fmt::Formatter<'_>, file: &str, line: usize) -> fmt::Result {
    let Some((_, code)) = source_lines(file, line, 0).pop() else { return Ok(()) };
    write!(formatter, "\n   | {}", without_controls(code.trim()))
}

impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&without_controls(&self.message))?;
        let place = self.place();
        if let Some((file, line)) = place {
            write_source(formatter, file, line)?;
        }
        for run in self.frames.chunk_by(|a, b| (&a.file, a.line) == (&b.file, b.line)) {
            let Frame { file, line, .. } = &run[0];
            if place != Some((file, *line)) {
                write!(formatter, "\n  from {}:{line}", without_controls(file))?;
                if run.len() > 1 {
                    write!(formatter, " ({} times)", run.len())?;
                }
                write_source(formatter, file, *line)?;
            }
        }
        Ok(())
    }
}
