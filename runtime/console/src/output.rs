//! The one place where printed bytes leave the program.

mod live_frame;

use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

pub(crate) use live_frame::LiveFrame;
use tuirun_terminal::Patient;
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

    /// One line, without a newline.
    pub fn encode_line(self, strip: &Strip) -> String {
        let mut out = String::new();
        self.write(&mut out, strip);
        out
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

/// A state of the terminal that must not outlast the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    HiddenCursor,
    AlternateScreen,
}

impl Mode {
    pub fn code(self, is_on: bool) -> &'static str {
        match (self, is_on) {
            (Self::HiddenCursor, true) => "\x1b[?25l",
            (Self::HiddenCursor, false) => "\x1b[?25h",
            (Self::AlternateScreen, true) => "\x1b[?1049h\x1b[H",
            (Self::AlternateScreen, false) => "\x1b[?1049l",
        }
    }
}

/// One of the program's two streams. Any thread may use it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Output {
    Stdout,
    Stderr,
}

/// What has been done to the terminal, which both streams share.
struct Stage {
    /// The live display as it is on the screen.
    live: Option<(Output, LiveFrame)>,
    modes: Vec<(Output, Mode)>,
    /// Whether live frames and modes are kept from the terminal.
    is_released: bool,
}

static STAGE: Mutex<Stage> =
    Mutex::new(Stage { live: None, modes: Vec::new(), is_released: false });

fn stage() -> MutexGuard<'static, Stage> {
    STAGE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Stage {
    /// Unsets every mode, and gives those that were set.
    fn release(&mut self) -> Vec<(Output, Mode)> {
        self.is_released = true;
        for (stream, mode) in self.modes.iter().rev() {
            // The terminal may have gone, and then there is nothing to restore.
            let _ = stream.send(mode.code(false));
        }
        std::mem::take(&mut self.modes)
    }
}

static DIVERSION: OnceLock<fn(Output, &str) -> bool> = OnceLock::new();
static EXIT_GUARD: OnceLock<fn()> = OnceLock::new();

impl Output {
    /// Shows `take` all that is sent from now on. What it gives `true` for goes no further.
    pub fn divert(take: fn(Self, &str) -> bool) {
        DIVERSION.get_or_init(|| take);
    }

    /// Has `guard` called before a mode is set. It should see to it that [`Output::give_back`]
    /// runs however the program ends.
    pub fn guard_exits_with(guard: fn()) {
        EXIT_GUARD.get_or_init(|| guard);
    }

    /// Leaves the live display where it is, and the terminal as a shell needs it, for good.
    pub fn give_back() {
        let mut stage = stage();
        if let Some((stream, frame)) = stage.live.take() {
            let _ = stream.send(frame.ending());
        }
        stage.release();
    }

    /// Takes the live display away and shows the cursor while `body` reads from the user.
    pub fn set_aside<T>(body: impl FnOnce() -> T) -> T {
        let mut before = stage();
        let live = before.live.take();
        let was_released = std::mem::replace(&mut before.is_released, true);
        let hider = before.modes.iter().find(|it| it.1 == Mode::HiddenCursor).map(|it| it.0);
        let _ = live.as_ref().map(|(stream, frame)| stream.send(&frame.erase()));
        let _ = hider.map(|stream| stream.send(Mode::HiddenCursor.code(false)));
        drop(before);
        let result = body();
        stage().is_released = was_released;
        let _ = hider.map(|stream| stream.set_mode(Mode::HiddenCursor, true));
        let _ = live.map(|(stream, frame)| stream.set_live(frame));
        result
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
        let stage = stage();
        let Some((stream, frame)) = &stage.live else { return self.send(text) };
        let newline = if text.ends_with('\n') || text.is_empty() { "" } else { "\n" };
        if *stream == self {
            return self.send_frame(&[&frame.erase(), text, newline, &frame.draw()].concat());
        }
        if !self.is_terminal() {
            return self.send(text);
        }
        stream.send(&frame.erase())?;
        self.send(&[text, newline].concat())?;
        stream.send(&frame.draw())
    }

    /// Sends control codes, with no regard for the live display.
    pub fn control(self, codes: &str) -> io::Result<()> {
        let _order = stage();
        self.send(codes)
    }

    /// Sets or unsets a mode, and remembers to unset it at the end.
    pub(crate) fn set_mode(self, mode: Mode, is_on: bool) -> io::Result<()> {
        EXIT_GUARD.get().filter(|_| is_on).inspect(|guard| guard());
        let mut stage = stage();
        stage.modes.retain(|set| *set != (self, mode));
        if stage.is_released {
            return Ok(());
        }
        stage.modes.extend(is_on.then_some((self, mode)));
        self.send(mode.code(is_on))
    }

    /// Replaces the live display, in one write of the lines that changed.
    pub(crate) fn set_live(self, frame: LiveFrame) -> io::Result<()> {
        let mut stage = stage();
        if stage.is_released {
            return Ok(());
        }
        let shown = stage.live.take().map(|(_, shown)| shown).unwrap_or_default();
        let changes = shown.changes_to(&frame);
        stage.live = Some((self, frame));
        if changes.is_empty() { Ok(()) } else { self.send_frame(&changes) }
    }

    /// Ends the live display, and puts `last` in its place for good.
    pub(crate) fn end_live(self, last: &LiveFrame) -> io::Result<()> {
        let mut stage = stage();
        let shown = stage.live.take().map(|(_, shown)| shown).unwrap_or_default();
        self.send_frame(&(shown.changes_to(last) + last.ending()))
    }

    /// Sends `text` so that the terminal shows all of it at once.
    fn send_frame(self, text: &str) -> io::Result<()> {
        self.send(&["\x1b[?2026h", text, "\x1b[?2026l"].concat())
    }

    fn send(self, text: &str) -> io::Result<()> {
        if DIVERSION.get().is_some_and(|take| take(self, text)) {
            return Ok(());
        }
        match self {
            Self::Stdout => {
                let mut stdout = Patient(io::stdout().lock());
                stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush())
            }
            Self::Stderr => Patient(io::stderr()).write_all(text.as_bytes()),
        }
    }
}
