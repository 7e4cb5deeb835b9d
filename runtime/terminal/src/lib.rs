//! The user's terminal: modes, signals, input decoding and frame diffs.
//!
//! A reader thread decodes input and leaves it where [`Terminal::wait`] finds it. Frames go the
//! other way through [`Terminal::draw`], which sends only the cells that changed.

mod abilities;
mod cursor;
#[cfg(unix)]
mod decoder;
mod inbox;
mod keys;
mod line;
mod modes;
mod pen;
mod platform;
mod screen;
mod terminal;
mod watchdog;

pub use inbox::Waker;
pub use line::{Answer, read_line};
pub use modes::{is_claimed, restore};
pub use platform::{
    Patient, before_exit, exit_on_closed_pipe, ignore_interrupts, survive_closed_pipes,
    survive_size_limits,
};
pub use terminal::{Event, Options, Terminal};
pub use watchdog::on_interrupt;
