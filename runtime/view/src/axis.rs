//! Across and down, so that a rule is written once for both.

use tuirun_text::{Offset, Region, Size, Spacing};

/// A direction on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Axis {
    Horizontal,
    Vertical,
}

impl Axis {
    /// Both, horizontal first.
    pub const BOTH: [Self; 2] = [Self::Horizontal, Self::Vertical];

    /// The one of two values that belongs to this axis.
    pub fn pick<T>(self, horizontal: T, vertical: T) -> T {
        match self {
            Self::Horizontal => horizontal,
            Self::Vertical => vertical,
        }
    }

    /// The other axis.
    pub fn cross(self) -> Self {
        self.pick(Self::Vertical, Self::Horizontal)
    }

    /// How far `size` reaches along it.
    pub fn length(self, size: Size) -> i32 {
        self.pick(size.width, size.height)
    }

    /// Where `point` lies along it.
    pub fn position(self, point: Offset) -> i32 {
        self.pick(point.x, point.y)
    }

    /// The two sides of `spacing` that it passes through, in order.
    pub(crate) fn sides(self, spacing: Spacing) -> (i32, i32) {
        self.pick((spacing.left, spacing.right), (spacing.top, spacing.bottom))
    }

    /// Those two sides together.
    pub(crate) fn total(self, spacing: Spacing) -> i32 {
        self.pick(spacing.width(), spacing.height())
    }

    /// Where `region` starts along it, and its length.
    pub(crate) fn span(self, region: Region) -> (i32, i32) {
        (self.position(region.offset()), self.length(region.size()))
    }

    /// The region with one start and length along this axis and another across it.
    pub(crate) fn region(self, along: (i32, i32), across: (i32, i32)) -> Region {
        let ((x, width), (y, height)) = self.pick((along, across), (across, along));
        Region::new(x, y, width, height)
    }
}

/// One value for each axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Pair<T> {
    pub x: T,
    pub y: T,
}

impl<T> Pair<T> {
    /// The pair of what `value` gives for each axis.
    pub fn from_fn(mut value: impl FnMut(Axis) -> T) -> Self {
        Self { x: value(Axis::Horizontal), y: value(Axis::Vertical) }
    }
}

impl<T> std::ops::Index<Axis> for Pair<T> {
    type Output = T;
    fn index(&self, axis: Axis) -> &T {
        axis.pick(&self.x, &self.y)
    }
}

impl<T> std::ops::IndexMut<Axis> for Pair<T> {
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        axis.pick(&mut self.x, &mut self.y)
    }
}
