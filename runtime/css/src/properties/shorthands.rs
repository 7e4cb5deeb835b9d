//! Names that set several properties at once, or one side of a property.

use super::Property::{self, *};

/// How a shorthand's value is shared among its properties.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    /// Each property gets all of it.
    Same,
    /// One word for each of two properties.
    Two,
    /// As `Two`, or one word for both.
    OneOrTwo,
    /// As `Two`, or one word for the first and the second back at its default.
    SecondOptional,
    /// One side of a spacing, clockwise from the top.
    Side(usize),
    /// The `x` of an offset.
    Across,
    /// The `y` of an offset.
    Down,
}

/// A name that sets several properties at once, or one side of a property.
#[derive(Debug, PartialEq, Eq)]
pub struct Shorthand {
    pub(super) field: &'static str,
    pub(super) form: Form,
    pub(super) properties: &'static [Property],
}

const fn row(field: &'static str, form: Form, properties: &'static [Property]) -> Shorthand {
    Shorthand { field, form, properties }
}

pub(super) static SHORTHANDS: [Shorthand; 20] = [
    row("align", Form::Two, &[AlignHorizontal, AlignVertical]),
    row("border", Form::Same, &[BorderTop, BorderRight, BorderBottom, BorderLeft]),
    row("constrain", Form::OneOrTwo, &[ConstrainX, ConstrainY]),
    row("content_align", Form::Two, &[ContentAlignHorizontal, ContentAlignVertical]),
    row("gap", Form::OneOrTwo, &[RowGap, ColumnGap]),
    row("grid_gutter", Form::OneOrTwo, &[GridGutterHorizontal, GridGutterVertical]),
    row("grid_size", Form::SecondOptional, &[GridSizeColumns, GridSizeRows]),
    row("margin_top", Form::Side(0), &[Margin]),
    row("margin_right", Form::Side(1), &[Margin]),
    row("margin_bottom", Form::Side(2), &[Margin]),
    row("margin_left", Form::Side(3), &[Margin]),
    row("offset_x", Form::Across, &[Offset]),
    row("offset_y", Form::Down, &[Offset]),
    row("outline", Form::Same, &[OutlineTop, OutlineRight, OutlineBottom, OutlineLeft]),
    row("overflow", Form::OneOrTwo, &[OverflowX, OverflowY]),
    row("padding_top", Form::Side(0), &[Padding]),
    row("padding_right", Form::Side(1), &[Padding]),
    row("padding_bottom", Form::Side(2), &[Padding]),
    row("padding_left", Form::Side(3), &[Padding]),
    row("scrollbar_size", Form::Two, &[ScrollbarSizeHorizontal, ScrollbarSizeVertical]),
];
