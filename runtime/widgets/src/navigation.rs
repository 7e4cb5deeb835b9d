//! Moving a highlight through a list in which some items are disabled.

use tuirun_core::prelude::*;

/// Which way a highlight moves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Back,
    Forward,
}

impl Direction {
    /// The positions of a list of `count` that lie beyond `from`, nearest first. With no `from`
    /// that is all of them.
    pub(crate) fn beyond(self, from: Option<usize>, count: usize) -> impl Iterator<Item = usize> {
        let passed = from.map_or(0, |from| self.mirrored(from, count) + 1);
        (passed..count).map(move |step| self.mirrored(step, count))
    }

    /// The same, and then those from the other end up to `from` itself.
    pub(crate) fn around(self, from: Option<usize>, count: usize) -> impl Iterator<Item = usize> {
        self.beyond(from, count).chain(self.beyond(None, count)).take(count)
    }

    fn mirrored(self, index: usize, count: usize) -> usize {
        match self {
            Self::Forward => index,
            Self::Back => count.saturating_sub(index + 1),
        }
    }
}

/// The index nearest to a script's `position` in a list of `count`, unless that is empty.
pub(crate) fn nearest_index(position: Option<i64>, count: usize) -> Option<usize> {
    let index = usize::try_from(position?.saturating_sub(1)).unwrap_or(0);
    Some(index.min(count.checked_sub(1)?))
}

/// The index of a script's `position` among `count` of `what`.
pub(crate) fn exact_index(position: i64, count: usize, what: &str) -> Result<usize> {
    match usize::try_from(position) {
        Ok(position) if (1..=count).contains(&position) => Ok(position - 1),
        _ if count == 0 => bail!("there is no {what} {position}; the list is empty"),
        _ => bail!("there is no {what} {position}; they count from 1 to {count}"),
    }
}
