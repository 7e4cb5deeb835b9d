//! Rows that the table keeps: their cells, column by column, and their keys.
//!
//! A row lives in a *slot*, which sorting and filtering leave alone. Removed rows are swept out
//! only once they are half of all slots.

use std::cell::Cell;
use std::collections::HashMap;

use tuirun_core::prelude::*;
use tuirun_text::CompactString;

use super::order::{Extent, Order};
use super::values::Values;

/// A row that was given no key goes by this and its serial number.
const KEY_PREFIX: &str = "row#";

thread_local! {
    /// Shared by all tables, so that a key from one never names a row of another.
    static ROWS_MADE: Cell<u64> = const { Cell::new(0) };
}

pub(super) fn generated_key(serial: u64) -> CompactString {
    format!("{KEY_PREFIX}{serial}").into()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Shown,
    Hidden,
    Removed,
}

#[derive(Clone, Copy)]
pub(super) struct Row {
    /// It rises from slot to slot.
    pub serial: u64,
    pub height: u16,
    pub has_auto_height: bool,
    state: State,
}

impl Row {
    pub fn is_shown(self) -> bool {
        self.state == State::Shown
    }

    fn extent(self) -> Extent {
        match self.state {
            State::Shown => Extent { rows: 1, lines: self.height.into() },
            State::Hidden | State::Removed => Extent::default(),
        }
    }
}

/// What a new row has besides its cells.
pub(super) struct RowOptions {
    /// Absent for a row that is as tall as its cells.
    pub height: Option<u16>,
    pub key: Option<CompactString>,
    pub label: Option<Box<Text>>,
}

impl RowOptions {
    pub const PLAIN: Self = Self { height: Some(1), key: None, label: None };
}

#[derive(Default)]
pub(super) struct Store {
    /// For each column, the value in each slot.
    pub cells: Vec<Values>,
    rows: Vec<Row>,
    order: Order,
    removed: usize,
    has_auto_heights: bool,
    /// By serial number, for the rows that were given one.
    labels: HashMap<u64, Box<Text>>,
    keys: HashMap<u64, CompactString>,
    serials: HashMap<CompactString, u64>,
}

impl Store {
    pub fn with_columns(count: usize) -> Self {
        Self { cells: vec![Values::repeated(&Value::Nil, 0); count], ..Self::default() }
    }

    pub fn order(&self) -> &Order {
        &self.order
    }

    /// With the slots of removed rows.
    pub fn slot_count(&self) -> usize {
        self.rows.len()
    }

    /// With the hidden rows.
    pub fn row_count(&self) -> usize {
        self.rows.len() - self.removed
    }

    /// The slots that hold a row, oldest first.
    pub fn slots(&self) -> impl Iterator<Item = usize> {
        (0..self.rows.len()).filter(|&slot| self.rows[slot].state != State::Removed)
    }

    /// The slots that show, from the top down.
    pub fn shown_slots(&self) -> impl Iterator<Item = usize> {
        let slots = self.order.slots().iter().map(|&slot| slot as usize);
        slots.filter(|&slot| self.rows[slot].is_shown())
    }

    pub fn auto_height_slots(&self) -> Vec<usize> {
        match self.has_auto_heights {
            true => self.slots().filter(|&slot| self.rows[slot].has_auto_height).collect(),
            false => Vec::new(),
        }
    }

    pub fn row(&self, slot: usize) -> Row {
        self.rows[slot]
    }

    pub fn values(&self, slot: usize) -> impl Iterator<Item = Value> {
        self.cells.iter().map(move |column| column.at(slot).into_owned())
    }

    /// What a sort's or filter's function is given: the value of one column, else a list.
    pub fn argument(&self, slot: usize, columns: &[usize]) -> Value {
        match columns {
            [] => Value::list(self.values(slot)),
            [column] => self.cells[*column].at(slot).into_owned(),
            _ => {
                Value::list(columns.iter().map(|&column| self.cells[column].at(slot).into_owned()))
            }
        }
    }

    pub fn label(&self, slot: usize) -> Option<&Text> {
        self.labels.get(&self.rows[slot].serial).map(Box::as_ref)
    }

    pub fn key(&self, slot: usize) -> CompactString {
        let serial = self.rows[slot].serial;
        self.keys.get(&serial).cloned().unwrap_or_else(|| generated_key(serial))
    }

    pub fn slot_of(&self, key: &str) -> Option<usize> {
        let generated = || {
            let serial = key.strip_prefix(KEY_PREFIX)?.parse().ok()?;
            (!self.keys.contains_key(&serial)).then_some(serial)
        };
        let serial = self.serials.get(key).copied().or_else(generated)?;
        let slot = self.rows.binary_search_by_key(&serial, |row| row.serial).ok()?;
        (self.rows[slot].state != State::Removed).then_some(slot)
    }

    pub fn slot_at(&self, index: usize) -> Option<usize> {
        Some(self.order.find(index, |extent| extent.rows)?.0)
    }

    /// Where `slot` shows, or would if it did.
    pub fn index_of(&self, slot: usize) -> usize {
        self.order.above(slot).rows
    }

    /// Adds a row at the bottom, taking its values out of `cells`, and gives its slot.
    pub fn push(&mut self, cells: &mut [Value], options: RowOptions) -> Result<usize> {
        if let Some(key) = options.key.as_ref().filter(|key| self.slot_of(key).is_some()) {
            bail!("there is already a row with the key {key:?}");
        }
        let serial = ROWS_MADE.get() + 1;
        ROWS_MADE.set(serial);
        if let Some(key) = options.key {
            self.keys.insert(serial, key.clone());
            self.serials.insert(key, serial);
        }
        if let Some(label) = options.label {
            self.labels.insert(serial, label);
        }
        for (index, column) in self.cells.iter_mut().enumerate() {
            column.push(cells.get_mut(index).map(std::mem::take).unwrap_or_default());
        }
        let (height, has_auto_height) = (options.height.unwrap_or(1), options.height.is_none());
        let row = Row { serial, height, has_auto_height, state: State::Shown };
        self.has_auto_heights |= has_auto_height;
        self.rows.push(row);
        self.order.push(row.extent());
        Ok(self.rows.len() - 1)
    }

    /// Takes back the rows that were pushed after the first `count` slots.
    pub fn truncate(&mut self, count: usize) {
        (count..self.rows.len()).for_each(|slot| self.forget_names(slot));
        self.cells.iter_mut().for_each(|column| column.truncate(count));
        self.rows.truncate(count);
        self.order.truncate(count);
    }

    fn forget_names(&mut self, slot: usize) {
        let serial = self.rows[slot].serial;
        self.labels.remove(&serial);
        if let Some(key) = self.keys.remove(&serial) {
            self.serials.remove(&key);
        }
    }

    fn replace(&mut self, slot: usize, new: Row) {
        let old = std::mem::replace(&mut self.rows[slot], new);
        if old.extent() != new.extent() {
            self.order.resize(slot, old.extent(), new.extent());
        }
    }

    pub fn set_height(&mut self, slot: usize, height: u16) {
        self.replace(slot, Row { height, ..self.rows[slot] });
    }

    pub fn set_shown(&mut self, slot: usize, is_shown: bool) {
        let state = if is_shown { State::Shown } else { State::Hidden };
        self.replace(slot, Row { state, ..self.rows[slot] });
    }

    /// Shows or hides every row, by a flag for each of [`Store::slots`].
    pub fn show_only(&mut self, flags: Vec<bool>) {
        let rows = self.rows.iter_mut().filter(|row| row.state != State::Removed);
        for (row, is_shown) in rows.zip(flags) {
            row.state = if is_shown { State::Shown } else { State::Hidden };
        }
        self.arrange(self.order.slots().to_vec());
    }

    /// Removes a row. Slots stay as they are until [`Store::sweep`].
    pub fn remove(&mut self, slot: usize) {
        if self.rows[slot].state != State::Removed {
            self.forget_names(slot);
            self.cells.iter_mut().for_each(|column| column.release(slot));
            self.replace(slot, Row { state: State::Removed, ..self.rows[slot] });
            self.removed += 1;
        }
    }

    /// Frees the slots of removed rows, if there are enough of them to be worth it.
    pub fn sweep(&mut self) {
        if self.removed > self.row_count() {
            self.compact();
        }
    }

    /// Frees the slots of removed rows, which moves the others down.
    pub fn compact(&mut self) {
        if self.removed == 0 {
            return;
        }
        let mut moved_to = vec![None; self.rows.len()];
        self.slots().zip(0..).for_each(|(old, new)| moved_to[old] = Some(new));
        self.cells.iter_mut().for_each(|column| column.compact(&moved_to));
        self.rows.retain(|row| row.state != State::Removed);
        self.removed = 0;
        let slots = self.order.slots().iter().filter_map(|&slot| moved_to[slot as usize]);
        self.arrange(slots.collect());
    }

    /// Puts all slots in this order.
    pub fn arrange(&mut self, slots: Vec<u32>) {
        self.order.arrange(slots, |slot| self.rows[slot].extent());
    }
}
