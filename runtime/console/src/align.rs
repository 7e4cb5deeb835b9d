//! A renderable placed as one block.

use tuirun_text::{Strip, Style, StyleSpec};
use tuirun_value::{Args, Described, Result, TypeBuilder, Value};

use crate::fields::{configured, fields};
use crate::{DescribeRenderable, HorizontalAlign, Measurement, Options, Renderable, VerticalAlign};

/// A renderable at its own width, moved to one side or the middle.
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct Align {
    pub renderable: Value,
    pub align: HorizontalAlign,
    pub style: StyleSpec,
    pub vertical: Option<VerticalAlign>,
    /// Whether spaces also fill the right.
    pub pad: bool,
    pub width: Option<u16>,
    pub height: Option<u16>,
}

impl Align {
    /// `renderable` at `align`, with spaces on both sides.
    pub fn new(renderable: Value, align: HorizontalAlign) -> Self {
        Self { renderable, align, pad: true, ..Self::default() }
    }

    /// The content's lines, all as wide as the widest, and moved across.
    fn placed(&self, options: &Options) -> Result<Vec<Strip>> {
        let wanted = self.renderable.measure(options)?.maximum;
        let room = self.width.map_or(wanted, |width| wanted.min(width.into()));
        let lines = self.renderable.render(&options.with_width(room).with_height(None))?;
        let width = lines.iter().map(Strip::width).max().unwrap_or(0);
        let (left, right) = self.align.split(options.width.saturating_sub(width));
        let right = if self.pad { right } else { 0 };
        let place = |line: Strip| line.fit(width, &Style::NONE).pad(left, right, &Style::NONE);
        Ok(lines.into_iter().map(place).collect())
    }
}

impl Renderable for Align {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let placed = self.placed(options)?;
        let (above, below) = match (self.vertical, self.height.map(usize::from).or(options.height))
        {
            (Some(vertical), Some(height)) => vertical.split(height.saturating_sub(placed.len())),
            _ => (0, 0),
        };
        let width = if self.pad { self.width.map_or(options.width, usize::from) } else { 0 };
        let blank = |count| std::iter::repeat_n(Strip::blank(width, Style::NONE), count);
        let style = options.style(&self.style)?;
        Ok(blank(above).chain(placed).chain(blank(below)).map(|it| it.on_style(&style)).collect())
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        self.renderable.measure(options)
    }
}

fn aligned(align: HorizontalAlign, args: &Args) -> Result<Value> {
    configured(Align::new(Value::Nil, align), args).map(Value::object)
}

/// The signature of a function that takes everything but `align`.
macro_rules! shorthand {
    ($name:literal) => {
        concat!(
            $name,
            "(renderable: Renderable, style?: string|Style, *, vertical?: string, pad?: boolean, ",
            "width?: integer, height?: integer): Align"
        )
    };
}

impl Described for Align {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Align", "Places a renderable as one block.")
            .renderable()
            .constructor(
                "Align(renderable: Renderable, align?: string, style?: string|Style, *, \
                 vertical?: string, pad?: boolean, width?: integer, height?: integer)",
                |args| configured(Self::new(Value::Nil, HorizontalAlign::Left), args),
            )
            .function(shorthand!("left"), "At the left.", |it| aligned(HorizontalAlign::Left, it))
            .function(shorthand!("center"), "Centred.", |it| aligned(HorizontalAlign::Center, it))
            .function(shorthand!("right"), "At the right.", |it| {
                aligned(HorizontalAlign::Right, it)
            });
        fields! { described;
            renderable: "Renderable" = "What is placed.",
            align: "string" = "`left`, `center` or `right`.",
            style: "string|Style" = "The style of the blanks and the content.",
            vertical: "string?" = "`top`, `middle` or `bottom`, where there is a height.",
            pad: "boolean" = "Whether spaces also fill the right.",
            width: "integer?" = "The most cells that the content may take.",
            height: "integer?" = "The rows within which `vertical` places it.",
        }
    }
}
