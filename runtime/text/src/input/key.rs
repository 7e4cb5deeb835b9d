//! Key presses, and the names that bindings know them by.

use compact_str::{CompactString, ToCompactString, format_compact};

/// The symbols found on keyboards. Any other character is its own name.
#[rustfmt::skip]
const SYMBOLS: &[(char, &str)] = &[
    (' ', "space"), ('!', "exclamation_mark"), ('"', "quotation_mark"), ('#', "number_sign"),
    ('$', "dollar_sign"), ('%', "percent_sign"), ('&', "ampersand"), ('\'', "apostrophe"),
    ('(', "left_parenthesis"), (')', "right_parenthesis"), ('*', "asterisk"), ('+', "plus"),
    (',', "comma"), ('-', "minus"), ('.', "full_stop"), ('/', "slash"), (':', "colon"),
    (';', "semicolon"), ('<', "less_than_sign"), ('=', "equals_sign"), ('>', "greater_than_sign"),
    ('?', "question_mark"), ('@', "at"), ('[', "left_square_bracket"), ('\\', "backslash"),
    (']', "right_square_bracket"), ('^', "circumflex_accent"), ('_', "underscore"),
    ('`', "grave_accent"), ('{', "left_curly_bracket"), ('|', "vertical_line"),
    ('}', "right_curly_bracket"), ('~', "tilde"), ('\u{a0}', "no_break_space"),
    ('¡', "inverted_exclamation_mark"), ('¢', "cent_sign"), ('£', "pound_sign"),
    ('¤', "currency_sign"), ('¥', "yen_sign"), ('¦', "broken_bar"), ('§', "section_sign"),
    ('¨', "diaeresis"), ('©', "copyright_sign"), ('«', "left_pointing_double_angle_quotation_mark"),
    ('¬', "not_sign"), ('®', "registered_sign"), ('¯', "macron"), ('°', "degree_sign"),
    ('±', "plus_minus_sign"), ('´', "acute_accent"), ('¶', "pilcrow_sign"), ('·', "middle_dot"),
    ('¸', "cedilla"), ('»', "right_pointing_double_angle_quotation_mark"),
    ('¿', "inverted_question_mark"), ('×', "multiplication_sign"), ('÷', "division_sign"),
    ('–', "en_dash"), ('—', "em_dash"), ('•', "bullet"), ('…', "horizontal_ellipsis"),
    ('€', "euro_sign"), ('™', "trade_mark_sign"), ('、', "ideographic_comma"),
    ('。', "ideographic_full_stop"),
];

/// Keys that stand for a control character.
const CONTROLS: &[(char, &str)] = &[
    ('\t', "tab"),
    ('\r', "enter"),
    ('\x1b', "escape"),
    ('\x08', "backspace"),
    ('\x7f', "delete"),
];

/// Keys that most terminals cannot tell from another.
const ALIASES: &[(&str, &str)] = &[
    ("tab", "ctrl+i"),
    ("enter", "ctrl+m"),
    ("escape", "ctrl+left_square_brace"),
    ("ctrl+at", "ctrl+space"),
    ("ctrl+@", "ctrl+space"),
    ("ctrl+j", "newline"),
];

/// A key press.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Key {
    /// Its name in bindings: `a`, `ctrl+s`, `question_mark`.
    pub name: CompactString,
    /// The character that it types or stands for.
    pub character: Option<char>,
}

impl Key {
    /// The key called `name`: `ctrl+s`, `question_mark`, or a single character such as `?`.
    pub fn from_name(name: &str) -> Self {
        if let Some(character) = only_character(name) {
            return Self::from_char(character);
        }
        let known = SYMBOLS.iter().chain(CONTROLS).find(|(_, known)| *known == name);
        Self { name: name.into(), character: known.map(|(character, _)| *character) }
    }

    /// The key that types `character`. A newline is `enter`.
    pub fn from_char(character: char) -> Self {
        let character = if character == '\n' { '\r' } else { character };
        let name = match SYMBOLS.iter().chain(CONTROLS).find(|(known, _)| *known == character) {
            Some((_, name)) => CompactString::const_new(name),
            None => character.to_compact_string(),
        };
        Self { name, character: Some(character) }
    }

    /// The name that a key written in a binding is matched by: `?` gives `question_mark`, and
    /// `ctrl+/` gives `ctrl+slash`.
    pub fn normalize(written: &str) -> CompactString {
        let written = if written == " " { written } else { written.trim() };
        match split_modifiers(written) {
            (_, "@") if written == "ctrl+@" => written.into(),
            (modifiers, key) => format_compact!("{modifiers}{}", Self::from_name(key).name),
        }
    }

    /// How a footer shows the key called `name`: `^s`, `⏎`, `esc`, `?`.
    pub fn display(name: &str) -> String {
        let (modifiers, key) = split_modifiers(name);
        let mut symbol = [0; 4];
        let shown = match key {
            "up" => "↑",
            "down" => "↓",
            "left" => "←",
            "right" => "→",
            "backspace" => "⌫",
            "enter" => "⏎",
            "escape" => "esc",
            "pageup" => "pgup",
            "pagedown" => "pgdn",
            "delete" => "del",
            "space" => "space",
            _ => match SYMBOLS.iter().find(|(_, known)| *known == key) {
                Some((character, _)) => character.encode_utf8(&mut symbol),
                None => key,
            },
        };
        let caret = if modifiers.contains("ctrl+") { "^" } else { "" };
        format!("{}{caret}{shown}", modifiers.replace("ctrl+", ""))
    }

    /// `name` as part of a method's name: `ctrl_s`, and `upper_a` for `A`.
    pub fn identifier_of(name: &str) -> String {
        let (modifiers, key) = split_modifiers(name);
        let case = if only_character(key).is_some_and(char::is_uppercase) { "upper_" } else { "" };
        format!("{modifiers}{case}{key}").replace('+', "_").to_lowercase()
    }

    /// Its name as part of a method's name.
    pub fn identifier(&self) -> String {
        Self::identifier_of(&self.name)
    }

    /// Its name, then any other name for the same bytes: `tab`, `ctrl+i`.
    pub fn aliases(&self) -> impl Iterator<Item = &str> {
        let others = ALIASES.iter().filter(|(name, _)| *name == self.name).map(|(_, alias)| *alias);
        std::iter::once(self.name.as_str()).chain(others)
    }

    /// Whether it types something that can be seen, or a space.
    pub fn is_printable(&self) -> bool {
        self.character.is_some_and(|character| !character.is_control())
    }
}

fn only_character(text: &str) -> Option<char> {
    let mut characters = text.chars();
    characters.next().filter(|_| characters.next().is_none())
}

/// `ctrl+shift+a` as `ctrl+shift+` and `a`. The key itself may be `+`.
fn split_modifiers(name: &str) -> (&str, &str) {
    let searched = name.strip_suffix('+').unwrap_or(name);
    name.split_at(searched.rfind('+').map_or(0, |plus| plus + 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_symbol_and_its_name_are_the_same_key() {
        assert_eq!(Key::from_char('?'), Key::from_name("question_mark"));
        assert_eq!(Key::from_name("+").name, "plus");
        assert_eq!(Key::from_name("日").character, Some('日'));
        assert_eq!(Key::from_name("ctrl+s").character, None);
    }

    #[test]
    fn only_visible_characters_and_space_are_printable() {
        let printable =
            ["a", "space", "tab", "enter", "f1"].map(|name| Key::from_name(name).is_printable());
        assert_eq!(printable, [true, true, false, false, false]);
    }

    #[test]
    fn bindings_may_spell_a_symbol_either_way() {
        let names = ["?", " q ", "ctrl+/", "ctrl++", "+", ""].map(Key::normalize);
        assert_eq!(names, ["question_mark", "q", "ctrl+slash", "ctrl+plus", "plus", ""]);
    }

    #[test]
    fn footers_show_short_forms() {
        let shown = ["ctrl+s", "ctrl+shift+left", "alt+enter", "slash", "f1"].map(Key::display);
        assert_eq!(shown, ["^s", "shift+^←", "alt+⏎", "/", "f1"]);
    }

    #[test]
    fn identifiers_and_aliases_name_handlers() {
        assert_eq!(Key::from_name("ctrl+A").identifier(), "ctrl_upper_a");
        assert_eq!(Key::from_name("tab").aliases().collect::<Vec<_>>(), ["tab", "ctrl+i"]);
    }
}
