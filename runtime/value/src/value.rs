//! Any value that a script can hold.

use std::cmp::Ordering;
use std::fmt;

use compact_str::CompactString;

use crate::{Described, Error, FromValue, Function, Object, Result, Shared, Table};

slotmap::new_key_type! {
    /// Names one widget, screen or app. It is never given to another.
    pub struct NodeId;
}

/// Any value that a script can hold. Cloning shares tables, functions and objects.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub enum Value {
    #[default]
    Nil,
    Bool(bool),
    Int(i64),
    Float(f64),
    /// Bytes that are not UTF-8 arrive as U+FFFD.
    Str(CompactString),
    Table(Table),
    Function(Function),
    /// A Rust value that describes itself.
    Object(Object),
    /// A widget, a screen or the app.
    Node(NodeId),
}

impl Value {
    /// A new list.
    pub fn list<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::Table(Table::new(items.into_iter().map(Into::into).collect(), Vec::new()))
    }

    /// A new table of named fields.
    pub fn record<K: Into<Self>>(fields: impl IntoIterator<Item = (K, Self)>) -> Self {
        let fields = fields.into_iter().map(|(key, value)| (key.into(), value)).collect();
        Self::Table(Table::new(Vec::new(), fields))
    }

    /// Hands a described Rust value to scripts.
    pub fn object<T: Described>(inner: T) -> Self {
        Shared::new(inner).into()
    }

    /// Several results of one call.
    pub fn several(results: Vec<Self>) -> Self {
        Self::Table(Table::results(results))
    }

    /// Whether it is `nil`.
    pub fn is_nil(&self) -> bool {
        matches!(self, Self::Nil)
    }

    /// Whether a script's `if` would take it: all but `nil` and `false`.
    pub fn is_truthy(&self) -> bool {
        !matches!(self, Self::Nil | Self::Bool(false))
    }

    /// The string that it is, if it is one.
    pub fn as_str(&self) -> Option<&str> {
        if let Self::Str(text) = self { Some(text) } else { None }
    }

    /// The number that it is, if it is one.
    pub fn as_number(&self) -> Option<f64> {
        match *self {
            Self::Int(number) => Some(number as f64),
            Self::Float(number) => Some(number),
            _ => None,
        }
    }

    /// The table that it is, if it is one without a class.
    pub fn as_plain_table(&self) -> Option<&Table> {
        match self {
            Self::Table(table) if table.is_plain() => Some(table),
            _ => None,
        }
    }

    /// The `T` that it is, if it is one.
    pub fn downcast<T: Described>(&self) -> Option<Shared<T>> {
        if let Self::Object(object) = self { object.downcast() } else { None }
    }

    /// Converts it, or says what was wanted and what was found.
    pub fn to<T: FromValue>(&self) -> Result<T> {
        T::from_value(self)
    }

    /// An order over all values, for sorting: `nil`, then flags, then numbers by value, then lists
    /// item by item, then everything else by its text.
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.cmp_within(other, 4)
    }

    fn cmp_within(&self, other: &Self, depth: usize) -> Ordering {
        let rank = |value: &Self| match value {
            Self::Nil => 0,
            Self::Bool(_) => 1,
            Self::Int(_) | Self::Float(_) => 2,
            Self::Table(table) if table.is_plain() => 3,
            _ => 4,
        };
        // Whole numbers too large for a float to tell apart are compared as they are.
        let number = |value: &Self| match *value {
            Self::Int(whole) => (whole as f64, whole),
            _ => value.as_number().map_or((0.0, 0), |number| (number + 0.0, number as i64)),
        };
        match (self, other) {
            (Self::Int(a), Self::Int(b)) => a.cmp(b),
            (Self::Str(a), Self::Str(b)) => a.cmp(b),
            _ if rank(self) != rank(other) => rank(self).cmp(&rank(other)),
            (Self::Int(_) | Self::Float(_), _) => {
                let (a, b) = (number(self), number(other));
                a.0.total_cmp(&b.0).then(a.1.cmp(&b.1))
            }
            (Self::Table(a), Self::Table(b)) if a.is_plain() => {
                let (a, b) = if depth == 0 { Default::default() } else { (a.items(), b.items()) };
                let mut orders = a.iter().zip(&b).map(|(a, b)| a.cmp_within(b, depth - 1));
                orders.find(|order| order.is_ne()).unwrap_or(a.len().cmp(&b.len()))
            }
            _ => self.to_string().cmp(&other.to_string()),
        }
    }

    /// The error for a value of the wrong kind: `must be a string; got 3`.
    pub fn mismatch(&self, wanted: &str) -> Error {
        const LONGEST_QUOTE: usize = 60;
        let found = match self {
            Self::Str(text) if text.len() <= LONGEST_QUOTE => format!("{:?}", text.as_str()),
            Self::Str(_) => "a long string".into(),
            Self::Table(_) => "a table".into(),
            Self::Function(_) => "a function".into(),
            Self::Node(_) => "a widget".into(),
            Self::Object(object) => format!("a {}", object.object_type().name),
            _ => self.to_string(),
        };
        Error::new(format_args!("must be {wanted}; got {found}"))
    }
}

/// As a script's `==`: tables and functions are equal only to themselves.
impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Nil, Self::Nil) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Str(a), Self::Str(b)) => a == b,
            (Self::Table(a), Self::Table(b)) => a.identity() == b.identity(),
            (Self::Function(a), Self::Function(b)) => a.identity() == b.identity(),
            (Self::Object(a), Self::Object(b)) => a == b,
            (Self::Node(a), Self::Node(b)) => a == b,
            _ => self.as_number().is_some() && self.as_number() == other.as_number(),
        }
    }
}

/// As a script's `tostring`.
impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Nil => formatter.write_str("nil"),
            Self::Bool(flag) => flag.fmt(formatter),
            Self::Int(number) => number.fmt(formatter),
            Self::Float(number) => formatter.write_str(&format_float(*number)),
            Self::Str(text) => formatter.write_str(text),
            Self::Table(table) => formatter.write_str(&table.describe()),
            Self::Function(function) => write!(formatter, "function: {:#x}", function.identity()),
            Self::Object(object) => object.fmt(formatter),
            Self::Node(_) => formatter.write_str("widget"),
        }
    }
}

/// C's `%.14g`, with `.0` after a whole number.
fn format_float(number: f64) -> String {
    if !number.is_finite() {
        return number.to_string().to_lowercase();
    }
    let trim = |digits: &str| digits.trim_end_matches('0').trim_end_matches('.').to_owned();
    let scientific = format!("{number:.13e}");
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
    let exponent: i32 = exponent.parse().unwrap_or_default();
    if !(-4..14).contains(&exponent) {
        return format!("{}e{exponent:+03}", trim(mantissa));
    }
    let fixed = format!("{number:.*}", (13 - exponent) as usize);
    let short = if fixed.contains('.') { trim(&fixed) } else { fixed };
    if short.contains('.') { short } else { short + ".0" }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_print_as_lua_prints_them() {
        let printed = [3.0, 0.1 + 0.2, 1e15, 1.5e-7, -0.0, 1e13, f64::INFINITY].map(format_float);
        assert_eq!(printed, ["3.0", "0.3", "1e+15", "1.5e-07", "-0.0", "10000000000000.0", "inf"]);
    }

    #[test]
    fn a_value_is_small_enough_for_a_million_rows() {
        assert_eq!(size_of::<Value>(), 24);
    }
}
