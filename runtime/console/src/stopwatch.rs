//! A length of time, which can go on counting in a live display.

use tuirun_text::{Strip, StyleSpec, Text};
use tuirun_value::{Described, Result, TypeBuilder};

use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Measurement, Options, Renderable};

/// Hours, minutes and seconds.
#[derive(Clone, Default)]
pub struct Stopwatch {
    seconds: f64,
    running: bool,
    compact: bool,
    style: StyleSpec,
}

fn reading(seconds: f64, is_compact: bool) -> String {
    let whole = seconds as u64;
    match (whole / 3600, whole / 60 % 60, whole % 60) {
        (0, minutes, seconds) if is_compact => format!("{minutes:02}:{seconds:02}"),
        (hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}

impl Stopwatch {
    fn width(&self) -> usize {
        reading(self.seconds, self.compact).len()
    }
}

impl Renderable for Stopwatch {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let Self { seconds, running, compact, .. } = *self;
        let style = options.style(&self.style)?;
        let strip = options.moving(self.width(), move |later| {
            let seconds = if running { seconds + later } else { seconds };
            Strip::styled(reading(seconds, compact), style.clone())
        });
        Renderable::render(&Text::from(&strip), options)
    }

    fn measure(&self, _: &Options) -> Result<Measurement> {
        Ok(Measurement::exactly(self.width()))
    }
}

impl Described for Stopwatch {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Stopwatch", "Seconds, shown as `0:01:30`.")
            .renderable()
            .constructor(
                "Stopwatch(seconds: number, *, running?: boolean, compact?: boolean, \
                 style?: string|Style)",
                |args| configured(Self::default(), args),
            );
        fields! { described;
            seconds: "number" = "What it reads when it is drawn.",
            running: "boolean" = "Whether a live display counts on until it is next drawn.",
            compact: "boolean" = "Whether it leaves out an hour of 0.",
            style: "string|Style" = "Its style.",
        }
    }
}
