//! The steps to a place, on one line.

use tuirun_text::{Overflow, Strip, StyleSpec, Text};
use tuirun_value::{Args, Described, Result, TypeBuilder, Value};

use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Measurement, Options, Renderable};

#[derive(Clone, Default)]
pub(crate) struct Breadcrumbs {
    items: Vec<Value>,
    separator: String,
    style: StyleSpec,
    current_style: StyleSpec,
    separator_style: StyleSpec,
}

impl Breadcrumbs {
    fn new(args: &Args) -> Result<Self> {
        let items = match args.rest() {
            [Value::Table(list)] if list.is_plain() => list.items(),
            items => items.to_vec(),
        };
        let (current_style, separator_style) = ["bold", "dim"].map(StyleSpec::console).into();
        let separator = " › ".into();
        configured(
            Self { items, separator, current_style, separator_style, ..Self::default() },
            args,
        )
    }

    /// All the steps, or with as many after the first left out as it takes to fit `width`.
    fn text(&self, width: usize) -> Text {
        let mut separator = Text::default();
        separator.push_styled(&self.separator, self.separator_style.clone());
        let step = |(index, item): (usize, &Value)| {
            let mut step = item.to_plain_text().first_line();
            let is_last = index + 1 == self.items.len();
            step.stylize_before(
                if is_last { &self.current_style } else { &self.style }.clone(),
                ..,
            );
            step
        };
        let mut steps: Vec<Text> = self.items.iter().enumerate().map(step).collect();
        let cost = |step: &Text| step.width() + separator.width();
        let mut needed = steps.iter().map(cost).sum::<usize>().saturating_sub(separator.width());
        if needed > width && steps.len() > 2 {
            let (ellipsis, mut end) = (Text::plain("…"), 1);
            needed += cost(&ellipsis);
            while needed > width && end + 1 < steps.len() {
                needed -= cost(&steps[end]);
                end += 1;
            }
            steps.splice(usize::from(needed <= width)..end, [ellipsis]);
        }
        let mut text = separator.join(&steps);
        (text.no_wrap, text.overflow) = (Some(true), Some(Overflow::Ellipsis));
        text
    }
}

impl Renderable for Breadcrumbs {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        Renderable::render(&self.text(options.width), options)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        Ok(Measurement::new(1, self.text(options.width).width()))
    }
}

impl Described for Breadcrumbs {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Breadcrumbs", "The steps to a place.")
            .renderable()
            .constructor(
                "Breadcrumbs(*items: string|Text, separator?: string, style?: string|Style, \
                 current_style?: string|Style, separator_style?: string|Style)",
                Self::new,
            );
        fields! { described;
            items: "(string|Text)[]" = "The steps. Strings are not markup.",
            separator: "string" = "What goes between them.",
            style: "string|Style" = "The style of all but the last.",
            current_style: "string|Style" = "The style of the last.",
            separator_style: "string|Style" = "The style of the separators.",
        }
    }
}
