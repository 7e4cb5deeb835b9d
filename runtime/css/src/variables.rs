//! The `$variables` that every stylesheet can use.

use rustc_hash::FxHashMap;
use tuirun_text::CompactString;

/// Variables by name, without the `$`. Each value is TCSS text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Variables(FxHashMap<CompactString, CompactString>);

impl Variables {
    /// The value of `name`.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(CompactString::as_str)
    }

    /// Gives `name` a value.
    pub fn set(&mut self, name: impl Into<CompactString>, value: impl Into<CompactString>) {
        self.0.insert(name.into(), value.into());
    }

    /// Every name and value, in no particular order.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    /// Takes all of `other`'s values in place of its own.
    pub fn extend(&mut self, other: &Self) {
        self.0.extend(other.0.clone());
    }
}
