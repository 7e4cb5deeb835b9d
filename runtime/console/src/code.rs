//! Source code as tokens, for everything that shows it in colour.
//!
//! Find a [`Language`], take its [`LineState`], and feed that one line after another. A
//! [`CodeTheme`] gives each [`TokenKind`] a style.

mod language;
mod theme;
mod tokens;

use syntect::parsing::{ParseState, ScopeStack};
use tuirun_text::{StyleSpec, Text};

pub use language::Language;
pub use theme::CodeTheme;
pub use tokens::{Token, TokenKind};

/// Lines of more bytes are left plain: some grammars take time by the square of the length.
pub const LONGEST_HIGHLIGHTED_LINE: usize = 2_000;

/// All that is known between two lines. Equal states highlight what follows alike, so an editor
/// can stop at the first line after an edit whose state has not changed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LineState {
    parser: ParseState,
    scopes: ScopeStack,
}

impl LineState {
    /// The state before the first line of a file.
    pub fn new(language: Language) -> Self {
        Self { parser: ParseState::new(language.grammar()), scopes: ScopeStack::new() }
    }

    /// The tokens of the next `line`, which has no line end. They are in order, and leave out what
    /// is plain text.
    pub fn advance(&mut self, line: &str) -> Vec<Token> {
        let mut tokens: Vec<Token> = Vec::new();
        if line.len() > LONGEST_HIGHLIGHTED_LINE {
            return tokens;
        }
        let changes = self.parser.parse_line(&format!("{line}\n"), language::grammars());
        let mut start = 0;
        let mut run_to = |end: usize, scopes: &ScopeStack| {
            let range = start..end.clamp(start, line.len());
            start = range.end;
            let Some(text) = line.get(range.clone()).filter(|text| !text.is_empty()) else {
                return;
            };
            match (TokenKind::of(scopes, text), tokens.last_mut()) {
                (TokenKind::Text, _) => {}
                (kind, Some(last)) if last.kind == kind && last.range.end == range.start => {
                    last.range.end = range.end;
                }
                (kind, _) => tokens.push(Token { range, kind }),
            }
        };
        for (offset, change) in changes.unwrap_or_default() {
            run_to(offset, &self.scopes);
            // A fault in a grammar costs no more than some colour.
            self.scopes.apply(&change).ok();
        }
        run_to(line.len(), &self.scopes);
        tokens
    }

    /// The next `line` with a span in `style` for each of its tokens.
    pub fn styled_line(&mut self, line: &str, style: impl Fn(TokenKind) -> StyleSpec) -> Text {
        let mut text = Text::plain(line);
        for token in self.advance(text.as_str()) {
            text.stylize(style(token.kind), token.range);
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::TokenKind::*;
    use super::*;

    fn state(name: &str) -> LineState {
        LineState::new(Language::named(name).unwrap())
    }

    fn kinds<'a>(state: &mut LineState, line: &'a str) -> Vec<(&'a str, TokenKind)> {
        state.advance(line).into_iter().map(|token| (&line[token.range], token.kind)).collect()
    }

    #[test]
    fn a_line_is_split_by_kind() {
        assert_eq!(
            kinds(&mut state("lua"), r#"local é = "a" or 12 -- why"#)
                .into_iter()
                .filter(|(text, _)| *text != "é")
                .collect::<Vec<_>>(),
            [
                ("local", Keyword),
                ("=", Operator),
                ("\"a\"", String),
                ("or", OperatorWord),
                ("12", Number),
                ("-- why", Comment)
            ]
        );
    }

    #[test]
    fn state_carries_a_comment_on_and_settles_after_it() {
        let (mut opened, mut plain) = (state("rust"), state("rust"));
        opened.advance("/* one");
        plain.advance("");
        assert_ne!(opened, plain);
        assert_eq!(kinds(&mut opened, "two */"), [("two */", Comment)]);
        assert_eq!(opened, plain);
    }

    #[test]
    fn a_very_long_line_stays_plain() {
        assert_eq!(state("json").advance(&"[1],".repeat(100_000)), []);
    }
}
