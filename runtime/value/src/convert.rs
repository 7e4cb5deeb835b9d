//! Conversions between values and Rust types.

use std::time::Duration;

use compact_str::CompactString;
use tuirun_text::{Offset, Region, Size, Spacing};

use crate::{Function, NodeId, Result, Table, Value};

/// A type that a script's value can become.
pub trait FromValue: Sized {
    /// Converts `value`. The error reads `must be ...; got ...`.
    fn from_value(value: &Value) -> Result<Self>;
}

/// Declares an enum whose variants scripts name with strings.
///
/// ```
/// tuirun_value::string_enum! {
///     /// Which way something runs.
///     pub enum Orientation { Horizontal = "horizontal", Vertical = "vertical" }
/// }
/// let value = tuirun_value::Value::from("vertical");
/// assert_eq!(value.to(), Ok(Orientation::Vertical));
/// ```
#[macro_export]
macro_rules! string_enum {
    ($(#[$meta:meta])* $visibility:vis enum $name:ident {
        $first:ident = $first_text:literal $(, $variant:ident = $text:literal)* $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[allow(missing_docs)]
        $visibility enum $name { #[default] $first, $($variant),* }

        impl $name {
            /// Its name in scripts.
            pub fn name(self) -> &'static str {
                match self { Self::$first => $first_text, $(Self::$variant => $text),* }
            }
        }

        impl $crate::FromValue for $name {
            fn from_value(value: &$crate::Value) -> $crate::Result<Self> {
                value.one_of(&[($first_text, Self::$first), $(($text, Self::$variant)),*])
            }
        }

        impl From<$name> for $crate::Value {
            fn from(choice: $name) -> Self {
                choice.name().into()
            }
        }
    };
}

impl Value {
    /// The choice that this string names.
    pub fn one_of<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        let found = choices.iter().find(|(name, _)| self.as_str() == Some(name));
        found.map(|(_, choice)| *choice).ok_or_else(|| {
            let names: Vec<&str> = choices.iter().map(|(name, _)| *name).collect();
            self.mismatch(&tuirun_text::spelling::either(&names))
        })
    }
}

macro_rules! variant {
    ($($type:ty => $variant:ident, $wanted:literal;)*) => {$(
        impl FromValue for $type {
            fn from_value(value: &Value) -> Result<Self> {
                match value {
                    Value::$variant(inner) => Ok(inner.to_owned()),
                    other => Err(other.mismatch($wanted)),
                }
            }
        }

        impl From<$type> for Value {
            fn from(inner: $type) -> Self {
                Self::$variant(inner)
            }
        }
    )*};
}

variant! {
    bool => Bool, "true or false";
    CompactString => Str, "a string";
    Table => Table, "a table";
    Function => Function, "a function";
    NodeId => Node, "a widget";
}

macro_rules! integer {
    ($($type:ty),*) => {$(
        impl FromValue for $type {
            fn from_value(value: &Value) -> Result<Self> {
                let whole = match *value {
                    Value::Int(number) => number,
                    Value::Float(number) if number.fract() == 0.0 => number as i64,
                    _ => return Err(value.mismatch("a whole number")),
                };
                Self::try_from(whole).map_err(|_| {
                    let largest = i64::try_from(Self::MAX).unwrap_or(i64::MAX);
                    value.mismatch(&format!("a whole number from {} to {largest}", Self::MIN))
                })
            }
        }

        impl From<$type> for Value {
            fn from(number: $type) -> Self {
                Self::Int(i64::try_from(number).unwrap_or(i64::MAX))
            }
        }
    )*};
}

integer!(u8, u16, i32, u32, i64, u64, usize);

impl FromValue for f64 {
    fn from_value(value: &Value) -> Result<Self> {
        value
            .as_number()
            .filter(|number| !number.is_nan())
            .ok_or_else(|| value.mismatch("a number"))
    }
}

/// Seconds. Less than none is none, and more than a century is a century.
impl FromValue for Duration {
    fn from_value(value: &Value) -> Result<Self> {
        const CENTURY: f64 = 100.0 * 365.0 * 86_400.0;
        Ok(Self::from_nanos((value.to::<f64>()?.clamp(0.0, CENTURY) * 1e9).round() as u64))
    }
}

impl FromValue for Value {
    fn from_value(value: &Value) -> Result<Self> {
        Ok(value.clone())
    }
}

impl FromValue for String {
    fn from_value(value: &Value) -> Result<Self> {
        value.as_str().map(str::to_owned).ok_or_else(|| value.mismatch("a string"))
    }
}

/// `nil` is none, and so is `false` where it is not a `T`.
impl<T: FromValue> FromValue for Option<T> {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Nil => Ok(None),
            Value::Bool(false) => Ok(value.to().ok()),
            _ => value.to().map(Some),
        }
    }
}

impl<T: FromValue> FromValue for Vec<T> {
    fn from_value(value: &Value) -> Result<Self> {
        let Value::Table(table) = value else { return Err(value.mismatch("a list")) };
        let convert = |(index, item): (usize, &Value)| {
            item.to().map_err(|error| error.prefixed(format_args!("item {} ", index + 1)))
        };
        table.items().iter().enumerate().map(convert).collect()
    }
}

macro_rules! geometry {
    ($($type:ident { $($field:ident),* })*) => {$(
        /// A table with these fields by name, or in this order.
        impl FromValue for $type {
            fn from_value(value: &Value) -> Result<Self> {
                let table: Table = value.to()?;
                let mut items = table.items().into_iter();
                Ok(Self { $($field: match items.next() {
                    Some(item) => item.to()?,
                    None => table.field(stringify!($field))?,
                }),* })
            }
        }

        impl From<$type> for Value {
            fn from(shape: $type) -> Self {
                Table::of_numbers(&[$(stringify!($field)),*], [$(shape.$field),*]).into()
            }
        }
    )*};
}

geometry! {
    Offset { x, y }
    Size { width, height }
    Region { x, y, width, height }
    Spacing { top, right, bottom, left }
}

impl From<()> for Value {
    fn from((): ()) -> Self {
        Self::Nil
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Float(number)
    }
}

impl From<Duration> for Value {
    fn from(time: Duration) -> Self {
        Self::Float(time.as_secs_f64())
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Str(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Str(text.into())
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(maybe: Option<T>) -> Self {
        maybe.map(Into::into).unwrap_or_default()
    }
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        Self::list(items)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn false_is_none_except_for_flags() {
        assert_eq!(Value::Bool(false).to(), Ok(None::<i32>));
        assert_eq!(Value::Bool(false).to(), Ok(Some(false)));
    }

    #[test]
    fn errors_say_what_was_wanted_and_found() {
        let error = Value::list([Value::Int(1), "x".into()]).to::<Vec<i32>>().unwrap_err();
        assert_eq!(error.to_string(), "item 2 must be a whole number; got \"x\"");
        assert!(Value::Float(f64::NAN).to::<f64>().is_err());
        assert!(Value::Float(1e30).to::<i32>().is_err());
    }
}
