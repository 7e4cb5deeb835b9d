//! Splits TCSS into a flat list of tokens.
//!
//! cssparser reads what TCSS shares with CSS. It is asked for one token at a time, so that it
//! neither skips blocks nor recurses into them, and so that TCSS's own forms can come first.

use cssparser::{Parser, Token as CssToken};

use crate::fault::{Problem, Span};

/// What sort of thing a token is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// `red`, `Button`
    Word,
    /// `2`, `50%`, `1fr`
    Number,
    /// `#main`, `#ff0000`
    Hash,
    /// `.active`
    Class,
    /// `$primary`
    Variable,
    /// `"x"`, with its quotes
    Quoted,
    /// `rgb(1, 2, 3)`, whole
    Function,
    /// Any other character
    Mark(char),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
    /// Whether white space comes before it.
    pub spaced: bool,
    /// Whether it is the first on its line.
    pub starts_line: bool,
}

impl<'a> Token<'a> {
    pub fn is(&self, mark: char) -> bool {
        self.kind == Kind::Mark(mark)
    }

    pub fn is_word(&self, word: &str) -> bool {
        self.kind == Kind::Word && self.text.eq_ignore_ascii_case(word)
    }

    /// The text of a hash, class or variable without its first character.
    pub fn name(&self) -> &'a str {
        self.text.get(1..).unwrap_or_default()
    }
}

/// From the first of `tokens` to the last.
pub(crate) fn span_of(tokens: &[Token]) -> Option<Span> {
    Some(tokens.first()?.span.to(tokens.last()?.span))
}

/// The tokens of `text`, without white space and comments.
pub(crate) fn tokenize<'a>(text: &'a str, problems: &mut Vec<Problem>) -> Vec<Token<'a>> {
    let mut tokens = Vec::with_capacity(text.len() / 6);
    let mut rest = text.trim_start_matches('\u{feff}');
    let (mut spaced, mut starts_line) = (false, true);
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let length = if first.is_whitespace() {
            spaced = true;
            starts_line |= first == '\n';
            first.len_utf8()
        } else if let Some(comment) = rest.strip_prefix("/*") {
            comment.find("*/").map(|end| end + 4).unwrap_or_else(|| {
                let span = Span { start, end: start + 2 };
                let hint = "end it with `*/`".to_owned();
                problems.push(Problem::new(span, "this comment is never closed").hint(hint));
                rest.len()
            })
        } else if is_line_comment(rest) {
            rest.find('\n').unwrap_or(rest.len())
        } else {
            let (kind, length) = next_token(rest, first);
            let span = Span { start, end: start + length };
            tokens.push(Token { kind, text: &rest[..length], span, spaced, starts_line });
            (spaced, starts_line) = (false, false);
            length
        };
        rest = &rest[length..];
    }
    tokens
}

fn is_line_comment(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|rest| rest.chars().next().is_none_or(char::is_whitespace))
}

/// The kind and length of the token that starts `text`, whose first character is `first`.
fn next_token(text: &str, first: char) -> (Kind, usize) {
    let mark = (Kind::Mark(first), first.len_utf8());
    let after = &text[first.len_utf8()..];
    let named = |kind| match after.find(|c: char| !is_name_character(c)).unwrap_or(after.len()) {
        0 => mark,
        length => (kind, length + 1),
    };
    match first {
        '$' => named(Kind::Variable),
        '.' if !after.starts_with(|c: char| c.is_ascii_digit()) => named(Kind::Class),
        // TCSS has no escapes: `"\"` is a backslash.
        '"' | '\'' => closed_by(text, first, &['\n']).map_or(mark, |end| (Kind::Quoted, end)),
        '#' | '.' | '+' => shared_token(text).unwrap_or(mark),
        _ if is_name_character(first) => shared_token(text).unwrap_or(mark),
        _ => mark,
    }
}

fn shared_token(text: &str) -> Option<(Kind, usize)> {
    let mut parser = Parser::new(text);
    let kind = match parser.next_including_whitespace_and_comments().ok()? {
        CssToken::Ident(_) => Kind::Word,
        CssToken::Hash(_) | CssToken::IDHash(_) => Kind::Hash,
        CssToken::Number { .. } | CssToken::Percentage { .. } | CssToken::Dimension { .. } => {
            Kind::Number
        }
        CssToken::Function(_) | CssToken::UnquotedUrl(_) | CssToken::BadUrl(_) => {
            let open = text.find('(')?;
            let closed = closed_by(&text[open..], ')', &['(', ';', '{', '}']);
            return Some(closed.map_or((Kind::Word, open), |end| (Kind::Function, open + end)));
        }
        _ => return None,
    };
    Some((kind, parser.position().byte_index()))
}

/// The length of `text` up to and with the `closer` after its first byte, unless a `stop` is nearer.
fn closed_by(text: &str, closer: char, stop: &[char]) -> Option<usize> {
    let inside = text.get(1..)?;
    let end = inside.find(|c| c == closer || stop.contains(&c))?;
    inside[end..].starts_with(closer).then_some(end + 2)
}

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '-' | '_')
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(css: &str) -> Vec<&str> {
        tokenize(css, &mut Vec::new()).iter().map(|token| token.text).collect()
    }

    #[test]
    fn both_forms_of_comment_vanish() {
        assert_eq!(texts("a /* b\n*/ #c # d: 'e {\r\n#000 #"), ["a", "#c", "#000"]);
    }

    #[test]
    fn functions_strings_and_variables_are_single_tokens() {
        let expected = ["rgb(1, 2,3)", r#""\""#, "$a-1", ".-2x", ".5", "-1fr"];
        assert_eq!(texts(r#"rgb(1, 2,3) "\" $a-1.-2x .5 -1fr"#), expected);
    }
}
