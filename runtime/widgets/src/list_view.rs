//! ListView and ListItem: a column of widgets to choose one from.

use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};
use tuirun_core::{create, focus, tree};

use crate::containers::VerticalScroll;
use crate::navigation::{Direction, exact_index, nearest_index};
use crate::parts::is_marked_disabled;

static HIGHLIGHTED: MessageType = MessageType::new(
    "ListView.Highlighted",
    "(list_view: ListView, item?: ListItem)",
    "The highlight came to an item, or to none.",
);
static SELECTED: MessageType = MessageType::new(
    "ListView.Selected",
    "(list_view: ListView, item: ListItem, index: integer)",
    "An item was chosen.",
);

pub(crate) struct ListItem;

impl Widget for ListItem {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("ListItem", "One item of a ListView, which holds any widgets.")
            .example(r#"ui.ListView { ui.ListItem { ui.Label("One") } }"#)
            .constructor("ListItem(*children: Widget)", |_, _| Ok(Self))
            .class_flag("highlighted: boolean", "Whether it has the highlight.", "-highlight")
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        Ok(tuirun_core::frame::identifier(cx))
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::ENTER) || message.is(&events::LEAVE) {
            message.stop();
            let hovered = tuirun_core::pointer::hovered(cx);
            let is_over = hovered.is_some_and(|it| cx.view.lineage(it).any(|id| id == cx.id));
            cx.set_class("-hovered", is_over);
        } else if message.is(&events::CLICK)
            && let Some(list) = cx.ancestor::<ListView>()
            && let Some(index) = cx.view.children(list).iter().position(|item| *item == cx.id)
        {
            let list = &mut cx.at(list);
            focus::focus(list.ui, list.id, true);
            highlight(list, Some(index));
            select(list);
        }
        Ok(())
    }
}

/// Its node keeps the highlighted item rather than a position, so that the highlight stays with
/// the item however the children change.
pub(crate) struct ListView {
    initial_index: Option<i64>,
}

const CURRENT: &str = "highlighted_child";

fn current(cx: &Context) -> Option<NodeId> {
    cx.setting::<Option<NodeId>>(cx.id, CURRENT).filter(|item| cx.view.parent(*item) == Some(cx.id))
}

fn index(cx: &Context) -> Option<usize> {
    let current = current(cx)?;
    cx.view.children(cx.id).iter().position(|item| *item == current)
}

fn count(cx: &Context) -> usize {
    cx.view.children(cx.id).len()
}

fn first_enabled(cx: &Context, mut indexes: impl Iterator<Item = usize>) -> Option<usize> {
    let items = cx.view.children(cx.id);
    indexes.find(|index| items.get(*index).is_some_and(|item| !is_marked_disabled(cx, *item)))
}

fn highlight(cx: &mut Context, index: Option<usize>) {
    let item = index.and_then(|index| cx.view.children(cx.id).get(index).copied());
    let old = cx.setting::<Option<NodeId>>(cx.id, CURRENT);
    if old != item {
        if let Some(old) = old {
            cx.ui.view.set_class(old, "-highlight", false);
        }
        cx.ui.store_setting(cx.id, CURRENT, item);
        if cx.is_mounted(cx.id) {
            announce(cx);
        }
    }
}

fn announce(cx: &mut Context) {
    let item = current(cx).filter(|item| !is_marked_disabled(cx, *item));
    if let Some(item) = item {
        cx.ui.view.set_class(item, "-highlight", true);
        cx.after_refresh(move |cx| {
            scroll::to_widget(cx.ui, cx.id, item, Reveal::default(), Motion::INSTANT);
            Ok(())
        });
    }
    cx.post(&HIGHLIGHTED, [cx.id.into(), item.into()]);
}

fn step(cx: &mut Context, direction: Direction) -> Result {
    if let Some(next) = first_enabled(cx, direction.beyond(index(cx), count(cx))) {
        highlight(cx, Some(next));
    }
    Ok(())
}

fn select(cx: &mut Context) {
    if let (Some(item), Some(index)) = (current(cx), index(cx)) {
        cx.post(&SELECTED, [cx.id.into(), item.into(), (index + 1).into()]);
    }
}

fn insert(cx: &mut Context, index: usize, items: &Value) -> Result {
    tree::mount(cx.ui, cx.id, &create::widgets_in(vec![items.clone()])?, index)
}

/// If the highlighted item goes, the one that takes its place is highlighted.
fn remove(cx: &mut Context, positions: &[i64]) -> Result {
    let indexes = positions.iter().map(|position| exact_index(*position, count(cx), "item"));
    let mut indexes = indexes.collect::<Result<Vec<_>>>()?;
    indexes.sort_unstable();
    indexes.dedup();
    let items: Vec<NodeId> = indexes.iter().map(|index| cx.view.children(cx.id)[*index]).collect();
    let before = index(cx);
    tree::remove(cx.ui, &items)?;
    if let Some(before) = before {
        let position = before + 1 - indexes.partition_point(|removed| *removed < before);
        highlight(cx, index(cx).or(nearest_index(Some(position as i64), count(cx))));
    }
    Ok(())
}

impl Widget for ListView {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("ListView", "A column of ListItems to choose one from.")
            .example(r#"ui.ListView { ui.ListItem { ui.Label("One") }, ui.ListItem { ui.Label("Two") } }"#)
            .base::<VerticalScroll>()
            .css(include_str!("list_view.tcss"))
            .preset("can_focus_children", false)
            .preset("allow_maximize", true)
            .messages(&[&HIGHLIGHTED, &SELECTED])
            .constructor("ListView(*children: Widget, initial_index?: integer|false)", |_, args| {
                Ok(Self { initial_index: args.get_or("initial_index", Some(1))? })
            })
            .node_getter("index: integer?", "The position of the highlighted item.", |cx| {
                index(cx).map(|index| index + 1)
            })
            .node_setter(|cx, position: Option<i64>| {
                highlight(cx, nearest_index(position, count(cx)));
                Ok(())
            })
            .node_getter("highlighted_child: ListItem?", "The highlighted item.", |cx| current(cx))
            .and(actions)
            .and(editing)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if !message.is(&events::MOUNT) {
            return Ok(());
        }
        match (current(cx), self.initial_index) {
            (Some(item), _) if !cx.view.has_class(item, "-highlight") => announce(cx),
            (None, Some(position)) => {
                let start = exact_index(position, count(cx), "item").unwrap_or(0);
                let onwards = Direction::Forward.around(start.checked_sub(1), count(cx));
                highlight(cx, first_enabled(cx, onwards));
            }
            _ => {}
        }
        Ok(())
    }
}

fn actions(class: Describe<ListView>) -> Describe<ListView> {
    class
        .bindings([
            Binding::new("enter", "select_cursor", "Select"),
            Binding::new("up", "cursor_up", "Cursor up"),
            Binding::new("down", "cursor_down", "Cursor down"),
        ])
        .node_method("action_cursor_up()", "Highlights the enabled item before.", |cx, _| {
            step(cx, Direction::Back)
        })
        .node_method("action_cursor_down()", "Highlights the next enabled item.", |cx, _| {
            step(cx, Direction::Forward)
        })
        .node_method("action_select_cursor()", "Selects the highlighted item.", |cx, _| {
            select(cx);
            Ok(())
        })
}

fn editing(class: Describe<ListView>) -> Describe<ListView> {
    class
        .node_method("append(item: ListItem)", "Adds an item at the end.", |cx, args| {
            insert(cx, usize::MAX, args.value("item"))
        })
        .node_method("extend(items: ListItem[])", "Adds items at the end.", |cx, args| {
            insert(cx, usize::MAX, args.value("items"))
        })
        .node_method(
            "insert(index: integer, items: ListItem[])",
            "Adds items, the first of them at a position.",
            |cx, args| {
                let index = nearest_index(Some(args.get("index")?), usize::MAX).unwrap_or(0);
                insert(cx, index, args.value("items"))
            },
        )
        .node_method("pop(index?: integer)", "Removes an item; by default the last.", |cx, args| {
            remove(cx, &[args.get_or("index", count(cx).max(1) as i64)?])
        })
        .node_method(
            "remove_items(indices: integer[])",
            "Removes items by position.",
            |cx, args| remove(cx, &args.get::<Vec<i64>>("indices")?),
        )
        .node_method("clear()", "Removes every item.", |cx, _| {
            highlight(cx, None);
            let items = cx.children();
            tree::remove(cx.ui, &items)
        })
}
