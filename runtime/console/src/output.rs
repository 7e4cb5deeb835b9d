//! The one place where printed bytes leave the program.

use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use tuirun_text::{ColorSystem, Strip, cells, sgr};

/// Turns lines into what a console sends: text, with escape codes if it takes them.
#[derive(Clone, Copy, Debug)]
pub struct Encoder(pub Option<ColorSystem>);

impl Encoder {
    /// Adds one line, without a newline.
    pub fn write(self, out: &mut String, strip: &Strip) {
        match self.0 {
            Some(system) => sgr::write_strip(out, strip, system),
            None => out.extend(strip.segments().iter().map(|it| cells::without_controls(&it.text))),
        }
    }

    /// All of `lines`, with no newline after the open one.
    pub fn encode_lines(self, lines: &crate::Lines) -> String {
        let mut text = self.encode(&lines.finished);
        self.write(&mut text, &lines.open);
        text
    }

    /// All of `strips`, each with a newline after it.
    pub fn encode(self, strips: &[Strip]) -> String {
        let mut out = String::new();
        for strip in strips {
            self.write(&mut out, strip);
            out.push('\n');
        }
        out
    }
}

/// A display that stays below whatever is printed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LiveFrame {
    /// What draws it, from the start of an empty line.
    pub draw: String,
    /// What takes it away again, and puts the cursor back where `draw` began.
    pub erase: String,
}

/// One of the program's two streams. Any thread may use it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Output {
    Stdout,
    Stderr,
}

/// The live display and its stream. There is one for both streams, as they share a terminal.
static LIVE: Mutex<Option<(Output, LiveFrame)>> = Mutex::new(None);

fn live() -> MutexGuard<'static, Option<(Output, LiveFrame)>> {
    LIVE.lock().unwrap_or_else(PoisonError::into_inner)
}

static DIVERSION: OnceLock<fn(Output, &str) -> bool> = OnceLock::new();

impl Output {
    /// Shows `take` all that is sent from now on. What it gives `true` for goes no further.
    pub fn divert(take: fn(Self, &str) -> bool) {
        DIVERSION.get_or_init(|| take);
    }

    /// Whether it is connected to a terminal.
    pub fn is_terminal(self) -> bool {
        match self {
            Self::Stdout => io::stdout().is_terminal(),
            Self::Stderr => io::stderr().is_terminal(),
        }
    }

    /// Prints `text`, above the live display if there is one.
    pub fn write(self, text: &str) -> io::Result<()> {
        match &*live() {
            Some((stream, LiveFrame { draw, erase })) => {
                let newline = if text.ends_with('\n') || text.is_empty() { "" } else { "\n" };
                if *stream == self {
                    return self.send(&[erase, text, newline, draw].concat());
                }
                stream.send(erase)?;
                self.send(&[text, newline].concat())?;
                stream.send(draw)
            }
            None => self.send(text),
        }
    }

    /// Sends control codes, with no regard for the live display.
    pub fn control(self, codes: &str) -> io::Result<()> {
        let _order = live();
        self.send(codes)
    }

    /// Replaces the live display in one write; `None` erases it.
    pub fn set_live(self, frame: Option<LiveFrame>) -> io::Result<()> {
        let mut live = live();
        let draw = frame.as_ref().map(|frame| frame.draw.clone()).unwrap_or_default();
        let old = std::mem::replace(&mut *live, frame.map(|frame| (self, frame)));
        self.send(&(old.map(|(_, old)| old.erase).unwrap_or_default() + &draw))
    }

    fn send(self, text: &str) -> io::Result<()> {
        if DIVERSION.get().is_some_and(|take| take(self, text)) {
            return Ok(());
        }
        match self {
            Self::Stdout => {
                let mut stdout = io::stdout().lock();
                stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush())
            }
            Self::Stderr => io::stderr().write_all(text.as_bytes()),
        }
    }
}
