//! What a Markdown document consists of.

use std::ops::Range;
use std::rc::Rc;

use tuirun_text::{CompactString, Justify};

/// One thing that is said of a run of text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mark {
    /// `*text*`
    Emphasis,
    /// `**text**`
    Strong,
    /// `~~text~~`
    Strike,
    /// `` `text` ``
    Code,
    /// `<kbd>text</kbd>`
    Key,
    /// `[text](address)`
    Link(Rc<str>),
    /// `![text](address)`, which is always a single run.
    Image(Rc<str>),
}

/// Some text and its marks, the outermost first. A hard break is a newline.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Run {
    pub text: CompactString,
    pub marks: Vec<Mark>,
}

/// The text of a paragraph, heading or cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Inline(pub Vec<Run>);

impl Inline {
    /// Its text without marks.
    pub fn plain(&self) -> String {
        self.0.iter().map(|run| run.text.as_str()).collect()
    }
}

/// What a [`Block`] is and holds.
#[derive(Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum BlockKind {
    Paragraph(Inline),
    /// `level` is from 1 to 6.
    Heading {
        level: u8,
        text: Inline,
    },
    Rule,
    Quote(Vec<Rc<Block>>),
    /// `start` is the first number of an ordered list.
    List {
        start: Option<u64>,
        items: Vec<Vec<Rc<Block>>>,
    },
    /// `code` has no blanks at its end.
    Code {
        language: CompactString,
        code: String,
    },
    /// The first row is the header, and each has a cell for each alignment.
    Table {
        alignments: Vec<Justify>,
        rows: Vec<Vec<Inline>>,
    },
    /// HTML, which is not shown.
    Html,
}

/// A paragraph, a list or the like.
#[derive(Debug, PartialEq, Eq)]
pub struct Block {
    /// What it is.
    pub kind: BlockKind,
    /// The lines of the source that it takes, from 0.
    pub lines: Range<usize>,
    /// The whole lines' bytes in the source.
    pub bytes: Range<usize>,
}

impl Block {
    /// Calls `visit` on it and on each block inside it, in reading order.
    pub fn walk(&self, visit: &mut impl FnMut(&Self)) {
        visit(self);
        match &self.kind {
            BlockKind::Quote(blocks) => blocks.iter().for_each(|block| block.walk(visit)),
            BlockKind::List { items, .. } => {
                items.iter().flatten().for_each(|block| block.walk(visit))
            }
            _ => {}
        }
    }
}
