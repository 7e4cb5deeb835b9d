//! The terminal as an app's loop uses it.

use std::io;
use std::time::Duration;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use tuirun_text::input::{Input, Mouse, MouseAction};
use tuirun_text::{Frame, Size};

use crate::abilities::Abilities;
use crate::inbox::{Message, Waker};
use crate::modes;
use crate::platform::{Device, Reader};
use crate::screen::Screen;

const NO_TERMINAL: &str =
    "there is no terminal to draw on; `tuirun snapshot FILE` runs an app without one";
/// The size of a terminal that does not know its own.
const USUAL_SIZE: Size = Size::new(80, 24);
/// A larger window is used up to here.
const MAX_SIZE: Size = Size::new(4000, 1000);

/// How an app uses the terminal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// Draws below the prompt, in as many rows as each frame has, instead of on a screen of its own.
    pub inline: bool,
    /// Leaves the last inline frame in the scrollback.
    pub keep_inline: bool,
    /// Takes the mouse.
    pub mouse: bool,
}

/// What [`Terminal::wait`] brings.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    /// The user did something. After a resize, draw again even if the size is the same.
    Input(Input),
    /// A signal asks the process to end, with this exit status.
    Terminate(u8),
    /// The terminal has gone.
    HangUp,
    /// The process was stopped, and goes on. Draw again.
    Resumed,
}

/// The user's terminal, in raw mode until this is dropped.
pub struct Terminal {
    device: Device,
    options: Options,
    waker: Waker,
    /// `None` while suspended.
    reader: Option<Reader>,
    screen: Screen,
    size: Size,
    /// The window's row where an inline frame begins.
    first_row: i32,
    title: Option<String>,
}

impl Terminal {
    /// Takes over the controlling terminal. stdin and stdout may be pipes, and are left alone.
    ///
    /// Fails if there is no terminal, or if an app has it already.
    pub fn open(options: Options, waker: &Waker) -> io::Result<Self> {
        if modes::is_claimed() {
            return Err(io::Error::other("another app is using the terminal"));
        }
        let device = Device::open().map_err(|error| io::Error::new(error.kind(), NO_TERMINAL))?;
        let mut terminal = Self {
            size: measure(&device),
            device,
            options,
            waker: waker.clone(),
            reader: None,
            screen: Screen::new(Abilities::from_environment(), options.inline),
            first_row: 0,
            title: None,
        };
        terminal.enter()?;
        Ok(terminal)
    }

    /// The window's size, as of the last [`Terminal::wait`].
    pub fn size(&self) -> Size {
        self.size
    }

    /// Sleeps until something happens, the waker is used or `timeout` has passed. Gives all that
    /// has happened, in order.
    pub fn wait(&mut self, timeout: Option<Duration>) -> Vec<Event> {
        let mut messages = match &mut self.reader {
            Some(reader) => reader.collect(timeout),
            None => self.waker.collect(timeout),
        };
        // Only the latest of a run of these matters, and each would cost a layout or a hit test.
        messages.dedup_by(|later, earlier| {
            let is_superseded = supersedes(later, earlier);
            if is_superseded {
                std::mem::swap(later, earlier);
            }
            is_superseded
        });
        messages.into_iter().filter_map(|message| self.interpret(message)).collect()
    }

    fn interpret(&mut self, message: Message) -> Option<Event> {
        Some(match message {
            Message::Input(Input::Mouse(mut mouse)) => {
                mouse.position.y = mouse.position.y.saturating_sub(self.first_row);
                Event::Input(Input::Mouse(mouse))
            }
            Message::Input(input) => Event::Input(input),
            Message::CursorRow(row) => {
                self.first_row = if self.options.inline { row } else { 0 };
                return None;
            }
            Message::Resized => {
                self.size = measure(&self.device);
                self.screen.forget();
                Event::Input(Input::Resize(self.size))
            }
            Message::Terminate(status) => Event::Terminate(status),
            Message::HangUp => Event::HangUp,
            Message::StopRequested => {
                self.stop_process().map_or(Event::HangUp, |()| Event::Resumed)
            }
            // Stopped without warning: the shell may have changed any mode since.
            Message::Continued => {
                self.suspend();
                self.resume().map_or(Event::HangUp, |()| Event::Resumed)
            }
        })
    }

    /// Shows `frame`, in one write. Only `changed_rows` are compared with what was sent before,
    /// unless the screen has been lost or resized meanwhile.
    pub fn draw(&mut self, frame: &Frame, changed_rows: impl IntoIterator<Item = i32>) {
        self.screen.update(frame, changed_rows);
        if !self.screen.bytes().is_empty() {
            modes::write_frame(self.screen.bytes(), self.screen.farewell(self.options.keep_inline));
        }
    }

    /// Hands the terminal back, for an editor or a shell, until [`Terminal::resume`].
    pub fn suspend(&mut self) {
        if let Some(reader) = self.reader.take() {
            drop(reader);
            modes::restore();
        }
    }

    /// Takes the terminal again. The next wait brings a resize, and the next draw sends every cell.
    pub fn resume(&mut self) -> io::Result<()> {
        if self.reader.is_none() {
            self.screen = Screen::new(Abilities::from_environment(), self.options.inline);
            self.enter()?;
            self.waker.post([Message::Resized]);
        }
        Ok(())
    }

    /// Does what ctrl+z does in a shell, and returns after `fg`.
    pub fn stop_process(&mut self) -> io::Result<()> {
        self.suspend();
        self.device.stop_process();
        self.resume()
    }

    fn enter(&mut self) -> io::Result<()> {
        // Signals are caught first, so that none can end the process with a mode set.
        self.reader = Some(Reader::start(&self.device, &self.waker)?);
        modes::enter(self.device.output()?, self.options)?;
        self.send_title();
        Ok(())
    }

    /// Names the window, until the app ends.
    pub fn set_title(&mut self, title: &str) {
        let title = Some(title.replace(char::is_control, ""));
        if self.title != title {
            self.title = title;
            self.send_title();
        }
    }

    fn send_title(&self) {
        if let Some(title) = &self.title {
            modes::add(modes::SAVED_TITLE);
            modes::write(&format!("\x1b]2;{title}\x07"));
        }
    }

    /// Rings the bell.
    pub fn bell(&self) {
        modes::write("\x07");
    }

    /// Puts `text` on the clipboard (OSC 52), which works over ssh too.
    pub fn copy(&self, text: &str) {
        modes::write(&format!("\x1b]52;c;{}\x07", BASE64.encode(text)));
    }

    /// Gives the mouse pointer a shape by its CSS name, such as `text` or `pointer`.
    pub fn set_pointer(&self, shape: &str) {
        modes::add(modes::POINTER_SHAPE);
        modes::write(&format!("\x1b]22;{}\x07", shape.replace(char::is_control, "")));
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.suspend();
    }
}

fn measure(device: &Device) -> Size {
    let size = device.size().map(|(width, height)| Size::new(width.into(), height.into()));
    let size = size.filter(|size| !size.is_empty()).unwrap_or(USUAL_SIZE);
    Size::new(size.width.min(MAX_SIZE.width), size.height.min(MAX_SIZE.height))
}

fn supersedes(later: &Message, earlier: &Message) -> bool {
    match (later, earlier) {
        (Message::Resized, Message::Resized) => true,
        (Message::Input(Input::Mouse(later)), Message::Input(Input::Mouse(earlier))) => {
            let is_hover = |it: &Mouse| it.action == MouseAction::Move && it.button == 0;
            is_hover(later) && is_hover(earlier)
        }
        _ => false,
    }
}
