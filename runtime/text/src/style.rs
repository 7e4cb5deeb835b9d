//! The look of a run of text.

mod link;
pub(crate) mod parse;
mod spec;

use std::ops::Add;
use std::sync::Arc;

pub use link::{Datum, Link};
pub use spec::{Dialect, NoNames, StyleResolver, StyleSpec};

use crate::{Color, ColorKind};

bitflags::bitflags! {
    /// The on/off parts of a style.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Attributes: u16 {
        /// `bold`
        const BOLD = 1;
        /// `dim`
        const DIM = 1 << 1;
        /// `italic`
        const ITALIC = 1 << 2;
        /// `underline`
        const UNDERLINE = 1 << 3;
        /// `blink`
        const BLINK = 1 << 4;
        /// `blink2`
        const BLINK2 = 1 << 5;
        /// `reverse`
        const REVERSE = 1 << 6;
        /// `conceal`
        const CONCEAL = 1 << 7;
        /// `strike`
        const STRIKE = 1 << 8;
        /// `underline2`
        const UNDERLINE2 = 1 << 9;
        /// `frame`
        const FRAME = 1 << 10;
        /// `encircle`
        const ENCIRCLE = 1 << 11;
        /// `overline`
        const OVERLINE = 1 << 12;
    }
}

/// Colours, attributes and a link. What it leaves unset shows through from the style below.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Style {
    /// The colour of the text.
    pub fg: Option<Color>,
    /// The colour behind the text.
    pub bg: Option<Color>,
    /// Attributes that it turns on.
    pub on: Attributes,
    /// Attributes that it turns off, as `not bold` does.
    pub off: Attributes,
    /// Where the text leads.
    pub link: Option<Arc<Link>>,
}

impl Style {
    /// The style that changes nothing.
    pub const NONE: Self =
        Self { fg: None, bg: None, on: Attributes::empty(), off: Attributes::empty(), link: None };

    /// Whether it changes nothing.
    pub fn is_none(&self) -> bool {
        *self == Self::NONE
    }

    /// The same style with this text colour.
    pub fn with_fg(self, color: Color) -> Self {
        Self { fg: Some(color), ..self }
    }

    /// The same style with this background.
    pub fn with_bg(self, color: Color) -> Self {
        Self { bg: Some(color), ..self }
    }

    /// The same style with `attributes` turned on.
    pub fn with(self, attributes: Attributes) -> Self {
        Self { on: self.on | attributes, off: self.off - attributes, ..self }
    }

    /// The same style, leading to `link`.
    pub fn with_link(self, link: Link) -> Self {
        Self { link: Some(Arc::new(link)), ..self }
    }

    /// The same style with a translucent or automatic text colour worked out against its
    /// background. Without a background to go by, it is left for later.
    pub fn flattened(self) -> Self {
        match (self.fg, self.bg) {
            (Some(fg), Some(bg))
                if (fg.a < 1.0 || fg.kind == ColorKind::Auto) && !bg.is_transparent() =>
            {
                self.with_fg(bg.under(fg))
            }
            _ => self,
        }
    }

    /// The address that it links to.
    pub fn url(&self) -> Option<&str> {
        self.link.as_ref()?.url.as_deref()
    }

    /// Only its background.
    pub fn background_only(&self) -> Self {
        Self { bg: self.bg, ..Self::NONE }
    }
}

/// Lays the right style over the left. A translucent background mixes with the one below.
impl Add for &Style {
    type Output = Style;

    fn add(self, top: &Style) -> Style {
        Style {
            fg: top.fg.filter(|color| !color.is_transparent()).or(self.fg),
            bg: match (self.bg, top.bg) {
                (Some(below), Some(above)) if !below.is_transparent() => Some(below.under(above)),
                (below, above) => above.or(below),
            },
            on: (self.on - top.off) | top.on,
            off: (self.off - top.on) | top.off,
            link: Link::stacked(self.link.as_ref(), top.link.as_ref()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_upper_style_wins_where_it_speaks() {
        let below = Style::NONE.with_fg(Color::WHITE).with(Attributes::BOLD | Attributes::ITALIC);
        let above = Style { off: Attributes::BOLD, ..Style::NONE }.with_bg(Color::BLACK);
        let sum = &below + &above;
        assert_eq!((sum.fg, sum.bg), (Some(Color::WHITE), Some(Color::BLACK)));
        assert_eq!(sum.on, Attributes::ITALIC);
    }
}
