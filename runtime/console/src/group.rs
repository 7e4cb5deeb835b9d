//! Renderables that only pass others on: Group, Styled and Constrain.

use tuirun_text::{Strip, StyleSpec};
use tuirun_value::{Described, Result, TypeBuilder, Value};

use crate::fields::{configured, fields};
use crate::renderable::written;
use crate::{DescribeRenderable, Lines, Measurement, Options, Renderable};

/// Several renderables, one below the other.
#[derive(Clone, Default)]
pub struct Group {
    /// Its members, from the top.
    pub renderables: Vec<Value>,
    /// Whether it is as wide as its widest member, or takes all the room.
    pub fit: bool,
}

impl Group {
    /// A group as wide as its widest member.
    pub fn new(renderables: Vec<Value>) -> Self {
        Self { renderables, fit: true }
    }
}

impl Renderable for Group {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        written(self, options)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        if !self.fit {
            return Ok(Measurement::exactly(options.width));
        }
        let mut members = self.renderables.iter();
        members.try_fold(Measurement::default(), |all, it| Ok(all.union(it.measure(options)?)))
    }

    fn write(&self, options: &Options, lines: &mut Lines) -> Result {
        let options = options.with_height(None);
        self.renderables.iter().try_for_each(|member| member.write(&options, lines))
    }
}

impl Described for Group {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Group", "Renderables, one below the other.")
            .renderable()
            .constructor("Group(*renderables: Renderable, fit?: boolean)", |args| {
                let members = args.rest().iter().filter(|member| member.is_truthy());
                configured(Self::new(members.cloned().collect()), args)
            });
        fields! { described;
            renderables: "Renderable[]" = "Its members. Assign a new list to change them.",
            fit: "boolean" = "Whether it measures as its widest member, or as all the room.",
        }
    }
}

/// A renderable with a style below its own.
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct Styled {
    pub renderable: Value,
    pub style: StyleSpec,
}

impl Renderable for Styled {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let style = options.style(&self.style)?;
        Ok(self.renderable.render(options)?.into_iter().map(|it| it.on_style(&style)).collect())
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        self.renderable.measure(options)
    }
}

impl Described for Styled {
    fn describe() -> TypeBuilder<Self> {
        let described =
            TypeBuilder::<Self>::new("Styled", "Puts a style below a renderable's own.")
                .renderable()
                .constructor("Styled(renderable: Renderable, style: string|Style)", |args| {
                    configured(Self::default(), args)
                });
        fields! { described;
            renderable: "Renderable" = "What is styled.",
            style: "string|Style" = "The style.",
        }
    }
}

/// A renderable held to a width.
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct Constrain {
    pub renderable: Value,
    pub width: Option<usize>,
}

impl Constrain {
    fn narrowed<'a>(&self, options: &Options<'a>) -> Options<'a> {
        options.with_width(self.width.map_or(options.width, |width| width.min(options.width)))
    }
}

impl Renderable for Constrain {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        self.renderable.render(&self.narrowed(options))
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        self.renderable.measure(&self.narrowed(options))
    }
}

impl Described for Constrain {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Constrain", "Holds a renderable to a width.")
            .renderable()
            .constructor("Constrain(renderable: Renderable, width?: integer|false)", |args| {
                configured(Self { renderable: Value::Nil, width: Some(80) }, args)
            });
        fields! { described;
            renderable: "Renderable" = "What is held.",
            width: "integer?" = "The most cells that it may take; 80 at first.",
        }
    }
}
