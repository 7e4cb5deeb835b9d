//! TabPane, and the tabs that a TabbedContent makes for its panes.

use tuirun_core::prelude::*;

use crate::tabs::{Tab, Tabs, announce_disabling};

const FIELDS: &str = "(tab_pane: TabPane)";

static MESSAGE: MessageType =
    MessageType::new("TabPane.TabPaneMessage", FIELDS, "Any of these, for `on`.");
pub(super) static DISABLED: MessageType =
    MessageType::new("TabPane.Disabled", FIELDS, "It was disabled.").extending(&MESSAGE);
pub(super) static ENABLED: MessageType =
    MessageType::new("TabPane.Enabled", FIELDS, "It was enabled.").extending(&MESSAGE);
pub(super) static FOCUSED: MessageType =
    MessageType::new("TabPane.Focused", FIELDS, "A widget in it got the focus.")
        .extending(&MESSAGE);

pub(crate) struct TabPane {
    pub(super) title: Value,
}

impl Widget for TabPane {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("TabPane", "One page of a TabbedContent, with the title of its tab.")
            .example(r#"ui.TabbedContent { ui.TabPane { "Notes", ui.Label("None yet") } }"#)
            .css("TabPane { height: auto; }")
            .messages(&[&DISABLED, &ENABLED, &FOCUSED, &MESSAGE])
            .constructor("TabPane(title: string|Text, *children: Widget)", |_, args| {
                Ok(Self { title: args.get::<Text>("title")?.into() })
            })
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        Ok(tuirun_core::frame::identifier(cx))
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            announce_disabling(cx, [&DISABLED, &ENABLED])?;
        } else if message.is(&events::DESCENDANT_FOCUS) {
            cx.post(&FOCUSED, [cx.id.into()]);
        }
        Ok(())
    }
}

pub(crate) struct ContentTab(Tab);

impl Widget for ContentTab {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new(
            "ContentTab",
            "A pane's tab. Its id is `--content-tab-` and the pane's.",
        )
        .base::<Tab>()
        .constructor("ContentTab(label: string|Text)", |_, args| {
            Ok(Self(Tab::new(args.value("label"))))
        })
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0)
    }
}

pub(crate) struct ContentTabs(Tabs);

impl Widget for ContentTabs {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("ContentTabs", "The row of tabs of a TabbedContent.")
            .base::<Tabs>()
            .constructor("ContentTabs(*tabs: Tab, active?: string)", |cx, args| {
                Tabs::new(cx, args).map(Self)
            })
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0)
    }
}
