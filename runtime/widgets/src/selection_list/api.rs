//! The methods of a SelectionList.

use tuirun_core::prelude::*;

use super::{SelectionList, value_of};

/// The value that the argument `selection` is, or stands for.
fn given(args: &Args) -> Value {
    let selection = args.value("selection");
    value_of(selection).unwrap_or_else(|| selection.clone())
}

pub(super) fn selecting(class: Describe<SelectionList>) -> Describe<SelectionList> {
    class
        .getter("selected: any[]", "The selected values, oldest first.", |this, _| {
            this.chosen.in_order()
        })
        .setter(SelectionList::select_only)
        .method(
            "select(selection: any): self",
            "Selects a Selection or a value.",
            |it, cx, args| it.set_each(cx, &[given(args)], true),
        )
        .method("deselect(selection: any): self", "Deselects one.", |this, cx, args| {
            this.set_each(cx, &[given(args)], false)
        })
        .method("toggle(selection: any): self", "Toggles one.", |this, cx, args| {
            let value = given(args);
            match this.values().iter().position(|own| *own == value) {
                Some(index) => this.toggle(cx, index..index + 1),
                None => {
                    Err(value.mismatch("the value of one of its rows").prefixed("`selection` "))
                }
            }
        })
        .method("select_all(): self", "Selects every row.", |this, cx, _| {
            this.set_each(cx, &this.values(), true)
        })
        .method("deselect_all(): self", "Deselects every row.", |this, cx, _| {
            this.set_each(cx, &this.values(), false)
        })
        .method("toggle_all(): self", "Toggles every row.", |this, cx, _| {
            this.toggle(cx, 0..this.list.store.len())
        })
}

pub(super) fn editing(class: Describe<SelectionList>) -> Describe<SelectionList> {
    class
        .method(
            "add_option(item: any): self",
            "Adds a Selection, or a `{ prompt, value, initial_state }` table.",
            |this, cx, args| this.add(cx, &[args.value("item").clone()]),
        )
        .method("add_options(items: any[]): self", "Adds several.", |this, cx, args| {
            this.add(cx, &args.get::<Vec<Value>>("items")?)
        })
        .method("set_options(options: any[]): self", "Replaces every row.", |this, cx, args| {
            this.replace(cx, &args.get::<Vec<Value>>("options")?)
        })
        .method("clear_options(): self", "Removes every row.", |this, cx, _| this.replace(cx, &[]))
        .method("remove_option(option_id: string): self", "Removes by id.", SelectionList::remove)
        .method(
            "remove_option_at_index(index: integer): self",
            "Removes by position.",
            SelectionList::remove,
        )
}
