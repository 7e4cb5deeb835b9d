//! Matching closing tags with opening ones while a text is built.

use compact_str::CompactString;

use crate::style::parse::long_name;
use crate::{Dialect, Span, StyleSpec, Text};

/// A closing tag looks no further back, so that hostile markup cannot take quadratic time.
const DEEPEST_SEARCH: usize = 256;

struct OpenTag {
    name: CompactString,
    /// Where its spans are in the list.
    spans: std::ops::Range<usize>,
}

/// A text under construction, with the tags that are still open.
pub(super) struct OpenTags {
    text: Text,
    spans: Vec<Span>,
    open: Vec<OpenTag>,
}

/// One spelling for tags that mean the same: `b red` and `red bold`.
pub(super) fn canonical<'a>(words: impl Iterator<Item = &'a str>) -> CompactString {
    let mut words: Vec<&str> = words.map(long_name).collect();
    words.sort_unstable();
    compact_str::CompactStringExt::join_compact(&words, " ").to_ascii_lowercase()
}

impl OpenTags {
    pub fn new(dialect: Dialect) -> Self {
        Self { text: Text::default().in_dialect(dialect), spans: Vec::new(), open: Vec::new() }
    }

    pub fn push_str(&mut self, plain: &str) {
        self.text.push_str(plain);
    }

    pub fn open(&mut self, name: CompactString, styles: impl IntoIterator<Item = StyleSpec>) {
        let (first, start) = (self.spans.len(), self.text.as_str().len());
        self.spans.extend(styles.into_iter().map(|style| Span { start, end: usize::MAX, style }));
        self.open.push(OpenTag { name, spans: first..self.spans.len() });
    }

    /// Closes the latest tag called `name`, or the latest of all if `name` is empty.
    pub fn close(&mut self, name: &str) -> bool {
        let mut latest_first = self.open.iter().enumerate().rev().take(DEEPEST_SEARCH);
        let found = latest_first.find(|(_, tag)| name.is_empty() || tag.name == name);
        let Some((index, _)) = found else { return false };
        for span in &mut self.spans[self.open.remove(index).spans] {
            span.end = self.text.as_str().len();
        }
        true
    }

    pub fn finish(mut self) -> Text {
        for span in self.spans {
            self.text.stylize(span.style, span.start..span.end);
        }
        self.text
    }
}
