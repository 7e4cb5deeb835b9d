//! A thin line with one stretch picked out, to half a cell.

use std::ops::Range;

use tuirun_text::{Color, ColorKind, Strip, Style};

/// A line `width` cells long in the colour `track`, with the cells `lit` picked out. `color_of`
/// gives the colour of each of those, from its index among them and their count.
pub(crate) fn draw(
    width: usize,
    lit: Range<f64>,
    track: Option<Color>,
    color_of: impl Fn(usize, usize) -> Option<Color>,
) -> Strip {
    let halves = |cells: f64| (cells.min(width as f64) * 2.0).round_ties_even() as usize;
    let (start, end) = (halves(lit.start), halves(lit.end));
    let is_lit = lit.end > 0.0 && lit.start <= lit.end;
    let lit_cells = if is_lit { start / 2..end.div_ceil(2) } else { 0..0 };
    // A track in the terminal's own colour would be as bright as the rest.
    let has_track = !is_lit || track.is_none_or(|color| color.kind != ColorKind::Default);
    let mut strip = Strip::with_capacity(width);
    for cell in 0..width {
        let (left, middle, right) = (cell * 2, cell * 2 + 1, cell * 2 + 2);
        // Where the colours meet, half a cell is left open.
        let glyph = match () {
            () if !is_lit => "━",
            () if middle == start || left == end => "╺",
            () if middle == end || right == start => "╸",
            () => "━",
        };
        let (glyph, fg) = match lit_cells.contains(&cell) {
            true => (glyph, color_of(cell - lit_cells.start, lit_cells.len())),
            false => (if has_track { glyph } else { " " }, track),
        };
        strip.push_str(glyph, &Style { fg, ..Style::NONE });
    }
    strip
}
