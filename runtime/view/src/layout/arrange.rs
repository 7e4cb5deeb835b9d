//! Arranging a container: in each layer, splits, then docks, then the flow and its alignment.

use std::rc::Rc;

use tuirun_css::values::{AlignHorizontal, AlignVertical, Layout, Scalar, Side, Unit};
use tuirun_css::{Name, Styles};
use tuirun_text::{Offset, Region, Size, Spacing};
use tuirun_value::NodeId;

use super::arrangement::Tier;
use super::boxes::{self, Room};
use super::{Arrangement, Child, Layouter, Placement, floor, floor_size};
use crate::Axis;
use crate::scene::layer_of;

impl Layouter<'_> {
    /// The children of `id` laid out in `size`; unless `greedy`, in only the width that they need.
    pub(super) fn arrange(&mut self, id: NodeId, size: Size, greedy: bool) -> Rc<Arrangement> {
        let known = self.view().nodes.get(id).and_then(|node| {
            node.layout
                .arrangements
                .iter()
                .find(|known| (known.size, known.greedy) == (size, greedy))
        });
        if let Some(known) = known {
            return Rc::clone(known);
        }
        let container = self.child(id);
        let (mut placements, mut dock_gutter) = (Vec::new(), Spacing::default());
        for (_, children) in self.layers(id) {
            let taken = self.arrange_layer(&container, children, size, greedy, &mut placements);
            dock_gutter = widest(dock_gutter, taken);
        }
        let view = self.view();
        for placed in &mut placements {
            let node = view.nodes.get(placed.id);
            placed.is_floating |= node.is_some_and(|node| node.screen_position().is_some());
        }
        let arrangement = Rc::new(Arrangement::new(size, greedy, placements, dock_gutter));
        if let Some(node) = view.nodes.get_mut(id) {
            node.layout.remember(Rc::clone(&arrangement));
        }
        arrangement
    }

    /// The displayed children, grouped by layer in the order that layers first appear.
    fn layers(&mut self, id: NodeId) -> Vec<(Name, Vec<Child>)> {
        let view = self.view();
        let screen = view.screen_of(id);
        let maximized = screen.and_then(|screen| view.maximized(screen));
        let own = maximized.filter(|_| screen == Some(id));
        let stays = |child: &NodeId| match own {
            Some(own) => own.node == *child || own.companions.contains(child),
            None => maximized.is_none_or(|it| it.node != *child),
        };
        // A maximized child of the screen keeps its place; one from further down comes first.
        let raised = own.map(|it| it.node).filter(|&node| view.parent(node) != Some(id));
        let children = view.displayed_children(id).filter(stays);
        let mut layers: Vec<(Name, Vec<Child>)> = Vec::new();
        for id in raised.into_iter().chain(children) {
            let child = Child { id, styles: Rc::clone(&view.nodes[id].styles) };
            let name = layer_of(&child.styles);
            match layers.iter_mut().find(|(known, _)| *known == name) {
                Some((_, members)) => members.push(child),
                None => layers.push((name, vec![child])),
            }
        }
        layers
    }

    /// Gives the room that splits and docks take from the flow.
    fn arrange_layer(
        &mut self,
        container: &Child,
        mut children: Vec<Child>,
        size: Size,
        greedy: bool,
        placements: &mut Vec<Placement>,
    ) -> Spacing {
        let mut taken = Spacing::default();
        for child in children.extract_if(.., |child| child.styles.split != Side::None) {
            placements.push(self.split(&child, size, &mut taken));
        }
        let (unsplit, mut docked) = (size.region().shrink(taken), Spacing::default());
        for child in children.extract_if(.., |child| child.styles.dock != Side::None) {
            placements.push(self.dock(&child, unsplit, greedy, &mut docked));
        }
        if children.is_empty() {
            return Spacing::default();
        }
        let room = unsplit.shrink(docked);
        let mut flow = match container.styles.layout {
            Layout::Vertical => self.stack(&children, Axis::Vertical, room.size(), greedy),
            Layout::Horizontal => self.stack(&children, Axis::Horizontal, room.size(), greedy),
            Layout::Stream => self.stream(&children, room.size()),
            Layout::Grid => self.grid(container, &children, room.size(), greedy),
            Layout::Flex => self.flex(container, &children, room.size()),
        };
        let shift = room.offset() + alignment(&container.styles, &flow, room.size());
        for placed in &mut flow {
            let distance = if placed.is_absolute { -placed.region.offset() } else { shift };
            placed.region = placed.region.translate(distance);
        }
        placements.append(&mut flow);
        taken + docked
    }

    /// The size of `child` with its margin, against the edge of a container.
    fn size_at_edge(&mut self, child: &Child, container: Size, greedy: bool) -> Size {
        let size = floor_size(self.outer_size(child, Room::filling(container, greedy)));
        size.region().grow(child.styles.margin).size()
    }

    fn split(&mut self, child: &Child, size: Size, taken: &mut Spacing) -> Placement {
        let (side, left) = (child.styles.split, size.region().shrink(*taken));
        let axis = axis_of(side);
        let depth = axis.length(self.size_at_edge(child, size, true));
        let slice = axis.region((0, depth), (0, axis.cross().length(left.size())));
        *side_of(taken, side) = side_of(taken, side).saturating_add(depth);
        let region = against(side, left, slice.size());
        Placement { id: child.id, region, tier: Tier::Split, ..Placement::default() }
    }

    fn dock(
        &mut self,
        child: &Child,
        room: Region,
        greedy: bool,
        taken: &mut Spacing,
    ) -> Placement {
        let side = child.styles.dock;
        let size = self.size_at_edge(child, room.size(), greedy);
        let depth = side_of(taken, side);
        *depth = axis_of(side).length(size).max(*depth);
        let region = against(side, room, size).shrink(child.styles.margin);
        Placement {
            margin: Spacing::default(),
            tier: Tier::Dock,
            is_overlay: false,
            ..Placement::new(child, region, room.size(), self.viewport)
        }
    }
}

/// The axis along which something at `side` takes room.
fn axis_of(side: Side) -> Axis {
    if matches!(side, Side::Left | Side::Right) { Axis::Horizontal } else { Axis::Vertical }
}

fn side_of(spacing: &mut Spacing, side: Side) -> &mut i32 {
    match side {
        Side::Top | Side::None => &mut spacing.top,
        Side::Right => &mut spacing.right,
        Side::Bottom => &mut spacing.bottom,
        Side::Left => &mut spacing.left,
    }
}

/// A box of `size` pushed against one side of `room`.
fn against(side: Side, room: Region, size: Size) -> Region {
    let x = if side == Side::Right { room.right().saturating_sub(size.width) } else { room.x };
    let y = if side == Side::Bottom { room.bottom().saturating_sub(size.height) } else { room.y };
    Region::new(x, y, size.width, size.height)
}

/// The larger of each side.
pub(super) fn widest(a: Spacing, b: Spacing) -> Spacing {
    Spacing::new(a.top.max(b.top), a.right.max(b.right), a.bottom.max(b.bottom), a.left.max(b.left))
}

/// How far `align` moves the flow, as one block.
fn alignment(styles: &Styles, flow: &[Placement], room: Size) -> Offset {
    let (across, down) = (styles.align_horizontal, styles.align_vertical);
    if (across, down) == (AlignHorizontal::Left, AlignVertical::Top) {
        return Offset::default();
    }
    let block = flow.iter().map(|placed| placed.region.grow(placed.margin)).reduce(Region::union);
    let spare = |axis: Axis| {
        let used = axis.length(block.unwrap_or_default().size());
        alignment_room(styles, axis, axis.length(room)).saturating_sub(used)
    };
    Offset::new(
        shift_across(across, spare(Axis::Horizontal)),
        shift_down(down, spare(Axis::Vertical)),
    )
}

/// A container that fits its content has room to spare only through its minimum.
fn alignment_room(styles: &Styles, axis: Axis, room: i32) -> i32 {
    if !boxes::length(styles, axis).is_some_and(Scalar::is_auto) {
        return room;
    }
    match boxes::limits(styles, axis) {
        [Some(Scalar { value, unit: Unit::Cells }), _] => {
            floor(value - boxes::counted_gutter(styles, axis))
        }
        [Some(_), _] => room,
        [None, _] => 0,
    }
}

/// How much of `spare` columns goes on the left.
pub(crate) fn shift_across(align: AlignHorizontal, spare: i32) -> i32 {
    match align {
        AlignHorizontal::Left => 0,
        AlignHorizontal::Center => spare.max(0) / 2,
        AlignHorizontal::Right => spare.max(0),
    }
}

/// How much of `spare` rows goes on top.
pub(crate) fn shift_down(align: AlignVertical, spare: i32) -> i32 {
    match align {
        AlignVertical::Top => 0,
        AlignVertical::Middle => spare.max(0) / 2,
        AlignVertical::Bottom => spare.max(0),
    }
}
