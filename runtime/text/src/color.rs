//! A colour with alpha.

mod gradient;
mod palette;
mod parse;
mod spaces;

pub use gradient::Gradient;
pub use palette::{ColorSystem, Palette};

/// How a colour reaches the terminal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum ColorKind {
    /// Its own red, green and blue.
    #[default]
    Rgb,
    /// An entry of the terminal's palette. Red, green and blue hold that entry's usual look.
    Indexed(u8),
    /// The terminal's own foreground or background.
    Default,
    /// Black or white, whichever reads better on the background.
    Auto,
}

/// A colour with alpha.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Color {
    pub r: u8,
    pub g: u8,
    pub b: u8,
    /// From 0 (unseen) to 1 (opaque).
    pub a: f32,
    pub kind: ColorKind,
}

#[allow(missing_docs)]
impl Color {
    pub const BLACK: Self = Self::rgb(0, 0, 0);
    pub const WHITE: Self = Self::rgb(255, 255, 255);
    pub const TRANSPARENT: Self = Self::rgba(0, 0, 0, 0.0);
    pub const DEFAULT: Self = Self { kind: ColorKind::Default, ..Self::BLACK };
    pub const AUTO: Self = Self { kind: ColorKind::Auto, ..Self::WHITE };
}

impl Color {
    /// An opaque colour.
    pub const fn rgb(r: u8, g: u8, b: u8) -> Self {
        Self::rgba(r, g, b, 1.0)
    }

    /// A colour that lets `1 - a` of what is behind it through.
    pub const fn rgba(r: u8, g: u8, b: u8, a: f32) -> Self {
        Self { r, g, b, a, kind: ColorKind::Rgb }
    }

    /// Whether the terminal, and not this program, decides how it looks.
    pub const fn is_ansi(self) -> bool {
        matches!(self.kind, ColorKind::Indexed(_) | ColorKind::Default)
    }

    /// Whether nothing of it shows.
    pub fn is_transparent(self) -> bool {
        self.a <= 0.0 && !self.is_ansi()
    }

    /// The same colour with alpha `a`.
    pub fn with_alpha(self, a: f32) -> Self {
        Self { a: a.clamp(0.0, 1.0), ..self }
    }

    /// The same colour with its alpha scaled by `factor`.
    pub fn multiply_alpha(self, factor: f32) -> Self {
        if self.is_ansi() { self } else { self.with_alpha(self.a * factor) }
    }

    /// How bright it looks, from 0 to 1.
    pub fn brightness(self) -> f32 {
        (299.0 * f32::from(self.r) + 587.0 * f32::from(self.g) + 114.0 * f32::from(self.b))
            / 255_000.0
    }

    /// Black or white, whichever reads better on this colour, with alpha `a`.
    pub fn contrast_text(self, a: f32) -> Self {
        if self.brightness() < 0.5 { Self::WHITE } else { Self::BLACK }.with_alpha(a)
    }

    /// The colour `factor` of the way to `target`. A palette colour cannot be mixed, so it wins.
    pub fn blend(self, target: Self, factor: f32) -> Self {
        let target =
            if target.kind == ColorKind::Auto { self.contrast_text(target.a) } else { target };
        if target.is_ansi() || factor >= 1.0 {
            return target;
        }
        if factor <= 0.0 {
            return self;
        }
        let mix = |from: u8, to: u8| {
            (f32::from(from) + (f32::from(to) - f32::from(from)) * factor + 1e-3) as u8
        };
        let a = self.a + (target.a - self.a) * factor;
        Self::rgba(mix(self.r, target.r), mix(self.g, target.g), mix(self.b, target.b), a)
    }

    /// The opaque colour seen when `top` is laid over this one.
    pub fn under(self, top: Self) -> Self {
        if top.is_transparent() { self } else { self.blend(top, top.a).with_alpha(1.0) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_translucent_colour_mixes_with_what_is_under_it() {
        let seen = Color::BLACK.under(Color::rgba(200, 100, 0, 0.5));
        assert_eq!(seen, Color::rgb(100, 50, 0));
    }

    #[test]
    fn auto_picks_the_readable_side() {
        assert_eq!(Color::rgb(250, 250, 200).under(Color::AUTO), Color::BLACK);
        assert_eq!(Color::rgb(0, 0, 90).under(Color::AUTO), Color::WHITE);
    }
}
