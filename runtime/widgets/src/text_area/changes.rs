//! Every change of the text or the selection, with the messages and redrawing that follow from it.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_core::selection;

use super::buffer::{Buffer, Selection};
use super::document::Location;
use super::movement::matching_bracket;
use super::{CHANGED, SELECTION_CHANGED, TextArea, is_read_only};

/// How many characters from the cursor a bracket's partner is looked for.
const BRACKET_REACH: usize = 100_000;

/// What there is to compare with after a change.
struct Before {
    ends: [Location; 2],
    height: usize,
}

impl TextArea {
    fn selection_ends(&self) -> [Location; 2] {
        let Buffer { document, selection, .. } = &self.buffer;
        [selection.anchor, selection.cursor].map(|offset| document.location(offset))
    }

    pub(super) fn selection_value(&self) -> Value {
        let [start, end] = self.selection_ends();
        Value::record([
            ("start", start.into()),
            ("end", end.into()),
            ("is_empty", (start == end).into()),
        ])
    }

    fn before(&self) -> Before {
        Before { ends: self.selection_ends(), height: self.buffer.layout.height() }
    }

    pub(super) fn select(&mut self, cx: &mut Context, selection: Selection) {
        let before = self.before();
        self.buffer.selection = selection;
        self.selection_moved(cx, &before);
    }

    /// Moves the cursor, without forgetting the cell that going up and down aims for.
    pub(super) fn place_cursor(&mut self, cx: &mut Context, cursor: usize, select: bool) {
        let anchor = if select { self.buffer.selection.anchor } else { cursor };
        self.select(cx, Selection { anchor, cursor });
        self.buffer.history.checkpoint();
    }

    pub(super) fn move_cursor(&mut self, cx: &mut Context, cursor: usize, select: bool) {
        self.place_cursor(cx, cursor, select);
        self.buffer.record_goal();
    }

    fn selection_moved(&mut self, cx: &mut Context, before: &Before) {
        let (document, cursor) = (&self.buffer.document, self.buffer.selection.cursor);
        let partner = (document.characters_after(cursor).next())
            .and_then(|bracket| matching_bracket(document, bracket, cursor, BRACKET_REACH));
        if std::mem::replace(&mut self.matching_bracket, partner).or(partner).is_some() {
            cx.refresh();
        }
        let ends = self.selection_ends();
        for [one, other] in [before.ends, ends] {
            self.refresh_lines(cx, one.row.min(other.row)..one.row.max(other.row) + 1);
        }
        self.blink.restart(cx);
        self.follow_cursor(cx);
        if cx.is_mounted(cx.id) {
            selection::clear(cx);
            if ends != before.ends {
                cx.post(&SELECTION_CHANGED, [self.selection_value(), cx.id.into()]);
            }
        }
    }

    /// Follows a change of the text that starts at `offset`, and is within one line if `is_small`.
    fn text_changed(&mut self, cx: &mut Context, before: &Before, offset: usize, is_small: bool) {
        let row = self.buffer.document.row_of(offset);
        if let Some(highlighter) = &mut self.highlighter {
            highlighter.invalidate_from(row.saturating_sub(1));
        }
        let is_drawn_alone =
            self.highlighter.is_none() && !cx.class_of(cx.id).is_ok_and(|it| it.is_scripted);
        if is_small && is_drawn_alone && before.height == self.buffer.layout.height() {
            self.refresh_lines(cx, row..row + 1);
        } else {
            cx.refresh();
        }
        self.fit(cx);
        self.buffer.record_goal();
        self.selection_moved(cx, before);
        cx.post(&CHANGED, [cx.id.into()]);
        cx.defer(|cx| {
            if cx.ui.script_defines(cx.id, "update_suggestion") {
                cx.ui.call_script(cx.id, "update_suggestion", &[]);
            }
            Ok(())
        });
    }

    /// Replaces `range`, and gives the text that was there and where the new text ends.
    pub(super) fn replace(
        &mut self,
        cx: &mut Context,
        range: Range<usize>,
        text: &str,
        keeps_selection: bool,
    ) -> (String, usize) {
        let (before, old_length) = (self.before(), self.buffer.document.len());
        self.suggestion = self.suggestion.strip_prefix(text).unwrap_or_default().to_owned();
        let (removed, end) = self.buffer.edit(range.clone(), text, keeps_selection, cx.now);
        let involves_placeholder = old_length == 0 || self.buffer.document.len() == 0;
        let has_line_end = [text, &removed].iter().any(|text| text.contains(['\n', '\r']));
        self.text_changed(cx, &before, range.start, !involves_placeholder && !has_line_end);
        (removed, end)
    }

    /// Replaces `range` for the user, unless they may only read, and gives the text that was there.
    pub(super) fn replace_for_user(
        &mut self,
        cx: &mut Context,
        range: Range<usize>,
        text: &str,
    ) -> Option<String> {
        (!is_read_only(cx)).then(|| self.replace(cx, range, text, false).0)
    }

    pub(super) fn type_text(&mut self, cx: &mut Context, text: &str) {
        self.replace_for_user(cx, self.buffer.selection.range(), text);
    }

    pub(super) fn load(&mut self, cx: &mut Context, text: &str) {
        let before = self.before();
        self.buffer.load(text);
        self.text_changed(cx, &before, 0, false);
    }

    /// Undoes or redoes, as `step` does.
    pub(super) fn travel(&mut self, cx: &mut Context, step: fn(&mut Buffer) -> Option<usize>) {
        let before = self.before();
        if let Some(offset) = step(&mut self.buffer) {
            self.text_changed(cx, &before, offset, false);
        }
    }
}
