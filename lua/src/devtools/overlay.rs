//! The error overlay: the message, the source around it, and the author's frames.

use tuirun_text::{Frame, Strip, Text};

use super::look::{self, AMBER, FAINT, PANEL, PLAIN, RED, bold, ink, line};
use crate::report::{Report, source_lines};

/// How many lines of source show on each side of the one at fault.
const CONTEXT_LINES: usize = 2;

/// How many different errors are remembered as having been shown.
const MOST_REMEMBERED: usize = 100;

/// What set a failure off.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cause {
    /// A key, the mouse or a save. It shows each time.
    User,
    /// A timer, a worker or drawing, which may fail many times a second. It shows once.
    Background,
}

#[derive(Default)]
pub(crate) struct Overlay {
    /// Empty while nothing shows.
    paragraphs: Vec<Text>,
    /// How many other errors came while it showed.
    others: usize,
    /// What tells apart the errors since the last reload.
    seen: Vec<String>,
}

impl Overlay {
    pub(crate) fn add(&mut self, report: Report, cause: Cause) {
        // The place alone, since the message may hold a value that differs each time.
        let place = report.frames.first().map(|frame| format!("{}:{}", frame.file, frame.line));
        let identity = place.unwrap_or_else(|| report.message.clone());
        let is_new = !self.seen.contains(&identity) && self.seen.len() < MOST_REMEMBERED;
        if is_new {
            self.seen.push(identity);
        } else if cause == Cause::Background {
            return;
        }
        crate::native::add_to_log(&format!("{report}\n"));
        if self.is_shown() && cause == Cause::Background {
            self.others += 1;
        } else {
            self.paragraphs = describe(&report);
        }
    }

    pub(super) fn is_shown(&self) -> bool {
        !self.paragraphs.is_empty()
    }

    /// Takes it away, and says whether it was there.
    pub(super) fn dismiss(&mut self) -> bool {
        self.others = 0;
        !std::mem::take(&mut self.paragraphs).is_empty()
    }

    /// Draws it at the bottom, so that the top of the app stays in view.
    pub(super) fn draw(&self, frame: &mut Frame) {
        if !self.is_shown() {
            return;
        }
        let area = frame.size().region();
        let body = self.paragraphs.iter().flat_map(|text| look::wrap(text, area.width - 2));
        let rows: Vec<Strip> = body.take((area.height - 1).max(0) as usize).collect();
        let top = area.height - rows.len() as i32 - 1;
        let others = match self.others {
            0 => String::new(),
            count => format!(" · {count} more in the log"),
        };
        let hint = format!("  Escape or a good save closes this{others}");
        let title = line([("Error", bold(PANEL)), (&hint, ink(PANEL))]);
        look::draw_row(frame, area, top, look::row(&title), RED);
        for (y, strip) in (top + 1..).zip(rows) {
            look::draw_row(frame, area, y, strip, PANEL);
        }
    }
}

fn describe(report: &Report) -> Vec<Text> {
    let (headline, rest) = report.message.split_once('\n').unwrap_or((&report.message, ""));
    let mut paragraphs = vec![line([(headline, bold(RED))])];
    paragraphs.extend(rest.lines().map(Text::plain));
    let innermost = report.frames.first().map(|frame| (frame.file.as_str(), frame.line));
    let place = report.place().or(innermost);
    if let Some((file, number)) = place {
        paragraphs.extend(excerpt(file, number, CONTEXT_LINES));
    }
    let distinct = report.frames.chunk_by(|a, b| (&a.file, a.line) == (&b.file, b.line));
    for frame in distinct.map(|run| &run[0]).filter(|it| place != Some((&it.file, it.line))) {
        let from = format!("{}:{}", frame.file, frame.line);
        paragraphs.push(line([("from ", ink(FAINT)), (&from, ink(AMBER))]));
        paragraphs.extend(excerpt(&frame.file, frame.line, 0));
    }
    paragraphs
}

/// Line `number` of `file`, with `context` lines on each side.
fn excerpt(file: &str, number: usize, context: usize) -> Vec<Text> {
    let near = source_lines(file, number, context).into_iter();
    near.map(|(at, code)| {
        let (mark, style) = if at == number { ('❱', bold(PLAIN)) } else { (' ', ink(FAINT)) };
        line([(&format!("{mark}{at:>4} │ "), ink(FAINT)), (&code, style)])
    })
    .collect()
}
