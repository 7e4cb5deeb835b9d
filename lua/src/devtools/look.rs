//! The colours of the overlay and the inspector, which follow no theme, and how their lines are made.

use tuirun_text::{Attributes, Color, Frame, Offset, Region, RenderOptions, Strip, Style, Text};

pub(super) const PANEL: Color = Color::rgb(0x1b, 0x1e, 0x26);
pub(super) const BAR: Color = Color::rgb(0x30, 0x36, 0x45);
pub(super) const PLAIN: Color = Color::rgb(0xdc, 0xdf, 0xe6);
pub(super) const FAINT: Color = Color::rgb(0x8b, 0x93, 0xa5);
pub(super) const BLUE: Color = Color::rgb(0x6c, 0xb6, 0xff);
pub(super) const GREEN: Color = Color::rgb(0x8d, 0xdb, 0x8c);
pub(super) const AMBER: Color = Color::rgb(0xf2, 0xb8, 0x5c);
pub(super) const RED: Color = Color::rgb(0xff, 0x7b, 0x72);

pub(super) fn ink(color: Color) -> Style {
    Style::NONE.with_fg(color)
}

pub(super) fn bold(color: Color) -> Style {
    ink(color).with(Attributes::BOLD)
}

/// One text from runs that are never read as markup.
pub(super) fn line<const N: usize>(runs: [(&str, Style); N]) -> Text {
    let mut text = Text::default();
    runs.into_iter().for_each(|(run, style)| text.push_styled(run, style));
    text
}

/// `text` as rows of at most `width` cells.
pub(super) fn wrap(text: &Text, width: i32) -> Vec<Strip> {
    text.render(&RenderOptions::new(width.max(1) as usize))
}

/// `text` as one row, however long.
pub(super) fn row(text: &Text) -> Strip {
    text.render_line(&Style::NONE, &tuirun_text::NoNames)
}

/// Fills row `y` of `area` with `background`, and draws `strip` on it one cell in.
pub(super) fn draw_row(frame: &mut Frame, area: Region, y: i32, strip: Strip, background: Color) {
    let base = ink(PLAIN).with_bg(background);
    let filled = strip.pad(1, 0, &base).fit(area.width.max(0) as usize, &base).on_style(&base);
    frame.draw(Offset::new(area.x, y), &filled, area);
    frame.cursor.take_if(|cursor| cursor.y == y && area.contains(*cursor));
}
