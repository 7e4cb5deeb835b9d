//! A border around a renderable.

use tuirun_text::{Overflow, Strip, Style, StyleSpec, Text};
use tuirun_value::{Described, Result, TypeBuilder, Value};

use crate::fields::{configured, fields};
use crate::padding::Padded;
use crate::{
    BoxGlyphs, BoxLine, DescribeRenderable, HorizontalAlign, LineGlyphs, Measurement, Options, Pad,
    Renderable,
};

/// A border around a renderable, with a title and a subtitle in it.
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct Panel {
    pub renderable: Value,
    /// `None` draws the border in spaces.
    pub glyphs: Option<BoxGlyphs>,
    pub title: Value,
    pub title_align: HorizontalAlign,
    pub subtitle: Value,
    pub subtitle_align: HorizontalAlign,
    pub expand: bool,
    pub style: StyleSpec,
    pub border_style: StyleSpec,
    pub width: Option<u16>,
    pub height: Option<u16>,
    pub padding: Pad,
    pub highlight: bool,
}

/// A title on one line with a space on either side, if there is one.
fn padded_title(title: &Value, options: &Options) -> Result<Option<Text>> {
    let mut title = options.one_line_label(title)?;
    Ok((!title.is_empty()).then(|| {
        title.pad(1, 1, ' ');
        title
    }))
}

/// The top or bottom of a border `width` cells wide inside, with `title` let into it.
fn edge(
    glyphs: LineGlyphs,
    title: Option<(Text, HorizontalAlign)>,
    width: usize,
    style: &Style,
    options: &Options,
) -> Strip {
    let Some((mut title, align)) = title.filter(|_| width > 2) else {
        return Strip::styled(glyphs.across(&[width], true), style.clone());
    };
    title.truncate(width - 2, title.overflow.unwrap_or(Overflow::Crop));
    let title = title.render_line(style, options.resolver()).crop(0, width - 2);
    let (before, after) = align.split(width - 2 - title.width());
    let fill = |count| glyphs.across(&[count + 1], false);
    let mut line = Strip::styled(format!("{}{}", glyphs.left, fill(before)), style.clone());
    line.append(title);
    line.push_str(&format!("{}{}", fill(after), glyphs.right), style);
    line
}

impl Panel {
    /// A rounded panel that fills its room.
    pub fn new(renderable: Value) -> Self {
        Self {
            renderable,
            glyphs: BoxGlyphs::named("rounded"),
            title_align: HorizontalAlign::Center,
            subtitle_align: HorizontalAlign::Center,
            expand: true,
            padding: Pad::new(0, 1),
            ..Self::default()
        }
    }

    fn line(&self, line: BoxLine) -> LineGlyphs {
        const BLANK: LineGlyphs = LineGlyphs { left: ' ', fill: ' ', divider: ' ', right: ' ' };
        self.glyphs.map_or(BLANK, |glyphs| glyphs.line(line))
    }

    /// The cells between the two sides of the border.
    fn inner_width(&self, title: Option<&Text>, options: &Options) -> Result<usize> {
        let outer = self.width.map_or(options.width, |width| options.width.min(width.into()));
        let mut width = outer.saturating_sub(2);
        if !self.expand {
            width =
                Padded(&self.renderable, self.padding).measure(&options.with_width(width))?.maximum;
        }
        let for_title = title.map_or(0, |title| title.width() + 2);
        Ok(width.max(for_title).min(options.width.saturating_sub(2)))
    }
}

impl Renderable for Panel {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let style = options.style(&self.style)?;
        let border = &style + &options.style(&self.border_style)?;
        let title = padded_title(&self.title, options)?;
        let width = self.inner_width(title.as_ref(), options)?;
        let height = self.height.map(usize::from).or(options.height).filter(|height| *height > 0);
        let height = height.map(|height| height.saturating_sub(2));
        let inside = Options { width, height, highlight: self.highlight, ..*options };

        let title = title.map(|title| (title, self.title_align));
        let mut lines = vec![edge(self.line(BoxLine::Top), title, width, &border, options)];
        let sides = self.line(BoxLine::Body);
        for content in Padded(&self.renderable, self.padding).render_block(&inside, &style)? {
            let mut line = Strip::styled(sides.left.to_string(), border.clone());
            line.append(content);
            line.push_str(&sides.right.to_string(), &border);
            lines.push(line);
        }
        let subtitle = padded_title(&self.subtitle, options)?.map(|it| (it, self.subtitle_align));
        lines.push(edge(self.line(BoxLine::Bottom), subtitle, width, &border, options));
        Ok(lines)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        if let Some(width) = self.width {
            return Ok(Measurement::exactly(width.into()));
        }
        let extra = self.padding.width() + 2;
        let inside = options.with_width(options.width.saturating_sub(extra));
        let title = padded_title(&self.title, options)?.map_or(0, |title| title.width());
        let content = self.renderable.measure(&inside)?.maximum;
        Ok(Measurement::exactly(content.max(title.min(inside.width)) + extra))
    }
}

/// The parameters that the constructor and `fit` share.
macro_rules! signature {
    ($name:literal, $end:literal) => {
        concat!(
            $name,
            "(renderable: Renderable, box?: string, *, title?: string|Text, title_align?: string, ",
            "subtitle?: string|Text, subtitle_align?: string, style?: string|Style, ",
            "border_style?: string|Style, width?: integer, height?: integer, ",
            "padding?: integer|integer[], highlight?: boolean, safe_box?: boolean",
            $end
        )
    };
}

impl Described for Panel {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Panel", "A border around a renderable.")
            .renderable()
            .constructor(signature!("Panel", ", expand?: boolean)"), |args| {
                configured(Self::new(Value::Nil), args)
            })
            .function(signature!("fit", "): Panel"), "A panel as wide as its content.", |args| {
                configured(Self { expand: false, ..Self::new(Value::Nil) }, args).map(Value::object)
            })
            .field("box: string", "The name of its border's characters.", |this| &mut this.glyphs);
        fields! { described;
            renderable: "Renderable" = "What is inside.",
            title: "string|Text?" = "Shown in the top of the border.",
            title_align: "string" = "`left`, `center` or `right`.",
            subtitle: "string|Text?" = "Shown in the bottom of the border.",
            subtitle_align: "string" = "`left`, `center` or `right`.",
            expand: "boolean" = "Whether it fills the width.",
            style: "string|Style" = "The style of the border and the content.",
            border_style: "string|Style" = "The style of the border and its titles.",
            width: "integer?" = "Its width, border included.",
            height: "integer?" = "Its height, border included.",
            padding: "integer|integer[]" = "Blank cells inside the border.",
            highlight: "boolean" = "Whether a string inside is highlighted.",
        }
    }
}
