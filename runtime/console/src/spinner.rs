//! A little animation, with a message beside it.

use std::cell::Cell;

use tuirun_text::{Strip, StyleSpec, Text, cells, spelling};
use tuirun_value::{Args, Described, Result, TypeBuilder, Value, bail};

use crate::fields::{configured, fields};
use crate::renderable::written;
use crate::{DescribeRenderable, Lines, Measurement, Options, Pad, Renderable, Table, motion};

/// A line for each spinner: its name, its frames and the milliseconds of each, between tabs.
const SPINNERS: &str = include_str!("spinners.txt");

fn names() -> impl Iterator<Item = &'static str> {
    SPINNERS.lines().filter_map(|line| line.split('\t').next())
}

/// Frames that are shown in turn.
#[derive(Clone, Default)]
pub struct Spinner {
    name: &'static str,
    frames: Vec<&'static str>,
    /// The seconds of each frame at a speed of 1.
    interval: f64,
    text: Value,
    style: StyleSpec,
    speed: f64,
    /// When it was first drawn, or last changed its speed, and how many frames had passed then.
    start: Cell<Option<(f64, f64)>>,
}

impl Spinner {
    fn named(name: &str) -> Result<Self> {
        let mut entries = SPINNERS.lines().map(|line| line.split('\t').collect::<Vec<_>>());
        let entry = entries.find(|entry| entry.first() == Some(&name)).unwrap_or_default();
        let [name, frames @ .., interval] = entry.as_slice() else {
            bail!("there is no spinner called `{name}`{}", spelling::hint(name, names()));
        };
        let interval = interval.parse::<f64>().unwrap_or_default() / 1000.0;
        Ok(Self { name, frames: frames.to_vec(), interval, speed: 1.0, ..Self::default() })
    }

    /// How many frames have passed at `time`.
    fn position(&self, time: f64) -> f64 {
        let (since, passed) = self.start.get().unwrap_or((time, 0.0));
        self.start.set(Some((since, passed)));
        passed + (time - since) * self.speed / self.interval
    }

    /// `frame`, and then its text.
    fn beside(&self, mut frame: Text, options: &Options) -> Result<Value> {
        if self.text.as_str().is_none() && self.text.downcast::<Text>().is_none() {
            if !self.text.is_truthy() {
                return Ok(frame.into());
            }
            let mut grid = Table { padding: Pad::new(1, 1), ..Table::grid() };
            grid.add_row(vec![frame.into(), self.text.clone()]);
            return Ok(Value::object(grid));
        }
        let text = options.label(&self.text)?;
        if !text.is_empty() {
            frame.push_str(" ");
            frame.append(&text);
        }
        Ok(frame.into())
    }

    fn at(&self, time: f64, options: &Options) -> Result<Value> {
        let (frames, style) = (self.frames.clone(), options.style(&self.style)?);
        let width = frames.iter().map(|frame| cells::width(frame)).max().unwrap_or(0);
        let (position, rate) = (self.position(time), self.speed / self.interval);
        let frame = options.moving(width, move |seconds| {
            let index = (position + seconds * rate).rem_euclid(frames.len() as f64) as usize;
            Strip::styled(frames.get(index).copied().unwrap_or_default(), style.clone())
        });
        self.beside(Text::from(&frame), options)
    }

    fn update(&mut self, args: &Args) -> Result {
        if args.has("speed") {
            let now = motion::now();
            self.start.set(Some((now, self.position(now))));
            self.speed = args.get("speed")?;
        }
        self.style = args.get_or("style", self.style.clone())?;
        self.text = args.get_or("text", self.text.clone())?;
        Ok(())
    }
}

impl Renderable for Spinner {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        written(self, options)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        self.at(motion::now(), options)?.measure(options)
    }

    fn write(&self, options: &Options, lines: &mut Lines) -> Result {
        self.at(motion::now(), options)?.write(options, lines)
    }
}

impl Described for Spinner {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Spinner", "An animation with a message.")
            .renderable()
            .constructor(
                "Spinner(name: string, text?: Renderable, *, style?: string|Style, speed?: number)",
                |args| configured(Self::named(&args.get::<String>("name")?)?, args),
            )
            .function("names(): string[]", "The name of every spinner.", |_| {
                Ok(Value::list(names()))
            })
            .method("render(time: number): Renderable", "How it looks at a time.", |this, args| {
                this.at(args.get("time")?, &Options::new(&Default::default()))
            })
            .method(
                "update(*, text?: Renderable, style?: string|Style, speed?: number)",
                "Changes it, without a jump in the animation.",
                Self::update,
            )
            .getter("name: string", "Which spinner it is.", |this| this.name)
            .getter("frames: string[]", "What it shows in turn.", |this| this.frames.clone())
            .getter("interval: number", "Milliseconds a frame.", |this| this.interval * 1000.0);
        fields! { described;
            text: "Renderable?" = "Shown beside it.",
            style: "string|Style" = "The style of its frames.",
            speed: "number" = "How many times as fast as usual it turns.",
        }
    }
}
