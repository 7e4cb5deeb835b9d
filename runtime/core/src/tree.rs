//! The life of a node: mounting, composing, removing and freeing.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;
use tuirun_value::{Error, NodeId, Result, Value, bail};

use crate::classes::{self, Overrides};
use crate::dispatch::{self, Call, When};
use crate::node::{Life, Origin};
use crate::{App, Message, Screen, Ui, create, events, focus, observe, pointer, timers};

/// The CSS class of the widgets that the runtime adds to a screen.
pub const SYSTEM_CLASS: &str = "-textual-system";

#[derive(Default)]
pub(crate) struct TreeState {
    /// Work that waits for every widget to be back in its node.
    deferred: VecDeque<(NodeId, Call)>,
    /// Removed nodes, which queued messages may still name.
    removed: Vec<NodeId>,
    to_recompose: FxHashSet<NodeId>,
    pub(crate) followers: Vec<(NodeId, crate::frame::Follower)>,
    pub(crate) nodes_made: u64,
    /// Set during layout and painting, which the tree may not change under.
    pub(crate) is_frozen: bool,
    /// Set while a reload mounts containers around widgets that are mounted already.
    pub(crate) is_rearranging: bool,
}

/// Runs `body` now, or as soon as no widget's code is running.
pub(crate) fn defer(ui: &mut Ui, id: NodeId, body: Call) {
    ui.tree.deferred.push_back((id, body));
    run_deferred(ui);
}

pub(crate) fn run_deferred(ui: &mut Ui) {
    if ui.borrowed_widgets > 0 || ui.tree.is_frozen {
        return;
    }
    // Taken whole, so that a nested call runs only the work that it caused.
    for (id, body) in std::mem::take(&mut ui.tree.deferred) {
        if !ui.is_removed(id) {
            let result = body(&mut ui.at(id));
            ui.report(result);
        }
    }
    observe::check_used(ui);
}

/// Fails while the screen is being drawn.
pub fn check_unfrozen(ui: &Ui) -> Result {
    if ui.tree.is_frozen {
        bail!("widgets cannot be added, moved or removed while drawing; use `call_later`");
    }
    Ok(())
}

fn check_mountable(ui: &Ui, parent: NodeId, children: &[NodeId]) -> Result {
    if ui.life(parent) >= Life::Leaving {
        bail!("{} has been removed, so nothing can be mounted in it", ui.label(parent));
    }
    for &child in children {
        match ui.life(child) {
            Life::Building | Life::Draft if ui.is::<App>(child) => {
                bail!("an app cannot be mounted")
            }
            Life::Building | Life::Draft if ui.is::<Screen>(child) && !ui.is::<App>(parent) => {
                bail!("{} is a screen; show it with `push_screen`", ui.label(child))
            }
            Life::Building | Life::Draft => {}
            Life::Mounted if ui.tree.is_rearranging => {}
            Life::Composed | Life::Mounted => bail!("{} is mounted already", ui.label(child)),
            Life::Leaving | Life::Removed => {
                bail!("a removed widget cannot be mounted again; make a new one")
            }
        }
    }
    let mut ids = FxHashSet::default();
    let mut new_ids = children.iter().filter_map(|child| ui.view.css_id(*child));
    let repeated = new_ids.find(|id| !ids.insert(*id)).or_else(|| {
        let may_clash = !ui.is::<App>(parent) && ids.iter().any(|id| ui.view.is_id_shared(*id));
        let siblings = if may_clash { ui.view.children(parent) } else { &[] };
        let is_taken = |sibling: &NodeId| {
            ui.view.css_id(*sibling).filter(|id| ids.contains(id) && !children.contains(sibling))
        };
        siblings.iter().filter(|sibling| ui.life(**sibling) < Life::Leaving).find_map(is_taken)
    });
    match repeated {
        Some(id) => bail!("{} would have two children with the id `{id}`", ui.label(parent)),
        None => Ok(()),
    }
}

fn insert(ui: &mut Ui, parent: NodeId, children: &[NodeId], index: usize) -> Result {
    check_mountable(ui, parent, children)?;
    for (offset, &child) in children.iter().enumerate() {
        ui.view.insert(parent, index.saturating_add(offset), child).map_err(Error::new)?;
    }
    Ok(())
}

/// Puts `children` into `parent` from `index`. If that is mounted, they are composed and mounted.
pub fn mount(ui: &mut Ui, parent: NodeId, children: &[NodeId], index: usize) -> Result {
    if !ui.is_mounted(parent) {
        insert(ui, parent, children, index)?;
        note_origin(ui, children, Origin::Given(parent));
        return Ok(());
    }
    check_unfrozen(ui)?;
    insert(ui, parent, children, index)?;
    let children = children.to_vec();
    if ui.borrowed_widgets == 0 {
        return bring_up(ui, &children);
    }
    defer(ui, parent, Box::new(move |cx| bring_up(cx, &children)));
    Ok(())
}

/// Composes drafts that are in the tree, and then mounts them, children first.
pub fn bring_up(ui: &mut Ui, drafts: &[NodeId]) -> Result {
    let mut composed = Composed::default();
    let result = drafts.iter().try_for_each(|draft| compose_all(ui, *draft, &mut composed));
    composed.nodes.into_iter().for_each(|id| announce(ui, id));
    result
}

#[derive(Default)]
struct Composed {
    nodes: Vec<NodeId>,
    /// Ends all composing: a widget that composes itself twice would get there 2^128 times.
    is_too_deep: bool,
}

fn compose_all(ui: &mut Ui, id: NodeId, composed: &mut Composed) -> Result {
    if ui.life(id) != Life::Draft {
        return Ok(());
    }
    ui.set_life(id, Life::Composed);
    let styled = classes::install_css(ui, id);
    ui.report(styled);
    if !composed.is_too_deep {
        let made = compose(ui, id).and_then(|children| {
            let inserted = insert(ui, id, &children, usize::MAX);
            composed.is_too_deep =
                inserted.is_err() && !children.iter().all(|child| ui.view.has_room(id, *child));
            inserted
        });
        let made = made.map_err(|it| it.prefixed(format_args!("{}:compose: ", ui.label(id))));
        ui.report(made);
    }
    for child in ui.view.children(id).to_vec() {
        compose_all(ui, child, composed)?;
    }
    composed.nodes.push(id);
    Ok(())
}

/// What the `compose` of `id` gives.
pub fn compose(ui: &mut Ui, id: NodeId) -> Result<Vec<NodeId>> {
    let children = if ui.class_of(id)?.own.overrides.contains(Overrides::COMPOSE) {
        create::widgets_in(vec![ui.hook("compose", &[id.into()])])?
    } else {
        ui.with_widget(id, |widget, cx| widget.compose(cx))?
    };
    note_origin(ui, &children, Origin::Composed(id));
    Ok(children)
}

/// The first origin stands, since a widget may pass the children that it was given to its parts.
fn note_origin(ui: &mut Ui, children: &[NodeId], origin: Origin) {
    for &child in children {
        if let Some(node) = ui.nodes.get_mut(child).filter(|it| it.origin == Origin::Mounted) {
            node.origin = origin;
        }
    }
}

/// Sends a composed node its Mount event, and starts its reactives.
pub(crate) fn announce(ui: &mut Ui, id: NodeId) {
    if ui.life(id) != Life::Composed {
        return;
    }
    ui.set_life(id, Life::Mounted);
    let is_scripted = ui.class_of(id).is_ok_and(|class| class.is_scripted);
    if is_scripted {
        ui.hook("wake", &[id.into()]);
    }
    dispatch::deliver(ui, id, &mut Message::new(&events::MOUNT, Vec::new()));
    if is_scripted && ui.is_mounted(id) {
        ui.hook("start", &[id.into()]);
        focus::allows_focus(ui, id);
    }
    if ui.node(id).is_ok_and(|node| node.settings.iter().any(|(name, _)| *name == "loading")) {
        ui.at(id).defer(crate::loading::apply);
    }
}

/// Takes `nodes` out of the tree, with all below them. Their timers, workers and watches end.
pub fn remove(ui: &mut Ui, nodes: &[NodeId]) -> Result {
    check_unfrozen(ui)?;
    let mut leaving = Vec::new();
    for &root in nodes {
        if ui.is_mounted(root) {
            let start = leaving.len();
            collect_leaving(ui, root, &mut leaving);
            leaving[start..].iter().for_each(|id| ui.set_life(*id, Life::Leaving));
        } else if ui.life(root) == Life::Draft {
            ui.view.detach(root);
        }
    }
    focus::leave(ui);
    pointer::forget_leaving(ui);
    let roots: Vec<NodeId> =
        nodes.iter().copied().filter(|id| ui.life(*id) == Life::Leaving).collect();
    if ui.borrowed_widgets > 0 {
        roots.iter().for_each(|root| ui.view.detach(*root));
    }
    if let Some(&owner) = roots.first() {
        defer(
            ui,
            owner,
            Box::new(move |cx| {
                take_down(cx, &roots, &leaving);
                Ok(())
            }),
        );
    }
    Ok(())
}

/// `id` and all below it, children first.
fn collect_leaving(ui: &Ui, id: NodeId, leaving: &mut Vec<NodeId>) {
    for &child in ui.view.children(id).iter().chain(&ui.view.cover(id)) {
        if ui.life(child) < Life::Leaving {
            collect_leaving(ui, child, leaving);
        }
    }
    leaving.push(id);
}

fn take_down(ui: &mut Ui, roots: &[NodeId], leaving: &[NodeId]) {
    for &id in leaving {
        dispatch::deliver(ui, id, &mut Message::new(&events::UNMOUNT, Vec::new()));
        if ui.node(id).is_ok_and(|node| node.has_instance) {
            ui.hook("stop", &[id.into()]);
        }
    }
    leaving.iter().for_each(|id| ui.set_life(*id, Life::Removed));
    // From the back, so that emptying a container shifts no siblings.
    roots.iter().rev().for_each(|root| ui.view.detach(*root));
    ui.tree.removed.extend(leaving);
}

/// Removes the children of `id`, and mounts what `compose` now gives.
pub fn recompose(ui: &mut Ui, id: NodeId) -> Result {
    ui.tree.to_recompose.remove(&id);
    if !ui.is_mounted(id) {
        return Ok(());
    }
    let holder = if ui.is::<App>(id) { crate::screens::default(ui)? } else { id };
    remove(ui, &own_children(ui, holder))?;
    let children = compose(ui, id)?;
    mount(ui, holder, &children, usize::MAX)
}

/// The children of `id`, without those that the runtime added, such as a tooltip.
pub fn own_children(ui: &Ui, id: NodeId) -> Vec<NodeId> {
    let is_own = |child: &NodeId| !ui.view.has_class(*child, SYSTEM_CLASS);
    ui.view.children(id).iter().copied().filter(is_own).collect()
}

/// Recomposes a mounted `id` after the running handler, once however often it is asked.
pub fn recompose_soon(ui: &mut Ui, id: NodeId) {
    if ui.is_mounted(id) && ui.tree.to_recompose.insert(id) {
        let call: Call = Box::new(|cx| match cx.tree.to_recompose.contains(&cx.id) {
            true => {
                cx.queue.count_as_built_in();
                recompose(cx.ui, cx.id)
            }
            false => Ok(()),
        });
        dispatch::call(ui, id, When::Next, call);
    }
}

/// Does now what [`recompose_soon`] has put off.
pub(crate) fn recompose_pending(ui: &mut Ui) -> Result {
    let mut pending: Vec<NodeId> = ui.tree.to_recompose.iter().copied().collect();
    pending.sort_by_key(|id| ui.node(*id).map(|node| node.serial).ok());
    pending.into_iter().try_for_each(|id| recompose(ui, id))
}

fn free(ui: &mut Ui, ids: &[NodeId]) {
    for &id in ids {
        if ui.node(id).is_ok_and(|node| node.has_instance && node.life == Life::Removed) {
            ui.hook("release", &[id.into()]);
        }
    }
    for &id in ids {
        ui.nodes.remove(id);
        ui.tree.to_recompose.remove(&id);
    }
    // Parents come last, and take their children with them.
    ids.iter().rev().for_each(|id| ui.view.free(*id));
    timers::drop_orphans(ui);
    crate::animation::drop_orphans(ui);
    observe::drop_orphans(ui);
    crate::scroll::drop_orphans(ui);
    dispatch::drop_orphans(ui);
}

/// Frees the nodes that were removed during this turn.
pub(crate) fn free_removed(ui: &mut Ui) {
    let removed = std::mem::take(&mut ui.tree.removed);
    if !removed.is_empty() {
        free(ui, &removed);
    }
}

/// Frees a widget that was never mounted, with all below it.
pub fn free_draft(ui: &mut Ui, id: NodeId) {
    if ui.life(id) <= Life::Draft {
        for member in ui.view.subtree(id).collect::<Vec<_>>() {
            ui.nodes.remove(member);
        }
        ui.view.free(id);
    }
}

/// Each tree of widgets that was never mounted, its root first.
pub fn draft_families(ui: &Ui) -> Vec<Vec<NodeId>> {
    let roots = ui
        .nodes
        .iter()
        .filter(|(id, node)| node.life == Life::Draft && ui.view.parent(*id).is_none());
    roots.map(|(root, _)| ui.view.subtree(root).collect()).collect()
}

/// Where `spot` is among the children of a widget: a position from 1, a selector, or a widget.
pub fn find_spot(ui: &mut Ui, parent: NodeId, spot: &Value) -> Result<(NodeId, usize)> {
    let sibling = match spot {
        Value::Node(sibling) => *sibling,
        Value::Str(_) => crate::query::exactly_one(ui, parent, &spot.to()?)?,
        _ => {
            let count = ui.view.children(parent).len() as i64;
            let position: i64 =
                spot.to().map_err(|_| spot.mismatch("a position, a selector or a widget"))?;
            let index = if position < 0 { position.saturating_add(count) } else { position - 1 };
            return Ok((parent, index.clamp(0, count) as usize));
        }
    };
    let place = ui.view.parent(sibling).and_then(|holder| {
        Some((holder, ui.view.children(holder).iter().position(|child| *child == sibling)?))
    });
    place.ok_or_else(|| Error::new(format_args!("{} has no parent", ui.label(sibling))))
}
