//! A value seen by its type, whatever property it belongs to.

use tuirun_text::{Color, Spacing};

use crate::Name;
use crate::values::{Edge, Hatch, Keyline, Keyword, Scalar, ScalarOffset, TextStyle, Transition};

macro_rules! typed {
    ($($variant:ident($type:ty)),+ $(,)?) => {
        /// A value seen by its type, so that code can treat all properties of one type alike.
        #[derive(Clone, Debug, PartialEq)]
        #[allow(missing_docs)]
        pub enum Typed {
            Word(&'static str),
            $($variant($type)),+
        }

        $(impl From<$type> for Typed {
            fn from(value: $type) -> Self {
                Self::$variant(value)
            }
        })+
    };
}

typed! {
    Integer(i32),
    Number(f32),
    Color(Color),
    Length(Option<Scalar>),
    Lengths(Vec<Scalar>),
    Offset(ScalarOffset),
    Spacing(Spacing),
    Name(Option<Name>),
    Names(Vec<Name>),
    TextStyle(TextStyle),
    Edge(Edge),
    Keyline(Keyline),
    Hatch(Option<Hatch>),
    Transitions(Vec<Transition>),
}

impl From<Scalar> for Typed {
    fn from(length: Scalar) -> Self {
        Self::Length(Some(length))
    }
}

impl<K: Keyword> From<K> for Typed {
    fn from(keyword: K) -> Self {
        Self::Word(keyword.name())
    }
}
