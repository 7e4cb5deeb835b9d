//! Colours, styles, strips and styled text, as scripts see them.

mod color;
mod functions;
mod gradient;
mod palette;
mod strip;
mod style;
mod styled_text;
mod text_methods;

pub use functions::text_functions;
pub use text_methods::Pattern;
use tuirun_text::{Justify, Overflow, Segment, Strip, Text, markup};

use crate::{FromValue, Result, Value};

/// A described type that is passed by copy.
macro_rules! into_object {
    ($($type:ty),*) => {$(
        impl From<$type> for Value {
            fn from(inner: $type) -> Self {
                Self::object(inner)
            }
        }
    )*};
}

into_object!(tuirun_text::Gradient, tuirun_text::Color, tuirun_text::Style, Segment, Strip, Text);

impl Value {
    /// A copy of the `T` that it is, if it is one.
    pub fn cloned<T: crate::Described + Clone>(&self) -> Option<T> {
        Some(self.downcast::<T>()?.read().ok()?.clone())
    }

    /// It as text for a label: a string is content markup. See [`Value::to_plain_text`].
    pub fn to_markup_text(&self) -> Text {
        self.as_str().map_or_else(|| self.to_plain_text(), markup::content)
    }

    /// It as text for users' data: a string stays as it is, a Text keeps its styles, `nil` is
    /// empty, and anything else is what `tostring` says.
    pub fn to_plain_text(&self) -> Text {
        match self {
            Self::Nil => Text::default(),
            Self::Str(text) => Text::plain(text),
            _ => (self.cloned())
                .or_else(|| self.cloned::<Strip>().as_ref().map(Text::from))
                .unwrap_or_else(|| Text::plain(&self.to_string())),
        }
    }
}

/// A Text, a number, or a string of content markup.
impl FromValue for Text {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Str(_) | Value::Int(_) | Value::Float(_) => Ok(value.to_markup_text()),
            _ => value.cloned().ok_or_else(|| value.mismatch("a string or a Text")),
        }
    }
}

/// Names the variants of an enum from another crate.
macro_rules! named_variants {
    ($type:ident { $($variant:ident = $name:literal),* }) => {
        impl FromValue for $type {
            fn from_value(value: &Value) -> Result<Self> {
                value.one_of(&[$(($name, Self::$variant)),*])
            }
        }

        impl From<$type> for Value {
            fn from(choice: $type) -> Self {
                match choice { $($type::$variant => $name.into()),* }
            }
        }
    };
}

named_variants!(Justify {
    Default = "default", Left = "left", Center = "center", Right = "right", Full = "full"
});
named_variants!(Overflow { Fold = "fold", Crop = "crop", Ellipsis = "ellipsis", Ignore = "ignore" });

/// `a == b` for two objects of one type.
fn equal<T: crate::Described + Clone + PartialEq>(left: &Value, right: &Value) -> Result<Value> {
    Ok((left.cloned::<T>() == right.cloned::<T>()).into())
}
