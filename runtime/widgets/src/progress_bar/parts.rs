//! What a ProgressBar is made of.

use std::ops::Range;
use std::time::Duration;

use tuirun_core::prelude::*;
use tuirun_text::Gradient;

use crate::label::Label;
use crate::static_content::Static;
use crate::ticker::{self, Ticker};
use crate::{aligned, thin_bar};

const UNDER_WAY: &str = "bar--bar";
const COMPLETE: &str = "bar--complete";
const INDETERMINATE: &str = "bar--indeterminate";

const BOUNCE_CELLS_PER_SECOND: f64 = 30.0;
const BOUNCE_FRAME: Duration = Duration::from_micros(66_667);

#[derive(Default)]
pub(crate) struct Bar {
    percentage: Option<f64>,
    gradient: Option<Gradient>,
    start: Duration,
    ticker: Ticker,
}

impl Bar {
    /// Keeps only whole half cells, so that smaller steps draw nothing.
    fn set_percentage(&mut self, cx: &mut Context, percentage: Option<f64>) -> Result {
        let halves = f64::from(cx.size().width) * 2.0;
        let shown =
            percentage.map(|it| if halves > 0.0 { (it * halves).floor() / halves } else { it });
        if std::mem::replace(&mut self.percentage, shown) != shown {
            cx.refresh();
        }
        Ok(())
    }

    /// A quarter of the bar, which runs out of each end and back.
    fn bouncing_stretch(&mut self, cx: &mut Context, width: f64) -> Range<f64> {
        if !ticker::may_animate(cx) {
            return 0.0..width;
        }
        self.ticker.redraw_after(cx, BOUNCE_FRAME);
        let (length, one_way) = (width / 4.0, width * 1.25);
        let run = cx.now.saturating_sub(self.start).as_secs_f64() * BOUNCE_CELLS_PER_SECOND;
        let end = one_way - (run % (2.0 * one_way) - one_way).abs();
        end - length..end
    }
}

impl Widget for Bar {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Bar", "The bar of a ProgressBar.")
            .css(include_str!("bar.tcss"))
            .components(&[
                (UNDER_WAY, "The bar while work goes on. Its `background` colours the track."),
                (COMPLETE, "The bar when all is done."),
                (INDETERMINATE, "The bar when there is no total."),
            ])
            .default_constructor("Bar()")
            .getter("percentage: number?", "The part that is filled, from 0 to 1.", |this, _| {
                this.percentage
            })
            .setter(Self::set_percentage)
            .field("gradient: Gradient?", "Colours for that part.", |this| &mut this.gradient)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            self.start = cx.now;
        }
        Ok(())
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        let width = f64::from(size.width);
        let (component, lit) = match self.percentage {
            Some(part) => (if part < 1.0 { UNDER_WAY } else { COMPLETE }, 0.0..width * part),
            None => (INDETERMINATE, self.bouncing_stretch(cx, width)),
        };
        let style = cx.component_style(&[component]);
        let gradient = self.gradient.as_ref().filter(|_| self.percentage.is_some());
        // The gradient starts at the head of the bar, and so moves along with it.
        let color_of = |index: usize, count: usize| match gradient {
            Some(gradient) => Some(gradient.color_at((count - index) as f64 / (width - 1.0))),
            None => style.fg,
        };
        let line = thin_bar::draw(size.width.max(0) as usize, lit, style.bg, color_of);
        let line = line.on_style(&cx.style());
        Ok(Some(aligned::rows(cx, size, rows, Size::new(size.width, 1), |_| line.clone())))
    }

    fn content_width(&mut self, _: &mut Context, container: Size) -> Option<i32> {
        Some(container.width)
    }

    fn content_height(&mut self, _: &mut Context, _: Size, _: i32) -> Option<i32> {
        Some(1)
    }
}

/// A Label that shows a number in some form, and is drawn again only when that form changes.
struct Status {
    label: Label,
    number: Option<f64>,
    format: fn(Option<f64>) -> String,
}

impl Status {
    fn new(format: fn(Option<f64>) -> String) -> Self {
        Self { label: Label(Static::new(format(None))), number: None, format }
    }

    fn show(&mut self, cx: &mut Context, number: Option<f64>) -> Result {
        let old = (self.format)(std::mem::replace(&mut self.number, number));
        let new = (self.format)(number);
        if new != old {
            self.label = Label(Static::new(new));
            cx.refresh();
        }
        Ok(())
    }
}

fn percent(part: Option<f64>) -> String {
    part.map_or_else(|| "--%".to_owned(), |part| format!("{:.0}%", part * 100.0))
}

fn time_left(seconds: Option<f64>) -> String {
    let Some(seconds) = seconds.map(|it| it.round() as u64) else { return "--:--:--".to_owned() };
    match seconds / 3600 {
        hours @ 0..100 => format!("{hours:02}:{:02}:{:02}", seconds / 60 % 60, seconds % 60),
        hours @ 100..1_000_000 => format!("{hours}h"),
        _ => "+999999h".to_owned(),
    }
}

pub(crate) struct PercentageStatus(Status);

impl Widget for PercentageStatus {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("PercentageStatus", "The percentage of a ProgressBar.")
            .base::<Label>()
            .css("PercentageStatus { content-align-horizontal: right; width: 5; }")
            .constructor("PercentageStatus()", |_, _| Ok(Self(Status::new(percent))))
            .getter("percentage: number?", "The part that is done, from 0 to 1.", |this, _| {
                this.0.number
            })
            .setter(|this, cx, part| this.0.show(cx, part))
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0.label)
    }
}

pub(crate) struct ETAStatus(Status);

impl Widget for ETAStatus {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("ETAStatus", "The time that a ProgressBar has left.")
            .base::<Label>()
            .css("ETAStatus { content-align-horizontal: right; width: 9; }")
            .constructor("ETAStatus()", |_, _| Ok(Self(Status::new(time_left))))
            .getter("eta: number?", "The seconds that are left.", |this, _| this.0.number)
            .setter(|this, cx, seconds| this.0.show(cx, seconds))
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0.label)
    }
}
