//! The bounds that keep any stylesheet quick to read. Passing one is a fault that names it.

/// How deep rules can be nested.
pub const MAX_NESTING: usize = 32;

/// How many parts one selector can have, with those of the rules around it.
pub const MAX_SELECTOR_PARTS: usize = 64;

/// How many selectors one source can have, once nested lists are multiplied out.
pub const MAX_SELECTORS: usize = 100_000;

/// How many words a value can have, once its variables are replaced.
pub const MAX_VALUE_WORDS: usize = 1_000;

/// The largest number in a value, with either sign.
pub const MAX_NUMBER: f64 = 1_000_000.0;

/// How many faults are reported for one source.
pub const MAX_FAULTS: usize = 500;
