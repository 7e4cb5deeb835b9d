//! Reading the terminal and signals.
//!
//! An app that is at rest reads its own input, which spares each key a hop between threads. A thread
//! listens all the while too: it reads while a script runs, which is how ctrl+c reaches one that is
//! stuck.

use std::fs::File;
use std::io::{self, ErrorKind, PipeReader, PipeWriter, Read};
use std::os::fd::{AsRawFd, RawFd};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use filedescriptor::{POLLIN, poll, pollfd};

use super::Device;
use super::signals::{self, Word};
use crate::decoder::Decoder;
use crate::inbox::{Message, Waker};
use crate::watchdog::Watchdog;

const READ_BYTES: usize = 4 << 10;
/// How long the thread leaves input to an app that is waking up for it.
const HEAD_START: Duration = Duration::from_millis(1);

/// Reads until it is dropped. What is typed after that stays with the terminal.
pub struct Reader {
    source: Arc<Mutex<Source>>,
    waker: Waker,
    /// Ends the app's sleep on the terminal.
    bell: (PipeReader, Arc<PipeWriter>),
    thread: Option<JoinHandle<()>>,
    caught: Vec<signals::Replaced>,
}

impl Reader {
    pub fn start(device: &Device, waker: &Waker) -> io::Result<Self> {
        let source = Arc::new(Mutex::new(Source {
            input: device.input.try_clone()?,
            has_gone: false,
            decoder: Decoder::default(),
            give_up_at: None,
            watchdog: Watchdog::new(waker.clone()),
        }));
        let bell = io::pipe().map(|(reader, writer)| (reader, Arc::new(writer)))?;
        let (shared, app, signals) = (Arc::clone(&source), waker.clone(), signals::pipe()?);
        let caught = signals::catch();
        let builder = thread::Builder::new().name("terminal".into());
        let thread = Some(builder.spawn(move || listen(&shared, &app, signals))?);
        Ok(Self { source, waker: waker.clone(), bell, thread, caught })
    }

    /// Sleeps until there is input, the waker is used or `timeout` has passed.
    pub fn collect(&mut self, timeout: Option<Duration>) -> Vec<Message> {
        let began = Instant::now();
        if self.waker.begin_sleep(&self.bell.1) {
            let input = lock(&self.source).descriptor();
            let [_, has_input] = await_ready(self.bell.0.as_raw_fd(), input, timeout);
            let was_rung = self.waker.end_sleep();
            if has_input {
                self.read_input();
            }
            if was_rung {
                let _ = self.bell.0.read_exact(&mut [0]);
            }
        }
        // `poll` rounds down to milliseconds. It may also end early, and the caller waits again.
        let left = timeout.map(|timeout| timeout.saturating_sub(began.elapsed()));
        self.waker.collect(left.filter(|left| left.as_millis() == 0).or(Some(Duration::ZERO)))
    }

    fn read_input(&self) {
        let mut source = lock(&self.source);
        let before = source.give_up_at;
        source.read();
        if source.give_up_at.is_some_and(|due| before.is_none_or(|before| due < before)) {
            drop(source);
            let _ = signals::send(Word::NewDeadline);
        }
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        self.caught.clear();
        if let (Ok(()), Some(thread)) = (signals::send(Word::End), self.thread.take()) {
            let _ = thread.join();
        }
    }
}

/// The terminal's input, which both threads read.
struct Source {
    input: File,
    has_gone: bool,
    decoder: Decoder,
    give_up_at: Option<Instant>,
    watchdog: Watchdog,
}

fn lock(source: &Mutex<Source>) -> MutexGuard<'_, Source> {
    source.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Source {
    fn descriptor(&self) -> Option<RawFd> {
        (!self.has_gone).then(|| self.input.as_raw_fd())
    }

    /// How long the thread may sleep. `poll` rounds down, and must not wake before a deadline.
    fn patience(&self) -> Option<Duration> {
        let due = self.give_up_at.into_iter().chain(self.watchdog.due()).min()?;
        Some(due.saturating_duration_since(Instant::now()) + Duration::from_millis(1))
    }

    /// Reads what has come, unless the other thread has.
    fn read(&mut self) {
        let is_ready = |input| await_ready(input, None, Some(Duration::ZERO))[0];
        if !self.descriptor().is_some_and(is_ready) {
            return;
        }
        let mut bytes = [0; READ_BYTES];
        match self.input.read(&mut bytes) {
            Ok(count @ 1..) => {
                self.watchdog.forward(self.decoder.feed(&bytes[..count]));
                self.give_up_at = self.decoder.patience().map(|wait| Instant::now() + wait);
            }
            Err(error)
                if matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock) => {}
            _ => {
                self.has_gone = true;
                self.watchdog.forward(vec![Message::HangUp]);
            }
        }
    }

    fn keep_deadlines(&mut self) {
        if self.give_up_at.take_if(|due| *due <= Instant::now()).is_some() {
            self.watchdog.forward(self.decoder.give_up());
        }
        self.watchdog.check();
    }
}

fn listen(source: &Mutex<Source>, app: &Waker, signals: &PipeReader) {
    loop {
        let (input, patience) = {
            let source = lock(source);
            (source.descriptor(), source.patience())
        };
        let [has_signal, has_input] = await_ready(signals.as_raw_fd(), input, patience);
        if has_input && app.is_asleep() {
            thread::sleep(HEAD_START);
        }
        let mut source = lock(source);
        if has_signal {
            match signals::receive(signals) {
                Word::End => return,
                Word::NewDeadline => {}
                Word::Signal(signal) => source.watchdog.forward(vec![signals::message(signal)]),
            }
        }
        source.read();
        source.keep_deadlines();
    }
}

/// Waits until either descriptor can be read, and says which can.
fn await_ready(first: RawFd, second: Option<RawFd>, timeout: Option<Duration>) -> [bool; 2] {
    let mut sources =
        [first, second.unwrap_or(-1)].map(|fd| pollfd { fd, events: POLLIN, revents: 0 });
    // `poll` takes its milliseconds as an `int`.
    let timeout = timeout.map(|timeout| timeout.min(Duration::from_secs(86_400)));
    let is_ready = poll(&mut sources[..1 + usize::from(second.is_some())], timeout).is_ok();
    sources.map(|source| is_ready && source.revents != 0)
}
