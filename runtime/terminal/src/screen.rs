//! What the terminal shows, and the bytes that turn it into the next frame.

#[cfg(test)]
mod tests;

use tuirun_text::{Cell, Frame, Offset, Size};

use crate::abilities::Abilities;
use crate::cursor::{Cursor, write_command};
use crate::pen::{Pen, is_bare, look_alike};

const BEGIN_UPDATE: &str = "\x1b[?2026h";
const END_UPDATE: &str = "\x1b[?2026l";
const ERASE_BELOW: &str = "\x1b[J";
const REPORT_CURSOR: &str = "\x1b[6n";
/// From this many spaces on, erasing and moving is shorter than writing them.
const ERASE_FROM: usize = 12;
/// Up to this many unchanged cells, writing them again is shorter than moving past them.
const REWRITE_UP_TO: usize = 3;

pub struct Screen {
    /// `None` when nothing is known of what the terminal shows.
    sent: Option<Frame>,
    abilities: Abilities,
    is_inline: bool,
    cursor: Cursor,
    pen: Pen,
    out: String,
}

impl Screen {
    pub fn new(abilities: Abilities, is_inline: bool) -> Self {
        let (cursor, pen) = (Cursor::new(is_inline), Pen::new(abilities.colors));
        Self { sent: None, abilities, is_inline, cursor, pen, out: String::new() }
    }

    /// Makes the next update draw every cell.
    pub fn forget(&mut self) {
        self.sent = None;
    }

    /// The bytes of the last update; none if it changed nothing.
    pub fn bytes(&self) -> &str {
        &self.out
    }

    /// Works out the bytes that show `frame`. Only `changed_rows` can differ from the last one.
    pub fn update(&mut self, frame: &Frame, changed_rows: impl IntoIterator<Item = i32>) {
        self.out.clear();
        self.out.push_str(BEGIN_UPDATE);
        let sent = match self.sent.take().filter(|sent| sent.size() == frame.size()) {
            Some(mut sent) => {
                for y in changed_rows.into_iter().filter(|y| (0..frame.size().height).contains(y)) {
                    self.draw_row(y, frame.row(y), sent.row_mut(y));
                }
                sent
            }
            None => {
                self.start_afresh(frame.size());
                (0..frame.size().height).for_each(|y| self.draw_row(y, frame.row(y), &mut []));
                frame.clone()
            }
        };
        self.sent = Some(sent);
        self.pen.end_link(&mut self.out);
        if let Some(caret) = frame.cursor.filter(|caret| frame.cell(*caret).is_some()) {
            self.cursor.move_to(&mut self.out, caret);
        }
        if self.out.len() == BEGIN_UPDATE.len() {
            self.out.clear();
        } else {
            self.out.push_str(END_UPDATE);
        }
    }

    /// The bytes that take the cursor to where the shell should go on: for an inline frame, below
    /// it if it is to be `kept`, and else where it began.
    pub fn farewell(&self, kept: bool) -> String {
        let mut out = String::new();
        if self.is_inline {
            let last_row = self.sent.as_ref().map_or(self.cursor.y, |sent| sent.size().height - 1);
            let row = if kept { last_row.max(0) } else { 0 };
            self.cursor.clone().move_to(&mut out, Offset::new(0, row));
            out.push_str(if kept { "\r\n" } else { ERASE_BELOW });
        }
        out
    }

    fn start_afresh(&mut self, size: Size) {
        self.out.push_str("\x1b[m");
        self.pen = Pen::new(self.abilities.colors);
        if self.is_inline {
            self.cursor.x = None;
            self.cursor.move_to(&mut self.out, Offset::new(0, 0));
            self.out.push_str(ERASE_BELOW);
            // Line feeds scroll the window where the frame needs more room.
            (1..size.height).for_each(|y| self.cursor.move_to(&mut self.out, Offset::new(0, y)));
            self.cursor.move_to(&mut self.out, Offset::new(0, 0));
            self.out.push_str(REPORT_CURSOR);
        } else {
            self.out.push_str("\x1b[H");
            (self.cursor.x, self.cursor.y) = (Some(0), 0);
        }
    }

    /// Writes the cells of `row` that differ from `shown`, and notes them there.
    fn draw_row(&mut self, y: i32, row: &[Cell], shown: &mut [Cell]) {
        let mut may_be_overdrawn = false;
        let mut x = 0;
        loop {
            if !may_be_overdrawn {
                let pairs = shown.get(x..).unwrap_or_default().iter().zip(&row[x..]);
                x += pairs.take_while(|(old, new)| look_alike(old, new)).count();
            }
            let Some(cell) = row.get(x) else { return };
            if cell.is_continuation() {
                x += 1;
                continue;
            }
            self.go_to(Offset::new(x as i32, y), row);
            self.pen.prepare(&mut self.out, cell);
            may_be_overdrawn = is_doubtful(cell);
            let written = if is_bare(cell) {
                let is_stale = |x: usize| shown.get(x).is_none_or(|old| !look_alike(old, cell));
                let run = row[x..].iter().take_while(|next| look_alike(cell, next)).count();
                self.write_spaces((x..x + run).rposition(is_stale).map_or(1, |last| last + 1))
            } else {
                let width = 1 + usize::from(row.get(x + 1).is_some_and(Cell::is_continuation));
                if may_be_overdrawn {
                    // Drawn narrower than we think, it would leave part of the old cells.
                    write_command(&mut self.out, width as i32, 'X');
                }
                match cell.character() {
                    Some(character) => self.out.push(character),
                    None => self.out.push_str(&cell.symbol()),
                }
                width
            };
            if let Some(shown) = shown.get_mut(x..x + written) {
                shown.clone_from_slice(&row[x..x + written]);
            }
            x += written;
            self.cursor.x = (x < row.len() && !may_be_overdrawn).then_some(x as i32);
        }
    }

    fn go_to(&mut self, target: Offset, row: &[Cell]) {
        let start = self.cursor.x.filter(|_| self.cursor.y == target.y);
        let gap = start.and_then(|start| row.get(start as usize..target.x as usize));
        let is_cheap =
            |cell: &Cell| cell.character().is_some_and(|it| it.is_ascii()) && self.pen.suits(cell);
        match gap.filter(|gap| gap.len() <= REWRITE_UP_TO && gap.iter().all(is_cheap)) {
            Some(gap) => {
                self.out.extend(gap.iter().filter_map(Cell::character));
                self.cursor.x = Some(target.x);
            }
            None => self.cursor.move_to(&mut self.out, target),
        }
    }

    /// Writes `count` spaces, and gives `count`.
    fn write_spaces(&mut self, count: usize) -> usize {
        if count >= ERASE_FROM && self.abilities.erases_in_color && self.pen.can_erase() {
            // The last is a real space, or tools that copy the screen would cut the row short.
            write_command(&mut self.out, count as i32 - 1, 'X');
            write_command(&mut self.out, count as i32 - 1, 'C');
            self.out.push(' ');
        } else {
            self.out.extend(std::iter::repeat_n(' ', count));
        }
        count
    }
}

/// Whether terminals disagree on the width of `cell`: emoji, and anything of several parts.
fn is_doubtful(cell: &Cell) -> bool {
    match cell.character() {
        None | Some('\u{1f000}'..='\u{1faff}') => true,
        Some('\u{2300}'..='\u{23ff}' | '\u{25fd}'..='\u{27bf}' | '\u{2b00}'..='\u{2bff}') => {
            tuirun_text::cells::grapheme_width(&cell.symbol()) == 2
        }
        Some(_) => false,
    }
}
