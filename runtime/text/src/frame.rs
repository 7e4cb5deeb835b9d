//! A screenful of cells. No control character can enter one.

use compact_str::CompactString;

use crate::{Cell, Offset, Region, Segment, Size, Strip, Style, cells};

/// A grid of cells, and where the text cursor stands in it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    size: Size,
    cells: Vec<Cell>,
    /// The caret of the focused text field, for input methods and screen readers.
    pub cursor: Option<Offset>,
}

impl Frame {
    /// A frame of spaces.
    pub fn new(size: Size) -> Self {
        let size = Size::new(size.width.max(0), size.height.max(0));
        let count = size.width as usize * size.height as usize;
        Self { size, cells: vec![Cell::BLANK; count], cursor: None }
    }

    /// Its columns and rows.
    pub fn size(&self) -> Size {
        self.size
    }

    fn row_range(&self, y: i32) -> std::ops::Range<usize> {
        let width = self.size.width as usize;
        if (0..self.size.height).contains(&y) {
            y as usize * width..(y as usize + 1) * width
        } else {
            0..0
        }
    }

    /// The cells of row `y`; none when it is outside.
    pub fn row(&self, y: i32) -> &[Cell] {
        &self.cells[self.row_range(y)]
    }

    /// The cells of row `y`, to restyle.
    pub fn row_mut(&mut self, y: i32) -> &mut [Cell] {
        let range = self.row_range(y);
        &mut self.cells[range]
    }

    /// The cell at `point`.
    pub fn cell(&self, point: Offset) -> Option<&Cell> {
        self.row(point.y).get(usize::try_from(point.x).ok()?)
    }

    /// Draws `strip` from `origin`, inside `clip` only. A wide grapheme cut in half, by the clip or
    /// by being drawn over, becomes a space.
    pub fn draw(&mut self, origin: Offset, strip: &Strip, clip: Region) {
        let mut x = origin.x;
        for segment in strip.segments() {
            x = self.draw_str(Offset::new(x, origin.y), &segment.text, &segment.style, clip);
        }
    }

    /// Draws one run as [`Frame::draw`] does, and gives the column where drawing stopped.
    pub fn draw_str(&mut self, origin: Offset, text: &str, style: &Style, clip: Region) -> i32 {
        let clip = clip.intersection(self.size.region());
        if !(clip.y..clip.bottom()).contains(&origin.y) {
            return origin.x;
        }
        let row = self.row_mut(origin.y);
        let (mut x, blank) = (origin.x, Cell::blank(style));
        for (grapheme, width) in cells::graphemes(text) {
            if x >= clip.right() {
                break;
            }
            let next = x + width as i32;
            let (start, end) = (x.max(clip.x), next.min(clip.right()));
            if start < end {
                let whole = start == x && end == next;
                let cell = blank.with_symbol(if whole { grapheme } else { " " });
                put(row, start as usize, end as usize, cell);
            }
            x = next;
        }
        x
    }

    /// Row `y` as a line of runs.
    pub fn strip(&self, y: i32) -> Strip {
        self.row(y)
            .chunk_by(|left, right| left.has_style_of(right) || right.is_continuation())
            .map(|run| {
                let text: CompactString = run.iter().map(Cell::symbol).collect();
                Segment::new(text, run[0].style())
            })
            .collect()
    }

    /// Every row's text, without styles.
    pub fn lines(&self) -> Vec<String> {
        let text = |y| self.row(y).iter().map(Cell::symbol).collect();
        (0..self.size.height).map(text).collect()
    }
}

fn put(row: &mut [Cell], start: usize, end: usize, cell: Cell) {
    if start > 0 && row[start].is_continuation() {
        row[start - 1] = row[start - 1].with_character(' ');
    }
    if let Some(after) = row.get_mut(end).filter(|cell| cell.is_continuation()) {
        *after = after.with_character(' ');
    }
    row[start + 1..end].fill(cell.with_symbol(""));
    row[start] = cell;
}

#[cfg(test)]
mod tests {
    use super::*;

    fn draw(frame: &mut Frame, x: i32, text: &str) {
        frame.draw_str(Offset::new(x, 0), text, &Style::NONE, frame.size().region());
    }

    #[test]
    fn drawing_over_half_a_wide_character_blanks_the_other_half() {
        let mut frame = Frame::new(Size::new(6, 1));
        draw(&mut frame, 0, "日本語");
        draw(&mut frame, 1, "││");
        assert_eq!(frame.lines(), [" ││ 語"]);
    }

    #[test]
    fn control_characters_never_enter() {
        let mut frame = Frame::new(Size::new(5, 1));
        draw(&mut frame, -1, "日\x1b[2\0J");
        assert_eq!(frame.lines(), [" [2J "]);
    }
}
