//! The display that Live, Status and Progress draw on.

mod painter;

use std::time::Duration;

use tuirun_text::{Justify, Strip, Style, StyleSpec, Text};
use tuirun_value::{Described, Error, Result, TypeBuilder, Value, string_enum};

use self::painter::Painter;
use crate::motion::{Motions, Scene};
use crate::output::{LiveFrame, Mode};
use crate::{Console, Environment, Output, Renderable};

string_enum! {
    /// What a live display does with lines that do not fit the terminal.
    pub enum VerticalOverflow { Ellipsis = "ellipsis", Crop = "crop", Visible = "visible" }
}

/// Lines at the bottom of a terminal, which are drawn again in place.
pub struct LiveDisplay {
    console: Console,
    output: Output,
    takes_screen: bool,
    /// `None` once it is closed.
    painter: Option<Painter>,
}

fn cannot_print(why: std::io::Error) -> Error {
    Error::new(format_args!("cannot print: {why}"))
}

impl LiveDisplay {
    /// Hides the cursor and starts a display, unless `console` cannot show one. With a `period`,
    /// a thread keeps it moving, and calls `on_tick` whenever it wants new content.
    pub fn open(
        console: Console,
        takes_screen: bool,
        period: Option<Duration>,
        on_tick: impl Fn() + Send + 'static,
    ) -> Result<Option<Self>> {
        let Some(output) = console.interactive_output() else { return Ok(None) };
        let painter = Painter::start(output, console.encoder(), period, on_tick);
        let display =
            Self { console, output, takes_screen, painter: Some(painter.map_err(cannot_print)?) };
        display.set_modes(true)?;
        Ok(Some(display))
    }

    fn set_modes(&self, are_on: bool) -> Result {
        let screen = self.takes_screen.then_some(Mode::AlternateScreen);
        let mut modes = screen.into_iter().chain([Mode::HiddenCursor]);
        modes.try_for_each(|mode| self.output.set_mode(mode, are_on)).map_err(cannot_print)
    }

    fn lines(
        &self,
        content: &Value,
        overflow: VerticalOverflow,
        environment: &Environment,
    ) -> Result<Vec<Strip>> {
        let (options, rows) = (self.console.options(environment), environment.height.max(1));
        if self.takes_screen {
            return content.render_block(&options.with_height(Some(rows)), &Style::NONE);
        }
        let mut lines = content.render(&options)?;
        if lines.len() > rows && overflow != VerticalOverflow::Visible {
            lines.truncate(rows);
            if overflow == VerticalOverflow::Ellipsis {
                let mut dots = Text::styled("...", StyleSpec::console("live.ellipsis"));
                dots.justify = Some(Justify::Center);
                lines.splice(rows - 1.., Renderable::render(&dots, &options)?.into_iter().take(1));
            }
        }
        Ok(lines.into_iter().map(|line| line.crop(0, line.width().min(options.width))).collect())
    }

    /// Shows `content`: at once, or else when the thread next draws.
    fn show(&self, content: &Value, overflow: VerticalOverflow, at_once: bool) -> Result {
        let Some(painter) = &self.painter else { return Ok(()) };
        let motions = Motions::default();
        let environment =
            Environment { motions: Some(motions.clone()), ..self.console.environment() };
        let lines = self.lines(content, overflow, &environment)?;
        painter.replace(Scene::new(lines, &motions), environment.height);
        if at_once { painter.paint().map_err(cannot_print) } else { Ok(()) }
    }

    /// Ends it, and leaves all of `last` in its place.
    fn close(&mut self, last: &Value) -> Result {
        if self.painter.take().is_none() {
            return Ok(());
        }
        let environment = self.console.environment();
        let lines = match last.is_nil() || self.takes_screen {
            true => Ok(Vec::new()),
            false => self.lines(last, VerticalOverflow::Visible, &environment),
        };
        let encode = |line| self.console.encoder().encode_line(line);
        let left = lines.iter().flatten().map(encode).collect();
        let ended = self.output.end_live(&LiveFrame { lines: left, rows: environment.height });
        self.set_modes(false).and(ended.map_err(cannot_print))?;
        self.console.record(lines?.into());
        Ok(())
    }
}

impl Described for LiveDisplay {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("LiveDisplay", "Lines that are drawn again in place.")
            .method(
                "show(vertical_overflow: string, at_once: boolean, **content: any)",
                "Replaces what it shows.",
                |display, args| {
                    let content = args.rest().first().cloned().unwrap_or_default();
                    display.show(&content, args.get("vertical_overflow")?, args.get("at_once")?)
                },
            )
            .method("close(**last: any)", "Ends it, and leaves `last` behind.", |display, args| {
                display.close(&args.rest().first().cloned().unwrap_or_default())
            })
    }
}
