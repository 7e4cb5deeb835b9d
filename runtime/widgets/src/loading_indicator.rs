//! LoadingIndicator: a row of pulsing dots.

use std::time::Duration;

use tuirun_core::prelude::*;
use tuirun_text::Gradient;

use crate::ticker::{self, Ticker};

const DOTS: u8 = 5;
const PULSES_PER_SECOND: f64 = 0.8;
/// The part of a pulse by which each dot trails the one before.
const LAG: f64 = 1.0 / 8.0;
const FRAME: Duration = Duration::from_micros(62_500);

#[derive(Default)]
pub(crate) struct LoadingIndicator {
    start: Duration,
    ticker: Ticker,
}

impl Widget for LoadingIndicator {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("LoadingIndicator", "Pulsing dots that say something is on its way.")
            .example("ui.LoadingIndicator()")
            .css(include_str!("loading_indicator.tcss"))
            .default_constructor("LoadingIndicator()")
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            self.start = cx.now;
        } else if message.any_mouse().is_some() || message.key().is_some() {
            // The widget that it covers takes no input.
            message.stop();
            message.prevent_default();
        }
        Ok(())
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        if !ticker::may_animate(cx) {
            return Ok(Some(Text::plain("Loading...").into()));
        }
        self.ticker.redraw_after(cx, FRAME);
        let look = cx.ui.view.look(cx.id);
        let (dark, bright) = (look.background.blend(look.color, 0.1), look.color.lighten(0.1));
        let stops = [(0.0, dark), (0.7, look.color), (1.0, bright)];
        let glow = Gradient::new(&stops, Gradient::USUAL_QUALITY);
        let pulses = cx.now.saturating_sub(self.start).as_secs_f64() * PULSES_PER_SECOND;
        let dots: Vec<Text> = (0..DOTS)
            .map(|dot| {
                let strength = 1.0 - (pulses - f64::from(dot) * LAG).rem_euclid(1.0);
                let fg = glow.as_ref().map(|glow| glow.color_at(strength.powi(2)).with_alpha(1.0));
                Text::styled("●", Style { fg, ..Style::NONE })
            })
            .collect();
        Ok(Some(Text::plain(" ").join(&dots).into()))
    }
}
