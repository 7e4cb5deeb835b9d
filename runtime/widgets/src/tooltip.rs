//! Tooltip: the box that shows a widget's `tooltip`.

use tuirun_core::prelude::*;

use crate::static_content::Static;

#[derive(Default)]
pub(crate) struct Tooltip(Static);

impl Widget for Tooltip {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new(
            "Tooltip",
            "Shows the `tooltip` of the widget that the pointer rests on.",
        )
        .example(r#"ui.Label { "Rest here", tooltip = "A [b]hint[/]" }"#)
        .base::<Static>()
        .css(include_str!("tooltip.tcss"))
        .default_constructor("Tooltip()")
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0)
    }
}
