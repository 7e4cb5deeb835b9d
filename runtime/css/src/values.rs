//! The types of property values.

mod decoration;
mod keywords;
mod scalar;
mod transition;

pub use decoration::{Edge, Hatch, Keyline, TextStyle};
pub(crate) use keywords::keywords;
pub use keywords::{
    AlignHorizontal, AlignItems, AlignVertical, BorderKind, BoxSizing, Constrain, Display, Expand,
    FlexDirection, FlexWrap, JustifyContent, KeylineKind, Keyword, Layout, Overflow, Overlay,
    Pointer, Position, ScrollbarGutter, Side, TextAlign, TextOverflow, TextWrap, Visibility,
};
pub use scalar::{Scalar, ScalarOffset, Unit};
pub use transition::Transition;
