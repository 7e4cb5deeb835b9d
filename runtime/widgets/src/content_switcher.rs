//! ContentSwitcher: shows one of its children at a time.

use tuirun_core::prelude::*;

use crate::containers::Container;
use crate::parts::{expect_child, find_child, id_of};

pub(crate) struct ContentSwitcher;

const CURRENT: &str = "current";

fn shown_child(cx: &Context) -> Option<NodeId> {
    find_child(cx, cx.id, &cx.setting::<Option<String>>(cx.id, CURRENT)?)
}

/// Before it is mounted its children may be still to come, so the id is only kept.
fn switch(cx: &mut Context, id: Option<String>) -> Result {
    let id = id.filter(|id| !id.is_empty());
    if cx.is_mounted(cx.id) {
        let new = id.as_ref().map(|id| expect_child(cx, cx.id, id, "child")).transpose()?;
        for child in [shown_child(cx), new].into_iter().flatten() {
            cx.set(child, "display", Some(child) == new)?;
        }
    }
    cx.ui.store_setting(cx.id, CURRENT, id);
    Ok(())
}

fn add_content(cx: &mut Context, args: &Args) -> Result {
    let widget: NodeId = args.get("widget")?;
    if id_of(cx, widget).is_empty() {
        if !args.has("id") {
            bail!("{} needs an id to be switched to; give it one, or pass `id`", cx.label(widget));
        }
        cx.set(widget, "id", args.value("id").clone())?;
    }
    cx.set(widget, "display", false)?;
    cx.mount(&[widget])?;
    if args.get_or("set_current", false)? {
        switch(cx, Some(id_of(cx, widget)))?;
    }
    Ok(())
}

impl Widget for ContentSwitcher {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("ContentSwitcher", "Shows one of its children, chosen by id.")
            .example(
                r#"ui.ContentSwitcher { initial = "a", ui.Label { "A", id = "a" }, ui.Label { "B", id = "b" } }"#,
            )
            .base::<Container>()
            .css("ContentSwitcher { height: auto; }")
            .constructor("ContentSwitcher(*children: Widget, initial?: string)", |cx, args| {
                switch(cx, args.get("initial")?).map(|()| Self)
            })
            .node_getter("current: string?", "The id of the child that is shown.", |cx| {
                cx.setting::<Option<String>>(cx.id, CURRENT)
            })
            .node_setter(switch)
            .node_getter("visible_content: Widget?", "The child that is shown.", |cx| shown_child(cx))
            .node_method(
                "add_content(widget: Widget, *, id?: string, set_current?: boolean)",
                "Adds a child, which stays hidden unless `set_current`.",
                add_content,
            )
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            let shown = shown_child(cx);
            for child in cx.children() {
                cx.set(child, "display", Some(child) == shown)?;
            }
        }
        Ok(())
    }
}
