//! Where nodes are, as of the last layout, in Textual's terms. A node that is not displayed has
//! empty regions and sizes.

use tuirun_css::Property;
use tuirun_css::Styles;
use tuirun_css::values::{Constrain, Display, Visibility};
use tuirun_text::{Offset, Region, Size, Spacing};
use tuirun_value::NodeId;

use crate::layout::{Geometry, Placement, reserved_for_scrollbars};
use crate::node::Node;
use crate::{Axis, View};

/// A node's box on the screen, and the part of the screen where it can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Located {
    pub id: NodeId,
    pub region: Region,
    pub clip: Region,
}

impl Located {
    pub fn visible(&self) -> Region {
        self.region.intersection(self.clip)
    }
}

/// The inside of a container, as its children find it.
pub(crate) struct Interior {
    pub origin: Offset,
    pub scroll: Offset,
    pub clip: Region,
}

impl View {
    pub(crate) fn geometry(&self, id: NodeId) -> Option<&Geometry> {
        self.nodes.get(id)?.geometry.as_ref()
    }

    pub(crate) fn locate(&self, id: NodeId) -> Option<Located> {
        let geometry = self.geometry(id)?;
        let region = geometry.placement.region;
        let Some(container) = geometry.container else {
            return Some(Located { id, region, clip: region });
        };
        let outer = self.locate(container)?;
        if self.cover(container) == Some(id) {
            return Some(Located { id, ..outer });
        }
        Some(
            self.locate_child(
                &self.interior(self.nodes.get(container)?, &outer),
                &geometry.placement,
            ),
        )
    }

    pub(crate) fn interior(&self, node: &Node, located: &Located) -> Interior {
        let shown = node.geometry.as_ref().map(|geometry| geometry.scrollbars).unwrap_or_default();
        let content = located.region.shrink(node.styles.gutter());
        let window = content.shrink(reserved_for_scrollbars(&node.styles, shown));
        let clip = located.clip.intersection(window);
        Interior { origin: content.offset(), scroll: node.scroll_offset(), clip }
    }

    pub(crate) fn locate_child(&self, interior: &Interior, placed: &Placement) -> Located {
        let screen = self.layout.viewport.region();
        let scroll = if placed.is_fixed() { Offset::default() } else { interior.scroll };
        let mut region = placed.region.translate(interior.origin - scroll + placed.offset);
        if let Some(node) = placed.is_floating.then(|| self.nodes.get(placed.id)).flatten() {
            if let Some(position) = node.screen_position() {
                let corner = position + Offset::new(placed.margin.left, placed.margin.top);
                region = region.size().region().translate(corner + placed.offset);
            }
            region = constrain(region, &node.styles, placed.margin, screen);
        }
        Located {
            id: placed.id,
            region,
            clip: if placed.is_overlay { screen } else { interior.clip },
        }
    }

    /// The box of `id` on the screen, with its border and padding.
    pub fn region(&self, id: NodeId) -> Region {
        self.locate(id).map(|located| located.region).unwrap_or_default()
    }

    /// The part of its region that its containers leave in view.
    pub fn visible_region(&self, id: NodeId) -> Region {
        self.locate(id).map(|located| located.visible()).unwrap_or_default()
    }

    /// The room that its border and padding take.
    pub fn gutter(&self, id: NodeId) -> Spacing {
        self.nodes.get(id).map(|node| node.styles.gutter()).unwrap_or_default()
    }

    /// Its region inside the border and padding.
    pub fn content_region(&self, id: NodeId) -> Region {
        self.region(id).shrink(self.gutter(id))
    }

    /// Its content region less the scrollbars.
    pub fn scrollable_content_region(&self, id: NodeId) -> Region {
        self.content_region(id).shrink(self.scrollbar_gutter(id))
    }

    /// The size of its content region, which is also Textual's `container_size`.
    pub fn size(&self, id: NodeId) -> Size {
        self.geometry(id).map(|geometry| geometry.container_size).unwrap_or_default()
    }

    /// The size of its content region less the scrollbars.
    pub fn scrollable_size(&self, id: NodeId) -> Size {
        self.size(id).region().shrink(self.scrollbar_gutter(id)).size()
    }

    /// The size of its region.
    pub fn outer_size(&self, id: NodeId) -> Size {
        self.virtual_region(id).size()
    }

    /// The size of all that it can scroll over.
    pub fn virtual_size(&self, id: NodeId) -> Size {
        match self.nodes.get(id) {
            Some(node) if node.is_scroll_view() => node.declared_size,
            _ => self.geometry(id).map(|geometry| geometry.virtual_size).unwrap_or_default(),
        }
    }

    /// Its box within all that its container scrolls over.
    pub fn virtual_region(&self, id: NodeId) -> Region {
        self.geometry(id).map(|geometry| geometry.placement.region).unwrap_or_default()
    }

    /// The room that docked and split children of `id` take from the rest.
    pub fn dock_gutter(&self, id: NodeId) -> Spacing {
        let arrangement = self.geometry(id).and_then(|geometry| geometry.arrangement.as_ref());
        arrangement.map(|arrangement| arrangement.dock_gutter).unwrap_or_default()
    }

    /// The node whose layout placed `id`: its parent, or its screen while it is maximized.
    pub fn container(&self, id: NodeId) -> Option<NodeId> {
        self.geometry(id)?.container
    }

    /// The size that screens were last laid out in.
    pub fn viewport(&self) -> Size {
        self.layout.viewport
    }

    /// Whether the last layout gave `id` a box.
    pub fn is_laid_out(&self, id: NodeId) -> bool {
        self.geometry(id).is_some()
    }

    /// Whether `id` lays out children. Such a node is measured by them, whatever else it draws.
    pub fn is_container(&self, id: NodeId) -> bool {
        self.nodes.get(id).is_some_and(Node::is_container)
    }

    /// Whether neither `id` nor an ancestor has `display: none`.
    pub fn is_displayed(&mut self, id: NodeId) -> bool {
        self.restyle();
        self.contains(id)
            && self.lineage(id).all(|id| self.nodes[id].styles.display != Display::None)
    }

    /// Whether the nearest `visibility` on `id` or an ancestor is `visible`.
    pub fn is_visible(&mut self, id: NodeId) -> bool {
        self.restyle();
        let mut styles = self.lineage(id).filter_map(|id| Some(&self.nodes.get(id)?.styles));
        let nearest = styles.find(|styles| styles.is_set(Property::Visibility));
        nearest.is_none_or(|styles| styles.visibility == Visibility::Visible)
    }
}

/// `region` kept on the `screen`: flipped to the other side of its corner, or pushed in.
fn constrain(region: Region, styles: &Styles, margin: Spacing, screen: Region) -> Region {
    let along = |axis: Axis| {
        let rule = axis.pick(styles.constrain_x, styles.constrain_y);
        let (mut start, length) = axis.span(region);
        let (first, room) = axis.span(screen.shrink(margin));
        let last = first.saturating_add(room).saturating_sub(length);
        if rule == Constrain::Inflect && !(first..=last).contains(&start) {
            let (before, after) = axis.sides(margin);
            let flip = length.saturating_add(before.max(after));
            start =
                if start < first { start.saturating_add(flip) } else { start.saturating_sub(flip) };
        }
        (if rule == Constrain::None { start } else { start.min(last).max(first) }, length)
    };
    Axis::Horizontal.region(along(Axis::Horizontal), along(Axis::Vertical))
}
