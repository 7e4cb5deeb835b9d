//! The modes that an app sets, and the one place that unsets them, whichever way the process ends.

use std::fs::File;
use std::io::{self, Write};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::thread::{self, ThreadId};

use crossterm::terminal::{disable_raw_mode, enable_raw_mode};

use crate::{Options, Patient, platform};

/// A mode: how to set it, and how to unset it.
pub type Mode = (&'static str, &'static str);

const ALTERNATE_SCREEN: Mode = ("\x1b[?1049h", "\x1b[?1049l");
const HIDDEN_CURSOR: Mode = ("\x1b[?25l", "\x1b[?25h");
const NO_WRAP: Mode = ("\x1b[?7l", "\x1b[?7h");
const BRACKETED_PASTE: Mode = ("\x1b[?2004h", "\x1b[?2004l");
const FOCUS_REPORTS: Mode = ("\x1b[?1004h", "\x1b[?1004l");
/// Keys that are told apart, each with its place on a Latin keyboard.
const KITTY_KEYS: Mode = ("\x1b[>5u", "\x1b[<u");
const MOUSE: Mode = (
    "\x1b[?1000h\x1b[?1002h\x1b[?1003h\x1b[?1006h",
    "\x1b[?1006l\x1b[?1003l\x1b[?1002l\x1b[?1000l",
);
pub const SAVED_TITLE: Mode = ("\x1b[22;2t", "\x1b[23;2t");
/// `default` is an arrow. The terminal's own shape has no name, or failing that is `text`.
pub const POINTER_SHAPE: Mode = ("", "\x1b]22;text\x07\x1b]22;\x07");

/// The terminal while it is ours.
struct Claim {
    output: Patient<File>,
    owner: ThreadId,
    modes: Vec<Mode>,
    /// Takes the cursor from where the last frame left it to where the shell goes on.
    farewell: String,
}

static CLAIM: Mutex<Option<Claim>> = Mutex::new(None);

fn claim() -> MutexGuard<'static, Option<Claim>> {
    CLAIM.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Whether an app has the terminal now.
pub fn is_claimed() -> bool {
    claim().is_some()
}

/// Sets raw mode and the modes that `options` asks for.
pub fn enter(mut output: Patient<File>, options: Options) -> io::Result<()> {
    static EXITS_GUARDED: Once = Once::new();
    EXITS_GUARDED.call_once(guard_exits);
    let wanted = [
        (ALTERNATE_SCREEN, !options.inline),
        (HIDDEN_CURSOR, true),
        (NO_WRAP, true),
        (BRACKETED_PASTE, cfg!(unix)),
        (FOCUS_REPORTS, true),
        (KITTY_KEYS, cfg!(unix)),
        (MOUSE, options.mouse),
    ];
    let modes: Vec<Mode> = wanted.into_iter().filter_map(|(mode, on)| on.then_some(mode)).collect();
    enable_raw_mode()?;
    if options.mouse {
        platform::capture_mouse(true);
    }
    let written = output.write_all(modes.iter().map(|mode| mode.0).collect::<String>().as_bytes());
    *claim() =
        Some(Claim { output, owner: thread::current().id(), modes, farewell: String::new() });
    written.inspect_err(|_| restore())
}

fn guard_exits() {
    platform::restore_at_exit();
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // A panic on another thread fails one job, and the app goes on.
        if claim().as_ref().is_some_and(|claim| claim.owner == thread::current().id()) {
            restore();
        }
        report(panic);
    }));
}

/// Sets one more mode, unless it is set.
pub fn add(mode: Mode) {
    if let Some(claim) = claim().as_mut().filter(|claim| !claim.modes.contains(&mode)) {
        claim.modes.push(mode);
        claim.write(mode.0);
    }
}

/// Sends `text` in one write, if the terminal is ours.
pub fn write(text: &str) {
    if let Some(claim) = claim().as_mut() {
        claim.write(text);
    }
}

/// Sends a frame, and notes how to leave from where it puts the cursor.
pub fn write_frame(text: &str, farewell: String) {
    if let Some(claim) = claim().as_mut() {
        claim.write(text);
        claim.farewell = farewell;
    }
}

/// Gives the terminal back as it was found. It may be called at any time, from any thread.
pub fn restore() {
    // The lock is held to the end, so that nobody exits while this is half done.
    let mut guard = claim();
    let Some(mut claim) = guard.take() else { return };
    let unset: String = claim.modes.iter().rev().map(|mode| mode.1).collect();
    claim.write(&format!("\x1b[0m{}{unset}", claim.farewell));
    if claim.modes.contains(&MOUSE) {
        platform::capture_mouse(false);
    }
    let _ = disable_raw_mode();
}

impl Claim {
    /// A write fails only when the terminal has gone, and the reader reports that.
    fn write(&mut self, text: &str) {
        let _ = self.output.write_all(text.as_bytes());
    }
}
