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
            '\\' | '$' | ':' if rest.is_empty() => true,
            '\\' => rest.starts_with('['),
            '$' => rest.starts_with(['$', '{']) || rest.starts_with(content::starts_name),
            ':' => starts_code(rest),
            _ => false,
        };
        if would_join {
            escaped.push(SEPARATOR);
        }
    }
    escaped
}

/// Whether a colon and `rest` start an emoji code, also if a colon is joined to their end.
fn starts_code(rest: &str) -> bool {
    let is_code = |text: &str| emoji::code_at(text, Default::default()).is_some();
    if rest.contains(':') { is_code(rest) } else { is_code(&format!("{rest}:")) }
}
