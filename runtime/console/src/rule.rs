//! A line across the width.

use tuirun_text::{Overflow, Strip, Style, StyleSpec, cells};
use tuirun_value::{Args, Described, Result, TypeBuilder, Value, bail};

use crate::fields::{configured, fields};
use crate::renderable::written;
use crate::{DescribeRenderable, HorizontalAlign, Lines, Measurement, Options, Renderable};

/// A line across the width, with a title in it.
#[derive(Clone)]
#[allow(missing_docs)]
pub struct Rule {
    pub title: Value,
    pub characters: String,
    pub style: StyleSpec,
    pub end: String,
    pub align: HorizontalAlign,
}

impl Default for Rule {
    fn default() -> Self {
        Self {
            title: Value::Nil,
            characters: "─".into(),
            style: StyleSpec::console("rule.line"),
            end: "\n".into(),
            align: HorizontalAlign::Center,
        }
    }
}

impl Rule {
    pub(crate) fn from_args(args: &Args) -> Result<Self> {
        let rule = configured(Self::default(), args)?;
        if cells::width(&rule.characters) == 0 {
            bail!("`characters` must take at least one cell");
        }
        Ok(rule)
    }

    /// Exactly `width` cells of its characters.
    fn run(&self, width: usize, style: &Style) -> Strip {
        let repeats = width / cells::width(&self.characters).max(1) + 1;
        Strip::styled(self.characters.repeat(repeats), style.clone()).fit(width, style)
    }

    fn line(&self, options: &Options) -> Result<Strip> {
        let style = self.style.resolve(options.resolver());
        let mut title = options.one_line_label(&self.title)?;
        let sides = if self.align == HorizontalAlign::Center { 4 } else { 2 };
        if title.is_empty() || options.width <= sides {
            return Ok(self.run(options.width, &style));
        }
        let mut base = Style::NONE;
        if self.title.as_str().is_some() {
            base = options.named_style("rule.text");
            if options.environment.highlight {
                options.environment.highlighter.highlight_below(&mut title)?;
            }
        }
        title.truncate(options.width - sides, Overflow::Ellipsis);
        let title = title.render_line(&base, options.resolver());
        let (left, right) = self.align.split(options.width - title.width());
        let gap = if self.align == HorizontalAlign::Center { &style } else { &Style::NONE };
        let mut line = self.run(left.saturating_sub(1), &style);
        line.append(title.pad(left.min(1), right.min(1), gap));
        line.append(self.run(right.saturating_sub(1), &style));
        Ok(line)
    }
}

impl Renderable for Rule {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        written(self, options)
    }

    fn measure(&self, _: &Options) -> Result<Measurement> {
        Ok(Measurement::exactly(1))
    }

    fn write(&self, options: &Options, lines: &mut Lines) -> Result {
        lines.push(self.line(options)?);
        lines.push_str(&self.end, &Style::NONE);
        Ok(())
    }
}

impl Described for Rule {
    fn describe() -> TypeBuilder<Self> {
        let described =
            TypeBuilder::<Self>::new("Rule", "A line across the width.").renderable().constructor(
                "Rule(title?: string|Text, *, characters?: string, style?: string|Style, \
                 end?: string, align?: string)",
                Self::from_args,
            );
        fields! { described;
            title: "string|Text?" = "Shown in the line.",
            characters: "string" = "What the line repeats.",
            style: "string|Style" = "The style of the line.",
            end: "string" = "What follows it.",
            align: "string" = "Where the title goes: `left`, `center` or `right`.",
        }
    }
}
