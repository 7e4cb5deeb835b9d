//! Colours that blend into one another.

use tuirun_text::{Color, Palette};
use tuirun_value::{Args, FromValue, Result, Value};

/// A colour in console words or CSS, as red, green and blue, so that it can be mixed and measured.
#[derive(Clone, Copy)]
pub(super) struct Rgb(pub Color);

impl FromValue for Rgb {
    fn from_value(value: &Value) -> Result<Self> {
        Ok(Self(Palette::DEFAULT.true_color(value.to_console_color()?, true)))
    }
}

/// The argument `name` as a colour that can be mixed.
pub(super) fn rgb(args: &Args, name: &str) -> Result<Color> {
    args.get::<Rgb>(name).map(|it| it.0)
}

/// Colours at even steps from 0 to 1.
#[derive(Clone, Default)]
pub(super) struct Ramp(pub Vec<Color>);

impl Ramp {
    /// The colour at `place`; `None` if it has no colours.
    pub fn at(&self, place: f64) -> Option<Color> {
        let position = place.clamp(0.0, 1.0) * self.0.len().saturating_sub(1) as f64;
        let from = self.0.get(position as usize)?;
        Some(
            from.blend(*self.0.get(position as usize + 1).unwrap_or(from), position.fract() as f32),
        )
    }
}

impl FromValue for Ramp {
    fn from_value(value: &Value) -> Result<Self> {
        Ok(Self(value.to::<Vec<Rgb>>()?.into_iter().map(|it| it.0).collect()))
    }
}

impl From<Ramp> for Value {
    fn from(ramp: Ramp) -> Self {
        ramp.0.into()
    }
}
