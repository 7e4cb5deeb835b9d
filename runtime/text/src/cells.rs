//! How many cells text takes. A grapheme is measured and cut whole, except for an Indic conjunct of
//! more than two cells. Most terminals give each of its letters a cell, so it is taken as those.

use std::borrow::Cow;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

/// Whether every byte is one cell: the fast path for most text.
#[inline]
pub fn is_simple(text: &str) -> bool {
    const EACH: u64 = u64::MAX / 0xff;
    // Eight bytes at once: a top bit ends up set for any below a space, or from DEL on.
    let is_word_simple = |bytes: &[u8; 8]| {
        let word = u64::from_ne_bytes(*bytes);
        (word | word.wrapping_sub(EACH * 0x20) | word.wrapping_add(EACH)) & (EACH * 0x80) == 0
    };
    match text.as_bytes().last_chunk() {
        Some(last) => {
            is_word_simple(last) && text.as_bytes().as_chunks().0.iter().all(is_word_simple)
        }
        None => text.bytes().all(|byte| (0x20..0x7f).contains(&byte)),
    }
}

/// The cells that one grapheme takes: 0 for a control character, and at most 2.
pub fn grapheme_width(grapheme: &str) -> usize {
    match grapheme.chars().next() {
        Some(first) if !first.is_control() => grapheme.width().min(2),
        _ => 0,
    }
}

/// Each grapheme of `text` with its width.
pub fn graphemes(text: &str) -> Graphemes<'_> {
    Graphemes { rest: text }
}

/// The iterator of [`graphemes`].
#[derive(Clone)]
pub struct Graphemes<'a> {
    rest: &'a str,
}

/// Latin, box drawing and block characters: one cell, and never part of a neighbour.
fn stands_alone(character: char) -> bool {
    matches!(character, ' '..='~' | '\u{ae}'..='\u{24f}' | '\u{2500}'..='\u{259f}')
}

impl<'a> Iterator for Graphemes<'a> {
    type Item = (&'a str, usize);

    fn next(&mut self) -> Option<Self::Item> {
        let mut characters = self.rest.chars();
        let first = characters.next()?;
        let (length, width) = if stands_alone(first) && characters.next().is_none_or(stands_alone) {
            (first.len_utf8(), 1)
        } else {
            first_of_any_kind(self.rest)?
        };
        let (grapheme, rest) = self.rest.split_at(length);
        self.rest = rest;
        Some((grapheme, width))
    }
}

/// The length and width of the first grapheme of `text`, or of the first letter of a long one.
fn first_of_any_kind(text: &str) -> Option<(usize, usize)> {
    /// Looking no further keeps an endless conjunct from being read again for each letter.
    const REACH: usize = 128;
    let near = &text[..text.floor_char_boundary(REACH)];
    let first = near.graphemes(true).next()?;
    let width = first.width();
    let grapheme = match (width > 2).then(|| second_letter(first)).flatten() {
        Some(start) => &first[..start],
        None if first.len() == near.len() && near.len() < text.len() => {
            text.graphemes(true).next()?
        }
        None if first.starts_with(char::is_control) => first,
        None => return Some((first.len(), width.min(2))),
    };
    Some((grapheme.len(), grapheme_width(grapheme)))
}

/// Where the second letter of a conjunct starts. Vowel signs count as letters too, but never stand
/// apart from what is before them.
fn second_letter(grapheme: &str) -> Option<usize> {
    let stands_apart = |letter: char| format!("a{letter}").graphemes(true).count() == 2;
    let mut later = grapheme.char_indices().skip(1);
    later.find(|(_, it)| it.is_alphabetic() && stands_apart(*it)).map(|(start, _)| start)
}

/// The cells that one line of text takes.
pub fn width(text: &str) -> usize {
    if is_simple(text) { text.len() } else { graphemes(text).map(|(_, width)| width).sum() }
}

/// The longest start of `text` that fits in `limit` cells, and its width.
pub fn fit(text: &str, limit: usize) -> (&str, usize) {
    let (mut length, mut used) = (0, 0);
    for (grapheme, width) in graphemes(text) {
        if used + width > limit {
            break;
        }
        length += grapheme.len();
        used += width;
    }
    (&text[..length], used)
}

/// Cells `start..end` of `text`. Half of a wide grapheme becomes a space.
pub fn crop(text: &str, start: usize, end: usize) -> Cow<'_, str> {
    if is_simple(text) {
        let end = end.min(text.len());
        return Cow::Borrowed(&text[start.min(end)..end]);
    }
    let mut cropped = String::new();
    let mut x = 0;
    for (grapheme, width) in graphemes(text) {
        if x >= end {
            break;
        }
        if x >= start && x + width <= end {
            cropped.push_str(grapheme);
        } else if x + width > start && start < end {
            cropped.push(' ');
        }
        x += width;
    }
    Cow::Owned(cropped)
}

/// `text` without the control characters that could drive a terminal. Newlines and tabs stay.
pub fn without_controls(text: &str) -> Cow<'_, str> {
    let is_unsafe = |character: char| character.is_control() && !matches!(character, '\n' | '\t');
    if text.contains(is_unsafe) {
        Cow::Owned(text.replace(is_unsafe, ""))
    } else {
        Cow::Borrowed(text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_odd_character_anywhere_makes_a_text_not_simple() {
        for (length, odd) in (1..20).flat_map(|it| ['\0', '\x1f', '\x7f', 'é'].map(|odd| (it, odd)))
        {
            let simple: String = " ~".chars().cycle().take(length).collect();
            assert!(is_simple(&simple));
            for at in 0..=length {
                assert!(!is_simple(&format!("{}{odd}{}", &simple[..at], &simple[at..])));
            }
        }
    }

    #[test]
    fn graphemes_are_measured_whole() {
        assert_eq!(width("\u{2764}\u{FE0F}x"), 3);
        assert_eq!(width("👨‍👩‍👧‍👦"), 2);
        assert_eq!(width("ｶﾞｷﾞ"), 4);
        assert_eq!(width("e\u{301}─"), 2);
    }

    #[test]
    fn a_long_conjunct_has_room_for_each_letter() {
        let parts = |text| graphemes(text).collect::<Vec<_>>();
        assert_eq!(parts("क्ष"), [("क्ष", 2)]);
        assert_eq!(parts("स्त्री"), [("स्", 1), ("त्", 1), ("री", 2)]);
        assert_eq!(width(&"क्".repeat(20_000)), 20_000);
        assert_eq!(graphemes(&format!("e{}x", "\u{301}".repeat(200))).count(), 2);
    }

    #[test]
    fn a_cut_wide_character_becomes_a_space() {
        assert_eq!(crop("日本語", 1, 5), " 本 ");
        assert_eq!(crop("日本語", 1, 1), "");
        assert_eq!(fit("日本語", 3), ("日", 2));
    }

    #[test]
    fn control_characters_are_dropped() {
        assert_eq!(without_controls("a\0b\x1b[2J\u{9b}\n"), "ab[2J\n");
    }
}
