//! Handing each node its box, and deciding its scrollbars.

use std::rc::Rc;

use tuirun_css::values::{KeylineKind, Overflow, ScrollbarGutter, Visibility};
use tuirun_css::{Property, Styles};
use tuirun_text::{Size, Spacing};
use tuirun_value::NodeId;

use super::arrangement::Tier;
use super::boxes::inside;
use super::{Arrangement, Child, Layouter, Placement};
use crate::{Axis, Pair, Role, View};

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

/// The inside of a box, tried with some scrollbars showing.
pub(super) struct Filling {
    arrangement: Option<Rc<Arrangement>>,
    virtual_size: Size,
    /// The scrollbars that it then calls for.
    pub needs: Pair<bool>,
}

/// Starting from none, tries scrollbars until they are the ones that `attempt` says are needed.
/// If two states only call for each other, the bars of both are shown.
pub(super) fn settle(mut attempt: impl FnMut(Pair<bool>) -> Pair<bool>) -> Pair<bool> {
    let (mut shown, mut tried) = (Pair::default(), [[false; 2]; 2]);
    loop {
        tried[usize::from(shown.x)][usize::from(shown.y)] = true;
        let needs = attempt(shown);
        if needs == shown {
            return shown;
        }
        if tried[usize::from(needs.x)][usize::from(needs.y)] {
            let both = Pair::from_fn(|axis| needs[axis] || shown[axis]);
            attempt(both);
            return both;
        }
        shown = needs;
    }
}

/// The room that scrollbars take from the content box.
pub(crate) fn reserved_for_scrollbars(styles: &Styles, shown: Pair<bool>) -> Spacing {
    let keeps_column = shown.y || styles.scrollbar_gutter == ScrollbarGutter::Stable;
    Spacing {
        right: if keeps_column { styles.scrollbar_size_vertical } else { 0 },
        bottom: if shown.x { styles.scrollbar_size_horizontal } else { 0 },
        ..Spacing::default()
    }
}

/// The scrollbars that `content` calls for in `room`. One bar can make the other necessary.
fn scrollbars_needed(styles: &Styles, content: Size, room: Size) -> Pair<bool> {
    let needs = |axis: Axis, lost: i32| match axis.pick(styles.overflow_x, styles.overflow_y) {
        Overflow::Hidden => false,
        Overflow::Scroll => true,
        Overflow::Auto => axis.length(content) > axis.length(room).saturating_sub(lost),
    };
    Pair::from_fn(|axis| {
        let other = axis.pick(styles.scrollbar_size_vertical, styles.scrollbar_size_horizontal);
        needs(axis, if needs(axis.cross(), 0) { other } else { 0 })
    })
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
            geometry.scrollbars = settle(|shown| {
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

    /// Lays out the inside of `child`, whose content box is `size`, with some scrollbars `shown`.
    pub(super) fn fill(&mut self, child: &Child, size: Size, shown: Pair<bool>) -> Filling {
        let window = inside(size, reserved_for_scrollbars(&child.styles, shown));
        let (arrangement, virtual_size) = match self.view().nodes.get(child.id) {
            Some(node) if node.is_scroll_view() => (None, node.declared_size),
            Some(node) if node.is_container() => {
                let arrangement = self.arrange(child.id, window, true);
                let whole = window.region().union(arrangement.extent);
                (Some(arrangement), whole.size())
            }
            _ => return Filling { arrangement: None, virtual_size: size, needs: Pair::default() },
        };
        Filling {
            arrangement,
            virtual_size,
            needs: scrollbars_needed(&child.styles, virtual_size, size),
        }
    }
}

impl View {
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

    fn keep_scroll_in_range(&mut self, id: NodeId) {
        let mut position = self.scroll(id);
        if self.role(id).contains(Role::ANCHORED) {
            position.y = f64::MAX;
        }
        if position != Pair::default() && self.set_scroll(id, position) {
            self.layout.changes.scrolled.push(id);
        }
    }
}
