//! The text of a TextArea. Places in it are byte offsets; scripts see rows and columns.

use std::borrow::Cow;
use std::ops::Range;

use ropey::Rope;
use tuirun_core::prelude::*;
use tuirun_text::cells;
use tuirun_value::{FromValue, Table};

/// A row and a count of characters along it, from 0. Scripts count both from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Location {
    pub(super) row: usize,
    pub(super) column: usize,
}

/// A script's position, from 0. Less than the first is the first.
pub(super) fn from_position(position: i64) -> usize {
    usize::try_from(position.saturating_sub(1)).unwrap_or(0)
}

impl FromValue for Location {
    fn from_value(value: &Value) -> Result<Self> {
        let table: Table = value.to().map_err(|_| value.mismatch("{ row = 1, column = 1 }"))?;
        let [row, column] = match table.items().as_slice() {
            [row, column] => [row.to()?, column.to()?],
            _ => [table.field("row")?, table.field("column")?],
        };
        Ok(Self { row: from_position(row), column: from_position(column) })
    }
}

impl From<Location> for Value {
    fn from(Location { row, column }: Location) -> Self {
        Self::record([("row", (row + 1).into()), ("column", (column + 1).into())])
    }
}

/// One line, without its line end.
pub(super) struct Line<'a> {
    pub(super) row: usize,
    pub(super) start: usize,
    pub(super) text: Cow<'a, str>,
}

impl Line<'_> {
    pub(super) fn end(&self) -> usize {
        self.start + self.text.len()
    }

    /// Its text before and after an offset of the document.
    pub(super) fn split_at(&self, offset: usize) -> (&str, &str) {
        self.text.split_at(self.text.floor_char_boundary(offset.saturating_sub(self.start)))
    }
}

/// Rows that were replaced by `count` others.
pub(super) struct Splice {
    pub(super) rows: Range<usize>,
    pub(super) count: usize,
}

/// Each line keeps the end that it came with; new lines get the document's usual one.
pub(super) struct Document {
    rope: Rope,
    pub(super) newline: &'static str,
}

impl Default for Document {
    fn default() -> Self {
        Self::new("")
    }
}

fn without_line_end(line: Cow<'_, str>) -> Cow<'_, str> {
    const ENDS: [char; 2] = ['\n', '\r'];
    match line {
        Cow::Borrowed(line) => Cow::Borrowed(line.trim_end_matches(ENDS)),
        Cow::Owned(mut line) => {
            line.truncate(line.trim_end_matches(ENDS).len());
            Cow::Owned(line)
        }
    }
}

impl Document {
    pub(super) fn new(text: &str) -> Self {
        let newline = ["\r\n", "\n", "\r"].into_iter().find(|end| text.contains(end));
        Self { rope: Rope::from_str(text), newline: newline.unwrap_or("\n") }
    }

    pub(super) fn len(&self) -> usize {
        self.rope.len_bytes()
    }

    pub(super) fn line_count(&self) -> usize {
        self.rope.len_lines()
    }

    pub(super) fn text(&self) -> String {
        self.slice(0..self.len())
    }

    fn characters(&self, range: Range<usize>) -> Range<usize> {
        self.character_index(range.start)..self.character_index(range.end)
    }

    pub(super) fn character_index(&self, offset: usize) -> usize {
        self.rope.byte_to_char(offset.min(self.len()))
    }

    pub(super) fn offset_of_character(&self, index: usize) -> Option<usize> {
        self.rope.try_char_to_byte(index).ok()
    }

    pub(super) fn slice(&self, range: Range<usize>) -> String {
        self.rope.slice(self.characters(range)).into()
    }

    pub(super) fn characters_after(&self, offset: usize) -> impl Iterator<Item = char> {
        self.rope.chars_at(self.character_index(offset))
    }

    pub(super) fn characters_before(&self, offset: usize) -> impl Iterator<Item = char> {
        self.rope.chars_at(self.character_index(offset)).reversed()
    }

    pub(super) fn row_of(&self, offset: usize) -> usize {
        self.rope.byte_to_line(offset.min(self.len()))
    }

    /// Where a row starts; past the last, the end of the document.
    pub(super) fn start_of(&self, row: usize) -> usize {
        self.rope.line_to_byte(row.min(self.line_count()))
    }

    /// The line at `row`, or the last.
    pub(super) fn line(&self, row: usize) -> Line<'_> {
        let row = row.min(self.line_count() - 1);
        Line { row, start: self.start_of(row), text: without_line_end(self.rope.line(row).into()) }
    }

    pub(super) fn line_at(&self, offset: usize) -> Line<'_> {
        self.line(self.row_of(offset))
    }

    /// The text of each line from `row` on.
    pub(super) fn lines_from(&self, row: usize) -> impl Iterator<Item = Cow<'_, str>> {
        self.rope.lines_at(row.min(self.line_count())).map(|line| without_line_end(line.into()))
    }

    pub(super) fn location(&self, offset: usize) -> Location {
        let line = self.line_at(offset);
        Location { row: line.row, column: line.split_at(offset).0.chars().count() }
    }

    /// The offset of a location, or of the end of its line or of the document if it is past that.
    pub(super) fn offset(&self, Location { row, column }: Location) -> usize {
        let line = self.line(row);
        let found = line.text.char_indices().nth(column).filter(|_| line.row == row);
        found.map_or(line.end(), |(offset, _)| line.start + offset)
    }

    /// Where the cursor goes for a location. Below the last line, that is the start of the last line.
    pub(super) fn visitable(&self, Location { row, column }: Location) -> usize {
        let last = self.line_count() - 1;
        if row > last {
            self.start_of(last)
        } else {
            self.snap(self.offset(Location { row, column }))
        }
    }

    /// The grapheme or line end that the byte at `offset` is part of; empty at the very end.
    pub(super) fn grapheme_at(&self, offset: usize) -> Range<usize> {
        let line = self.line_at(offset);
        if offset >= line.end() {
            return line.end()..self.start_of(line.row + 1);
        } else if line.text.is_ascii() {
            return offset..offset + 1;
        }
        let mut grapheme = line.start..line.start;
        for (text, _) in cells::graphemes(&line.text) {
            grapheme = grapheme.end..grapheme.end + text.len();
            if grapheme.end > offset {
                break;
            }
        }
        grapheme
    }

    /// The nearest place at or before `offset` that splits no grapheme or line end.
    pub(super) fn snap(&self, offset: usize) -> usize {
        self.grapheme_at(offset).start
    }

    /// The nearest such place at or after `offset`.
    pub(super) fn snap_forward(&self, offset: usize) -> usize {
        let grapheme = self.grapheme_at(offset);
        if grapheme.start == offset { offset } else { grapheme.end }
    }

    /// `text` with this document's line ends.
    pub(super) fn with_own_newlines(&self, text: &str) -> String {
        text.replace("\r\n", "\n").replace(['\r', '\n'], self.newline)
    }

    pub(super) fn replace(&mut self, range: Range<usize>, text: &str) -> Splice {
        // The row before counts too where its `\r` could join or lose a `\n`.
        let follows_return = self.characters_before(range.start).next() == Some('\r');
        let rows =
            self.row_of(range.start - usize::from(follows_return))..self.row_of(range.end) + 1;
        let kept = self.line_count() - rows.len();
        let characters = self.characters(range);
        self.rope.remove(characters.clone());
        self.rope.insert(characters.start, text);
        Splice { rows, count: self.line_count() - kept }
    }
}
