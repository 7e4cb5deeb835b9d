//! Blank cells around a renderable.

use tuirun_text::{Strip, Style, StyleSpec};
use tuirun_value::{Described, Result, TypeBuilder, Value};

use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Measurement, Options, Pad, Renderable};

/// A borrowed renderable with blank cells around it, filling its room.
pub(crate) struct Padded<'a>(pub &'a dyn Renderable, pub Pad);

impl Renderable for Padded<'_> {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let Self(child, pad) = *self;
        let height = options.height.map(|height| height.saturating_sub(pad.top + pad.bottom));
        let inside = options.with_width(options.width.saturating_sub(pad.width()));
        let block = child.render_block(&inside.with_height(height), &Style::NONE)?;
        let blank = |count| std::iter::repeat_n(Strip::blank(options.width, Style::NONE), count);
        let padded = block.into_iter().map(|line| line.pad(pad.left, pad.right, &Style::NONE));
        Ok(blank(pad.top).chain(padded).chain(blank(pad.bottom)).collect())
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        let Self(child, pad) = *self;
        if options.width <= pad.width() {
            return Ok(Measurement::exactly(options.width));
        }
        Ok(child.measure(options)?.plus(pad.width()).at_most(options.width))
    }
}

/// A renderable with blank cells around it.
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct Padding {
    pub renderable: Value,
    pub pad: Pad,
    pub style: StyleSpec,
    /// Whether it fills its room, or is only as wide as its content needs.
    pub expand: bool,
}

impl Padding {
    /// `renderable` inside `pad`, filling its room.
    pub fn new(renderable: Value, pad: Pad) -> Self {
        Self { renderable, pad, style: StyleSpec::NONE, expand: true }
    }
}

impl Renderable for Padding {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let width = if self.expand { options.width } else { self.measure(options)?.maximum };
        let padded = Padded(&self.renderable, self.pad);
        padded.render_block(&options.with_width(width), &options.style(&self.style)?)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        Padded(&self.renderable, self.pad).measure(options)
    }
}

impl Described for Padding {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Padding", "Blank cells around a renderable.")
            .renderable()
            .constructor(
                "Padding(renderable: Renderable, pad?: integer|integer[], *, \
                 style?: string|Style, expand?: boolean)",
                |args| configured(Self::new(Value::Nil, Pad::default()), args),
            )
            .function(
                "indent(renderable: Renderable, level: integer): Padding",
                "Moves a renderable `level` cells to the right.",
                |args| {
                    let pad = Pad { left: args.get::<u16>("level")?.into(), ..Pad::default() };
                    let padding = Self::new(args.get("renderable")?, pad);
                    Ok(Value::object(Self { expand: false, ..padding }))
                },
            );
        fields! { described;
            renderable: "Renderable" = "What is inside.",
            pad: "integer|integer[]" = "One, two or four numbers, as in CSS.",
            style: "string|Style" = "The style of the blanks and the content.",
            expand: "boolean" = "Whether it fills the width.",
        }
    }
}
