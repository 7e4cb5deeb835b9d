//! The values of one column, slot by slot.

use std::borrow::Cow;

use tuirun_core::prelude::*;

/// A column of nothing but integers, as ids and counts are, takes a third of the memory.
#[derive(Clone)]
pub(super) enum Values {
    Integers(Vec<i64>),
    Mixed(Vec<Value>),
}

impl Values {
    pub fn repeated(value: &Value, count: usize) -> Self {
        match count {
            0 => Self::Integers(Vec::new()),
            _ => Self::Mixed(vec![value.clone(); count]),
        }
    }

    pub fn at(&self, slot: usize) -> Cow<'_, Value> {
        match self {
            Self::Integers(integers) => Cow::Owned(Value::Int(integers[slot])),
            Self::Mixed(values) => Cow::Borrowed(&values[slot]),
        }
    }

    pub fn all(&self) -> Cow<'_, [Value]> {
        match self {
            Self::Integers(integers) => integers.iter().copied().map(Value::Int).collect(),
            Self::Mixed(values) => Cow::Borrowed(values),
        }
    }

    #[inline]
    pub fn push(&mut self, value: Value) {
        match (&mut *self, value) {
            (Self::Integers(integers), Value::Int(integer)) => integers.push(integer),
            (Self::Mixed(values), value) => values.push(value),
            (Self::Integers(_), value) => {
                let mut values = self.all().into_owned();
                values.push(value);
                *self = Self::Mixed(values);
            }
        }
    }

    pub fn set(&mut self, slot: usize, value: Value) {
        match (&mut *self, value) {
            (Self::Integers(integers), Value::Int(integer)) => integers[slot] = integer,
            (Self::Mixed(values), value) => values[slot] = value,
            (Self::Integers(_), value) => {
                *self = Self::Mixed(self.all().into_owned());
                self.set(slot, value);
            }
        }
    }

    /// Lets go of what the slot of a removed row holds.
    pub fn release(&mut self, slot: usize) {
        if let Self::Mixed(values) = self {
            values[slot] = Value::Nil;
        }
    }

    pub fn truncate(&mut self, count: usize) {
        match self {
            Self::Integers(integers) => integers.truncate(count),
            Self::Mixed(values) => values.truncate(count),
        }
    }

    /// Keeps the slots that have a new place.
    pub fn compact(&mut self, moved_to: &[Option<u32>]) {
        fn keep<T>(items: &mut Vec<T>, moved_to: &[Option<u32>]) {
            let mut fates = moved_to.iter();
            items.retain(|_| fates.next().is_some_and(Option::is_some));
            items.shrink_to_fit();
        }
        match self {
            Self::Integers(integers) => keep(integers, moved_to),
            Self::Mixed(values) => keep(values, moved_to),
        }
    }
}
