//! Selected text: places in a widget's text, and finding them from the screen.

use std::ops::Range;

use tuirun_css::Property;
use tuirun_text::{Offset, Style, Text, cells};
use tuirun_value::NodeId;

use crate::View;
use crate::content::options;

/// A place in a widget's text, before wrapping. Both parts count from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct TextPosition {
    /// The line.
    pub line: usize,
    /// The character in that line.
    pub column: usize,
}

impl TextPosition {
    /// After everything.
    pub const END: Self = Self { line: usize::MAX, column: usize::MAX };

    fn of_byte(text: &str, byte: usize) -> Self {
        let before = text.get(..byte).unwrap_or(text);
        let last_line = before.rsplit('\n').next().unwrap_or_default();
        Self { line: before.matches('\n').count(), column: last_line.chars().count() }
    }

    fn byte_in(self, text: &str) -> usize {
        let mut lines = text.split_inclusive('\n');
        let start: usize = lines.by_ref().take(self.line).map(str::len).sum();
        let line = lines.next().unwrap_or_default().trim_end_matches('\n');
        start + line.char_indices().nth(self.column).map_or(line.len(), |(byte, _)| byte)
    }
}

/// The selected part of a widget's text. The end is left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Selection {
    pub start: TextPosition,
    pub end: TextPosition,
}

impl Selection {
    /// Everything.
    pub const ALL: Self =
        Self { start: TextPosition { line: 0, column: 0 }, end: TextPosition::END };

    /// The bytes of `text` that it covers.
    pub fn bytes_in(self, text: &str) -> Range<usize> {
        let start = self.start.byte_in(text);
        start..self.end.byte_in(text).max(start)
    }
}

/// The bytes of the grapheme in cell `x` of `line`; none of them when that is outside the line.
fn grapheme_at(line: &str, x: i32, tab_size: usize) -> Range<usize> {
    let Ok(x) = usize::try_from(x) else { return 0..0 };
    let (mut start, mut used) = (0, 0);
    for (grapheme, width) in cells::graphemes(line) {
        used += if grapheme == "\t" { tab_size - used % tab_size } else { width };
        if used > x {
            return start..start + grapheme.len();
        }
        start += grapheme.len();
    }
    let end = line.trim_end().len();
    end..end
}

impl View {
    /// The character at `point` of the screen, when `id` shows `text`. Beside or beyond the text,
    /// it is the nearest end of a line, with no length.
    pub fn character_at(&mut self, id: NodeId, text: &Text, point: Offset) -> Selection {
        let content = self.content_region(id);
        let options = options(self.styles(id), content.width);
        let Some(node) = self.nodes.get(id) else { return Selection::ALL };
        let Offset { x, y } = point - content.offset();
        let plain = text.as_str();
        let row = usize::try_from(y.saturating_sub(node.paint.top(&node.styles)));
        let bytes = match row.map(|row| text.render_lines(&options).into_iter().nth(row)) {
            Err(_) => 0..0,
            Ok(None) => plain.len()..plain.len(),
            Ok(Some(line)) => {
                let shift = node.paint.line(&node.styles, y).map_or(0, |(_, shift)| shift);
                let x = x.saturating_sub(shift).saturating_sub(line.indent as i32);
                let source = plain.get(line.source.clone()).unwrap_or_default();
                let found = grapheme_at(source, x, options.tab_size);
                line.source.start + found.start..line.source.start + found.end
            }
        };
        let [start, end] = [bytes.start, bytes.end].map(|byte| TextPosition::of_byte(plain, byte));
        Selection { start, end }
    }

    /// What is laid over the selected text of `id`. Its colours may be translucent.
    pub fn selection_style(&mut self, id: NodeId) -> Style {
        let Some(screen) = self.screen_of(id) else { return Style::NONE };
        let styles = self.component_styles(screen, "screen--selection");
        let color = Some(styles.color).filter(|_| styles.is_set(Property::Color));
        Style { fg: color, bg: Some(styles.background), ..styles.text_style.to_style() }
    }
}
