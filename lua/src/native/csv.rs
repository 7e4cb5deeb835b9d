//! `tui.native.csv`: tables as people and spreadsheets save them.

mod dialect;
mod line_ends;
mod sheet;

use std::fs::File;
use std::io;
use std::path::PathBuf;

use mlua::{BString, FromLua, IntoLua, IntoLuaMulti, Lua, MultiValue, Table};
use tuirun_value::{DecimalMark, Value};

use super::fs::cannot;
use super::stream;
use crate::jobs::{Job, Reporter};
use sheet::{Head, Options, Row, Sheet};

/// How many cells a batch has, about: few enough to be made into Lua values between two frames.
const BATCH_CELLS: usize = 10_000;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    lua.create_table_from([
        ("decode", lua.create_function(decode)?),
        ("numbers", lua.create_function(numbers)?),
        ("open", lua.create_function(open_file)?),
    ])
}

impl FromLua for Options {
    fn from_lua(value: mlua::Value, lua: &Lua) -> mlua::Result<Self> {
        let options = Table::from_lua(value, lua)?;
        Ok(Self {
            separator: options.get("separator")?,
            has_header: options.get("header")?,
            encoding: stream::encoding(options.get("encoding")?),
        })
    }
}

impl IntoLua for Head {
    fn into_lua(self, lua: &Lua) -> mlua::Result<mlua::Value> {
        let head = lua.create_table()?;
        head.set("separator", BString::from([self.separator]))?;
        head.set("title", self.title)?;
        head.set("columns", self.columns)?;
        head.into_lua(lua)
    }
}

impl IntoLua for Row {
    fn into_lua(self, lua: &Lua) -> mlua::Result<mlua::Value> {
        lua.create_sequence_from(self.cells())?.into_lua(lua)
    }
}

/// Gives every row, and the head.
fn decode(lua: &Lua, (text, options): (BString, Options)) -> mlua::Result<MultiValue> {
    let read = Sheet::new(text.as_slice(), options)
        .and_then(|(sheet, head)| Ok((sheet.collect::<io::Result<Vec<Row>>>()?, head)));
    match read {
        Ok(both) => both.into_lua_multi(lua),
        Err(error) => (mlua::Nil, error.to_string()).into_lua_multi(lua),
    }
}

/// Gives the number in each of `cells`, or `false`; and whether the decimal mark is a comma, if
/// that is given or they show it.
fn numbers(
    lua: &Lua,
    (cells, is_comma): (Vec<BString>, Option<bool>),
) -> mlua::Result<(Table, Option<bool>)> {
    let texts = || cells.iter().map(|cell| str::from_utf8(cell).unwrap_or_default());
    let is_comma = is_comma.or_else(|| Some(DecimalMark::of(texts())? == DecimalMark::Comma));
    let mark = if is_comma == Some(true) { DecimalMark::Comma } else { DecimalMark::Point };
    let number = |text| match mark.read(text) {
        Some(Value::Int(whole)) => mlua::Value::Integer(whole),
        Some(Value::Float(fraction)) => mlua::Value::Number(fraction),
        _ => mlua::Value::Boolean(false),
    };
    Ok((lua.create_sequence_from(texts().map(number))?, is_comma))
}

/// Gives a job that sends the head, and then lists of rows.
fn open_file(lua: &Lua, (path, options): (PathBuf, Options)) -> mlua::Result<Job> {
    Job::spawn(lua, move |reporter| {
        let opened = File::open(&path).and_then(|file| Sheet::new(file, options));
        let sent = opened.and_then(|(sheet, head)| {
            reporter.send(|_| Ok(head));
            send_batches(sheet, &reporter)
        });
        if let Err(message) = sent.map_err(cannot("read", &path)) {
            reporter.send(|_| Ok((mlua::Nil, message)));
        }
    })
}

/// The rows before a fault are sent before it is reported.
fn send_batches(
    rows: impl Iterator<Item = io::Result<Row>>,
    reporter: &Reporter,
) -> io::Result<()> {
    let (mut batch, mut cells, mut outcome) = (Vec::new(), 0, Ok(()));
    for row in rows.map_while(|row| row.map_err(|error| outcome = Err(error)).ok()) {
        cells += row.width();
        batch.push(row);
        if cells >= BATCH_CELLS {
            let full = std::mem::take(&mut batch);
            cells = 0;
            if !reporter.send(|_| Ok(full)) {
                break;
            }
        }
    }
    if !batch.is_empty() {
        reporter.send(|_| Ok(batch));
    }
    outcome
}
