//! Where a scrollbar's thumb is, to an eighth of a cell.

use crate::Axis;

/// Steps of the thumb in one cell, as block characters allow.
pub(crate) const STEPS: i32 = 8;

/// A part of a node's scrollbars.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScrollbarPart {
    /// The track above or left of the thumb.
    Before(Axis),
    /// The thumb.
    Thumb(Axis),
    /// The track below or right of the thumb.
    After(Axis),
    /// Where the two bars meet.
    Corner,
}

impl ScrollbarPart {
    /// The bar that it belongs to.
    pub fn axis(self) -> Option<Axis> {
        match self {
            Self::Before(axis) | Self::Thumb(axis) | Self::After(axis) => Some(axis),
            Self::Corner => None,
        }
    }
}

/// What the pointer is doing to a scrollbar, which decides its colours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum ScrollbarState {
    #[default]
    Idle,
    Hovered,
    Grabbed,
}

/// The two ends of a thumb, in steps from the start of its track.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Thumb {
    pub start: i32,
    pub end: i32,
}

impl Thumb {
    /// The thumb in a track of `track` cells, for a `window` at `position` in `whole`. There is
    /// none when everything is in view.
    pub fn new(track: i32, window: i32, whole: i32, position: f64) -> Option<Self> {
        if window <= 0 || window >= whole || track <= 0 || track == whole {
            return None;
        }
        let [track, window, whole, steps] = [track, window, whole, STEPS].map(f64::from);
        let position = (position * steps).trunc() / steps;
        let length = (window / (whole / track)).max(1.0);
        let start = ((track - length) * (position / (whole - window)) * steps).max(0.0) as i32;
        Some(Self { start, end: start.saturating_add((length * steps).ceil() as i32) })
    }

    /// The part of the bar in cell `index` of its track.
    pub fn part(self, axis: Axis, index: i32) -> ScrollbarPart {
        let step = index.saturating_mul(STEPS);
        if step.saturating_add(STEPS) <= self.start {
            ScrollbarPart::Before(axis)
        } else if step < self.end {
            ScrollbarPart::Thumb(axis)
        } else {
            ScrollbarPart::After(axis)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_thumb_reaches_both_ends_of_its_track() {
        assert_eq!(Thumb::new(10, 10, 40, 0.0), Some(Thumb { start: 0, end: 20 }));
        assert_eq!(Thumb::new(10, 10, 40, 30.0), Some(Thumb { start: 60, end: 80 }));
        assert_eq!(Thumb::new(10, 10, 10, 0.0), None);
    }
}
