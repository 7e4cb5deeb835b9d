//! Markdown: one reading of it, for printing and for the widget.

mod blocks;
mod draw;
mod parse;
mod runs;
mod script;

pub use blocks::{Block, BlockKind, Inline, Mark, Run};
pub use parse::{DEEPEST_NESTING, parse, parse_from};
pub use script::Markdown;
