//! A thin bar that shows how much is done, or pulses while that is unknown.

use std::f32::consts::TAU;

use tuirun_text::{Color, ColorSystem, Palette, Segment, Strip, Style, StyleSpec};
use tuirun_value::{Described, Result, TypeBuilder, Value};

use crate::fields::{configured, fields};
use crate::renderable::written;
use crate::{DescribeRenderable, Lines, Measurement, Options, Renderable, motion};

const BAR: &str = "━";
/// The cells from one crest of the pulse to the next.
const WAVELENGTH: usize = 20;
const PULSE_CELLS_A_SECOND: f64 = 15.0;

/// A bar to half a cell.
#[derive(Clone, Default)]
pub struct ProgressBar {
    total: Option<f64>,
    completed: f64,
    width: Option<usize>,
    pulse: bool,
    style: StyleSpec,
    complete_style: StyleSpec,
    finished_style: StyleSpec,
    pulse_style: StyleSpec,
    animation_time: Option<f64>,
}

fn has_color(options: &Options) -> bool {
    !matches!(options.environment.color_system, None | Some(ColorSystem::Monochrome))
}

impl ProgressBar {
    fn new() -> Self {
        Self {
            total: Some(100.0),
            style: StyleSpec::console("bar.back"),
            complete_style: StyleSpec::console("bar.complete"),
            finished_style: StyleSpec::console("bar.finished"),
            pulse_style: StyleSpec::console("bar.pulse"),
            ..Self::default()
        }
    }

    fn filled(&self, total: f64, width: usize, options: &Options) -> Result<Strip> {
        let done = self.completed.max(0.0).min(total);
        let halves =
            if total > 0.0 { (width as f64 * 2.0 * done / total) as usize } else { usize::MAX };
        let halves = halves.min(width * 2);
        let style =
            if self.completed < total { &self.complete_style } else { &self.finished_style };
        let mut bar =
            Strip::styled(BAR.repeat(halves / 2) + &"╸".repeat(halves % 2), options.style(style)?);
        // Without colour the track could not be told from the bar.
        if let (rest @ 1.., true) = (width - bar.width(), has_color(options)) {
            let first = if halves > 0 && halves.is_multiple_of(2) { "╺" } else { BAR };
            bar.push_str(&[first, &BAR.repeat(rest - 1)].concat(), &options.style(&self.style)?);
        }
        Ok(bar)
    }

    /// One wavelength of the pulse.
    fn wave(&self, options: &Options) -> Result<Vec<Segment>> {
        let (crest, trough) = (options.style(&self.pulse_style)?, options.style(&self.style)?);
        let color = |style: &Style, default| {
            style.fg.map_or(default, |color| Palette::DEFAULT.true_color(color, true))
        };
        let (from, to) = (color(&crest, Color::rgb(255, 0, 255)), color(&trough, Color::BLACK));
        let cell = |x: usize| match has_color(options) {
            true => {
                let fade = 0.5 + (TAU * x as f32 / WAVELENGTH as f32).cos() / 2.0;
                Segment::new(BAR, Style::NONE.with_fg(from.blend(to, fade)))
            }
            false if x < WAVELENGTH / 2 => Segment::new(BAR, crest.clone()),
            false if options.environment.color_system.is_none() => Segment::new(BAR, Style::NONE),
            false => Segment::new(" ", trough.clone()),
        };
        Ok((0..WAVELENGTH).map(cell).collect())
    }

    fn pulsing(&self, width: usize, options: &Options) -> Result<Strip> {
        let (wave, fixed_time, now) = (self.wave(options)?, self.animation_time, motion::now());
        Ok(options.moving(width, move |later| {
            let travelled = fixed_time.unwrap_or(now + later) * PULSE_CELLS_A_SECOND;
            let offset = (-travelled).trunc().rem_euclid(WAVELENGTH as f64) as usize;
            wave.iter().cycle().skip(offset).take(width).cloned().collect()
        }))
    }
}

impl Renderable for ProgressBar {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        written(self, options)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        Ok(self.width.map_or(Measurement::new(4, options.width), Measurement::exactly))
    }

    fn write(&self, options: &Options, lines: &mut Lines) -> Result {
        let width = self.width.filter(|it| *it > 0).unwrap_or(usize::MAX).min(options.width);
        lines.push(match self.total.filter(|_| !self.pulse) {
            Some(total) => self.filled(total, width, options)?,
            None => self.pulsing(width, options)?,
        });
        Ok(())
    }
}

impl Described for ProgressBar {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("ProgressBar", "Shows how much is done.")
            .renderable()
            .constructor(
                "ProgressBar(total?: number|false, completed?: number, width?: integer|false, *, \
                 pulse?: boolean, style?: string|Style, complete_style?: string|Style, \
                 finished_style?: string|Style, pulse_style?: string|Style, animation_time?: number)",
                |args| configured(Self::new(), args),
            )
            .method("update(completed: number, total?: number)", "Moves it.", |bar, args| {
                (bar.completed, bar.total) = (args.get("completed")?, args.get_or("total", bar.total)?);
                Ok(())
            })
            .getter("percentage_completed: number?", "From 0 to 100.", |bar| {
                Value::from(bar.total.map(|total| (bar.completed / total * 100.0).clamp(0.0, 100.0)))
            });
        fields! { described;
            total: "number?" = "The steps in all; without it, the bar pulses.",
            completed: "number" = "The steps that are done.",
            width: "integer?" = "Its cells; all there are if nil.",
            pulse: "boolean" = "Whether it pulses even though it has a total.",
            style: "string|Style" = "The style of the track.",
            complete_style: "string|Style" = "The style of the part that is done.",
            finished_style: "string|Style" = "The style of a full bar.",
            pulse_style: "string|Style" = "The style of the pulse.",
            animation_time: "number?" = "Holds the pulse still, as it is at these seconds.",
        }
    }
}
