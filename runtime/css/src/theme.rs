//! Themes: a few base colours, from which every variable is derived.

mod builtin;
mod derive;
mod roles;

use tuirun_text::Color;

use crate::Variables;

/// A named set of base colours. Those left out are derived from the rest.
#[derive(Clone, Debug, PartialEq)]
pub struct Theme {
    /// What `app.theme` is set to, to choose it.
    pub name: String,
    /// The main colour: titles, cursors and strong emphasis.
    pub primary: Color,
    /// An alternative to `primary`.
    pub secondary: Option<Color>,
    /// The colour of warnings.
    pub warning: Option<Color>,
    /// The colour of errors.
    pub error: Option<Color>,
    /// The colour of success.
    pub success: Option<Color>,
    /// A contrasting colour that draws the eye.
    pub accent: Option<Color>,
    /// The colour of text.
    pub foreground: Option<Color>,
    /// The colour of the screen.
    pub background: Option<Color>,
    /// The background of widgets.
    pub surface: Option<Color>,
    /// A background that sets one part of the screen apart.
    pub panel: Option<Color>,
    /// A translucent colour that lifts a layer off the one below.
    pub boost: Option<Color>,
    /// Whether it is light text on a dark background.
    pub dark: bool,
    /// Whether it uses the terminal's palette, and so cannot mix colours.
    pub ansi: bool,
    /// The difference in lightness between a colour and its second shade.
    pub luminosity_spread: f64,
    /// The opacity of text, for apps that ask. No variable depends on it.
    pub text_alpha: f64,
    /// Variables of its own, and values that replace derived ones.
    pub variables: Variables,
}

impl Theme {
    /// The name of the theme that an app starts with.
    pub const DEFAULT: &str = "textual-dark";

    /// A dark theme of one colour.
    pub fn new(name: impl Into<String>, primary: Color) -> Self {
        Self {
            name: name.into(),
            primary,
            secondary: None,
            warning: None,
            error: None,
            success: None,
            accent: None,
            foreground: None,
            background: None,
            surface: None,
            panel: None,
            boost: None,
            dark: true,
            ansi: false,
            luminosity_spread: 0.15,
            text_alpha: 0.95,
            variables: Variables::default(),
        }
    }

    /// The built-in theme called `name`.
    pub fn builtin(name: &str) -> Option<Self> {
        builtin::THEMES.iter().find(|theme| theme.name == name).map(builtin::Builtin::to_theme)
    }

    /// The names of the built-in themes.
    pub fn builtin_names() -> impl Iterator<Item = &'static str> {
        builtin::THEMES.iter().map(|theme| theme.name)
    }

    /// Every variable that it gives a stylesheet.
    pub fn variables(&self) -> Variables {
        derive::variables(self)
    }
}

impl Default for Theme {
    fn default() -> Self {
        builtin::THEMES[0].to_theme()
    }
}
