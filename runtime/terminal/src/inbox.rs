//! Where other threads leave things for the thread that runs the app, and wake it.

use std::io::{PipeWriter, Write};
use std::mem::take;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tuirun_text::input::Input;

/// What the reader has seen.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(windows, allow(dead_code))]
pub enum Message {
    Input(Input),
    /// The terminal's answer to where its cursor is.
    CursorRow(i32),
    Resized,
    /// A signal asks the process to end with this exit status.
    Terminate(u8),
    HangUp,
    StopRequested,
    Continued,
}

impl From<Input> for Message {
    fn from(input: Input) -> Self {
        Self::Input(input)
    }
}

#[derive(Debug, Default)]
struct Inbox {
    messages: Vec<Message>,
    is_woken: bool,
    collections: u64,
    /// What wakes an app that sleeps on the terminal, and not on the condition variable.
    bell: Option<Arc<PipeWriter>>,
}

/// Ends a [`Terminal::wait`](crate::Terminal::wait) from any thread. A wake that comes before the
/// wait is kept for it.
#[derive(Clone, Debug, Default)]
pub struct Waker(Arc<(Mutex<Inbox>, Condvar)>);

impl Waker {
    /// A waker that no terminal uses yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Ends the current wait, or else the next one.
    pub fn wake(&self) {
        self.post([]);
    }

    fn inbox(&self) -> MutexGuard<'_, Inbox> {
        self.0.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn post(&self, messages: impl IntoIterator<Item = Message>) {
        let mut inbox = self.inbox();
        inbox.messages.extend(messages);
        inbox.is_woken = true;
        let bell = inbox.bell.take();
        drop(inbox);
        match bell {
            Some(bell) => drop((&*bell).write_all(&[0])),
            None => self.0.1.notify_one(),
        }
    }

    /// Has the next wake write a byte to `bell`. False if a wake has come already.
    #[cfg(unix)]
    pub(crate) fn begin_sleep(&self, bell: &Arc<PipeWriter>) -> bool {
        let mut inbox = self.inbox();
        inbox.bell = (!inbox.is_woken).then(|| Arc::clone(bell));
        inbox.bell.is_some()
    }

    #[cfg(unix)]
    pub(crate) fn is_asleep(&self) -> bool {
        self.inbox().bell.is_some()
    }

    /// Says whether the bell has been rung.
    #[cfg(unix)]
    pub(crate) fn end_sleep(&self) -> bool {
        self.inbox().bell.take().is_none()
    }

    /// Sleeps until woken or until `timeout` has passed, and empties the inbox.
    pub(crate) fn collect(&self, timeout: Option<Duration>) -> Vec<Message> {
        let (changed, is_quiet) = (&self.0.1, |inbox: &mut Inbox| !inbox.is_woken);
        let mut inbox = match timeout {
            Some(timeout) => {
                let waited = changed.wait_timeout_while(self.inbox(), timeout, is_quiet);
                waited.unwrap_or_else(PoisonError::into_inner).0
            }
            None => {
                changed.wait_while(self.inbox(), is_quiet).unwrap_or_else(PoisonError::into_inner)
            }
        };
        inbox.is_woken = false;
        inbox.collections += 1;
        take(&mut inbox.messages)
    }

    /// How often the inbox has been emptied: it stands still while the app is stuck.
    pub(crate) fn collections(&self) -> u64 {
        self.inbox().collections
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_message_from_another_thread_ends_an_endless_wait() {
        let waker = Waker::new();
        let remote = waker.clone();
        std::thread::spawn(move || remote.post([Message::Resized]));
        assert_eq!(waker.collect(None), [Message::Resized]);
        assert_eq!(waker.collect(Some(Duration::ZERO)), []);
    }
}
