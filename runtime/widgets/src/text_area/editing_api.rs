//! Editing, for keys and for scripts.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_text::{CompactString, Dialect};
use tuirun_value::Table;

use super::buffer::{Buffer, between};
use super::document::{Document, Location};
use super::handles::line_text;
use super::{TextArea, is_read_only};

/// The text between the arguments `start` and `end`.
pub(super) fn given_range(document: &Document, args: &Args) -> Result<Range<usize>> {
    Ok(between(document.offset(args.get("start")?), document.offset(args.get("end")?)))
}

fn keeps_selection(args: &Args) -> Result<bool> {
    args.get_or("maintain_selection_offset", true)
}

impl TextArea {
    fn edit(
        &mut self,
        cx: &mut Context,
        range: Range<usize>,
        text: &str,
        keeps_selection: bool,
    ) -> Result<Value> {
        let (removed, end) = self.replace(cx, range, text, keeps_selection);
        let end = self.buffer.document.location(end);
        Ok(Value::record([("end_location", end.into()), ("replaced_text", removed.into())]))
    }

    /// Deletes from the cursor to `target`.
    fn delete_to(&mut self, cx: &mut Context, target: fn(&Buffer) -> usize) -> Result {
        self.replace_for_user(cx, between(self.buffer.selection.cursor, target(&self.buffer)), "");
        Ok(())
    }

    /// Deletes the selection if there is one, and else from the cursor to `target`.
    fn delete_selection_or(&mut self, cx: &mut Context, target: fn(&Buffer) -> usize) -> Result {
        let is_empty = self.buffer.selection.is_empty();
        self.delete_to(cx, if is_empty { target } else { |buffer| buffer.selection.anchor })
    }

    /// Deletes the lines that the selection touches, and gives them.
    fn delete_lines(&mut self, cx: &mut Context) -> Option<String> {
        let (document, range) = (&self.buffer.document, self.buffer.selection.range());
        let (first, end) = (document.row_of(range.start), document.location(range.end));
        let below = if end.row > first && end.column == 0 { end.row } else { end.row + 1 };
        let removed =
            self.replace_for_user(cx, document.start_of(first)..document.start_of(below), "")?;
        let cursor = self.buffer.document.visitable(Location { row: first, column: end.column });
        self.place_cursor(cx, cursor, false);
        Some(removed)
    }

    fn delete_to_row_start(&mut self, cx: &mut Context) -> Result {
        let cursor = self.buffer.selection.cursor;
        if self.buffer.document.line_at(cursor).start == cursor {
            return self.delete_selection_or(cx, Buffer::left);
        }
        self.delete_to(cx, Buffer::row_start)
    }

    fn delete_rest_of_row(&mut self, cx: &mut Context) -> Result {
        let (selection, end) = (self.buffer.selection, self.buffer.row_end());
        if self.buffer.row_start() == end {
            self.delete_lines(cx);
            return Ok(());
        }
        let is_at_end = selection.is_empty() && selection.cursor == end;
        self.delete_to(cx, if is_at_end { Buffer::right } else { Buffer::row_end })
    }

    fn cut(&mut self, cx: &mut Context) -> Result {
        let removed = match self.buffer.selection {
            selection if selection.is_empty() => self.delete_lines(cx),
            selection => self.replace_for_user(cx, selection.range(), ""),
        };
        if let Some(removed) = removed {
            cx.app.copy(&removed);
        }
        Ok(())
    }

    fn copy(&mut self, cx: &mut Context) -> Result {
        match self.buffer.selection {
            selection if selection.is_empty() => cx.skip_action(),
            selection => cx.app.copy(&self.buffer.document.slice(selection.range())),
        }
        Ok(())
    }

    fn load_text(&mut self, cx: &mut Context, text: CompactString) -> Result {
        self.load(cx, &text);
        Ok(())
    }

    fn undo(&mut self, cx: &mut Context, _: &Args) -> Result {
        self.travel(cx, Buffer::undo);
        Ok(())
    }

    fn redo(&mut self, cx: &mut Context, _: &Args) -> Result {
        self.travel(cx, Buffer::redo);
        Ok(())
    }
}

/// A method's signature, with what every edit gives back.
macro_rules! editing {
    ($call:literal) => {
        concat!($call, ": { end_location: Location, replaced_text: string }")
    };
}

pub(super) fn describe(class: Describe<TextArea>) -> Describe<TextArea> {
    class
        .getter("text: string", "All of its text. Assigning it is `load_text`.", |this, _| this.buffer.document.text())
        .setter(TextArea::load_text)
        .method("load_text(text: string)", "Replaces all the text, and forgets the history.", |this, cx, args| {
            this.load_text(cx, args.get("text")?)
        })
        .method("get_text_range(start: Location, end: Location): string", "The text between two locations.", |this, _, args| {
            Ok(this.buffer.document.slice(given_range(&this.buffer.document, args)?))
        })
        .method("get_line(line_index: integer): Text", "One line. Override it to style lines: its spans are drawn.", |this, _, args| {
            Ok(Text::plain(&line_text(&this.buffer.document, args.get("line_index")?)?).in_dialect(Dialect::Console))
        })
        .method(
            editing!("insert(text: string, location?: Location, *, maintain_selection_offset?: boolean)"),
            "Inserts text, at the cursor unless a location is given. Below the last line it starts a new one.",
            |this, cx, args| {
                let location: Option<Location> = args.get("location")?;
                let at = location.map_or(this.buffer.selection.cursor, |it| this.buffer.document.offset(it));
                let mut text: String = args.get("text")?;
if location.is_some_and(|it| it.row >= this.buffer.document.line_count()) {
text.insert(0, '\n');
}
this.edit(cx, at..at, &text, keeps_selection(args)?)
            },
        )
        .method(
            editing!("delete(start: Location, end: Location, *, maintain_selection_offset?: boolean)"),
            "Deletes the text between two locations.",
            |this, cx, args| this.edit(cx, given_range(&this.buffer.document, args)?, "", keeps_selection(args)?),
        )
        .method(
            editing!("replace(insert: string, start: Location, end: Location, *, maintain_selection_offset?: boolean)"),
            "Replaces the text between two locations.",
            |this, cx, args| {
                let range = given_range(&this.buffer.document, args)?;
                this.edit(cx, range, &args.get::<String>("insert")?, keeps_selection(args)?)
            },
        )
        .method(
            editing!("edit(edit: { text: string, from_location: Location, to_location: Location, maintain_selection_offset: boolean? })"),
            "Makes the replacement that a table describes.",
            |this, cx, args| {
                let (edit, document) = (args.get::<Table>("edit")?, &this.buffer.document);
                let [from, to] = [edit.field("from_location")?, edit.field("to_location")?];
                let range = between(document.offset(from), document.offset(to));
                this.edit(cx, range, &edit.field::<String>("text")?, edit.get("maintain_selection_offset").is_truthy())
            },
        )
        .method(editing!("clear()"), "Deletes all the text, as an edit that can be undone.", |this, cx, _| {
            this.edit(cx, 0..this.buffer.document.len(), "", false)
        })
        .method("undo()", "Takes back the last batch of edits.", TextArea::undo)
        .method("redo()", "Makes the last undone batch again.", TextArea::redo)
        .and(describe_actions)
}

fn describe_actions(class: Describe<TextArea>) -> Describe<TextArea> {
    class
        .bindings([
            Binding::new("backspace", "delete_left", "Delete character left"),
            Binding::new(
                "ctrl+w,ctrl+backspace,alt+backspace",
                "delete_word_left",
                "Delete left to start of word",
            ),
            Binding::new("delete,ctrl+d", "delete_right", "Delete character right"),
            Binding::new("alt+delete", "delete_word_right", "Delete right to start of word"),
            Binding::new("ctrl+x,super+x", "cut", "Cut"),
            Binding::new("ctrl+c,super+c", "copy", "Copy"),
            Binding::new("ctrl+v", "paste", "Paste"),
            Binding::new(
                "ctrl+u,super+backspace",
                "delete_to_start_of_line",
                "Delete to line start",
            ),
            Binding::new("ctrl+k", "delete_to_end_of_line_or_delete_line", "Delete to line end"),
            Binding::new("ctrl+shift+k", "delete_line", "Delete line"),
            Binding::new("ctrl+z,super+z", "undo", "Undo"),
            Binding::new("ctrl+y,super+y", "redo", "Redo"),
        ])
        .method(
            "action_delete_left()",
            "Deletes the selection, or the character before.",
            |this, cx, _| this.delete_selection_or(cx, Buffer::left),
        )
        .method(
            "action_delete_right()",
            "Deletes the selection, or the character after.",
            |this, cx, _| this.delete_selection_or(cx, Buffer::right),
        )
        .method(
            "action_delete_word_left()",
            "Deletes the selection, or the word before.",
            |this, cx, _| {
                if this.buffer.selection.cursor == 0 {
                    Ok(())
                } else {
                    this.delete_selection_or(cx, Buffer::word_left)
                }
            },
        )
        .method(
            "action_delete_word_right()",
            "Deletes the selection, or the word after.",
            |this, cx, _| {
                let is_at_end = this.buffer.selection.cursor == this.buffer.document.len();
                if is_at_end { Ok(()) } else { this.delete_selection_or(cx, Buffer::word_end) }
            },
        )
        .method(
            "action_delete_to_start_of_line()",
            "Deletes back to the start of the row.",
            |this, cx, _| this.delete_to_row_start(cx),
        )
        .method(
            "action_delete_to_end_of_line()",
            "Deletes on to the end of the row.",
            |this, cx, _| this.delete_to(cx, Buffer::row_end),
        )
        .method(
            "action_delete_to_end_of_line_or_delete_line()",
            "Deletes on to the end of the row, or from there joins the next.",
            |this, cx, _| this.delete_rest_of_row(cx),
        )
        .method(
            "action_delete_line()",
            "Deletes the lines that the selection touches.",
            |this, cx, _| {
                this.delete_lines(cx);
                Ok(())
            },
        )
        .method("action_cut()", "Cuts the selection, or else the cursor's line.", |this, cx, _| {
            this.cut(cx)
        })
        .method("action_copy()", "Copies the selection.", |this, cx, _| this.copy(cx))
        .method("action_paste()", "Pastes what was last copied in the app.", |this, cx, _| {
            this.paste(cx, &cx.app.clipboard.clone());
            Ok(())
        })
        .method("action_undo()", "Undoes, unless it is read-only.", |this, cx, args| {
            if is_read_only(cx) { Ok(()) } else { this.undo(cx, args) }
        })
        .method("action_redo()", "Redoes, unless it is read-only.", |this, cx, args| {
            if is_read_only(cx) { Ok(()) } else { this.redo(cx, args) }
        })
}
