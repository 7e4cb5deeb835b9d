//! The words inside a content tag or style.

/// One part of a tag.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Token<'a> {
    /// `bold`, `$primary`, `#f00`, `rgb(1, 2, 3)` or `50%`.
    Word(&'a str),
    /// `key=value`, without the quotes around the value.
    Pair(&'a str, &'a str),
}

/// Reads tokens until something else comes.
pub(crate) struct Tokens<'a> {
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text }
    }

    /// What has not been read.
    pub fn rest(&self) -> &'a str {
        self.rest
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        self.rest = self.rest.trim_start();
        let (word, after) = self.rest.split_at(word_length(self.rest)?);
        let Some(after) = after.strip_prefix('=') else {
            self.rest = after;
            return Some(Token::Word(word));
        };
        let (value, rest) = after.split_at(value_length(after)?);
        self.rest = rest;
        let unquoted = |quote| value.strip_prefix(quote)?.strip_suffix(quote);
        Some(Token::Pair(word, unquoted('"').or_else(|| unquoted('\'')).unwrap_or(value)))
    }
}

fn run_length(text: &str, belongs: impl Fn(u8) -> bool) -> usize {
    text.bytes().take_while(|byte| belongs(*byte)).count()
}

fn word_length(text: &str) -> Option<usize> {
    let is_numeric = |byte: u8| byte.is_ascii_digit() || matches!(byte, b'.' | b'-');
    let first = text.bytes().next()?;
    if is_numeric(first) {
        let digits = run_length(text, is_numeric);
        return text[digits..].starts_with('%').then_some(digits + 1);
    }
    if !first.is_ascii_alphabetic() && !b"_$#@".contains(&first) {
        return None;
    }
    let length =
        1 + run_length(&text[1..], |byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte));
    let (word, rest) = text.split_at(length);
    match first {
        b'#' => crate::Color::from_css(word).map(|_| length),
        b'@' => rest.starts_with('=').then_some(length),
        b'$' => (length > 1).then_some(length),
        _ if matches!(word, "rgb" | "rgba" | "hsl" | "hsla") && rest.starts_with('(') => {
            let inside = run_length(rest, |byte| is_numeric(byte) || b"(, %".contains(&byte));
            rest[inside..].starts_with(')').then_some(length + inside + 1)
        }
        _ => Some(length),
    }
}

/// A value ends at a blank or a `]` that is outside quotes and brackets.
fn value_length(text: &str) -> Option<usize> {
    /// Keeps a text of unclosed values from being searched to its end at every tag.
    const LONGEST_VALUE: usize = 8192;
    let (mut depth, mut quote, mut escaped) = (0_usize, None, false);
    for (at, byte) in text.bytes().enumerate().take(LONGEST_VALUE) {
        match (quote, byte) {
            _ if escaped => escaped = false,
            (Some(_), b'\\') => escaped = true,
            (Some(open), _) if byte == open => quote = None,
            (Some(_), _) => {}
            (None, b'"' | b'\'') => quote = Some(byte),
            (None, b' ' | b'\t' | b'\n' | b']') if depth == 0 => return Some(at),
            (None, b'(' | b'[' | b'{') => depth += 1,
            (None, b')' | b']' | b'}') => depth = depth.saturating_sub(1),
            (None, _) => {}
        }
    }
    (text.len() <= LONGEST_VALUE && quote.is_none() && depth == 0).then_some(text.len())
}
