//! What it takes to be drawn by a console.

use tuirun_text::{Dialect, RenderOptions, Strip, Style, Text};
use tuirun_value::{Described, Result, Shared, TypeBuilder, Value};

use crate::{Lines, Options};

/// The least and the most cells that something can make use of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Measurement {
    pub minimum: usize,
    pub maximum: usize,
}

impl Measurement {
    /// From `minimum` to `maximum` cells.
    pub fn new(minimum: usize, maximum: usize) -> Self {
        Self { minimum: minimum.min(maximum), maximum }
    }

    /// Just `width` cells.
    pub fn exactly(width: usize) -> Self {
        Self::new(width, width)
    }

    /// With both ends held to `limit`.
    pub fn at_most(self, limit: usize) -> Self {
        Self::new(self.minimum, self.maximum.min(limit))
    }

    /// With both ends raised to `limit`.
    pub fn at_least(self, limit: usize) -> Self {
        Self::new(self.minimum.max(limit), self.maximum.max(limit))
    }

    /// With `extra` more cells at both ends.
    pub fn plus(self, extra: usize) -> Self {
        Self::new(self.minimum + extra, self.maximum + extra)
    }

    /// What serves both this and `other`, one above the other.
    pub fn union(self, other: Self) -> Self {
        Self::new(self.minimum.max(other.minimum), self.maximum.max(other.maximum))
    }
}

/// Something that a console can draw. Every [`Value`] is one.
pub trait Renderable {
    /// Its lines, which need not fill `options.width`.
    fn render(&self, options: &Options) -> Result<Vec<Strip>>;

    /// How wide it would like to be. Unless it says otherwise, it takes what it is given.
    fn measure(&self, options: &Options) -> Result<Measurement> {
        Ok(Measurement::new(0, options.width))
    }

    /// Adds it to `lines`. Only what can leave its last line open needs to implement this.
    fn write(&self, options: &Options, lines: &mut Lines) -> Result {
        lines.extend(self.render(options)?);
        Ok(())
    }

    /// Its lines over `style`, each exactly `options.width` wide, and `options.height` of them
    /// if that is set: a block for a container to place.
    fn render_block(&self, options: &Options, style: &Style) -> Result<Vec<Strip>> {
        let mut strips = self.render(options)?;
        strips.resize(options.height.unwrap_or(strips.len()), Strip::default());
        let fit = |strip: Strip| strip.on_style(style).fit(options.width, style);
        Ok(strips.into_iter().map(fit).collect())
    }
}

/// [`Renderable::render`] for a type whose real work is in [`Renderable::write`].
pub(crate) fn written(renderable: &dyn Renderable, options: &Options) -> Result<Vec<Strip>> {
    let mut lines = Lines::default();
    renderable.write(options, &mut lines)?;
    Ok(lines.into_strips())
}

pub(crate) type Visitor<'a> = &'a mut dyn FnMut(&dyn Renderable) -> Result;

/// The facet by which an object's type says that it can be drawn.
pub(crate) struct Drawable(pub fn(&Value, Visitor) -> Result);

/// Adds drawing to a type's description.
pub trait DescribeRenderable {
    /// Lets consoles, containers and widgets draw objects of this type.
    fn renderable(self) -> Self;
}

impl<T: Described + Renderable> DescribeRenderable for TypeBuilder<T> {
    fn renderable(self) -> Self {
        self.facet(Drawable(|value, visit| visit(&*value.to::<Shared<T>>()?.read()?)))
    }
}

/// The lines of `text` over `base`, without its `end`. Its own wishes beat those of `options`.
pub(crate) fn wrap_text(text: &Text, options: &Options, base: &Style) -> Vec<Strip> {
    text.render(&RenderOptions {
        justify: text.justify.unwrap_or(options.justify),
        overflow: text.overflow.unwrap_or(options.overflow),
        no_wrap: text.no_wrap.unwrap_or(options.no_wrap),
        tab_size: text.tab_size.map_or(options.environment.tab_size, usize::from),
        base,
        resolver: options.resolver(),
        dialect: Dialect::Console,
        ..RenderOptions::new(options.width)
    })
}

impl Renderable for Text {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        match self.end {
            None => Ok(wrap_text(self, options, &Style::NONE)),
            Some(_) => written(self, options),
        }
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        Ok(Measurement::new(self.min_width(), self.width()).at_most(options.width))
    }

    fn write(&self, options: &Options, lines: &mut Lines) -> Result {
        let mut strips = wrap_text(self, options, &Style::NONE);
        let last = strips.pop();
        lines.extend(strips);
        lines.push(last.unwrap_or_default());
        lines.push_str(self.end.as_deref().unwrap_or("\n"), &Style::NONE);
        Ok(())
    }
}
