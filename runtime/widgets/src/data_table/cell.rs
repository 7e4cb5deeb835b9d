//! Measuring and drawing one value.

use tuirun_core::prelude::*;
use tuirun_text::{Dialect, Justify, Overflow, RenderOptions, cells};

/// The text of `value`. A string loses the lines that a row of `height` has no room for.
fn text(value: &Value, height: Option<u16>) -> Text {
    match (value, height) {
        (Value::Str(text), Some(height)) => {
            let cut = text.match_indices('\n').nth(usize::from(height).saturating_sub(1));
            Text::plain(&text[..cut.map_or(text.len(), |(end, _)| end)])
        }
        _ => value.to_plain_text(),
    }
}

/// The cells that `value` takes, if it is an integer or one line of ASCII, as most are.
#[inline]
pub(super) fn simple_width(value: &Value) -> Option<usize> {
    match value {
        Value::Str(text) => cells::is_simple(text).then(|| text.len()),
        Value::Int(number) => {
            let digits = number.unsigned_abs().checked_ilog10().unwrap_or(0) as usize + 1;
            Some(digits + usize::from(*number < 0))
        }
        _ => None,
    }
}

/// The cells that `value` would like in a row of `height`.
pub(super) fn width(cx: &mut Context, value: &Value, height: Option<u16>) -> Result<usize> {
    Ok(match simple_width(value) {
        Some(width) => width,
        None if tuirun_console::is_renderable(value) => {
            Content::Renderable(value.clone()).natural_width(cx)? as usize
        }
        None => text(value, height).width(),
    })
}

/// The box that a value is drawn in.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub width: usize,
    /// Absent when it is as tall as the value needs.
    pub height: Option<u16>,
    /// For text that has no wish of its own.
    pub justify: Justify,
}

/// The lines of `value` over `base`, which need not fill `room`. A room of one line does not wrap.
pub(super) fn lines(
    cx: &mut Context,
    value: &Value,
    room: Room,
    base: &Style,
) -> Result<Vec<Strip>> {
    if room.width == 0 {
        return Ok(Vec::new());
    }
    if tuirun_console::is_renderable(value) {
        let height = room.height.map(usize::from);
        return cx.lend(|| tuirun_console::render(value, room.width, height, base));
    }
    let text = text(value, room.height);
    Ok(text.render(&RenderOptions {
        justify: text.justify.unwrap_or(room.justify),
        overflow: text.overflow.unwrap_or(Overflow::Fold),
        no_wrap: text.no_wrap.unwrap_or(room.height == Some(1)),
        base,
        resolver: &cx.view.style_names(cx.id),
        dialect: Dialect::Console,
        ..RenderOptions::new(room.width)
    }))
}
