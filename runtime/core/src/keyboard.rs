//! The way of a key: priority bindings, the focused widget and those above it, other bindings.

use tuirun_text::input::Key;
use tuirun_value::{NodeId, Result};

use crate::{App, Context, Message, Ui, actions, bindings, dispatch, events, focus, screens};

/// Handles a key press.
pub fn press(ui: &mut Ui, key: Key) -> Result {
    let Some(screen) = screens::top(ui) else { return Ok(()) };
    if focus::focused(ui).is_some() {
        crate::tooltips::hide(ui);
    }
    if key.name == "escape" && screens::minimize_on_escape(ui, screen)
        || run_binding(ui, &key, true)?
    {
        return Ok(());
    }
    if let Some(receiver) = receiver(ui) {
        dispatch::post(ui, receiver, Message::for_key(key));
    }
    Ok(())
}

/// Handles a paste.
pub fn paste(ui: &mut Ui, text: String) {
    if let Some(receiver) = receiver(ui) {
        dispatch::post_event(ui, receiver, &events::PASTE, [text.into()]);
    }
}

fn receiver(ui: &Ui) -> Option<NodeId> {
    focus::focused(ui).filter(|id| ui.view.cover(*id).is_none()).or_else(|| screens::top(ui))
}

/// Runs the first binding of `key` whose action applies. Priority bindings are tried from the app
/// down, and others from the focused widget up.
fn run_binding(ui: &mut Ui, key: &Key, priority: bool) -> Result<bool> {
    let Some(screen) = screens::top(ui) else { return Ok(false) };
    let nodes = bindings::chain(ui, screen, priority);
    let mut order: Vec<usize> = (0..nodes.len()).collect();
    if priority {
        order.reverse();
    }
    for index in order {
        for binding in bindings::for_key(ui, nodes[index], key) {
            if binding.priority == priority
                && !bindings::is_consumed(ui, &nodes[..index], key)
                && actions::run(ui, nodes[index], &binding.action)?
            {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// What every node does with a Key event: the app tries the bindings, and `key_` methods run.
pub(crate) fn handle(cx: &mut Context, message: &mut Message) -> Result {
    let (Some(key), id) = (message.key().cloned(), cx.id) else { return Ok(()) };
    if cx.is::<App>(id) && (run_binding(cx, &key, false)? || run_system_binding(cx, &key)?) {
        return Ok(());
    }
    if cx.class_of(id).is_ok_and(|class| class.is_scripted) {
        dispatch::run_script_handlers(cx, "key_method", id, message);
    }
    Ok(())
}

/// A modal screen shuts out the app's bindings, but never the way out of the app.
fn run_system_binding(cx: &mut Context, key: &Key) -> Result<bool> {
    let is_shut_out = screens::top(cx).is_some_and(|screen| screens::is_modal(cx, screen));
    match bindings::for_key(cx, cx.id, key).iter().find(|binding| binding.system && is_shut_out) {
        Some(binding) => actions::run(cx.ui, cx.id, &binding.action),
        None => Ok(false),
    }
}
