//! Where a document's lines lie on the screen, kept up as it is edited.

use std::ops::Range;

use super::document::{Document, Line, Splice};
use super::glyphs::{self, Glyph};

/// A cell of all that the TextArea scrolls over, leaving out the gutter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Point {
    pub(super) x: usize,
    pub(super) y: usize,
}

#[derive(Debug, PartialEq)]
pub(super) struct Layout {
    tab: usize,
    /// 0 where lines do not wrap.
    wrap_width: usize,
    widths: Vec<u32>,
    widest: u32,
    /// For each line, the `y` just below it.
    bottoms: Vec<u32>,
}

impl Default for Layout {
    fn default() -> Self {
        Self::new(&Document::default(), 4)
    }
}

impl Layout {
    /// Without wrapping.
    pub(super) fn new(document: &Document, tab: usize) -> Self {
        let widths: Vec<u32> =
            document.lines_from(0).map(|line| glyphs::width(&line, tab) as u32).collect();
        let widest = widths.iter().copied().max().unwrap_or(0);
        Self { tab, wrap_width: 0, bottoms: (1..=widths.len() as u32).collect(), widths, widest }
    }

    pub(super) fn tab(&self) -> usize {
        self.tab
    }

    pub(super) fn wrap_width(&self) -> usize {
        self.wrap_width
    }

    pub(super) fn width(&self) -> usize {
        self.widest as usize
    }

    pub(super) fn height(&self) -> usize {
        self.top_of(self.bottoms.len())
    }

    pub(super) fn top_of(&self, row: usize) -> usize {
        let above = row.min(self.bottoms.len()).checked_sub(1);
        above.map_or(0, |above| self.bottoms[above] as usize)
    }

    /// The line that is drawn at `y`, or the last.
    pub(super) fn row_at(&self, y: usize) -> usize {
        self.bottoms.partition_point(|bottom| *bottom as usize <= y).min(self.bottoms.len() - 1)
    }

    fn wraps(&self, width: u32) -> bool {
        self.wrap_width > 0 && width as usize > self.wrap_width
    }

    /// The bottoms of `rows`, whose widths are known. Lines that fit are never read.
    fn stack(&self, document: &Document, rows: Range<usize>) -> Vec<u32> {
        let mut bottom = self.top_of(rows.start) as u32;
        let mut lines = None;
        let stack = |row| {
            bottom += 1;
            if !self.wraps(self.widths[row]) {
                lines = None;
            } else if let Some(line) = lines.get_or_insert_with(|| document.lines_from(row)).next()
            {
                bottom += glyphs::breaks(&line, self.tab, self.wrap_width).len() as u32;
            }
            bottom
        };
        rows.map(stack).collect()
    }

    /// Wraps at `width`, or not at all if it is 0, and says whether that is a change.
    pub(super) fn wrap(&mut self, document: &Document, width: usize) -> bool {
        let has_changed = std::mem::replace(&mut self.wrap_width, width) != width;
        if has_changed {
            self.bottoms = self.stack(document, 0..self.widths.len());
        }
        has_changed
    }

    /// Follows an edit of `document`.
    pub(super) fn splice(&mut self, document: &Document, Splice { rows, count }: &Splice) {
        let lines = document.lines_from(rows.start).take(*count);
        let widths: Vec<u32> = lines.map(|line| glyphs::width(&line, self.tab) as u32).collect();
        let widest_new = widths.iter().copied().max().unwrap_or(0);
        let widest_old = self.widths.splice(rows.clone(), widths).max();
        self.widest = match widest_old == Some(self.widest) && widest_new < self.widest {
            true => self.widths.iter().copied().max().unwrap_or(0),
            false => self.widest.max(widest_new),
        };
        let (old_bottom, after) = (self.top_of(rows.end) as u32, rows.start + count);
        let bottoms = self.stack(document, rows.start..after);
        self.bottoms.splice(rows.clone(), bottoms);
        let shift = (self.top_of(after) as u32).wrapping_sub(old_bottom);
        if shift != 0 {
            self.bottoms[after..]
                .iter_mut()
                .for_each(|bottom| *bottom = bottom.wrapping_add(shift));
        }
    }

    /// The bytes of `line` on each of its rows on the screen.
    pub(super) fn sections(&self, line: &Line) -> Vec<Range<usize>> {
        let ends = glyphs::breaks(&line.text, self.tab, self.wrap_width).into_iter();
        let mut start = 0;
        ends.chain([line.text.len()]).map(|end| std::mem::replace(&mut start, end)..end).collect()
    }

    /// Which section of `line` holds an offset of the document, and its bytes in the line.
    pub(super) fn section_at(&self, line: &Line, offset: usize) -> (usize, Range<usize>) {
        let mut sections = self.sections(line);
        let index =
            sections.partition_point(|section| line.start + section.start <= offset).max(1) - 1;
        (index, sections.swap_remove(index))
    }

    pub(super) fn glyphs<'a>(
        &self,
        line: &'a Line,
        section: Range<usize>,
    ) -> impl Iterator<Item = Glyph<'a>> + use<'a> {
        glyphs::glyphs(&line.text[..section.end], section.start, self.tab)
    }

    pub(super) fn point(&self, document: &Document, offset: usize) -> Point {
        let line = document.line_at(offset);
        let (index, section) = self.section_at(&line, offset);
        let before = self.glyphs(&line, section.start..line.split_at(offset).0.len());
        Point { x: before.map(|glyph| glyph.width).sum(), y: self.top_of(line.row) + index }
    }

    /// The offset of the glyph at `point`, or the nearest at which the cursor is on that row.
    pub(super) fn offset(&self, document: &Document, point: Point) -> usize {
        let line = document.line(self.row_at(point.y));
        let mut sections = self.sections(&line);
        let section =
            sections.swap_remove((point.y - self.top_of(line.row)).min(sections.len() - 1));
        let (mut right, mut last) = (0, section.start);
        for glyph in self.glyphs(&line, section.clone()) {
            (right, last) = (right + glyph.width, glyph.offset);
            if right > point.x {
                return line.start + last;
            }
        }
        if section.end == line.text.len() { line.end() } else { line.start + last }
    }
}
