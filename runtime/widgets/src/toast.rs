//! Toast, which shows a notification, and the rack that stacks them.

use tuirun_core::notifications::{self, Notification};
use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion};
use tuirun_core::{screens, tree};

use crate::containers::Container;
use crate::static_content::Static;

const TITLE: &str = "toast--title";

#[derive(Default)]
pub(crate) struct Toast {
    base: Static,
    notification: Option<Notification>,
}

impl Widget for Toast {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Toast", "Shows what `notify` was given. A click takes it away.")
            .base::<Static>()
            .css(include_str!("toast.tcss"))
            .components(&[(TITLE, "The title.")])
            .constructor("Toast()", |cx, _| {
                cx.set_class(tree::SYSTEM_CLASS, true);
                Ok(Self::default())
            })
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.base)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if let Some(notification) =
            self.notification.as_ref().filter(|_| message.is(&events::CLICK))
        {
            notifications::dismiss(cx, notification.serial);
        }
        Ok(())
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        let Some(Notification { title, message, .. }) = &self.notification else { return Ok(None) };
        let mut text = Text::default();
        if !title.is_empty() {
            text.push_styled(title, cx.ui.view.component_look(cx.id, &[TITLE]).style());
            text.push_str("\n");
        }
        text.append(message);
        Ok(Some(text.into()))
    }
}

pub(crate) struct ToastHolder;

impl Widget for ToastHolder {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("ToastHolder", "The row that one Toast is aligned in.")
            .base::<Container>()
            .css("ToastHolder { align-horizontal: right; height: auto; visibility: hidden; width: 1fr; }")
            .constructor("ToastHolder(*children: Widget)", |_, _| Ok(Self))
    }
}

#[derive(Default)]
pub(crate) struct ToastRack {
    /// The serial number of each notification that it shows, with its ToastHolder, oldest first.
    holders: Vec<(u64, NodeId)>,
}

impl ToastRack {
    fn remove_ended(&mut self, cx: &mut Context) -> Result {
        let active = notifications::active(cx);
        let has_ended = |(serial, _): &mut (u64, NodeId)| {
            active.binary_search_by_key(serial, |each| each.serial).is_err()
        };
        let ended: Vec<NodeId> = self.holders.extract_if(.., has_ended).map(|(_, id)| id).collect();
        tree::remove(cx, &ended)
    }

    fn add_new(&mut self, cx: &mut Context) -> Result {
        let newest = self.holders.last().map(|(serial, _)| *serial);
        let unseen = notifications::active(cx).iter().filter(|each| Some(each.serial) > newest);
        let mut added = Vec::new();
        for notification in unseen.cloned().collect::<Vec<_>>() {
            let serial = notification.serial;
            let holder = hold(cx, notification)?;
            self.holders.push((serial, holder));
            added.push(holder);
        }
        if !added.is_empty() {
            cx.after_refresh(|cx| {
                scroll::to_end(cx.ui, cx.id, Motion { force: true, ..Motion::INSTANT });
                Ok(())
            });
        }
        cx.mount(&added)
    }
}

fn hold(cx: &mut Context, notification: Notification) -> Result<NodeId> {
    let toast = cx.make::<Toast>(&[], &[])?;
    cx.view.set_class(toast, format!("-{}", notification.severity.name()).as_str(), true);
    cx.with(toast, |toast: &mut Toast, _| {
        toast.notification = Some(notification);
        Ok(())
    })?;
    cx.make::<ToastHolder>(&[toast.into()], &[])
}

impl Widget for ToastRack {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new(
            "ToastRack",
            "Stacks a screen's toasts, with the newest at the bottom.",
        )
        .base::<Container>()
        .css(
            "ToastRack {
                    align: right bottom; display: none; dock: bottom; height: auto;
                    layer: _toastrack; layout: vertical; margin-bottom: 1; overflow-y: scroll;
                    visibility: hidden; width: 1fr;
                }",
        )
        .default_constructor("ToastRack()")
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if !message.is(&notifications::CHANGED) {
            return Ok(());
        }
        self.remove_ended(cx)?;
        if cx.view.screen_of(cx.id) == screens::top(cx) {
            self.add_new(cx)?;
        }
        cx.ui.set(cx.id, "display", !self.holders.is_empty())
    }
}
