//! A document with its selection, layout and history, which every edit keeps in step.

use std::ops::Range;
use std::time::Duration;

use super::document::{Document, Location};
use super::history::{Edit, History};
use super::layout::{Layout, Point};

/// From where selecting began to the cursor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Selection {
    pub(super) anchor: usize,
    pub(super) cursor: usize,
}

/// The bytes between two offsets, in either order.
pub(super) fn between(one: usize, other: usize) -> Range<usize> {
    one.min(other)..one.max(other)
}

impl Selection {
    pub(super) fn range(self) -> Range<usize> {
        between(self.anchor, self.cursor)
    }

    pub(super) fn is_empty(self) -> bool {
        self.anchor == self.cursor
    }
}

#[derive(Default)]
pub(super) struct Buffer {
    pub(super) document: Document,
    pub(super) layout: Layout,
    pub(super) history: History,
    pub(super) selection: Selection,
    /// The cell that moving up and down aims for, even through shorter lines.
    pub(super) goal_x: usize,
}

impl Buffer {
    pub(super) fn load(&mut self, text: &str) {
        self.document = Document::new(text);
        self.layout = Layout::new(&self.document, self.layout.tab());
        self.history.clear();
        (self.selection, self.goal_x) = (Selection::default(), 0);
    }

    pub(super) fn cursor_point(&self) -> Point {
        self.layout.point(&self.document, self.selection.cursor)
    }

    pub(super) fn record_goal(&mut self) {
        self.goal_x = self.cursor_point().x;
    }

    /// Replaces `range`, and gives the text that was there and where the new text ends.
    pub(super) fn edit(
        &mut self,
        range: Range<usize>,
        text: &str,
        keeps_selection: bool,
        now: Duration,
    ) -> (String, usize) {
        let edit = Edit {
            start: range.start,
            removed: self.document.slice(range),
            inserted: self.document.with_own_newlines(text),
            selection_before: self.selection,
            keeps_selection,
        };
        self.perform(&edit);
        let outcome = (edit.removed.clone(), edit.start + edit.inserted.len());
        self.history.record(edit, now);
        outcome
    }

    /// Takes back the last batch, and gives the first offset that changed.
    pub(super) fn undo(&mut self) -> Option<usize> {
        let batch = self.history.done.pop_back()?;
        for edit in batch.iter().rev() {
            self.replace(edit.start..edit.start + edit.inserted.len(), &edit.removed);
            self.selection = edit.selection_before;
        }
        let first = batch.iter().map(|edit| edit.start).min();
        self.history.undone.push(batch);
        self.history.checkpoint();
        first
    }

    /// Does the last undone batch again, and gives the first offset that changed.
    pub(super) fn redo(&mut self) -> Option<usize> {
        let batch = self.history.undone.pop()?;
        batch.iter().for_each(|edit| self.perform(edit));
        let first = batch.iter().map(|edit| edit.start).min();
        self.history.done.push_back(batch);
        self.history.checkpoint();
        first
    }

    fn replace(&mut self, range: Range<usize>, text: &str) {
        let splice = self.document.replace(range, text);
        self.layout.splice(&self.document, &splice);
    }

    fn perform(&mut self, edit: &Edit) {
        let (old, new_end) =
            (edit.start..edit.start + edit.removed.len(), edit.start + edit.inserted.len());
        let ends = [self.selection.anchor, self.selection.cursor];
        // An end inside the replaced text has no text to stay with, so it keeps its column.
        let inside = ends.map(|end| old.contains(&end).then(|| self.document.location(end)));
        let last_row = self.document.row_of(old.end);
        self.replace(old.clone(), &edit.inserted);
        let [anchor, cursor] = [0, 1].map(|which| match (ends[which], inside[which]) {
            _ if !edit.keeps_selection => new_end,
            (_, Some(location)) if location.row == last_row => {
                self.document.visitable(Location { row: self.document.row_of(new_end), ..location })
            }
            (_, Some(location)) => self.document.visitable(location),
            (end, _) if end >= old.end => end - old.end + new_end,
            (end, _) => end,
        });
        let snap = |offset| self.document.snap_forward(offset);
        self.selection = Selection { anchor: snap(anchor), cursor: snap(cursor) };
    }
}

#[cfg(test)]
mod tests {
    use super::super::glyphs;
    use super::*;

    const PIECES: [&str; 14] = [
        "a",
        "word ",
        " ",
        "\n",
        "\r\n",
        "\r",
        "\t",
        "漢",
        "e\u{301}",
        "\u{301}",
        "👩\u{200d}🔬",
        "\u{1b}",
        "",
        "unbroken_run_of_text",
    ];

    fn random_text(random: &mut fastrand::Rng, most: usize) -> String {
        (0..random.usize(..=most)).map(|_| PIECES[random.usize(..PIECES.len())]).collect()
    }

    fn assert_in_step(buffer: &Buffer) {
        let Buffer { document, layout, selection, .. } = buffer;
        let mut fresh = Layout::new(document, layout.tab());
        fresh.wrap(document, layout.wrap_width());
        assert_eq!(*layout, fresh);
        assert_eq!(document.snap(selection.cursor), selection.cursor);
        assert_eq!(document.snap(selection.anchor), selection.anchor);
        assert_eq!(document.offset(document.location(selection.cursor)), selection.cursor);
        assert!(buffer.cursor_point().y < layout.height());
    }

    #[test]
    fn random_edits_match_a_plain_string_and_undo_and_redo_exactly() {
        for seed in 0..60 {
            let mut random = fastrand::Rng::with_seed(seed);
            let original = random_text(&mut random, 30);
            let (mut buffer, mut expected) = (Buffer::default(), original.clone());
            buffer.load(&original);
            buffer.layout.wrap(&buffer.document, random.usize(..12));
            for _ in 0..30 {
                let mut place = || expected.floor_char_boundary(random.usize(..=expected.len()));
                let (range, text) = (between(place(), place()), random_text(&mut random, 6));
                let (removed, _) = buffer.edit(range.clone(), &text, random.bool(), Duration::ZERO);
                assert_eq!(removed, expected[range.clone()], "seed {seed}");
                expected.replace_range(range, &buffer.document.with_own_newlines(&text));
                assert_eq!(buffer.document.text(), expected, "seed {seed}");
                assert_in_step(&buffer);
            }
            while buffer.undo().is_some() {
                assert_in_step(&buffer);
            }
            assert_eq!(
                (buffer.document.text(), buffer.selection),
                (original, Selection::default())
            );
            while buffer.redo().is_some() {
                assert_in_step(&buffer);
            }
            assert_eq!(buffer.document.text(), expected, "seed {seed}");
        }
    }

    #[test]
    fn plain_and_accented_text_wrap_alike() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let plain: String =
                (0..40).map(|_| if random.u8(..4) == 0 { ' ' } else { 'e' }).collect();
            let (accented, limit) = (plain.replace('e', "é"), random.usize(1..15));
            let columns = |at: usize| accented[..at].chars().count();
            let breaks: Vec<_> =
                glyphs::breaks(&accented, 4, limit).into_iter().map(columns).collect();
            assert_eq!(breaks, glyphs::breaks(&plain, 4, limit), "{plain:?} at {limit}");
        }
    }
}
