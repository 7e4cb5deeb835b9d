//! Collapsible: a title that opens and closes what is below it.

use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};

use crate::containers::Container;
use crate::parts::part;
use crate::static_content::Static;

const FIELDS: &str = "(collapsible: Collapsible)";

static TOGGLED: MessageType =
    MessageType::new("Collapsible.Toggled", FIELDS, "Either of the two, for `on`.");
static EXPANDED: MessageType =
    MessageType::new("Collapsible.Expanded", FIELDS, "It was opened.").extending(&TOGGLED);
static COLLAPSED: MessageType =
    MessageType::new("Collapsible.Collapsed", FIELDS, "It was closed.").extending(&TOGGLED);
static TOGGLE: MessageType =
    MessageType::new("CollapsibleTitle.Toggle", "()", "The title was pressed.");

pub(crate) struct CollapsibleTitle {
    base: Static,
    label: Text,
    collapsed_symbol: String,
    expanded_symbol: String,
    collapsed: bool,
}

impl Widget for CollapsibleTitle {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("CollapsibleTitle", "The part of a Collapsible that toggles it.")
            .base::<Static>()
            .css(include_str!("collapsible_title.tcss"))
            .focusable()
            .preset("binding_group_title", "Collapsible")
            .preset("allow_select", false)
            .bindings([Binding::new("enter", "toggle_collapsible", "Toggle collapsible")])
            .messages(&[&TOGGLE])
            .constructor("CollapsibleTitle()", |_, _| {
                Ok(Self {
                    base: Static::default(),
                    label: Text::plain("Toggle"),
                    collapsed_symbol: "▶".into(),
                    expanded_symbol: "▼".into(),
                    collapsed: true,
                })
            })
            .field("label: string|Text", "Its markup.", |this| &mut this.label)
            .field("collapsed: boolean", "Which symbol it shows.", |this| &mut this.collapsed)
            .field("collapsed_symbol: string", "Shown while closed.", |it| &mut it.collapsed_symbol)
            .field("expanded_symbol: string", "Shown while open.", |it| &mut it.expanded_symbol)
            .node_method("action_toggle_collapsible()", "Toggles its Collapsible.", |cx, _| {
                cx.post(&TOGGLE, []);
                Ok(())
            })
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.base)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::CLICK) {
            message.stop();
            cx.post(&TOGGLE, []);
        }
        Ok(())
    }

    fn render(&mut self, _: &mut Context) -> Result<Option<Content>> {
        let symbol = if self.collapsed { &self.collapsed_symbol } else { &self.expanded_symbol };
        let mut text = Text::plain(symbol);
        text.push_str(" ");
        text.append(&self.label);
        Ok(Some(text.into()))
    }
}

/// What a Collapsible hides.
pub(crate) struct Contents;

impl Widget for Contents {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Contents", "Holds the children of a Collapsible.")
            .base::<Container>()
            .css("Contents { height: auto; padding: 1 0 0 3; width: 100%; }")
            .constructor("Contents(*children: Widget)", |_, _| Ok(Self))
    }
}

pub(crate) struct Collapsible {
    /// Whether it started open, which is announced as it is mounted.
    starts_open: bool,
}

fn build(cx: &mut Context, args: &Args) -> Result<Collapsible> {
    let contents = cx.make::<Contents>(&[cx.children().into()], &[])?;
    let symbols = args.named().iter().filter(|(name, _)| name.ends_with("_symbol"));
    let title = cx.make::<CollapsibleTitle>(&[], &symbols.cloned().collect::<Vec<_>>())?;
    cx.mount(&[title, contents])?;
    let collapsed = args.get_or("collapsed", true)?;
    show(cx, collapsed)?;
    Ok(Collapsible { starts_open: !collapsed })
}

fn show(cx: &mut Context, collapsed: bool) -> Result {
    cx.set_class("-collapsed", collapsed);
    cx.ui.set(part::<CollapsibleTitle>(cx)?, "collapsed", collapsed)
}

fn set_collapsed(cx: &mut Context, collapsed: bool) -> Result {
    if collapsed != cx.has_class("-collapsed") {
        show(cx, collapsed)?;
        cx.post(if collapsed { &COLLAPSED } else { &EXPANDED }, [cx.id.into()]);
        if cx.is_mounted(cx.id) {
            scroll::into_view(cx.ui, cx.id, Reveal::default(), Motion::default());
        }
    }
    Ok(())
}

impl Widget for Collapsible {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Collapsible", "A title that opens and closes its children.")
            .example(r#"ui.Collapsible { title = "Details", collapsed = false, ui.Label("More") }"#)
            .css(include_str!("collapsible.tcss"))
            .preset("allow_maximize", true)
            .messages(&[&EXPANDED, &COLLAPSED, &TOGGLED])
            .constructor(
                "Collapsible(*children: Widget, collapsed?: boolean, collapsed_symbol?: string, \
                 expanded_symbol?: string)",
                build,
            )
            .node_getter("collapsed: boolean", "Whether it is closed.", |cx| {
                cx.has_class("-collapsed")
            })
            .node_setter(set_collapsed)
            .setting("title: string|Text", "The markup in its title.", Value::from("Toggle"))
            .then(|cx| {
                let title: Value = cx.setting(cx.id, "title");
                cx.ui.set(part::<CollapsibleTitle>(cx)?, "label", title)
            })
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        let is_collapsed = cx.has_class("-collapsed");
        if message.is(&TOGGLE) {
            message.stop();
            set_collapsed(cx, !is_collapsed)?;
        } else if message.is(&events::MOUNT) && self.starts_open && !is_collapsed {
            cx.post(&EXPANDED, [cx.id.into()]);
        }
        Ok(())
    }
}
