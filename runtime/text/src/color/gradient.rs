//! Colours that run into each other.

use std::sync::Arc;

use super::Color;

/// A run of colours from position 0 to position 1. Cloning it is cheap.
#[derive(Clone, Debug, PartialEq)]
pub struct Gradient(Arc<[Color]>);

impl Gradient {
    /// How many shades a gradient has, unless another number is asked for.
    pub const USUAL_QUALITY: usize = 50;

    /// `quality` shades through `stops`. There is none unless the stops reach from 0 to 1.
    pub fn new(stops: &[(f64, Color)], quality: usize) -> Option<Self> {
        let mut stops = stops.to_vec();
        stops.sort_by(|left, right| left.0.total_cmp(&right.0));
        if stops.first()?.0 != 0.0 || stops.last()?.0 != 1.0 {
            return None;
        }
        let last = quality.max(2) - 1;
        let shade = |index: usize| {
            let position = index as f64 / last as f64;
            let mut spans = stops.iter().zip(stops.iter().skip(1));
            let (from, to) = spans.find(|(from, to)| position <= to.0 && from.0 < to.0)?;
            Some(from.1.blend(to.1, ((position - from.0) / (to.0 - from.0)) as f32))
        };
        (0..=last).map(shade).collect::<Option<_>>().map(Self)
    }

    /// Its shades, at even distances.
    pub fn shades(&self) -> &[Color] {
        &self.0
    }

    /// The colour at `position`. Beyond either end, it is that end's.
    pub fn color_at(&self, position: f64) -> Color {
        let last = self.0.len() - 1;
        let exact = position.clamp(0.0, 1.0) * last as f64;
        let before = exact as usize;
        match self.0.get(before + 1) {
            Some(&after) if exact > 0.0 => self.0[before].blend(after, exact.fract() as f32),
            _ => self.0[before],
        }
    }
}
