//! Starting and ending other programs.

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};

use rustix::process::{Pid, Signal, kill_process, kill_process_group};

/// Has the program lead a group, so that what it starts can be ended with it.
pub fn give_own_group(command: &mut Command) {
    command.process_group(0);
}

/// Asks the process `id`, or its group, to end. Says whether it could be asked.
pub fn ask_to_end(id: u32, has_own_group: bool) -> bool {
    send(Signal::TERM, id, has_own_group)
}

/// Kills the group that the process `id` leads.
pub fn kill_group(id: u32) {
    send(Signal::KILL, id, true);
}

fn send(signal: Signal, id: u32, to_group: bool) -> bool {
    let kill = if to_group { kill_process_group } else { kill_process };
    Pid::from_raw(id.cast_signed()).is_some_and(|pid| kill(pid, signal).is_ok())
}

/// The status as a shell gives it: 128 and the signal's number, if one ended the process.
pub fn status_number(status: ExitStatus) -> Option<i32> {
    status.signal().map(|signal| 128 + signal).or(status.code())
}
