//! KeyPanel: every key that works now, in a panel at the right.

mod bindings_table;

pub(crate) use bindings_table::BindingsTable;
use tuirun_core::prelude::*;
use tuirun_core::tree;

use crate::containers::VerticalScroll;

pub(crate) struct KeyPanel;

impl Widget for KeyPanel {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new(
            "KeyPanel",
            "A panel at the right that lists every key that works now.",
        )
        .example("ui.KeyPanel()")
        .base::<VerticalScroll>()
        .css(include_str!("key_panel/key_panel.tcss"))
        .preset("can_focus", false)
        .constructor("KeyPanel()", |cx, _| {
            cx.set_class(tree::SYSTEM_CLASS, true);
            Ok(Self)
        })
    }

    fn compose(&mut self, cx: &mut Context) -> Result<Vec<NodeId>> {
        cx.set_class("-ansi-scrollbar", true);
        Ok(vec![cx.make::<BindingsTable>(&[], &[("shrink", true.into())])?])
    }
}
