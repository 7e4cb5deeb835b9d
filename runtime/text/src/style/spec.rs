//! A style as it was written, to be resolved when the theme is known.

use std::fmt;

use compact_str::CompactString;

use super::Style;
use crate::names::Names;

/// The styles that console markup and the renderables know by name, such as `repr.number`.
const NAMED_STYLES: Names = Names(include_str!("named.txt"));

/// Whose rules a style, markup or wrapping follows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Dialect {
    /// Widgets', as in Textual: `red` is the CSS colour.
    #[default]
    Content,
    /// Printed output's, as in Rich: `red` is the ANSI colour.
    Console,
}

/// Gives meaning to the names in a style.
pub trait StyleResolver {
    /// The value of `$name` as a stylesheet would spell it, such as `#0178D4` or `auto 87%`.
    fn variable(&self, _name: &str) -> Option<String> {
        None
    }

    /// The style that a whole spec names: an entry of a console theme, or a component class.
    fn named(&self, _name: &str) -> Option<Style> {
        None
    }

    /// Whether content words that the console also knows take its meaning, as in printed output.
    fn is_console(&self) -> bool {
        false
    }
}

/// The resolver that adds no names to the built-in ones.
pub struct NoNames;

impl StyleResolver for NoNames {}

/// A style, or the words for one.
#[derive(Clone, Debug, PartialEq)]
pub enum StyleSpec {
    /// Already known.
    Fixed(Style),
    /// `bold red on grey50`, or a theme's name such as `repr.number`.
    Console(CompactString),
    /// `bold $primary on $panel 20%`.
    Content(CompactString),
}

impl StyleSpec {
    /// The spec that changes nothing.
    pub const NONE: Self = Self::Fixed(Style::NONE);

    /// `words` in `dialect`.
    pub fn new(words: &str, dialect: Dialect) -> Self {
        match dialect {
            _ if words.is_empty() => Self::NONE,
            Dialect::Console => Self::Console(words.into()),
            Dialect::Content => Self::Content(words.into()),
        }
    }

    /// Console words that are known when the program is built.
    pub const fn console(words: &'static str) -> Self {
        Self::Console(CompactString::const_new(words))
    }

    /// The names of the built-in console theme.
    pub fn built_in_names() -> impl Iterator<Item = &'static str> {
        NAMED_STYLES.names()
    }

    /// Whether it is known to change nothing.
    pub fn is_none(&self) -> bool {
        matches!(self, Self::Fixed(style) if style.is_none())
    }

    /// The style that it means, or why it means none.
    pub fn try_resolve(&self, resolver: &dyn StyleResolver) -> Result<Style, String> {
        match self {
            Self::Fixed(style) => Ok(style.clone()),
            Self::Console(words) => resolver
                .named(words)
                .map_or_else(|| Style::parse_console(NAMED_STYLES.get(words).unwrap_or(words)), Ok),
            Self::Content(words) if resolver.is_console() => (Self::Console(words.clone())
                .try_resolve(resolver))
            .or_else(|_| Style::parse_content(words, resolver)),
            Self::Content(words) => {
                resolver.named(words).map_or_else(|| Style::parse_content(words, resolver), Ok)
            }
        }
    }

    /// The style that it means. Words that mean nothing change nothing.
    pub fn resolve(&self, resolver: &dyn StyleResolver) -> Style {
        self.try_resolve(resolver).unwrap_or_default()
    }
}

impl Default for StyleSpec {
    fn default() -> Self {
        Self::NONE
    }
}

impl From<Style> for StyleSpec {
    fn from(style: Style) -> Self {
        Self::Fixed(style)
    }
}

impl fmt::Display for StyleSpec {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fixed(style) => style.fmt(formatter),
            Self::Console(words) | Self::Content(words) => formatter.write_str(words),
        }
    }
}
