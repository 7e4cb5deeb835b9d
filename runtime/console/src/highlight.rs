//! Picking out patterns in printed text.

use tuirun_text::Text;
use tuirun_value::{Described, Result, TypeBuilder};

/// Styles the parts of a text that match its patterns.
#[derive(Clone, Default)]
pub struct Highlighter;

impl Highlighter {
    /// Highlights `text`, below the styles that it has.
    pub fn highlight_below(&self, _text: &mut Text) -> Result {
        Ok(())
    }
}

impl Described for Highlighter {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("Highlighter", "Styles the parts of a text that match patterns.")
    }
}
