//! Lines under construction.

use tuirun_text::{Segment, Strip, Style};

/// What has been drawn so far. The last line may still be open, as after `print` with no newline.
#[derive(Clone, Debug, Default)]
pub struct Lines {
    /// The lines that have had their newline.
    pub finished: Vec<Strip>,
    /// What has come since the last newline.
    pub open: Strip,
}

impl Lines {
    /// Adds to the open line.
    pub fn push(&mut self, strip: Strip) {
        if self.open.segments().is_empty() {
            self.open = strip;
        } else {
            self.open.append(strip);
        }
    }

    /// Ends the open line.
    pub fn end_line(&mut self) {
        self.finished.push(std::mem::take(&mut self.open));
    }

    /// Adds whole lines. The first carries on the open line.
    pub fn extend(&mut self, strips: impl IntoIterator<Item = Strip>) {
        for strip in strips {
            self.push(strip);
            self.end_line();
        }
    }

    /// Adds everything in `other`.
    pub fn append(&mut self, other: Self) {
        self.extend(other.finished);
        self.push(other.open);
    }

    /// Adds text that may hold newlines.
    pub fn push_str(&mut self, text: &str, style: &Style) {
        for (index, part) in text.split('\n').enumerate() {
            if index > 0 {
                self.end_line();
            }
            self.open.push(Segment::new(part, style.clone()));
        }
    }

    /// Changes every line.
    pub fn map(self, mut change: impl FnMut(Strip) -> Strip) -> Self {
        let finished = self.finished.into_iter().map(&mut change).collect();
        Self { finished, open: change(self.open) }
    }

    /// Every line, the open one too unless it is empty.
    pub fn into_strips(mut self) -> Vec<Strip> {
        if !self.open.segments().is_empty() {
            self.end_line();
        }
        self.finished
    }
}

impl From<Vec<Strip>> for Lines {
    fn from(finished: Vec<Strip>) -> Self {
        Self { finished, open: Strip::default() }
    }
}
