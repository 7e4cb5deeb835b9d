//! What a renderable is told about where it is drawn.

use tuirun_text::{
    ColorSystem, Dialect, Justify, Overflow, Style, StyleResolver, StyleSpec, Text, markup,
};
use tuirun_value::{Error, Result, Value, bail};

use crate::{Console, Highlighter, Motions, Theme};

/// Renderables nest no deeper, so that one inside itself is an error and not a stack overflow.
const DEEPEST_NESTING: u8 = 64;

/// The settings of one console, which hold for everything that it draws.
#[derive(Clone)]
pub struct Environment {
    /// The columns of the whole console.
    pub width: usize,
    /// The rows of the whole console.
    pub height: usize,
    /// The colours that it shows; `None` when it is sent no escape codes at all.
    pub color_system: Option<ColorSystem>,
    /// Whether it is, or is to be treated as, a terminal.
    pub is_terminal: bool,
    /// Its named styles.
    pub theme: Theme,
    /// What picks out numbers, strings and the like in printed strings.
    pub highlighter: Highlighter,
    /// Whether strings are highlighted.
    pub highlight: bool,
    /// Whether strings are markup.
    pub markup: bool,
    /// Whether `:smile:` is an emoji.
    pub emoji: bool,
    /// The look of emoji whose code does not say.
    pub emoji_variant: markup::emoji::Variant,
    /// The cells between tab stops.
    pub tab_size: usize,
    /// Whether it is inside a widget, where a fault in markup or a style must not end the app.
    pub is_lenient: bool,
    /// In a live display, where spinners and the like leave the means to keep them moving.
    pub motions: Option<Motions>,
}

impl Default for Environment {
    fn default() -> Self {
        Self {
            width: 80,
            height: 25,
            color_system: Some(ColorSystem::TrueColor),
            is_terminal: true,
            theme: Theme::default(),
            highlighter: Highlighter::default(),
            highlight: true,
            markup: true,
            emoji: true,
            emoji_variant: Default::default(),
            tab_size: 8,
            is_lenient: false,
            motions: None,
        }
    }
}

impl StyleResolver for Environment {
    fn named(&self, name: &str) -> Option<Style> {
        self.theme.named(name)
    }

    fn is_console(&self) -> bool {
        !self.is_lenient
    }
}

/// The room and manner in which to draw one renderable. Containers hand changed copies down.
#[derive(Clone, Copy)]
pub struct Options<'a> {
    /// The most cells that a line may take.
    pub width: usize,
    /// The rows to fill, if that is fixed.
    pub height: Option<usize>,
    /// Where narrower lines of text go.
    pub justify: Justify,
    /// What happens to text that does not fit.
    pub overflow: Overflow,
    /// Whether text is kept from wrapping.
    pub no_wrap: bool,
    /// Whether strings are highlighted.
    pub highlight: bool,
    /// Whether strings are markup.
    pub markup: bool,
    /// The console's settings.
    pub environment: &'a Environment,
    /// How many renderables it is inside.
    pub depth: u8,
    /// The console that is drawing, if one is.
    pub console: Option<&'a Console>,
}

impl<'a> Options<'a> {
    /// The whole width of `environment`.
    pub fn new(environment: &'a Environment) -> Self {
        Self {
            width: environment.width,
            height: None,
            justify: Justify::Default,
            overflow: Overflow::Fold,
            no_wrap: false,
            highlight: environment.highlight,
            markup: environment.markup,
            environment,
            depth: 0,
            console: None,
        }
    }

    /// The same with another width.
    pub fn with_width(&self, width: usize) -> Self {
        Self { width, ..*self }
    }

    /// The same with another height.
    pub fn with_height(&self, height: Option<usize>) -> Self {
        Self { height, ..*self }
    }

    /// The same, one level further in.
    pub(crate) fn deeper(&self) -> Result<Self> {
        if self.depth >= DEEPEST_NESTING {
            bail!("renderables are nested more than {DEEPEST_NESTING} deep; is one inside itself?");
        }
        Ok(Self { depth: self.depth + 1, ..*self })
    }

    /// What the names in styles mean.
    pub fn resolver(&self) -> &'a dyn StyleResolver {
        self.environment
    }

    /// The style that `spec` means. Words that mean nothing are an error.
    pub fn style(&self, spec: &StyleSpec) -> Result<Style> {
        match spec.try_resolve(self.resolver()) {
            Err(_) if self.environment.is_lenient => Ok(Style::NONE),
            resolved => resolved.map_err(|why| Error::new(format_args!("style `{spec}`: {why}"))),
        }
    }

    /// The theme's style called `name`, such as `table.header`.
    pub fn named_style(&self, name: &'static str) -> Style {
        StyleSpec::console(name).resolve(self.resolver())
    }

    /// A string as the console reads it: markup, emoji codes and highlighting, where they are on.
    pub fn read(&self, source: &str) -> Result<Text> {
        let Environment { emoji, emoji_variant, highlighter, is_lenient, .. } = self.environment;
        let mut text = match self.markup && source.contains('[') {
            true => match markup::console(source, emoji.then_some(*emoji_variant)) {
                Err(_) if *is_lenient => Text::plain(source),
                parsed => parsed.map_err(Error::new)?,
            },
            false if *emoji => Text::plain(&markup::emoji::replace(source, *emoji_variant)),
            false => Text::plain(source),
        };
        if self.highlight {
            highlighter.highlight_below(&mut text)?;
        }
        Ok(text.in_dialect(Dialect::Console))
    }

    /// [`Options::label`] with its newlines and tabs as spaces.
    pub(crate) fn one_line_label(&self, value: &Value) -> Result<Text> {
        let mut label = self.label(value)?;
        label.set_plain(&label.as_str().replace('\n', " "));
        Ok(label.with_tabs_expanded(self.environment.tab_size).into_owned())
    }

    /// A title or label: a string is markup but is not highlighted, and a Text is as it is.
    pub fn label(&self, value: &Value) -> Result<Text> {
        match value {
            Value::Str(source) => Self { highlight: false, ..*self }.read(source),
            Value::Bool(false) => Ok(Text::default()),
            _ => Ok(value.to_plain_text()),
        }
    }
}
