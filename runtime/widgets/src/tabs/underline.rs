//! Underline: the bar below a row of tabs, lit under the active one.

use std::ops::Range;

use tuirun_core::prelude::*;

use crate::thin_bar;

pub(super) static CLICKED: MessageType = MessageType::new(
    "Underline.Clicked",
    "(offset: Offset)",
    "It was clicked, there on the screen.",
);

#[derive(Default)]
pub(crate) struct Underline {
    start: f64,
    end: f64,
    is_hidden: bool,
}

impl Widget for Underline {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Underline", "The bar below the tabs of a Tabs.")
            .css(include_str!("underline.tcss"))
            .components(&[(
                "underline--bar",
                "Its colour is the lit part; its background the rest.",
            )])
            .messages(&[&CLICKED])
            .default_constructor("Underline()")
            .field("highlight_start: number", "The cell where the light starts.", |it| {
                &mut it.start
            })
            .field("highlight_end: number", "The cell where it ends.", |it| &mut it.end)
            .getter("show_highlight: boolean", "Whether any of it is lit.", |it, _| !it.is_hidden)
            .setter(|this, cx, shown: bool| {
                this.is_hidden = !shown;
                cx.refresh();
                Ok(())
            })
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if let Some(mouse) = message.mouse(&events::CLICK) {
            message.stop();
            cx.post(&CLICKED, [mouse.screen.into()]);
        }
        Ok(())
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        let bar = cx.component_style(&["underline--bar"]);
        let lit = if self.is_hidden { 0.0..0.0 } else { self.start..self.end };
        let line = thin_bar::draw(size.width.max(0) as usize, lit, bar.bg, |_, _| bar.fg);
        let line = line.on_style(&cx.style());
        Ok(Some(rows.map(|y| if y == 0 { line.clone() } else { Strip::default() }).collect()))
    }
}
