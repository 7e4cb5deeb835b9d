//! The characters that tables and panels are drawn with.

use tuirun_text::{cells, spelling};
use tuirun_value::{FromValue, Result, Value, bail};

/// Each box as eight lines of four characters, in the order of [`BoxLine`].
const BOXES: [(&str, [&str; 8]); 19] = [
    ("ascii", ["+--+", "| ||", "|-+|", "| ||", "|-+|", "|-+|", "| ||", "+--+"]),
    ("ascii2", ["+-++", "| ||", "+-++", "| ||", "+-++", "+-++", "| ||", "+-++"]),
    ("ascii_double_head", ["+-++", "| ||", "+=++", "| ||", "+-++", "+-++", "| ||", "+-++"]),
    ("double", ["╔═╦╗", "║ ║║", "╠═╬╣", "║ ║║", "╠═╬╣", "╠═╬╣", "║ ║║", "╚═╩╝"]),
    ("double_edge", ["╔═╤╗", "║ │║", "╟─┼╢", "║ │║", "╟─┼╢", "╟─┼╢", "║ │║", "╚═╧╝"]),
    ("heavy", ["┏━┳┓", "┃ ┃┃", "┣━╋┫", "┃ ┃┃", "┣━╋┫", "┣━╋┫", "┃ ┃┃", "┗━┻┛"]),
    ("heavy_edge", ["┏━┯┓", "┃ │┃", "┠─┼┨", "┃ │┃", "┠─┼┨", "┠─┼┨", "┃ │┃", "┗━┷┛"]),
    ("heavy_head", ["┏━┳┓", "┃ ┃┃", "┡━╇┩", "│ ││", "├─┼┤", "├─┼┤", "│ ││", "└─┴┘"]),
    ("horizontals", [" ── ", "    ", " ── ", "    ", " ── ", " ── ", "    ", " ── "]),
    ("markdown", ["    ", "| ||", "|-||", "| ||", "|-||", "|-||", "| ||", "    "]),
    ("minimal", ["  ╷ ", "  │ ", "╶─┼╴", "  │ ", "╶─┼╴", "╶─┼╴", "  │ ", "  ╵ "]),
    ("minimal_double_head", ["  ╷ ", "  │ ", " ═╪ ", "  │ ", " ─┼ ", " ─┼ ", "  │ ", "  ╵ "]),
    ("minimal_heavy_head", ["  ╷ ", "  │ ", "╺━┿╸", "  │ ", "╶─┼╴", "╶─┼╴", "  │ ", "  ╵ "]),
    ("rounded", ["╭─┬╮", "│ ││", "├─┼┤", "│ ││", "├─┼┤", "├─┼┤", "│ ││", "╰─┴╯"]),
    ("simple", ["    ", "    ", " ── ", "    ", "    ", " ── ", "    ", "    "]),
    ("simple_head", ["    ", "    ", " ── ", "    ", "    ", "    ", "    ", "    "]),
    ("simple_heavy", ["    ", "    ", " ━━ ", "    ", "    ", " ━━ ", "    ", "    "]),
    ("square", ["┌─┬┐", "│ ││", "├─┼┤", "│ ││", "├─┼┤", "├─┼┤", "│ ││", "└─┴┘"]),
    ("square_double_head", ["┌─┬┐", "│ ││", "╞═╪╡", "│ ││", "├─┼┤", "├─┼┤", "│ ││", "└─┴┘"]),
];

/// One of the kinds of line in a box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum BoxLine {
    Top,
    Head,
    BelowHead,
    Body,
    BetweenRows,
    AboveFoot,
    Foot,
    Bottom,
}

/// The characters of one line of a box.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct LineGlyphs {
    pub left: char,
    pub fill: char,
    pub divider: char,
    pub right: char,
}

impl LineGlyphs {
    /// A whole line over columns of `widths`, with its two ends if it has `edges`.
    pub fn across(self, widths: &[usize], edges: bool) -> String {
        let mut line = String::from_iter(edges.then_some(self.left));
        for (index, width) in widths.iter().enumerate() {
            line.extend((index > 0).then_some(self.divider));
            line.extend(std::iter::repeat_n(self.fill, *width));
        }
        line.extend(edges.then_some(self.right));
        line
    }
}

/// A set of characters to draw borders with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BoxGlyphs {
    /// Empty for a script's own box.
    name: &'static str,
    lines: [LineGlyphs; 8],
}

impl BoxGlyphs {
    /// The box called `name`, such as `rounded`.
    pub fn named(name: &str) -> Option<Self> {
        let (name, lines) = BOXES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name))?;
        Self::from_lines(name, lines)
    }

    fn from_lines(name: &'static str, lines: &[&str]) -> Option<Self> {
        let read = |line: &&str| {
            let [left, fill, divider, right] = line.chars().collect::<Vec<_>>().try_into().ok()?;
            let is_even = cells::graphemes(line).map(|(_, width)| width).eq([1; 4]);
            is_even.then_some(LineGlyphs { left, fill, divider, right })
        };
        let lines = lines.iter().map(read).collect::<Option<Vec<_>>>()?.try_into().ok()?;
        Some(Self { name, lines })
    }

    /// The characters of one kind of line.
    pub fn line(&self, line: BoxLine) -> LineGlyphs {
        self.lines[line as usize]
    }

    /// The like box whose first row does not stand out, for a table without a header.
    pub fn without_head(self) -> Self {
        let plain = match self.name {
            "heavy_head" | "square_double_head" => "square",
            "minimal_double_head" | "minimal_heavy_head" => "minimal",
            "ascii_double_head" => "ascii2",
            _ => return self,
        };
        Self::named(plain).unwrap_or(self)
    }
}

/// A box's name, or its eight lines of four characters.
impl FromValue for BoxGlyphs {
    fn from_value(value: &Value) -> Result<Self> {
        let text: String = value.to()?;
        let own = || Self::from_lines("", &text.lines().collect::<Vec<_>>());
        let names = BOXES.map(|(name, _)| name);
        match Self::named(&text).or_else(own) {
            Some(glyphs) => Ok(glyphs),
            None if text.contains('\n') => bail!("must be eight lines of four characters"),
            None if spelling::nearest(&text, names).is_some() => {
                bail!("names no box: `{text}`{}", spelling::hint(&text, names))
            }
            None => Err(value.mismatch(&spelling::either(&names))),
        }
    }
}

impl From<BoxGlyphs> for Value {
    fn from(glyphs: BoxGlyphs) -> Self {
        match glyphs.name {
            "" => glyphs.lines.map(|line| line.across(&[1, 0], true)).join("\n").into(),
            name => name.into(),
        }
    }
}
