//! The members of widgets and screens that concern selected text.

use tuirun_value::Value;
use tuirun_view::TextPosition;

use crate::{Describe, Widget};

/// As scripts count: from 1, and nil for the very end.
fn location(position: TextPosition) -> Value {
    if position == TextPosition::END {
        return Value::Nil;
    }
    Value::record([("row", (position.line + 1).into()), ("column", (position.column + 1).into())])
}

pub(crate) fn describe_widget<T: Widget>(class: Describe<T>) -> Describe<T> {
    class
        .node_getter(
            "text_selection: table?",
            "The `start` and `end` of its selected text. Without an `end`, the rest is selected.",
            |cx| {
                let selection = cx.view.selection(cx.id)?;
                Some(Value::record([
                    ("start", location(selection.start)),
                    ("end", location(selection.end)),
                ]))
            },
        )
        .node_getter("selection_style: Style", "The style of selected text.", |cx| {
            cx.ui.view.selection_style(cx.id)
        })
        .node_method(
            "text_select_all()",
            "Selects all its text, and that of the widgets below it.",
            |cx, _| {
                super::select_all(cx.ui, cx.id);
                Ok(())
            },
        )
}

pub(crate) fn describe_screen<T: Widget>(class: Describe<T>) -> Describe<T> {
    class
        .node_method(
            "get_selected_text(): string?",
            "The text that is selected, if any is.",
            |cx, _| Ok(super::selected_text(cx)),
        )
        .node_method("clear_selection()", "Selects nothing.", |cx, _| {
            super::clear(cx);
            Ok(())
        })
        .node_method(
            "action_copy_text()",
            "Copies the selected text; without any, the key goes on.",
            |cx, _| {
                match super::selected_text(cx) {
                    Some(text) => cx.app.copy(&text),
                    None => cx.skip_action(),
                }
                Ok(())
            },
        )
}
