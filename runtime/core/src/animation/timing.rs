//! How long an animation takes, and the curve that it follows.

use std::time::Duration;

use tuirun_css::Easing;
use tuirun_css::values::{Keyword, Transition};
use tuirun_text::spelling;
use tuirun_value::{Args, Error, FromValue, Function, Result, Value, bail};

use crate::Ui;
use crate::dispatch::Call;

tuirun_value::string_enum! {
    /// How much animation an app shows.
    pub enum Level { None = "none", Basic = "basic", Full = "full" }
}

#[derive(Clone, Copy, Debug)]
enum Pace {
    Seconds(f64),
    PerSecond(f64),
}

#[derive(Clone, Debug)]
enum Curve {
    Named(Easing),
    Script(Function),
}

impl FromValue for Curve {
    fn from_value(value: &Value) -> Result<Self> {
        if let Value::Function(function) = value {
            return Ok(Self::Script(function.clone()));
        }
        let name = value.as_str().unwrap_or_default();
        Easing::from_name(name).map(Self::Named).ok_or_else(|| {
            let wrong = value.mismatch("a function, or a name such as linear or in_out_cubic");
            Error::new(format_args!("{wrong}{}", spelling::hint(name, Easing::NAMES)))
        })
    }
}

/// How long an animation takes, and the curve that it follows.
#[derive(Clone, Debug)]
pub struct Timing {
    pace: Pace,
    pub(super) delay: Duration,
    curve: Curve,
    /// The least `animation_level` at which it plays.
    level: Level,
    /// Whether a widget does it for looks, rather than a script or stylesheet asking for it.
    is_cosmetic: bool,
}

impl Timing {
    /// Takes `seconds`, easing in and out.
    pub fn lasting(seconds: f64) -> Self {
        let curve = Curve::Named(Easing::InOutCubic);
        Self {
            pace: Pace::Seconds(seconds),
            delay: Duration::ZERO,
            curve,
            level: Level::Full,
            is_cosmetic: true,
        }
    }

    /// Covers `per_second` of the value's own units each second, on average.
    pub fn at_speed(per_second: f64) -> Self {
        Self { pace: Pace::PerSecond(per_second), ..Self::lasting(0.0) }
    }

    /// The same, along another curve.
    pub fn easing(self, easing: Easing) -> Self {
        Self { curve: Curve::Named(easing), ..self }
    }

    /// The same, played even where the app's `animation_level` is `basic`.
    pub fn basic(self) -> Self {
        Self { level: Level::Basic, ..self }
    }

    pub(super) fn of_transition(Transition { duration, easing, delay, .. }: Transition) -> Self {
        let delay = Duration::try_from_secs_f64(delay).unwrap_or_default();
        Self { delay, is_cosmetic: false, ..Self::lasting(duration).easing(easing) }
    }

    /// `default`, changed by the arguments `duration`, `speed`, `delay`, `easing` and `level`.
    pub fn from_args(args: &Args, default: Self) -> Result<Self> {
        let duration = args.get::<Option<f64>>("duration")?.map(Pace::Seconds);
        let speed = args.get::<Option<f64>>("speed")?.map(Pace::PerSecond);
        Ok(Self {
            pace: duration.or(speed).unwrap_or(default.pace),
            delay: args.get_or("delay", default.delay)?,
            curve: args.get_or("easing", default.curve)?,
            level: args.get_or("level", default.level)?,
            is_cosmetic: default.is_cosmetic && duration.or(speed).is_none(),
        })
    }

    /// The timing and `on_complete` of a script's `animate`.
    pub(crate) fn of_animate(args: &Args) -> Result<(Self, Option<Call>)> {
        if args.has("duration") == args.has("speed") {
            bail!("give either `duration` or `speed`, as in {{ duration = 0.5 }}");
        }
        let on_complete = args.get::<Option<Function>>("on_complete")?.map(|function| -> Call {
            Box::new(|cx| {
                cx.ui.spawn(cx.id, Value::Function(function), &[]);
                Ok(())
            })
        });
        Ok((Self::from_args(args, Self::lasting(0.0))?, on_complete))
    }

    /// How long it takes to cover `distance`: no time at all, if the app does not show it.
    pub(super) fn length(&self, ui: &Ui, distance: f64) -> Duration {
        let shown = ui.app_setting::<Option<Level>>("animation_level").unwrap_or(Level::Full);
        let is_left_out = shown == Level::None
            || shown == Level::Basic && self.level == Level::Full
            || self.is_cosmetic && ui.animator.skips_cosmetic;
        let seconds = match self.pace {
            _ if is_left_out || distance == 0.0 => 0.0,
            Pace::Seconds(seconds) => seconds,
            Pace::PerSecond(speed) => distance / speed,
        };
        Duration::try_from_secs_f64(seconds).unwrap_or_default()
    }

    /// How far along it is when `time`, from 0 to 1, has passed.
    pub(super) fn progress(&self, ui: &mut Ui, time: f64) -> Result<f64> {
        /// How far a script's curve may overshoot.
        const REACH: f64 = 10.0;
        match &self.curve {
            Curve::Named(easing) => Ok(easing.apply(time)),
            Curve::Script(curve) => {
                let progress = ui.lend(|| curve.call(&[time.into()]))?.to::<f64>();
                Ok(progress
                    .map_err(|it| it.prefixed("the result of `easing` "))?
                    .clamp(-REACH, REACH))
            }
        }
    }
}

impl Level {
    /// The level that the user's `TEXTUAL_ANIMATIONS` asks for.
    pub(super) fn from_environment() -> Self {
        let asked = std::env::var("TEXTUAL_ANIMATIONS").unwrap_or_default();
        Value::from(asked.to_lowercase()).to().unwrap_or(Self::Full)
    }
}
