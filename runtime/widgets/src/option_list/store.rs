//! The options of a list, in blocks that know their height.
//!
//! A block is measured only when it comes near the view; until then its height is a guess. So no
//! change and no new width costs more than a few blocks and one pass over the blocks' totals.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use tuirun_core::prelude::*;
use tuirun_text::{CompactString, spelling};

use super::choice::{Choice, with_choice};

const BLOCK_SIZE: usize = 256;
/// How many ids are compared with a wrong one, to suggest a spelling.
const MOST_HINTS: usize = 1000;

pub(crate) struct Entry {
    /// An Option or a Selection, or a bare prompt until a script asks for its Option.
    item: Value,
    /// Its lines, without the separator.
    pub(super) height: u32,
    /// Whether a separator follows it.
    pub(super) is_divided: bool,
}

impl Entry {
    fn new(item: Value) -> Self {
        let mut entry = Self { item, height: 1, is_divided: false };
        entry.height += entry.line_breaks() as u32;
        entry
    }

    fn line_breaks(&self) -> usize {
        let count = |text: &str| text.matches('\n').count();
        match self.prompt() {
            Value::Str(text) => count(&text),
            other => (other.downcast::<Text>())
                .and_then(|text| Some(count(text.read().ok()?.as_str())))
                .unwrap_or(0),
        }
    }

    pub(crate) fn item(&self) -> &Value {
        &self.item
    }

    pub(crate) fn prompt(&self) -> Value {
        with_choice(&self.item, |it| it.prompt.clone()).unwrap_or_else(|| self.item.clone())
    }

    pub(crate) fn is_disabled(&self) -> bool {
        with_choice(&self.item, |it| it.disabled).unwrap_or(false)
    }

    /// It as an Option or a Selection: the same one each time.
    pub(crate) fn option(&mut self) -> Value {
        if with_choice(&self.item, |_| ()).is_none() {
            self.item = Value::object(Choice::new(std::mem::take(&mut self.item)));
        }
        self.item.clone()
    }

    fn lines(&self) -> usize {
        self.height as usize + usize::from(self.is_divided)
    }
}

fn id_of(item: &Value) -> Option<CompactString> {
    with_choice(item, |it| it.id.clone()).flatten()
}

struct Block {
    /// It never changes, and rises from block to block.
    serial: usize,
    /// The index of its first entry.
    first: usize,
    /// The line of its first entry.
    top: usize,
    lines: usize,
    entries: Vec<Entry>,
    is_measured: bool,
}

/// Where an option is drawn.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) index: usize,
    pub(super) top: usize,
    /// Its lines, without the separator.
    pub(super) height: usize,
}

#[derive(Default)]
pub(crate) struct Store {
    /// None is empty.
    blocks: Vec<Block>,
    /// The serial of the block that holds each id.
    ids: FxHashMap<CompactString, usize>,
}

impl Store {
    pub(crate) fn len(&self) -> usize {
        self.blocks.last().map_or(0, |block| block.first + block.entries.len())
    }

    fn bottom(&self) -> usize {
        self.blocks.last().map_or(0, |block| block.top + block.lines)
    }

    /// The lines of all options. A separator at the very end is not shown.
    pub(super) fn height(&self) -> usize {
        let last = self.blocks.last().and_then(|block| block.entries.last());
        self.bottom() - usize::from(last.is_some_and(|entry| entry.is_divided))
    }

    pub(super) fn block_count(&self) -> usize {
        self.blocks.len()
    }

    pub(super) fn block_of(&self, index: usize) -> usize {
        self.blocks.partition_point(|block| block.first <= index).saturating_sub(1)
    }

    pub(super) fn block_at_line(&self, line: usize) -> usize {
        self.blocks.partition_point(|block| block.top <= line).saturating_sub(1)
    }

    pub(super) fn top_of_block(&self, number: usize) -> usize {
        self.blocks.get(number).map_or(0, |block| block.top)
    }

    pub(crate) fn get(&self, index: usize) -> Option<&Entry> {
        let block = self.blocks.get(self.block_of(index))?;
        block.entries.get(index - block.first)
    }

    pub(crate) fn get_mut(&mut self, index: usize) -> Option<&mut Entry> {
        let number = self.block_of(index);
        let block = self.blocks.get_mut(number)?;
        block.entries.get_mut(index - block.first)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Entry> {
        self.blocks.iter().flat_map(|block| &block.entries)
    }

    pub(super) fn iter_mut(&mut self) -> impl Iterator<Item = &mut Entry> {
        self.blocks.iter_mut().flat_map(|block| &mut block.entries)
    }

    pub(crate) fn index_of(&self, id: &str) -> Result<usize> {
        let find = || {
            let serial = self.ids.get(id)?;
            let number = self.blocks.binary_search_by_key(serial, |block| block.serial).ok()?;
            let block = &self.blocks[number];
            let is_it = |entry: &Entry| id_of(&entry.item).is_some_and(|own| own == id);
            Some(block.first + block.entries.iter().position(is_it)?)
        };
        find().ok_or_else(|| {
            let hint = spelling::hint(id, self.ids.keys().take(MOST_HINTS));
            Error::new(format_args!("there is no option with the id `{id}`{hint}"))
        })
    }

    /// Adds options at the end, where `false` and `nil` are separators. If an id is taken, none is
    /// added.
    pub(super) fn extend(&mut self, items: Vec<Value>) -> Result {
        let mut new_ids = FxHashSet::default();
        for id in items.iter().filter_map(id_of) {
            if self.ids.contains_key(&id) || !new_ids.insert(id.clone()) {
                bail!("two options would have the id `{id}`; give each its own");
            }
        }
        for item in items {
            if item.is_truthy() { self.push(item) } else { self.divide() }
        }
        Ok(())
    }

    fn push(&mut self, item: Value) {
        if self.blocks.last().is_none_or(|block| block.entries.len() >= BLOCK_SIZE) {
            let serial = self.blocks.last().map_or(0, |block| block.serial + 1);
            let (first, top, entries) = (self.len(), self.bottom(), Vec::new());
            self.blocks.push(Block { serial, first, top, lines: 0, entries, is_measured: false });
        }
        let Some(block) = self.blocks.last_mut() else { return };
        self.ids.extend(id_of(&item).map(|id| (id, block.serial)));
        let entry = Entry::new(item);
        block.lines += entry.lines();
        block.entries.push(entry);
        block.is_measured = false;
    }

    fn divide(&mut self) {
        if let Some(block) = self.blocks.last_mut()
            && let Some(entry) = block.entries.last_mut()
            && !std::mem::replace(&mut entry.is_divided, true)
        {
            block.lines += 1;
        }
    }

    pub(super) fn remove(&mut self, index: usize) -> Option<Entry> {
        self.get(index)?;
        let number = self.block_of(index);
        let block = &mut self.blocks[number];
        let entry = block.entries.remove(index - block.first);
        block.lines -= entry.lines();
        if block.entries.is_empty() {
            self.blocks.remove(number);
        }
        if let Some(id) = id_of(&entry.item) {
            self.ids.remove(&id);
        }
        self.renumber();
        Some(entry)
    }

    fn renumber(&mut self) {
        let (mut first, mut top) = (0, 0);
        for block in &mut self.blocks {
            (block.first, block.top) = (first, top);
            first += block.entries.len();
            top += block.lines;
        }
    }

    /// Has the block of `index` measured again.
    pub(super) fn forget_height(&mut self, index: usize) {
        let number = self.block_of(index);
        if let Some(block) = self.blocks.get_mut(number) {
            block.is_measured = false;
        }
    }

    /// Has every block measured again. Their old heights serve as guesses meanwhile.
    pub(super) fn forget_heights(&mut self) {
        self.blocks.iter_mut().for_each(|block| block.is_measured = false);
    }

    /// Makes the heights in the blocks `numbers` exact.
    pub(super) fn measure(
        &mut self,
        numbers: Range<usize>,
        mut height_of: impl FnMut(&Entry) -> u32,
    ) {
        let mut has_moved = false;
        let blocks = self.blocks.iter_mut().take(numbers.end).skip(numbers.start);
        for block in blocks.filter(|block| !block.is_measured) {
            block.entries.iter_mut().for_each(|entry| entry.height = height_of(entry));
            let lines = block.entries.iter().map(Entry::lines).sum();
            has_moved |= std::mem::replace(&mut block.lines, lines) != lines;
            block.is_measured = true;
        }
        if has_moved {
            self.renumber();
        }
    }

    /// Each option with its place, from the start of the block `number`.
    fn places(&self, number: usize) -> impl Iterator<Item = (Place, &Entry)> {
        self.blocks.iter().skip(number).flat_map(|block| {
            let mut top = block.top;
            block.entries.iter().zip(block.first..).map(move |(entry, index)| {
                let place = Place { index, top, height: entry.height as usize };
                top += entry.lines();
                (place, entry)
            })
        })
    }

    pub(super) fn place_of(&self, index: usize) -> Option<Place> {
        self.places(self.block_of(index)).map(|(place, _)| place).find(|it| it.index == index)
    }

    /// Each option with its place, from the one that `line` belongs to.
    pub(super) fn places_from(&self, line: usize) -> impl Iterator<Item = (Place, &Entry)> {
        self.places(self.block_at_line(line))
            .skip_while(move |(place, entry)| place.top + entry.lines() <= line)
    }
}
