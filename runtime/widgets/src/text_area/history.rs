//! What has been edited, in the batches that undo and redo take at a time.

use std::collections::VecDeque;
use std::time::Duration;

use super::buffer::Selection;

/// One replacement.
pub(super) struct Edit {
    pub(super) start: usize,
    pub(super) removed: String,
    pub(super) inserted: String,
    pub(super) selection_before: Selection,
    /// Whether the selection stays with its text, rather than going to the end of the edit.
    pub(super) keeps_selection: bool,
}

/// The batch that the next edit may still join.
struct OpenBatch {
    is_removing: bool,
    characters: usize,
    last_edit: Duration,
}

pub(super) struct History {
    pub(super) done: VecDeque<Vec<Edit>>,
    pub(super) undone: Vec<Vec<Edit>>,
    open: Option<OpenBatch>,
    pub(super) most_batches: usize,
    pub(super) longest_pause: Duration,
    pub(super) most_characters: usize,
}

impl Default for History {
    fn default() -> Self {
        Self {
            done: VecDeque::new(),
            undone: Vec::new(),
            open: None,
            most_batches: 50,
            longest_pause: Duration::from_secs(2),
            most_characters: 100,
        }
    }
}

impl History {
    /// Runs of typing, and runs of deleting, make one batch each. A paste or a line end stands alone.
    pub(super) fn record(&mut self, edit: Edit, now: Duration) {
        if edit.removed.is_empty() && edit.inserted.is_empty() {
            return;
        }
        let (typed, is_removing) = (edit.inserted.chars().count(), !edit.removed.is_empty());
        let stands_alone =
            typed > 1 || [&edit.inserted, &edit.removed].iter().any(|it| it.contains(['\n', '\r']));
        let joined = self.open.take().filter(|open| {
            !stands_alone
                && open.is_removing == is_removing
                && now.saturating_sub(open.last_edit) <= self.longest_pause
                && open.characters + typed <= self.most_characters
        });
        match self.done.back_mut().filter(|_| joined.is_some()) {
            Some(batch) => batch.push(edit),
            None => self.done.push_back(vec![edit]),
        }
        self.done.drain(..self.done.len().saturating_sub(self.most_batches));
        self.undone.clear();
        let characters = typed + joined.map_or(0, |open| open.characters);
        self.open =
            (!stands_alone).then_some(OpenBatch { is_removing, characters, last_edit: now });
    }

    /// Has the next edit start a batch.
    pub(super) fn checkpoint(&mut self) {
        self.open = None;
    }

    pub(super) fn clear(&mut self) {
        self.done.clear();
        self.undone.clear();
        self.checkpoint();
    }
}
