//! The colours of printed code.

use rustc_hash::FxHashMap;
use tuirun_text::{Style, spelling};
use tuirun_value::{Error, FromValue, Result, Value};

use super::TokenKind;

const THEMES: &str = include_str!("themes.txt");

/// A style for each kind of token. That of [`TokenKind::Text`] lies below all the others.
#[derive(Clone, Debug, PartialEq)]
pub struct CodeTheme {
    styles: FxHashMap<TokenKind, Style>,
}

impl CodeTheme {
    /// The built-in theme called `name`.
    pub fn named(name: &str) -> Result<Self> {
        let Some((_, rules)) = Self::sections().find(|(known, _)| *known == name) else {
            let hint = spelling::hint(name, Self::names());
            return Err(Error::new(format_args!(
                "must be one of `Syntax.themes()`; got {name:?}{hint}"
            )));
        };
        let mut styles = FxHashMap::default();
        for (kinds, style) in rules.lines().filter_map(|line| line.split_once(" = ")) {
            let style = Style::parse_console(style).map_err(Error::new)?;
            for kind in kinds.split(' ') {
                styles.insert(Value::from(kind).to()?, style.clone());
            }
        }
        Ok(Self { styles })
    }

    /// The names of the built-in themes.
    pub fn names() -> impl Iterator<Item = &'static str> {
        Self::sections().map(|(name, _)| name)
    }

    /// The style of `kind`, to be laid over [`CodeTheme::base`].
    pub fn style(&self, kind: TokenKind) -> Style {
        self.styles.get(&kind).cloned().unwrap_or_default()
    }

    /// The plain text's colour, and the background if the theme has one.
    pub fn base(&self) -> Style {
        self.style(TokenKind::Text)
    }

    fn sections() -> impl Iterator<Item = (&'static str, &'static str)> {
        THEMES.split("\n[").skip(1).filter_map(|section| section.split_once(']'))
    }
}

/// Monokai.
impl Default for CodeTheme {
    fn default() -> Self {
        Self::named("monokai").unwrap_or(Self { styles: FxHashMap::default() })
    }
}

/// A theme's name, or a table of styles by kind of token.
impl FromValue for CodeTheme {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Str(name) => Self::named(name),
            Value::Table(table) => {
                let entry = |(kind, style): (Value, Value)| {
                    let known = kind.to().map_err(|error| error.prefixed("has a key that "))?;
                    Ok((known, style.to().map_err(|it| it.prefixed(format_args!("`{kind}`: ")))?))
                };
                Ok(Self { styles: table.fields().into_iter().map(entry).collect::<Result<_>>()? })
            }
            _ => Err(value.mismatch("a theme's name, or a table of styles")),
        }
    }
}

impl From<CodeTheme> for Value {
    fn from(theme: CodeTheme) -> Self {
        Self::record(theme.styles.into_iter().map(|(kind, style)| (kind, style.into())))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_built_in_theme_can_be_read() {
        for name in CodeTheme::names() {
            assert!(!CodeTheme::named(name).unwrap().styles.is_empty(), "{name}");
        }
    }
}
