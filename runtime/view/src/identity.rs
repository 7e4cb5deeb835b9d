//! What selectors match: a node's types, id, classes and states.

use std::collections::hash_map::Entry;
use std::rc::Rc;

use tuirun_css::{Change, Name, PseudoClasses, Reach};
use tuirun_value::NodeId;

use crate::View;
use crate::node::Stale;

impl View {
    /// The names of the class of `id` and of its bases.
    pub fn types(&self, id: NodeId) -> &[Name] {
        self.nodes.get(id).map_or(&[], |node| &node.types)
    }

    /// Gives `id` another class, as a reload may.
    pub fn set_types(&mut self, id: NodeId, types: Rc<[Name]>) {
        if let Some(node) = self.nodes.get_mut(id) {
            node.types = types;
            self.mark_stale(id, Stale::Subtree);
        }
    }

    /// What `#name` matches `id` by.
    pub fn css_id(&self, id: NodeId) -> Option<Name> {
        self.nodes.get(id)?.id
    }

    /// Sets what `#name` matches `id` by.
    pub fn set_css_id(&mut self, id: NodeId, name: Option<Name>) {
        if let Some(node) = self.nodes.get_mut(id).filter(|node| node.id != name) {
            let old = std::mem::replace(&mut node.id, name);
            self.release_id(old);
            if let Some(name) = name {
                *self.id_counts.entry(name).or_default() += 1;
            }
            self.mark_stale(id, Stale::Subtree);
        }
    }

    /// Whether several nodes have the CSS id `name`, in the tree or out of it.
    pub fn is_id_shared(&self, name: Name) -> bool {
        self.id_counts.get(&name).is_some_and(|count| *count > 1)
    }

    pub(crate) fn release_id(&mut self, name: Option<Name>) {
        if let Some(Entry::Occupied(mut count)) = name.map(|name| self.id_counts.entry(name)) {
            *count.get_mut() -= 1;
            if *count.get() == 0 {
                count.remove();
            }
        }
    }

    /// The CSS classes of `id`, in the order that they were added.
    pub fn classes(&self, id: NodeId) -> &[Name] {
        self.nodes.get(id).map_or(&[], |node| &node.classes)
    }

    /// Whether `id` has the CSS class `name`.
    pub fn has_class(&self, id: NodeId, name: impl Into<Name>) -> bool {
        self.classes(id).contains(&name.into())
    }

    /// Adds or removes a CSS class, and says whether that changed anything.
    pub fn set_class(&mut self, id: NodeId, name: impl Into<Name>, on: bool) -> bool {
        let name = name.into();
        let Some(node) = self.nodes.get_mut(id) else { return false };
        match (node.classes.contains(&name), on) {
            (false, true) => node.classes.push(name),
            (true, false) => node.classes.retain(|&class| class != name),
            _ => return false,
        }
        self.restyle_reached(id, Change::Class(name));
        true
    }

    /// Replaces all the CSS classes of `id`.
    pub fn set_classes(&mut self, id: NodeId, names: &[Name]) {
        for old in self.classes(id).to_vec() {
            self.set_class(id, old, names.contains(&old));
        }
        for &name in names {
            self.set_class(id, name, true);
        }
    }

    /// The states that were set on `id` itself. [`View::has_state`] knows the derived ones too.
    pub fn states(&self, id: NodeId) -> PseudoClasses {
        self.nodes.get(id).map_or(PseudoClasses::empty(), |node| node.states)
    }

    /// Sets or clears one of `HOVER`, `FOCUS`, `DISABLED` and `CAN_FOCUS`. On the root, `FOCUS`
    /// means that the terminal has it.
    pub fn set_state(&mut self, id: NodeId, state: PseudoClasses, on: bool) {
        let differs = self.states(id).contains(state) != on;
        let Some(node) = self.nodes.get_mut(id).filter(|_| differs) else { return };
        node.states.set(state, on);
        match state {
            PseudoClasses::DISABLED => {
                self.mark_stale(id, Stale::Subtree);
                self.refresh(id);
            }
            PseudoClasses::FOCUS => {
                self.state_changed(id, PseudoClasses::FOCUS | PseudoClasses::BLUR);
                self.move_focus_path(id, on);
                self.refresh(id);
            }
            _ => self.state_changed(id, state),
        }
    }

    fn move_focus_path(&mut self, id: NodeId, gained: bool) {
        if gained && self.root != Some(id) {
            self.set_focus_path(self.lineage(id).collect());
        } else if self.style.focus_path.first() == Some(&id) {
            self.set_focus_path(Vec::new());
        }
    }

    /// Ends `:focus-within` for the ancestors of a subtree that is leaving with the focus.
    pub(crate) fn leave_focus_path(&mut self, id: NodeId) {
        if self.style.focus_path.contains(&id) {
            self.set_focus_path(Vec::new());
        }
    }

    /// Only notes the change: focus usually leaves one widget for another in the same containers,
    /// and those need no restyling.
    fn set_focus_path(&mut self, path: Vec<NodeId>) {
        let old = std::mem::replace(&mut self.style.focus_path, path);
        self.style.styled_focus_path.get_or_insert(old);
    }

    /// Restyles whatever the stylesheet makes depend on `states` of `id`.
    pub(crate) fn state_changed(&mut self, id: NodeId, states: PseudoClasses) {
        for state in states & self.style.sheet.pseudo_classes_in_use() {
            self.restyle_reached(id, Change::State(state));
        }
    }

    fn restyle_reached(&mut self, id: NodeId, change: Change) {
        let Some(element) = self.element(id).filter(|_| self.is_attached(id)) else { return };
        match self.style.sheet.reach(change, element) {
            Reach { descendants: true, .. } => self.mark_stale(id, Stale::Subtree),
            Reach { node: true, .. } => self.mark_stale(id, Stale::Itself),
            _ => {}
        }
    }

    /// Notes that the displayed children of `parent` are not as they were.
    pub(crate) fn order_changed(&mut self, parent: NodeId) {
        self.state_changed(parent, PseudoClasses::EMPTY);
        let is_ordered = self.nodes[parent].matching.children_ordered.get();
        if is_ordered && self.style.reordered.last() != Some(&parent) {
            self.style.reordered.push(parent);
        }
    }
}
