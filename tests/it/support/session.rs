//! A process on a pseudo-terminal, watched through an emulator. Every wait is for a condition.

use std::collections::BTreeSet;
use std::io::{Read, Write};
use std::os::fd::AsRawFd;
use std::process::{Child, Command};
use std::time::Instant;

use filedescriptor::{POLLIN, poll, pollfd};
use pty_process::blocking::Pty;
use rustix::process::{Pid, Signal, kill_process};
use rustix::termios::{LocalModes, tcgetattr};

use super::{PATIENCE, Project};

const COLUMNS: u16 = 60;
const ROWS: u16 = 16;

pub struct Session {
    pty: Pty,
    child: Child,
    emulator: vt100::Parser,
    received: Vec<u8>,
}

impl Session {
    /// Starts `tuirun app.lua` on a terminal of 60x16.
    pub fn start(project: &Project) -> Self {
        Self::spawn(project.command(&["app.lua"]))
    }

    /// Starts `command` on a terminal of 60x16, which becomes its controlling terminal.
    pub fn spawn(command: Command) -> Self {
        Self::spawn_in_mode(command, false)
    }

    /// As [`Session::start`], on a terminal that an earlier program has left non-blocking.
    pub fn start_non_blocking(project: &Project) -> Self {
        Self::spawn_in_mode(project.command(&["app.lua"]), true)
    }

    fn spawn_in_mode(mut command: Command, is_non_blocking: bool) -> Self {
        command.env("TERM", "xterm-256color").env("COLORTERM", "truecolor");
        #[allow(unsafe_code)]
        // SAFETY: no handler is involved. A suite that runs as a background job inherits an
        // ignored SIGINT, and would pass that on, so that ctrl+c did nothing.
        unsafe {
            libc::signal(libc::SIGINT, libc::SIG_DFL)
        };
        let (pty, far_end) = pty_process::blocking::open().unwrap();
        rustix::io::ioctl_fionbio(&far_end, is_non_blocking).unwrap();
        pty.resize(pty_process::Size::new(ROWS, COLUMNS)).unwrap();
        let child = pty_process::blocking::Command::from(command).spawn(far_end).unwrap();
        let emulator =
            vt100::Parser::new(ROWS.try_into().unwrap(), COLUMNS.try_into().unwrap(), 500);
        Self { pty, child, emulator, received: Vec::new() }
    }

    /// Types these bytes.
    pub fn send(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self {
        self.pty.write_all(bytes.as_ref()).unwrap();
        self
    }

    /// Clicks the first cell of `text` on the screen.
    #[track_caller]
    pub fn click(&mut self, text: &str) -> &mut Self {
        self.wait_for(text);
        let find = |(y, row): (usize, String)| {
            Some((tuirun_text::cells::width(&row[..row.find(text)?]) + 1, y + 1))
        };
        let (x, y) = self.rows().into_iter().enumerate().find_map(find).unwrap();
        self.send(format!("\x1b[<0;{x};{y}M\x1b[<0;{x};{y}m"))
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        let cells = |count: u16| count.max(1).try_into().unwrap();
        self.emulator.set_size(cells(rows), cells(columns));
        self.pty.resize(pty_process::Size::new(rows, columns)).unwrap();
        self
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        kill_process(Pid::from_child(&self.child), signal).unwrap();
        self
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.emulator.screen()
    }

    /// The screen's rows, without spaces at their ends.
    pub fn rows(&self) -> Vec<String> {
        self.screen().rows(0, u16::MAX).map(|row| row.trim_end().to_owned()).collect()
    }

    /// Everything that the terminal has been sent.
    pub fn received(&self) -> String {
        String::from_utf8_lossy(&self.received).into_owned()
    }

    /// Waits until the screen shows `text`.
    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        self.wait_until(text, |session| session.rows().iter().any(|row| row.contains(text)))
    }

    /// Waits until `condition` holds between two frames. `what` names it if it never does.
    #[track_caller]
    pub fn wait_until(&mut self, what: &str, condition: impl Fn(&Self) -> bool) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while self.is_inside_frame() || !condition(self) {
            let is_open = self.receive(deadline);
            assert!(is_open, "the process ended before `{what}`:\n{}", self.rows().join("\n"));
        }
        self
    }

    /// Waits for the process to end, and gives its exit status; `None` if a signal ended it.
    #[track_caller]
    pub fn wait_for_exit(&mut self) -> Option<i32> {
        let deadline = Instant::now() + PATIENCE;
        while self.receive(deadline) {}
        self.child.wait().unwrap().code()
    }

    /// Closes the terminal, as closing its window does, and gives the exit status.
    pub fn hang_up(mut self) -> Option<i32> {
        use wait_timeout::ChildExt;

        self.pty = pty_process::blocking::open().unwrap().0;
        self.child.wait_timeout(PATIENCE).unwrap().expect("it outlived its terminal").code()
    }

    /// Fails unless every mode is as it was before the process started.
    #[track_caller]
    pub fn assert_restored(&self) {
        let cooked = LocalModes::ICANON | LocalModes::ECHO | LocalModes::ISIG;
        assert!(tcgetattr(&self.pty).unwrap().local_modes.contains(cooked), "still in raw mode");
        assert_eq!(self.changed_modes(), BTreeSet::new());
        let received = self.received();
        assert_eq!(received.matches("\x1b[>5u").count(), received.matches("\x1b[<u").count());
        assert_eq!(self.screen().bgcolor(), vt100::Color::Default);
    }

    /// The numbers of the DEC private modes that are not in their first state.
    fn changed_modes(&self) -> BTreeSet<u32> {
        const ON_AT_FIRST: [u32; 2] = [7, 25];
        let mut changed = BTreeSet::new();
        for command in self.received().split("\x1b[?").skip(1) {
            let rest = command.trim_start_matches(|it: char| it.is_ascii_digit());
            let Ok(mode) = command[..command.len() - rest.len()].parse() else { continue };
            if rest.starts_with('h') == ON_AT_FIRST.contains(&mode) {
                changed.remove(&mode);
            } else {
                changed.insert(mode);
            }
        }
        changed
    }

    fn is_inside_frame(&self) -> bool {
        let is_mark = |bytes: &&[u8]| bytes.starts_with(b"\x1b[?2026");
        self.received.windows(8).rev().find(is_mark).is_some_and(|mark| mark.ends_with(b"h"))
    }

    /// Takes the next output; `false` once every process has closed the terminal.
    #[track_caller]
    fn receive(&mut self, deadline: Instant) -> bool {
        let mut source = [pollfd { fd: self.pty.as_raw_fd(), events: POLLIN, revents: 0 }];
        let left = deadline.checked_duration_since(Instant::now());
        match left.map(|left| poll(&mut source, Some(left))) {
            None | Some(Ok(0)) => panic!("gave up waiting at:\n{}", self.rows().join("\n")),
            Some(Err(_interrupted)) => return true,
            Some(Ok(_)) => {}
        }
        let mut bytes = [0; 8192];
        let count = self.pty.read(&mut bytes).unwrap_or(0);
        self.emulator.process(&bytes[..count]);
        self.received.extend(&bytes[..count]);
        count > 0
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
