//! One line of styled text, ready to draw.

use compact_str::CompactString;

use crate::{Style, cells};

/// A run of text in one style.
#[derive(Clone, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Segment {
    pub text: CompactString,
    pub style: Style,
}

impl Segment {
    /// `text` in `style`.
    pub fn new(text: impl Into<CompactString>, style: Style) -> Self {
        Self { text: text.into(), style }
    }

    /// `width` spaces.
    pub fn blank(width: usize, style: Style) -> Self {
        const SPACES: &str = "                                                                                                                                ";
        match SPACES.get(..width) {
            Some(spaces) => Self::new(CompactString::const_new(spaces), style),
            None => Self::new(" ".repeat(width), style),
        }
    }

    /// The cells that it takes.
    pub fn width(&self) -> usize {
        cells::width(&self.text)
    }
}

/// One line of segments that knows its width.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Strip {
    segments: Vec<Segment>,
    width: usize,
}

impl Strip {
    /// An empty line with room for `count` segments.
    pub fn with_capacity(count: usize) -> Self {
        Self { segments: Vec::with_capacity(count), width: 0 }
    }

    /// A line of one segment.
    pub fn styled(text: impl Into<CompactString>, style: Style) -> Self {
        Self::from_iter([Segment::new(text, style)])
    }

    /// A line of `width` spaces.
    pub fn blank(width: usize, style: Style) -> Self {
        Self::from_iter([Segment::blank(width, style)])
    }

    /// The cells that it takes.
    pub fn width(&self) -> usize {
        self.width
    }

    /// Its runs, left to right.
    pub fn segments(&self) -> &[Segment] {
        &self.segments
    }

    /// Gives up its runs.
    pub fn into_segments(self) -> Vec<Segment> {
        self.segments
    }

    /// Its text without styles.
    pub fn text(&self) -> String {
        self.segments.iter().map(|segment| segment.text.as_str()).collect()
    }

    /// Adds a run at the right.
    pub fn push(&mut self, segment: Segment) {
        if !segment.text.is_empty() {
            self.width += segment.width();
            self.segments.push(segment);
        }
    }

    /// Adds `text` at the right.
    pub fn push_str(&mut self, text: &str, style: &Style) {
        self.push(Segment::new(text, style.clone()));
    }

    /// Adds another line at the right.
    pub fn append(&mut self, other: Self) {
        self.width += other.width;
        self.segments.extend(other.segments);
    }

    /// Cells `start..end`. Half of a wide character becomes a space.
    pub fn crop(&self, start: usize, end: usize) -> Self {
        let mut cropped = Self::default();
        let mut x = 0;
        for segment in &self.segments {
            if x >= end {
                break;
            }
            let width = segment.width();
            if x >= start && x + width <= end {
                cropped.segments.push(segment.clone());
                cropped.width += width;
            } else if x + width > start {
                let text = cells::crop(&segment.text, start.saturating_sub(x), end - x);
                cropped.push_str(&text, &segment.style);
            }
            x += width;
        }
        cropped
    }

    /// Exactly `width` cells: cropped, or filled with spaces in `style`.
    pub fn fit(mut self, width: usize, style: &Style) -> Self {
        if self.width > width {
            return self.crop(0, width);
        }
        self.push(Segment::blank(width - self.width, style.clone()));
        self
    }

    /// The line with spaces in `style` on either side.
    pub fn pad(mut self, left: usize, right: usize, style: &Style) -> Self {
        if left > 0 {
            self.segments.insert(0, Segment::blank(left, style.clone()));
            self.width += left;
        }
        self.push(Segment::blank(right, style.clone()));
        self
    }

    /// The line with neighbouring runs of one style joined.
    pub fn simplified(&self) -> Self {
        let runs = self.segments.chunk_by(|left, right| left.style == right.style);
        let join = |run: &[Segment]| {
            let text: CompactString = run.iter().map(|segment| segment.text.as_str()).collect();
            Some(Segment::new(text, run.first()?.style.clone()))
        };
        Self { segments: runs.filter_map(join).collect(), width: self.width }
    }

    /// Changes the style of every run.
    pub fn restyle(mut self, mut change: impl FnMut(&Style) -> Style) -> Self {
        for segment in &mut self.segments {
            segment.style = change(&segment.style);
        }
        self
    }

    /// The line with `base` below each of its styles.
    pub fn on_style(self, base: &Style) -> Self {
        self.restyle(|style| base + style)
    }

    /// The line with `top` laid over each of its styles.
    pub fn under_style(self, top: &Style) -> Self {
        self.restyle(|style| style + top)
    }
}

impl FromIterator<Segment> for Strip {
    fn from_iter<I: IntoIterator<Item = Segment>>(segments: I) -> Self {
        let mut strip = Self::default();
        segments.into_iter().for_each(|segment| strip.push(segment));
        strip
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Attributes;

    #[test]
    fn cropping_keeps_styles_and_width() {
        let bold = Style::NONE.with(Attributes::BOLD);
        let strip: Strip = [Segment::new("a日", Style::NONE), Segment::new("本b", bold.clone())]
            .into_iter()
            .collect();
        let cropped = strip.crop(2, 6);
        assert_eq!((cropped.text().as_str(), cropped.width()), (" 本b", 4));
        assert_eq!(cropped.segments()[1].style, bold);
        assert_eq!(strip.fit(8, &Style::NONE).text(), "a日本b  ");
    }
}
