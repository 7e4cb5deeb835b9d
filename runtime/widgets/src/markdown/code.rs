//! The code in a fence, highlighted only as it comes into view.

use std::ops::Range;
use std::rc::Rc;

use tuirun_console::code::{Language, LineState, Token, TokenKind};
use tuirun_core::prelude::*;
use tuirun_css::PseudoClasses;
use tuirun_text::{Dialect, StyleSpec};

use crate::label::Label;
use crate::static_content::Static;

/// After a jump over more lines than this, highlighting starts afresh this far above the view.
const LINES_OF_CONTEXT: usize = 300;

/// The style of a kind of token: in the theme's colours, or in the terminal's for an ANSI theme.
fn style_of(kind: TokenKind, is_ansi: bool) -> StyleSpec {
    let (themed, ansi) = match kind {
        TokenKind::Text | TokenKind::Punctuation => ("auto", "ansi_default"),
        TokenKind::Comment | TokenKind::Raw => ("auto 60%", "dim italic"),
        TokenKind::Docstring => ("$text-success 80% italic", "ansi_green italic"),
        TokenKind::Keyword => ("$text-accent", "bold ansi_magenta"),
        TokenKind::Import => ("$text-error", "ansi_magenta"),
        TokenKind::Type => ("bold", "ansi_cyan"),
        TokenKind::Boolean => ("bold $text-success 80%", "ansi_cyan"),
        TokenKind::Operator => ("bold", ""),
        TokenKind::OperatorWord => ("bold $text-error", "ansi_magenta"),
        TokenKind::String | TokenKind::Escape | TokenKind::Inserted => {
            ("$text-success 90%", "ansi_green")
        }
        TokenKind::Number | TokenKind::Attribute => ("$text-warning", "ansi_yellow"),
        TokenKind::Constant | TokenKind::Deleted => ("$text-error", "ansi_red"),
        TokenKind::Function => ("$text-warning underline", "ansi_blue"),
        TokenKind::Call | TokenKind::Parameter => ("$text-primary", ""),
        TokenKind::Class => ("$text-warning bold", "ansi_yellow"),
        TokenKind::Builtin => ("$text-accent", "ansi_cyan"),
        TokenKind::Variable => ("$text-secondary", ""),
        TokenKind::Tag | TokenKind::Key | TokenKind::Decorator => {
            ("$text-primary bold", "ansi_blue bold")
        }
        TokenKind::Heading | TokenKind::Link => ("$text-primary underline", "ansi_blue underline"),
        TokenKind::Bold => ("bold", "bold"),
        TokenKind::Italic => ("italic", "italic"),
        TokenKind::Error => ("$text-error on $error-muted", "ansi_red"),
    };
    StyleSpec::new(if is_ansi { ansi } else { themed }, Dialect::Content)
}

struct Line {
    bytes: Range<usize>,
    tokens: Option<Vec<Token>>,
}

pub(crate) struct MarkdownCode {
    label: Label,
    language: String,
    code: Rc<Text>,
    width: i32,
    lines: Vec<Line>,
    /// A line, and the highlighter's state before it.
    reached: Option<(usize, LineState)>,
}

impl MarkdownCode {
    /// Shows `code`, and keeps what is known of the lines that it shares with the last.
    pub fn show(&mut self, cx: &mut Context, language: &str, code: &str) {
        let code = Rc::new(Text::plain(code));
        let pairs = self.code.as_str().split('\n').zip(code.as_str().split('\n'));
        let same = pairs.take_while(|(old, new)| old == new && self.language == language).count();
        self.lines.truncate(same);
        self.reached.take_if(|(line, _)| *line > same || same == 0);
        let mut start = self.lines.last().map_or(0, |line| line.bytes.end + 1);
        for line in code.as_str().split('\n').skip(self.lines.len()) {
            self.lines.push(Line { bytes: start..start + line.len(), tokens: None });
            start += line.len() + 1;
        }
        self.width = i32::try_from(code.width()).unwrap_or(i32::MAX);
        (self.code, self.language) = (code, language.to_owned());
        cx.refresh_layout();
    }

    fn highlight(&mut self, row: usize) {
        let Some(language) = Language::named(&self.language) else { return };
        let earliest = row.saturating_sub(LINES_OF_CONTEXT);
        let near = self.reached.take().filter(|(line, _)| (earliest..=row).contains(line));
        let (first, mut state) = near.unwrap_or_else(|| (earliest, LineState::new(language)));
        let last = self.lines.len().saturating_sub(1);
        for (index, line) in self.lines.iter_mut().enumerate().take(row + 1).skip(first) {
            let text = &self.code.as_str()[line.bytes.clone()];
            // The last line may yet grow, so the state before it is kept.
            let tokens =
                if index == last { state.clone().advance(text) } else { state.advance(text) };
            line.tokens.get_or_insert(tokens);
        }
        self.reached = Some((last.min(row + 1), state));
    }

    fn line(&mut self, row: usize, is_ansi: bool) -> Option<(Text, usize)> {
        if self.lines.get(row)?.tokens.is_none() {
            self.highlight(row);
        }
        let Line { bytes, tokens } = self.lines.get(row)?;
        let mut text =
            Text::styled(&self.code.as_str()[bytes.clone()], style_of(TokenKind::Text, is_ansi));
        for token in tokens.iter().flatten() {
            text.stylize(style_of(token.kind, is_ansi), token.range.clone());
        }
        Some((text, bytes.start))
    }
}

impl Widget for MarkdownCode {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("MarkdownCode", "The code in a MarkdownFence.")
            .base::<Label>()
            .constructor("MarkdownCode()", |cx, _| {
                cx.ui.view.set_css_id(cx.id, Some("code-content".into()));
                let (label, lines) = (Label(Static::default()), Vec::new());
                Ok(Self {
                    label,
                    language: String::new(),
                    code: Rc::default(),
                    width: 0,
                    lines,
                    reached: None,
                })
            })
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.label)
    }

    /// The plain code, in which the mouse selects.
    fn render(&mut self, _: &mut Context) -> Result<Option<Content>> {
        Ok(Some(Content::Text(Rc::clone(&self.code))))
    }

    fn draw(&mut self, cx: &mut Context, _: Size, rows: Range<i32>) -> Result<Option<Vec<Strip>>> {
        let (base, is_ansi) = (cx.style(), cx.view.has_state(cx.id, PseudoClasses::ANSI));
        let selected =
            cx.view.selection(cx.id).map(|selection| selection.bytes_in(self.code.as_str()));
        let selected = selected.map(|bytes| (bytes, cx.ui.view.selection_style(cx.id)));
        let draw_row = |row: i32| {
            let (mut text, start) = self.line(usize::try_from(row).ok()?, is_ansi)?;
            if let Some((bytes, style)) = &selected {
                text.stylize(
                    style.clone(),
                    bytes.start.saturating_sub(start)..bytes.end.saturating_sub(start),
                );
            }
            Some(text.render_line(&base, &cx.view.style_names(cx.id)))
        };
        Ok(Some(rows.map(draw_row).map(Option::unwrap_or_default).collect()))
    }

    fn content_width(&mut self, _: &mut Context, container: Size) -> Option<i32> {
        Some(self.width.max(container.width))
    }

    fn content_height(&mut self, _: &mut Context, _: Size, _: i32) -> Option<i32> {
        i32::try_from(self.lines.len()).ok()
    }
}
