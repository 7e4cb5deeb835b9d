//! How scripts name rows, columns and cells.

use tuirun_core::prelude::*;
use tuirun_text::CompactString;
use tuirun_value::{FromValue, Table};

/// A cell by position, from 0. The header is row -1, and the row labels are column -1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Coordinate {
    pub row: i64,
    pub column: i64,
}

impl Coordinate {
    pub const HEADING: i64 = -1;

    pub fn new(row: usize, column: usize) -> Self {
        Self { row: row as i64, column: column as i64 }
    }
}

/// `{ row = 1, column = 2 }` or `{ 1, 2 }`.
impl FromValue for Coordinate {
    fn from_value(value: &Value) -> Result<Self> {
        let table: Table = value.to()?;
        let (row, column): (i64, i64) = match table.items().as_slice() {
            [row, column] => (row.to()?, column.to()?),
            _ => (table.field("row")?, table.field("column")?),
        };
        Ok(Self { row: row.saturating_sub(1), column: column.saturating_sub(1) })
    }
}

impl From<Coordinate> for Value {
    fn from(Coordinate { row, column }: Coordinate) -> Self {
        let number = |index: i64| index.saturating_add(1).into();
        Self::record([("row", number(row)), ("column", number(column))])
    }
}

/// The key of a row or a column. A whole number stands for its digits.
pub(super) struct Key(pub CompactString);

impl FromValue for Key {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Int(number) => Ok(Self(number.to_string().into())),
            _ => value.to().map(Self),
        }
    }
}

/// `index`, if it is one of `count`.
pub(super) fn within(index: i64, count: usize) -> Option<usize> {
    usize::try_from(index).ok().filter(|index| *index < count)
}

/// The same, with an error that calls it a `noun`.
pub(super) fn expect_within(index: i64, count: usize, noun: &str) -> Result<usize> {
    within(index, count).ok_or_else(|| {
        let number = index.saturating_add(1);
        Error::new(format_args!("there is no {noun} {number}; the table has {count}"))
    })
}

/// The argument `name`, which counts from 1, as an index.
pub(super) fn index_argument(args: &Args, name: &str) -> Result<i64> {
    Ok(args.get::<i64>(name)?.saturating_sub(1))
}
