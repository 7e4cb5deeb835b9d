//! Printing with the time at the left and the source at the right.

use tuirun_text::{Justify, Link, Overflow, Style, StyleSpec, Text};
use tuirun_value::{Args, Result, TypeBuilder, Value};

use super::Console;
use super::script::DescribeAction;
use crate::{Column, Group, Lines, Pad, Panel, Pretty, Renderable, Table};

/// How a console's log looks.
pub(super) struct LogSettings {
    shows_time: bool,
    shows_path: bool,
    /// For `os.date`.
    time_format: String,
    /// A time is shown only when it differs from this.
    last_time: String,
}

impl Default for LogSettings {
    fn default() -> Self {
        Self {
            shows_time: true,
            shows_path: true,
            time_format: "[%X]".into(),
            last_time: String::new(),
        }
    }
}

impl LogSettings {
    pub fn from_args(args: &Args) -> Result<Self> {
        let defaults = Self::default();
        Ok(Self {
            shows_time: args.get_or("log_time", true)?,
            shows_path: args.get_or("log_path", true)?,
            time_format: args.get_or("log_time_format", defaults.time_format)?,
            ..defaults
        })
    }

    fn time_cell(&mut self, time: String) -> Text {
        let is_repeated = std::mem::replace(&mut self.last_time, time) == self.last_time;
        let cell = Text::plain(&self.last_time);
        if is_repeated { Text::plain(&" ".repeat(cell.width())) } else { cell }
    }
}

/// `name.lua:12`, as a link to the file.
fn source_cell(file: &str, line: i64) -> Text {
    let path = std::path::absolute(file).unwrap_or_else(|_| file.into());
    let link = Link::for_url(format!("file://{}#{line}", path.display()));
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let mut cell = Text::default();
    cell.push_styled(&format!("{name}:{line}"), Style::NONE.with_link(link));
    cell
}

/// Local variables by name, in a panel, with long values cut short.
pub(crate) fn locals_panel(locals: &Value) -> Value {
    let mut grid = Table { padding: Pad::new(0, 1), ..Table::grid() };
    grid.add_column(Column { justify: Justify::Right, ..Column::default() });
    for (name, value) in locals.as_plain_table().map(|it| it.fields()).unwrap_or_default() {
        let mut label = Text::default();
        label.push_styled(&name.to_string(), StyleSpec::console("scope.key"));
        label.push_styled(" =", StyleSpec::console("scope.equals"));
        let (max_length, max_string, max_depth) = (Some(10), Some(80), Some(3));
        let value = Pretty { max_length, max_string, max_depth, ..Pretty::new(value) };
        grid.add_row(vec![label.into(), Value::object(value)]);
    }
    Value::object(Panel {
        title: "[i]locals".into(),
        border_style: StyleSpec::console("scope.border"),
        expand: false,
        ..Panel::new(Value::object(grid))
    })
}

fn write_log(console: &Console, args: &Args) -> Result {
    let chosen = &console.print_options;
    let environment = chosen.apply(console.environment());
    let options = console.options(&environment);
    let mut blocks = chosen.blocks(args.rest(), &options)?;
    blocks.extend(args.has("locals").then(|| locals_panel(args.value("locals"))));
    let style = chosen.style.clone().unwrap_or_default();
    let message = crate::Styled { renderable: Value::object(Group::new(blocks)), style };

    let (mut grid, mut row) =
        (Table { padding: Pad::new(0, 1), expand: true, ..Table::grid() }, Vec::new());
    let mut add = |style, ratio, cell: Value| {
        let style = StyleSpec::console(style);
        grid.add_column(Column { style, ratio, overflow: Overflow::Fold, ..Column::default() });
        row.push(cell);
    };
    let (time, file) = (args.get("time")?, args.get::<Option<String>>("file")?);
    if console.state.borrow().log.shows_time {
        add("log.time", None, console.state.borrow_mut().log.time_cell(time).into());
    }
    if args.has("level") {
        add("log.level", None, args.get("level")?);
    }
    add("log.message", Some(1), Value::object(message));
    if let Some(file) = file.filter(|_| console.state.borrow().log.shows_path) {
        add("log.path", None, source_cell(&file, args.get_or("line", 0)?).into());
    }
    grid.add_row(row);
    console.with(Default::default()).finish(Lines::from(grid.render(&options)?), &options, true)
}

pub(super) fn describe(described: TypeBuilder<Console>) -> TypeBuilder<Console> {
    described
        .action(
            "write_log(time: string, file?: string, line?: integer, locals?: table, \
             level?: Text, **objects: any)",
            "What `log` does, given the time and the place to show.",
            write_log,
        )
        .getter("log_time_format: string", "How `log` shows the time, for `os.date`.", |this| {
            this.state.borrow().log.time_format.clone()
        })
        .getter("log_locals: boolean", "Whether `log` shows local variables.", |this| {
            this.print_options.log_locals == Some(true)
        })
}
