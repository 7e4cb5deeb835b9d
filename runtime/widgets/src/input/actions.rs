//! An Input's keys, and the actions that they run.

use tuirun_core::prelude::*;
use tuirun_core::selection;

use super::checks::{self, Occasion};
use super::line::{self, Command, Line, Step};
use super::{Input, editing};

const BINDINGS: &[(&str, &str, &str)] = &[
    ("left", "cursor_left", "Move cursor left"),
    ("shift+left", "cursor_left(true)", "Move cursor left and select"),
    ("ctrl+left", "cursor_left_word", "Move cursor left a word"),
    ("ctrl+shift+left", "cursor_left_word(true)", "Move cursor left a word and select"),
    ("right", "cursor_right", "Move cursor right or accept the completion suggestion"),
    ("shift+right", "cursor_right(true)", "Move cursor right and select"),
    ("ctrl+right", "cursor_right_word", "Move cursor right a word"),
    ("ctrl+shift+right", "cursor_right_word(true)", "Move cursor right a word and select"),
    ("backspace", "delete_left", "Delete character left"),
    ("ctrl+shift+a", "select_all", "Select all"),
    ("home,ctrl+a", "home", "Go to start"),
    ("end,ctrl+e", "end", "Go to end"),
    ("shift+home", "home(true)", "Select line start"),
    ("shift+end", "end(true)", "Select line end"),
    ("delete,ctrl+d", "delete_right", "Delete character right"),
    ("enter", "submit", "Submit"),
    ("ctrl+w", "delete_left_word", "Delete left to start of word"),
    ("ctrl+u,super+backspace", "delete_left_all", "Delete all to the left"),
    ("ctrl+backspace,alt+backspace", "delete_right_word", "Delete right to start of word"),
    ("ctrl+k", "delete_right_all", "Delete all to the right"),
    ("ctrl+x", "cut", "Cut selected text"),
    ("ctrl+c,super+c", "copy", "Copy selected text"),
    ("ctrl+v", "paste", "Paste text from the clipboard"),
];

fn go(cx: &mut Context, args: &Args, step: Step) -> Result {
    let selects = args.get_or("select", false)?;
    editing::run(cx, if selects { Command::Select(step) } else { Command::Move(step) })
}

fn go_right_or_complete(cx: &mut Context, args: &Args) -> Result {
    let suggestion = cx.this(|input: &mut Input, _| {
        let applies = input.line.is_at_end() && input.mask.is_none();
        Ok(Some(input.suggestion.clone()).filter(|it| applies && !it.is_empty()))
    })?;
    match suggestion {
        Some(text) if !args.get_or("select", false)? => {
            editing::commit(cx, Line::new(text, usize::MAX, usize::MAX))
        }
        _ => go(cx, args, Step::Right),
    }
}

/// Copies its selection, and says whether there is one.
fn copy(input: &mut Input, cx: &mut Context) -> Result<bool> {
    let text = input.line.selected_text();
    if !text.is_empty() {
        cx.app.copy(text);
    }
    Ok(!text.is_empty())
}

pub(super) fn describe(class: Describe<Input>) -> Describe<Input> {
    class
        .bindings(BINDINGS.iter().map(|(keys, action, text)| Binding::new(keys, action, text)))
        .and(moves)
        .and(deletions)
        .and(clipboard)
        .method("action_select_all()", "Selects all its text.", Input::select_all)
        .node_method("action_submit()", "Posts `Input.Submitted`.", |cx, _| {
            checks::announce(cx, Occasion::Submitted)
        })
}

fn moves(class: Describe<Input>) -> Describe<Input> {
    class
        .node_method(
            "action_cursor_right(select?: boolean)",
            "Moves right, or takes the suggestion.",
            go_right_or_complete,
        )
        .node_method("action_cursor_left(select?: boolean)", "Moves left.", |cx, args| {
            go(cx, args, Step::Left)
        })
        .node_method(
            "action_cursor_left_word(select?: boolean)",
            "Moves a word left.",
            |cx, args| go(cx, args, Step::WordLeft),
        )
        .node_method(
            "action_cursor_right_word(select?: boolean)",
            "Moves a word right.",
            |cx, args| go(cx, args, Step::WordRight),
        )
        .node_method("action_home(select?: boolean)", "Moves to the start.", |cx, args| {
            go(cx, args, Step::Home)
        })
        .node_method("action_end(select?: boolean)", "Moves to the end.", |cx, args| {
            go(cx, args, Step::End)
        })
}

/// Each deletes the selection instead, if there is one.
fn deletions(class: Describe<Input>) -> Describe<Input> {
    class
        .node_method("action_delete_left()", "Deletes the character before the cursor.", |cx, _| {
            editing::run(cx, Command::Erase(Step::Left))
        })
        .node_method(
            "action_delete_left_word()",
            "Deletes back to the start of a word.",
            |cx, _| editing::run(cx, Command::Erase(Step::WordLeft)),
        )
        .node_method("action_delete_left_all()", "Deletes all before the cursor.", |cx, _| {
            editing::run(cx, Command::Erase(Step::Home))
        })
        .node_method("action_delete_right()", "Deletes the character at the cursor.", |cx, _| {
            editing::run(cx, Command::Erase(Step::Right))
        })
        .node_method("action_delete_right_word()", "Deletes up to the next word.", |cx, _| {
            editing::run(cx, Command::Erase(Step::WordRight))
        })
        .node_method("action_delete_right_all()", "Deletes all from the cursor on.", |cx, _| {
            editing::run(cx, Command::Erase(Step::End))
        })
}

fn clipboard(class: Describe<Input>) -> Describe<Input> {
    class
        .node_method("action_copy()", "Copies the selection, if there is one.", |cx, _| {
            // Text that is selected elsewhere on the screen was selected later.
            if selection::selected_text(cx.ui).is_some() || !cx.this(copy)? {
                cx.skip_action();
            }
            Ok(())
        })
        .node_method("action_cut()", "Copies the selection, and deletes it.", |cx, _| {
            if cx.this(copy)? { editing::run(cx, Command::Type("")) } else { Ok(()) }
        })
        .node_method("action_paste()", "Types what the app copied last.", |cx, _| {
            let text = line::pasted(&cx.app.clipboard);
            editing::run(cx, Command::Type(&text))
        })
}
