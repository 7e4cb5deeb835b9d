//! Colours by name and number, in the stylesheet's spelling and in the console's.

use super::{Color, ColorKind};
use crate::names::Names;
use crate::spelling;

const CSS_NAMES: Names = Names(include_str!("css_names.txt"));
const CONSOLE_NAMES: Names = Names(include_str!("console_names.txt"));

const ANSI_NAMES: [&str; 16] = [
    "black",
    "red",
    "green",
    "yellow",
    "blue",
    "magenta",
    "cyan",
    "white",
    "bright_black",
    "bright_red",
    "bright_green",
    "bright_yellow",
    "bright_blue",
    "bright_magenta",
    "bright_cyan",
    "bright_white",
];

impl Color {
    /// The opaque colour `0xRRGGBB`.
    pub const fn from_hex(hex: u32) -> Self {
        let [_, r, g, b] = hex.to_be_bytes();
        Self::rgb(r, g, b)
    }

    /// Reads a stylesheet's colour: `#f00`, `#ff000080`, `rgb()`, `rgba()`, `hsl()`, `hsla()`, a CSS
    /// name, `ansi_red` or `transparent`. The error suggests the nearest spelling.
    pub fn parse_css(text: &str) -> Result<Self, String> {
        Self::from_css(text).ok_or_else(|| {
            format!("`{text}` is not a colour{}", spelling::hint(text, Self::css_names()))
        })
    }

    /// Every name that [`Color::parse_css`] knows.
    pub fn css_names() -> impl Iterator<Item = String> {
        let ansi = ANSI_NAMES.iter().chain(&["default"]).map(|name| format!("ansi_{name}"));
        CSS_NAMES.names().chain(["transparent"]).map(String::from).chain(ansi)
    }

    /// [`Color::parse_css`] without the cost of an error message.
    pub fn from_css(text: &str) -> Option<Self> {
        let text = text.trim();
        if let Some(digits) = text.strip_prefix('#') {
            return from_hex_digits(digits);
        }
        let text = text.to_ascii_lowercase();
        match (text.strip_prefix("ansi_"), function_call(&text)) {
            (Some("default"), _) => Some(Self::DEFAULT),
            (Some(name), _) => {
                (0..).zip(ANSI_NAMES).find(|(_, it)| *it == name).map(|(n, _)| Self::indexed(n))
            }
            (_, Some((name, arguments))) => from_css_function(name, &arguments),
            _ if text == "transparent" => Some(Self::TRANSPARENT),
            _ => CSS_NAMES.get(&text).and_then(from_hex_digits),
        }
    }

    /// Reads a console colour: a palette name such as `red` or `grey50`, `color(9)`, `#ff0000`,
    /// `rgb(255,0,0)` or `default`. The error suggests the nearest spelling.
    pub fn parse_console(text: &str) -> Result<Self, String> {
        Self::from_console(text).ok_or_else(|| {
            format!("`{text}` is not a colour{}", spelling::hint(text, Self::console_names()))
        })
    }

    /// [`Color::parse_console`] without the cost of an error message.
    pub fn from_console(text: &str) -> Option<Self> {
        let text = text.trim().to_ascii_lowercase();
        if let Some(digits) = text.strip_prefix('#') {
            return from_hex_digits(digits).filter(|_| digits.len() == 6);
        }
        match function_call(&text).as_ref().map(|(name, list)| (*name, list.as_slice())) {
            Some(("color", [index])) => index.parse().ok().map(Self::indexed),
            Some(("rgb", [r, g, b])) => {
                Some(Self::rgb(r.parse().ok()?, g.parse().ok()?, b.parse().ok()?))
            }
            Some(_) => None,
            None if text == "default" => Some(Self::DEFAULT),
            None => CONSOLE_NAMES.get(&text)?.parse().ok().map(Self::indexed),
        }
    }

    /// Every name that [`Color::parse_console`] knows.
    pub fn console_names() -> impl Iterator<Item = &'static str> {
        CONSOLE_NAMES.names().chain(["default"])
    }

    /// `#RRGGBB`, whatever its kind and alpha.
    pub fn hex6(self) -> String {
        format!("#{:06X}", u32::from_be_bytes([0, self.r, self.g, self.b]))
    }

    /// `#RRGGBB`, `#RRGGBBAA` if it is translucent, or its `ansi_` name.
    pub fn hex(self) -> String {
        match self.ansi_name() {
            Some(name) => format!("ansi_{name}"),
            None if self.a >= 1.0 => self.hex6(),
            None => format!("{}{:02X}", self.hex6(), (self.a * 255.0) as u8),
        }
    }

    /// As a stylesheet would spell it.
    pub fn css(self) -> String {
        let Self { r, g, b, a, kind } = self;
        match self.ansi_name() {
            Some(name) => format!("ansi_{name}"),
            None if kind == ColorKind::Auto && a >= 1.0 => "auto".into(),
            None if kind == ColorKind::Auto => format!("auto {}%", (a * 1e3).round() / 10.0),
            None if a >= 1.0 => format!("rgb({r},{g},{b})"),
            None => format!("rgba({r},{g},{b},{a:?})"),
        }
    }

    /// As a console style would spell it.
    pub fn console_name(self) -> String {
        match (self.ansi_name(), self.kind) {
            (Some(name), _) => name.into(),
            (None, ColorKind::Indexed(index)) => format!("color({index})"),
            _ => self.hex6().to_lowercase(),
        }
    }

    fn ansi_name(self) -> Option<&'static str> {
        match self.kind {
            ColorKind::Default => Some("default"),
            ColorKind::Indexed(index) => ANSI_NAMES.get(usize::from(index)).copied(),
            _ => None,
        }
    }
}

fn from_hex_digits(digits: &str) -> Option<Color> {
    let nibble = |digit: char| digit.to_digit(16).map(|value| value as u8);
    let nibbles: Vec<u8> = digits.chars().map(nibble).collect::<Option<_>>()?;
    let channels: Vec<u8> = match nibbles.len() {
        3 | 4 => nibbles.iter().map(|nibble| nibble * 17).collect(),
        6 | 8 => nibbles.as_chunks().0.iter().map(|[high, low]| high * 16 + low).collect(),
        _ => return None,
    };
    match *channels.as_slice() {
        [r, g, b] => Some(Color::rgb(r, g, b)),
        [r, g, b, a] => Some(Color::rgba(r, g, b, f32::from(a) / 255.0)),
        _ => None,
    }
}

/// Splits `name(a, b)`.
fn function_call(text: &str) -> Option<(&str, Vec<&str>)> {
    let (name, arguments) = text.strip_suffix(')')?.split_once('(')?;
    Some((name, arguments.split(',').map(str::trim).collect()))
}

fn from_css_function(name: &str, arguments: &[&str]) -> Option<Color> {
    let number = |text: &str| text.parse::<f64>().ok().filter(|number| number.is_finite());
    let percent = |text: &str| Some((number(text.strip_suffix('%')?)? / 100.0).clamp(0.0, 1.0));
    let (first, second, third, alpha) = match (name, arguments) {
        ("rgb" | "hsl", [a, b, c]) => (a, b, c, 1.0),
        ("rgba" | "hsla", [a, b, c, alpha]) => (a, b, c, number(alpha)?),
        _ => return None,
    };
    let opaque = if name.starts_with("rgb") {
        Color::rgb(number(first)? as u8, number(second)? as u8, number(third)? as u8)
    } else {
        Color::from_hsl(number(first)?.rem_euclid(360.0) / 360.0, percent(second)?, percent(third)?)
    };
    Some(opaque.with_alpha(alpha as f32))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_css_form_is_read() {
        let hex = |text| Color::parse_css(text).map(Color::hex).unwrap();
        assert_eq!(hex("#f008"), "#FF000088");
        assert_eq!(hex("rgb(1.5, 300, -2)"), "#01FF00");
        assert_eq!(hex("hsl(370,50%,50%)"), "#BF5540");
        assert_eq!(hex("hsla(120, 50%, 25%, 0.5)"), "#2060207F");
        assert_eq!(hex("RebeccaPurple"), "#663399");
        assert_eq!(hex("ansi_bright_black"), "ansi_bright_black");
    }

    #[test]
    fn red_differs_between_the_dialects() {
        assert_eq!(Color::parse_css("red"), Ok(Color::rgb(255, 0, 0)));
        assert_eq!(Color::parse_console("red"), Ok(Color::indexed(1)));
        assert_eq!(Color::parse_console("grey50"), Color::parse_console("color(244)"));
    }

    #[test]
    fn a_bad_colour_gets_the_nearest_spelling() {
        assert_eq!(
            Color::parse_css("purpel").unwrap_err(),
            "`purpel` is not a colour; did you mean `purple`?"
        );
        for bad in ["#12", "#ééé", "rgb(1,2)", "rgb(nan,1,1)", "color(256)", ""] {
            assert_eq!((Color::from_css(bad), Color::from_console(bad)), (None, None));
        }
    }
}
