//! ProgressBar: a bar, a percentage and the time that is left.

mod estimate;
mod parts;

use std::time::Duration;

use estimate::Estimate;
pub(crate) use parts::{Bar, ETAStatus, PercentageStatus};
use tuirun_core::prelude::*;
use tuirun_core::timers::{self, TimerId};
use tuirun_core::tree;
use tuirun_text::Gradient;

/// A number of steps. It stays an integer in scripts for as long as it is whole.
#[derive(Clone, Copy, Default, PartialEq)]
struct Steps(f64);

impl tuirun_value::FromValue for Steps {
    fn from_value(value: &Value) -> Result<Self> {
        let count = value.as_number().filter(|count| count.is_finite());
        count.map(Self).ok_or_else(|| value.mismatch("a finite number"))
    }
}

impl From<Steps> for Value {
    fn from(Steps(count): Steps) -> Self {
        let whole = count as i64;
        if whole as f64 == count { whole.into() } else { count.into() }
    }
}

#[derive(Default)]
pub(crate) struct ProgressBar {
    total: Option<Steps>,
    progress: Steps,
    estimate: Estimate,
    countdown: TimerId,
}

impl ProgressBar {
    fn percentage(&self) -> Option<f64> {
        let Steps(total) = self.total?;
        Some(if total == 0.0 { 1.0 } else { (self.progress.0 / total).clamp(0.0, 1.0) })
    }

    fn set_total(&mut self, cx: &mut Context, total: Option<Steps>) -> Result {
        let total = total.map(|Steps(count)| Steps(count.max(0.0)));
        if std::mem::replace(&mut self.total, total) != total {
            self.estimate = Estimate::default();
        }
        self.set_progress(cx, self.progress)
    }

    fn set_progress(&mut self, cx: &mut Context, progress: Steps) -> Result {
        self.progress = progress;
        if let Some(done) = self.percentage().filter(|_| cx.is_mounted(cx.id)) {
            self.estimate.record(cx.now, done);
        }
        tell::<Bar>(cx, "percentage", self.percentage())?;
        tell::<PercentageStatus>(cx, "percentage", self.percentage())?;
        self.count_down(cx)
    }

    fn advance(&mut self, cx: &mut Context, Steps(more): Steps) -> Result {
        self.set_progress(cx, Steps((self.progress.0 + more).clamp(f64::MIN, f64::MAX)))
    }

    /// Shows the time that is left, and again each second for as long as that can change.
    fn count_down(&mut self, cx: &mut Context) -> Result {
        let is_counting = cx.setting(cx.id, "show_eta") && self.estimate.is_running(cx.now);
        if is_counting && !timers::is_running(cx, self.countdown) {
            self.countdown = cx.set_timer(Duration::from_secs(1), Self::count_down);
        }
        let left = self.estimate.seconds_left(cx.now);
        tell::<ETAStatus>(cx, "eta", left)
    }

    fn update(&mut self, cx: &mut Context, args: &Args) -> Result {
        let (progress, more) = (args.get::<Option<Steps>>("progress")?, args.get("advance")?);
        let progress = progress.unwrap_or(self.progress);
        if args.has("total") {
            let total = args.get("total")?;
            self.progress = progress;
            self.set_total(cx, total)?;
        } else {
            self.set_progress(cx, progress)?;
        }
        Option::map_or(more, Ok(()), |more| self.advance(cx, more))
    }
}

/// Assigns a property of the part `T`, if that is shown.
fn tell<T: Widget>(cx: &mut Context, name: &str, value: impl Into<Value>) -> Result {
    cx.descendant::<T>().map_or(Ok(()), |part| cx.ui.set(part, name, value))
}

fn rebuild(cx: &mut Context) -> Result {
    tree::recompose_soon(cx.ui, cx.id);
    Ok(())
}

impl Widget for ProgressBar {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new(
            "ProgressBar",
            "How far some work has come, and how long it has left.",
        )
        .example("ui.ProgressBar { total = 100, progress = 40 }")
        .css("ProgressBar { height: 1; layout: horizontal; width: auto; }")
        .default_constructor("ProgressBar(total?: number|false)")
        .getter("total: number?", "The number of steps. With none, the bar bounces.", |this, _| {
            this.total
        })
        .setter(Self::set_total)
        .getter("progress: number", "The number of steps that are done.", |this, _| this.progress)
        .setter(Self::set_progress)
        .getter("percentage: number?", "The part that is done, from 0 to 1.", |this, _| {
            this.percentage()
        })
        .setting::<Option<Gradient>>(
            "gradient: Gradient?",
            "Colours for the bar, in place of its style's.",
            None,
        )
        .then(|cx| tell::<Bar>(cx, "gradient", cx.setting::<Value>(cx.id, "gradient")))
        .setting("show_bar: boolean", "Whether it shows the bar.", true)
        .then(rebuild)
        .setting("show_percentage: boolean", "Whether it shows the percentage.", true)
        .then(rebuild)
        .setting("show_eta: boolean", "Whether it shows the time that is left.", true)
        .then(rebuild)
        .method(
            "advance(advance?: number)",
            "Adds steps to `progress`; by default, one.",
            |this, cx, args| this.advance(cx, args.get_or("advance", Steps(1.0))?),
        )
        .method(
            "update(*, total?: number|false, progress?: number, advance?: number)",
            "Changes what is given. `total = false` takes the total away.",
            Self::update,
        )
    }

    fn compose(&mut self, cx: &mut Context) -> Result<Vec<NodeId>> {
        let percentage = ("percentage", Value::from(self.percentage()));
        let mut parts = Vec::new();
        if cx.setting(cx.id, "show_bar") {
            let gradient = ("gradient", cx.setting(cx.id, "gradient"));
            parts.push(cx.make::<Bar>(&[], &[("id", "bar".into()), percentage.clone(), gradient])?);
        }
        if cx.setting(cx.id, "show_percentage") {
            parts.push(
                cx.make::<PercentageStatus>(&[], &[("id", "percentage".into()), percentage])?,
            );
        }
        if cx.setting(cx.id, "show_eta") {
            let eta = ("eta", self.estimate.seconds_left(cx.now).into());
            parts.push(cx.make::<ETAStatus>(&[], &[("id", "eta".into()), eta])?);
        }
        Ok(parts)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) { self.set_progress(cx, self.progress) } else { Ok(()) }
    }
}
