//! Redrawing for widgets whose look follows the clock.

use std::time::Duration;

use tuirun_core::Context;
use tuirun_core::timers::{self, TimerId};

/// Each drawing asks for the next, so a widget that is out of view costs nothing.
#[derive(Default)]
pub(crate) struct Ticker(TimerId);

impl Ticker {
    /// Has the widget drawn again after `delay`, unless that is arranged already.
    pub(crate) fn redraw_after(&mut self, cx: &mut Context, delay: Duration) {
        if !timers::is_running(cx, self.0) {
            self.0 = timers::once(cx.ui, cx.id, delay, |cx| {
                cx.refresh();
                Ok(())
            });
        }
    }
}

/// Whether the app's `animation_level` lets things move.
pub(crate) fn may_animate(cx: &Context) -> bool {
    cx.app_setting::<String>("animation_level") != "none"
}
