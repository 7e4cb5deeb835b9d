//! The thread that sleeps on the terminal and on signals. It keeps listening while a script runs,
//! which is how ctrl+c reaches one that is stuck.

use std::fs::File;
use std::io::{self, ErrorKind, PipeReader, Read};
use std::ops::ControlFlow;
use std::os::fd::AsRawFd;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use filedescriptor::{POLLIN, poll, pollfd};

use super::{Device, signals};
use crate::decoder::Decoder;
use crate::inbox::Message;
use crate::watchdog::Watchdog;

const READ_BYTES: usize = 16 << 10;

/// Reads until it is dropped. What is typed after that stays with the terminal.
pub struct Reader {
    thread: Option<JoinHandle<()>>,
    caught: Vec<signals::Replaced>,
}

impl Reader {
    pub fn start(device: &Device, watchdog: Watchdog) -> io::Result<Self> {
        let listener = Listener {
            input: Some(device.input.try_clone()?),
            signals: signals::pipe()?,
            decoder: Decoder::default(),
            give_up_at: None,
            watchdog,
        };
        let caught = signals::catch();
        let thread = thread::Builder::new().name("terminal".into()).spawn(|| listener.run())?;
        Ok(Self { thread: Some(thread), caught })
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        self.caught.clear();
        if let (Ok(()), Some(thread)) = (signals::send_end(), self.thread.take()) {
            let _ = thread.join();
        }
    }
}

struct Listener {
    /// `None` once the terminal has gone.
    input: Option<File>,
    signals: &'static PipeReader,
    decoder: Decoder,
    give_up_at: Option<Instant>,
    watchdog: Watchdog,
}

impl Listener {
    fn run(mut self) {
        loop {
            let [has_signal, has_input] = self.sleep();
            if has_signal && self.read_signal().is_break() {
                return;
            }
            if has_input {
                self.read_input();
            } else if self.give_up_at.take_if(|due| *due <= Instant::now()).is_some() {
                self.watchdog.forward(self.decoder.give_up());
            }
            self.watchdog.check();
        }
    }

    /// Waits for a signal, input or a deadline, and says which of the first two are ready.
    fn sleep(&self) -> [bool; 2] {
        let due = self.give_up_at.into_iter().chain(self.watchdog.due()).min();
        // `poll` rounds down to milliseconds, and must not wake before the deadline.
        let timeout =
            due.map(|due| due.saturating_duration_since(Instant::now()) + Duration::from_millis(1));
        let input = self.input.as_ref().map_or(-1, File::as_raw_fd);
        let mut sources =
            [self.signals.as_raw_fd(), input].map(|fd| pollfd { fd, events: POLLIN, revents: 0 });
        let count = if self.input.is_some() { 2 } else { 1 };
        let is_ready = poll(&mut sources[..count], timeout).is_ok();
        sources.map(|source| is_ready && source.revents != 0)
    }

    fn read_signal(&mut self) -> ControlFlow<()> {
        let mut byte = [0];
        let message = self.signals.read_exact(&mut byte).ok().and(signals::message(byte[0]));
        let Some(message) = message else { return ControlFlow::Break(()) };
        self.watchdog.forward(vec![message]);
        ControlFlow::Continue(())
    }

    fn read_input(&mut self) {
        let Some(input) = &mut self.input else { return };
        let mut bytes = [0; READ_BYTES];
        match input.read(&mut bytes) {
            Ok(count @ 1..) => {
                self.watchdog.forward(self.decoder.feed(&bytes[..count]));
                self.give_up_at = self.decoder.patience().map(|wait| Instant::now() + wait);
            }
            Err(error)
                if matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock) => {}
            _ => {
                self.input = None;
                self.watchdog.forward(vec![Message::HangUp]);
            }
        }
    }
}
