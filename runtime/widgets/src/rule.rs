//! Rule: a line between widgets.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_view::Role;

use crate::aligned;

tuirun_value::string_enum! {
    enum Orientation { Horizontal = "horizontal", Vertical = "vertical" }
}

tuirun_value::string_enum! {
    enum LineStyle {
        Solid = "solid",
        Ascii = "ascii",
        Blank = "blank",
        Dashed = "dashed",
        Double = "double",
        Heavy = "heavy",
        Hidden = "hidden",
        None = "none",
        Thick = "thick",
    }
}

impl LineStyle {
    /// Its glyph across, and its glyph down.
    fn glyphs(self) -> (&'static str, &'static str) {
        match self {
            Self::Solid => ("─", "│"),
            Self::Ascii => ("-", "|"),
            Self::Dashed => ("╍", "╏"),
            Self::Double => ("═", "║"),
            Self::Heavy => ("━", "┃"),
            Self::Thick => ("█", "█"),
            Self::Blank | Self::Hidden | Self::None => (" ", " "),
        }
    }
}

/// Puts the names of the line styles into a signature.
macro_rules! with_line_styles {
    ($before:literal, $after:literal) => {
        concat!(
            $before,
            "'solid'|'ascii'|'blank'|'dashed'|'double'|'heavy'|'hidden'|'none'|'thick'",
            $after
        )
    };
}

/// Makes the signature of a function that makes a Rule.
macro_rules! maker {
    ($name:literal) => {
        concat!(
            $name,
            with_line_styles!(
                "(line_style?: ",
                ", name?: string, id?: string, classes?: string, disabled?: boolean): Rule"
            )
        )
    };
}

#[derive(Default)]
pub(crate) struct Rule {
    orientation: Orientation,
    line_style: LineStyle,
}

impl Rule {
    fn orient(&mut self, cx: &mut Context, orientation: Orientation) -> Result {
        self.orientation = orientation;
        cx.set_class("-horizontal", !self.is_vertical());
        cx.set_class("-vertical", self.is_vertical());
        cx.ui.view.set_role(cx.id, Role::READS_CONTAINER, self.is_vertical());
        cx.refresh_layout();
        Ok(())
    }

    fn is_vertical(&self) -> bool {
        self.orientation == Orientation::Vertical
    }
}

fn make(cx: &mut Context, args: &Args, orientation: Orientation) -> Result<NodeId> {
    cx.make::<Rule>(&[orientation.into()], args.named())
}

impl Widget for Rule {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Rule", "A line between widgets, across or down.")
            .example(r#"ui.Rule { line_style = "double" }"#)
            .css(include_str!("rule.tcss"))
            .preset("allow_select", false)
            .constructor(
                with_line_styles!("Rule(orientation?: 'horizontal'|'vertical', line_style?: ", ")"),
                |cx, args| {
                    let line_style = args.get_or("line_style", LineStyle::Solid)?;
                    let mut rule = Self { line_style, ..Self::default() };
                    rule.orient(cx, args.get_or("orientation", Orientation::Horizontal)?)?;
                    Ok(rule)
                },
            )
            .getter("orientation: 'horizontal'|'vertical'", "Which way it runs.", |this, _| {
                this.orientation
            })
            .setter(Self::orient)
            .field(with_line_styles!("line_style: ", ""), "What it is drawn with.", |this| {
                &mut this.line_style
            })
            .function(maker!("horizontal"), "Makes one that runs across.", |cx, args| {
                make(cx, args, Orientation::Horizontal)
            })
            .function(maker!("vertical"), "Makes one that runs down.", |cx, args| {
                make(cx, args, Orientation::Vertical)
            })
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        let (across, down) = self.line_style.glyphs();
        let length = size.width.max(0) as usize;
        let (line, shape) = match self.orientation {
            Orientation::Horizontal => (across.repeat(length), Size::new(size.width, 1)),
            Orientation::Vertical => (down.to_owned(), Size::new(1, size.height)),
        };
        let line = Strip::styled(line, cx.style());
        Ok(Some(aligned::rows(cx, size, rows, shape, |_| line.clone())))
    }

    fn content_width(&mut self, _: &mut Context, container: Size) -> Option<i32> {
        Some(if self.is_vertical() { 1 } else { container.width })
    }

    fn content_height(&mut self, _: &mut Context, container: Size, _: i32) -> Option<i32> {
        Some(if self.is_vertical() { container.height } else { 1 })
    }
}
