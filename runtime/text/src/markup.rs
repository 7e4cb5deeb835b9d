//! Styled text from strings such as `[bold]Hi[/]`, in the dialects of widgets and of the console.

mod console;
mod content;
pub mod emoji;
mod open_tags;
pub(crate) mod tag;

pub use console::console;
pub use content::{Variables, content, content_with};

/// Parts two characters that would mean something together. Like every control character, it
/// never reaches a [`Text`](crate::Text).
const SEPARATOR: char = '\x1f';

/// Markup that shows `text` exactly, in either dialect, whatever markup comes after it.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for (at, character) in text.char_indices() {
        if character == '[' {
            escaped.push('\\');
        }
        escaped.push(character);
        let rest = &text[at + character.len_utf8()..];
        let would_join = match character {
            '\\' => rest.is_empty() || rest.starts_with('['),
            '$' => rest.starts_with(['$', '{']) || rest.starts_with(content::starts_name),
            ':' => emoji::code_at(rest, Default::default()).is_some(),
            _ => false,
        };
        if would_join {
            escaped.push(SEPARATOR);
        }
    }
    escaped
}
