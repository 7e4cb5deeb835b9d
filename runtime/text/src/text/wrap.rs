//! Where lines break.

use std::ops::Range;

use super::{Overflow, RenderOptions};
use crate::{Dialect, cells};

/// Calls `emit` with the bytes of each line of `text`, and whether it ends a paragraph.
pub(super) fn for_each_line(
    text: &str,
    options: &RenderOptions,
    mut emit: impl FnMut(Range<usize>, bool),
) {
    let room = options.width.saturating_sub(options.padding().saturating_mul(2));
    let folds = options.overflow == Overflow::Fold;
    let mut paragraph_start = 0;
    for paragraph in text.split('\n') {
        let mut line_start = paragraph_start;
        let mut break_at = |offset: usize| {
            if paragraph_start + offset > line_start {
                emit(line_start..paragraph_start + offset, false);
                line_start = paragraph_start + offset;
            }
        };
        // No text is wider than it has bytes.
        if room > 0 && paragraph.len() > room && options.overflow != Overflow::Ignore {
            if !options.no_wrap {
                break_between_words(paragraph, room, folds, &mut break_at);
            } else if folds && options.dialect == Dialect::Content {
                break_anywhere(paragraph, room, &mut break_at);
            }
        }
        paragraph_start += paragraph.len() + 1;
        emit(line_start..paragraph_start - 1, true);
    }
}

/// Fills each line with as many words as fit. The blanks after a word stay on its line.
fn break_between_words(text: &str, room: usize, folds: bool, break_at: &mut impl FnMut(usize)) {
    let (mut start, mut used) = (0, 0);
    while let Some((word, blanks)) = first_word(&text[start..]) {
        let (word_width, length) = (cells::width(word), word.len() + blanks.len());
        if used + word_width > room {
            break_at(start);
            used = 0;
        }
        used += if word_width > room && folds {
            break_anywhere(&text[start..start + length], room, &mut |at| break_at(start + at))
        } else {
            word_width + cells::width(blanks)
        };
        start += length;
    }
}

/// The first word of `text` with the blanks before it, and the blanks after it.
fn first_word(text: &str) -> Option<(&str, &str)> {
    let start = text.find(|character: char| !character.is_whitespace())?;
    let end = text[start..].find(char::is_whitespace).map_or(text.len(), |length| start + length);
    let (word, rest) = text.split_at(end);
    Some((word, &rest[..rest.len() - rest.trim_start().len()]))
}

/// Fills each line with as many graphemes as fit. Gives the width of the last line.
fn break_anywhere(text: &str, room: usize, break_at: &mut impl FnMut(usize)) -> usize {
    let (mut offset, mut used) = (0, 0);
    for (grapheme, width) in cells::graphemes(text) {
        if used + width > room && width > 0 {
            break_at(offset);
            used = 0;
        }
        offset += grapheme.len();
        used += width;
    }
    used
}
