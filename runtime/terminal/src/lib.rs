//! The user's terminal: modes, signals, input decoding and frame diffs.
//!
//! Input is decoded and left where [`Terminal::wait`] finds it. Frames go the other way through
//! [`Terminal::draw`], which sends only the cells that changed. As the one seam between systems, it
//! also has what differs in [`children`] and [`permissions`].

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
    Patient, before_exit, children, exit_on_closed_pipe, ignore_interrupts, permissions,
    survive_closed_pipes, survive_size_limits,
};
pub use terminal::{Event, Options, Terminal};
pub use watchdog::on_interrupt;
