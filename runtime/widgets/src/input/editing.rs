//! Carrying out commands on an Input, with all that follows from a change.

use tuirun_core::app::Request;
use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};
use tuirun_core::selection;
use tuirun_value::Function;

use super::Input;
use super::checks::{self, Occasion};
use super::line::{Command, Line, Step};

impl Input {
    /// Moves the selection, and scrolls to the cursor.
    pub(super) fn select(&mut self, cx: &mut Context, anchor: usize, cursor: usize) {
        let old = (self.line.anchor(), self.line.cursor());
        self.line.select(anchor, cursor);
        if old != (self.line.anchor(), self.line.cursor()) {
            self.cursor_moved(cx);
        }
    }

    fn cursor_moved(&mut self, cx: &mut Context) {
        cx.refresh();
        if cx.has_focus() {
            selection::clear(cx.ui);
        }
        // After layout, since only that learns how far the new text can scroll.
        if cx.is_mounted(cx.id) && !std::mem::replace(&mut self.is_reveal_queued, true) {
            cx.after_refresh(|cx| cx.this(Self::reveal_cursor));
        }
    }

    fn reveal_cursor(&mut self, cx: &mut Context) -> Result {
        self.is_reveal_queued = false;
        let cell = Region::new(self.cursor_column(), 0, 1, 1);
        let motion = Motion { force: true, ..Motion::INSTANT };
        scroll::to_region(cx.ui, cx.id, cell, Reveal::default(), motion);
        Ok(())
    }

    /// Says how wide its text now is.
    pub(super) fn measure(&self, cx: &mut Context) {
        cx.ui.view.set_virtual_size(cx.id, Size::new(self.width(), 1));
        cx.refresh();
    }

    /// Its line, had a script assigned `text`.
    pub(super) fn line_with(&self, text: String) -> Result<Line> {
        let text = match &self.mask {
            Some(mask) => mask.fitted(&text)?,
            None => text,
        };
        Ok(match self.has_had_text {
            true => self.line.with_text(text),
            false => Line::new(text, usize::MAX, usize::MAX),
        })
    }

    /// The line that `command` would make, if that is allowed.
    fn propose(&self, command: &Command) -> Option<Line> {
        let line = match &self.mask {
            Some(mask) => mask.after(&self.line, command)?,
            None if self.password => self.line.after(&without_words(command)),
            None => self.line.after(command),
        };
        let (old, new) = (self.line.text(), line.text());
        (old == new || self.filter.allows(old, new)).then_some(line)
    }

    /// Takes `line` as its own, and gives the one that it had.
    pub(super) fn replace_line(&mut self, line: Line) -> Line {
        self.ruler.follow(self.line.text(), line.text());
        std::mem::replace(&mut self.line, line)
    }

    /// Takes `line` as its own, and says whether the text is different.
    fn adopt(&mut self, cx: &mut Context, line: Line) -> bool {
        let old = self.replace_line(line);
        let is_different = old.text() != self.line.text();
        if is_different {
            self.has_had_text = true;
            self.suggestion.clear();
            self.measure(cx);
        }
        if old != self.line {
            self.cursor_moved(cx);
        }
        is_different
    }
}

/// Going by words would show where a password's spaces are.
fn without_words<'a>(command: &Command<'a>) -> Command<'a> {
    let whole = |step| match step {
        Step::WordLeft => Step::Home,
        Step::WordRight => Step::End,
        other => other,
    };
    match *command {
        Command::Move(step) => Command::Move(whole(step)),
        Command::Select(step) => Command::Select(whole(step)),
        Command::Erase(step) => Command::Erase(whole(step)),
        _ => command.clone(),
    }
}

/// Does what the user asked, or else calls `restricted`.
pub(super) fn run(cx: &mut Context, command: Command) -> Result {
    let (proposal, is_edit) = cx.this(|input: &mut Input, _| {
        let line = input.propose(&command);
        let is_edit = line.as_ref().is_some_and(|line| line.text() != input.line.text());
        Ok((line, is_edit))
    })?;
    let Some(mut line) = proposal else {
        if cx.ui.script_defines(cx.id, "restricted") {
            cx.ui.call_script(cx.id, "restricted", &[]);
        } else {
            cx.app.requests.push(Request::Bell);
        }
        return Ok(());
    };
    if is_edit && cx.ui.script_defines(cx.id, "validate_value") {
        let text = cx.ui.call_script(cx.id, "validate_value", &[line.text().into()]).to();
        line = line.with_text(text.map_err(|it| it.prefixed("validate_value: the result "))?);
    }
    commit(cx, line)
}

/// Assigns the text, which no filter restricts.
pub(super) fn set_text(cx: &mut Context, text: String) -> Result {
    let line = cx.this(|input: &mut Input, _| input.line_with(text))?;
    commit(cx, line)
}

pub(super) fn commit(cx: &mut Context, line: Line) -> Result {
    if cx.this(|input: &mut Input, cx| Ok(input.adopt(cx, line)))? {
        text_changed(cx)?;
    }
    Ok(())
}

/// Validates the text, posts `Changed` and asks for a suggestion, as soon as it is mounted.
pub(super) fn text_changed(cx: &mut Context) -> Result {
    let is_mounted = cx.is_mounted(cx.id);
    let (suggester, text) = cx.this(|input: &mut Input, _| {
        input.has_unannounced_text = !is_mounted;
        Ok((input.suggester.clone(), input.line.text().to_owned()))
    })?;
    if is_mounted {
        checks::announce(cx, Occasion::Changed)?;
        if suggester.is_truthy() && !text.is_empty() {
            ask_for_suggestion(cx, suggester, text);
        }
    }
    Ok(())
}

/// The suggester may wait, so its answer counts only if the text is still the same.
fn ask_for_suggestion(cx: &mut Context, suggester: Value, text: String) {
    let (ui, id, asked) = (cx.handle(), cx.id, Value::from(text.as_str()));
    let answer = Function::new(move |answers| {
        let suggestion: String = answers.first().unwrap_or(&Value::Nil).to()?;
        ui.with(|ui| {
            ui.with(id, |input: &mut Input, cx| {
                if input.line.text() == text {
                    input.suggestion = suggestion;
                    cx.refresh();
                }
                Ok(Value::Nil)
            })
        })
    });
    cx.hook("suggest", &[id.into(), suggester, asked, answer.into()]);
}
