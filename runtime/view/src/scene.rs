//! What is in view on a screen, from back to front, and what is under a point.

use tuirun_css::{Name, Property, Styles};
use tuirun_text::{Offset, Region};
use tuirun_value::NodeId;

use crate::geometry::Located;
use crate::layout::Placement;
use crate::{ScrollbarPart, View};

const DEFAULT_LAYER: Name = Name::constant("default");

/// Layers that every screen has above those that it names.
const SYSTEM_LAYERS: [Name; 3] =
    [Name::constant("_loading"), Name::constant("_toastrack"), Name::constant("_tooltips")];

pub(crate) fn layer_of(styles: &Styles) -> Name {
    styles.layer.unwrap_or(DEFAULT_LAYER)
}

pub(crate) fn is_on_system_layer(styles: &Styles) -> bool {
    styles.layer.is_some_and(|layer| SYSTEM_LAYERS.contains(&layer))
}

/// What is on top at a point of the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hit {
    /// The widget.
    pub node: NodeId,
    /// Its box on the screen.
    pub region: Region,
    /// The part of its scrollbars, if that is what the point is on.
    pub scrollbar: Option<ScrollbarPart>,
}

impl View {
    /// What is on top at `point` of `screen`, as of the last layout.
    pub fn hit(&self, screen: NodeId, point: Offset) -> Option<Hit> {
        let top = self.scene(screen, Region::new(point.x, point.y, 1, 1)).pop()?;
        let boxes = self.scrollbar_boxes(top.id);
        let scrollbar = boxes.and_then(|boxes| boxes.part_at(point - top.region.offset()));
        Some(Hit { node: top.id, region: top.region, scrollbar })
    }

    /// The visible nodes that reach into `area` of `screen`, from back to front.
    pub fn nodes_in(&self, screen: NodeId, area: Region) -> Vec<NodeId> {
        self.scene(screen, area).iter().map(|located| located.id).collect()
    }

    pub(crate) fn scene(&self, screen: NodeId, area: Region) -> Vec<Located> {
        let mut scene = Vec::new();
        for root in std::iter::once(screen).chain(self.overlays_of(screen)) {
            if let Some(located) = self.locate(root) {
                self.add_to_scene(
                    Located { clip: located.clip.intersection(area), ..located },
                    &mut scene,
                );
            }
        }
        scene
    }

    /// The nodes that float above `screen`, in the order of the tree.
    fn overlays_of(&self, screen: NodeId) -> Vec<NodeId> {
        let mut overlays = self.layout.overlays.clone();
        overlays.retain(|&id| {
            self.is_overlay(id)
                && self.screen_of(id) == Some(screen)
                && self.lineage(id).skip(1).all(|above| self.cover(above).is_none())
        });
        if overlays.len() > 1 {
            overlays.sort_by_cached_key(|&id| self.path_of(id));
        }
        overlays
    }

    pub(crate) fn forget_old_overlays(&mut self) {
        let mut overlays = std::mem::take(&mut self.layout.overlays);
        overlays.retain(|&id| self.is_overlay(id));
        self.layout.overlays = overlays;
    }

    fn is_overlay(&self, id: NodeId) -> bool {
        self.geometry(id).is_some_and(|geometry| geometry.placement.is_overlay)
    }

    /// The position of each ancestor among its siblings, from the top: it sorts in tree order.
    pub fn path_of(&self, id: NodeId) -> Vec<usize> {
        let position = |id| self.children(self.parent(id)?).iter().position(|&child| child == id);
        let mut path: Vec<usize> = self.lineage(id).filter_map(position).collect();
        path.reverse();
        path
    }

    fn add_to_scene(&self, located: Located, scene: &mut Vec<Located>) {
        let Some(node) = self.nodes.get(located.id) else { return };
        let Some(geometry) = node.geometry.as_ref().filter(|_| !located.visible().is_empty())
        else {
            return;
        };
        if let Some(id) = node.cover() {
            return self.add_to_scene(Located { id, ..located }, scene);
        }
        if geometry.is_visible {
            scene.push(Located { clip: located.visible(), ..located });
        }
        let Some(arrangement) = &geometry.arrangement else { return };
        let interior = self.interior(node, &located);
        let window = interior.clip.translate(interior.scroll - interior.origin);
        let mut children: Vec<(&Placement, Located)> = arrangement
            .near(window)
            .filter(|placed| !placed.is_overlay)
            .map(|placed| (placed, self.locate_child(&interior, placed)))
            .filter(|(_, child)| !child.visible().is_empty())
            .collect();
        if children.len() > 1 {
            let layers = self.layers_of(located.id);
            children.sort_by_key(|(placed, _)| (self.layer_index(layers, placed.id), placed.tier));
        }
        for (_, child) in children {
            self.add_to_scene(child, scene);
        }
    }

    /// The layers that the children of `id` can be on: the outermost `layers` counts.
    fn layers_of(&self, id: NodeId) -> &[Name] {
        let widgets = self.lineage(id).filter(|&id| Some(id) != self.root);
        let styles = widgets.map(|id| &self.nodes[id].styles);
        let outermost = styles.filter(|styles| styles.is_set(Property::Layers)).last();
        outermost.map_or(&[DEFAULT_LAYER], |styles| &styles.layers)
    }

    fn layer_index(&self, layers: &[Name], id: NodeId) -> usize {
        let name = self.nodes.get(id).map_or(DEFAULT_LAYER, |node| layer_of(&node.styles));
        layers.iter().chain(&SYSTEM_LAYERS).position(|&layer| layer == name).unwrap_or(0)
    }
}
