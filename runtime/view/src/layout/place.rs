//! Handing each node its box.

use std::rc::Rc;

use tuirun_css::Property;
use tuirun_css::values::{KeylineKind, Layout, Overflow, Overlay, Position, Side, Visibility};
use tuirun_text::Size;
use tuirun_value::NodeId;

use super::arrangement::Tier;
use super::boxes::inside;
use super::overflow::settle;
use super::{Arrangement, Layouter, Placement};
use crate::{Pair, View};

/// Where layout has put a node.
#[derive(Clone, Debug)]
pub(crate) struct Geometry {
    /// The node that placed it: its parent, or the screen when it is maximized.
    pub container: Option<NodeId>,
    pub placement: Placement,
    /// The size inside its padding and border.
    pub container_size: Size,
    pub virtual_size: Size,
    pub scrollbars: Pair<bool>,
    pub is_visible: bool,
    pub arrangement: Option<Rc<Arrangement>>,
}

impl Layouter<'_> {
    pub(super) fn place_screen(&mut self, id: NodeId, size: Size) {
        let placement = Placement { id, region: size.region(), ..Placement::default() };
        self.place(None, placement, true);
    }

    /// Places again, in the boxes that they have, nodes whose inside has changed.
    pub(super) fn place_pending(&mut self) {
        let view = self.view();
        let mut pending = std::mem::take(&mut view.layout.unplaced);
        pending.sort_by_key(|&id| view.nodes.get(id).map(|node| node.depth));
        for id in pending {
            let node = self.view().nodes.get(id).filter(|node| !node.layout.is_placed);
            if let Some(old) = node.and_then(|node| node.geometry.clone()) {
                self.place_inside(old.container, old.placement, old.is_visible);
            }
        }
    }

    fn place(&mut self, container: Option<NodeId>, placement: Placement, in_visible: bool) {
        let view = self.view();
        let Some(node) = view.nodes.get_mut(placement.id) else { return };
        let is_visible = match node.styles.is_set(Property::Visibility) {
            true => node.styles.visibility == Visibility::Visible,
            false => in_visible,
        };
        if placement.is_overlay && !view.layout.overlays.contains(&placement.id) {
            view.layout.overlays.push(placement.id);
        }
        match &mut node.geometry {
            Some(old)
                if node.layout.is_placed
                    && old.placement.region.size() == placement.region.size()
                    && old.is_visible == is_visible =>
            {
                (old.container, old.placement) = (container, placement);
            }
            _ => self.place_inside(container, placement, is_visible),
        }
    }

    fn place_inside(&mut self, container: Option<NodeId>, placement: Placement, is_visible: bool) {
        let (id, outer) = (placement.id, placement.region.size());
        let child = self.child(id);
        let container_size = inside(outer, child.styles.gutter());
        let Some(node) = self.view().nodes.get_mut(id) else { return };
        node.layout.is_placed = true;
        let mut geometry = Geometry {
            container,
            placement,
            container_size,
            virtual_size: outer,
            scrollbars: Pair::default(),
            is_visible,
            arrangement: None,
        };
        if node.is_scrollable() {
            // A list with more children than rows is spared being laid out without its scrollbar.
            let is_long = matches!(child.styles.layout, Layout::Vertical | Layout::Stream)
                && self.view().stacks_more_than(id, container_size.height as usize);
            let likely =
                Pair { x: false, y: is_long && child.styles.overflow_y != Overflow::Hidden };
            geometry.scrollbars = settle(likely, |shown| {
                let filling = self.fill(&child, container_size, shown);
                (geometry.arrangement, geometry.virtual_size) =
                    (filling.arrangement, filling.virtual_size);
                filling.needs
            });
        }
        let arrangement = geometry.arrangement.clone();
        self.view().store_geometry(id, geometry);
        for &placed in arrangement.iter().flat_map(|arrangement| &arrangement.placements) {
            self.place(Some(id), placed, is_visible);
        }
        if let Some(cover) = self.view().cover(id) {
            let corner = outer.region().grow(child.styles.gutter()).offset();
            let region = outer.region().translate(corner);
            let placed = Placement { id: cover, region, tier: Tier::Dock, ..Placement::default() };
            self.place(Some(id), placed, is_visible);
        }
    }
}

impl View {
    /// Whether more than `count` children of `id` follow each other in its flow.
    fn stacks_more_than(&self, id: NodeId, count: usize) -> bool {
        let mut in_flow = self.displayed_children(id).filter(|&child| {
            let styles = &self.nodes[child].styles;
            (styles.dock, styles.split) == (Side::None, Side::None)
                && styles.position != Position::Absolute
                && styles.overlay != Overlay::Screen
                && !styles.is_set(Property::Layer)
        });
        in_flow.nth(count).is_some()
    }

    fn store_geometry(&mut self, id: NodeId, new: Geometry) {
        let Some(node) = self.nodes.get_mut(id) else { return };
        let sizes =
            |it: &Geometry| (it.placement.region.size(), it.container_size, it.virtual_size);
        let old = node.geometry.as_ref();
        let changes = &mut self.layout.changes;
        let is_resized = old.map(sizes) != Some(sizes(&new));
        if is_resized {
            changes.resized.push(id);
        }
        match (old.is_some_and(|old| old.is_visible), new.is_visible) {
            (false, true) => changes.shown.push(id),
            (true, false) => changes.hidden.push(id),
            _ => {}
        }
        let bars_differ = old.map(|old| old.scrollbars) != Some(new.scrollbars);
        if bars_differ || node.styles.keyline.kind != KeylineKind::None {
            node.paint.forget();
        } else if is_resized && new.scrollbars != Pair::default() {
            node.paint.damage_all();
        }
        let current = new.arrangement.clone();
        let previous = node.geometry.replace(new).and_then(|old| old.arrangement);
        self.painted.is_stale = true;
        if let Some(previous) = previous {
            self.unplace_dropped(id, &previous, current.as_deref());
        }
        self.keep_scroll_in_range(id);
    }

    /// Takes the geometry from children that were in `previous` and are not in `current`.
    fn unplace_dropped(
        &mut self,
        id: NodeId,
        previous: &Arrangement,
        current: Option<&Arrangement>,
    ) {
        self.layout.stamp += 1;
        let stamp = self.layout.stamp;
        for placed in current.iter().flat_map(|current| &current.placements) {
            if let Some(node) = self.nodes.get_mut(placed.id) {
                node.layout.stamp = stamp;
            }
        }
        for placed in &previous.placements {
            let node = self.nodes.get(placed.id);
            if node.is_some_and(|node| node.layout.stamp != stamp && node.container() == Some(id)) {
                self.unplace(placed.id);
            }
        }
    }

    /// Takes `id` and all that it placed off the screen.
    pub(crate) fn unplace(&mut self, id: NodeId) {
        let Some(node) = self.nodes.get_mut(id) else { return };
        let Some(geometry) = node.geometry.take() else { return };
        node.layout.is_placed = false;
        node.paint.forget();
        self.painted.is_stale = true;
        if geometry.is_visible {
            self.layout.changes.hidden.push(id);
        }
        if let Some(cover) = node.cover() {
            self.unplace(cover);
        }
        if let Some(arrangement) = geometry.arrangement {
            self.unplace_dropped(id, &arrangement, None);
        }
    }
}
