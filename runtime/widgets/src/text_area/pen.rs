//! Turning the glyphs of a row into a strip.

use std::ops::Range;

use tuirun_text::{Strip, Style};

use super::glyphs::Glyph;

/// Joins the glyphs of a row that are in view into runs of one style.
pub(super) struct Pen {
    columns: Range<usize>,
    x: usize,
    run: String,
    style: Style,
    strip: Strip,
}

impl Pen {
    pub(super) fn new(columns: Range<usize>) -> Self {
        Self { columns, x: 0, run: String::new(), style: Style::NONE, strip: Strip::default() }
    }

    pub(super) fn is_full(&self) -> bool {
        self.x >= self.columns.end
    }

    pub(super) fn write(&mut self, glyph: Glyph, style: impl FnOnce() -> Style) {
        let start = self.x;
        self.x += glyph.width;
        if self.x <= self.columns.start || glyph.width == 0 {
            return;
        }
        let style = style();
        if style != self.style {
            self.flush();
            self.style = style;
        }
        if start < self.columns.start {
            self.run.extend(std::iter::repeat_n(' ', self.x - self.columns.start));
        } else {
            glyph.write_to(&mut self.run);
        }
    }

    fn flush(&mut self) {
        if !self.run.is_empty() {
            self.strip.push_str(&self.run, &self.style);
            self.run.clear();
        }
    }

    pub(super) fn finish(mut self) -> Strip {
        self.flush();
        self.strip
    }
}
