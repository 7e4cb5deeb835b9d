//! Styles from words and back, in both dialects.

use std::fmt;

use super::{Attributes, Link, NoNames, Style, StyleResolver};
use crate::Color;
use crate::markup::tag::{Token, Tokens};

/// Each attribute with its name and its short name.
const ATTRIBUTES: [(Attributes, &str, &str); 13] = [
    (Attributes::BOLD, "bold", "b"),
    (Attributes::DIM, "dim", "d"),
    (Attributes::ITALIC, "italic", "i"),
    (Attributes::UNDERLINE, "underline", "u"),
    (Attributes::BLINK, "blink", "blink"),
    (Attributes::BLINK2, "blink2", "blink2"),
    (Attributes::REVERSE, "reverse", "r"),
    (Attributes::CONCEAL, "conceal", "c"),
    (Attributes::STRIKE, "strike", "s"),
    (Attributes::UNDERLINE2, "underline2", "uu"),
    (Attributes::FRAME, "frame", "frame"),
    (Attributes::ENCIRCLE, "encircle", "encircle"),
    (Attributes::OVERLINE, "overline", "o"),
];

impl Attributes {
    /// The attribute called `word`, such as `bold` or `b`.
    pub fn from_word(word: &str) -> Option<Self> {
        let is_it = |name: &str| name.eq_ignore_ascii_case(word);
        ATTRIBUTES.iter().find(|(_, long, short)| is_it(long) || is_it(short)).map(|found| found.0)
    }

    /// Every attribute with its name.
    pub fn words() -> impl Iterator<Item = (Self, &'static str)> {
        ATTRIBUTES.into_iter().map(|(attribute, name, _)| (attribute, name))
    }
}

/// `bold` for `b`; any other word as it is.
pub(crate) fn long_name(word: &str) -> &str {
    ATTRIBUTES.iter().find(|(_, _, short)| *short == word).map_or(word, |(_, long, _)| long)
}

fn negated(word: Option<&str>) -> Result<Attributes, String> {
    word.and_then(Attributes::from_word)
        .ok_or_else(|| "`not` must be followed by an attribute such as `bold`".into())
}

impl Style {
    /// The same style with `attributes` turned off.
    pub fn without(self, attributes: Attributes) -> Self {
        Self { on: self.on - attributes, off: self.off | attributes, ..self }
    }

    /// Reads a console style: `bold not italic red on #202020 link https://example.org`.
    pub fn parse_console(text: &str) -> Result<Self, String> {
        let mut style = Self::NONE;
        let mut words = text.split_whitespace();
        while let Some(word) = words.next() {
            style = match word.to_ascii_lowercase().as_str() {
                "none" => style,
                "not" => style.without(negated(words.next())?),
                "on" => {
                    let color = words.next().ok_or("`on` must be followed by a colour")?;
                    style.with_bg(Color::parse_console(color)?)
                }
                "link" => {
                    let url = words.next().ok_or("`link` must be followed by an address")?;
                    style.with_link(Link::for_url(url.into()))
                }
                _ => match Attributes::from_word(word) {
                    Some(attribute) => style.with(attribute),
                    None => style.with_fg(Color::parse_console(word)?),
                },
            };
        }
        Ok(style)
    }

    /// Reads a content style: `bold $primary 80% on $panel link='https://example.org' @click=quit`.
    pub fn parse_content(text: &str, resolver: &dyn StyleResolver) -> Result<Self, String> {
        let mut reader = ContentReader::default();
        reader.read(text, resolver)?;
        if reader.after_not || reader.after_on && reader.style.bg.is_none() {
            return Err("`on` must be followed by a colour, and `not` by an attribute".into());
        }
        Ok(reader.style)
    }
}

/// A content style, part-way through its words.
#[derive(Default)]
struct ContentReader {
    style: Style,
    after_not: bool,
    after_on: bool,
}

impl ContentReader {
    fn read(&mut self, text: &str, resolver: &dyn StyleResolver) -> Result<(), String> {
        let mut tokens = Tokens::new(text);
        for token in tokens.by_ref() {
            match token {
                Token::Pair(key, value) => self.pair(key, value),
                Token::Word(word) => match word.strip_prefix('$') {
                    Some(name) => {
                        let value = resolver.variable(name);
                        let value = value.ok_or(format!("`{word}` is not defined"))?;
                        self.read(without_strength(&value), &NoNames)?;
                    }
                    None => self.word(word)?,
                },
            }
        }
        match tokens.rest() {
            "" => Ok(()),
            rest => Err(format!("`{rest}` is not part of a style")),
        }
    }

    fn pair(&mut self, key: &str, value: &str) {
        let mut link = self.style.link.as_deref().cloned().unwrap_or_default();
        if link.set(key, value.into()) {
            self.style.link = Some(link.into());
        }
    }

    fn word(&mut self, word: &str) -> Result<(), String> {
        let style = &mut self.style;
        let color = if self.after_on { &mut style.bg } else { &mut style.fg };
        if let Some(percent) = word.strip_suffix('%').and_then(|it| it.parse::<f32>().ok()) {
            *color = color.map(|color| color.multiply_alpha(percent / 100.0));
        } else if std::mem::take(&mut self.after_not) {
            *style = style.clone().without(negated(Some(word))?);
        } else if let Some(attribute) = Attributes::from_word(word) {
            *style = style.clone().with(attribute);
        } else {
            match word {
                "none" | "link" => {}
                "not" => self.after_not = true,
                "on" => self.after_on = true,
                "auto" => *color = Some(Color::AUTO),
                _ => *color = Some(Color::parse_css(word)?),
            }
        }
        Ok(())
    }
}

/// `auto 87%` as `auto`. Textual's markup takes only the colour from a variable such as `$text`.
fn without_strength(value: &str) -> &str {
    value.rsplit_once(' ').filter(|(_, last)| last.ends_with('%')).map_or(value, |(color, _)| color)
}

impl Link {
    /// Takes `link=` or `@click=` from a tag. Gives `false` for any other key.
    pub(crate) fn set(&mut self, key: &str, value: String) -> bool {
        match key {
            "link" => self.url = Some(value),
            "@click" => self.click = Some(value),
            _ => return false,
        }
        true
    }
}

/// As a console style would spell it.
impl fmt::Display for Style {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut words = Vec::new();
        for (attribute, name) in Attributes::words() {
            words.extend(self.on.contains(attribute).then(|| name.to_owned()));
            words.extend(self.off.contains(attribute).then(|| format!("not {name}")));
        }
        words.extend(self.fg.map(Color::console_name));
        words.extend(self.bg.map(|color| format!("on {}", color.console_name())));
        words.extend(self.url().map(|url| format!("link {url}")));
        formatter.write_str(&if words.is_empty() { "none".into() } else { words.join(" ") })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Theme;

    impl StyleResolver for Theme {
        fn variable(&self, name: &str) -> Option<String> {
            (name == "text").then(|| "auto 80%".into())
        }
    }

    #[test]
    fn a_console_style_prints_as_it_is_read() {
        let words = "bold not italic red on #102030 link https://example.org/A";
        assert_eq!(Style::parse_console(words).unwrap().to_string(), words);
        assert!(Style::parse_console("bold on").is_err());
    }

    #[test]
    fn a_content_style_takes_variables_and_percentages() {
        let style = Style::parse_content("b $text 50% on rgb(1, 2, 3) 20% @click=go(1)", &Theme);
        let style = style.unwrap();
        assert_eq!(style.fg, Some(Color::AUTO.with_alpha(0.5)));
        assert_eq!(style.bg, Some(Color::rgba(1, 2, 3, 0.2)));
        assert_eq!(style.link.unwrap().click.as_deref(), Some("go(1)"));
        assert_eq!(Style::parse_content("$nope", &Theme).unwrap_err(), "`$nope` is not defined");
    }
}
