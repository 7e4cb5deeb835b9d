//! The app's notifications. The ToastRack of the top screen shows them.

use std::time::Duration;

use tuirun_text::Text;
use tuirun_value::{Args, Result};

use crate::timers::{self, TimerId};
use crate::{App, Context, Describe, DomNode, Message, MessageType, Ui, dispatch, screens};

/// Goes to each ToastRack when a notification comes or goes.
pub static CHANGED: MessageType =
    MessageType::new("NotificationsChanged", "()", "A notification came or went.").local();

tuirun_value::string_enum! {
    /// How much a notification matters.
    pub enum Severity { Information = "information", Warning = "warning", Error = "error" }
}

/// A short message that floats over the screen for a while.
#[derive(Clone)]
pub struct Notification {
    /// Tells it from the others. A later one has a greater number.
    pub serial: u64,
    /// Its heading, which may be empty.
    pub title: String,
    /// What it says.
    pub message: Text,
    /// How much it matters.
    pub severity: Severity,
    timeout: Option<Duration>,
    /// Started when there is a screen to show it on.
    expiry: Option<TimerId>,
}

#[derive(Default)]
pub(crate) struct Notifications {
    active: Vec<Notification>,
    made: u64,
    is_refresh_queued: bool,
}

/// The notifications that have yet to end, oldest first.
pub fn active(ui: &Ui) -> &[Notification] {
    &ui.notifications.active
}

/// Ends a notification.
pub fn dismiss(ui: &mut Ui, serial: u64) {
    if let Ok(index) = active(ui).binary_search_by_key(&serial, |each| each.serial) {
        let ended = ui.notifications.active.remove(index);
        timers::stop(ui, ended.expiry.unwrap_or_default());
        refresh(ui);
    }
}

/// Has the notifications shown on the top screen, after the queued messages.
pub(crate) fn refresh(ui: &mut Ui) {
    let is_wanted = ui.notifications.made > 0 && !ui.notifications.is_refresh_queued;
    if let Some(app) = ui.view.root().filter(|app| is_wanted && ui.is_mounted(*app)) {
        ui.notifications.is_refresh_queued = true;
        ui.at(app).later(show);
    }
}

fn show(cx: &mut Context) -> Result {
    cx.notifications.is_refresh_queued = false;
    let Some(top) = screens::top(cx) else { return Ok(()) };
    start_timeouts(cx);
    if !active(cx).is_empty() && cx.app_setting("show_notifications") {
        screens::system_part(cx, top, "ToastRack")?;
    }
    for screen in cx.children() {
        if let Some(rack) = screens::find_system_part(cx, screen, "ToastRack") {
            dispatch::deliver(cx, rack, &mut Message::new(&CHANGED, Vec::new()));
        }
    }
    Ok(())
}

fn start_timeouts(cx: &mut Context) {
    let usual: Duration = cx.app_setting("notification_timeout");
    let mut all = std::mem::take(&mut cx.notifications.active);
    for each in all.iter_mut().filter(|each| each.expiry.is_none()) {
        let serial = each.serial;
        each.expiry = Some(timers::once(cx.ui, cx.id, each.timeout.unwrap_or(usual), move |cx| {
            dismiss(cx, serial);
            Ok(())
        }));
    }
    cx.notifications.active = all;
}

fn notify(cx: &mut Context, args: &Args) -> Result {
    let message = args.value("message");
    let notification = Notification {
        serial: cx.notifications.made,
        title: args.get_or("title", String::new())?,
        message: match args.get_or("markup", true)? {
            true => message.to_markup_text(),
            false => message.to_plain_text(),
        },
        severity: args.get_or("severity", Severity::Information)?,
        timeout: args.get("timeout")?,
        expiry: None,
    };
    // An app that has ended must not leave it for the next one to show.
    if !cx.is_removed(cx.id) {
        cx.notifications.made += 1;
        cx.notifications.active.push(notification);
        refresh(cx);
    }
    Ok(())
}

fn clear(cx: &mut Context, _: &Args) -> Result {
    for ended in std::mem::take(&mut cx.notifications.active) {
        timers::stop(cx, ended.expiry.unwrap_or_default());
    }
    refresh(cx);
    Ok(())
}

/// Adds `notify` to every node.
pub(crate) fn describe(class: Describe<DomNode>) -> Describe<DomNode> {
    class.node_method(
        "notify(message: string|Text, *, title?: string, severity?: 'information'|'warning'|'error', timeout?: number, markup?: boolean)",
        "Shows a toast for `timeout` seconds, or until it is clicked.",
        notify,
    )
    .node_method(
        "action_notify(message: string, title?: string, severity?: 'information'|'warning'|'error')",
        "Shows a toast.",
        notify,
    )
}

/// Adds what only the app has.
pub(crate) fn describe_app(class: Describe<App>) -> Describe<App> {
    class
        .setting("notification_timeout: number", "The seconds that a toast usually stays.", 5.0)
        .setting("show_notifications: boolean", "Whether `notify` shows toasts.", true)
        .node_method("clear_notifications()", "Takes every toast away.", clear)
}
