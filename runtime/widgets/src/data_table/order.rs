//! The order of a table's rows, and where each stands.
//!
//! A row keeps its place when it is hidden or removed, and just takes no room there. Running totals
//! are held in a Fenwick tree, so that finding, adding or resizing a row costs O(log n).

use std::ops::{Add, Sub};

/// The room that some rows take.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Extent {
    pub rows: usize,
    pub lines: usize,
}

impl Add for Extent {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { rows: self.rows + other.rows, lines: self.lines + other.lines }
    }
}

impl Sub for Extent {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { rows: self.rows - other.rows, lines: self.lines - other.lines }
    }
}

/// Every slot from 0 up, in the order in which they show.
#[derive(Default)]
pub(super) struct Order {
    /// The slot in each place.
    slots: Vec<u32>,
    /// The place of each slot.
    places: Vec<u32>,
    /// Entry `n - 1` totals the `lowest_bit(n)` places that end with it.
    totals: Vec<Extent>,
}

fn lowest_bit(number: usize) -> usize {
    number & number.wrapping_neg()
}

impl Order {
    /// Becomes `slots` in that order, each taking its `extent`.
    pub fn arrange(&mut self, slots: Vec<u32>, extent: impl Fn(usize) -> Extent) {
        self.places.resize(slots.len(), 0);
        self.totals.clear();
        for (place, &slot) in slots.iter().enumerate() {
            self.places[slot as usize] = place as u32;
            self.push_total(extent(slot as usize));
        }
        self.places.shrink_to_fit();
        self.totals.shrink_to_fit();
        self.slots = slots;
    }

    /// Adds the next slot at the end.
    pub fn push(&mut self, extent: Extent) {
        let next = self.slots.len() as u32;
        self.slots.push(next);
        self.places.push(next);
        self.push_total(extent);
    }

    fn push_total(&mut self, extent: Extent) {
        let count = self.totals.len() + 1;
        let covered = (0..count.trailing_zeros()).map(|bit| self.totals[count - (1 << bit) - 1]);
        self.totals.push(covered.fold(extent, Add::add));
    }

    /// Takes back the slots that were pushed after the first `count`.
    pub fn truncate(&mut self, count: usize) {
        self.slots.truncate(count);
        self.places.truncate(count);
        self.totals.truncate(count);
    }

    pub fn slots(&self) -> &[u32] {
        &self.slots
    }

    fn total_of_first(&self, mut count: usize) -> Extent {
        let mut total = Extent::default();
        while count > 0 {
            total = total + self.totals[count - 1];
            count -= lowest_bit(count);
        }
        total
    }

    pub fn total(&self) -> Extent {
        self.total_of_first(self.totals.len())
    }

    /// The room taken above `slot`.
    pub fn above(&self, slot: usize) -> Extent {
        self.total_of_first(self.places[slot] as usize)
    }

    pub fn resize(&mut self, slot: usize, old: Extent, new: Extent) {
        let mut count = self.places[slot] as usize + 1;
        while let Some(total) = self.totals.get_mut(count - 1) {
            *total = *total + new - old;
            count += lowest_bit(count);
        }
    }

    /// The slot that holds `position`, counted in `unit`, and the room taken above it.
    pub fn find(&self, position: usize, unit: fn(Extent) -> usize) -> Option<(usize, Extent)> {
        let (mut place, mut above) = (0, Extent::default());
        for bit in (0..=self.totals.len().checked_ilog2()?).rev() {
            let next = place + (1 << bit);
            if let Some(&total) = self.totals.get(next - 1)
                && unit(above + total) <= position
            {
                (place, above) = (next, above + total);
            }
        }
        Some((*self.slots.get(place)? as usize, above))
    }
}
