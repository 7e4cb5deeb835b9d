//! An Input's fields and methods. Scripts count characters from 1, and leave a range's end out.

use std::ops::Range;

use tuirun_core::app::Request;
use tuirun_core::prelude::*;
use tuirun_value::Table;

use super::line::{Command, byte_offset};
use super::{Input, checks, editing};

impl Input {
    /// The place before character `number`, or the nearest that there is.
    fn position(&self, number: i64) -> usize {
        byte_offset(self.line.text(), usize::try_from(number.saturating_sub(1)).unwrap_or(0))
    }

    fn number(&self, position: usize) -> usize {
        self.line.index_of(position) + 1
    }

    fn set_selection(&mut self, cx: &mut Context, selection: Table) -> Result {
        let (start, end) = match selection.items().as_slice() {
            [start, end] => (start.to()?, end.to()?),
            _ => (selection.field("start")?, selection.field("end")?),
        };
        self.select(cx, self.position(start), self.position(end));
        Ok(())
    }

    pub(super) fn select_all(&mut self, cx: &mut Context, _: &Args) -> Result {
        self.suggestion.clear();
        self.select(cx, 0, self.line.text().len());
        cx.refresh();
        Ok(())
    }
}

/// Puts `text` in place of the part that `choose` picks.
fn replace(cx: &mut Context, text: &str, choose: impl FnOnce(&Input) -> Range<usize>) -> Result {
    let Range { start, end } = cx.this(|input: &mut Input, _| Ok(choose(input)))?;
    editing::run(cx, Command::Replace(start.min(end)..start.max(end), text))
}

fn replace_between(cx: &mut Context, text: &str, start: i64, end: i64) -> Result {
    replace(cx, text, |input| input.position(start)..input.position(end))
}

/// A number is taken as its digits, and nil as no text.
fn set_value(cx: &mut Context, value: Value) -> Result {
    let text = match value.as_number() {
        Some(_) => value.to_string(),
        None => value.to::<Option<String>>()?.unwrap_or_default(),
    };
    editing::set_text(cx, text)
}

fn measure(cx: &mut Context) -> Result {
    cx.this(|input: &mut Input, cx| {
        input.ruler = super::Ruler::new(input.line.text(), input.password);
        input.measure(cx);
        Ok(())
    })
}

pub(super) fn describe(class: Describe<Input>) -> Describe<Input> {
    class.and(text).and(cursor).and(restrictions).and(edits)
}

fn text(class: Describe<Input>) -> Describe<Input> {
    class
        .getter("value: string", "Its text.", |this, _| this.line.text().to_owned())
        .node_setter(set_value)
        .field("placeholder: string", "What it shows while it is empty.", |this| {
            &mut this.placeholder
        })
        .then(measure)
        .field("password: boolean", "Whether it shows dots for its text.", |this| {
            &mut this.password
        })
        .then(measure)
        .field("highlighter: RegexHighlighter|fun(text: Text)?", "What styles its text.", |this| {
            &mut this.highlighter
        })
        .getter(
            "suggester: Suggester|(fun(value: string): string?)?",
            "What offers to complete its text, such as a `tui.SuggestFromList`. It may wait.",
            |this, _| this.suggester.clone(),
        )
        .setter(|this, _, suggester: Value| {
            let is_usable = matches!(suggester, Value::Function(_))
                || checks::has_method(&suggester, "get_suggestion");
            if suggester.is_truthy() && !is_usable {
                return Err(suggester.mismatch("a function or a `tui.SuggestFromList`"));
            }
            this.suggester = suggester;
            Ok(())
        })
        .class_flag("compact: boolean", "Whether it has no border.", "-textual-compact")
        .getter("content_width: integer", "The cells that its text and cursor need.", |this, _| {
            this.width()
        })
}

fn cursor(class: Describe<Input>) -> Describe<Input> {
    class
        .getter("cursor_position: integer", "The character that the cursor is on.", |this, _| {
            this.number(this.line.cursor())
        })
        .setter(|this, cx, number: i64| {
            this.select(cx, this.position(number), this.position(number));
            Ok(())
        })
        .getter(
            "selection: { start: integer, [\"end\"]: integer, is_empty: boolean? }",
            "Where the selection was begun, and where the cursor is.",
            |this, _| {
                Value::record([
                    ("start", this.number(this.line.anchor()).into()),
                    ("end", this.number(this.line.cursor()).into()),
                    ("is_empty", this.line.selection().is_empty().into()),
                ])
            },
        )
        .setter(Input::set_selection)
        .getter("selected_text: string", "The text that is selected.", |this, _| {
            this.line.selected_text().to_owned()
        })
        .getter("cursor_at_start: boolean", "Whether no text is before the cursor.", |this, _| {
            this.line.cursor() == 0
        })
        .getter("cursor_at_end: boolean", "Whether the cursor is after all text.", |this, _| {
            this.line.is_at_end()
        })
        .getter("cursor_screen_offset: Offset", "Where the cursor is on the screen.", |this, cx| {
            this.caret(cx).unwrap_or_default() + cx.view.content_region(cx.id).offset()
        })
        .setting("cursor_blink: boolean", "Whether the cursor blinks.", true)
        .then(|cx| {
            cx.this(|input: &mut Input, cx| {
                input.light_cursor(cx);
                Ok(())
            })
        })
        .setting("select_on_focus: boolean", "Whether getting the focus selects its text.", true)
        .method("select_all()", "Selects all its text.", Input::select_all)
}

fn restrictions(class: Describe<Input>) -> Describe<Input> {
    class
        .field("type: 'text'|'integer'|'number'", "What can be typed.", |this| {
            &mut this.filter.kind
        })
        .field(
            "restrict: string?",
            "A regular expression that the whole text must match after each edit.",
            |this| &mut this.filter.restrict,
        )
        .getter(
            "max_length: integer?",
            "The most characters that it takes; 0 is any.",
            |this, _| this.filter.max_length,
        )
        .setter(|this, _, most: Option<usize>| {
            this.filter.max_length = most.unwrap_or(0);
            Ok(())
        })
        .node_method(
            "restricted()",
            "Rings the bell when an edit is refused. Override it.",
            |cx, _| {
                cx.app.requests.push(Request::Bell);
                Ok(())
            },
        )
}

fn edits(class: Describe<Input>) -> Describe<Input> {
    class
        .node_method("clear()", "Removes all its text.", |cx, _| {
            editing::set_text(cx, String::new())?;
            editing::run(cx, Command::Move(super::line::Step::End))
        })
        .node_method("insert_text_at_cursor(text: string)", "Inserts text.", |cx, args| {
            replace(cx, &args.get::<String>("text")?, |it| it.line.cursor()..it.line.cursor())
        })
        .node_method(
            "insert(text: string, index: integer)",
            "Inserts text before a character.",
            |cx, args| {
                let index = args.get("index")?;
                replace_between(cx, &args.get::<String>("text")?, index, index)
            },
        )
        .node_method(
            "replace(text: string, start: integer, end: integer)",
            "Replaces the characters from `start` up to `end`.",
            |cx, args| {
                replace_between(
                    cx,
                    &args.get::<String>("text")?,
                    args.get("start")?,
                    args.get("end")?,
                )
            },
        )
        .node_method(
            "delete(start: integer, end: integer)",
            "Removes the characters from `start` up to `end`.",
            |cx, args| replace_between(cx, "", args.get("start")?, args.get("end")?),
        )
        .node_method("delete_selection()", "Removes the selected text.", |cx, _| {
            editing::run(cx, Command::Type(""))
        })
}
