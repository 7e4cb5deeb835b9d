//! The places that the cursor can go from where it is.

use tuirun_text::cells;

use super::buffer::Buffer;
use super::document::Document;
use super::layout::Point;

const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

fn is_word(grapheme: &str) -> bool {
    grapheme.starts_with(|first: char| first.is_alphanumeric() || first == '_')
}

/// The bytes at the start of `text` that are words, or with `word` false that are not.
fn run_length(text: &str, word: bool) -> usize {
    let run = cells::graphemes(text).take_while(|(grapheme, _)| is_word(grapheme) == word);
    run.map(|(grapheme, _)| grapheme.len()).sum()
}

impl Buffer {
    pub(super) fn left(&self) -> usize {
        self.document.snap(self.selection.cursor.saturating_sub(1))
    }

    pub(super) fn right(&self) -> usize {
        self.document.grapheme_at(self.selection.cursor).end
    }

    pub(super) fn up(&self) -> usize {
        let Point { x, y } = self.cursor_point();
        y.checked_sub(1).map_or(0, |y| self.at(x.max(self.goal_x), y))
    }

    pub(super) fn down(&self) -> usize {
        let Point { x, y } = self.cursor_point();
        if y + 1 < self.layout.height() {
            self.at(x.max(self.goal_x), y + 1)
        } else {
            self.document.len()
        }
    }

    pub(super) fn at(&self, x: usize, y: usize) -> usize {
        self.layout.offset(&self.document, Point { x, y })
    }

    /// The start of the cursor's row on the screen.
    pub(super) fn row_start(&self) -> usize {
        let line = self.document.line_at(self.selection.cursor);
        line.start + self.layout.section_at(&line, self.selection.cursor).1.start
    }

    /// As [`Buffer::row_start`], but on a line that is not wrapped, by turns the end of its indent.
    pub(super) fn home(&self) -> usize {
        let (cursor, line) = (self.selection.cursor, self.document.line_at(self.selection.cursor));
        let indent = line.text.find(|it: char| !it.is_whitespace()).unwrap_or(0);
        let indent = self.document.snap(line.start + indent);
        let is_whole = self.layout.sections(&line).len() == 1;
        if is_whole && (cursor == line.start || cursor > indent) {
            indent
        } else {
            self.row_start()
        }
    }

    pub(super) fn row_end(&self) -> usize {
        self.at(usize::MAX, self.cursor_point().y)
    }

    pub(super) fn word_left(&self) -> usize {
        let line = self.document.line_at(self.selection.cursor);
        if self.selection.cursor == line.start {
            return self.left();
        }
        let (mut end, mut run) = (line.start, (line.start, None));
        for (grapheme, _) in cells::graphemes(line.split_at(self.selection.cursor).0.trim_end()) {
            if run.1 != Some(is_word(grapheme)) {
                run = (end, Some(is_word(grapheme)));
            }
            end += grapheme.len();
        }
        run.0
    }

    pub(super) fn word_right(&self) -> usize {
        self.along_line(|rest| {
            let word = rest.trim_start();
            rest.len() - word.len() + run_length(word, is_word(word))
        })
    }

    /// The end of the next word, past any punctuation before it.
    pub(super) fn word_end(&self) -> usize {
        self.along_line(|rest| {
            let gap = run_length(rest, false);
            gap + run_length(&rest[gap..], true)
        })
    }

    /// As far into the rest of the line as `distance` says, or from its end onto the next.
    fn along_line(&self, distance: impl Fn(&str) -> usize) -> usize {
        let (cursor, line) = (self.selection.cursor, self.document.line_at(self.selection.cursor));
        match line.split_at(cursor).1 {
            "" => self.right(),
            rest => self.document.snap_forward(cursor + distance(rest)),
        }
    }
}

/// The partner of `bracket` at `offset`, if it is within `reach` characters.
pub(super) fn matching_bracket(
    document: &Document,
    bracket: char,
    offset: usize,
    reach: usize,
) -> Option<usize> {
    if BRACKETS.iter().any(|(open, _)| *open == bracket) {
        let characters = document.characters_after(offset).take(reach);
        Some(offset + balanced_length(characters, BRACKETS)? - 1)
    } else if BRACKETS.iter().any(|(_, close)| *close == bracket) {
        let end = offset + document.characters_after(offset).next().map_or(0, char::len_utf8);
        let characters = document.characters_before(end).take(reach);
        Some(end - balanced_length(characters, BRACKETS.map(|(open, close)| (close, open)))?)
    } else {
        None
    }
}

/// The bytes of `characters` up to where the first bracket is closed.
fn balanced_length(
    characters: impl Iterator<Item = char>,
    pairs: [(char, char); 3],
) -> Option<usize> {
    let (mut awaited, mut length) = (Vec::new(), 0);
    for character in characters {
        length += character.len_utf8();
        if let Some((_, close)) = pairs.iter().find(|(open, _)| *open == character) {
            awaited.push(*close);
        } else if awaited.pop_if(|close| *close == character).is_some() && awaited.is_empty() {
            return Some(length);
        }
    }
    None
}
