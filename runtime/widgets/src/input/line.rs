//! A line of text with a selection, and the commands that edit it. Positions are byte offsets, and
//! always between graphemes.

use std::ops::Range;

use tuirun_text::cells;
use unicode_segmentation::{GraphemeCursor, UnicodeSegmentation};

/// Where the cursor goes from where it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Left,
    Right,
    WordLeft,
    WordRight,
    Home,
    End,
}

/// One thing that a key or a script asks of a line.
#[derive(Clone, Debug)]
pub(super) enum Command<'a> {
    Move(Step),
    /// Moves the cursor, and selects what it passes.
    Select(Step),
    /// Removes the selection, or else what a move would pass.
    Erase(Step),
    /// Puts text in place of the selection.
    Type(&'a str),
    Replace(Range<usize>, &'a str),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Line {
    text: String,
    /// The end of the selection that stays put.
    anchor: usize,
    cursor: usize,
}

/// What goes into a line of `text` that was pasted.
pub(super) fn pasted(text: &str) -> String {
    cells::without_controls(text.split(['\n', '\r']).next().unwrap_or(text)).into_owned()
}

/// The byte offset of character `index` of `text`, or else its length.
pub(super) fn byte_offset(text: &str, index: usize) -> usize {
    text.char_indices().nth(index).map_or(text.len(), |(offset, _)| offset)
}

fn is_word(grapheme: &str) -> bool {
    grapheme.starts_with(|first: char| first.is_alphanumeric() || first == '_')
}

impl Line {
    pub fn new(text: String, anchor: usize, cursor: usize) -> Self {
        let mut line = Self { text, anchor: 0, cursor: 0 };
        line.select(anchor, cursor);
        line
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn anchor(&self) -> usize {
        self.anchor
    }

    pub fn cursor(&self) -> usize {
        self.cursor
    }

    pub fn is_at_end(&self) -> bool {
        self.cursor == self.text.len()
    }

    pub fn selection(&self) -> Range<usize> {
        self.anchor.min(self.cursor)..self.anchor.max(self.cursor)
    }

    pub fn selected_text(&self) -> &str {
        &self.text[self.selection()]
    }

    /// How many characters come before `position`.
    pub fn index_of(&self, position: usize) -> usize {
        self.text[..position].chars().count()
    }

    pub fn select(&mut self, anchor: usize, cursor: usize) {
        (self.anchor, self.cursor) = (self.snapped(anchor), self.snapped(cursor));
    }

    /// Other text, with the selection at the same characters as far as they go.
    pub fn with_text(&self, text: String) -> Self {
        let [anchor, cursor] =
            [self.anchor, self.cursor].map(|position| byte_offset(&text, self.index_of(position)));
        Self::new(text, anchor, cursor)
    }

    /// The first place from `position` on that is not inside a grapheme.
    fn snapped(&self, position: usize) -> usize {
        let position = self.text.ceil_char_boundary(position);
        match self.graphemes_at(position).is_boundary(&self.text, 0) {
            Ok(true) => position,
            _ => self.next(position),
        }
    }

    fn graphemes_at(&self, position: usize) -> GraphemeCursor {
        GraphemeCursor::new(position, self.text.len(), true)
    }

    /// The end of the grapheme at `position`.
    fn next(&self, position: usize) -> usize {
        let next = self.graphemes_at(position).next_boundary(&self.text, 0);
        next.ok().flatten().unwrap_or(self.text.len())
    }

    fn target(&self, step: Step) -> usize {
        let (before, after) = self.text.split_at(self.cursor);
        match step {
            Step::Home => 0,
            Step::End => self.text.len(),
            Step::Left => before.grapheme_indices(true).next_back().map_or(0, |(start, _)| start),
            Step::Right => self.next(self.cursor),
            Step::WordLeft => (before.grapheme_indices(true).rev())
                .skip_while(|(_, grapheme)| !is_word(grapheme))
                .take_while(|(_, grapheme)| is_word(grapheme))
                .last()
                .map_or(0, |(start, _)| start),
            Step::WordRight => (after.grapheme_indices(true))
                .skip_while(|(_, grapheme)| is_word(grapheme))
                .find(|(_, grapheme)| is_word(grapheme))
                .map_or(self.text.len(), |(start, _)| self.cursor + start),
        }
    }

    fn moved(&self, step: Step) -> Self {
        let selection = self.selection();
        let cursor = match step {
            Step::Left if !selection.is_empty() => selection.start,
            Step::Right if !selection.is_empty() => selection.end,
            _ => self.target(step),
        };
        Self::new(self.text.clone(), cursor, cursor)
    }

    fn replaced(&self, range: Range<usize>, with: &str) -> Self {
        let cursor = range.start + with.len();
        Self::new(
            [&self.text[..range.start], with, &self.text[range.end..]].concat(),
            cursor,
            cursor,
        )
    }

    /// The line that `command` makes of it.
    pub fn after(&self, command: &Command) -> Self {
        match *command {
            Command::Move(step) => self.moved(step),
            Command::Select(step) => {
                let starts_anew = matches!(step, Step::Home | Step::End);
                let anchor = if starts_anew { self.cursor } else { self.anchor };
                Self::new(self.text.clone(), anchor, self.target(step))
            }
            Command::Erase(step) if self.anchor == self.cursor => {
                let target = self.target(step);
                self.replaced(target.min(self.cursor)..target.max(self.cursor), "")
            }
            Command::Erase(_) => self.replaced(self.selection(), ""),
            Command::Type(text) => self.replaced(self.selection(), text),
            Command::Replace(ref range, text) => self.replaced(range.clone(), text),
        }
    }
}
