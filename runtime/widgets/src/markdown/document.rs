//! A document's source and blocks, kept up as text is appended.

use std::collections::HashMap;
use std::rc::Rc;

use tuirun_console::markdown::{self, Block, BlockKind, Inline};
use tuirun_core::prelude::*;
use tuirun_value::Table;

/// New text can change the last block, and can join that to the one before: `1. a\n\n2` and `. b`.
const BLOCKS_STILL_OPEN: usize = 2;

#[derive(Default)]
pub(super) struct Document {
    source: String,
    /// The outermost blocks that show.
    blocks: Vec<Rc<Block>>,
    /// Whether there may be a `[name]: address`, which gives meaning to text anywhere.
    has_definitions: bool,
}

/// What appending has changed.
pub(super) struct Change {
    /// The blocks before this one are as they were.
    pub first_block: usize,
    pub touches_headings: bool,
}

pub(super) fn is_shown(block: &Block) -> bool {
    !matches!(block.kind, BlockKind::Html)
}

/// The CSS id of a heading, which stays the same as the document grows.
pub(super) fn heading_id(block: &Block) -> String {
    format!("heading-{}", block.lines.start + 1)
}

fn heading(block: &Block) -> Option<(u8, &Inline)> {
    if let BlockKind::Heading { level, text } = &block.kind { Some((*level, text)) } else { None }
}

/// The anchor of a heading, as GitHub makes it.
fn slug(title: &str) -> String {
    let kept =
        title.trim().chars().filter(|it| it.is_alphanumeric() || matches!(it, ' ' | '-' | '_'));
    kept.flat_map(char::to_lowercase).map(|it| if it == ' ' { '-' } else { it }).collect()
}

impl Document {
    pub fn new(source: String) -> Result<Self> {
        let mut blocks = markdown::parse(&source)?;
        blocks.retain(|block| is_shown(block));
        Ok(Self { blocks, has_definitions: source.contains("]:"), source })
    }

    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn blocks(&self) -> &[Rc<Block>] {
        &self.blocks
    }

    /// Adds to the source. If that cannot be read, the document stays as it was.
    pub fn append(&mut self, more: &str) -> Result<Change> {
        let length = self.source.len();
        self.has_definitions |=
            more.contains("]:") || (self.source.ends_with(']') && more.starts_with(':'));
        self.source.push_str(more);
        let settled = if self.has_definitions {
            0
        } else {
            self.blocks.len().saturating_sub(BLOCKS_STILL_OPEN)
        };
        let (byte, line) = match self.blocks.get(settled) {
            Some(block) if settled > 0 => (block.bytes.start, block.lines.start),
            _ => (0, 0),
        };
        let mut read = markdown::parse_from(&self.source, byte, line)
            .inspect_err(|_| self.source.truncate(length))?;
        read.retain(|block| is_shown(block));
        let same =
            self.blocks[settled..].iter().zip(&read).take_while(|(old, new)| old == new).count();
        let first_block = settled + same;
        let old = self.blocks.split_off(first_block);
        self.blocks.extend(read.drain(same..));
        let new = &self.blocks[first_block..];
        let touches_headings =
            !old.iter().filter_map(|it| heading(it)).eq(new.iter().filter_map(|it| heading(it)));
        Ok(Change { first_block, touches_headings })
    }

    /// Each heading's level, label and id, by position and by name.
    pub fn table_of_contents(&self) -> Value {
        let entry = |block: &Rc<Block>| {
            let (level, text) = heading(block)?;
            let values: [Value; 3] = [level.into(), text.plain().into(), heading_id(block).into()];
            let names = ["level", "label", "block_id"].map(Value::from);
            Some(Table::new(values.to_vec(), names.into_iter().zip(values).collect()))
        };
        Value::list(self.blocks.iter().filter_map(entry))
    }

    /// The index of the heading that `anchor` names. A repeated title counts on: `fees`, `fees-1`.
    pub fn find_anchor(&self, anchor: &str) -> Option<usize> {
        let wanted =
            percent_encoding::percent_decode_str(anchor).decode_utf8_lossy().to_lowercase();
        let mut seen = HashMap::<String, usize>::new();
        let mut is_wanted = |block: &Rc<Block>| {
            let Some((_, text)) = heading(block) else { return false };
            let slug = slug(&text.plain());
            let earlier = *seen.entry(slug.clone()).and_modify(|count| *count += 1).or_default();
            wanted == if earlier == 0 { slug } else { format!("{slug}-{earlier}") }
        };
        self.blocks.iter().position(|block| !anchor.is_empty() && is_wanted(block))
    }

    /// The index of the heading whose CSS id is `id`.
    pub fn find_heading(&self, id: &str) -> Option<usize> {
        self.blocks.iter().position(|block| heading(block).is_some() && heading_id(block) == id)
    }
}
