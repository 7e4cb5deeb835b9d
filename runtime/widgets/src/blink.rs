//! The blinking of a text cursor. Drawing keeps it going, so a cursor that is not drawn has no timer.

use std::time::Duration;

use tuirun_core::{Context, focus};

use crate::ticker::Ticker;

const HALF_PERIOD: Duration = Duration::from_millis(500);

#[derive(Default)]
pub(crate) struct Blink {
    start: Duration,
    ticker: Ticker,
}

impl Blink {
    /// Lights the cursor, and blinks from now.
    pub(crate) fn restart(&mut self, cx: &Context) {
        self.start = cx.now;
    }

    /// Whether the cursor is lit just now. If it blinks, this arranges for its next change.
    pub(crate) fn is_lit(&mut self, cx: &mut Context) -> bool {
        if cx.app.is_headless || !cx.setting::<bool>(cx.id, "cursor_blink") {
            return true;
        }
        let (elapsed, half) =
            (cx.now.saturating_sub(self.start).as_nanos(), HALF_PERIOD.as_nanos());
        self.ticker.redraw_after(cx, Duration::from_nanos((half - elapsed % half) as u64));
        let is_under_another_screen = focus::focused(cx) != Some(cx.id);
        is_under_another_screen || (elapsed / half).is_multiple_of(2)
    }
}
