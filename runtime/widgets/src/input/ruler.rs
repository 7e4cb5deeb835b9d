//! Which column each position of an Input's text is in, without measuring all that comes before.

use tuirun_text::cells;

const TAB_SIZE: usize = 4;
/// The graphemes from one mark to the next, at most.
const STRIDE: usize = 128;

/// A place between two graphemes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Mark {
    pub position: usize,
    pub column: usize,
}

/// Marks along a text, of which the last is at its end. An edit measures only what is near it.
#[derive(Debug, Default)]
pub(super) struct Ruler {
    marks: Vec<Mark>,
    is_secret: bool,
}

/// How many bytes `left` and `right` share, compared a block at a time.
fn shared<'a>(
    left: impl Iterator<Item = &'a [u8]>,
    right: impl Iterator<Item = &'a [u8]>,
) -> usize {
    left.zip(right).take_while(|(a, b)| a == b).map(|(block, _)| block.len()).sum()
}

impl Ruler {
    /// With `is_secret`, each grapheme is a dot.
    pub fn new(text: &str, is_secret: bool) -> Self {
        let mut ruler = Self { marks: Vec::new(), is_secret };
        ruler.follow("", text);
        ruler
    }

    /// Changes from measuring `old` to measuring `new`.
    pub fn follow(&mut self, old: &str, new: &str) {
        let (before, after) = (old.as_bytes(), new.as_bytes());
        let head = shared(before.chunks(STRIDE), after.chunks(STRIDE));
        let tail = shared(before[head..].rchunks(STRIDE), after[head..].rchunks(STRIDE));
        // Whether a grapheme ends at a mark depends on the character after it.
        let kept = self.marks.partition_point(|mark| mark.position + char::MAX_LEN_UTF8 <= head);
        let mut later = self.marks.split_off(kept);
        later.retain(|mark| mark.position >= old.len() - tail);
        later.iter_mut().for_each(|mark| mark.position = mark.position + new.len() - old.len());
        let has_tabs_later = after[new.len() - tail..].contains(&b'\t');
        let (start, mut rest) = (self.marks.last().copied().unwrap_or_default(), &later[..]);
        for (count, (_, end)) in (1..).zip(glyphs(new, start, self.is_secret)) {
            rest = &rest[rest.partition_point(|mark| mark.position < end.position)..];
            if let Some(met) = rest.first().filter(|mark| mark.position == end.position)
                && (!has_tabs_later || met.column % TAB_SIZE == end.column % TAB_SIZE)
            {
                let moved =
                    |mark: &Mark| Mark { column: mark.column - met.column + end.column, ..*mark };
                return self.marks.extend(rest.iter().map(moved));
            }
            if count % STRIDE == 0 || end.position == new.len() {
                self.marks.push(end);
            }
        }
    }

    fn last_mark(&self, is_before: impl Fn(&Mark) -> bool) -> Mark {
        self.marks[..self.marks.partition_point(is_before)].last().copied().unwrap_or_default()
    }

    /// The mark at `position`.
    pub fn at_position(&self, text: &str, position: usize) -> Mark {
        self.last_place(text, |mark| mark.position <= position)
    }

    /// The mark before the grapheme that is drawn in `column`, or else at the end.
    pub fn at_column(&self, text: &str, column: usize) -> Mark {
        self.last_place(text, |mark| mark.column <= column)
    }

    fn last_place(&self, text: &str, is_before: impl Fn(&Mark) -> bool) -> Mark {
        let start = self.last_mark(&is_before);
        let ends = glyphs(text, start, self.is_secret).map(|(_, end)| end);
        ends.take_while(is_before).last().unwrap_or(start)
    }
}

/// What stands for each grapheme of `text` from `start`, and where it ends. Each takes a cell at
/// least, so the cursor can be on it.
pub(super) fn glyphs(
    text: &str,
    start: Mark,
    is_secret: bool,
) -> impl Iterator<Item = (&str, Mark)> {
    let rest = text.get(start.position..).unwrap_or_default();
    cells::graphemes(rest).scan(start, move |end, (grapheme, width)| {
        let (glyph, width) = match grapheme {
            _ if is_secret => ("•", 1),
            "\t" => (&"    "[end.column % TAB_SIZE..], TAB_SIZE - end.column % TAB_SIZE),
            "\n" | "\r" | "\r\n" => (" ", 1),
            _ if width == 0 => ("\u{FFFD}", 1),
            _ => (grapheme, width),
        };
        *end = Mark { position: end.position + grapheme.len(), column: end.column + width };
        Some((glyph, *end))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_measuring_from_the_start_through_random_edits() {
        let pieces = ["a", "日", "\u{301}", "\t", "🇳", "👩", "\u{200d}", "\r", "\n"];
        let mut random = fastrand::Rng::with_seed(3);
        let (mut text, mut ruler) = (String::new(), Ruler::default());
        for _ in 0..300 {
            let start = text.floor_char_boundary(random.usize(..=text.len()));
            let end = text.floor_char_boundary(start + random.usize(..20));
            let added: String =
                (0..random.usize(..12)).map(|_| *random.choice(&pieces).unwrap()).collect();
            let edited = [&text[..start], &added, &text[end..]].concat();
            ruler.follow(&text, &edited);
            text = edited;
            let all: Vec<Mark> = glyphs(&text, Mark::default(), false).map(|it| it.1).collect();
            assert!(ruler.marks.iter().all(|mark| all.contains(mark)));
            assert_eq!(ruler.marks.last(), all.last());
            if let Some(&mark) = random.choice(&all) {
                assert_eq!(ruler.at_position(&text, mark.position), mark);
                assert_eq!(ruler.at_column(&text, mark.column), mark);
            }
        }
    }
}
