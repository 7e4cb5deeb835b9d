//! A line under edit, and what each key does to it.

use tuirun_text::cells;
use tuirun_text::input::Key;

use super::Answer;

pub(super) struct Buffer {
    /// Earlier lines, and last the new one. Edits to any are kept until the end.
    lines: Vec<String>,
    current: usize,
    /// A byte offset between two graphemes.
    caret: usize,
    /// What was last cut, for ctrl+y.
    cut: String,
}

impl Buffer {
    pub fn new(history: &[String]) -> Self {
        let lines = [history, &[String::new()]].concat();
        Self { lines, current: history.len(), caret: 0, cut: String::new() }
    }

    pub fn text(&self) -> &str {
        &self.lines[self.current]
    }

    pub fn before_caret(&self) -> &str {
        &self.text()[..self.caret]
    }

    fn after_caret(&self) -> &str {
        &self.text()[self.caret..]
    }

    fn left(&self) -> usize {
        self.caret - cells::graphemes(self.before_caret()).last().map_or(0, |it| it.0.len())
    }

    fn right(&self) -> usize {
        self.caret + cells::graphemes(self.after_caret()).next().map_or(0, |it| it.0.len())
    }

    fn word_left(&self) -> usize {
        self.before_caret().trim_end().trim_end_matches(|it: char| !it.is_whitespace()).len()
    }

    fn word_right(&self) -> usize {
        let rest = self.after_caret().trim_start();
        self.text().len() - rest.trim_start_matches(|it: char| !it.is_whitespace()).len()
    }

    /// Removes what lies between the caret and `edge`, and gives it.
    fn remove(&mut self, edge: usize) -> String {
        let range = self.caret.min(edge)..self.caret.max(edge);
        self.caret = range.start;
        self.lines[self.current].drain(range).collect()
    }

    fn insert(&mut self, text: &str) {
        self.lines[self.current].insert_str(self.caret, text);
        self.caret += text.len();
    }

    fn recall(&mut self, line: usize) {
        self.current = line.min(self.lines.len() - 1);
        self.caret = self.text().len();
    }

    /// Gives the answer if `key` ends the line.
    pub fn press(&mut self, key: &Key) -> Option<Answer> {
        match key.name.as_str() {
            "enter" | "ctrl+j" => return Some(Answer::Line(self.text().to_owned())),
            "ctrl+c" => return Some(Answer::Interrupted),
            "ctrl+d" if self.text().is_empty() => return Some(Answer::EndOfInput),
            "left" | "ctrl+b" => self.caret = self.left(),
            "right" | "ctrl+f" => self.caret = self.right(),
            "ctrl+left" | "alt+left" | "alt+b" => self.caret = self.word_left(),
            "ctrl+right" | "alt+right" | "alt+f" => self.caret = self.word_right(),
            "home" | "ctrl+a" => self.caret = 0,
            "end" | "ctrl+e" => self.caret = self.text().len(),
            "backspace" | "ctrl+h" => drop(self.remove(self.left())),
            "delete" | "ctrl+d" => drop(self.remove(self.right())),
            "ctrl+w" | "alt+backspace" => self.cut = self.remove(self.word_left()),
            "alt+d" => self.cut = self.remove(self.word_right()),
            "ctrl+u" => self.cut = self.remove(0),
            "ctrl+k" => self.cut = self.remove(self.text().len()),
            "ctrl+y" => self.insert(&self.cut.clone()),
            "up" | "ctrl+p" => self.recall(self.current.saturating_sub(1)),
            "down" | "ctrl+n" => self.recall(self.current + 1),
            "tab" => self.insert(" "),
            _ if key.is_printable() => self.insert(&String::from_iter(key.character)),
            _ => {}
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edited(history: &str, keys: &str) -> String {
        let mut buffer = Buffer::new(&[history.to_owned()]);
        keys.split(' ').for_each(|name| drop(buffer.press(&Key::from_name(name))));
        buffer.text().to_owned()
    }

    #[test]
    fn a_grapheme_is_removed_whole() {
        assert_eq!(edited("a\u{2764}\u{fe0f}b", "up left backspace"), "ab");
    }

    #[test]
    fn words_are_cut_and_put_back() {
        assert_eq!(edited("one two", "up ctrl+w home ctrl+y space alt+f ctrl+k"), "two one");
    }

    #[test]
    fn the_new_line_outlives_a_look_at_the_history() {
        assert_eq!(edited("old", "n up up down down"), "n");
    }
}
