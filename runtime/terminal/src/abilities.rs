//! What a terminal can do, judged from the environment, since asking it would delay the first frame.

use tuirun_text::ColorSystem;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Abilities {
    pub colors: ColorSystem,
    /// Whether erased cells take the current background. In GNU screen they do not.
    pub erases_in_color: bool,
}

impl Abilities {
    pub fn from_environment() -> Self {
        Self::from_variables(|name| std::env::var(name).unwrap_or_default().to_lowercase())
    }

    fn from_variables(variable: impl Fn(&str) -> String) -> Self {
        let term = variable("TERM");
        let colors = if !variable("NO_COLOR").is_empty() {
            ColorSystem::Monochrome
        } else {
            ColorSystem::detect(&variable)
        };
        Self { colors, erases_in_color: !term.starts_with("screen") }
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    fn colors(settings: &[(&str, &str)]) -> ColorSystem {
        let value =
            |name: &str| settings.iter().find(|it| it.0 == name).map_or("", |it| it.1).into();
        Abilities::from_variables(value).colors
    }

    #[test]
    fn colours_follow_the_environment() {
        assert_eq!(colors(&[("TERM", "xterm")]), ColorSystem::Standard);
        assert_eq!(colors(&[("TERM", "tmux-256color")]), ColorSystem::EightBit);
        assert_eq!(colors(&[("TERM", "xterm-kitty")]), ColorSystem::TrueColor);
        assert_eq!(colors(&[("COLORTERM", "24bit"), ("NO_COLOR", "")]), ColorSystem::TrueColor);
        assert_eq!(colors(&[("COLORTERM", "24bit"), ("NO_COLOR", "1")]), ColorSystem::Monochrome);
    }
}
