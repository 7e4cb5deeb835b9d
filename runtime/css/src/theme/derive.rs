//! The rules that turn a theme's base colours into variables.

use tuirun_text::Color;

use super::Theme;
use super::roles::{ROLES, Role};
use crate::Variables;

const SHADES: [(&str, f64); 7] = [
    ("-darken-3", -3.0),
    ("-darken-2", -2.0),
    ("-darken-1", -1.0),
    ("", 0.0),
    ("-lighten-1", 1.0),
    ("-lighten-2", 2.0),
    ("-lighten-3", 3.0),
];

/// A theme's base colours, with none left out.
struct Palette {
    /// The colours that carry a meaning, by name, `primary` and `secondary` first.
    hues: [(&'static str, Color); 6],
    foreground: Color,
    background: Color,
    surface: Color,
    panel: Color,
    boost: Color,
}

impl Palette {
    fn of(theme: &Theme) -> Self {
        let primary = theme.primary;
        let secondary = theme.secondary.unwrap_or(primary);
        let hues = [
            ("primary", primary),
            ("secondary", secondary),
            ("accent", theme.accent.unwrap_or(primary)),
            ("warning", theme.warning.unwrap_or(primary)),
            ("error", theme.error.unwrap_or(secondary)),
            ("success", theme.success.unwrap_or(secondary)),
        ];
        let [background, surface] = match (theme.ansi, theme.dark) {
            (true, _) => [Color::DEFAULT; 2],
            (false, true) => [0x121212, 0x1e1e1e].map(Color::from_hex),
            (false, false) => [0xefefef, 0xf5f5f5].map(Color::from_hex),
        };
        let background = theme.background.unwrap_or(background);
        let surface = theme.surface.unwrap_or(surface);
        let opposite = if theme.ansi { Color::DEFAULT } else { background.inverse() };
        let (panel, boost) = match theme.panel {
            None if !background.is_ansi() => {
                let lift = theme.boost.unwrap_or(background.contrast_text(0.04));
                let boost = if theme.dark { lift } else { Color::TRANSPARENT };
                (surface.blend(primary, 0.1).with_alpha(1.0).under(boost), boost)
            }
            panel => (panel.unwrap_or(Color::TRANSPARENT), Color::TRANSPARENT),
        };
        let foreground = theme.foreground.unwrap_or(opposite);
        Self { hues, foreground, background, surface, panel, boost }
    }

    fn named(&self) -> impl Iterator<Item = (&'static str, Color)> {
        self.hues.into_iter().chain([
            ("foreground", self.foreground),
            ("background", self.background),
            ("surface", self.surface),
            ("panel", self.panel),
            ("boost", self.boost),
        ])
    }
}

/// The variables so far. The theme's own come first and are never replaced, so that whatever is
/// derived from one of them follows it.
struct Derivation<'a> {
    theme: &'a Theme,
    palette: Palette,
    variables: Variables,
}

pub(super) fn variables(theme: &Theme) -> Variables {
    let mut derivation =
        Derivation { theme, palette: Palette::of(theme), variables: theme.variables.clone() };
    if theme.ansi {
        derivation.palette_colors();
    } else {
        derivation.shades();
        derivation.mixtures();
    }
    derivation.roles();
    derivation.variables
}

impl Derivation<'_> {
    fn offer(&mut self, name: &str, value: &str) {
        if self.variables.get(name).is_none() {
            self.variables.set(name, value);
        }
    }

    fn offer_shades(&mut self, name: &str, shade: impl Fn(f64) -> String) {
        for (suffix, steps) in SHADES {
            self.offer(
                &[name, suffix].concat(),
                &shade(steps * self.theme.luminosity_spread / 2.0),
            );
        }
    }

    /// Three darker and three lighter shades of each colour.
    fn shades(&mut self) {
        let lightened = |color: Color, amount| {
            if color.is_ansi() { color } else { color.lighten(amount) }.hex()
        };
        for (name, color) in self.palette.named().collect::<Vec<_>>() {
            self.offer_shades(name, |amount| lightened(color, amount));
        }
        let Theme { dark, luminosity_spread, .. } = *self.theme;
        let [primary, secondary, ..] = self.palette.hues;
        for (name, color) in [primary, secondary] {
            let wash = self.palette.background.blend(color, 0.15).with_alpha(1.0);
            self.offer_shades(&format!("{name}-background"), |amount| {
                if dark && !color.is_ansi() {
                    wash.blend(Color::WHITE, (luminosity_spread + amount) as f32).hex()
                } else {
                    lightened(color, amount)
                }
            });
        }
    }

    /// The colours that are mixed from two others, or made translucent.
    fn mixtures(&mut self) {
        let Palette { hues, foreground, background, surface, boost, .. } = self.palette;
        for (name, color) in hues {
            let legible = background.contrast_text(1.0).tint(color.with_alpha(0.66));
            self.offer(
                &format!("text-{name}"),
                &if background.is_ansi() { color } else { legible }.hex(),
            );
            self.offer(&format!("{name}-muted"), &color.blend(background, 0.7).hex());
        }
        if foreground.is_ansi() {
            for name in ["text", "text-muted", "text-disabled"] {
                self.offer(name, "ansi_default");
            }
        }
        let primary = self.theme.primary;
        let shade = |name| self.variables.get(name).and_then(Color::from_css).unwrap_or(primary);
        let track = shade("background-darken-1");
        let mixtures = [
            ("foreground-muted", foreground.with_alpha(0.6)),
            ("foreground-disabled", foreground.with_alpha(0.38)),
            ("surface-active", surface.lighten(self.theme.luminosity_spread / 2.5)),
            ("border-blurred", surface.darken(0.025)),
            ("block-cursor-blurred-background", primary.with_alpha(0.3)),
            ("block-hover-background", boost.with_alpha(0.1)),
            ("scrollbar", track.under(primary.with_alpha(0.4))),
            ("scrollbar-hover", track.under(primary.with_alpha(0.5))),
            ("input-selection-background", shade("primary-lighten-1").with_alpha(0.4)),
            ("screen-selection-background", primary.with_alpha(0.5)),
        ];
        for (name, color) in mixtures {
            self.offer(name, &color.hex());
        }
    }

    /// The terminal's colours cannot be mixed, so each shade is the colour itself.
    fn palette_colors(&mut self) {
        let Palette { hues, foreground, background, .. } = self.palette;
        let grounds = [("foreground", foreground), ("background", background)];
        for (name, color) in hues.into_iter().chain(grounds) {
            self.offer_shades(name, |_| color.hex());
        }
        for (name, color) in hues {
            self.offer(&format!("text-{name}"), &color.hex());
            self.offer(&format!("{name}-muted"), &format!("{} 50%", color.hex()));
        }
        for name in ["primary-background", "secondary-background"] {
            self.offer_shades(name, |_| background.hex());
        }
        for name in ["surface", "panel", "boost"] {
            self.offer_shades(name, |_| "transparent".to_owned());
        }
    }

    fn roles(&mut self) {
        for (name, role, on_ansi) in ROLES {
            let value = match role {
                _ if self.theme.ansi => Some(on_ansi.to_owned()),
                Role::Mixed => None,
                Role::Is(value) => Some(value.to_owned()),
                Role::Like(other) => self.variables.get(other).map(str::to_owned),
                Role::Base(base) => self
                    .palette
                    .named()
                    .find(|&(name, _)| name == base)
                    .map(|(_, color)| color.hex()),
            };
            if let Some(value) = value {
                self.offer(name, &value);
            }
        }
    }
}
