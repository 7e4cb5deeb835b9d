//! Writing cells into one stretch of one row.

use std::ops::Range;

use tuirun_text::{Cell, Style, cells};

/// A stretch of a row of the frame, addressed in the columns of the box that is painted there.
pub(super) struct Row<'a> {
    cells: &'a mut [Cell],
    /// The box's column under the first cell.
    start: i32,
}

impl<'a> Row<'a> {
    pub fn new(cells: &'a mut [Cell], start: i32) -> Self {
        Self { cells, start }
    }

    /// The columns of the box that show here.
    pub fn columns(&self) -> Range<i32> {
        self.start..self.start + self.cells.len() as i32
    }

    /// The part of this row that lies in `columns`.
    pub fn part(&mut self, columns: Range<i32>) -> Row<'_> {
        let shown = self.columns();
        let start = columns.start.clamp(shown.start, shown.end);
        let end = columns.end.clamp(start, shown.end);
        let range = (start - self.start) as usize..(end - self.start) as usize;
        Row { cells: &mut self.cells[range], start }
    }

    pub fn cells(&mut self) -> &mut [Cell] {
        self.cells
    }

    /// Sets every cell to one narrow `glyph`.
    pub fn fill(&mut self, glyph: char, style: &Style) {
        if !self.cells.is_empty() {
            self.cells.fill(Cell::blank(style).with_character(glyph));
        }
    }

    /// Writes `text` from column `x`, and gives the column after it. A wide grapheme that does not
    /// show whole becomes a space.
    pub fn write(&mut self, mut x: i32, text: &str, style: &Style) -> i32 {
        let blank = Cell::blank(style);
        if cells::is_simple(text) {
            let next = x.saturating_add(i32::try_from(text.len()).unwrap_or(i32::MAX));
            let target = self.part(x..next);
            let skipped = target.start.saturating_sub(x).max(0) as usize;
            for (cell, byte) in target.cells.iter_mut().zip(text.bytes().skip(skipped)) {
                *cell = blank.with_character(byte.into());
            }
            return next;
        }
        let end = self.columns().end;
        for (grapheme, width) in cells::graphemes(text) {
            if x >= end {
                break;
            }
            let next = x + width as i32;
            let mut target = self.part(x..next);
            if target.cells.len() < width {
                target.fill(' ', style);
            } else {
                for (cell, symbol) in target.cells.iter_mut().zip([grapheme, ""]) {
                    *cell = blank.with_symbol(symbol);
                }
            }
            x = next;
        }
        x
    }

    /// Blanks what is left of wide graphemes whose other half was drawn over or cut off.
    pub fn mend(&mut self) {
        let mut after_wide = false;
        for index in 0..self.cells.len() {
            let continues = self.cells.get(index + 1).is_some_and(Cell::is_continuation);
            let cell = &mut self.cells[index];
            let wide = cells::width(&cell.symbol()) > 1;
            if (cell.is_continuation() && !after_wide) || (wide && !continues) {
                *cell = cell.with_character(' ');
            }
            after_wide = wide && continues;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_a_wide_character_becomes_a_space() {
        let mut cells = vec![Cell::BLANK; 4];
        let mut row = Row::new(&mut cells, 1);
        row.fill('.', &Style::NONE);
        row.write(0, "日本語", &Style::NONE);
        let symbols: Vec<_> = cells.iter().map(Cell::symbol).collect();
        assert_eq!(symbols, [" ", "本", "", " "]);
    }
}
