//! SelectCurrent: the part of a Select that shows its value.

use tuirun_core::prelude::*;

use crate::containers::Horizontal;
use crate::static_content::Static;

pub(super) static TOGGLE: MessageType =
    MessageType::new("SelectCurrent.Toggle", "()", "It was clicked.");

pub(crate) struct SelectCurrent;

fn build(cx: &mut Context, _: &Args) -> Result<SelectCurrent> {
    let parts = [
        ("", "id", "label"),
        ("▼", "classes", "arrow down-arrow"),
        ("▲", "classes", "arrow up-arrow"),
    ];
    for (text, key, name) in parts {
        let keywords =
            [(key, name.into()), ("allow_select", false.into()), ("markup", false.into())];
        let made = cx.make::<Static>(&[text.into()], &keywords)?;
        cx.mount(&[made])?;
    }
    Ok(SelectCurrent)
}

impl Widget for SelectCurrent {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("SelectCurrent", "The part of a Select that shows its value.")
            .base::<Horizontal>()
            .css(include_str!("current.tcss"))
            .preset("allow_select", false)
            .messages(&[&TOGGLE])
            .constructor("SelectCurrent()", build)
            .class_flag("has_value: boolean", "Whether it shows more than a prompt.", "-has-value")
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::CLICK) {
            message.stop();
            cx.post(&TOGGLE, []);
        }
        Ok(())
    }
}
