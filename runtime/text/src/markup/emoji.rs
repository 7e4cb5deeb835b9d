//! Emoji by name: `:smile:`.

use std::borrow::Cow;

use crate::names::Names;

const EMOJI: Names = Names(include_str!("emoji.txt"));
/// No name is longer, so a search for the closing colon can stop here.
const LONGEST_CODE: usize = 100;

/// Which look of an emoji to ask the terminal for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Variant {
    /// Whichever it prefers.
    #[default]
    Unstated,
    /// In colour.
    Emoji,
    /// As a plain symbol.
    Text,
}

/// The emoji called `name`, in the look of `variant` unless `name` ends in `-emoji` or `-text`.
pub fn named(name: &str, variant: Variant) -> Option<String> {
    let name = name.to_lowercase();
    let looks = [("", variant), ("-emoji", Variant::Emoji), ("-text", Variant::Text)];
    looks.into_iter().find_map(|(suffix, variant)| {
        let selector = match variant {
            Variant::Unstated => "",
            Variant::Emoji => "\u{fe0f}",
            Variant::Text => "\u{fe0e}",
        };
        Some([EMOJI.get(name.strip_suffix(suffix)?)?, selector].concat())
    })
}

/// Every name.
pub fn names() -> impl Iterator<Item = &'static str> {
    EMOJI.names()
}

/// The name up to the closing colon, given the text after an opening one.
fn name_at(text: &str) -> Option<&str> {
    let ends_name = |byte: u8| byte == b':' || byte.is_ascii_whitespace();
    let end = text.bytes().take(LONGEST_CODE).position(ends_name)?;
    text[end..].starts_with(':').then(|| &text[..end])
}

/// The emoji whose code starts `text`, given the text after a colon.
pub(super) fn code_at(text: &str, variant: Variant) -> Option<String> {
    named(name_at(text)?, variant)
}

/// `text` with each known `:code:` replaced by its emoji.
pub fn replace(text: &str, variant: Variant) -> Cow<'_, str> {
    if !text.contains(':') {
        return text.into();
    }
    let mut replaced = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once(':') {
        replaced.push_str(before);
        let length = name_at(after).map_or(0, |name| name.len() + 1);
        match code_at(after, variant) {
            Some(emoji) => replaced.push_str(&emoji),
            None => replaced.extend([":", &after[..length]]),
        }
        rest = &after[length..];
    }
    (replaced + rest).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_known_codes_are_replaced() {
        assert_eq!(
            replace("at 12:30:45 :Smile: :nope: a: b", Variant::Unstated),
            "at 12:30:45 😄 :nope: a: b"
        );
        assert_eq!(replace(":warning-emoji:", Variant::Text), "⚠\u{fe0f}");
    }
}
