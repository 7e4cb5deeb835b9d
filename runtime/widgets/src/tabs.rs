//! Tabs: a row of tabs, one of which is active.

pub(crate) mod row;
mod tab;
mod underline;

use tuirun_core::prelude::*;
use tuirun_core::{create, focus};

use crate::navigation::Direction;
use crate::parts::{id_of, is_marked_disabled};
pub(crate) use tab::{Tab, announce_disabling};
pub(crate) use underline::Underline;

const FIELDS: &str = "(tabs: Tabs, tab: Tab)";

static MESSAGE: MessageType =
    MessageType::new("Tabs.TabMessage", FIELDS, "Any message about one tab, for `on`.");
pub(crate) static ACTIVATED: MessageType =
    MessageType::new("Tabs.TabActivated", FIELDS, "A tab became active.").extending(&MESSAGE);
pub(crate) static DISABLED: MessageType =
    MessageType::new("Tabs.TabDisabled", FIELDS, "A tab was disabled.").extending(&MESSAGE);
pub(crate) static ENABLED: MessageType =
    MessageType::new("Tabs.TabEnabled", FIELDS, "A tab was enabled.").extending(&MESSAGE);
static HIDDEN: MessageType =
    MessageType::new("Tabs.TabHidden", FIELDS, "A tab was hidden.").extending(&MESSAGE);
static SHOWN: MessageType =
    MessageType::new("Tabs.TabShown", FIELDS, "A tab was shown again.").extending(&MESSAGE);
pub(crate) static CLEARED: MessageType =
    MessageType::new("Tabs.Cleared", "(tabs: Tabs)", "No tab is active any more.");

pub(crate) struct Tabs {
    /// The tab that was active before it was mounted, of which nobody has heard.
    unannounced: Option<NodeId>,
}

impl Tabs {
    pub(crate) fn new(cx: &mut Context, args: &Args) -> Result<Self> {
        row::build(cx, &create::flatten(args.rest().to_vec())?)?;
        let chosen = named(cx, args.get("active")?)?;
        let first = chosen.or(row::all(cx).first().copied());
        row::activate(cx, first);
        Ok(Self { unannounced: first })
    }
}

/// The tab with an id, where an empty one names none.
fn named(cx: &Context, id: Option<String>) -> Result<Option<NodeId>> {
    id.filter(|id| !id.is_empty()).map(|id| row::expect(cx, &id.into())).transpose()
}

fn choose(cx: &mut Context, tab: Option<NodeId>) {
    focus::focus(cx.ui, cx.id, true);
    if tab.is_some_and(|tab| !is_marked_disabled(cx, tab)) {
        row::activate(cx, tab);
    }
}

impl Widget for Tabs {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Tabs", "A row of tabs, one of which is active.")
            .example(r#"ui.Tabs { "Day", "Week", "Month" }"#)
            .css(include_str!("tabs.tcss"))
            .focusable()
            .bindings([
                Binding::new("left", "previous_tab", "Previous tab"),
                Binding::new("right", "next_tab", "Next tab"),
            ])
            .messages(&[&ACTIVATED, &DISABLED, &ENABLED, &HIDDEN, &SHOWN, &CLEARED, &MESSAGE])
            .constructor("Tabs(*tabs: Tab|string|Text, active?: string)", Self::new)
            .getter("active: string", "The id of the active tab; empty for none.", |_, cx| {
                row::active(cx).map(|tab| id_of(cx, tab)).unwrap_or_default()
            })
            .setter(|this, cx, id: Option<String>| {
                let tab = named(cx, id)?;
                row::activate(cx, tab);
                if !cx.is_mounted(cx.id) {
                    this.unannounced = tab;
                }
                Ok(())
            })
            .node_getter("active_tab: Tab?", "The active tab.", |cx| row::active(cx))
            .node_getter("tab_count: integer", "How many tabs it has.", |cx| row::all(cx).len())
            .node_method("action_next_tab()", "Activates the next tab.", |cx, _| {
                row::step(cx, Direction::Forward)
            })
            .node_method("action_previous_tab()", "Activates the tab before.", |cx, _| {
                row::step(cx, Direction::Back)
            })
            .and(editing)
            .and(states)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        let sender = message.control;
        if message.is(&events::MOUNT) {
            if self.unannounced.take().is_some_and(|tab| row::active(cx) == Some(tab)) {
                row::announce(cx);
            }
            return Ok(());
        } else if message.is(&events::RESIZE) || message.is(&tab::RELABELLED) {
            row::follow_active(cx, false);
        } else if message.is(&tab::CLICKED) {
            choose(cx, sender);
        } else if message.is(&underline::CLICKED) {
            let above = message.get::<Offset>("offset")? - Offset::new(0, 1);
            let tab = row::all(cx).into_iter().find(|tab| cx.view.region(*tab).contains(above));
            choose(cx, tab);
        } else if message.is(&tab::DISABLED) {
            cx.post(&DISABLED, [cx.id.into(), sender.into()]);
        } else if message.is(&tab::ENABLED) {
            cx.post(&ENABLED, [cx.id.into(), sender.into()]);
        } else {
            return Ok(());
        }
        message.stop();
        Ok(())
    }
}

fn editing(class: Describe<Tabs>) -> Describe<Tabs> {
    class
        .node_method(
            "add_tab(tab: Tab|string|Text, *, before?: Tab|string, after?: Tab|string)",
            "Adds a tab: last, or beside another tab or id.",
            |cx, args| {
                let index = row::spot(cx, args.value("before"), args.value("after"))?;
                row::add(cx, args.value("tab"), index)
            },
        )
        .node_method("get_tab(tab_id: string): Tab?", "The tab with an id.", |cx, args| {
            Ok(row::find(cx, &args.get::<String>("tab_id")?))
        })
        .node_method(
            "remove_tab(tab_or_id?: Tab|string)",
            "Removes a tab, if it is there.",
            |cx, args| {
                row::expect(cx, args.value("tab_or_id")).map_or(Ok(()), |it| row::remove(cx, it))
            },
        )
        .node_method("clear()", "Removes every tab.", |cx, _| row::clear(cx))
}

fn states(class: Describe<Tabs>) -> Describe<Tabs> {
    class
        .node_method("disable(tab_id: string): Tab", "Disables a tab.", |cx, args| {
            let tab = target(cx, args)?;
            cx.set(tab, "disabled", true).map(|()| tab)
        })
        .node_method("enable(tab_id: string): Tab", "Enables a tab.", |cx, args| {
            let tab = target(cx, args)?;
            cx.set(tab, "disabled", false).map(|()| tab)
        })
        .node_method("hide(tab_id: string): Tab", "Hides a tab.", |cx, args| {
            target(cx, args).inspect(|tab| row::hide(cx, *tab))
        })
        .node_method("show(tab_id: string): Tab", "Shows a hidden tab.", |cx, args| {
            target(cx, args).inspect(|tab| row::show(cx, *tab))
        })
}

/// The tab that `tab_id` names. In a TabbedContent, the id of its pane names it too.
fn target(cx: &Context, args: &Args) -> Result<NodeId> {
    let id: String = args.get("tab_id")?;
    row::find(cx, &crate::tabbed_content::tab_id(&id))
        .map_or_else(|| row::expect(cx, &id.into()), Ok)
}
