//! Borders, keylines, hatching and text styles.

use tuirun_text::{Attributes, Color, Style};

use super::{BorderKind, KeylineKind};

/// One side of a border or outline.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Edge {
    pub kind: BorderKind,
    pub color: Color,
}

impl Edge {
    /// No border.
    pub const NONE: Self = Self { kind: BorderKind::None, color: Color::rgb(0, 255, 0) };

    /// Whether it is absent, and so takes no room.
    pub fn is_none(self) -> bool {
        matches!(self.kind, BorderKind::None | BorderKind::Hidden)
    }
}

/// The lines between a container's children.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Keyline {
    pub kind: KeylineKind,
    pub color: Color,
}

impl Keyline {
    /// No lines.
    pub const NONE: Self = Self { kind: KeylineKind::None, color: Color::TRANSPARENT };
}

/// A character that fills a widget's empty cells.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Hatch {
    /// Always one cell wide.
    pub character: char,
    pub color: Color,
}

/// Text attributes that are turned on, and those turned off with `not`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct TextStyle {
    pub on: Attributes,
    pub off: Attributes,
}

impl TextStyle {
    /// The text style that changes nothing.
    pub const NONE: Self = Self { on: Attributes::empty(), off: Attributes::empty() };

    /// A style with these attributes and no colours.
    pub fn to_style(self) -> Style {
        Style { on: self.on, off: self.off, ..Style::NONE }
    }
}
