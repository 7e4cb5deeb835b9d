//! TabbedContent: panes, of which a row of tabs chooses the one that is shown.
//!
//! The row decides which pane is active, and the ContentSwitcher follows it.

mod parts;

use tuirun_core::prelude::*;
use tuirun_core::tree;

use crate::content_switcher::ContentSwitcher;
use crate::parts::{expect_child, find_child, id_of, is_marked_disabled, part};
use crate::tabs::{self, row};
pub(crate) use parts::{ContentTab, ContentTabs, TabPane};

static ACTIVATED: MessageType = MessageType::new(
    "TabbedContent.TabActivated",
    "(tabbed_content: TabbedContent, tab: ContentTab, pane: TabPane)",
    "Another pane is shown.",
);
static CLEARED: MessageType = MessageType::new(
    "TabbedContent.Cleared",
    "(tabbed_content: TabbedContent)",
    "No pane is shown.",
);

const TAB_PREFIX: &str = "--content-tab-";
/// How many panes it has ever had, which numbers those without an id.
const PANES_ADDED: &str = "panes_added";

/// The id of the tab for the pane `pane_id`.
pub(crate) fn tab_id(pane_id: &str) -> String {
    format!("{TAB_PREFIX}{pane_id}")
}

pub(crate) struct TabbedContent;

/// The context of its row of tabs.
fn tab_row<'a>(cx: &'a mut Context) -> Result<Context<'a>> {
    let row = part::<ContentTabs>(cx)?;
    Ok(cx.at(row))
}

/// The pane that a script names: by id, as itself, or by its tab.
fn pane_named(cx: &Context, name: &Value) -> Result<NodeId> {
    let id = match name {
        Value::Node(node) => id_of(cx, *node),
        _ => name.to()?,
    };
    let id = id.strip_prefix(TAB_PREFIX).unwrap_or(&id);
    expect_child(cx, part::<ContentSwitcher>(cx)?, id, "pane")
}

fn tab_named(cx: &mut Context, name: &Value) -> Result<NodeId> {
    let id = tab_id(&id_of(cx, pane_named(cx, name)?));
    row::expect(&tab_row(cx)?, &id.into())
}

fn active_pane(cx: &mut Context) -> Option<NodeId> {
    let tab = row::active(&tab_row(cx).ok()?)?;
    pane_named(cx, &tab.into()).ok()
}

fn active_id(cx: &mut Context) -> String {
    active_pane(cx).map(|pane| id_of(cx, pane)).unwrap_or_default()
}

/// Gives `pane` an id if it has none, and makes its tab.
fn tab_for(cx: &mut Context, pane: NodeId) -> Result<NodeId> {
    let title = cx.with(pane, |pane: &mut TabPane, _| Ok(pane.title.clone()))?;
    let number = cx.setting::<i64>(cx.id, PANES_ADDED) + 1;
    cx.ui.store_setting(cx.id, PANES_ADDED, number);
    if id_of(cx, pane).is_empty() {
        cx.set(pane, "id", format!("tab-{number}"))?;
    }
    let (id, disabled) = (tab_id(&id_of(cx, pane)), is_marked_disabled(cx, pane));
    cx.make::<ContentTab>(&[title], &[("id", id.into()), ("disabled", disabled.into())])
}

/// A child that is no TabPane is put in one, with the title at its own position.
fn build(cx: &mut Context, args: &Args) -> Result<TabbedContent> {
    let (mut panes, mut tabs) = (cx.children(), Vec::new());
    for (index, pane) in panes.iter_mut().enumerate() {
        if !cx.is::<TabPane>(*pane) {
            let title = args.rest().get(index).cloned();
            let title = title.unwrap_or_else(|| format!("Tab {}", index + 1).into());
            *pane = cx.make::<TabPane>(&[title, (*pane).into()], &[])?;
        }
        tabs.push(tab_for(cx, *pane)?);
    }
    let switcher = cx.make::<ContentSwitcher>(&[panes.into()], &[])?;
    let row = cx.make::<ContentTabs>(&[tabs.into()], &[])?;
    cx.mount(&[row, switcher])?;
    if let Some(initial) = args.get::<Option<String>>("initial")?.filter(|id| !id.is_empty()) {
        activate(cx, Some(initial))?;
    }
    Ok(TabbedContent)
}

fn activate(cx: &mut Context, pane_id: Option<String>) -> Result {
    let tab =
        pane_id.filter(|id| !id.is_empty()).map(|id| tab_named(cx, &id.into())).transpose()?;
    row::activate(&mut tab_row(cx)?, tab);
    follow_row(cx)
}

/// Shows the pane of the active tab, and says so if that is news.
fn follow_row(cx: &mut Context) -> Result {
    let (switcher, pane) = (part::<ContentSwitcher>(cx)?, active_pane(cx));
    let id = Value::from(pane.map(|pane| id_of(cx, pane)));
    if !cx.is_mounted(cx.id) || cx.get(switcher, "current")? == id {
        return Ok(());
    }
    cx.set(switcher, "current", id)?;
    match row::active(&tab_row(cx)?).zip(pane) {
        Some((tab, pane)) => cx.post(&ACTIVATED, [cx.id.into(), tab.into(), pane.into()]),
        None => cx.post(&CLEARED, [cx.id.into()]),
    }
    Ok(())
}

fn add_pane(cx: &mut Context, args: &Args) -> Result {
    let mut neighbour = |side: &str| match args.value(side) {
        name if name.is_truthy() => tab_named(cx, name).map(Value::from),
        _ => Ok(Value::Nil),
    };
    let (before, after) = (neighbour("before")?, neighbour("after")?);
    let index = row::spot(&tab_row(cx)?, &before, &after)?;
    let (pane, switcher) = (args.get("pane")?, part::<ContentSwitcher>(cx)?);
    let tab = tab_for(cx, pane)?;
    if find_child(cx, switcher, &id_of(cx, pane)).is_some() {
        bail!("two panes would have the id `{}`; give each its own", id_of(cx, pane));
    }
    cx.set(pane, "display", false)?;
    tree::mount(cx.ui, switcher, &[pane], usize::MAX)?;
    row::add(&mut tab_row(cx)?, &tab.into(), index)?;
    follow_row(cx)
}

fn remove_pane(cx: &mut Context, args: &Args) -> Result {
    let name = args.value("pane_id");
    let (Ok(pane), Ok(tab)) = (pane_named(cx, name), tab_named(cx, name)) else { return Ok(()) };
    row::remove(&mut tab_row(cx)?, tab)?;
    follow_row(cx)?;
    tree::remove(cx.ui, &[pane])
}

fn clear_panes(cx: &mut Context, _: &Args) -> Result {
    row::clear(&mut tab_row(cx)?)?;
    follow_row(cx)?;
    let panes = cx.view.children(part::<ContentSwitcher>(cx)?).to_vec();
    tree::remove(cx.ui, &panes)
}

/// A tab and its pane are disabled together.
fn set_disabled(cx: &mut Context, name: &Value, disabled: bool) -> Result {
    let both = [tab_named(cx, name)?, pane_named(cx, name)?];
    both.into_iter().try_for_each(|node| cx.set(node, "disabled", disabled))
}

fn change_row(cx: &mut Context, args: &Args, change: fn(&mut Context, NodeId)) -> Result {
    let tab = tab_named(cx, args.value("tab_id"))?;
    change(&mut tab_row(cx)?, tab);
    follow_row(cx)
}

/// Gives the state of a tab to its pane, or of a pane to its tab, unless they are gone.
fn mirror_disabled(cx: &mut Context, changed: NodeId) -> Result {
    if cx.is_mounted(changed) && tab_named(cx, &changed.into()).is_ok() {
        set_disabled(cx, &changed.into(), is_marked_disabled(cx, changed))?;
    }
    Ok(())
}

impl Widget for TabbedContent {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("TabbedContent", "Panes, with a row of tabs to choose one.")
            .example(
                r#"ui.TabbedContent { ui.TabPane { "One", ui.Label("First") }, ui.TabPane { "Two", ui.Label("Second") } }"#,
            )
            .css("TabbedContent { height: auto; } TabbedContent > ContentTabs { dock: top; }")
            .preset("allow_maximize", true)
            .messages(&[&ACTIVATED, &CLEARED])
            .constructor("TabbedContent(*children: Widget|string|Text, initial?: string)", build)
            .node_getter("active: string", "The id of the pane shown; empty for none.", active_id)
            .node_setter(activate)
            .node_getter("active_pane: TabPane?", "The pane that is shown.", active_pane)
            .node_getter("tab_count: integer", "How many tabs it has.", |cx| {
                tab_row(cx).map_or(0, |row| row::all(&row).len())
            })
            .and(panes)
            .and(states)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            return follow_row(cx);
        }
        // Its row is a child and its panes are grandchildren; others belong to nested widgets.
        let is_own = |sender: &NodeId| match cx.is::<TabPane>(*sender) {
            true => cx.view.lineage(*sender).nth(2) == Some(cx.id),
            false => cx.view.parent(*sender) == Some(cx.id),
        };
        let Some(sender) = message.control.filter(is_own) else { return Ok(()) };
        if message.is(&tabs::ACTIVATED) || message.is(&tabs::CLEARED) {
            follow_row(cx)?;
        } else if message.is(&tabs::DISABLED) || message.is(&tabs::ENABLED) {
            mirror_disabled(cx, message.get("tab")?)?;
        } else if message.is(&parts::DISABLED) || message.is(&parts::ENABLED) {
            mirror_disabled(cx, sender)?;
        } else if message.is(&parts::FOCUSED) {
            activate(cx, Some(id_of(cx, sender)))?;
        } else {
            return Ok(());
        }
        message.stop();
        Ok(())
    }
}

fn panes(class: Describe<TabbedContent>) -> Describe<TabbedContent> {
    class
        .node_method(
            "add_pane(pane: TabPane, *, before?: TabPane|string, after?: TabPane|string)",
            "Adds a pane: last, or beside another pane or id.",
            add_pane,
        )
        .node_method("remove_pane(pane_id: string)", "Removes a pane, if it is there.", remove_pane)
        .node_method("clear_panes()", "Removes every pane.", clear_panes)
        .node_method("get_tab(pane_id: string|TabPane): Tab", "The tab of a pane.", |cx, args| {
            tab_named(cx, args.value("pane_id"))
        })
        .node_method(
            "get_pane(pane_id: string|ContentTab): TabPane",
            "The pane with an id, or of a tab.",
            |cx, args| pane_named(cx, args.value("pane_id")),
        )
}

fn states(class: Describe<TabbedContent>) -> Describe<TabbedContent> {
    class
        .node_method("disable_tab(tab_id: string)", "Disables a pane and its tab.", |cx, args| {
            set_disabled(cx, args.value("tab_id"), true)
        })
        .node_method("enable_tab(tab_id: string)", "Enables a pane and its tab.", |cx, args| {
            set_disabled(cx, args.value("tab_id"), false)
        })
        .node_method("hide_tab(tab_id: string)", "Hides the tab of a pane.", |cx, args| {
            change_row(cx, args, row::hide)
        })
        .node_method("show_tab(tab_id: string)", "Shows the tab of a pane again.", |cx, args| {
            change_row(cx, args, row::show)
        })
}
