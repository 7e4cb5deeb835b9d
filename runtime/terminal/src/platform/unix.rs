//! Finding the terminal on Unix, and reading it.

pub mod children;
#[allow(unsafe_code)]
mod farewell;
mod keyboard;
mod patient;
pub mod permissions;
mod reader;
#[allow(unsafe_code)]
mod signals;

use std::fs::File;
use std::io::{self, IsTerminal};
use std::os::fd::AsFd;

pub use farewell::before_exit;
pub use keyboard::Keyboard;
pub use patient::Patient;
pub use reader::Reader;
use rustix::{process, termios};
pub use signals::{
    exit_on_closed_pipe, ignore_interrupts, restore_at_exit, survive_closed_pipes,
    survive_size_limits,
};

/// The user's terminal.
pub struct Device {
    input: File,
    output: File,
}

impl Device {
    /// Uses stdin and stdout where they are the terminal, and the controlling terminal where they
    /// carry data.
    pub fn open() -> io::Result<Self> {
        Ok(Self { input: terminal_or(io::stdin())?, output: terminal_or(io::stdout())? })
    }

    pub fn output(&self) -> io::Result<Patient<File>> {
        self.output.try_clone().map(Patient)
    }

    /// Columns and rows, if it knows them.
    pub fn size(&self) -> Option<(u16, u16)> {
        termios::tcgetwinsize(&self.output).ok().map(|size| (size.ws_col, size.ws_row))
    }

    /// Stops the process, as ctrl+z in a shell does, and returns when it is continued.
    pub fn stop_process(&self) {
        let is_foreground = termios::tcgetpgrp(&self.input) == Ok(process::getpgrp());
        signals::stop(is_foreground);
    }
}

/// Does nothing: on Unix, escape sequences are all that the mouse needs.
pub fn capture_mouse(_is_on: bool) {}

fn terminal_or(stream: impl AsFd + IsTerminal) -> io::Result<File> {
    if stream.is_terminal() {
        return stream.as_fd().try_clone_to_owned().map(File::from);
    }
    File::options().read(true).write(true).open("/dev/tty").or_else(|error| {
        let stderr = io::stderr();
        let has_keyboard = io::stdin().is_terminal() && stderr.is_terminal();
        if has_keyboard { stderr.as_fd().try_clone_to_owned().map(File::from) } else { Err(error) }
    })
}
