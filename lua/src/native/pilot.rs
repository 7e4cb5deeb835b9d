//! `tui.native.pilot`: drives an app in a test, through the same path as real input.

use mlua::{Lua, Table};
use tuirun_core::{Ui, animation, app, pointer, work};
use tuirun_text::input::{Input, Key, Modifiers, Mouse, MouseAction};
use tuirun_text::{Attributes, Cell, Color, ColorKind, Frame, Size};
use tuirun_value::{Result, Value, bail};

use super::ui::Given;
use crate::binding::{guarded, script_error};
use crate::driver::{self, Player};
use crate::reload::Patience;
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
                bail!(
                    "the pilot works only in the body of a test; run this file with `tuirun test`"
                );
            }
            body(&Player { lua, host: &host }, &Given(values))
        };
        module.raw_set(name, guarded(lua, call)?)
    };
    add("start", |player, given| {
        player.host.ui.with(|ui| {
            animation::skip_cosmetic(ui);
            Ok(())
        })?;
        player.start(given.get(0)?, size(given, 1)?).map(Value::from)
    })?;
    add("pass_animations", |player, given| {
        let or_scheduled = |ui: &Ui| animation::is_moving(ui) || animation::is_scheduled(ui);
        player
            .pass_while(if given.get(0)? { or_scheduled } else { animation::is_moving })
            .map(Value::from)
    })?;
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
    add("reload", |player, _| {
        let reloaded = crate::reload::apply_saves(player.lua, player.host, Patience::None);
        reloaded.transpose().map_err(|report| player.host.raise(report))?;
        player.settle().map(Value::from)
    })?;
    add("settle", |player, _| player.settle().map(Value::from))?;
    add("pass", |player, given| player.pass(given.get(0)?).map(Value::from))?;
    add("lines", |player, _| player.host.ui.with(|ui| Ok(ui.view.frame().lines().into())))?;
    add("styles", |player, _| player.host.ui.with(|ui| Ok(style_lines(ui.view.frame()).into())))?;
    module.raw_set("stand_still", guarded(lua, |lua, _| stand_still(lua))?)?;
    Ok(module)
}

/// Stops the clock of an app on a real terminal, so that its screen can be compared. Says whether
/// all else has come to rest too.
fn stand_still(lua: &Lua) -> Result<Value> {
    let host = Host::of(lua).map_err(script_error)?;
    host.clock.stop();
    let is_due = driver::next_turn(&host).is_some_and(|time| time <= host.clock.now());
    let is_working = host.ui.with(|ui| Ok(work::is_running(ui)))? || host.jobs.expects_result();
    Ok((!is_due && !is_working).into())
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
    let keys =
        [("shift", Modifiers::SHIFT), ("meta", Modifiers::META), ("control", Modifiers::CTRL)];
    let modifiers = keys
        .into_iter()
        .filter(|(name, _)| held.get(name).is_truthy())
        .map(|(_, key)| key)
        .collect();
    let action = given.get::<Value>(0)?.one_of(&MOUSE_ACTIONS)?;
    feed(
        player,
        Input::Mouse(Mouse { action, position: given.get(1)?, button: given.get(2)?, modifiers }),
    )
}

/// For each row, the column where each of its looks starts: `0 on #000000 | 12 bold #ff0000 on #000000`.
/// Stored snapshots hold these lines, so they say only what can be seen, and their form is fixed.
fn style_lines(frame: &Frame) -> Vec<String> {
    (0..frame.size().height).map(|y| style_line(frame.row(y))).collect()
}

fn style_line(row: &[Cell]) -> String {
    let marks_spaces = Attributes::UNDERLINE
        | Attributes::UNDERLINE2
        | Attributes::OVERLINE
        | Attributes::STRIKE
        | Attributes::REVERSE;
    let mut runs: Vec<String> = Vec::new();
    let (mut last_look, mut last_blank) = (String::new(), String::new());
    for (x, cell) in row.iter().enumerate().filter(|(_, cell)| !cell.is_continuation()) {
        let style = cell.style();
        let attributes: String =
            style.on.iter_names().map(|(name, _)| name.to_lowercase() + " ").collect();
        let inked = format!("{attributes}{} on {}", color_name(style.fg), color_name(style.bg));
        // How a space in this style looks.
        let blank = if style.on.intersects(marks_spaces) {
            inked.clone()
        } else {
            format!("on {}", color_name(style.bg))
        };
        let look = if cell.is_space() { &blank } else { &inked };
        if *look != last_look && *look != last_blank {
            runs.push(format!("{x} {look}"));
            (last_look, last_blank) = (look.clone(), blank);
        }
    }
    runs.join(" | ")
}

fn color_name(color: Option<Color>) -> String {
    match color.map(|color| (color.kind, color)) {
        None | Some((ColorKind::Default, _)) => "default".to_owned(),
        Some((ColorKind::Indexed(index), _)) => format!("color({index})"),
        Some((_, Color { r, g, b, .. })) => format!("#{r:02x}{g:02x}{b:02x}"),
    }
}
