//! What is true of the whole app's colours, and the last step that every style goes through.

use tuirun_css::PseudoClasses;
use tuirun_text::{Attributes, Color, ColorKind, Palette, Style};

/// How much of a dim text's colour shows against its background.
const DIM: f32 = 0.66;

/// What the theme and the terminal decide for every node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Appearance {
    /// Whether the theme is dark.
    pub dark: bool,
    /// Whether ANSI colours and `dim` are left to the terminal.
    pub ansi: bool,
    /// Whether the user has asked for no colour.
    pub no_color: bool,
    /// Whether the app runs under the prompt.
    pub inline: bool,
    /// What ANSI colours become otherwise. Unset, it is Monokai when dark and Alabaster when not.
    pub palette: Option<Box<Palette>>,
}

impl Default for Appearance {
    fn default() -> Self {
        Self { dark: true, ansi: false, no_color: false, inline: false, palette: None }
    }
}

impl Appearance {
    /// The states that it gives every node.
    pub(crate) fn states(&self) -> PseudoClasses {
        let mut states = if self.dark { PseudoClasses::DARK } else { PseudoClasses::LIGHT };
        states.set(PseudoClasses::ANSI, self.ansi);
        states.set(PseudoClasses::NOCOLOR, self.no_color);
        states.set(PseudoClasses::INLINE, self.inline);
        states
    }

    /// The palette in force.
    pub fn palette(&self) -> &Palette {
        let usual = if self.dark { &Palette::MONOKAI } else { &Palette::ALABASTER };
        self.palette.as_deref().unwrap_or(usual)
    }

    /// `style` in red, green and blue, with `dim` mixed in. A default background is `background`.
    pub(crate) fn true_colors(&self, mut style: Style, background: Color) -> Style {
        let palette = self.palette();
        style.fg = style.fg.map(|color| palette.true_color(color, true));
        let behind =
            style.bg.filter(|color| color.kind != ColorKind::Default).unwrap_or(background);
        style.bg = style.bg.map(|color| palette.true_color(color, false));
        if let Some(color) = style.fg.filter(|_| style.on.contains(Attributes::DIM)) {
            style.fg = Some(palette.true_color(behind, false).with_alpha(1.0).blend(color, DIM));
            style.on.remove(Attributes::DIM);
        }
        style
    }

    /// `style` as the terminal is to get it.
    pub(crate) fn finish(&self, style: Style, background: Color) -> Style {
        let style = Style { off: Attributes::empty(), ..style };
        if self.ansi { style } else { self.true_colors(style, background) }
    }
}
