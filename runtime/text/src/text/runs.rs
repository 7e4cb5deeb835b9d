//! Overlapping spans, flattened to runs of one style each.

use std::ops::Range;

use super::Text;
use crate::{Strip, Style, StyleResolver};

/// The finished style of every part of one text.
pub(super) struct Runs<'a> {
    plain: &'a str,
    /// Where each run ends, and its style.
    runs: Vec<(usize, Style)>,
    /// The style of whatever no span covers.
    pub base: Style,
}

impl<'a> Runs<'a> {
    pub fn new(text: &'a Text, below: &Style, resolver: &dyn StyleResolver) -> Self {
        let base = below + &text.style.resolve(resolver);
        let styles: Vec<Style> = text.spans.iter().map(|it| it.style.resolve(resolver)).collect();
        let mut edges: Vec<(usize, usize)> = (text.spans.iter().enumerate())
            .flat_map(|(index, span)| [(span.start, index), (span.end, index)])
            .collect();
        edges.sort_unstable();

        // The spans that cover the sweep, lowest first, and the sum up to each of them.
        let mut active: Vec<usize> = Vec::new();
        let mut sums: Vec<Style> = Vec::new();
        let mut runs = Vec::with_capacity(edges.len());
        for group in edges.chunk_by(|a, b| a.0 == b.0) {
            for index in &active[sums.len()..] {
                sums.push(sums.last().unwrap_or(&base) + &styles[*index]);
            }
            runs.push((group[0].0, sums.last().unwrap_or(&base).clone().flattened()));
            for (_, index) in group.iter().rev() {
                let found = active.binary_search(index);
                match found {
                    Ok(place) => _ = active.remove(place),
                    Err(place) => active.insert(place, *index),
                }
                sums.truncate(found.unwrap_or_else(|place| place));
            }
        }
        Self { plain: &text.plain, runs, base: base.flattened() }
    }

    fn index_at(&self, offset: usize) -> usize {
        self.runs.partition_point(|(end, _)| *end <= offset)
    }

    /// The style of the character at `offset`.
    pub fn style_at(&self, offset: usize) -> &Style {
        self.runs.get(self.index_at(offset)).map_or(&self.base, |(_, style)| style)
    }

    /// Adds the characters of `range` to `strip`, each in its style.
    pub fn push_range(&self, strip: &mut Strip, range: Range<usize>) {
        let mut start = range.start;
        for (end, style) in &self.runs[self.index_at(start)..] {
            if start >= range.end {
                return;
            }
            let end = range.end.min(*end);
            strip.push_str(&self.plain[start..end], style);
            start = end;
        }
        strip.push_str(&self.plain[start..range.end], &self.base);
    }
}
