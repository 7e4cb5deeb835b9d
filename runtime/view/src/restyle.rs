//! Computing styles for the nodes that a change has reached, and only when they are wanted.

use std::rc::Rc;

use tuirun_css::values::Edge;
use tuirun_css::{
    Declarations, Effects, Name, Property, PseudoClasses, Styles, Stylesheet, Variables,
};
use tuirun_value::NodeId;

use crate::node::Stale;
use crate::{Appearance, View};

/// Rounds of restyling before rules such as `:first-child { display: none }` are left as they are.
const MAX_ROUNDS: usize = 8;

const BORDERS: [Property; 4] =
    [Property::BorderTop, Property::BorderRight, Property::BorderBottom, Property::BorderLeft];

#[derive(Default)]
pub(crate) struct StyleState {
    pub sheet: Stylesheet,
    pub appearance: Appearance,
    /// The generation and variables of the sheet that nodes were styled by.
    generation: u64,
    variables: Option<Rc<Variables>>,
    stale: Vec<NodeId>,
    /// Parents whose children have changed places.
    pub reordered: Vec<NodeId>,
    /// The focused node and its ancestors, now and as of the last restyle if that differs.
    pub focus_path: Vec<NodeId>,
    pub styled_focus_path: Option<Vec<NodeId>>,
    /// Counts changes to inherited styles; a look from an earlier count must be checked.
    pub look_epoch: u64,
    transitions: Vec<(NodeId, Rc<Styles>)>,
}

impl View {
    /// The rules in force.
    pub fn stylesheet(&self) -> &Stylesheet {
        &self.style.sheet
    }

    /// The rules, to change. If they do change, everything is restyled.
    pub fn stylesheet_mut(&mut self) -> &mut Stylesheet {
        &mut self.style.sheet
    }

    /// What the theme and the terminal decide for every node.
    pub fn appearance(&self) -> &Appearance {
        &self.style.appearance
    }

    /// Sets what the theme and the terminal decide for every node.
    pub fn set_appearance(&mut self, appearance: Appearance) {
        if self.style.appearance != appearance {
            self.style.appearance = appearance;
            self.restyle_everything();
            self.refresh_everything();
        }
    }

    /// The computed styles of `id`. A detached node has only its inline ones.
    pub fn styles(&mut self, id: NodeId) -> &Rc<Styles> {
        self.restyle();
        self.nodes.get(id).map_or_else(|| self.unstyled(), |node| &node.styles)
    }

    /// The styles that the stylesheet alone gives `id`.
    pub fn sheet_styles(&mut self, id: NodeId) -> &Rc<Styles> {
        self.restyle();
        let styles = self.nodes.get(id).and_then(|node| node.sheet_styles.as_ref());
        styles.unwrap_or_else(|| self.unstyled())
    }

    /// The styles set on `id` itself.
    pub fn inline_styles(&self, id: NodeId) -> &Declarations {
        self.nodes.get(id).map_or(const { &Declarations::new() }, |node| &node.inline)
    }

    /// Changes the styles set on `id` itself.
    pub fn edit_inline_styles(&mut self, id: NodeId, edit: impl FnOnce(&mut Declarations)) {
        if let Some(node) = self.nodes.get_mut(id) {
            edit(&mut node.inline);
            self.combine_styles(id);
        }
    }

    /// Changes the values of transitions under way, which lie between the sheet's and inline ones.
    pub fn edit_animated_styles(&mut self, id: NodeId, edit: impl FnOnce(&mut Declarations)) {
        if let Some(node) = self.nodes.get_mut(id) {
            edit(&mut node.animated);
            self.combine_styles(id);
        }
    }

    /// Nodes with a `transition` that the stylesheet has restyled, each with the styles it had.
    pub fn take_transitions(&mut self) -> Vec<(NodeId, Rc<Styles>)> {
        self.restyle();
        std::mem::take(&mut self.style.transitions)
    }

    /// The styles of one component class of `id`. When they change, `id` is drawn again.
    pub fn component_styles(&mut self, id: NodeId, name: &str) -> Rc<Styles> {
        self.restyle();
        let Some(element) = self.element(id) else { return Rc::clone(self.unstyled()) };
        let known = self.nodes[id].components.iter().find(|(known, _)| known.as_str() == name);
        if let Some((_, styles)) = known {
            return Rc::clone(styles);
        }
        let name = Name::new(name);
        let styles = self.style.sheet.cascade_component(element, name);
        self.nodes[id].components.push((name, Rc::clone(&styles)));
        styles
    }

    /// The styles of several component classes, the later over the earlier.
    pub fn merged_components(&mut self, id: NodeId, names: &[&str]) -> Rc<Styles> {
        let Some((first, rest)) = names.split_first() else { return Rc::clone(self.unstyled()) };
        let mut merged = self.component_styles(id, first);
        for name in rest {
            let styles = self.component_styles(id, name);
            for property in styles.set_properties().iter() {
                Rc::make_mut(&mut merged).set(styles.get(property));
            }
        }
        merged
    }

    pub(crate) fn mark_stale(&mut self, id: NodeId, stale: Stale) {
        if let Some(node) = self.nodes.get_mut(id).filter(|node| node.attached) {
            if node.stale == Stale::Nothing {
                self.style.stale.push(id);
            }
            node.stale = node.stale.max(stale);
        }
    }

    /// Brings every node's styles up to date. Reading a style does so too.
    pub fn restyle(&mut self) {
        self.notice_sheet_changes();
        if let Some(old) = self.style.styled_focus_path.take() {
            let new = self.style.focus_path.clone();
            for &id in old.iter().chain(&new).filter(|id| old.contains(id) != new.contains(id)) {
                self.state_changed(id, PseudoClasses::FOCUS_WITHIN);
            }
        }
        for _ in 0..MAX_ROUNDS {
            if self.style.stale.is_empty() && self.style.reordered.is_empty() {
                return;
            }
            self.notice_new_orders();
            let mut stale = std::mem::take(&mut self.style.stale);
            stale.sort_by_key(|&id| self.nodes.get(id).map(|node| node.depth));
            stale.into_iter().for_each(|id| self.restyle_node(id, Stale::Nothing));
        }
    }

    fn notice_sheet_changes(&mut self) {
        let generation = self.style.sheet.generation();
        if std::mem::replace(&mut self.style.generation, generation) != generation {
            self.restyle_everything();
        }
        // Markup can name variables that no rule does.
        let variables = self.style.sheet.variables();
        if self.style.variables.as_ref().is_none_or(|old| !Rc::ptr_eq(old, variables)) {
            let differ = self.style.variables.as_ref() != Some(variables);
            self.style.variables = Some(Rc::clone(variables));
            if differ {
                self.refresh_everything();
            }
        }
    }

    fn notice_new_orders(&mut self) {
        let mut parents = std::mem::take(&mut self.style.reordered);
        parents.sort_unstable();
        parents.dedup();
        for parent in parents {
            for (child, changed) in self.order_children(parent) {
                self.state_changed(child, changed);
            }
        }
    }

    fn restyle_everything(&mut self) {
        if let Some(root) = self.root {
            self.mark_stale(root, Stale::Subtree);
        }
    }

    fn refresh_everything(&mut self) {
        self.nodes.values_mut().for_each(|node| node.paint.forget());
        self.painted.is_stale = true;
    }

    fn restyle_node(&mut self, id: NodeId, inherited: Stale) {
        let Some(node) = self.nodes.get_mut(id) else { return };
        let stale = std::mem::take(&mut node.stale).max(inherited);
        if stale == Stale::Nothing || !node.attached {
            return;
        }
        self.restyle_components(id);
        let Some(element) = self.element(id) else { return };
        let styles = self.style.sheet.cascade(element, &Declarations::new());
        let node = &mut self.nodes[id];
        let old = node.sheet_styles.replace(Rc::clone(&styles));
        if old.as_ref().is_none_or(|old| !Rc::ptr_eq(old, &styles)) {
            if old.is_some_and(|old| !styles.transition.is_empty() && old != styles) {
                self.style.transitions.push((id, Rc::clone(&node.styles)));
            }
            self.combine_styles(id);
        }
        if stale == Stale::Subtree {
            self.for_each_below(id, |view, child| view.restyle_node(child, stale));
        }
    }

    fn restyle_components(&mut self, id: NodeId) {
        let mut components = std::mem::take(&mut self.nodes[id].components);
        let mut changed = false;
        for (name, old) in &mut components {
            let Some(element) = self.element(id) else { return };
            let styles = self.style.sheet.cascade_component(element, *name);
            changed |= !Rc::ptr_eq(old, &styles) && *old != styles;
            *old = styles;
        }
        self.nodes[id].components = components;
        if changed {
            self.refresh_layout(id);
        }
    }

    /// Lays the node's own values over the sheet's, and marks what the difference calls for.
    fn combine_styles(&mut self, id: NodeId) {
        let node = &self.nodes[id];
        let base = node.sheet_styles.as_ref().unwrap_or_else(|| self.unstyled());
        let new = node.inline.over(&node.animated.over(base));
        let node = &mut self.nodes[id];
        let old = std::mem::replace(&mut node.styles, Rc::clone(&new));
        let parent = node.parent.filter(|_| old.display != new.display);
        let Some(effects) = effects(&old, &new, node.geometry.is_some()) else { return };
        self.refresh(id);
        if effects.contains(Effects::INHERITED) {
            self.style.look_epoch += 1;
        }
        if effects.contains(Effects::LAYOUT) {
            self.invalidate_place(id);
        }
        if let Some(parent) = parent {
            self.order_changed(parent);
        }
    }
}

/// What a change of styles calls for, if there is one. New nodes, which are many, skip comparing.
fn effects(old: &Styles, new: &Styles, is_laid_out: bool) -> Option<Effects> {
    if !is_laid_out && old.set_properties().is_empty() {
        return Some(Effects::all());
    }
    let mut changes = old.changes(new);
    if changes.is_empty() {
        return None;
    }
    // A border that only changes its look, as on focus, moves nothing.
    if old.border().map(Edge::is_none) == new.border().map(Edge::is_none) {
        BORDERS.into_iter().for_each(|border| changes.remove(border));
    }
    Some(changes.effects())
}
