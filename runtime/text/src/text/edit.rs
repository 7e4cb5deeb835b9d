//! Cutting, joining and padding a text, with its spans kept in place.

use std::borrow::Cow;
use std::ops::{Range, RangeBounds};

use super::{Justify, Overflow, Span, Text};
use crate::cells;

impl Text {
    /// The part in `range`, with its styles.
    pub fn slice(&self, range: impl RangeBounds<usize>) -> Self {
        let (start, end) = self.bounds(range);
        self.parts(std::slice::from_ref(&(start..end))).pop().unwrap_or_default()
    }

    /// The parts in `ranges`, which are in order and do not overlap.
    fn parts(&self, ranges: &[Range<usize>]) -> Vec<Self> {
        let part = |range: &Range<usize>| Self {
            plain: self.plain[range.clone()].into(),
            ..self.blank_copy()
        };
        let mut parts: Vec<Self> = ranges.iter().map(part).collect();
        for span in &self.spans {
            let first = ranges.partition_point(|range| range.end <= span.start);
            let later = ranges.iter().zip(&mut parts).skip(first);
            for (range, part) in later.take_while(|(range, _)| range.start < span.end) {
                let start = span.start.saturating_sub(range.start);
                part.stylize(span.style.clone(), start..span.end - range.start);
            }
        }
        parts
    }

    /// The text cut at each of `offsets`: one part more than there are offsets.
    pub fn divide(&self, offsets: &[usize]) -> Vec<Self> {
        let mut start = 0;
        let next_range = |offset: &usize| {
            let end = self.plain.floor_char_boundary(*offset).max(start);
            std::mem::replace(&mut start, end)..end
        };
        let ranges: Vec<_> = offsets.iter().chain(&[usize::MAX]).map(next_range).collect();
        self.parts(&ranges)
    }

    /// The parts between each `separator`, as `str::split` finds them.
    pub fn split(&self, separator: &str) -> Vec<Self> {
        let mut start = 0;
        let mut ranges = Vec::new();
        for (at, _) in self.plain.match_indices(separator) {
            ranges.push(start..at);
            start = at + separator.len();
        }
        ranges.push(start..self.plain.len());
        self.parts(&ranges)
    }

    /// Its first line.
    pub fn first_line(&self) -> Self {
        self.slice(..self.plain.find('\n').unwrap_or(usize::MAX))
    }

    /// `parts` with this text between them, in a text with this one's style and wishes.
    pub fn join<'a>(&self, parts: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut joined = self.blank_copy();
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                joined.append(self);
            }
            joined.append(part);
        }
        joined
    }

    /// Replaces its characters. Spans stay where they are, as far as the new text reaches.
    pub fn set_plain(&mut self, text: &str) {
        self.plain = cells::without_controls(text).into();
        for span in std::mem::take(&mut self.spans) {
            self.stylize(span.style, span.start..span.end);
        }
    }

    /// Drops the blanks at its end.
    pub fn trim_end(&mut self) {
        *self = self.slice(..self.plain.trim_end().len());
    }

    /// Cuts one line to `width` cells, if it is wider.
    pub fn truncate(&mut self, width: usize, overflow: Overflow) {
        if overflow == Overflow::Ignore || cells::width(&self.plain) <= width {
            return;
        }
        let mark = if overflow == Overflow::Ellipsis && width > 0 { "…" } else { "" };
        let room = width - cells::width(mark);
        let (kept, used) = cells::fit(&self.plain, room);
        let tail = " ".repeat(room - used) + mark;
        // The tail takes the styles of the first character that it stands for.
        let cut = kept.len();
        self.spans.retain(|span| span.start <= cut);
        for span in self.spans.iter_mut().filter(|span| span.end > cut) {
            span.end = usize::MAX;
        }
        self.set_plain(&[kept, &tail].concat());
    }

    /// Adds `left` and `right` of `character` on either side, outside every span.
    pub fn pad(&mut self, left: usize, right: usize, character: char) {
        let character = if character.is_control() { ' ' } else { character };
        let before: String = std::iter::repeat_n(character, left).collect();
        self.plain.insert_str(0, &before);
        self.plain.extend(std::iter::repeat_n(character, right));
        for span in &mut self.spans {
            span.start += before.len();
            span.end += before.len();
        }
    }

    /// Cuts or pads one line to exactly `width` cells.
    pub fn align(&mut self, justify: Justify, width: usize, character: char) {
        self.truncate(width, self.overflow.unwrap_or_default());
        let spare = width.saturating_sub(cells::width(&self.plain));
        let left = justify.left_share(spare);
        self.pad(left, spare - left, character);
    }

    /// The text with each tab replaced by spaces up to the next multiple of `tab_size` cells.
    pub fn with_tabs_expanded(&self, tab_size: usize) -> Cow<'_, Self> {
        let tabs = TabStops::of(&self.plain, tab_size);
        if tabs.0.is_empty() {
            return Cow::Borrowed(self);
        }
        let mut expanded = self.blank_copy();
        let mut start = 0;
        for tab in &tabs.0 {
            expanded.plain.push_str(&self.plain[start..tab.source]);
            expanded.plain.extend(std::iter::repeat_n(' ', tab.expanded.len()));
            start = tab.source + 1;
        }
        expanded.plain.push_str(&self.plain[start..]);
        expanded.spans.extend(self.spans.iter().map(|span| Span {
            start: tabs.to_expanded(span.start),
            end: tabs.to_expanded(span.end),
            style: span.style.clone(),
        }));
        Cow::Owned(expanded)
    }
}

impl Justify {
    /// How many of `spare` cells go before a line.
    pub fn left_share(self, spare: usize) -> usize {
        match self {
            Self::Center => spare / 2,
            Self::Right => spare,
            Self::Default | Self::Left | Self::Full => 0,
        }
    }
}

/// Where one tab is, and where its spaces are once expanded.
struct Tab {
    source: usize,
    expanded: Range<usize>,
}

/// The tabs of a text, for moving between offsets before and after their expansion.
pub(super) struct TabStops(Vec<Tab>);

impl TabStops {
    const WIDEST_TAB: usize = 255;

    pub fn of(text: &str, tab_size: usize) -> Self {
        let tab_size = tab_size.clamp(1, Self::WIDEST_TAB);
        let (mut tabs, mut after_tab, mut expanded_end) = (Vec::new(), 0, 0);
        for (source, _) in text.match_indices('\t') {
            // The last tab or newline left the column at a stop.
            let since_stop = text[after_tab..source].rsplit('\n').next().unwrap_or_default();
            let start = expanded_end + source - after_tab;
            expanded_end = start + tab_size - cells::width(since_stop) % tab_size;
            after_tab = source + 1;
            tabs.push(Tab { source, expanded: start..expanded_end });
        }
        Self(tabs)
    }

    fn to_expanded(&self, offset: usize) -> usize {
        let before = &self.0[..self.0.partition_point(|tab| tab.source < offset)];
        before.last().map_or(offset, |tab| tab.expanded.end + offset - (tab.source + 1))
    }

    pub fn to_source(&self, offset: usize) -> usize {
        let before = &self.0[..self.0.partition_point(|tab| tab.expanded.start < offset)];
        before.last().map_or(offset, |tab| tab.source + 1 + offset.saturating_sub(tab.expanded.end))
    }
}
