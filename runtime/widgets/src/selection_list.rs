//! SelectionList: an OptionList in which any number of rows are ticked.

mod api;
mod chosen;

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_value::Described;

use crate::option_list::choice::{Choice, Selection, rows_in};
use crate::option_list::{self, OptionList};
use chosen::Chosen;

const FIELDS: &str =
    "(selection_list: SelectionList, selection: Selection, selection_index: integer)";

static MESSAGE: MessageType = MessageType::new(
    "SelectionList.SelectionMessage",
    FIELDS,
    "A message about one row, for `on`.",
);
static HIGHLIGHTED: MessageType =
    MessageType::new("SelectionList.SelectionHighlighted", FIELDS, "The highlight came to a row.")
        .extending(&MESSAGE);
static TOGGLED: MessageType =
    MessageType::new("SelectionList.SelectionToggled", FIELDS, "A row was toggled.")
        .extending(&MESSAGE);
static CHANGED: MessageType = MessageType::new(
    "SelectionList.SelectedChanged",
    "(selection_list: SelectionList)",
    "The selected values changed, in any way.",
);

/// The button, and a space after it.
const GUTTER: i32 = 4;

pub(crate) struct SelectionList {
    list: OptionList,
    chosen: Chosen,
}

/// What `item` stands for, if it is a Selection.
fn value_of(item: &Value) -> Option<Value> {
    Some(item.downcast::<Selection>()?.read().ok()?.value.clone())
}

/// `items` as Selections of one line each, and the values of those that start selected.
fn read_rows(items: &[Value]) -> Result<(Vec<Value>, Vec<Value>)> {
    let (mut rows, mut selected) = (rows_in(items), Vec::new());
    for (row, position) in rows.iter_mut().zip(1..) {
        if let Some([prompt, value, state @ ..]) =
            row.as_plain_table().map(|it| it.items()).as_deref()
            && state.len() <= 1
        {
            let (choice, value) = (Choice::new(prompt.clone()), value.clone());
            let initial_state = state.iter().any(Value::is_truthy);
            *row = Value::object(Selection { choice, value, initial_state });
        }
        let Some(selection) = row.downcast::<Selection>() else {
            let wanted = "a Selection, or a `{ prompt, value, initial_state }` table";
            return Err(row.mismatch(wanted).prefixed(format_args!("row {position} ")));
        };
        let mut selection = selection.write()?;
        selection.choice.keep_first_line();
        selected.extend(selection.initial_state.then(|| selection.value.clone()));
    }
    Ok((rows, selected))
}

impl SelectionList {
    fn new(cx: &mut Context, args: &Args) -> Result<Self> {
        let (rows, selected) = read_rows(args.rest())?;
        let mut this = Self { list: OptionList::new(cx, rows, GUTTER)?, chosen: Chosen::default() };
        this.set_each(cx, &selected, true)?;
        Ok(this)
    }

    fn values(&self) -> Vec<Value> {
        self.list.store.iter().filter_map(|entry| value_of(entry.item())).collect()
    }

    fn value_at(&self, index: usize) -> Option<Value> {
        value_of(self.list.store.get(index)?.item())
    }

    fn add(&mut self, cx: &mut Context, items: &[Value]) -> Result {
        let (rows, selected) = read_rows(items)?;
        self.list.add(cx, rows)?;
        self.set_each(cx, &selected, true)
    }

    fn replace(&mut self, cx: &mut Context, items: &[Value]) -> Result {
        let (rows, selected) = read_rows(items)?;
        self.list.replace(cx, rows)?;
        self.chosen = Chosen::default();
        self.set_each(cx, &selected, true)
    }

    fn remove(&mut self, cx: &mut Context, args: &Args) -> Result {
        let removed = self.list.remove(cx, self.list.named_by(args)?);
        let value = removed.and_then(|entry| value_of(entry.item()));
        self.set_each(cx, value.as_slice(), false)
    }

    fn set_each(&mut self, cx: &mut Context, values: &[Value], on: bool) -> Result {
        if values.iter().filter(|value| self.chosen.set(value, on)).count() > 0 {
            announce_change(cx);
        }
        Ok(())
    }

    /// Selects those of `values` that a row stands for, and no others.
    fn select_only(&mut self, cx: &mut Context, values: Vec<Value>) -> Result {
        let offered: Chosen = self.values().iter().collect();
        let chosen: Chosen = values.iter().filter(|value| offered.contains(value)).collect();
        if chosen.in_order() != self.chosen.in_order() {
            self.chosen = chosen;
            announce_change(cx);
        }
        Ok(())
    }

    fn toggle(&mut self, cx: &mut Context, indexes: Range<usize>) -> Result {
        if !indexes.is_empty() {
            announce_change(cx);
        }
        for index in indexes {
            let Some(value) = self.value_at(index) else { continue };
            self.chosen.set(&value, !self.chosen.contains(&value));
            cx.post(&TOGGLED, [cx.id.into(), self.list.option(index), (index + 1).into()]);
        }
        Ok(())
    }

    /// The gutter of the row `index`, whose text is drawn in `row`.
    fn button(&self, cx: &mut Context, index: usize, row: &Style) -> Strip {
        let is_selected = self.value_at(index).is_some_and(|value| self.chosen.contains(&value));
        let button =
            cx.component_style(&[match (is_selected, self.list.highlighted == Some(index)) {
                (false, false) => "selection-list--button",
                (false, true) => "selection-list--button-highlighted",
                (true, false) => "selection-list--button-selected",
                (true, true) => "selection-list--button-selected-highlighted",
            }]);
        let side = Style { fg: button.bg, bg: row.bg, ..Style::NONE };
        let cells =
            [("▐", side.clone()), ("X", button), ("▌", side), (" ", row.clone().flattened())];
        cells.into_iter().map(|(text, style)| Segment::new(text, style)).collect()
    }
}

fn announce_change(cx: &mut Context) {
    cx.refresh();
    if cx.is_mounted(cx.id) {
        cx.post(&CHANGED, [cx.id.into()]);
    }
}

impl Widget for SelectionList {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("SelectionList", "A list in which any number of rows are ticked.")
            .example(r#"ui.SelectionList { { "Basil", "basil" }, { "Mint", "mint", true } }"#)
            .base::<OptionList>()
            .css(include_str!("selection_list.tcss"))
            .bindings([Binding::new("space", "select", "Toggle option")])
            .components(&[
                ("selection-list--button", "The button of a row."),
                ("selection-list--button-highlighted", "That of the highlighted row."),
                ("selection-list--button-selected", "That of a selected row."),
                ("selection-list--button-selected-highlighted", "That of a row that is both."),
            ])
            .messages(&[&HIGHLIGHTED, &TOGGLED, &CHANGED, &MESSAGE])
            .object_types(&[Selection::object_type])
            .constructor("SelectionList(*selections: Selection|any[])", Self::new)
            .and(api::selecting)
            .and(api::editing)
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.list)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&option_list::HIGHLIGHTED) {
            message.stop();
            cx.post(
                &HIGHLIGHTED,
                [cx.id.into(), message.get("option")?, message.get("option_index")?],
            );
        } else if message.is(&option_list::SELECTED) {
            message.stop();
            let position: usize = message.get("option_index")?;
            self.toggle(cx, position.saturating_sub(1)..position)?;
        }
        Ok(())
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        let lines = self.list.lines(cx, size, rows)?.into_iter().map(|line| {
            let mut strip = match &line.starts {
                Some((index, style)) => self.button(cx, *index, style),
                None => Strip::blank(GUTTER as usize, cx.style()),
            };
            strip.append(line.strip);
            strip
        });
        Ok(Some(lines.collect()))
    }
}
