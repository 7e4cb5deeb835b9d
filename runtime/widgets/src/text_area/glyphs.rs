//! One line as cells: how wide its parts are, and where it wraps.

use tuirun_text::cells;

/// One grapheme of a line.
#[derive(Clone, Copy)]
pub(super) struct Glyph<'a> {
    /// Its first byte in the line.
    pub(super) offset: usize,
    pub(super) text: &'a str,
    pub(super) width: usize,
}

impl Glyph<'_> {
    /// Adds it as it is drawn: a tab as spaces, and any other control character as its picture.
    pub(super) fn write_to(&self, shown: &mut String) {
        const PICTURES: u32 = 0x2400;
        match self.text.chars().next() {
            Some('\t') => shown.extend(std::iter::repeat_n(' ', self.width)),
            Some(control @ '\0'..' ') => {
                shown.extend(char::from_u32(PICTURES + u32::from(control)))
            }
            Some(control) if control.is_control() => shown.push(char::REPLACEMENT_CHARACTER),
            _ => shown.push_str(self.text),
        }
    }
}

/// The glyphs of `line` from the byte `start`, with tab stops counted from the start of the line.
pub(super) fn glyphs(line: &str, start: usize, tab: usize) -> impl Iterator<Item = Glyph<'_>> {
    let (before, rest) = line.split_at(line.floor_char_boundary(start));
    let mut x = if !before.is_empty() && rest.contains('\t') { width(before, tab) } else { 0 };
    let mut end = before.len();
    cells::graphemes(rest).map(move |(text, width)| {
        let width = match text {
            "\t" => tab - x % tab,
            _ if text.starts_with(char::is_control) => 1,
            _ => width,
        };
        (x, end) = (x + width, end + text.len());
        Glyph { offset: end - text.len(), text, width }
    })
}

pub(super) fn width(line: &str, tab: usize) -> usize {
    if cells::is_simple(line) { line.len() } else { glyphs(line, 0, tab).map(|it| it.width).sum() }
}

/// The byte of each row of `line` but the first. A word keeps the spaces after it, and is cut
/// only if it is wider than `limit`. A `limit` of 0 is none.
pub(super) fn breaks(line: &str, tab: usize, limit: usize) -> Vec<usize> {
    match limit {
        0 => Vec::new(),
        _ if cells::is_simple(line) => simple_breaks(line.as_bytes(), limit),
        _ => glyph_breaks(line, tab, limit),
    }
}

/// Looks only near the end of each row.
fn simple_breaks(line: &[u8], limit: usize) -> Vec<usize> {
    let (mut breaks, mut start) = (Vec::new(), 0);
    while line.len() - start > limit {
        let starts_word = |at: &usize| line[at - 1] == b' ' && line[*at] != b' ';
        start = (start + 1..=start + limit).rev().find(starts_word).unwrap_or(start + limit);
        breaks.push(start);
    }
    breaks
}

fn glyph_breaks(line: &str, tab: usize, limit: usize) -> Vec<usize> {
    let mut breaks = Vec::new();
    let (mut row_width, mut word_width, mut word_start, mut follows_space) = (0, 0, 0, false);
    for glyph in glyphs(line, 0, tab) {
        let is_space = glyph.text.starts_with(char::is_whitespace);
        if follows_space && !is_space {
            (word_start, word_width) = (glyph.offset, 0);
        }
        if row_width + glyph.width > limit && word_width < row_width {
            breaks.push(word_start);
            row_width = word_width;
        }
        if row_width + glyph.width > limit && row_width > 0 {
            breaks.push(glyph.offset);
            (row_width, word_width) = (0, 0);
        }
        (row_width, word_width) = (row_width + glyph.width, word_width + glyph.width);
        follows_space = is_space;
    }
    breaks
}
