//! Terminal palettes, and the nearest colour that a simpler terminal can show.

use super::{Color, ColorKind};

/// How many colours a terminal can show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum ColorSystem {
    /// No colour. Bold and the other attributes still show.
    Monochrome,
    /// The 16 ANSI colours.
    Standard,
    /// The palette of 256.
    EightBit,
    /// Any red, green and blue.
    #[default]
    TrueColor,
}

impl ColorSystem {
    /// What the terminal can show, given a way to read environment variables in lower case.
    pub fn detect(variable: impl Fn(&str) -> String) -> Self {
        /// Terminals that take 24-bit colour, and whose `COLORTERM` ssh and sudo drop.
        const TRUE_COLOR_NAMES: [&str; 6] =
            ["alacritty", "direct", "foot", "ghostty", "kitty", "wezterm"];
        let term = variable("TERM");
        if cfg!(windows)
            || matches!(variable("COLORTERM").as_str(), "truecolor" | "24bit")
            || TRUE_COLOR_NAMES.iter().any(|name| term.contains(name))
        {
            Self::TrueColor
        } else if term.contains("256") {
            Self::EightBit
        } else {
            Self::Standard
        }
    }
}

/// What a terminal shows for its default and its 16 ANSI colours, each as `0xRRGGBB`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Palette {
    pub background: u32,
    pub foreground: u32,
    pub ansi: [u32; 16],
}

impl Palette {
    /// Black on white, with the usual ANSI colours.
    pub const DEFAULT: Self = Self {
        background: 0xffffff,
        foreground: 0x000000,
        ansi: [
            0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0xc0c0c0,
            0x808080, 0xff0000, 0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
        ],
    };
    /// The soft dark colours of exported pictures.
    pub const SVG_EXPORT: Self = Self {
        background: 0x292929,
        foreground: 0xc5c8c6,
        ansi: [
            0x4b4e55, 0xcc555a, 0x98a84b, 0xd0b344, 0x608ab1, 0x98729f, 0x68a0b3, 0xc5c8c6,
            0x9a9b99, 0xff2627, 0x00823d, 0xd08442, 0x1984e9, 0xff2c7a, 0x398280, 0xfdfdc5,
        ],
    };
    /// Monokai.
    pub const MONOKAI: Self = Self {
        background: 0x0c0c0c,
        foreground: 0xd9d9d9,
        ansi: [
            0x1a1a1a, 0xf4005f, 0x98e024, 0xfd971f, 0x9d65ff, 0xf4005f, 0x58d1eb, 0xc4c5b5,
            0x625e4c, 0xf4005f, 0x98e024, 0xe0d561, 0x9d65ff, 0xf4005f, 0x58d1eb, 0xf6f6ef,
        ],
    };
    /// Alabaster, for light themes.
    pub const ALABASTER: Self = Self {
        background: 0xf7f7f7,
        foreground: 0x000000,
        ansi: [
            0x000000, 0xaa3731, 0x448c27, 0xcb9000, 0x325cc0, 0x7a3e9d, 0x0083b2, 0xf7f7f7,
            0x777777, 0xf05050, 0x60cb00, 0xffbc5d, 0x007acc, 0xe64ce6, 0x00aacb, 0xf7f7f7,
        ],
    };
    /// Monokai, muted.
    pub const DIMMED_MONOKAI: Self = Self {
        background: 0x191919,
        foreground: 0xb9bcba,
        ansi: [
            0x3a3d43, 0xbe3f48, 0x879a3b, 0xc5a635, 0x4f76a1, 0x855c8d, 0x578fa4, 0xb9bcba,
            0x888987, 0xfb001f, 0x0f722f, 0xc47033, 0x186de3, 0xfb0067, 0x2e706d, 0xfdffb9,
        ],
    };
    /// Night Owl's light side.
    pub const NIGHT_OWLISH: Self = Self {
        background: 0xffffff,
        foreground: 0x403f53,
        ansi: [
            0x011627, 0xd3423e, 0x2aa298, 0xdaaa01, 0x4876d6, 0x403f53, 0x08916a, 0x7a8181,
            0x7a8181, 0xf76e6e, 0x49d0c5, 0xdac26b, 0x5ca7e4, 0x697098, 0x00c990, 0x989fb1,
        ],
    };

    /// The red, green and blue that `color` shows as, in text or behind it.
    pub fn true_color(&self, color: Color, is_foreground: bool) -> Color {
        let hex = match color.kind {
            ColorKind::Default if is_foreground => Some(&self.foreground),
            ColorKind::Default => Some(&self.background),
            ColorKind::Indexed(index) => self.ansi.get(usize::from(index)),
            ColorKind::Rgb | ColorKind::Auto => None,
        };
        hex.map_or(Color { kind: ColorKind::Rgb, ..color }, |hex| Color::from_hex(*hex))
    }
}

/// The VGA colours, against which the nearest of 16 is chosen.
const VGA: [u32; 16] = [
    0x000000, 0xaa0000, 0x00aa00, 0xaa5500, 0x0000aa, 0xaa00aa, 0x00aaaa, 0xaaaaaa, 0x555555,
    0xff5555, 0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff,
];
const CUBE_START: u8 = 16;
const CUBE_LEVELS: [u8; 6] = [0, 95, 135, 175, 215, 255];
const GREYS_START: u8 = 232;
/// A colour with less saturation than this is shown as one of the greys.
const GREY_SATURATION: f64 = 0.15;

impl Color {
    /// Entry `index` of the terminal's palette.
    pub const fn indexed(index: u8) -> Self {
        let look = if index < CUBE_START {
            Self::from_hex(Palette::DEFAULT.ansi[index as usize])
        } else if index < GREYS_START {
            let place = (index - CUBE_START) as usize;
            Self::rgb(CUBE_LEVELS[place / 36], CUBE_LEVELS[place / 6 % 6], CUBE_LEVELS[place % 6])
        } else {
            let grey = 8 + 10 * (index - GREYS_START);
            Self::rgb(grey, grey, grey)
        };
        Self { kind: ColorKind::Indexed(index), ..look }
    }

    /// The nearest colour that `system` has.
    pub fn downgrade(self, system: ColorSystem) -> Self {
        match (system, self.kind) {
            (ColorSystem::Monochrome, _) => Self::DEFAULT,
            (ColorSystem::TrueColor, _)
            | (_, ColorKind::Default | ColorKind::Indexed(..CUBE_START))
            | (ColorSystem::EightBit, ColorKind::Indexed(_)) => self,
            (ColorSystem::EightBit, _) => Self::indexed(self.nearest_of_256()),
            (ColorSystem::Standard, _) => Self::indexed(self.nearest_of_16()),
        }
    }

    fn nearest_of_256(self) -> u8 {
        let [_, saturation, lightness] = self.hsl();
        if saturation < GREY_SATURATION {
            return match (lightness * 25.0).round_ties_even() as u8 {
                0 => CUBE_START,
                25.. => GREYS_START - 1,
                step => GREYS_START - 1 + step,
            };
        }
        let [r, g, b] = [self.r, self.g, self.b].map(|channel| {
            let channel = f64::from(channel);
            (channel / 95.0).max(1.0 + (channel - 95.0) / 40.0).round_ties_even() as u8
        });
        CUBE_START + 36 * r + 6 * g + b
    }

    /// By the "redmean" distance, which weighs the channels as the eye does.
    fn nearest_of_16(self) -> u8 {
        let distance = |other: Self| {
            let square = |a: u8, b: u8| u32::from(a.abs_diff(b)).pow(2);
            let red = u32::from(self.r.midpoint(other.r));
            (512 + red) * square(self.r, other.r) / 256
                + 4 * square(self.g, other.g)
                + (767 - red) * square(self.b, other.b) / 256
        };
        let nearest = (0..).zip(VGA).min_by_key(|(_, hex)| distance(Self::from_hex(*hex)));
        nearest.map_or(0, |(index, _)| index)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cube_colours_downgrade_to_themselves() {
        for index in [21, 46, 100, 196, 208] {
            let look = Palette::DEFAULT.true_color(Color::indexed(index), true);
            assert_eq!(look.downgrade(ColorSystem::EightBit), Color::indexed(index));
        }
    }

    #[test]
    fn sixteen_colours_take_the_nearest() {
        let nearest = |hex| Color::from_hex(hex).downgrade(ColorSystem::Standard).kind;
        assert_eq!([0xff0000, 0xfafafa].map(nearest), [1, 15].map(ColorKind::Indexed));
        assert_eq!(Color::indexed(9).downgrade(ColorSystem::Standard), Color::indexed(9));
    }
}
