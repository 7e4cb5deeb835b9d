//! `rich.Text`, and what `tui.text` and `tui.markup` give.

use tuirun_text::Text;

use crate::{Described, Operator, TypeBuilder};

impl Described for Text {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("Text", "A string with styles over parts of it.")
            .getter("plain: string", "Its characters.", Self::to_string)
            .operator(Operator::Equal, super::equal::<Self>)
            .operator(Operator::ToString, |this, _| Ok(this.to::<Self>()?.to_string().into()))
    }
}
