//! The codes that draw, change and erase the lines of a live display.

const CLEAR_LINE: &str = "\r\x1b[2K";

/// A display below whatever is printed. The cursor rests on its last line.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LiveFrame {
    /// Its lines, with their escape codes.
    pub lines: Vec<String>,
    /// The terminal's height. Lines further up are in the scrollback, and are left alone.
    pub rows: usize,
}

fn move_cursor(from: usize, to: usize) -> String {
    match from.cmp(&to) {
        std::cmp::Ordering::Greater => format!("\x1b[{}A", from - to),
        // Unlike a cursor movement, a newline scrolls at the bottom.
        _ => "\n".repeat(to - from),
    }
}

impl LiveFrame {
    /// The first line that is still on the screen.
    fn top(&self) -> usize {
        self.lines.len().saturating_sub(self.rows.max(1))
    }

    /// Draws the lines that fit, from the start of an empty line.
    pub fn draw(&self) -> String {
        self.lines[self.top()..].join("\n")
    }

    /// Undoes [`LiveFrame::draw`].
    pub fn erase(&self) -> String {
        self.changes_to(&Self::default())
    }

    /// Moves on to the empty line below it.
    pub fn ending(&self) -> &'static str {
        if self.lines.is_empty() { "" } else { "\r\n" }
    }

    /// Turns this frame into `next`.
    pub fn changes_to(&self, next: &Self) -> String {
        let top = self.top();
        let shown = &self.lines[top..];
        let wanted = next.lines.get(top..).filter(|it| !it.is_empty());
        let wanted = wanted.unwrap_or(&next.lines[next.top()..]);
        let (mut codes, mut cursor) = (String::new(), shown.len().saturating_sub(1));
        for row in (0..shown.len().max(wanted.len())).filter(|y| shown.get(*y) != wanted.get(*y)) {
            codes += &move_cursor(cursor, row);
            codes += CLEAR_LINE;
            codes += wanted.get(row).map_or("", String::as_str);
            cursor = row;
        }
        codes + &move_cursor(cursor, wanted.len().saturating_sub(1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn frame(lines: &str) -> LiveFrame {
        LiveFrame { lines: lines.chars().map(String::from).collect(), rows: 3 }
    }

    #[test]
    fn only_changed_lines_are_sent() {
        assert_eq!(frame("abc").changes_to(&frame("abc")), "");
        assert_eq!(frame("abc").changes_to(&frame("aXc")), "\x1b[1A\r\x1b[2KX\n");
    }

    #[test]
    fn lines_in_the_scrollback_are_left_alone() {
        assert_eq!(frame("abcde").changes_to(&frame("Xbcdef")), "\n\r\x1b[2Kf");
    }
}
