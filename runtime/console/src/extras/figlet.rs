//! Text in large letters.

use tuirun_text::{Strip, Style, StyleSpec, cells};
use tuirun_value::{Described, Result, TypeBuilder, string_enum};

use crate::fields::{configured, fields};
use crate::{DescribeRenderable, HorizontalAlign, Measurement, Options, Renderable};

/// A line for each character: itself, and then its rows of pixels from the top.
const GLYPHS: &str = include_str!("figlet_glyphs.txt");
const PIXEL_ROWS: usize = 5;

string_enum! {
    /// How the pixels of a letter are drawn.
    pub enum Font { Small = "small", Block = "block", Ascii = "ascii" }
}

impl Font {
    fn height(self) -> usize {
        if self == Self::Small { PIXEL_ROWS.div_ceil(2) } else { PIXEL_ROWS }
    }

    /// The cells of one pixel.
    fn pixel_width(self) -> usize {
        if self == Self::Block { 2 } else { 1 }
    }

    /// Row `y` of a grapheme. One that has no glyph is shown as it is, halfway down.
    fn row(self, grapheme: &str, y: usize) -> String {
        let name = grapheme.to_uppercase();
        let Some(rows) =
            GLYPHS.lines().find_map(|line| line.strip_prefix(&name)?.strip_prefix(' '))
        else {
            return if y == self.height() / 2 {
                grapheme.into()
            } else {
                " ".repeat(cells::width(grapheme))
            };
        };
        let rows: Vec<&[u8]> = rows.split(' ').map(str::as_bytes).collect();
        let is_set = |x: usize, y: usize| rows.get(y).and_then(|row| row.get(x)) == Some(&b'#');
        let cell = |x| match self {
            Self::Small => [[" ", "▄"], ["▀", "█"]][usize::from(is_set(x, y * 2))]
                [usize::from(is_set(x, y * 2 + 1))],
            Self::Block => ["  ", "██"][usize::from(is_set(x, y))],
            Self::Ascii => [" ", "#"][usize::from(is_set(x, y))],
        };
        (0..rows.first().map_or(0, |row| row.len())).map(cell).collect()
    }

    /// Row `y` of a line of text, with a pixel between its letters.
    fn line(self, text: &str, y: usize) -> String {
        let letters: Vec<String> = cells::graphemes(text).map(|it| self.row(it.0, y)).collect();
        letters.join(&" ".repeat(self.pixel_width()))
    }

    fn width(self, text: &str) -> usize {
        cells::width(&self.line(text, 0))
    }

    /// Breaks `paragraph` between words, and inside a word that is too wide by itself.
    fn wrap(self, paragraph: &str, width: usize) -> Vec<String> {
        let (mut lines, mut line) = (Vec::new(), String::new());
        for word in paragraph.split_whitespace() {
            if !line.is_empty() && self.width(&format!("{line} {word}")) > width {
                lines.push(std::mem::take(&mut line));
            }
            line.extend((!line.is_empty()).then_some(' '));
            for (grapheme, _) in cells::graphemes(word) {
                if !line.is_empty() && self.width(&format!("{line}{grapheme}")) > width {
                    lines.push(std::mem::take(&mut line));
                }
                line += grapheme;
            }
        }
        lines.push(line);
        lines
    }
}

#[derive(Clone, Default)]
pub(crate) struct Figlet {
    text: String,
    font: Font,
    style: StyleSpec,
    justify: HorizontalAlign,
}

impl Figlet {
    fn lines(&self, width: usize) -> Vec<String> {
        let text = cells::without_controls(&self.text);
        text.lines().flat_map(|paragraph| self.font.wrap(paragraph, width)).collect()
    }
}

impl Renderable for Figlet {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let (style, mut strips) = (options.style(&self.style)?, Vec::new());
        for (index, line) in self.lines(options.width).iter().enumerate() {
            strips.extend((index > 0 && self.font != Font::Small).then(Strip::default));
            let (left, _) = self.justify.split(options.width.saturating_sub(self.font.width(line)));
            let row = |y| {
                Strip::styled(self.font.line(line, y), style.clone()).pad(left, 0, &Style::NONE)
            };
            strips.extend((0..self.font.height()).map(row));
        }
        Ok(strips)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        let widest = self.lines(options.width).iter().map(|line| self.font.width(line)).max();
        Ok(Measurement::exactly(widest.unwrap_or(0)))
    }
}

impl Described for Figlet {
    fn describe() -> TypeBuilder<Self> {
        let described =
            TypeBuilder::<Self>::new("Figlet", "Text in large capitals.").renderable().constructor(
                "Figlet(text: string, font?: string, *, style?: string|Style, justify?: string)",
                |args| configured(Self::default(), args),
            );
        fields! { described;
            text: "string" = "What it says. It is not markup.",
            font: "string" = "`small` (3 rows), `block` or `ascii` (5 rows).",
            style: "string|Style" = "The style of the letters.",
            justify: "string" = "`left`, `center` or `right`.",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_printable_ascii_character_has_an_even_glyph() {
        for character in (' '..='~').map(String::from) {
            let rows: Vec<String> =
                (0..PIXEL_ROWS).map(|y| Font::Block.row(&character, y)).collect();
            let width = cells::width(&rows[0]);
            assert!(width >= 2 && rows.iter().all(|it| cells::width(it) == width), "{character}");
        }
    }
}
