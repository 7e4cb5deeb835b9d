//! Styled text, for widgets and for printed output alike.

mod ansi;
mod edit;
mod render;
mod runs;
mod search;
mod wrap;

use std::fmt;
use std::ops::{Bound, RangeBounds};

use compact_str::CompactString;
pub use render::{RenderOptions, WrappedLine};

use crate::{Dialect, Strip, StyleSpec, cells};

/// Where a line goes when it is narrower than its room.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Justify {
    /// At the left, with nothing added after it.
    #[default]
    Default,
    /// At the left. The console fills the rest with spaces.
    Left,
    Center,
    Right,
    /// Spread to both edges, except for the last line of a paragraph.
    Full,
}

/// What happens to a word that is wider than its room.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Overflow {
    /// It goes on in the next line.
    #[default]
    Fold,
    /// It is cut off.
    Crop,
    /// It is cut off, and ends in `…`.
    Ellipsis,
    /// Lines are neither wrapped nor cut.
    Ignore,
}

/// A style over the bytes `start..end` of a text.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Span {
    pub start: usize,
    pub end: usize,
    pub style: StyleSpec,
}

/// A string with styles over parts of it. It holds no control characters but newline and tab.
///
/// Positions are byte offsets into [`Text::as_str`]; any that are out of range or inside a
/// character are moved back to the nearest that is not.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    plain: CompactString,
    /// Later spans lie over earlier ones.
    spans: Vec<Span>,
    /// The style below all spans.
    pub style: StyleSpec,
    /// How a script's style strings for this text are read.
    pub dialect: Dialect,
    /// How the console aligns it, if it has its own wish.
    pub justify: Option<Justify>,
    /// How the console cuts it, if it has its own wish.
    pub overflow: Option<Overflow>,
    /// Whether the console keeps its lines whole, if it has its own wish.
    pub no_wrap: Option<bool>,
    /// The cells between its tab stops on the console, if it has its own wish.
    pub tab_size: Option<u8>,
    /// What the console prints after it, if not a newline.
    pub end: Option<Box<str>>,
}

impl Text {
    /// `text` as it is, never read as markup. Control characters are dropped.
    pub fn plain(text: &str) -> Self {
        Self { plain: cells::without_controls(text).into(), ..Self::default() }
    }

    /// `text` as it is, in `style`.
    pub fn styled(text: &str, style: impl Into<StyleSpec>) -> Self {
        Self { style: style.into(), ..Self::plain(text) }
    }

    /// The same text, taking style strings in `dialect`.
    pub fn in_dialect(self, dialect: Dialect) -> Self {
        Self { dialect, ..self }
    }

    /// An empty text with this one's style and wishes.
    pub fn blank_copy(&self) -> Self {
        Self {
            plain: CompactString::default(),
            spans: Vec::new(),
            style: self.style.clone(),
            end: self.end.clone(),
            ..*self
        }
    }

    /// Its characters, without styles.
    pub fn as_str(&self) -> &str {
        &self.plain
    }

    /// Whether it has no characters.
    pub fn is_empty(&self) -> bool {
        self.plain.is_empty()
    }

    /// Its spans, lowest first.
    pub fn spans(&self) -> &[Span] {
        &self.spans
    }

    /// The cells that its widest line takes, with a tab stop every `tab_size` (or 8) cells.
    pub fn width(&self) -> usize {
        if cells::is_simple(&self.plain) {
            return self.plain.len();
        }
        let expanded = self.with_tabs_expanded(self.tab_size.map_or(8, usize::from));
        expanded.plain.split('\n').map(cells::width).max().unwrap_or(0)
    }

    /// The cells that its longest word takes: the least room in which no word is broken.
    pub fn min_width(&self) -> usize {
        self.plain.split_whitespace().map(cells::width).max().unwrap_or_else(|| self.width())
    }

    /// The byte offset of the character at `index`, counted from 0; the end if there is none.
    pub fn char_offset(&self, index: usize) -> usize {
        // `Chars` skips whole blocks at a time, which `CharIndices` does not.
        let mut rest = self.plain.chars();
        let found = rest.nth(index).map_or(0, char::len_utf8);
        self.plain.len() - rest.as_str().len() - found
    }

    /// Adds `text` at the end, with no style of its own.
    pub fn push_str(&mut self, text: &str) {
        self.plain.push_str(&cells::without_controls(text));
    }

    /// Adds `text` at the end, in `style`.
    pub fn push_styled(&mut self, text: &str, style: impl Into<StyleSpec>) {
        let start = self.plain.len();
        self.push_str(text);
        self.stylize(style, start..);
    }

    /// Adds another text at the end, with its styles.
    pub fn append(&mut self, other: &Self) {
        let start = self.plain.len();
        self.plain.push_str(&other.plain);
        self.stylize(other.style.clone(), start..);
        self.spans.extend(other.spans.iter().map(|span| Span {
            start: span.start + start,
            end: span.end + start,
            style: span.style.clone(),
        }));
    }

    /// Lays `style` over `range`, above the styles that are there.
    pub fn stylize(&mut self, style: impl Into<StyleSpec>, range: impl RangeBounds<usize>) {
        self.spans.extend(self.span(style.into(), range));
    }

    /// Lays `style` below the spans of `range`.
    pub fn stylize_before(&mut self, style: impl Into<StyleSpec>, range: impl RangeBounds<usize>) {
        self.spans.splice(..0, self.span(style.into(), range));
    }

    /// Removes every span.
    pub fn clear_spans(&mut self) {
        self.spans.clear();
    }

    fn span(&self, style: StyleSpec, range: impl RangeBounds<usize>) -> Option<Span> {
        let (start, end) = self.bounds(range);
        (start < end && !style.is_none()).then_some(Span { start, end, style })
    }

    fn bounds(&self, range: impl RangeBounds<usize>) -> (usize, usize) {
        let end = self.plain.floor_char_boundary(match range.end_bound() {
            Bound::Included(last) => last.saturating_add(1),
            Bound::Excluded(end) => *end,
            Bound::Unbounded => usize::MAX,
        });
        let start = match range.start_bound() {
            Bound::Included(start) => *start,
            Bound::Excluded(before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        (self.plain.floor_char_boundary(start.min(end)), end)
    }
}

impl From<&Strip> for Text {
    fn from(strip: &Strip) -> Self {
        let mut text = Self::default();
        for segment in strip.segments() {
            text.push_styled(&segment.text, segment.style.clone());
        }
        text
    }
}

impl fmt::Display for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.plain)
    }
}
