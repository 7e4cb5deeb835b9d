//! Gets the user out of an app that has stopped taking input.

use std::io::Write;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use tuirun_text::input::Input;

use crate::inbox::{Message, Waker};

/// How long ctrl+c or a signal may lie uncollected before the script is interrupted.
const INTERRUPT_AFTER: Duration = Duration::from_secs(1);
/// How long an interrupted script has to unwind before the process is ended under it.
const EXIT_AFTER: Duration = Duration::from_secs(2);
const CTRL_C_STATUS: u8 = 130;
const HANG_UP_STATUS: u8 = 129;

type Handler = Box<dyn Fn(u8) + Send>;

static HANDLER: Mutex<Option<Handler>> = Mutex::new(None);

/// Has `handler` called, on another thread, when ctrl+c, a fatal signal or a hang-up has gone
/// unanswered for a second. It gets the exit status that fits, and should make the running script
/// fail. If the app is still stuck two seconds later, the terminal is restored and the process ends.
pub fn on_interrupt(handler: impl Fn(u8) + Send + 'static) {
    *HANDLER.lock().unwrap_or_else(PoisonError::into_inner) = Some(Box::new(handler));
}

struct Alarm {
    due: Instant,
    collections: u64,
    status: u8,
    has_interrupted: bool,
}

/// Passes messages to the app, and watches that those which mean "stop" are collected.
pub struct Watchdog {
    waker: Waker,
    alarm: Option<Alarm>,
}

impl Watchdog {
    pub fn new(waker: Waker) -> Self {
        Self { waker, alarm: None }
    }

    pub fn forward(&mut self, messages: Vec<Message>) {
        if let Some(status) = messages.iter().find_map(exit_status) {
            let collections = self.waker.collections();
            if self.alarm.as_ref().is_none_or(|alarm| alarm.collections != collections) {
                let due = Instant::now() + INTERRUPT_AFTER;
                self.alarm = Some(Alarm { due, collections, status, has_interrupted: false });
            }
        }
        if !messages.is_empty() {
            self.waker.post(messages);
        }
    }

    /// When [`Watchdog::check`] next has something to do.
    #[cfg_attr(windows, allow(dead_code))]
    pub fn due(&self) -> Option<Instant> {
        self.alarm.as_ref().map(|alarm| alarm.due)
    }

    pub fn check(&mut self) {
        let Some(alarm) = self.alarm.take_if(|alarm| alarm.due <= Instant::now()) else { return };
        if alarm.collections != self.waker.collections() {
            return;
        }
        if alarm.has_interrupted {
            crate::restore();
            // Nobody may be left to read it, and `eprintln!` would panic then.
            let _ = writeln!(std::io::stderr(), "tuirun: interrupted; the app was not answering");
            std::process::exit(alarm.status.into());
        }
        if let Some(handler) = &*HANDLER.lock().unwrap_or_else(PoisonError::into_inner) {
            handler(alarm.status);
        }
        let due = Instant::now() + EXIT_AFTER;
        self.alarm = Some(Alarm { due, has_interrupted: true, ..alarm });
    }
}

fn exit_status(message: &Message) -> Option<u8> {
    match message {
        Message::Input(Input::Key(key)) if key.name == "ctrl+c" => Some(CTRL_C_STATUS),
        Message::Terminate(status) => Some(*status),
        Message::HangUp => Some(HANG_UP_STATUS),
        _ => None,
    }
}
