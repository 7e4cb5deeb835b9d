//! What a complete control sequence means: xterm's, rxvt's and the kitty keyboard protocol's.

use tuirun_text::input::{Input, Key};

use super::mouse;
use crate::inbox::Message;
use crate::keys::{self, Held};

const KEY_RELEASED: u32 = 3;
const FIRST_NON_LATIN: u32 = 0x370;

/// Kitty's keys from code 57399 on.
#[rustfmt::skip]
const KITTY_KEYS: &[&str] = &[
    "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", ".", "/", "*", "-", "+", "enter", "=", ",",
    "left", "right", "up", "down", "pageup", "pagedown", "home", "end", "insert", "delete",
    "kp_begin", "media_play", "media_pause", "media_play_pause", "media_reverse", "media_stop",
    "media_fast_forward", "media_rewind", "media_track_next", "media_track_previous",
    "media_record", "lower_volume", "raise_volume", "mute_volume",
];

/// Numbers separated by `;`, each with parts separated by `:`.
#[derive(Clone, Copy)]
struct Parameters<'a>(&'a str);

impl Parameters<'_> {
    fn part(self, index: usize, part: usize) -> Option<u32> {
        self.0.split(';').nth(index)?.split(':').nth(part)?.parse().ok()
    }

    fn get(self, index: usize) -> Option<u32> {
        self.part(index, 0)
    }
}

/// Whether `parameters` is one plain number.
pub fn is_number(parameters: &[u8]) -> bool {
    !parameters.is_empty() && parameters.iter().all(u8::is_ascii_digit)
}

/// The meaning of `ESC [`, `parameters` and `last`. Replies and unknown sequences have none.
pub fn control(parameters: &[u8], last: u8) -> Option<Message> {
    let text = std::str::from_utf8(parameters).ok()?;
    if let Some(report) = text.strip_prefix('<') {
        return mouse::sgr(report, last).map(|mouse| Input::Mouse(mouse).into());
    }
    if !text.bytes().all(|byte| matches!(byte, b'0'..=b';')) {
        return None;
    }
    let parameters = Parameters(text);
    match last {
        b'I' | b'O' if text.is_empty() => Some(Input::Focus(last == b'I').into()),
        // We ask from the first column, which tells the answer from F3 with modifiers.
        b'R' if parameters.get(1) == Some(1) => {
            Some(Message::CursorRow(i32::try_from(parameters.get(0)?).ok()? - 1))
        }
        _ if parameters.part(1, 1) == Some(KEY_RELEASED) => None,
        _ => key(parameters, last).map(|key| Input::Key(key).into()),
    }
}

/// The key sent as `ESC O`, `parameters` and `last`.
pub fn keypad(parameters: &[u8], last: u8) -> Option<Key> {
    let modifiers = std::str::from_utf8(parameters).ok()?.rsplit(';').next()?.parse().ok();
    let key = match last {
        b'M' => keys::typed('\r'),
        b'X' => keys::typed('='),
        b'j'..=b'y' => keys::typed(char::from(last - 0x40)),
        b'a'..=b'd' => Held { ctrl: true, ..Held::default() }.apply(lettered(last - 0x20)?),
        _ => lettered(last)?,
    };
    Some(held(modifiers).apply(key))
}

fn key(parameters: Parameters, last: u8) -> Option<Key> {
    let first = parameters.get(0);
    let held = held(parameters.get(1));
    match last {
        b'u' => {
            let is_shortcut = Held { shift: false, ..held } != Held::default();
            let alternate = match is_shortcut {
                // So that ctrl+c is still ctrl+c on a Cyrillic or Greek layout.
                true => parameters.part(0, 2).filter(|_| first >= Some(FIRST_NON_LATIN)),
                false => parameters.part(0, 1).filter(|_| held.shift),
            };
            coded(alternate.or(first)?, held)
        }
        b'~' if first == Some(27) => coded(parameters.get(2)?, held),
        b'~' => Some(held.apply(numbered(first?)?)),
        b'$' | b'^' | b'@' => {
            Some(Held { shift: last != b'^', ctrl: last != b'$', ..held }.apply(numbered(first?)?))
        }
        _ if first.is_some_and(|count| count != 1) => None,
        b'Z' => Some(Held { shift: true, ..held }.apply(keys::typed('\t'))),
        b'a'..=b'd' if first.is_none() => {
            Some(Held { shift: true, ..held }.apply(lettered(last - 0x20)?))
        }
        _ => Some(held.apply(lettered(last)?)),
    }
}

/// Caps lock and num lock, in the higher bits, do not count.
fn held(parameter: Option<u32>) -> Held {
    let has = |bit: u32| parameter.unwrap_or(1).saturating_sub(1) & bit != 0;
    Held { shift: has(1), alt: has(2), ctrl: has(4), logo: has(8), hyper: has(16), meta: has(32) }
}

fn coded(code: u32, held: Held) -> Option<Key> {
    let key = match code {
        57361 => Key::from_name("print_screen"),
        57362 => Key::from_name("pause"),
        57363 => Key::from_name("menu"),
        57376..=57398 => keys::function(code - 57376 + 13),
        57399..=63743 => Key::from_name(KITTY_KEYS.get(code as usize - 57399)?),
        0 | 0x80..=0x9f | 57344..=57375 => return None,
        _ => return Some(held.apply_to_character(char::from_u32(code)?)),
    };
    Some(held.apply(key))
}

fn lettered(last: u8) -> Option<Key> {
    Some(Key::from_name(match last {
        b'A' => "up",
        b'B' => "down",
        b'C' => "right",
        b'D' => "left",
        b'E' => "kp_begin",
        b'F' => "end",
        b'H' => "home",
        b'P'..=b'S' => return Some(keys::function(u32::from(last - b'P') + 1)),
        _ => return None,
    }))
}

fn numbered(number: u32) -> Option<Key> {
    const FUNCTIONS: [u32; 20] =
        [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];
    Some(Key::from_name(match number {
        1 | 7 => "home",
        2 => "insert",
        3 => "delete",
        4 | 8 => "end",
        5 => "pageup",
        6 => "pagedown",
        57427 => "kp_begin",
        _ => return Some(keys::function(FUNCTIONS.binary_search(&number).ok()? as u32 + 1)),
    }))
}
