//! An error with the source around each frame of its stack.

use tuirun_text::{Overflow, Strip, StyleSpec, Text};
use tuirun_value::{Described, FromValue, Result, Table, TypeBuilder, Value};

use crate::code::{CodeTheme, Language, LineState};
use crate::console::locals_panel;
use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Group, Options, Panel, Renderable};

/// Highlighting starts this far above a frame, to learn of a long comment or string around it.
const LEAD_IN_LINES: usize = 100;

/// A place in a script.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StackFrame {
    /// The file, as it was loaded.
    pub file: String,
    /// The line, counted from 1.
    pub line: usize,
    /// The function's name, if it is known.
    pub name: Option<String>,
    /// Its local variables, if they are to be shown.
    pub locals: Value,
}

impl FromValue for StackFrame {
    fn from_value(value: &Value) -> Result<Self> {
        let frame: Table = value.to()?;
        Ok(Self {
            file: frame.field("file")?,
            line: frame.field("line").unwrap_or_default(),
            name: frame.field("name")?,
            locals: frame.get("locals"),
        })
    }
}

/// An error's message, below a panel of its frames.
#[derive(Clone, Default)]
pub struct Traceback {
    message: String,
    /// Innermost first.
    frames: Vec<StackFrame>,
    width: Option<u16>,
    extra_lines: u16,
    theme: CodeTheme,
    word_wrap: bool,
}

impl Traceback {
    /// `frames` has the innermost first.
    pub fn new(message: String, frames: Vec<StackFrame>) -> Result<Self> {
        let theme = CodeTheme::named("ansi_dark")?;
        Ok(Self { message, frames, width: Some(100), extra_lines: 3, theme, word_wrap: false })
    }

    /// The numbered lines around `frame`; none if its file cannot be read.
    fn source(&self, frame: &StackFrame) -> Vec<Value> {
        let source = tuirun_text::decode(&std::fs::read(&frame.file).unwrap_or_default());
        let first = frame.line.saturating_sub(self.extra_lines.into());
        let last = frame.line.saturating_add(self.extra_lines.into()).min(source.lines().count());
        let mut state = Language::named("lua").map(LineState::new);
        let lines = (1..=last).zip(source.lines()).skip(first.saturating_sub(LEAD_IN_LINES));
        let numbered = lines.filter_map(|(number, line)| {
            let code = match &mut state {
                Some(state) => state.styled_line(line, |kind| self.theme.style(kind).into()),
                None => Text::plain(line),
            };
            let (mark, style) = if number == frame.line { ("❱", "bold") } else { (" ", "dim") };
            let mut text = Text::default();
            text.push_styled(mark, StyleSpec::console("red"));
            let digits = last.to_string().len();
            text.push_styled(&format!(" {number:>digits$} "), StyleSpec::console(style));
            text.append(&code.with_tabs_expanded(4));
            text.no_wrap = Some(!self.word_wrap);
            text.overflow = Some(if self.word_wrap { Overflow::Fold } else { Overflow::Ellipsis });
            (number >= first).then(|| text.into())
        });
        numbered.collect()
    }

    /// One frame, which stands for `count` that are the same.
    fn frame(&self, frame: &StackFrame, count: usize) -> Value {
        let mut heading = Text::default();
        (heading.no_wrap, heading.overflow) = (Some(false), Some(Overflow::Fold));
        heading.push_styled(&frame.file, StyleSpec::console("repr.filename"));
        heading.push_str(":");
        heading.push_styled(&frame.line.to_string(), StyleSpec::console("repr.number"));
        if let Some(name) = &frame.name {
            heading.push_str(" in ");
            heading.push_styled(name, StyleSpec::console("green"));
        }
        if count > 1 {
            heading.push_styled(&format!(" ({count} times)"), StyleSpec::console("dim"));
        }
        let mut parts = vec![heading.into()];
        parts.extend(self.source(frame));
        parts.extend(frame.locals.is_truthy().then(|| locals_panel(&frame.locals)));
        Value::object(Group::new(parts))
    }
}

impl Renderable for Traceback {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let mut parts = Vec::new();
        for run in self.frames.chunk_by(|a, b| (&a.file, a.line) == (&b.file, b.line)).rev() {
            parts.extend((!parts.is_empty()).then(|| Value::from("")));
            parts.push(self.frame(&run[0], run.len()));
        }
        let mut lines = Vec::new();
        if !parts.is_empty() {
            let panel = Panel {
                title: "[traceback.title]Traceback [dim](most recent call last)".into(),
                border_style: StyleSpec::console("traceback.border"),
                width: self.width,
                ..Panel::new(Value::object(Group::new(parts)))
            };
            lines = panel.render(&Options { markup: true, height: None, ..*options })?;
        }
        lines.extend(Renderable::render(&Text::plain(&self.message), options)?);
        Ok(lines)
    }
}

impl Described for Traceback {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("StackTrace", "What `rich.Traceback` gives.")
            .renderable()
            .constructor(
                "StackTrace(message: string, frames: table[], *, width?: integer|false, \
                 extra_lines?: integer, theme?: string, word_wrap?: boolean)",
                |args| configured(Self::new(args.get("message")?, args.get("frames")?)?, args),
            );
        fields! { described;
            message: "string" = "The error.",
            width: "integer?" = "The most cells that its panel takes.",
            extra_lines: "integer" = "The lines shown above and below each frame.",
            theme: "string" = "The colours of the code, as for Syntax.",
            word_wrap: "boolean" = "Whether long lines of code are wrapped, and not cut.",
        }
    }
}
