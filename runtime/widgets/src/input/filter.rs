//! Which edits an Input refuses.

use std::sync::LazyLock;

use regex::Regex;
use tuirun_value::{Error, FromValue, Result, Value};

/// A script's regular expression, which must match the whole of a text.
#[derive(Clone, Debug)]
pub struct WholePattern {
    source: String,
    regex: Regex,
}

impl WholePattern {
    /// Whether it matches all of `text`.
    pub fn matches(&self, text: &str) -> bool {
        self.regex.is_match(text)
    }
}

impl FromValue for WholePattern {
    fn from_value(value: &Value) -> Result<Self> {
        let source: String = value.to()?;
        // Alone first, so that an error quotes what the author wrote. The line break ends a comment
        // that may close the pattern; with none, `(?x)` has it ignored.
        let regex = Regex::new(&source)
            .and_then(|_| Regex::new(&format!("\\A(?:{source}(?x)\n)\\z")))
            .map_err(|error| Error::new(format_args!("must be a regular expression; {error}")))?;
        Ok(Self { source, regex })
    }
}

impl From<WholePattern> for Value {
    fn from(pattern: WholePattern) -> Self {
        pattern.source.into()
    }
}

tuirun_value::string_enum! {
    pub(super) enum Kind {
        Text = "text",
        Integer = "integer",
        Number = "number",
    }
}

/// Matches `shape`, in which `D` stands for any digits, each with an optional underscore after it.
fn numeral(shape: &str) -> Regex {
    Regex::new(&format!("^{}$", shape.replace('D', "([0-9]_?)*"))).expect("the shapes are valid")
}

impl Kind {
    /// Whether `text` is on its way to being of this kind.
    fn may_start_with(self, text: &str) -> bool {
        static INTEGER: LazyLock<Regex> = LazyLock::new(|| numeral("[-+]?D"));
        static NUMBER: LazyLock<Regex> =
            LazyLock::new(|| numeral("[-+]?D[.]?D([0-9][eE]?[-+]?D)?"));
        match self {
            Self::Text => true,
            Self::Integer => INTEGER.is_match(text),
            Self::Number => NUMBER.is_match(text),
        }
    }
}

#[derive(Default)]
pub(super) struct Filter {
    pub kind: Kind,
    pub restrict: Option<WholePattern>,
    /// In characters; 0 is no limit.
    pub max_length: usize,
}

impl Filter {
    /// Whether the user may change `old` to `new`. Text that is too long may still be shortened.
    pub fn allows(&self, old: &str, new: &str) -> bool {
        (self.max_length == 0 || new.chars().count() <= self.max_length.max(old.chars().count()))
            && self.restrict.as_ref().is_none_or(|pattern| pattern.matches(new))
            && self.kind.may_start_with(new)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_matches_the_whole_text_whatever_it_ends_with() {
        for source in [r"\d+|a b", r"(?x) \d+ | a\ b # digits", "(?x) \\d+ # digits\n |a\\ b"] {
            let pattern: WholePattern = Value::from(source).to().unwrap();
            let matches = ["12", "a b", "12x", "12\n", "ab"].map(|text| pattern.matches(text));
            assert_eq!(matches, [true, true, false, false, false], "{source}");
        }
    }
}
