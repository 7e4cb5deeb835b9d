//! Lengths with units.

use tuirun_text::Size;

/// What a [`Scalar`] is counted in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    /// Terminal cells.
    Cells,
    /// `fr`: shares of the room that is left.
    Fraction,
    /// `%` along a flex container's main axis. Every property but `flex-basis` has an axis of its
    /// own, and so stores `%` as `Width` or `Height`.
    Percent,
    /// `w`: hundredths of the container's width.
    Width,
    /// `h`: hundredths of the container's height.
    Height,
    /// `vw`: hundredths of the terminal's width.
    ViewWidth,
    /// `vh`: hundredths of the terminal's height.
    ViewHeight,
    /// `auto`: as much as the content needs.
    Auto,
}

/// A length with a unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scalar {
    /// How many; always finite.
    pub value: f64,
    /// Of what.
    pub unit: Unit,
}

impl Scalar {
    /// As much as the content needs.
    pub const AUTO: Self = Self::new(1.0, Unit::Auto);
    /// No length.
    pub const ZERO: Self = Self::cells(0.0);

    /// `value` of `unit`.
    pub const fn new(value: f64, unit: Unit) -> Self {
        Self { value, unit }
    }

    /// A number of cells.
    pub const fn cells(value: f64) -> Self {
        Self::new(value, Unit::Cells)
    }

    /// Whether it is `auto`.
    pub fn is_auto(self) -> bool {
        self.unit == Unit::Auto
    }

    /// Whether it is in `fr`.
    pub fn is_fraction(self) -> bool {
        self.unit == Unit::Fraction
    }

    /// Its length in cells, unrounded, where `1fr` is `fraction` cells. `auto` has none.
    pub fn resolve(self, container: Size, viewport: Size, fraction: f64) -> Option<f64> {
        let whole = match self.unit {
            Unit::Auto => return None,
            Unit::Cells => return Some(self.value),
            Unit::Fraction => return Some(self.value * fraction),
            Unit::Percent | Unit::Width => container.width,
            Unit::Height => container.height,
            Unit::ViewWidth => viewport.width,
            Unit::ViewHeight => viewport.height,
        };
        Some(self.value * f64::from(whole) / 100.0)
    }
}

/// A move across and down.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct ScalarOffset {
    pub x: Scalar,
    pub y: Scalar,
}

impl ScalarOffset {
    /// No move.
    pub const ZERO: Self = Self { x: Scalar::ZERO, y: Scalar::ZERO };
}
