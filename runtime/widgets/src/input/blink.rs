//! The blinking of an Input's cursor. Its timer runs only while the Input has the focus.

use std::time::Duration;

use tuirun_core::Context;
use tuirun_core::timers::{self, TimerId};

use super::Input;

const HALF_PERIOD: Duration = Duration::from_millis(500);

#[derive(Default)]
pub(super) struct Blink {
    pub is_dark: bool,
    timer: TimerId,
}

impl Blink {
    /// Shows the cursor steadily.
    pub fn hold(&mut self, cx: &mut Context) {
        timers::stop(cx.ui, self.timer);
        self.is_dark = false;
        cx.refresh();
    }

    /// Shows the cursor, and blinks from now.
    pub fn restart(&mut self, cx: &mut Context) {
        self.hold(cx);
        if cx.has_focus() && !cx.app.is_headless && cx.setting(cx.id, "cursor_blink") {
            self.timer = cx.set_interval::<Input>(HALF_PERIOD, |input, cx| {
                let is_on_top = tuirun_core::focus::focused(cx) == Some(cx.id);
                input.blink.is_dark = is_on_top && !input.blink.is_dark;
                cx.refresh();
                Ok(())
            });
        }
    }
}
