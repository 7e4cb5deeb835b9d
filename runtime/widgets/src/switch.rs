//! Switch: a slider that is on or off.

use std::ops::Range;

use tuirun_core::animation::{self, Timing};
use tuirun_core::prelude::*;
use tuirun_text::Attributes;

static CHANGED: MessageType = MessageType::new(
    "Switch.Changed",
    "(switch: Switch, value: boolean)",
    "It was turned on or off.",
);

const SLIDE_SECONDS: f64 = 0.3;

pub(crate) struct Switch {
    value: bool,
    animate: bool,
    /// From 0 at the left to 1 at the right.
    position: f64,
}

impl Switch {
    fn new(cx: &mut Context, args: &Args) -> Result<Self> {
        let value = args.get_or("value", false)?;
        cx.set_class("-on", value);
        Ok(Self { value, animate: args.get_or("animate", true)?, position: value.into() })
    }

    fn set_value(&mut self, cx: &mut Context, value: bool) -> Result {
        if std::mem::replace(&mut self.value, value) == value {
            return Ok(());
        }
        cx.post(&CHANGED, [cx.id.into(), value.into()]);
        if !(self.animate && cx.is_mounted(cx.id)) {
            return self.slide_to(cx, value.into());
        }
        let way = (self.position, value.into());
        cx.defer(move |cx| {
            let slide = |cx: &mut Context, at| cx.this(|this: &mut Self, cx| this.slide_to(cx, at));
            let timing = Timing::lasting(SLIDE_SECONDS).basic();
            animation::number(cx.ui, cx.id, "slider", way, timing, slide, None);
            Ok(())
        });
        Ok(())
    }

    /// It takes its colour for on only when the slider has arrived.
    fn slide_to(&mut self, cx: &mut Context, position: f64) -> Result {
        self.position = position;
        cx.set_class("-on", position >= 1.0);
        cx.refresh();
        Ok(())
    }

    fn toggle(&mut self, cx: &mut Context) -> Result {
        self.set_value(cx, !self.value)
    }
}

impl Widget for Switch {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Switch", "A slider that is on or off.")
            .example("ui.Switch { value = true }")
            .css(include_str!("switch.tcss"))
            .focusable()
            .preset("allow_select", false)
            .bindings([Binding::new("enter,space", "toggle_switch", "Toggle")])
            .components(&[("switch--slider", "The slider, and as its background the track.")])
            .messages(&[&CHANGED])
            .constructor("Switch(value?: boolean, *, animate?: boolean)", Self::new)
            .getter("value: boolean", "Whether it is on.", |this, _| this.value)
            .setter(Self::set_value)
            .method("toggle(): self", "Turns it on or off.", |this, cx, _| this.toggle(cx))
            .method("action_toggle_switch()", "Turns it on or off.", |this, cx, _| this.toggle(cx))
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if !message.is(&events::CLICK) {
            return Ok(());
        }
        message.stop();
        self.toggle(cx)
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        let track = cx.component_style(&["switch--slider"]);
        let slider = track.clone().with(Attributes::REVERSE);
        let cells = tuirun_view::horizontal_track(size.width, 50, 100, self.position * 50.0);
        let row: Strip = cells
            .map(|(glyph, is_slider)| {
                Segment::new(glyph.to_string(), if is_slider { &slider } else { &track }.clone())
            })
            .collect();
        Ok(Some(rows.map(|_| row.clone()).collect()))
    }

    fn content_width(&mut self, _: &mut Context, _: Size) -> Option<i32> {
        Some(4)
    }

    fn content_height(&mut self, _: &mut Context, _: Size, _: i32) -> Option<i32> {
        Some(1)
    }
}
