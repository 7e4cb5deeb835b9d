//! The members of widgets and screens that concern selected text.

use tuirun_value::{Result, Table, Value};
use tuirun_view::{Selection, TextPosition};

use crate::{Describe, Widget};

/// As scripts count: from 1, and nil for the very end.
fn location(position: TextPosition) -> Value {
    if position == TextPosition::END {
        return Value::Nil;
    }
    Value::record([("row", (position.line + 1).into()), ("column", (position.column + 1).into())])
}

pub(super) fn to_value(selection: Selection) -> Value {
    Value::record([("start", location(selection.start)), ("end", location(selection.end))])
}

fn from_table(table: &Table) -> Result<Selection> {
    let position = |name: &str, otherwise: TextPosition| -> Result<TextPosition> {
        let Some(place) = table.field::<Option<Table>>(name)? else { return Ok(otherwise) };
        let (row, column): (usize, usize) = (place.field("row")?, place.field("column")?);
        Ok(TextPosition { line: row.saturating_sub(1), column: column.saturating_sub(1) })
    };
    let all = Selection::ALL;
    Ok(Selection { start: position("start", all.start)?, end: position("end", all.end)? })
}

pub(crate) fn describe_widget<T: Widget>(class: Describe<T>) -> Describe<T> {
    class
        .node_getter(
            "text_selection: table?",
            "The `start` and `end` of its selected text. Without an `end`, the rest is selected.",
            |cx| cx.view.selection(cx.id).map(to_value),
        )
        .node_method(
            "get_selection(selection: table): string?",
            "Gives the text of a selection. Override it along with `render_line`.",
            |cx, args| Ok(super::text_in(cx.ui, cx.id, from_table(&args.get("selection")?)?)),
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
