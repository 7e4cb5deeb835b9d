//! Where the terminal's cursor is, and the shortest way to move it.

use std::fmt::Write;

use tuirun_text::Offset;

/// The cursor, counted from the top left of the frame.
#[derive(Clone, Debug)]
pub struct Cursor {
    /// `None` where terminals would disagree: after the last column, or after a doubtful grapheme.
    pub x: Option<i32>,
    pub y: i32,
    /// An inline frame does not know its row in the window, so it moves by steps only.
    is_inline: bool,
}

impl Cursor {
    /// A cursor somewhere in the first row.
    pub fn new(is_inline: bool) -> Self {
        Self { x: None, y: 0, is_inline }
    }

    pub fn move_to(&mut self, out: &mut String, target: Offset) {
        let rows = target.y - self.y;
        match (rows, target.x) {
            (0, _) => self.move_in_row(out, target.x),
            (1, 0) => out.push_str("\r\n"),
            _ if self.is_inline => {
                write_command(out, rows.abs(), if rows < 0 { 'A' } else { 'B' });
                self.move_in_row(out, target.x);
            }
            _ => {
                let _ = write!(out, "\x1b[{};{}H", target.y + 1, target.x + 1);
            }
        }
        (self.x, self.y) = (Some(target.x), target.y);
    }

    fn move_in_row(&self, out: &mut String, column: i32) {
        match self.x {
            Some(x) if x == column => {}
            Some(x) if x < column => write_command(out, column - x, 'C'),
            _ if column == 0 => out.push('\r'),
            _ => write_command(out, column + 1, 'G'),
        }
    }
}

/// Writes a control sequence with one number, which is left out where it is the default.
pub fn write_command(out: &mut String, count: i32, command: char) {
    let _ = if count == 1 {
        write!(out, "\x1b[{command}")
    } else {
        write!(out, "\x1b[{count}{command}")
    };
}
