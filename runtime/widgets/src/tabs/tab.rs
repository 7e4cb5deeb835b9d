//! Tab: one label in a row of tabs.

use tuirun_core::observe;
use tuirun_core::prelude::*;

use crate::static_content::Static;

const FIELDS: &str = "(tab: Tab)";

static MESSAGE: MessageType = MessageType::new("Tab.TabMessage", FIELDS, "Any of these, for `on`.");
pub(super) static CLICKED: MessageType =
    MessageType::new("Tab.Clicked", FIELDS, "It was clicked.").extending(&MESSAGE);
pub(super) static DISABLED: MessageType =
    MessageType::new("Tab.Disabled", FIELDS, "It was disabled.").extending(&MESSAGE);
pub(super) static ENABLED: MessageType =
    MessageType::new("Tab.Enabled", FIELDS, "It was enabled.").extending(&MESSAGE);
pub(super) static RELABELLED: MessageType =
    MessageType::new("Tab.Relabelled", FIELDS, "It has a new label.").extending(&MESSAGE);

pub(crate) struct Tab {
    base: Static,
    label: Text,
}

/// Has the widget post the first of `kinds` whenever it is disabled, and the second when enabled.
pub(crate) fn announce_disabling(cx: &mut Context, kinds: [&'static MessageType; 2]) -> Result {
    observe::watch(cx.ui, cx.id, cx.id, "disabled", move |cx, disabled, _| {
        cx.post(kinds[usize::from(!disabled.is_truthy())], [cx.id.into()]);
        Ok(())
    })
}

impl Tab {
    pub(crate) fn new(label: &Value) -> Self {
        let label = label.to_markup_text();
        Self { base: Static::new(label.clone()), label }
    }

    fn relabel(&mut self, cx: &mut Context, label: Value) -> Result {
        *self = Self::new(&label);
        cx.refresh_layout();
        cx.post(&RELABELLED, [cx.id.into()]);
        Ok(())
    }
}

impl Widget for Tab {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Tab", "One tab of a Tabs.")
            .example(
                r#"ui.Tabs { ui.Tab { "Inbox", id = "inbox" }, ui.Tab { "Sent", id = "sent" } }"#,
            )
            .base::<Static>()
            .css(include_str!("tab.tcss"))
            .preset("allow_select", false)
            .messages(&[&CLICKED, &DISABLED, &ENABLED, &RELABELLED, &MESSAGE])
            .constructor("Tab(label: string|Text)", |_, args| Ok(Self::new(args.value("label"))))
            .getter("label: string|Text", "Its label. A string is markup.", |it, _| {
                it.label.clone()
            })
            .setter(Self::relabel)
            .getter("label_text: string", "Its label, without styles.", |it, _| {
                it.label.to_string()
            })
            .method("update(content?: string|Text)", "Changes its label.", |this, cx, args| {
                this.relabel(cx, args.value("content").clone())
            })
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.base)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            announce_disabling(cx, [&DISABLED, &ENABLED])?;
        } else if message.is(&events::CLICK) {
            cx.post(&CLICKED, [cx.id.into()]);
        }
        Ok(())
    }
}
