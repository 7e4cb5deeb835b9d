//! Log: plain text, written in pieces or by the line.

use std::borrow::Cow;
use std::ops::Range;

use tuirun_console::Highlighter;
use tuirun_core::prelude::*;
use tuirun_core::scroll;
use tuirun_text::{CompactString, cells};
use tuirun_value::Table;
use tuirun_view::{Axis, Selection};
use unicode_segmentation::UnicodeSegmentation;

use super::History;
use crate::containers::ScrollView;

pub(crate) struct Log {
    /// Where each line starts in `text`. It runs to the start of the next.
    history: History<usize>,
    text: Tape,
    /// The line that `write` last added to, and its width.
    last_written: (Range<usize>, usize),
    auto_scroll: bool,
    highlight: bool,
    highlighter: Highlighter,
}

impl Default for Log {
    fn default() -> Self {
        let (history, text, last_written, highlighter) = Default::default();
        Self { history, text, last_written, auto_scroll: true, highlight: false, highlighter }
    }
}

/// All lines end to end, which costs far less than a string for each.
#[derive(Default)]
struct Tape {
    kept: String,
    /// How many bytes came before those that are kept.
    dropped: usize,
}

impl Tape {
    fn end(&self) -> usize {
        self.dropped + self.kept.len()
    }

    /// Adds `text`, and gives where it starts.
    fn push(&mut self, text: &str) -> usize {
        self.kept.push_str(text);
        self.end() - text.len()
    }

    fn get(&self, place: &Range<usize>) -> &str {
        &self.kept[place.start - self.dropped..place.end - self.dropped]
    }

    /// Lets go of what is before `start`, once that is most of it.
    fn drop_before(&mut self, start: usize) {
        let unused = start - self.dropped;
        if unused > self.kept.len() / 2 {
            self.kept.drain(..unused);
            self.dropped = start;
        }
    }
}

/// `line` as it shows: tabs expanded, and a mark for each control character.
fn shown(line: &str) -> Cow<'_, str> {
    if !line.contains(char::is_control) {
        return Cow::Borrowed(line);
    }
    let marked = line.replace(|it: char| it.is_control() && it != '\t', "\u{fffd}");
    Cow::Owned(Text::plain(&marked).with_tabs_expanded(8).as_str().to_owned())
}

fn width(line: &str) -> usize {
    if cells::is_simple(line) { line.len() } else { cells::width(&shown(line)) }
}

/// The pieces of `text` between its line endings, of which the last has none.
fn pieces(text: &str) -> impl Iterator<Item = &str> {
    text.split("\r\n").flat_map(|part| part.split(['\n', '\r']))
}

fn text_of(value: Value) -> Result<CompactString> {
    match value {
        Value::Str(text) => Ok(text),
        Value::Int(_) | Value::Float(_) => Ok(value.to_string().into()),
        _ => Err(value.mismatch("a string")),
    }
}

impl Log {
    fn line(&self, index: usize) -> &str {
        let [start, end] = [index, index + 1].map(|it| self.history.lines.get(it).copied());
        self.text.get(&(start.unwrap_or(self.text.end())..end.unwrap_or(self.text.end())))
    }

    /// An empty last line is only where the next `write` will go.
    fn line_count(&self) -> usize {
        let lines = &self.history.lines;
        lines.len() - usize::from(lines.back() == Some(&self.text.end()))
    }

    fn write(&mut self, cx: &mut Context, args: &Args) -> Result {
        let data = text_of(args.value("data").clone()).map_err(|it| it.prefixed("`data` "))?;
        let follows = args.get_or("scroll_end", self.auto_scroll)?;
        if !data.is_empty() {
            let mut open = self.history.lines.pop_back();
            for piece in pieces(&data) {
                let added = self.text.push(piece);
                let line = open.take().unwrap_or(added)..self.text.end();
                self.last_written = (line.clone(), self.width_with(line.clone(), piece));
                self.history.push(line.start, self.last_written.1);
            }
        }
        self.show(cx, self.line_count(), follows);
        Ok(())
    }

    /// The width of `line`, which ends in `piece`. What came before is not measured again.
    fn width_with(&self, line: Range<usize>, piece: &str) -> usize {
        let (text, (before, known)) = (self.text.get(&line), &self.last_written);
        if *before != (line.start..line.end - piece.len()) || piece.contains('\t') {
            return width(text);
        }
        // The piece may join the last grapheme.
        let last = text[..before.len()].graphemes(true).next_back().unwrap_or_default();
        (known + width(&text[before.len() - last.len()..])).saturating_sub(width(last))
    }

    fn push_lines(&mut self, text: &str) {
        if !cells::is_simple(text) {
            let body = text.strip_suffix('\n').unwrap_or(text);
            let body = body.strip_suffix('\r').unwrap_or(body);
            pieces(body).for_each(|line| self.history.push(self.text.push(line), width(line)));
        } else if !text.is_empty() {
            self.history.push(self.text.push(text), text.len());
        }
    }

    /// Adds the strings that lie end to end in `text`.
    fn push_joined(&mut self, text: &str, ends: &[usize]) {
        let places = || std::iter::once(&0).chain(ends).zip(ends).map(|(start, end)| *start..*end);
        if !cells::is_simple(text) {
            return places().for_each(|place| self.push_lines(&text[place]));
        }
        let (start, width) = (self.text.push(text), places().map(|it| it.len()).max().unwrap_or(0));
        self.history.extend(places().filter(|it| !it.is_empty()).map(|it| start + it.start), width);
    }

    fn push_list(&mut self, args: &Args) -> Result {
        let list: Table = args.get("lines")?;
        if !list.lend_strings(&mut |text, ends| self.push_joined(text, ends)) {
            let lines = list.items().into_iter().zip(1..).map(|(line, number)| {
                text_of(line).map_err(|error| error.prefixed(format_args!("line {number} ")))
            });
            lines.collect::<Result<Vec<_>>>()?.iter().for_each(|text| self.push_lines(text));
        }
        Ok(())
    }

    fn push_line(&mut self, args: &Args) -> Result {
        let line = text_of(args.value("line").clone()).map_err(|it| it.prefixed("`line` "));
        line.map(|text| self.push_lines(&text))
    }

    /// Whole lines leave the view where it is, once the user has scrolled up from the end.
    fn write_lines(
        &mut self,
        cx: &mut Context,
        args: &Args,
        push: fn(&mut Self, &Args) -> Result,
    ) -> Result {
        let is_at_end = cx.size().is_empty() || scroll::is_at_end(cx, cx.id, Axis::Vertical);
        let follows = args.get_or("scroll_end", self.auto_scroll)? && is_at_end;
        push(self, args)?;
        self.show(cx, self.history.lines.len(), follows);
        Ok(())
    }

    fn show(&mut self, cx: &mut Context, count: usize, follows: bool) {
        match self.history.lines.front() {
            Some(first) => self.text.drop_before(*first),
            None => (self.text, self.last_written) = Default::default(),
        }
        self.history.show(cx, count);
        if follows && !scroll::is_grabbed(cx, cx.id, Axis::Vertical) {
            scroll::jump(cx.ui, cx.id, Axis::Vertical, f64::MAX);
        }
    }

    fn paint(&self, cx: &mut Context, line: &str, base: &Style) -> Result<Strip> {
        if !self.highlight {
            return Ok(Strip::styled(shown(line), base.clone()));
        }
        let mut text = Text::plain(&shown(line));
        cx.lend(|| self.highlighter.highlight(&mut text))?;
        Ok(text.render_line(base, &cx.view.style_names(cx.id)))
    }
}

impl Widget for Log {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Log", "Shows lines of plain text as they are written.")
            .base::<ScrollView>()
            .example(r#"ui.Log():write_lines { "started", "listening on :8080" }"#)
            .css(include_str!("plain.tcss"))
            .default_constructor(
                "Log(highlight?: boolean, max_lines?: integer, auto_scroll?: boolean)",
            )
            .field("auto_scroll: boolean", "Whether it follows what is written.", |this| {
                &mut this.auto_scroll
            })
            .field("max_lines: integer?", "How many of the latest lines it keeps.", |this| {
                &mut this.history.max_lines
            })
            .field("highlight: boolean", "Whether its `highlighter` styles lines.", |this| {
                &mut this.highlight
            })
            .field(
                "highlighter: RegexHighlighter|fun(text: Text)",
                "What picks out numbers, strings and the like.",
                |this| &mut this.highlighter,
            )
            .getter("lines: string[]", "A copy of its lines.", |this, _| {
                Value::list((0..this.history.lines.len()).map(|index| this.line(index)))
            })
            .getter("line_count: integer", "How many lines it has.", |this, _| this.line_count())
            .method(
                "write(data: string, scroll_end?: boolean): self",
                "Adds text to the last line. Each newline in it starts another.",
                Self::write,
            )
            .method(
                "write_line(line: string, scroll_end?: boolean): self",
                "Adds a line. The view follows only if it is at the end.",
                |this, cx, args| this.write_lines(cx, args, Self::push_line),
            )
            .method(
                "write_lines(lines: string[], scroll_end?: boolean): self",
                "Adds several lines, as `write_line` does.",
                |this, cx, args| this.write_lines(cx, args, Self::push_list),
            )
            .method("clear(): self", "Removes every line.", |this, cx, _| {
                this.text = Tape::default();
                this.history.clear(cx);
                Ok(())
            })
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        self.history
            .draw(cx, size, rows, |cx, index, base| self.paint(cx, self.line(index), base))
            .map(Some)
    }

    fn selected_text(&mut self, _: &mut Context, selection: Selection) -> Option<String> {
        Some(self.history.selected_text(selection, |index| shown(self.line(index)).into_owned()))
    }
}
