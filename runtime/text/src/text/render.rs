//! From a text to lines of a given width.

use std::ops::Range;

use super::edit::TabStops;
use super::runs::Runs;
use super::{Justify, Overflow, Text, wrap};
use crate::{Dialect, NoNames, Segment, Strip, Style, StyleResolver, cells};

/// How to lay a text out. Start from [`RenderOptions::new`].
#[derive(Clone, Copy)]
pub struct RenderOptions<'a> {
    /// The cells that a line may take.
    pub width: usize,
    /// Where narrower lines go.
    pub justify: Justify,
    /// What happens to what does not fit.
    pub overflow: Overflow,
    /// Whether lines are kept from breaking between words.
    pub no_wrap: bool,
    /// Spaces on both sides of every wrapped line.
    pub line_pad: usize,
    /// The cells between tab stops.
    pub tab_size: usize,
    /// The style below the text's own. Translucent text is mixed with its background.
    pub base: &'a Style,
    /// What the names in styles mean.
    pub resolver: &'a dyn StyleResolver,
    /// Whose treatment of the blanks around a line to follow.
    pub dialect: Dialect,
}

impl RenderOptions<'_> {
    /// A widget's defaults: wrapped at `width`, at the left, with long words folded.
    pub fn new(width: usize) -> Self {
        Self {
            width,
            justify: Justify::Default,
            overflow: Overflow::Fold,
            no_wrap: false,
            line_pad: 0,
            tab_size: 8,
            base: const { &Style::NONE },
            resolver: &NoNames,
            dialect: Dialect::Content,
        }
    }

    pub(super) fn padding(&self) -> usize {
        if self.no_wrap { 0 } else { self.line_pad.min(self.width) }
    }
}

/// One line of a laid-out text, and where it came from.
#[derive(Clone, Debug, PartialEq)]
pub struct WrappedLine {
    /// What to draw.
    pub strip: Strip,
    /// Its bytes in [`Text::as_str`], with the blanks at its break and without a newline.
    pub source: Range<usize>,
    /// The cells of alignment and padding before its first character.
    pub indent: usize,
}

impl Text {
    /// Its lines, at least one. None is wider than `options.width`, unless overflow is ignored.
    pub fn render(&self, options: &RenderOptions) -> Vec<Strip> {
        let mut strips = Vec::new();
        self.for_each_line(options, |line| strips.push(line.strip));
        strips
    }

    /// [`Text::render`], with the source of each line.
    pub fn render_lines(&self, options: &RenderOptions) -> Vec<WrappedLine> {
        let tabs = TabStops::of(&self.plain, options.tab_size);
        let mut lines = Vec::new();
        self.for_each_line(options, |line| {
            let source = tabs.to_source(line.source.start)..tabs.to_source(line.source.end);
            lines.push(WrappedLine { source, ..line });
        });
        lines
    }

    /// How many lines [`Text::render`] would give, without making them.
    pub fn height(&self, options: &RenderOptions) -> usize {
        let mut count = 0;
        let text = self.with_tabs_expanded(options.tab_size);
        wrap::for_each_line(&text.plain, options, |_, _| count += 1);
        count
    }

    /// Its first line, however wide, over `base`: for labels.
    pub fn render_line(&self, base: &Style, resolver: &dyn StyleResolver) -> Strip {
        let text = self.with_tabs_expanded(self.tab_size.map_or(8, usize::from));
        let mut strip = Strip::default();
        let end = text.plain.find('\n').unwrap_or(text.plain.len());
        Runs::new(&text, base, resolver).push_range(&mut strip, 0..end);
        strip
    }

    /// The finished style of the character at byte `offset`.
    pub fn style_at(&self, offset: usize, resolver: &dyn StyleResolver) -> Style {
        let covering = self.spans.iter().filter(|span| (span.start..span.end).contains(&offset));
        covering
            .fold(self.style.resolve(resolver), |sum, span| &sum + &span.style.resolve(resolver))
    }

    fn for_each_line(&self, options: &RenderOptions, mut emit: impl FnMut(WrappedLine)) {
        let text = self.with_tabs_expanded(options.tab_size);
        let runs = Runs::new(&text, options.base, options.resolver);
        let painter = LinePainter { plain: &text.plain, runs, options };
        wrap::for_each_line(&text.plain, options, |source, is_last| {
            let (strip, indent) = painter.paint(source.clone(), is_last);
            emit(WrappedLine { strip, source, indent });
        });
    }
}

/// Trims, cuts and aligns the lines of one text.
struct LinePainter<'a> {
    plain: &'a str,
    runs: Runs<'a>,
    options: &'a RenderOptions<'a>,
}

impl LinePainter<'_> {
    /// The finished line, and the cells before its first character.
    fn paint(&self, source: Range<usize>, is_last: bool) -> (Strip, usize) {
        let RenderOptions { width, justify, overflow, dialect, .. } = *self.options;
        if overflow == Overflow::Ignore {
            return (self.whole(source), 0);
        }
        let shown = self.trimmed(source, is_last);
        let padding = self.options.padding();
        let strip = match justify {
            Justify::Full if !is_last && cells::width(&self.plain[shown.clone()]) <= width => {
                self.spread(shown, width.saturating_sub(2 * padding))
            }
            _ => self.cut(shown),
        };
        let strip = match strip.pad(padding, padding, &self.runs.base) {
            padded if padded.width() > width => padded.crop(0, width),
            padded => padded,
        };
        let spare = width - strip.width();
        let left = justify.left_share(spare);
        let fills =
            justify == Justify::Center || (justify == Justify::Left && dialect == Dialect::Console);
        let right = if fills { spare - left } else { 0 };
        let strip = match dialect {
            Dialect::Console => strip.pad(left, right, &self.runs.base),
            Dialect::Content => strip.pad(left, right, &self.options.base.background_only()),
        };
        (strip, left + padding)
    }

    /// `line` without the blanks at its end that do not show.
    fn trimmed(&self, line: Range<usize>, is_last: bool) -> Range<usize> {
        let RenderOptions { width, justify, no_wrap, dialect, .. } = *self.options;
        let text = &self.plain[line.clone()];
        let words = text.trim_end();
        let length = match dialect {
            _ if words.len() == text.len() => text.len(),
            Dialect::Console if matches!(justify, Justify::Center | Justify::Right) => words.len(),
            _ if no_wrap => text.len(),
            // Rich counts characters here, not cells, and so may cut a line of wide characters.
            Dialect::Console => {
                let kept = text.char_indices().nth(width).map_or(text.len(), |(end, _)| end);
                kept.max(words.len())
            }
            Dialect::Content if is_last => text.len(),
            Dialect::Content => words.len(),
        };
        line.start..line.start + length
    }

    fn whole(&self, line: Range<usize>) -> Strip {
        let mut strip = Strip::default();
        self.runs.push_range(&mut strip, line);
        strip
    }

    /// `line`, cut to the width if it is wider.
    fn cut(&self, line: Range<usize>) -> Strip {
        let RenderOptions { width, overflow, .. } = *self.options;
        let text = &self.plain[line.clone()];
        if text.len() <= width || cells::fit(text, width).0.len() == text.len() {
            return self.whole(line);
        }
        // A wide character in one cell would otherwise leave no trace in printed text.
        let is_lost =
            self.options.dialect == Dialect::Console && cells::fit(text, width).0.is_empty();
        let is_marked = overflow == Overflow::Ellipsis || is_lost;
        let room = width.saturating_sub(usize::from(is_marked));
        let (kept, used) = cells::fit(text, room);
        let end = line.start + kept.len();
        let mut strip = self.whole(line.start..end);
        strip.push(Segment::blank(room - used, self.runs.style_at(end).clone()));
        if room < width {
            strip.push_str("…", self.runs.style_at(end));
        }
        strip
    }

    /// `line` with its gaps widened to fill `room`; those at the right grow first.
    fn spread(&self, line: Range<usize>, room: usize) -> Strip {
        let text = &self.plain[line.clone()];
        let text = text.strip_suffix(' ').unwrap_or(text);
        let gaps = text.matches(' ').count();
        let spare = room.saturating_sub(cells::width(text));
        let (mut strip, mut start) = (Strip::default(), line.start);
        for (index, word) in text.split(' ').enumerate() {
            let end = start + word.len();
            self.runs.push_range(&mut strip, start..end);
            if index < gaps {
                let extra = spare / gaps + usize::from(gaps - index <= spare % gaps);
                strip.push(Segment::blank(1 + extra, self.gap_style(end).clone()));
            }
            start = end + 1;
        }
        strip
    }

    fn gap_style(&self, gap: usize) -> &Style {
        let before = self.runs.style_at(gap.saturating_sub(1));
        let carries_on =
            self.options.dialect == Dialect::Content || before == self.runs.style_at(gap + 1);
        if carries_on { before } else { &self.runs.base }
    }
}
