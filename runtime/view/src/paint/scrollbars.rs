//! Scrollbars, whose thumbs move by eighths of a cell.

use tuirun_text::{Attributes, Color, Style};

use super::painter::Painter;
use super::row::Row;
use crate::scroll::ScrollbarBoxes;
use crate::scrollbar::{STEPS, Thumb};
use crate::{Axis, ScrollbarState};

/// The block that leaves the first 1 to 7 eighths of a cell empty, and the one that fills them.
const LOWER_BLOCKS: [char; 7] = ['▇', '▆', '▅', '▄', '▃', '▂', '▁'];
const LEFT_BLOCKS: [char; 7] = ['▏', '▎', '▍', '▌', '▋', '▊', '▉'];

/// The glyph in cell `index` of a track, and whether the thumb is its background.
fn glyph(thumb: Option<Thumb>, axis: Axis, index: i32) -> (char, bool) {
    let Some(Thumb { start, end }) = thumb else { return (' ', false) };
    let is_vertical = axis == Axis::Vertical;
    let block = |edge: i32| {
        let eighths = usize::try_from(edge % STEPS - 1).ok().filter(|_| edge / STEPS == index)?;
        axis.pick(LEFT_BLOCKS, LOWER_BLOCKS).get(eighths).copied()
    };
    match (block(end), block(start)) {
        (Some(block), _) => (block, is_vertical),
        (_, Some(block)) => (block, !is_vertical),
        _ => (' ', (start / STEPS..end / STEPS).contains(&index)),
    }
}

/// Each cell of a horizontal `track` for a `window` at `position` in `whole`: its glyph, and
/// whether the thumb is its background.
pub fn horizontal_track(
    track: i32,
    window: i32,
    whole: i32,
    position: f64,
) -> impl Iterator<Item = (char, bool)> {
    let thumb = Thumb::new(track, window, whole, position);
    (0..track).map(move |index| glyph(thumb, Axis::Horizontal, index))
}

impl Painter<'_> {
    pub fn paint_scrollbars(&self, row: &mut Row, y: i32, boxes: &ScrollbarBoxes) {
        let ScrollbarBoxes { content, window, thumbs } = *boxes;
        if !(content.y..content.bottom()).contains(&y) {
            return;
        }
        let beside = window.right()..content.right();
        if y < window.bottom() {
            self.paint_track(&mut row.part(beside), Axis::Vertical, thumbs.y, y - window.y);
        } else {
            let corner = self.look.background.under(self.styles.scrollbar_corner_color);
            row.part(beside)
                .fill(' ', &self.faded(Style::NONE.with_bg(corner), self.look.background));
            for x in row.part(window.x..window.right()).columns() {
                self.paint_track(&mut row.part(x..x + 1), Axis::Horizontal, thumbs.x, x - window.x);
            }
        }
    }

    fn paint_track(&self, row: &mut Row, axis: Axis, thumb: Option<Thumb>, index: i32) {
        let (color, background) = self.scrollbar_colors(axis);
        let (glyph, is_reversed) = glyph(thumb, axis, index);
        let mut style = self.look.text_style.to_style().with_fg(color).with_bg(background);
        style.on.remove(Attributes::DIM);
        style.on.set(Attributes::REVERSE, is_reversed);
        row.fill(glyph, &self.faded(style, self.look.background));
    }

    fn scrollbar_colors(&self, axis: Axis) -> (Color, Color) {
        let it = self.styles;
        let state = self.node.extras.as_ref().map(|extras| extras.scrollbars[axis]);
        let (color, background) = match state.unwrap_or_default() {
            ScrollbarState::Idle => (it.scrollbar_color, it.scrollbar_background),
            ScrollbarState::Hovered => (it.scrollbar_color_hover, it.scrollbar_background_hover),
            ScrollbarState::Grabbed => (it.scrollbar_color_active, it.scrollbar_background_active),
        };
        let background = self.look.behind.under(background);
        (background.under(color), background)
    }
}
