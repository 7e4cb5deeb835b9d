//! The rows that show, by index, whether they are stored or come from a source.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_text::CompactString;

use super::order::Extent;
use super::source::Source;
use super::store::Store;

pub(super) enum Rows {
    Stored(Store),
    Lazy(Source),
}

impl Default for Rows {
    fn default() -> Self {
        Self::Stored(Store::default())
    }
}

pub(super) fn no_such_row(key: &str) -> Error {
    Error::new(format_args!("there is no row with the key {key:?}"))
}

impl Rows {
    /// The store, for a change that a source cannot take.
    pub fn store(&mut self) -> Result<&mut Store> {
        match self {
            Self::Stored(store) => Ok(store),
            Self::Lazy(_) => {
                bail!("the rows come from a source; change them there and call `set_source` again")
            }
        }
    }

    pub fn stored(&self) -> Option<&Store> {
        if let Self::Stored(store) = self { Some(store) } else { None }
    }

    pub fn extent(&self) -> Extent {
        match self {
            Self::Stored(store) => store.order().total(),
            Self::Lazy(source) => Extent { rows: source.count, lines: source.count },
        }
    }

    pub fn count(&self) -> usize {
        self.extent().rows
    }

    /// The lines that a row takes, from the top of the first. Past the last row there are none.
    pub fn lines_of(&self, index: usize) -> Range<usize> {
        let found = match self {
            Self::Stored(store) => {
                (store.order().find(index, |extent| extent.rows)).map(|(slot, above)| {
                    above.lines..above.lines + usize::from(store.row(slot).height)
                })
            }
            Self::Lazy(source) => (index < source.count).then(|| index..index + 1),
        };
        found.unwrap_or_else(|| self.extent().lines..self.extent().lines)
    }

    pub fn index_at_line(&self, line: usize) -> Option<usize> {
        match self {
            Self::Stored(store) => Some(store.order().find(line, |extent| extent.lines)?.1.rows),
            Self::Lazy(source) => (line < source.count).then_some(line),
        }
    }

    /// A source's rows go by their numbers.
    pub fn key_at(&self, index: usize) -> Option<CompactString> {
        match self {
            Self::Stored(store) => Some(store.key(store.slot_at(index)?)),
            Self::Lazy(source) => (index < source.count).then(|| (index + 1).to_string().into()),
        }
    }

    pub fn index_of(&self, key: &str) -> Result<usize> {
        let found = match self {
            Self::Stored(store) => match store.slot_of(key) {
                Some(slot) if !store.row(slot).is_shown() => {
                    bail!("the row {key:?} is hidden by the filter, so it has no position")
                }
                slot => slot.map(|slot| store.index_of(slot)),
            },
            Self::Lazy(source) => {
                let number = key.parse::<usize>().ok();
                number.filter(|number| (1..=source.count).contains(number)).map(|number| number - 1)
            }
        };
        found.ok_or_else(|| no_such_row(key))
    }

    pub fn label_at(&self, index: usize) -> Option<&Text> {
        let store = self.stored()?;
        store.label(store.slot_at(index)?)
    }

    pub fn cell_at(&mut self, cx: &mut Context, index: usize, column: usize) -> Result<Value> {
        match self {
            Self::Stored(store) => {
                let cell = store.slot_at(index).zip(store.cells.get(column));
                Ok(cell.map(|(slot, values)| values.at(slot).into_owned()).unwrap_or_default())
            }
            Self::Lazy(source) => source.cell(cx, index, column),
        }
    }

    /// A cell of the row with `key`, which may be hidden.
    pub fn cell_of(&mut self, cx: &mut Context, key: &str, column: usize) -> Result<Value> {
        match self.stored().and_then(|store| Some(store.cells[column].at(store.slot_of(key)?))) {
            Some(value) => Ok(value.into_owned()),
            None => self.cell_at(cx, self.index_of(key)?, column),
        }
    }
}
