//! The tree as selectors see it.

use std::cell::Cell;

use tuirun_css::values::Display;
use tuirun_css::{Element, Name, PseudoClasses};
use tuirun_value::NodeId;

use crate::View;
use crate::node::Node;

/// What matching selectors has found out about a node.
#[derive(Default)]
pub(crate) struct Matching {
    /// Its place among its siblings, once its parent has `children_ordered`.
    pub order: Cell<PseudoClasses>,
    pub children_ordered: Cell<bool>,
}

/// A node, for matching selectors against.
#[derive(Clone, Copy)]
pub struct NodeRef<'a> {
    view: &'a View,
    id: NodeId,
    node: &'a Node,
}

impl Element for NodeRef<'_> {
    fn types(&self) -> &[Name] {
        &self.node.types
    }

    fn id(&self) -> Option<Name> {
        self.node.id
    }

    fn classes(&self) -> &[Name] {
        &self.node.classes
    }

    fn has_pseudo_class(&self, state: PseudoClasses) -> bool {
        self.view.has_state(self.id, state)
    }

    fn parent(&self) -> Option<Self> {
        self.view.element(self.node.parent?)
    }
}

impl View {
    /// `id` for matching selectors against.
    pub fn element(&self, id: NodeId) -> Option<NodeRef<'_>> {
        Some(NodeRef { view: self, id, node: self.nodes.get(id)? })
    }

    /// Whether `id` is in the single `state`, set or derived.
    pub fn has_state(&self, id: NodeId, state: PseudoClasses) -> bool {
        let Some(node) = self.nodes.get(id) else { return false };
        match state {
            PseudoClasses::BLUR => !node.states.contains(PseudoClasses::FOCUS),
            PseudoClasses::DISABLED => self.is_disabled(id),
            PseudoClasses::ENABLED => !self.is_disabled(id),
            PseudoClasses::FOCUS_WITHIN => self.style.focus_path.contains(&id),
            PseudoClasses::EMPTY => self.displayed_children(id).next().is_none(),
            _ if PseudoClasses::ORDER.contains(state) => self.order_of(node).contains(state),
            _ => (node.states | self.style.appearance.states()).contains(state),
        }
    }

    /// Whether `id` or an ancestor is disabled.
    pub fn is_disabled(&self, id: NodeId) -> bool {
        self.lineage(id).any(|id| self.states(id).contains(PseudoClasses::DISABLED))
    }

    /// The children of `id` that take part in layout, as of the last restyle.
    pub(crate) fn displayed_children(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        self.children(id).iter().copied().filter(|&child| self.takes_part(child))
    }

    fn takes_part(&self, id: NodeId) -> bool {
        self.nodes[id].styles.display != Display::None
    }

    fn order_of(&self, node: &Node) -> PseudoClasses {
        let Some(parent) = node.parent else { return PseudoClasses::empty() };
        if !self.nodes[parent].matching.children_ordered.replace(true) {
            self.order_children(parent);
        }
        node.matching.order.get()
    }

    /// Works out each child's place among its displayed siblings, and gives what that changed.
    /// Toasts and tooltips have none, so that their coming restyles nothing else.
    pub(crate) fn order_children(&self, parent: NodeId) -> Vec<(NodeId, PseudoClasses)> {
        let is_counted = |&child: &NodeId| {
            self.takes_part(child) && !crate::scene::is_on_system_layer(&self.nodes[child].styles)
        };
        let shown: Vec<NodeId> = self.children(parent).iter().copied().filter(is_counted).collect();
        let mut orders: Vec<PseudoClasses> = (0..shown.len())
            .map(|index| if index % 2 == 0 { PseudoClasses::ODD } else { PseudoClasses::EVEN })
            .collect();
        let forward = shown.iter().zip(&mut orders);
        self.mark_firsts(forward, PseudoClasses::FIRST_CHILD, PseudoClasses::FIRST_OF_TYPE);
        let backward = shown.iter().zip(&mut orders).rev();
        self.mark_firsts(backward, PseudoClasses::LAST_CHILD, PseudoClasses::LAST_OF_TYPE);
        let store = |(child, order): (NodeId, PseudoClasses)| {
            let changed = self.nodes[child].matching.order.replace(order) ^ order;
            (!changed.is_empty()).then_some((child, changed))
        };
        let hidden = self.children(parent).iter().filter(|child| !is_counted(child));
        let unordered = hidden.map(|&child| (child, PseudoClasses::empty()));
        shown.into_iter().zip(orders).chain(unordered).filter_map(store).collect()
    }

    fn mark_firsts<'a>(
        &self,
        siblings: impl Iterator<Item = (&'a NodeId, &'a mut PseudoClasses)>,
        of_all: PseudoClasses,
        of_type: PseudoClasses,
    ) {
        let mut seen: Vec<Name> = Vec::new();
        for (index, (&child, order)) in siblings.enumerate() {
            let types = &self.nodes[child].types;
            order.set(of_all, index == 0);
            if types.first().is_some_and(|own| !seen.contains(own)) {
                order.insert(of_type);
                seen.extend(types.iter());
            }
        }
    }
}
