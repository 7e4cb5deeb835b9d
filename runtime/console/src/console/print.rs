//! From a call's values to printed lines.

use tuirun_text::{Justify, Overflow, Strip, StyleSpec, Text};
use tuirun_value::{Args, Result, Value};

use super::Console;
use crate::script_value::{cast, draws_itself, is_data, scalar_text};
use crate::{Align, Environment, HorizontalAlign, Lines, Options, Renderable};

/// The choices of one `print`. What is `None` follows the console.
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct PrintOptions {
    /// What goes between values; a space if `None`.
    pub sep: Option<String>,
    /// What follows the last; a newline if `None`.
    pub end: Option<String>,
    pub style: Option<StyleSpec>,
    pub justify: Option<Justify>,
    pub overflow: Option<Overflow>,
    pub no_wrap: Option<bool>,
    pub emoji: Option<bool>,
    pub markup: Option<bool>,
    pub highlight: Option<bool>,
    pub width: Option<usize>,
    pub height: Option<usize>,
    /// Whether lines are cut at the console's edge.
    pub crop: Option<bool>,
    /// Whether wrapping is left to the terminal.
    pub soft_wrap: Option<bool>,
    /// Whether output of several lines starts with a newline.
    pub new_line_start: Option<bool>,
    /// Whether `log` shows the caller's local variables.
    pub log_locals: Option<bool>,
}

impl PrintOptions {
    /// These options with those in `args` laid over them.
    pub(super) fn updated(mut self, args: &Args) -> Result<Self> {
        macro_rules! take {
            ($($name:ident),*) => {$(
                if args.has(stringify!($name)) {
                    self.$name = args.get(stringify!($name))?;
                }
            )*};
        }
        take!(sep, end, style, justify, overflow, no_wrap, emoji, markup, highlight, width);
        take!(height, crop, soft_wrap, new_line_start, log_locals);
        self.height = self.height.map(|height| height.min(u16::MAX.into()));
        Ok(self)
    }

    /// `environment` with this print's switches.
    pub(super) fn apply(&self, environment: Environment) -> Environment {
        Environment {
            emoji: self.emoji.unwrap_or(environment.emoji),
            markup: self.markup.unwrap_or(environment.markup),
            highlight: self.highlight.unwrap_or(environment.highlight),
            ..environment
        }
    }

    /// The blocks that `values` print as: runs of text are joined, and the rest stand alone.
    pub(super) fn blocks(&self, values: &[Value], options: &Options) -> Result<Vec<Value>> {
        let mut separator = Text::plain(self.sep.as_deref().unwrap_or(" "));
        separator.justify = self.justify;
        separator.end = self.end.as_deref().map(Into::into);
        let (mut blocks, mut run) = (Vec::new(), Vec::new());
        let flush = |blocks: &mut Vec<Value>, run: &mut Vec<Text>| {
            blocks.extend((!run.is_empty()).then(|| separator.join(&std::mem::take(run)).into()));
        };
        for value in values {
            match cast(value, options)? {
                Value::Str(source) => run.push(options.read(&source)?),
                block if draws_itself(&block) || is_data(&block) => {
                    flush(&mut blocks, &mut run);
                    blocks.push(block);
                }
                other => run.push(other.cloned().map_or_else(|| scalar_text(&other, options), Ok)?),
            }
        }
        flush(&mut blocks, &mut run);
        let align = match self.justify {
            Some(Justify::Left) => HorizontalAlign::Left,
            Some(Justify::Center) => HorizontalAlign::Center,
            Some(Justify::Right) => HorizontalAlign::Right,
            _ => return Ok(blocks),
        };
        Ok(blocks.into_iter().map(|block| Value::object(Align::new(block, align))).collect())
    }
}

impl Console {
    /// A handle to the same console that prints with `print_options`.
    pub fn with(&self, print_options: PrintOptions) -> Self {
        Self { print_options, ..self.clone() }
    }

    /// Prints `values`: strings as markup, renderables as they draw, and other tables as data.
    pub fn print(&self, values: &[Value]) -> Result {
        let chosen = &self.print_options;
        let environment = chosen.apply(self.environment());
        let soft_wrap = chosen.soft_wrap.unwrap_or(self.state.borrow().soft_wrap);
        let options = Options {
            width: chosen.width.map_or(environment.width, |it| it.min(environment.width)),
            height: chosen.height,
            justify: chosen.justify.unwrap_or_default(),
            overflow: chosen.overflow.or(soft_wrap.then_some(Overflow::Ignore)).unwrap_or_default(),
            no_wrap: chosen.no_wrap.unwrap_or(soft_wrap),
            ..self.options(&environment)
        };
        let mut lines = Lines::default();
        if values.is_empty() {
            lines.push_str(chosen.end.as_deref().unwrap_or("\n"), &Default::default());
        }
        for block in chosen.blocks(values, &options)? {
            block.write(&options, &mut lines)?;
        }
        if chosen.new_line_start == Some(true) && lines.finished.len() > 1 {
            lines.finished.insert(0, Strip::default());
        }
        let crops = chosen.crop.unwrap_or(true) && !soft_wrap;
        self.finish(lines, &options, crops)
    }

    /// Prints `lines` in this print's style and the console's.
    pub(super) fn finish(&self, lines: Lines, options: &Options, crops: bool) -> Result {
        let own = options.style(&self.state.borrow().style)?;
        let style = &options.style(&self.print_options.style.clone().unwrap_or_default())? + &own;
        let edge = if crops { options.environment.width } else { usize::MAX };
        self.emit(lines.map(|strip| {
            let strip = if strip.width() > edge { strip.crop(0, edge) } else { strip };
            if style.is_none() { strip } else { strip.on_style(&style) }
        }))
    }
}
