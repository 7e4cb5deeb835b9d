//! The vertical, horizontal and stream layouts.

use tuirun_css::values::{Expand, Overlay, Scalar, Unit};
use tuirun_text::{Offset, Region, Size};

use super::boxes::{self, Room, inside};
use super::{Child, Layouter, Placement, exact_size, floor, floor_size};
use crate::{Axis, Pair};

/// A child's claim on the room that fixed sizes leave.
struct Share {
    weight: f64,
    least: Option<f64>,
    most: Option<f64>,
}

fn takes_room(child: &Child) -> bool {
    child.styles.overlay != Overlay::Screen
}

fn weight(child: &Child, axis: Axis) -> Option<f64> {
    boxes::length(&child.styles, axis).filter(|it| it.is_fraction()).map(|it| it.value)
}

impl Layouter<'_> {
    /// `children` one after another along `axis`. Margins between neighbours overlap.
    pub(super) fn stack(
        &mut self,
        children: &[Child],
        axis: Axis,
        size: Size,
        greedy: bool,
    ) -> Vec<Placement> {
        let sizes = self.stack_sizes(children, axis, size, greedy);
        let lead = |child: Option<&Child>| child.map_or(0, |it| axis.sides(it.styles.margin).0);
        let mut edge = f64::from(lead(children.iter().find(|child| takes_room(child))));
        let mut placements = Vec::with_capacity(children.len());
        for (index, (child, size)) in children.iter().zip(sizes).enumerate() {
            let (margin, end) = (child.styles.margin, edge + size[axis]);
            let along = (floor(edge), floor(end).saturating_sub(floor(edge)));
            let across = (axis.cross().sides(margin).0, floor(size[axis.cross()]));
            let region = axis.region(along, across);
            let placed = Placement::new(child, region, floor_size(size), self.viewport);
            if !placed.is_overlay && !placed.is_absolute {
                edge = end + f64::from(axis.sides(margin).1.max(lead(children.get(index + 1))));
            }
            placements.push(placed);
        }
        placements
    }

    /// Sizes the children that need no share first, and then the rest from what is left.
    fn stack_sizes(
        &mut self,
        children: &[Child],
        axis: Axis,
        size: Size,
        greedy: bool,
    ) -> Vec<Pair<f64>> {
        let mut room = Room::filling(size, greedy);
        let mut sizes = vec![Pair::default(); children.len()];
        let (mut used, mut any_share) = (0.0, false);
        for (child, slot) in children.iter().zip(&mut sizes) {
            if weight(child, axis).is_some() {
                any_share = true;
                continue;
            }
            room.fraction = exact_size(inside(size, child.styles.margin));
            *slot = self.outer_size(child, room);
            used += if takes_room(child) { slot[axis] } else { 0.0 };
        }
        if !any_share {
            return sizes;
        }
        let (along, across) = margins(children, axis);
        let left = axis.length(size).saturating_sub(floor(used)).saturating_sub(along).max(0);
        room.fraction[axis] = fraction(self.shares(children, axis, size), f64::from(left));
        room.fraction[axis.cross()] =
            f64::from(axis.cross().length(size).saturating_sub(across).max(0));
        for (child, slot) in children.iter().zip(&mut sizes) {
            if weight(child, axis).is_some() {
                *slot = self.outer_size(child, room);
            }
        }
        sizes
    }

    fn shares(&self, children: &[Child], axis: Axis, size: Size) -> Vec<Share> {
        let share = |child: &Child| {
            let [least, most] = boxes::limits(&child.styles, axis)
                .map(|limit| limit?.resolve(size, self.viewport, 1.0));
            Some(Share { weight: weight(child, axis)?, least, most })
        };
        children.iter().filter(|child| takes_room(child)).filter_map(share).collect()
    }

    /// `children` from the top down, each at full width and its natural height.
    pub(super) fn stream(&mut self, children: &[Child], size: Size) -> Vec<Placement> {
        let (mut y, mut gap): (i32, i32) = (0, 0);
        let place = |child: &Child| {
            let (styles, gutter) = (&*child.styles, child.styles.gutter());
            let mut width = inside(size, styles.margin).width;
            if styles.expand == Expand::Optimal {
                width =
                    width.min(self.content_width(child.id, size).saturating_add(gutter.width()));
            }
            let content = self.content_height(child.id, size, width.saturating_sub(gutter.width()));
            let [least, most] = boxes::limits(styles, Axis::Vertical).map(in_cells);
            let height = content.saturating_add(gutter.height());
            let height = height.min(most.unwrap_or(i32::MAX)).max(least.unwrap_or(0));
            let top = y.saturating_add(gap.max(styles.margin.top));
            let region = Region::new(styles.margin.left, top, width, height);
            (y, gap) = (region.bottom(), styles.margin.bottom);
            let placed = Placement::new(child, region, size, self.viewport);
            Placement { offset: Offset::default(), is_overlay: false, is_absolute: false, ..placed }
        };
        children.iter().map(place).collect()
    }
}

fn in_cells(limit: Option<Scalar>) -> Option<i32> {
    limit.filter(|limit| limit.unit == Unit::Cells).map(|limit| floor(limit.value))
}

/// The room that all margins take along `axis`, and the most that any take across it.
fn margins(children: &[Child], axis: Axis) -> (i32, i32) {
    let (mut along, mut across, mut trailing): (i32, i32, i32) = (0, 0, 0);
    for margin in children.iter().filter(|child| takes_room(child)).map(|it| it.styles.margin) {
        let (before, after) = axis.sides(margin);
        along = along.saturating_add(before.max(trailing));
        across = across.max(axis.cross().total(margin));
        trailing = after;
    }
    (along.saturating_add(trailing), across)
}

/// The cells in `1fr`. A share that meets a limit is fixed there, and the rest is shared again.
fn fraction(mut shares: Vec<Share>, room: f64) -> f64 {
    if room <= 0.0 || shares.is_empty() {
        return 1.0;
    }
    let mut left = room;
    loop {
        let (count, weights) = (shares.len(), shares.iter().map(|share| share.weight).sum::<f64>());
        if weights <= 0.0 {
            return room;
        }
        let unit = left / weights;
        shares.retain(|share| {
            let length = share.weight * unit;
            let limit = (share.least.filter(|&least| length < least - 1e-9))
                .or(share.most.filter(|&most| length > most + 1e-9));
            left -= limit.unwrap_or_default();
            limit.is_none()
        });
        if shares.len() == count {
            return unit;
        }
    }
}
