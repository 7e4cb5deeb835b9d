//! What reloading does to a running app: new stylesheets, and surgery on its tree.

pub mod stylesheets;

use tuirun_value::{Error, NodeId, Result};
use tuirun_view::Role;

use crate::classes::Overrides;
use crate::node::Life;
pub use crate::node::Origin;
use crate::{App, Ui, bindings, dispatch, events, focus, observe, screens, themes, tree};

/// The widgets below `owner` that have this origin, in the tree's order.
pub fn with_origin(ui: &Ui, owner: NodeId, origin: Origin) -> Vec<NodeId> {
    let has_it = |id: &NodeId| ui.node(*id).is_ok_and(|node| node.origin == origin);
    ui.view.subtree(owner).filter(has_it).collect()
}

/// The children of `id` that were mounted while the app ran.
pub fn mounted_children(ui: &Ui, id: NodeId) -> Vec<NodeId> {
    let mut children = tree::own_children(ui, id);
    children.retain(|child| ui.node(*child).is_ok_and(|node| node.origin == Origin::Mounted));
    children
}

/// Where `id` came from.
pub fn origin(ui: &Ui, id: NodeId) -> Result<Origin> {
    Ok(ui.node(id)?.origin)
}

/// Says where `nodes` came from.
pub fn set_origin(ui: &mut Ui, nodes: &[NodeId], origin: Origin) {
    for &id in nodes {
        if let Ok(node) = ui.node_mut(id) {
            node.origin = origin;
        }
    }
}

/// Makes `children`, mounted or not, the first children of `parent`, with no event for any.
pub fn arrange(ui: &mut Ui, parent: NodeId, children: &[NodeId]) -> Result {
    for &child in children {
        if ui.view.parent(child) != Some(parent) {
            ui.view.append(parent, child).map_err(Error::new)?;
        }
    }
    if !ui.view.children(parent).starts_with(children) {
        ui.view.reorder(parent, children);
    }
    Ok(())
}

/// Composes and mounts drafts that [`arrange`] put in the tree. They may hold mounted widgets.
pub fn bring_up(ui: &mut Ui, drafts: &[NodeId]) -> Result {
    ui.tree.is_rearranging = true;
    let result = tree::bring_up(ui, drafts);
    ui.tree.is_rearranging = false;
    result
}

/// Empties the app or a screen, which cannot be replaced, and composes and mounts it again.
pub fn mount_again(ui: &mut Ui, id: NodeId) -> Result {
    let is_app = ui.is::<App>(id);
    let holder = if is_app { screens::first(ui) } else { Some(id) };
    observe::drop_owned(ui, id);
    ui.set_life(id, Life::Composed);
    let composed = holder.map_or(Ok(()), |holder| compose_again(ui, id, holder));
    tree::announce(ui, id);
    if is_app {
        crate::app::announce_start(ui, id);
    } else if screens::top(ui) == Some(id) {
        dispatch::post_event(ui, id, &events::SCREEN_RESUME, []);
    }
    composed
}

fn compose_again(ui: &mut Ui, id: NodeId, holder: NodeId) -> Result {
    let mut old = tree::own_children(ui, holder);
    if holder == id || !ui.class_of(holder)?.is_scripted {
        ui.view.edit_inline_styles(holder, |styles| *styles = Default::default());
        old.retain(
            |child| !matches!(origin(ui, *child), Ok(Origin::Composed(owner)) if owner != id),
        );
    } else {
        old.retain(|child| origin(ui, *child).is_ok_and(|it| it == Origin::Composed(id)));
    }
    tree::remove(ui, &old)?;
    let children = tree::compose(ui, id)?;
    tree::mount(ui, holder, &children, usize::MAX)
}

/// Brings every node into line with its class, after scripts have defined some anew.
pub fn follow_classes(ui: &mut Ui) -> Result {
    let scripted = ui.nodes.iter().filter(|(_, node)| ui.classes[node.class].is_scripted);
    for (id, class) in scripted.map(|(id, node)| (id, node.class)).collect::<Vec<_>>() {
        let class = &ui.classes[class];
        let reads_container = class.own.overrides.contains(Overrides::GET_CONTENT_HEIGHT);
        if *ui.view.types(id) != *class.types {
            ui.view.set_types(id, class.types.clone());
        }
        ui.view.set_role(id, Role::READS_CONTAINER, reads_container);
        ui.view.refresh_layout(id);
    }
    bindings::refresh(ui);
    if let Some(app) = ui.view.root() {
        // Its faults are those of the old rules; the new ones are read next.
        themes::apply(&mut ui.at(app)).ok();
    }
    stylesheets::rebuild(ui)
}

/// Gives the top screen's focus to its first choice, if no widget has it.
pub fn focus_if_none(ui: &mut Ui) -> Result {
    screens::top(ui).map_or(Ok(()), |screen| focus::auto_focus(ui, screen))
}
