//! Points, sizes and rectangles, in cells. Arithmetic saturates, so no input can overflow it.

use std::ops::{Add, Neg, Sub};

/// A point, or a distance between two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub struct Offset {
    pub x: i32,
    pub y: i32,
}

impl Offset {
    /// The point `x` cells right of and `y` cells below the origin.
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }
}

impl Add for Offset {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x.saturating_add(other.x), self.y.saturating_add(other.y))
    }
}

impl Sub for Offset {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Neg for Offset {
    type Output = Self;
    fn neg(self) -> Self {
        Self::new(self.x.saturating_neg(), self.y.saturating_neg())
    }
}

/// A width and a height.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub struct Size {
    pub width: i32,
    pub height: i32,
}

impl Size {
    /// A size of `width` columns and `height` rows.
    pub const fn new(width: i32, height: i32) -> Self {
        Self { width, height }
    }

    /// Whether it covers no cell.
    pub const fn is_empty(self) -> bool {
        self.width <= 0 || self.height <= 0
    }

    /// The region of this size at the origin.
    pub const fn region(self) -> Region {
        Region::new(0, 0, self.width, self.height)
    }
}

/// Room around the four sides of a box.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub struct Spacing {
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
    pub left: i32,
}

impl Spacing {
    /// The four sides, in CSS order.
    pub const fn new(top: i32, right: i32, bottom: i32, left: i32) -> Self {
        Self { top, right, bottom, left }
    }

    /// Left and right together.
    pub const fn width(self) -> i32 {
        self.left.saturating_add(self.right)
    }

    /// Top and bottom together.
    pub const fn height(self) -> i32 {
        self.top.saturating_add(self.bottom)
    }
}

impl Add for Spacing {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(
            self.top.saturating_add(other.top),
            self.right.saturating_add(other.right),
            self.bottom.saturating_add(other.bottom),
            self.left.saturating_add(other.left),
        )
    }
}

/// A rectangle of cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub struct Region {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Region {
    /// The rectangle whose top left cell is `x`, `y`.
    pub const fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { x, y, width, height }
    }

    /// The rectangle between four edges; empty when they cross.
    pub fn from_edges(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self::new(left, top, right.saturating_sub(left).max(0), bottom.saturating_sub(top).max(0))
    }

    /// The top left cell.
    pub const fn offset(self) -> Offset {
        Offset::new(self.x, self.y)
    }

    /// Its width and height.
    pub const fn size(self) -> Size {
        Size::new(self.width, self.height)
    }

    /// The first column to the right of it.
    pub const fn right(self) -> i32 {
        self.x.saturating_add(self.width)
    }

    /// The first row below it.
    pub const fn bottom(self) -> i32 {
        self.y.saturating_add(self.height)
    }

    /// Whether it covers no cell.
    pub const fn is_empty(self) -> bool {
        self.size().is_empty()
    }

    /// Whether `point` is one of its cells.
    pub fn contains(self, point: Offset) -> bool {
        (self.x..self.right()).contains(&point.x) && (self.y..self.bottom()).contains(&point.y)
    }

    /// Whether all of `other` lies inside it.
    pub fn encloses(self, other: Self) -> bool {
        self.x <= other.x
            && self.y <= other.y
            && other.right() <= self.right()
            && other.bottom() <= self.bottom()
    }

    /// Whether the two share a cell.
    pub fn overlaps(self, other: Self) -> bool {
        !self.intersection(other).is_empty()
    }

    /// The cells that both cover.
    pub fn intersection(self, other: Self) -> Self {
        Self::from_edges(
            self.x.max(other.x),
            self.y.max(other.y),
            self.right().min(other.right()),
            self.bottom().min(other.bottom()),
        )
    }

    /// The smallest rectangle around both.
    pub fn union(self, other: Self) -> Self {
        Self::from_edges(
            self.x.min(other.x),
            self.y.min(other.y),
            self.right().max(other.right()),
            self.bottom().max(other.bottom()),
        )
    }

    /// The same size, moved by `distance`.
    pub fn translate(self, distance: Offset) -> Self {
        let Offset { x, y } = self.offset() + distance;
        Self { x, y, ..self }
    }

    /// What is left inside `spacing`.
    pub fn shrink(self, spacing: Spacing) -> Self {
        Self::new(
            self.x.saturating_add(spacing.left),
            self.y.saturating_add(spacing.top),
            self.width.saturating_sub(spacing.width()).max(0),
            self.height.saturating_sub(spacing.height()).max(0),
        )
    }

    /// The rectangle with `spacing` added around it.
    pub fn grow(self, spacing: Spacing) -> Self {
        Self::new(
            self.x.saturating_sub(spacing.left),
            self.y.saturating_sub(spacing.top),
            self.width.saturating_add(spacing.width()).max(0),
            self.height.saturating_add(spacing.height()).max(0),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn regions_that_only_touch_do_not_overlap() {
        let left = Region::new(0, 0, 4, 2);
        assert!(!left.overlaps(Region::new(4, 0, 4, 2)));
        assert_eq!(left.intersection(Region::new(3, 1, 4, 4)), Region::new(3, 1, 1, 1));
    }

    #[test]
    fn extreme_regions_saturate() {
        let huge = Region::new(i32::MAX, i32::MIN, i32::MAX, i32::MAX);
        assert_eq!(huge.right(), i32::MAX);
        assert!(huge.shrink(Spacing::new(i32::MAX, 0, i32::MAX, 0)).is_empty());
    }
}
