//! The name of a type, id, class or layer.

use std::fmt;
use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::FxHashSet;

const INLINE_BYTES: usize = 22;

static LONG_NAMES: LazyLock<Mutex<FxHashSet<&'static str>>> = LazyLock::new(Mutex::default);

/// The name of a type, id, class or layer: cheap to copy, compare and hash.
///
/// A short name lives in the value itself, so ids made at run time (`row-1234`) take no lasting
/// memory. A longer one is stored once for the life of the process.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(Repr);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Repr {
    Short { len: u8, bytes: [u8; INLINE_BYTES] },
    Long(&'static str),
}

impl Name {
    /// The name `text`.
    pub fn new(text: &str) -> Self {
        Self::short(text).unwrap_or_else(|| Self(Repr::Long(intern(text))))
    }

    /// The name `text`, for use in constants.
    pub const fn constant(text: &'static str) -> Self {
        match Self::short(text) {
            Some(name) => name,
            None => Self(Repr::Long(text)),
        }
    }

    const fn short(text: &str) -> Option<Self> {
        if text.len() > INLINE_BYTES {
            return None;
        }
        let mut bytes = [0; INLINE_BYTES];
        bytes.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        Some(Self(Repr::Short { len: text.len() as u8, bytes }))
    }

    /// Its text.
    pub fn as_str(&self) -> &str {
        match &self.0 {
            Repr::Short { len, bytes } => {
                str::from_utf8(&bytes[..usize::from(*len)]).unwrap_or_default()
            }
            Repr::Long(text) => text,
        }
    }
}

fn intern(text: &str) -> &'static str {
    let mut names = LONG_NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = names.get(text) {
        return known;
    }
    let stored: &'static str = Box::leak(text.into());
    names.insert(stored);
    stored
}

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_equal_when_their_text_is() {
        for text in ["", "Button", "exactly-twenty-two-byt", "option-list--option-highlighted"] {
            assert_eq!(Name::new(text), Name::constant(text));
            assert_eq!(Name::new(text).as_str(), text);
            assert_ne!(Name::new(text), Name::new(&format!("{text}\0")));
        }
    }
}
