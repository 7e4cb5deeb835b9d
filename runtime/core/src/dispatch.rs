//! The queue of messages and calls, and how a message reaches its handlers.

use std::collections::VecDeque;

use tuirun_text::CompactString;
use tuirun_value::{Error, Function, NodeId, Result, Value};

use crate::node::Life;
use crate::{Context, Message, MessageType, Ui, Widget, api, observe};

/// How long a chain of messages that each post the next may grow before it counts as a loop.
pub const LONGEST_CHAIN: u32 = 100_000;

/// What a built-in message adds to a chain. Each stands for real work, such as a change of focus.
const BUILT_IN_LINK: u32 = 20;

/// How many times the queue may double while it is handled. Fanning out takes a few, and
/// messages that each post several more take any number.
const MOST_DOUBLINGS: u32 = 14;

/// How many messages and calls may be queued at once.
pub const MOST_QUEUED: usize = 2_000_000;

/// Something to do for a node.
pub type Call = Box<dyn FnOnce(&mut Context) -> Result>;

/// Is told of a message, and of the node that it is for.
pub type Tap = Box<dyn FnMut(&Ui, NodeId, &Message)>;

/// When a queued call runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    /// Before any queued message.
    Next,
    /// After the messages that are queued now.
    Later,
    /// After the next layout.
    AfterRefresh,
}

enum Item {
    Message(Message),
    Call(Call),
}

struct Entry {
    target: NodeId,
    item: Item,
    /// How many entries led to this one.
    chain: u32,
    /// The messages that were prevented as it was queued, and so are while it is handled.
    prevented: Vec<CompactString>,
}

#[derive(Default)]
pub(crate) struct Queue {
    next: VecDeque<Entry>,
    later: VecDeque<Entry>,
    after_refresh: Vec<Entry>,
    chain: u32,
    prevented: Vec<CompactString>,
    subscribers: Vec<(&'static MessageType, NodeId)>,
    /// Publications that are queued, and need no repeat.
    published: Vec<&'static MessageType>,
    /// Told of each message as its delivery starts.
    tap: Option<Tap>,
}

impl Queue {
    pub(crate) fn is_empty(&self) -> bool {
        self.next.is_empty() && self.later.is_empty()
    }

    fn entry(&self, target: NodeId, item: Item) -> Entry {
        let is_built_in = matches!(&item, Item::Message(message) if message.kind().is_some());
        let chain = self.chain + if is_built_in { BUILT_IN_LINK } else { 1 };
        Entry { target, item, chain, prevented: self.prevented.clone() }
    }

    /// Counts the call that is running as much as a built-in message.
    pub(crate) fn count_as_built_in(&mut self) {
        self.chain += BUILT_IN_LINK;
    }

    pub(crate) fn awaits_refresh(&self) -> bool {
        !self.after_refresh.is_empty()
    }

    pub(crate) fn release_after_refresh(&mut self) {
        let afresh = |entry| Entry { chain: 0, prevented: Vec::new(), ..entry };
        self.later.extend(self.after_refresh.drain(..).map(afresh));
    }
}

/// Queues `message` for `target`, and says whether it was taken.
pub fn post(ui: &mut Ui, target: NodeId, message: Message) -> bool {
    let Ok(node) = ui.node(target) else { return false };
    if matches!(node.life, Life::Building | Life::Removed) {
        return false;
    }
    if !(ui.queue.prevented.is_empty() && node.muted.is_empty()) {
        let name = message.name();
        if ui.queue.prevented.contains(&name) || node.muted.iter().any(|muted| *muted == name) {
            return false;
        }
    }
    let entry = ui.queue.entry(target, Item::Message(message));
    ui.queue.later.push_back(entry);
    true
}

/// Queues an event that has these `values` for its fields.
pub fn post_event<const N: usize>(
    ui: &mut Ui,
    target: NodeId,
    kind: &'static MessageType,
    values: [Value; N],
) {
    post(ui, target, Message::new(kind, values.into()));
}

/// Queues `body`. It is dropped if `target` is removed first.
pub fn call(ui: &mut Ui, target: NodeId, when: When, body: Call) {
    let entry = ui.queue.entry(target, Item::Call(body));
    match when {
        When::Next => ui.queue.next.push_back(entry),
        When::Later => ui.queue.later.push_back(entry),
        When::AfterRefresh => ui.queue.after_refresh.push(entry),
    }
}

/// Starts or ends dropping the messages called `name`. Calls nest.
pub fn prevent(ui: &mut Ui, name: &str, on: bool) {
    if on {
        ui.queue.prevented.push(name.into());
    } else if let Some(index) = ui.queue.prevented.iter().rposition(|known| known == name) {
        ui.queue.prevented.remove(index);
    }
}

/// Starts or ends dropping the messages called `name` that are posted to `id`.
pub fn mute(ui: &mut Ui, id: NodeId, name: &str, on: bool) -> Result {
    let muted = &mut ui.node_mut(id)?.muted;
    muted.retain(|known| known != name);
    muted.extend(on.then(|| name.to_owned()));
    Ok(())
}

/// Has `id` sent each publication of `kind`, for as long as it lives.
pub fn subscribe(ui: &mut Ui, id: NodeId, kind: &'static MessageType) {
    ui.queue.subscribers.push((kind, id));
}

/// Sends `kind` to its subscribers after the queued messages, once however often it is asked.
pub fn publish(ui: &mut Ui, kind: &'static MessageType) {
    let is_it = move |other: &MessageType| std::ptr::eq(other, kind);
    let Some(root) = ui.view.root().filter(|_| !ui.queue.published.iter().any(|it| is_it(it)))
    else {
        return;
    };
    ui.queue.published.push(kind);
    let send: Call = Box::new(move |cx| {
        cx.queue.published.retain(|other| !is_it(other));
        for (_, id) in cx.queue.subscribers.clone().into_iter().filter(|(other, _)| is_it(other)) {
            deliver(cx, id, &mut Message::new(kind, Vec::new()));
        }
        Ok(())
    });
    call(ui, root, When::Later, send);
}

/// Has `tap` told of each queued message as its delivery starts.
pub fn set_tap(ui: &mut Ui, tap: Option<Tap>) {
    ui.queue.tap = tap;
}

pub(crate) fn drop_orphans(ui: &mut Ui) {
    ui.queue.subscribers.retain(|(_, id)| ui.nodes.contains_key(*id));
}

/// Forgets all that is queued, as an app ends.
pub(crate) fn clear(ui: &mut Ui) {
    ui.queue = Queue { tap: ui.queue.tap.take(), ..Queue::default() };
}

/// Handles all that is queued, and all that that queues.
pub fn drain(ui: &mut Ui) {
    let outer_chain = ui.queue.chain;
    observe::check_all(ui);
    let (mut doublings, mut doubled_at) = (0, 4);
    while let Some(entry) = ui.queue.next.pop_front().or_else(|| ui.queue.later.pop_front()) {
        let queued = ui.queue.later.len();
        if queued >= doubled_at * 2 {
            (doublings, doubled_at) = (doublings + 1, queued);
        }
        if entry.chain > LONGEST_CHAIN || queued > MOST_QUEUED || doublings > MOST_DOUBLINGS {
            break_loop(ui, &entry);
            break;
        }
        ui.queue.chain = entry.chain;
        handle(ui, entry);
        if ui.queue.is_empty() {
            observe::check_all(ui);
        }
    }
    ui.queue.chain = outer_chain;
}

fn break_loop(ui: &mut Ui, entry: &Entry) {
    let what = match &entry.item {
        Item::Message(message) => message.name(),
        Item::Call(_) => "call_later".into(),
    };
    let label = ui.label(entry.target);
    ui.queue.next.clear();
    ui.queue.later.clear();
    ui.queue.published.clear();
    ui.report::<()>(Err(Error::new(format_args!(
        "messages keep causing each other without end (`{what}` at {label}); use `prevent`, or a timer"
    ))));
}

fn handle(ui: &mut Ui, Entry { target, item, mut prevented, .. }: Entry) {
    prevented.sort_unstable();
    prevented.dedup();
    let outer = ui.queue.prevented.len();
    ui.queue.prevented.extend(prevented);
    match item {
        Item::Message(mut message) if ui.is_mounted(target) => {
            if let Some(mut tap) = ui.queue.tap.take() {
                tap(ui, target, &message);
                ui.queue.tap = Some(tap);
            }
            deliver(ui, target, &mut message);
        }
        Item::Call(body) if !ui.is_removed(target) => {
            let result = body(&mut ui.at(target));
            ui.report(result);
        }
        _ => {}
    }
    ui.queue.prevented.truncate(outer);
}

/// Gives `message` to `target` now, and then to the nodes above for as long as it bubbles.
pub fn deliver(ui: &mut Ui, target: NodeId, message: &mut Message) {
    if !message.bubbles {
        return deliver_to(ui, target, message);
    }
    // Taken first, since a handler may remove the node that it runs on.
    let path: Vec<NodeId> = ui.view.lineage(target).collect();
    for id in path {
        if ui.is_mounted(id) && message.bubbles && !is_deaf(ui, id, message) {
            deliver_to(ui, id, message);
            // What one node prevented says nothing of those above it.
            message.is_prevented = false;
        }
    }
}

/// Disabled widgets take no part in mouse events, other than the wheel's.
fn is_deaf(ui: &Ui, id: NodeId, message: &Message) -> bool {
    message.any_mouse().is_some() && !message.name().contains("Scroll") && ui.view.is_disabled(id)
}

fn deliver_to(ui: &mut Ui, id: NodeId, message: &mut Message) {
    if ui.class_of(id).is_ok_and(|class| class.is_scripted) {
        run_script_handlers(ui, "dispatch", id, message);
    }
    if !message.is_prevented && !ui.is_removed(id) {
        let result = ui.with_widget(id, |widget, cx| run_native_handlers(widget, cx, message));
        ui.report(result);
    }
    if !message.is_prevented && !ui.is_removed(id) {
        let result = api::handle_by_default(&mut ui.at(id), message);
        ui.report(result);
    }
}

fn run_native_handlers(widget: &mut dyn Widget, cx: &mut Context, message: &mut Message) -> Result {
    widget.handle(cx, message)?;
    match widget.base() {
        Some(base) if !message.is_prevented => run_native_handlers(base, cx, message),
        _ => Ok(()),
    }
}

/// Describes a native message type for scripts.
pub fn describe_type(ui: &mut Ui, kind: &'static MessageType) -> Value {
    Value::record([
        ("name", kind.name.into()),
        ("kind", ui.classes.message_number(kind).into()),
        ("bubble", kind.bubbles.into()),
        ("base", kind.base.map(|base| base.name).into()),
        ("fields", kind.field_names().into()),
    ])
}

/// Calls the script hook `hook` with a node and the message, and takes over its verdict.
pub(crate) fn run_script_handlers(ui: &mut Ui, hook: &str, id: NodeId, message: &mut Message) {
    const STOPPED: i64 = 1;
    const PREVENTED: i64 = 2;
    if let (None, Some(kind)) = (&message.table, message.kind()) {
        let handle = ui.handle();
        let describe = Function::new(move |_| handle.with(|ui| Ok(describe_type(ui, kind))));
        let made =
            ui.hook("message", &[message.fields().into(), kind.name.into(), describe.into()]);
        message.table = made.to().ok();
    }
    let verdict = ui.hook(hook, &[id.into(), message.table.clone().into()]).to().unwrap_or(0);
    message.bubbles &= verdict & STOPPED == 0;
    message.is_prevented |= verdict & PREVENTED != 0;
}
