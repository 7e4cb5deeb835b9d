//! Reading one line from the keyboard, with editing.

mod buffer;

use std::io::{self, Write};

use crossterm::terminal::{disable_raw_mode, enable_raw_mode};
use tuirun_text::input::Input;
use tuirun_text::{Text, cells};

use self::buffer::Buffer;
use crate::platform::{Device, Keyboard};

/// With fewer cells than this left after the prompt, the answer goes on the next line.
const LEAST_ROOM: usize = 8;

/// How the reading of a line ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// Enter was pressed.
    Line(String),
    /// ctrl+d on an empty line, or the terminal has gone.
    EndOfInput,
    /// ctrl+c.
    Interrupted,
}

/// Shows `prompt`, which may hold colour codes, and reads a line. The arrows go through
/// `history`. A secret is not shown at all.
pub fn read_line(prompt: &str, history: &[String], is_secret: bool) -> io::Result<Answer> {
    let device = Device::open()?;
    let mut output = device.output()?;
    // Echo is off before the prompt shows, so that no early key of a secret is seen.
    let _raw = RawMode::enter()?;
    let columns = device.size().map(|size| size.0).filter(|it| *it > 0).unwrap_or(80);
    let columns = usize::from(columns);
    let used = Text::from_ansi(prompt.rsplit('\n').next().unwrap_or_default()).width();
    let (gap, room) = match (columns - 1).checked_sub(used.saturating_sub(1) % columns + 1) {
        Some(room) if room >= LEAST_ROOM => ("", room),
        _ => ("\r\n", columns.max(3) - 1),
    };
    let prompt = prompt.replace('\n', "\r\n") + gap;
    output.write_all(prompt.as_bytes())?;
    let (mut keyboard, mut buffer) = (Keyboard::new(&device)?, Buffer::new(history));
    let mut field = Field { room, first: 0, caret: 0 };
    let answer = loop {
        match keyboard.read() {
            Some(Input::Key(key)) if key.name == "ctrl+z" => {
                disable_raw_mode()
                    .map(|()| device.stop_process())
                    .and_then(|()| enable_raw_mode())?;
                output.write_all(prompt.as_bytes())?;
                field.caret = 0;
            }
            Some(Input::Key(key)) => {
                if let Some(answer) = buffer.press(&key) {
                    break answer;
                }
            }
            Some(_) => {}
            None => break Answer::EndOfInput,
        }
        if !is_secret {
            output.write_all(field.draw(&buffer).as_bytes())?;
        }
    };
    let whole = if is_secret { "" } else { buffer.text() };
    // The answer counts even if the terminal has gone.
    let _ = write!(output, "{}{whole}\r\n", field.clear());
    Ok(answer)
}

struct RawMode;

impl RawMode {
    fn enter() -> io::Result<Self> {
        enable_raw_mode().map(|()| Self)
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        let _ = disable_raw_mode();
    }
}

/// The rest of the prompt's row, in which a long line scrolls sideways.
struct Field {
    room: usize,
    /// The cells of the line that are hidden at the left.
    first: usize,
    /// The cursor's cell in the field.
    caret: usize,
}

fn move_left(count: usize) -> String {
    if count == 0 { String::new() } else { format!("\x1b[{count}D") }
}

impl Field {
    fn clear(&self) -> String {
        move_left(self.caret) + "\x1b[K"
    }

    fn draw(&mut self, buffer: &Buffer) -> String {
        let (clear, caret) = (self.clear(), cells::width(buffer.before_caret()));
        let last_start = cells::width(buffer.text()).saturating_sub(self.room);
        self.first = self.first.min(last_start).clamp(caret.saturating_sub(self.room), caret);
        self.caret = caret - self.first;
        let shown = cells::crop(buffer.text(), self.first, self.first + self.room);
        clear + &shown + &move_left(cells::width(&shown).saturating_sub(self.caret))
    }
}
