//! The rows that each block takes: guessed from the default styles, until it has been laid out.

use std::rc::Rc;

use tuirun_console::markdown::{Block, BlockKind, Inline};

/// The room of one block.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub margin_above: i32,
    pub height: i32,
    pub margin_below: i32,
}

fn rows(count: usize) -> i32 {
    i32::try_from(count).unwrap_or(i32::MAX)
}

fn wrapped(Inline(runs): &Inline, width: usize) -> i32 {
    rows(runs.iter().map(|run| run.text.len()).sum::<usize>().div_ceil(width.max(1)))
}

fn stacked(blocks: &[Rc<Block>], width: usize) -> i32 {
    blocks.iter().map(|block| Slot::guess(block, width).height).fold(0, i32::saturating_add).max(1)
}

impl Slot {
    pub fn guess(block: &Block, width: usize) -> Self {
        let inner = width.saturating_sub(3);
        let (margin_above, height) = match &block.kind {
            BlockKind::Paragraph(text) => (0, wrapped(text, width)),
            BlockKind::Heading { level, text } => {
                (if *level <= 2 { 2 } else { 1 }, wrapped(text, width))
            }
            BlockKind::Rule => (0, 2),
            BlockKind::Quote(blocks) => (1, stacked(blocks, inner)),
            BlockKind::List { items, .. } => {
                (0, items.iter().map(|item| stacked(item, inner)).fold(0, i32::saturating_add))
            }
            BlockKind::Code { code, .. } => (1, rows(code.lines().count() + 2)),
            BlockKind::Table { rows: table, .. } => (0, rows(table.len() * 2 + 1)),
            BlockKind::Html => (0, 0),
        };
        Self { margin_above, height, margin_below: 1 }
    }
}

/// The first row of each slot, and then the row after the last. Neighbours' margins overlap.
pub(super) fn tops(slots: &[Slot]) -> Vec<i32> {
    let (mut bottom, mut gap) = (0_i32, 0);
    let mut tops = Vec::with_capacity(slots.len() + 1);
    for slot in slots {
        let top = bottom.saturating_add(slot.margin_above.max(gap));
        (bottom, gap) = (top.saturating_add(slot.height), slot.margin_below);
        tops.push(top);
    }
    tops.push(bottom.saturating_add(gap));
    tops
}

/// How many widgets it takes to show `block`.
pub(super) fn widget_count(block: &Block) -> usize {
    let mut count = 0;
    block.walk(&mut |block| {
        count += match &block.kind {
            BlockKind::List { items, .. } => 1 + 3 * items.len(),
            BlockKind::Table { alignments, rows } => 2 + alignments.len() * rows.len(),
            BlockKind::Code { .. } => 2,
            _ => 1,
        }
    });
    count
}
