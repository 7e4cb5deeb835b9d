//! The tabs of a Tabs: which there are, and which of them is active.
//!
//! Each function takes the context of the Tabs. The node keeps all state, so they may be called
//! while the widget's own code runs.

use tuirun_core::animation::{self, Timing};
use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};
use tuirun_core::tree;

use super::{ACTIVATED, CLEARED, HIDDEN, SHOWN, Tab, Underline};
use crate::containers::{Container, Horizontal, Vertical};
use crate::navigation::Direction;
use crate::parts::{expect_child, find_child, id_of, is_marked_disabled, part};

const ACTIVE: &str = "active";
/// How many ids it has made up.
const IDS_MADE: &str = "ids_made";
const SLIDE_SECONDS: f64 = 0.3;

/// Makes the parts around `tabs`.
pub(super) fn build(cx: &mut Context, tabs: &[Value]) -> Result {
    let tabs = tabs.iter().map(|tab| adopt(cx, tab)).collect::<Result<Vec<_>>>()?;
    let named = |id: &str| [("id", Value::from(id))];
    let list = cx.make::<Horizontal>(&[tabs.into()], &named("tabs-list"))?;
    let underline = cx.make::<Underline>(&[], &[])?;
    let bar = cx.make::<Vertical>(&[list.into(), underline.into()], &named("tabs-list-bar"))?;
    let window = cx.make::<Container>(&[bar.into()], &named("tabs-scroll"))?;
    cx.mount(&[window])
}

/// A Tab or a label, as a Tab with an id.
fn adopt(cx: &mut Context, given: &Value) -> Result<NodeId> {
    let tab = match given {
        Value::Node(tab) if cx.is::<Tab>(*tab) => *tab,
        _ => {
            let wrong = |_| given.mismatch("a Tab or a label").prefixed("each tab ");
            cx.make::<Tab>(&[given.to::<Text>().map_err(wrong)?.into()], &[])?
        }
    };
    if id_of(cx, tab).is_empty() {
        let number = cx.setting::<i64>(cx.id, IDS_MADE) + 1;
        cx.ui.store_setting(cx.id, IDS_MADE, number);
        cx.set(tab, "id", format!("tab-{number}"))?;
    }
    Ok(tab)
}

fn list(cx: &Context) -> Result<NodeId> {
    part::<Horizontal>(cx)
}

pub(crate) fn all(cx: &Context) -> Vec<NodeId> {
    list(cx).map(|list| cx.view.children(list).to_vec()).unwrap_or_default()
}

pub(crate) fn find(cx: &Context, id: &str) -> Option<NodeId> {
    find_child(cx, list(cx).ok()?, id)
}

/// The tab that a script names: by id, or as itself.
pub(crate) fn expect(cx: &Context, tab: &Value) -> Result<NodeId> {
    match tab {
        Value::Node(tab) if all(cx).contains(tab) => Ok(*tab),
        Value::Node(other) => bail!("{} is not one of these tabs", cx.label(*other)),
        _ => expect_child(cx, list(cx)?, &tab.to::<String>()?, "tab"),
    }
}

pub(crate) fn active(cx: &Context) -> Option<NodeId> {
    cx.setting::<Option<NodeId>>(cx.id, ACTIVE).filter(|tab| !cx.is_removed(*tab))
}

pub(crate) fn activate(cx: &mut Context, tab: Option<NodeId>) {
    let old = active(cx);
    if old == tab {
        return;
    }
    for changed in [old, tab].into_iter().flatten() {
        cx.ui.view.set_class(changed, "-active", Some(changed) == tab);
    }
    cx.ui.store_setting(cx.id, ACTIVE, tab);
    if cx.is_mounted(cx.id) {
        announce(cx);
        follow_active(cx, old.is_some());
    }
}

pub(super) fn announce(cx: &mut Context) {
    match active(cx) {
        Some(tab) => cx.post(&ACTIVATED, [cx.id.into(), tab.into()]),
        None => cx.post(&CLEARED, [cx.id.into()]),
    }
}

/// Brings the underline and the view to the active tab, once that is laid out.
pub(super) fn follow_active(cx: &mut Context, slides: bool) {
    cx.after_refresh(move |cx| {
        let (Ok(underline), Ok(window)) = (part::<Underline>(cx), part::<Container>(cx)) else {
            return Ok(());
        };
        let tab = active(cx);
        let label = tab.map(|tab| cx.view.virtual_region(tab).shrink(cx.view.gutter(tab)));
        cx.set(underline, "show_highlight", tab.is_some())?;
        let label = label.unwrap_or_default();
        for (edge, cell) in [("highlight_start", label.x), ("highlight_end", label.right())] {
            move_edge(&mut cx.at(underline), edge, cell.into(), slides)?;
        }
        if let Some(tab) = tab {
            let (reveal, motion) =
                (Reveal { center: true, ..Reveal::default() }, Motion::default());
            scroll::to_widget(cx.ui, window, tab, reveal, Motion { force: true, ..motion });
        }
        Ok(())
    });
}

fn move_edge(cx: &mut Context, edge: &'static str, to: f64, slides: bool) -> Result {
    let set = move |cx: &mut Context, cell: f64| cx.ui.set(cx.id, edge, cell);
    if !slides && !animation::is_running(cx, cx.id, edge) {
        return set(cx, to);
    }
    let from = cx.ui.get(cx.id, edge)?.to()?;
    let timing = Timing::lasting(SLIDE_SECONDS).basic();
    animation::number(cx.ui, cx.id, edge, (from, to), timing, set, None);
    Ok(())
}

/// The first tab at `indexes` that a user could activate.
fn first_usable(cx: &mut Context, indexes: impl Iterator<Item = usize>) -> Option<NodeId> {
    let tabs = all(cx);
    indexes.filter_map(|index| tabs.get(index).copied()).find(|tab| {
        !is_marked_disabled(cx, *tab) && cx.get(*tab, "display").is_ok_and(|it| it.is_truthy())
    })
}

/// Where `tab` is, and how many tabs there are.
fn position(cx: &Context, tab: Option<NodeId>) -> (Option<usize>, usize) {
    let tabs = all(cx);
    (tabs.iter().position(|it| Some(*it) == tab), tabs.len())
}

pub(super) fn step(cx: &mut Context, direction: Direction) -> Result {
    let (from, count) = position(cx, active(cx));
    if let Some(next) = first_usable(cx, direction.around(from, count)) {
        activate(cx, Some(next));
    }
    Ok(())
}

/// If `tab` is active, activates the next tab, or else the one before.
fn leave(cx: &mut Context, tab: NodeId) {
    if active(cx) == Some(tab) {
        let (from, count) = position(cx, Some(tab));
        let others =
            Direction::Forward.beyond(from, count).chain(Direction::Back.beyond(from, count));
        let next = first_usable(cx, others);
        activate(cx, next);
    }
}

/// Where a tab goes that is to be `before` or `after` another; with neither, last.
pub(crate) fn spot(cx: &Context, before: &Value, after: &Value) -> Result<usize> {
    let (other, offset) = match (before.is_truthy(), after.is_truthy()) {
        (true, true) => bail!("give `before` or `after`, not both"),
        (false, false) => return Ok(usize::MAX),
        (true, false) => (before, 0),
        (false, true) => (after, 1),
    };
    Ok(position(cx, Some(expect(cx, other)?)).0.unwrap_or(0) + offset)
}

/// The first tab of an empty row becomes active.
pub(crate) fn add(cx: &mut Context, given: &Value, index: usize) -> Result {
    let (tab, list) = (adopt(cx, given)?, list(cx)?);
    tree::mount(cx.ui, list, &[tab], index)?;
    if cx.view.children(list) == [tab] {
        activate(cx, Some(tab));
    }
    follow_active(cx, false);
    Ok(())
}

pub(crate) fn remove(cx: &mut Context, tab: NodeId) -> Result {
    leave(cx, tab);
    follow_active(cx, false);
    tree::remove(cx.ui, &[tab])
}

/// A row that had tabs keeps its line, so that the underline stays put while it is refilled.
pub(crate) fn clear(cx: &mut Context) -> Result {
    let list = list(cx)?;
    if !cx.view.children(list).is_empty() {
        cx.ui.view.set_class(list, "-cleared", true);
    }
    activate(cx, None);
    let tabs = all(cx);
    tree::remove(cx.ui, &tabs)
}

pub(crate) fn hide(cx: &mut Context, tab: NodeId) {
    leave(cx, tab);
    cx.ui.view.set_class(tab, "-hidden", true);
    cx.post(&HIDDEN, [cx.id.into(), tab.into()]);
    follow_active(cx, true);
}

pub(crate) fn show(cx: &mut Context, tab: NodeId) {
    cx.ui.view.set_class(tab, "-hidden", false);
    cx.post(&SHOWN, [cx.id.into(), tab.into()]);
    activate(cx, active(cx).or(Some(tab)));
    follow_active(cx, true);
}
