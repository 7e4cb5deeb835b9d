//! The tokens of the lines in view, however long the document.
//!
//! The parser's state is kept at every [`STRIDE`] lines from the top. A view that is far below the
//! last of these is parsed from a little above itself, which is right but for very long comments
//! and strings, while [`Highlighter::advance`] catches up in slices.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use tuirun_console::code::{LONGEST_HIGHLIGHTED_LINE, Language, LineState, Token};

use super::document::Document;

const STRIDE: usize = 32;
/// How many strides are parsed to reach the view, before guessing instead.
const MOST_STRIDES_AT_ONCE: usize = 4;
const MOST_REMEMBERED: usize = 4096;

/// What came of parsing a line in one state.
struct Parsed {
    before: Rc<LineState>,
    tokens: Rc<[Token]>,
    after: Rc<LineState>,
}

pub(super) struct Highlighter {
    /// The state before each stride, as far as is known. Never empty.
    states: Vec<Rc<LineState>>,
    /// By the line's text, so that an edit needs only the lines that it really affects parsed again.
    remembered: FxHashMap<Box<str>, Vec<Parsed>>,
    remembered_count: usize,
}

impl Highlighter {
    pub(super) fn new(language: Language) -> Self {
        let states = vec![Rc::new(LineState::new(language))];
        Self { states, remembered: FxHashMap::default(), remembered_count: 0 }
    }

    /// Forgets what followed from `row`, which has changed.
    pub(super) fn invalidate_from(&mut self, row: usize) {
        self.states.truncate(row / STRIDE + 1);
    }

    /// Whether the tokens at `row` would be a guess.
    pub(super) fn is_behind(&self, row: usize) -> bool {
        row / STRIDE >= self.states.len() + MOST_STRIDES_AT_ONCE
    }

    /// Parses one more stride from the top.
    pub(super) fn advance(&mut self, document: &Document) {
        let last = self.states.len() - 1;
        let mut state = LineState::clone(&self.states[last]);
        for line in document.lines_from(last * STRIDE).take(STRIDE) {
            state.advance(&line);
        }
        self.states.push(Rc::new(state));
    }

    /// The tokens of each of `rows`.
    pub(super) fn tokens(&mut self, document: &Document, rows: Range<usize>) -> Vec<Rc<[Token]>> {
        if self.remembered_count > MOST_REMEMBERED {
            (self.remembered, self.remembered_count) = Default::default();
        }
        let is_guess = self.is_behind(rows.start);
        let known = (rows.start / STRIDE).min(self.states.len() - 1);
        let (stride, state) = if is_guess { (rows.start / STRIDE - 1, 0) } else { (known, known) };
        let mut state = Rc::clone(&self.states[state]);
        let mut found = Vec::with_capacity(rows.len());
        for (row, line) in (stride * STRIDE..rows.end).zip(document.lines_from(stride * STRIDE)) {
            if !is_guess && row == self.states.len() * STRIDE {
                self.states.push(Rc::clone(&state));
            }
            let tokens = self.parse(&mut state, &line);
            found.extend(rows.contains(&row).then_some(tokens));
        }
        found
    }

    fn parse(&mut self, state: &mut Rc<LineState>, line: &str) -> Rc<[Token]> {
        if line.len() > LONGEST_HIGHLIGHTED_LINE {
            return Rc::default();
        }
        let mut earlier = self.remembered.get(line).into_iter().flatten();
        if let Some(parsed) = earlier.find(|parsed| parsed.before == *state) {
            *state = Rc::clone(&parsed.after);
            return Rc::clone(&parsed.tokens);
        }
        let mut after = LineState::clone(state);
        let tokens: Rc<[Token]> = after.advance(line).into();
        let after = if after == **state { Rc::clone(state) } else { Rc::new(after) };
        let before = std::mem::replace(state, Rc::clone(&after));
        let parsed = Parsed { before, tokens: Rc::clone(&tokens), after };
        self.remembered.entry(line.into()).or_default().push(parsed);
        self.remembered_count += 1;
        tokens
    }
}
