//! What a console can do, judged from its stream and the environment.

use std::io::{self, IsTerminal};

use tuirun_text::ColorSystem;

use super::{State, Target};
use crate::{Environment, Output};

/// No console is wider or taller, whatever it is told.
const LARGEST_SIZE: usize = u16::MAX as usize;

/// What a script asked for. What is `None` is detected.
#[derive(Default)]
pub(super) struct Wishes {
    pub target: Option<Target>,
    pub color_system: Option<Option<ColorSystem>>,
    pub is_terminal: Option<bool>,
    pub is_interactive: Option<bool>,
    pub no_color: Option<bool>,
    pub width: Option<usize>,
    pub height: Option<usize>,
}

fn variable(name: &str) -> String {
    std::env::var(name).unwrap_or_default().trim().to_lowercase()
}

/// Whether the terminal takes no control codes.
pub(super) fn is_dumb() -> bool {
    matches!(variable("TERM").as_str(), "dumb" | "unknown")
}

/// `1` and `0` as yes and no.
fn switch(name: &str) -> Option<bool> {
    variable(name).parse::<u8>().ok().filter(|it| *it <= 1).map(|it| it == 1)
}

fn is_forced(name: &str) -> bool {
    !matches!(variable(name).as_str(), "" | "0")
}

impl Wishes {
    pub fn into_state(self) -> State {
        let target = self.target.unwrap_or(Target::Stream(Output::Stdout));
        let is_terminal =
            self.is_terminal.or_else(|| switch("TTY_COMPATIBLE")).unwrap_or_else(|| {
                !variable("FORCE_COLOR").is_empty()
                    || is_forced("CLICOLOR_FORCE")
                    || matches!(target, Target::Stream(output) if output.is_terminal())
            });
        let is_capable = is_terminal && !is_dumb();
        let no_color = self.no_color.unwrap_or_else(|| {
            !variable("NO_COLOR").is_empty()
                || (switch("CLICOLOR") == Some(false) && !is_forced("CLICOLOR_FORCE"))
        });
        let abilities = (self.color_system)
            .unwrap_or_else(|| is_capable.then(|| ColorSystem::detect(variable)));
        let color_system =
            abilities.map(|system| if no_color { ColorSystem::Monochrome } else { system });
        let count = |name| variable(name).parse().ok().filter(|count| *count > 0);
        State {
            target,
            abilities,
            fixed_size: (
                self.width.or_else(|| count("COLUMNS")),
                self.height.or_else(|| count("LINES")),
            ),
            is_interactive: (self.is_interactive.or_else(|| switch("TTY_INTERACTIVE")))
                .unwrap_or(is_capable),
            ..State::new(Environment { color_system, is_terminal, ..Environment::default() })
        }
    }
}

/// The columns and rows: those that are fixed, else the terminal's, else 80 by 25.
pub(super) fn size((width, height): (Option<usize>, Option<usize>)) -> (usize, usize) {
    let has_terminal =
        || io::stdout().is_terminal() || io::stderr().is_terminal() || io::stdin().is_terminal();
    let measured = (width.zip(height).is_none() && has_terminal())
        .then(|| crossterm::terminal::size().ok())
        .flatten()
        .filter(|(columns, rows)| *columns > 0 && *rows > 0);
    let (columns, rows) = measured.unwrap_or((80, 25));
    let limited = |fixed: Option<usize>, found| fixed.unwrap_or(found).min(LARGEST_SIZE);
    (limited(width, columns.into()), limited(height, rows.into()))
}
