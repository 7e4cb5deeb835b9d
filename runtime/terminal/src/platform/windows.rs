//! The Windows console, through crossterm.

pub mod children;
pub mod permissions;

use std::fs::File;
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::Duration;

use crossterm::Command;
use crossterm::event::{
    self, Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use tuirun_text::Offset;
use tuirun_text::input::{Input, Key, Modifiers, Mouse, MouseAction};

use crate::inbox::{Message, Waker};
use crate::keys::{self, Held};
use crate::watchdog::Watchdog;

/// crossterm's reader cannot be woken, so it looks up this often to see whether it should end.
const END_CHECK: Duration = Duration::from_millis(100);

/// The user's console.
pub struct Device(File);

impl Device {
    pub fn open() -> io::Result<Self> {
        if !crossterm::ansi_support::supports_ansi() {
            return Err(io::Error::other("this console does not understand escape sequences"));
        }
        File::options().read(true).write(true).open("CONOUT$").map(Self)
    }

    pub fn output(&self) -> io::Result<Patient<File>> {
        self.0.try_clone().map(Patient)
    }

    /// Columns and rows, if it knows them.
    pub fn size(&self) -> Option<(u16, u16)> {
        crossterm::terminal::size().ok()
    }

    /// Windows has no job control, so the app goes straight on.
    pub fn stop_process(&self) {}
}

/// A stream as it is: on Windows, a write always waits for room.
pub struct Patient<W>(pub W);

impl<W: Write> Write for Patient<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// Takes the mouse from the console's own selecting of text, or gives it back.
pub fn capture_mouse(is_on: bool) {
    // An app works without the mouse.
    let _ = match is_on {
        true => event::EnableMouseCapture.execute_winapi(),
        false => event::DisableMouseCapture.execute_winapi(),
    };
}

/// On Windows `os.exit` calls [`crate::restore`] itself.
pub fn restore_at_exit() {}

/// Does nothing: a closed pipe raises no signal on Windows.
pub fn exit_on_closed_pipe() {}

/// Does nothing: a closed pipe raises no signal on Windows.
pub fn survive_closed_pipes() {}

/// Does nothing: Windows has no signal for a file that grows too large.
pub fn survive_size_limits() {}

/// Does nothing: Windows has no signals.
pub fn ignore_interrupts() -> impl Send {}

/// Does nothing: on Windows, only an uncaught error tidies up.
pub fn before_exit(_tidy: fn()) {}

/// Runs `read` on the one thread that takes events, since crossterm allows no second.
fn on_input_thread<T: Send + 'static>(read: impl FnOnce() -> T + Send + 'static) -> Receiver<T> {
    type Turn = Box<dyn FnOnce() + Send>;
    static TURNS: LazyLock<Sender<Turn>> = LazyLock::new(|| {
        let (sender, turns) = mpsc::channel::<Turn>();
        let take_turns = || turns.into_iter().for_each(|turn| turn());
        // Without the thread, each turn is dropped and its result never comes.
        let _ = thread::Builder::new().name("terminal".into()).spawn(take_turns);
        sender
    });
    let (sender, result) = mpsc::channel();
    let _ = TURNS.send(Box::new(move || drop(sender.send(read()))));
    result
}

/// Keys for a prompt.
pub struct Keyboard;

impl Keyboard {
    pub fn new(_: &Device) -> io::Result<Self> {
        match crate::is_claimed() {
            true => Err(io::Error::other("an app is using the console")),
            false => Ok(Self),
        }
    }

    /// Waits for the next input; `None` once the console has gone.
    pub fn read(&mut self) -> Option<Input> {
        loop {
            if let Some(Message::Input(input)) =
                message(on_input_thread(event::read).recv().ok()?.ok()?)
            {
                return Some(input);
            }
        }
    }
}

/// Reads until it is dropped.
pub struct Reader {
    ended: Receiver<()>,
    should_end: Arc<AtomicBool>,
    waker: Waker,
}

impl Reader {
    pub fn start(_: &Device, waker: &Waker) -> io::Result<Self> {
        let mut watchdog = Watchdog::new(waker.clone());
        let should_end = Arc::new(AtomicBool::new(false));
        let has_ended = Arc::clone(&should_end);
        let ended = on_input_thread(move || {
            while !has_ended.load(Ordering::Relaxed) {
                match event::poll(END_CHECK).and_then(|ready| ready.then(event::read).transpose()) {
                    Ok(event) => watchdog.forward(event.and_then(message).into_iter().collect()),
                    Err(_) => return watchdog.forward(vec![Message::HangUp]),
                }
                watchdog.check();
            }
        });
        Ok(Self { ended, should_end, waker: waker.clone() })
    }

    /// Sleeps until there is input, the waker is used or `timeout` has passed.
    pub fn collect(&mut self, timeout: Option<Duration>) -> Vec<Message> {
        self.waker.collect(timeout)
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        self.should_end.store(true, Ordering::Relaxed);
        let _ = self.ended.recv();
    }
}

fn message(event: Event) -> Option<Message> {
    Some(Message::Input(match event {
        Event::Key(event) if event.is_release() => return None,
        Event::Key(event) => Input::Key(key(event)?),
        Event::Mouse(event) => Input::Mouse(mouse(event)),
        Event::FocusGained => Input::Focus(true),
        Event::FocusLost => Input::Focus(false),
        Event::Resize(..) => return Some(Message::Resized),
    }))
}

fn key(event: KeyEvent) -> Option<Key> {
    let held = Held {
        alt: event.modifiers.contains(KeyModifiers::ALT),
        ctrl: event.modifiers.contains(KeyModifiers::CONTROL),
        shift: event.modifiers.contains(KeyModifiers::SHIFT),
        ..Held::default()
    };
    let name = match event.code {
        // AltGr arrives as ctrl with alt, and has already chosen the character. So has shift.
        KeyCode::Char(character) if held.alt == held.ctrl => return Some(keys::typed(character)),
        KeyCode::Char(character) => return Some(held.apply_to_character(character)),
        KeyCode::F(number) => return Some(held.apply(keys::function(number.into()))),
        KeyCode::Backspace => "backspace",
        KeyCode::BackTab => "shift+tab",
        KeyCode::Delete => "delete",
        KeyCode::Down => "down",
        KeyCode::End => "end",
        KeyCode::Enter => "enter",
        KeyCode::Esc => "escape",
        KeyCode::Home => "home",
        KeyCode::Insert => "insert",
        KeyCode::Left => "left",
        KeyCode::PageDown => "pagedown",
        KeyCode::PageUp => "pageup",
        KeyCode::Right => "right",
        KeyCode::Tab => "tab",
        KeyCode::Up => "up",
        _ => return None,
    };
    Some(held.apply(Key::from_name(name)))
}

fn mouse(event: MouseEvent) -> Mouse {
    let number = |button| match button {
        MouseButton::Left => 1,
        MouseButton::Middle => 2,
        MouseButton::Right => 3,
    };
    let (action, button) = match event.kind {
        MouseEventKind::Down(button) => (MouseAction::Down, number(button)),
        MouseEventKind::Up(button) => (MouseAction::Up, number(button)),
        MouseEventKind::Drag(button) => (MouseAction::Move, number(button)),
        MouseEventKind::Moved => (MouseAction::Move, 0),
        MouseEventKind::ScrollUp => (MouseAction::ScrollUp, 0),
        MouseEventKind::ScrollDown => (MouseAction::ScrollDown, 0),
        MouseEventKind::ScrollLeft => (MouseAction::ScrollLeft, 0),
        MouseEventKind::ScrollRight => (MouseAction::ScrollRight, 0),
    };
    let mut modifiers = Modifiers::empty();
    modifiers.set(Modifiers::SHIFT, event.modifiers.contains(KeyModifiers::SHIFT));
    modifiers.set(Modifiers::META, event.modifiers.contains(KeyModifiers::ALT));
    modifiers.set(Modifiers::CTRL, event.modifiers.contains(KeyModifiers::CONTROL));
    Mouse {
        action,
        position: Offset::new(event.column.into(), event.row.into()),
        button,
        modifiers,
    }
}
