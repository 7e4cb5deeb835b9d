//! A set of script values that remembers the order in which they were added.

use rustc_hash::FxHashMap;
use tuirun_core::prelude::*;
use tuirun_text::CompactString;

/// Equal for values that a script's table would take as the same key.
#[derive(PartialEq, Eq, Hash)]
enum Key {
    Nil,
    Bool(bool),
    Int(i64),
    Float(u64),
    Str(CompactString),
    Address(usize),
    Node(NodeId),
}

impl From<&Value> for Key {
    fn from(value: &Value) -> Self {
        match value {
            Value::Nil => Self::Nil,
            Value::Bool(flag) => Self::Bool(*flag),
            Value::Int(number) => Self::Int(*number),
            Value::Float(number) if *number == (*number as i64) as f64 => Self::Int(*number as i64),
            Value::Float(number) => Self::Float(number.to_bits()),
            Value::Str(text) => Self::Str(text.clone()),
            Value::Table(table) => Self::Address(table.identity()),
            Value::Function(function) => Self::Address(function.identity()),
            Value::Object(object) => Self::Address(object.identity()),
            Value::Node(node) => Self::Node(*node),
        }
    }
}

#[derive(Default)]
pub(super) struct Chosen {
    /// Each value, after how many additions came before it.
    values: FxHashMap<Key, (u64, Value)>,
    additions: u64,
}

impl Chosen {
    pub(super) fn contains(&self, value: &Value) -> bool {
        self.values.contains_key(&value.into())
    }

    /// Adds or removes `value`, and says whether that changed anything.
    pub(super) fn set(&mut self, value: &Value, on: bool) -> bool {
        if !on {
            return self.values.remove(&value.into()).is_some();
        }
        self.additions += 1;
        let entry = self.values.entry(value.into());
        entry.or_insert_with(|| (self.additions, value.clone())).0 == self.additions
    }

    pub(super) fn in_order(&self) -> Vec<Value> {
        let mut values: Vec<_> = self.values.values().collect();
        values.sort_unstable_by_key(|(order, _)| *order);
        values.into_iter().map(|(_, value)| value.clone()).collect()
    }
}

impl<'a> FromIterator<&'a Value> for Chosen {
    fn from_iter<I: IntoIterator<Item = &'a Value>>(values: I) -> Self {
        let mut chosen = Self::default();
        for value in values {
            chosen.set(value, true);
        }
        chosen
    }
}
