//! Source code in colour, with line numbers.

mod gutter;
mod script;

use std::ops::Range;

use tuirun_text::{Attributes, Color, Justify, Overflow, Strip, Style, StyleSpec, Text};
use tuirun_value::Result;

use self::gutter::Gutter;
use crate::code::{CodeTheme, Language, LineState, TokenKind};
use crate::padding::Padded;
use crate::renderable::wrap_text;
use crate::{Measurement, Options, Pad, Renderable};

/// How many lines before a `line_range` are read to learn whether it starts in a comment or string.
const LINES_OF_CONTEXT: usize = 1_000;

/// A style over the code between two places, each a line from 0 and a character from 0.
#[derive(Clone)]
struct StyledRange {
    style: StyleSpec,
    start: (usize, usize),
    end: (usize, usize),
    is_below: bool,
}

/// Source code in colour.
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct Syntax {
    pub code: String,
    /// The name of its language. One that is unknown leaves the code plain.
    pub lexer: String,
    pub theme: CodeTheme,
    pub dedent: bool,
    pub line_numbers: bool,
    pub start_line: u32,
    /// The first and last line to show, from 1. Either may be left open.
    pub line_range: Option<Vec<Option<i64>>>,
    /// The numbers of the lines that get a pointer.
    pub highlight_lines: Vec<usize>,
    pub code_width: Option<u16>,
    pub tab_size: u8,
    pub word_wrap: bool,
    pub background_color: Option<Color>,
    pub indent_guides: bool,
    pub padding: Pad,
    styled_ranges: Vec<StyledRange>,
}

/// `code` without the blanks that all of its lines start with.
fn dedented(code: &str) -> String {
    let indents = code
        .lines()
        .filter(|line| !line.trim().is_empty())
        .map(|line| &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]);
    let shared =
        indents.reduce(|a, b| &a[..a.bytes().zip(b.bytes()).take_while(|(a, b)| a == b).count()]);
    let lines = code.split('\n').map(|line| match line.trim().is_empty() {
        true => "",
        false => line.strip_prefix(shared.unwrap_or_default()).unwrap_or(line),
    });
    lines.collect::<Vec<_>>().join("\n")
}

impl Syntax {
    /// `code` in the language called `lexer`, in the default theme.
    pub fn new(code: impl Into<String>, lexer: impl Into<String>) -> Self {
        Self {
            code: code.into(),
            lexer: lexer.into(),
            start_line: 1,
            tab_size: 4,
            ..Self::default()
        }
    }

    fn base_style(&self) -> Style {
        let base = self.theme.base();
        Style { bg: self.background_color.or(base.bg), ..base }
    }

    /// Whether the terminal's own background shows through, so that lines need no filling.
    fn is_transparent(&self) -> bool {
        self.base_style().bg.is_none_or(|color| color == Color::DEFAULT)
    }

    /// The indices of the lines that are shown.
    fn shown(&self) -> Range<usize> {
        let bound = |index: usize| Some((*self.line_range.as_ref()?.get(index)?)?.max(0) as usize);
        bound(0).unwrap_or(0).saturating_sub(1)..bound(1).unwrap_or(usize::MAX)
    }

    /// The lines `shown` of `code`, highlighted, with tabs expanded.
    fn highlight(&self, code: &str, shown: Range<usize>) -> Vec<Text> {
        let mut state = Language::named(&self.lexer).map(LineState::new);
        let style = |kind| {
            let style = self.theme.style(kind);
            Style { bg: style.bg.filter(|_| self.background_color.is_none()), ..style }.into()
        };
        let context = shown.start.saturating_sub(LINES_OF_CONTEXT);
        let mut lines = Vec::new();
        for (index, line) in code.split('\n').enumerate().take(shown.end).skip(context) {
            let mut text = match &mut state {
                Some(state) => state.styled_line(line, style),
                None => Text::plain(line),
            };
            if index >= shown.start {
                self.styled_ranges.iter().for_each(|range| range.apply(index, &mut text));
                lines.push(text.with_tabs_expanded(self.tab_size.into()).into_owned());
            }
        }
        lines
    }

    fn lines(&self) -> Vec<Text> {
        let lines = match self.dedent {
            true => self.highlight(&dedented(&self.code), self.shown()),
            false => self.highlight(&self.code, self.shown()),
        };
        if !self.indent_guides || lines.is_empty() {
            return lines;
        }
        let style =
            self.theme.style(TokenKind::Comment).without(Attributes::ITALIC).with(Attributes::DIM);
        let whole = Text::plain("\n").join(&lines);
        let mut guided =
            whole.with_indent_guides(self.tab_size.max(1).into(), '│', &style.into()).split("\n");
        guided.resize(lines.len(), Text::default());
        guided
    }

    /// The rows of one line of code in `options.width` cells.
    fn rows(&self, line: &Text, options: &Options) -> Vec<Strip> {
        let base = self.base_style();
        let marks_cuts = options.overflow == Overflow::Ellipsis && !self.line_numbers;
        let cut = if marks_cuts { Overflow::Ellipsis } else { Overflow::Crop };
        let options = Options {
            justify: if self.is_transparent() { Justify::Default } else { Justify::Left },
            overflow: if self.word_wrap { Overflow::Fold } else { cut },
            no_wrap: !self.word_wrap,
            ..*options
        };
        wrap_text(line, &options, &base)
    }
}

impl StyledRange {
    fn apply(&self, index: usize, line: &mut Text) {
        if !(self.start.0..=self.end.0).contains(&index) {
            return;
        }
        let start = if index == self.start.0 { line.char_offset(self.start.1) } else { 0 };
        let end = if index == self.end.0 { line.char_offset(self.end.1) } else { usize::MAX };
        match self.is_below {
            true => line.stylize_before(self.style.clone(), start..end),
            false => line.stylize(self.style.clone(), start..end),
        }
    }
}

/// The code and its numbers, without the padding.
struct Listing<'a>(&'a Syntax);

impl Renderable for Listing<'_> {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let Self(syntax) = self;
        let gutter = Gutter::new(syntax, options);
        let room = options.width.saturating_sub(Gutter::width(syntax));
        let options = options.with_width(syntax.code_width.map_or(room, usize::from));
        let first = syntax.shown().start.saturating_add(syntax.start_line as usize);
        let mut strips = Vec::new();
        for (index, line) in syntax.lines().iter().enumerate() {
            for (row, code) in syntax.rows(line, &options).into_iter().enumerate() {
                let mut strip = gutter.beside((row == 0).then_some(first + index));
                strip.append(code);
                strips.push(strip);
            }
        }
        Ok(strips)
    }
}

impl Renderable for Syntax {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        match self.padding == Pad::default() {
            true => Listing(self).render(options),
            false => Padded(&Listing(self), self.padding).render_block(options, &self.base_style()),
        }
    }

    fn measure(&self, _: &Options) -> Result<Measurement> {
        let gutter = Gutter::width(self);
        let code = match self.code_width {
            Some(width) => usize::from(width) + usize::from(!self.line_numbers),
            None => Text::plain(&self.code).with_tabs_expanded(self.tab_size.into()).width(),
        };
        Ok(Measurement::new(gutter.saturating_sub(1), gutter + code + self.padding.width()))
    }
}
