//! `tui.native.pilot`: drives an app in a test, through the same path as real input.

use std::fmt::Write;

use mlua::{Lua, Table};
use tuirun_core::{app, pointer};
use tuirun_text::input::{Input, Key, Modifiers, Mouse, MouseAction};
use tuirun_text::{Frame, Size, Style};
use tuirun_value::{Result, Value, bail};

use super::ui::Given;
use crate::binding::{guarded, script_error};
use crate::driver::{self, Player};
use crate::runtime::Host;

/// The most cells along either side of a test's screen.
const LONGEST_SIDE: i32 = 2000;

const MOUSE_ACTIONS: [(&str, MouseAction); 5] = [
    ("move", MouseAction::Move),
    ("down", MouseAction::Down),
    ("up", MouseAction::Up),
    ("scroll_down", MouseAction::ScrollDown),
    ("scroll_up", MouseAction::ScrollUp),
];

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let module = lua.create_table()?;
    let add = |name: &str, body: fn(&Player, &Given) -> Result<Value>| {
        let call = move |lua: &Lua, values| {
            let host = Host::of(lua).map_err(script_error)?;
            if !host.clock.is_virtual() || !host.can_block() {
                bail!("the pilot works only in the body of a test; run this file with `tuirun test`");
            }
            body(&Player { lua, host: &host }, &Given(values))
        };
        module.raw_set(name, guarded(lua, call)?)
    };
    add("start", |player, given| player.start(given.get(0)?, size(given, 1)?).map(Value::from))?;
    add("stop", |player, _| {
        driver::with_ui(player.host, app::stop)?;
        driver::check_failures(player.host).map(Value::from)
    })?;
    add("key", |player, given| feed(player, Input::Key(Key::from_name(&given.get::<String>(0)?))))?;
    add("paste", |player, given| feed(player, Input::Paste(given.get(0)?)))?;
    add("resize", |player, given| feed(player, Input::Resize(size(given, 0)?)))?;
    add("focus_window", |player, given| feed(player, Input::Focus(given.get(0)?)))?;
    add("mouse", mouse)?;
    add("forget_clicks", |player, _| {
        player.host.ui.with(|ui| {
            pointer::forget_clicks(ui);
            Ok(Value::Nil)
        })
    })?;
    add("settle", |player, _| player.settle().map(Value::from))?;
    add("pass", |player, given| player.pass(given.get(0)?).map(Value::from))?;
    add("lines", |player, _| player.host.ui.with(|ui| Ok(ui.view.frame().lines().into())))?;
    add("styles", |player, _| player.host.ui.with(|ui| Ok(style_lines(ui.view.frame()).into())))?;
    Ok(module)
}

fn size(given: &Given, index: usize) -> Result<Size> {
    let size: Size = given.get(index).map_err(|error| error.prefixed("the size "))?;
    if ![size.width, size.height].iter().all(|side| (0..=LONGEST_SIDE).contains(side)) {
        bail!("a test's screen can be from 0 to {LONGEST_SIDE} cells wide and high");
    }
    Ok(size)
}

fn feed(player: &Player, input: Input) -> Result<Value> {
    player.feed(input).map(Value::from)
}

/// Takes an action, a cell, a button, and a table of the keys that are held.
fn mouse(player: &Player, given: &Given) -> Result<Value> {
    let held: tuirun_value::Table = given.get(3)?;
    let keys = [("shift", Modifiers::SHIFT), ("meta", Modifiers::META), ("control", Modifiers::CTRL)];
    let modifiers = keys.into_iter().filter(|(name, _)| held.get(name).is_truthy()).map(|(_, key)| key).collect();
    let action = given.get::<Value>(0)?.one_of(&MOUSE_ACTIONS)?;
    feed(player, Input::Mouse(Mouse { action, position: given.get(1)?, button: given.get(2)?, modifiers }))
}

/// For each row, the column where each of its styles starts: `0 white on black | 12 bold red`.
/// Stored snapshots hold these lines, so their form is part of the snapshot format.
fn style_lines(frame: &Frame) -> Vec<String> {
    let describe_row = |y| {
        let (mut line, mut x) = (String::new(), 0);
        for segment in frame.strip(y).segments() {
            let _ = write!(line, "{}{x} {}", if x == 0 { "" } else { " | " }, describe(&segment.style));
            x += segment.width();
        }
        line
    };
    (0..frame.size().height).map(describe_row).collect()
}

fn describe(style: &Style) -> String {
    let color = |color: Option<tuirun_text::Color>| match color.map(|color| (color.kind, color)) {
        None | Some((tuirun_text::ColorKind::Default, _)) => "default".to_owned(),
        Some((tuirun_text::ColorKind::Indexed(index), _)) => format!("color({index})"),
        Some((_, color)) => format!("#{:02x}{:02x}{:02x}", color.r, color.g, color.b),
    };
    let attributes: String = style.on.iter_names().map(|(name, _)| name.to_lowercase() + " ").collect();
    format!("{attributes}{} on {}", color(style.fg), color(style.bg))
}
