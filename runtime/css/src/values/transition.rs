//! How a property moves to a new value.

use crate::{Easing, Property};

/// How a property moves when the stylesheet gives it a new value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transition {
    /// What moves.
    pub property: Property,
    /// How long it takes, in seconds.
    pub duration: f64,
    /// The curve that it follows.
    pub easing: Easing,
    /// How long it waits first, in seconds.
    pub delay: f64,
}
