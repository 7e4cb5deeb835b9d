//! The Rust halves of the standard library, which Lua loads as `tui.native` and `tui.native.*`.

mod base;
mod catalogue;
mod csv;
mod desktop;
mod fs;
mod http;
mod json;
mod live;
mod log;
mod pilot;
mod preview;
mod process;
mod reload;
mod rich;
mod screenshot;
mod stream;
mod text;
mod theme;
mod thread;
mod ui;
mod validation;

pub(crate) use fs::finish_writes;
pub(crate) use log::{add_to_log, logged_lines, write_log_to};
use mlua::{Lua, Table};

type Open = fn(&Lua) -> mlua::Result<Table>;

const MODULES: &[(&str, Open)] = &[
    ("tui.native", base::open),
    ("tui.native.catalogue", catalogue::open),
    ("tui.native.csv", csv::open),
    ("tui.native.desktop", desktop::open),
    ("tui.native.fs", fs::open),
    ("tui.native.http", http::open),
    ("tui.native.json", json::open),
    ("tui.native.live", live::open),
    ("tui.native.log", log::open),
    ("tui.native.preview", preview::open),
    ("tui.native.process", process::open),
    ("tui.native.stream", stream::open),
    ("tui.native.reload", reload::open),
    ("tui.native.rich", rich::open),
    ("tui.native.pilot", pilot::open),
    ("tui.native.screenshot", screenshot::open),
    ("tui.native.text", text::open),
    ("tui.native.theme", theme::open),
    ("tui.native.thread", thread::open),
    ("tui.native.ui", ui::open),
    ("tui.native.validation", validation::open),
];

/// The function that builds the module `name`.
pub(crate) fn find(name: &str) -> Option<Open> {
    MODULES.iter().find(|(known, _)| *known == name).map(|(_, open)| *open)
}

/// A script's number of seconds, as a time that can be added to any instant.
fn seconds(number: f64) -> std::time::Duration {
    tuirun_value::Value::Float(number).to().unwrap_or_default()
}
