//! On Windows, another program has no group and cannot be asked to end.

use std::process::{Command, ExitStatus};

/// Does nothing.
pub fn give_own_group(_: &mut Command) {}

/// Says that it could not be asked.
pub fn ask_to_end(_id: u32, _has_own_group: bool) -> bool {
    false
}

/// Does nothing.
pub fn kill_group(_id: u32) {}

/// The exit code.
pub fn status_number(status: ExitStatus) -> Option<i32> {
    status.code()
}
