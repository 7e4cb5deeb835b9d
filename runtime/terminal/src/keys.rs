//! Names for keys that come with modifiers or as control characters.

use compact_str::{CompactString, format_compact};
use tuirun_text::input::Key;

/// The modifiers held with a key.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Held {
    pub alt: bool,
    pub ctrl: bool,
    pub hyper: bool,
    pub meta: bool,
    pub shift: bool,
    pub logo: bool,
}

impl Held {
    /// `key` with these modifiers added to its own, in the alphabetical order that bindings use.
    pub fn apply(self, key: Key) -> Key {
        if self == Self::default() {
            return key;
        }
        let all = [
            (self.alt, "alt+"),
            (self.ctrl, "ctrl+"),
            (self.hyper, "hyper+"),
            (self.meta, "meta+"),
            (self.shift, "shift+"),
            (self.logo, "super+"),
        ];
        let mut name = CompactString::default();
        let mut rest = key.name.as_str();
        for (is_held, prefix) in all {
            let stripped = rest.strip_prefix(prefix);
            if is_held || stripped.is_some() {
                name.push_str(prefix);
            }
            rest = stripped.unwrap_or(rest);
        }
        name.push_str(rest);
        Key { name, character: None }
    }

    /// The key that types `character` with these modifiers. Shift alone only picks the character.
    pub fn apply_to_character(self, character: char) -> Key {
        let only_shift = self == Self { shift: true, ..Self::default() };
        match character {
            _ if self == Self::default() => typed(character),
            _ if only_shift && !character.is_control() && character != ' ' => {
                typed(character.to_uppercase().next().unwrap_or(character))
            }
            'A'..='Z' => Self { shift: true, ..self }.apply(typed(character.to_ascii_lowercase())),
            _ => self.apply(typed(character)),
        }
    }
}

/// The function key `number`.
pub fn function(number: u32) -> Key {
    Key { name: format_compact!("f{number}"), character: None }
}

/// The key that a terminal sends as `character`.
pub fn typed(character: char) -> Key {
    let name = match character {
        '\x08' | '\x7f' => "backspace".into(),
        '\t' | '\r' | '\x1b' | ' '.. => return Key::from_char(character),
        '\0' => "ctrl+@".into(),
        _ => {
            let plain = char::from(character as u8 + 0x40).to_ascii_lowercase();
            format_compact!("ctrl+{}", Key::from_char(plain).name)
        }
    };
    Key { name, character: Some(character) }
}

/// The key that a terminal sends as ESC and `character`.
#[cfg_attr(windows, allow(dead_code))]
pub fn typed_after_escape(character: char) -> Key {
    match character {
        // What macOS terminals send for option with an arrow or with backspace.
        'b' => Key::from_name("ctrl+left"),
        'f' => Key::from_name("ctrl+right"),
        '\x7f' => Key::from_name("ctrl+w"),
        // The Linux console.
        '\t' => Key::from_name("shift+tab"),
        _ => Held { alt: true, ..Held::default() }.apply_to_character(character),
    }
}
