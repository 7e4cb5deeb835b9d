//! One column of one row, packed into three words: every frame fills, compares and copies
//! thousands of them.

use std::fmt;
use std::sync::Arc;

use compact_str::CompactString;

use crate::{Attributes, Color, ColorKind, Link, Style};

/// The bits of a word that hold a colour: red, green, blue, a palette entry, and its kind.
const COLOR_BITS: u32 = 36;
const COLOR: u64 = (1 << COLOR_BITS) - 1;
/// Set in a colour that is not opaque. Its alpha is in [`Rare::style`].
const TRANSLUCENT: u64 = 1 << 35;
/// Stands for the character in the right half of a wide grapheme.
const NO_CHARACTER: u64 = char::MAX as u64 + 1;
/// Stands for the character of a grapheme that is in [`Rare::cluster`].
const CLUSTER: u64 = char::MAX as u64 + 2;

/// One grapheme, or nothing in the right half of a wide one, and its look.
#[derive(Clone)]
pub struct Cell {
    /// The colour of the text, and above it the attributes.
    ink: u64,
    /// The background, and above it the character.
    paper: u64,
    rare: Option<Arc<Rare>>,
}

/// What does not fit in the words. At least one part is there.
#[derive(PartialEq)]
struct Rare {
    /// A grapheme of several characters.
    cluster: Option<CompactString>,
    /// A style with a link, a translucent colour or attributes that it turns off.
    style: Option<Style>,
}

impl Cell {
    /// An unstyled space.
    pub const BLANK: Self = Self { ink: 0, paper: (b' ' as u64) << COLOR_BITS, rare: None };

    /// A space in `style`.
    pub fn blank(style: &Style) -> Self {
        let (fg, bg) = (pack(style.fg), pack(style.bg));
        let fits = (fg | bg) & TRANSLUCENT == 0 && style.off.is_empty() && style.link.is_none();
        Self {
            ink: fg | u64::from(style.on.bits()) << COLOR_BITS,
            paper: bg | Self::BLANK.paper,
            rare: (!fits).then(|| Arc::new(Rare { cluster: None, style: Some(style.clone()) })),
        }
    }

    /// `character` in the style of this cell.
    #[inline]
    pub fn with_character(&self, character: char) -> Self {
        self.with_code(character.into())
    }

    /// The grapheme `symbol` in the style of this cell.
    pub fn with_symbol(&self, symbol: &str) -> Self {
        let mut characters = symbol.chars();
        match (characters.next(), characters.next()) {
            (None, _) => self.with_code(NO_CHARACTER),
            (Some(only), None) => self.with_character(only),
            _ => {
                let rare = Rare { cluster: Some(symbol.into()), style: self.rare_style().cloned() };
                Self { rare: Some(Arc::new(rare)), ..self.with_code(CLUSTER) }
            }
        }
    }

    /// The grapheme of `other` in the style of this cell.
    pub fn with_symbol_of(&self, other: &Self) -> Self {
        other.cluster().map_or_else(|| self.with_code(other.code()), |it| self.with_symbol(it))
    }

    #[inline]
    fn with_code(&self, code: u64) -> Self {
        let rare =
            if self.code() == CLUSTER { self.rare_without_cluster() } else { self.rare.clone() };
        Self { ink: self.ink, paper: self.paper & COLOR | code << COLOR_BITS, rare }
    }

    #[cold]
    fn rare_without_cluster(&self) -> Option<Arc<Rare>> {
        self.rare_style().map(|style| Arc::new(Rare { cluster: None, style: Some(style.clone()) }))
    }

    #[inline]
    fn code(&self) -> u64 {
        self.paper >> COLOR_BITS
    }

    fn cluster(&self) -> Option<&str> {
        self.rare.as_ref()?.cluster.as_deref()
    }

    #[inline]
    fn rare_style(&self) -> Option<&Style> {
        self.rare.as_ref()?.style.as_ref()
    }

    /// Its grapheme, if that is a single character.
    #[inline]
    pub fn character(&self) -> Option<char> {
        char::from_u32(self.code() as u32)
    }

    /// Its grapheme, or nothing in the right half of a wide one.
    pub fn symbol(&self) -> CompactString {
        match self.character() {
            Some(character) => CompactString::new(character.encode_utf8(&mut [0; 4])),
            None => self.cluster().unwrap_or_default().into(),
        }
    }

    /// Whether its grapheme is a space.
    #[inline]
    pub fn is_space(&self) -> bool {
        self.code() == u64::from(b' ')
    }

    /// Whether it is the right half of a wide grapheme.
    #[inline]
    pub fn is_continuation(&self) -> bool {
        self.code() == NO_CHARACTER
    }

    /// Its look.
    pub fn style(&self) -> Style {
        self.rare_style().cloned().unwrap_or_else(|| Style {
            fg: unpack(self.ink),
            bg: unpack(self.paper),
            on: self.attributes(),
            ..Style::NONE
        })
    }

    /// The attributes that are on.
    #[inline]
    pub fn attributes(&self) -> Attributes {
        Attributes::from_bits_retain((self.ink >> COLOR_BITS) as u16)
    }

    /// Where it leads.
    #[inline]
    pub fn link(&self) -> Option<&Arc<Link>> {
        self.rare_style()?.link.as_ref()
    }

    /// Whether `other` has the same style.
    #[inline]
    pub fn has_style_of(&self, other: &Self) -> bool {
        self.ink == other.ink
            && (self.paper ^ other.paper) & COLOR == 0
            && self.rare_style() == other.rare_style()
    }

    /// Whether `other` has the same background.
    #[inline]
    pub fn has_background_of(&self, other: &Self) -> bool {
        let background = |cell: &Self| cell.rare_style().and_then(|style| style.bg);
        (self.paper ^ other.paper) & COLOR == 0
            && (self.paper & TRANSLUCENT == 0 || background(self) == background(other))
    }
}

impl PartialEq for Cell {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let is_rare = self.rare.is_some() | other.rare.is_some();
        (self.ink, self.paper) == (other.ink, other.paper)
            && (!is_rare || are_equal(self.rare.as_deref(), other.rare.as_deref()))
    }
}

#[cold]
fn are_equal(left: Option<&Rare>, right: Option<&Rare>) -> bool {
    left == right
}

impl fmt::Debug for Cell {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Cell").field(&self.symbol()).field(&self.style()).finish()
    }
}

fn pack(color: Option<Color>) -> u64 {
    let Some(Color { r, g, b, a, kind }) = color else { return 0 };
    let (kind, entry) = match kind {
        ColorKind::Rgb => (1, 0),
        ColorKind::Indexed(entry) => (2, entry),
        ColorKind::Default => (3, 0),
        ColorKind::Auto => (4, 0),
    };
    u64::from_le_bytes([r, g, b, entry, kind, 0, 0, 0]) | if a == 1.0 { 0 } else { TRANSLUCENT }
}

fn unpack(word: u64) -> Option<Color> {
    let [r, g, b, entry, kind, ..] = (word & COLOR).to_le_bytes();
    let kind = match kind {
        1 => ColorKind::Rgb,
        2 => ColorKind::Indexed(entry),
        3 => ColorKind::Default,
        4 => ColorKind::Auto,
        _ => return None,
    };
    Some(Color { r, g, b, a: 1.0, kind })
}

#[cfg(test)]
mod tests {
    use super::*;

    const SYMBOLS: [&str; 7] = ["", " ", "a", "日", "\u{10ffff}", "e\u{301}", "👨‍👩‍👧‍👦"];

    fn styles() -> Vec<Style> {
        let colors = [
            None,
            Some(Color::BLACK),
            Some(Color::DEFAULT),
            Some(Color::AUTO),
            Some(Color::TRANSPARENT),
            Some(Color::rgba(0, 0, 0, 0.5)),
            Some(Color { kind: ColorKind::Indexed(255), ..Color::rgb(1, 2, 3) }),
        ];
        let others = [
            Style::NONE,
            Style::NONE.with(Attributes::all()),
            Style { off: Attributes::BOLD, ..Style::NONE },
            Style::NONE
                .with_link(Link { url: Some("https://example.com".into()), ..Link::default() }),
        ];
        let pairs = colors.iter().flat_map(|&fg| colors.map(|bg| (fg, bg)));
        pairs.flat_map(|(fg, bg)| others.clone().map(|rest| Style { fg, bg, ..rest })).collect()
    }

    #[test]
    fn a_cell_gives_back_its_symbol_and_style_whatever_it_held_before() {
        for style in styles() {
            for (before, symbol) in SYMBOLS.iter().flat_map(|it| SYMBOLS.map(|next| (it, next))) {
                let cell = Cell::blank(&style).with_symbol(before).with_symbol(symbol);
                assert_eq!((cell.symbol().as_str(), &cell.style()), (symbol, &style));
                assert_eq!(cell, Cell::blank(&style).with_symbol_of(&cell));
            }
        }
    }

    #[test]
    fn cells_compare_as_their_styles_do() {
        let styles = styles();
        for (left, right) in styles.iter().flat_map(|it| styles.iter().map(move |to| (it, to))) {
            let (one, other) = (Cell::blank(left), Cell::blank(right).with_symbol("e\u{301}"));
            assert_eq!(one.has_style_of(&other), left == right);
            assert_eq!(one.has_background_of(&other), left.bg == right.bg);
        }
    }
}
