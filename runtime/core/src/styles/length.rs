//! A length as scripts read it from `widget.styles`.

use tuirun_css::Declaration;
use tuirun_css::values::{Scalar, Unit};
use tuirun_value::{Described, Operator, TypeBuilder, Value};

/// Textual's `Scalar`. It prints as a stylesheet writes it.
pub(super) struct Length(pub Scalar);

impl Length {
    pub fn css(&self) -> String {
        Declaration::FlexBasis(self.0).value_css()
    }

    fn unit(&self) -> &'static str {
        match self.0.unit {
            Unit::Cells => "cells",
            Unit::Fraction => "fraction",
            Unit::Percent => "percent",
            Unit::Width => "width",
            Unit::Height => "height",
            Unit::ViewWidth => "view_width",
            Unit::ViewHeight => "view_height",
            Unit::Auto => "auto",
        }
    }

    fn whole(&self, unit: Unit) -> Option<i64> {
        (self.0.unit == unit).then_some(self.0.value as i64)
    }
}

fn scalar(value: &Value) -> Option<Scalar> {
    Some(value.downcast::<Length>()?.read().ok()?.0)
}

impl Described for Length {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("Scalar", "A length with a unit. It prints as TCSS.")
            .getter("value: number", "How many of its unit.", |it| it.0.value)
            .getter("unit: string", "Such as `cells`, `fraction`, `width` or `auto`.", Self::unit)
            .getter("cells: integer?", "Its value, if it is in cells.", |it| it.whole(Unit::Cells))
            .getter("fraction: integer?", "Its value, if it is in `fr`.", |it| {
                it.whole(Unit::Fraction)
            })
            .getter("is_auto: boolean", "Whether it is `auto`.", |it| it.0.is_auto())
            .getter("is_cells: boolean", "Whether it is in cells.", |it| it.0.unit == Unit::Cells)
            .getter("is_fraction: boolean", "Whether it is in `fr`.", |it| it.0.is_fraction())
            .operator(Operator::Equal, |left, right| Ok((scalar(left) == scalar(right)).into()))
            .operator(Operator::Concat, |left, right| Ok(format!("{left}{right}").into()))
            .operator(Operator::ToString, |this, _| {
                Ok(scalar(this).map(|it| Self(it).css()).into())
            })
    }
}
