//! Scroll positions, their limits, and where scrollbars stand.

use tuirun_css::values::{KeylineKind, Overflow, ScrollbarGutter, Visibility};
use tuirun_text::{Offset, Region, Spacing};
use tuirun_value::NodeId;

use crate::scrollbar::{ScrollbarPart, Thumb};
use crate::{Axis, Pair, View};

impl View {
    /// How far `id` is scrolled, with the fractions of smooth scrolling.
    pub fn scroll(&self, id: NodeId) -> Pair<f64> {
        self.nodes.get(id).map(|node| node.scroll).unwrap_or_default()
    }

    /// How far `id` is scrolled, in whole cells.
    pub fn scroll_offset(&self, id: NodeId) -> Offset {
        self.nodes.get(id).map(|node| node.scroll_offset()).unwrap_or_default()
    }

    /// The farthest that `id` can scroll.
    pub fn max_scroll(&self, id: NodeId) -> Offset {
        if !self.is_scrollable(id) {
            return Offset::default();
        }
        let (whole, window) = (self.virtual_size(id), self.scrollable_size(id));
        Offset::new((whole.width - window.width).max(0), (whole.height - window.height).max(0))
    }

    /// `position` kept within what `id` can scroll.
    pub fn clamp_scroll(&self, id: NodeId, position: Pair<f64>) -> Pair<f64> {
        let most = self.max_scroll(id);
        Pair::from_fn(|axis| position[axis].max(0.0).min(f64::from(axis.position(most))))
    }

    /// Scrolls `id` as near to `position` as it can, with no layout, and says whether it moved.
    pub fn set_scroll(&mut self, id: NodeId, position: Pair<f64>) -> bool {
        self.store_scroll(id, self.clamp_scroll(id, position))
    }

    pub(crate) fn store_scroll(&mut self, id: NodeId, position: Pair<f64>) -> bool {
        let Some(node) = self.nodes.get_mut(id).filter(|node| node.scroll != position) else {
            return false;
        };
        let before = node.scroll_offset();
        node.scroll = position;
        let draws_scrolled = node.is_scroll_view() || node.styles.keyline.kind != KeylineKind::None;
        if draws_scrolled && node.scroll_offset() != before {
            node.paint.forget();
        }
        self.repaint(id);
        true
    }

    /// Whether `id` is a container or a scroll view.
    pub fn is_scrollable(&self, id: NodeId) -> bool {
        self.nodes.get(id).is_some_and(|node| node.is_scrollable())
    }

    /// Whether `id` has each scrollbar: `x` is the horizontal one.
    pub fn scrollbars(&self, id: NodeId) -> Pair<bool> {
        self.geometry(id).map(|geometry| geometry.scrollbars).unwrap_or_default()
    }

    /// The room that the scrollbars of `id` take, on the right and at the bottom.
    pub fn scrollbar_gutter(&self, id: NodeId) -> Spacing {
        let Some(styles) = self.nodes.get(id).map(|node| &node.styles) else {
            return Spacing::default();
        };
        let shown = self.scrollbars(id);
        let is_kept = styles.scrollbar_gutter == ScrollbarGutter::Stable
            && styles.overflow_y == Overflow::Auto;
        let right = if shown.y || is_kept { styles.scrollbar_size_vertical } else { 0 };
        Spacing::new(0, right, if shown.x { styles.scrollbar_size_horizontal } else { 0 }, 0)
    }

    /// The scrollbars of `id` as they are drawn, if there are any.
    pub(crate) fn scrollbar_boxes(&self, id: NodeId) -> Option<ScrollbarBoxes> {
        let (node, shown) = (self.nodes.get(id)?, self.scrollbars(id));
        if shown == Pair::default() || node.styles.scrollbar_visibility == Visibility::Hidden {
            return None;
        }
        let content = self.outer_size(id).region().shrink(node.styles.gutter());
        let taken = self.scrollbar_gutter(id);
        let window =
            content.shrink(Spacing { right: if shown.y { taken.right } else { 0 }, ..taken });
        let thumbs = Pair::from_fn(|axis| {
            let (track, whole) = (axis.length(window.size()), axis.length(self.virtual_size(id)));
            Thumb::new(track, axis.length(self.scrollable_size(id)), whole, node.scroll[axis])
        });
        Some(ScrollbarBoxes { content, window, thumbs })
    }
}

/// A node's scrollbars, counted from the corner of its box.
pub(crate) struct ScrollbarBoxes {
    /// The bars fill what the `window` leaves of this.
    pub content: Region,
    pub window: Region,
    pub thumbs: Pair<Option<Thumb>>,
}

impl ScrollbarBoxes {
    pub fn part_at(&self, point: Offset) -> Option<ScrollbarPart> {
        let axis = match (point.x >= self.window.right(), point.y >= self.window.bottom()) {
            _ if !self.content.contains(point) => return None,
            (false, false) => return None,
            (true, true) => return Some(ScrollbarPart::Corner),
            (true, false) => Axis::Vertical,
            (false, true) => Axis::Horizontal,
        };
        let index = axis.position(point - self.window.offset());
        Some(self.thumbs[axis].map_or(ScrollbarPart::After(axis), |thumb| thumb.part(axis, index)))
    }
}

/// The least move of `window` that brings `region` into it; its start, when it cannot all fit.
pub fn distance_to_reveal(window: Region, region: Region) -> Offset {
    let along = |axis: Axis| {
        let ((first, room), (start, length)) = (axis.span(window), axis.span(region));
        let to_start = start.saturating_sub(first);
        let to_end = to_start.saturating_add(length.min(room)).saturating_sub(room);
        to_start.min(to_end.max(0))
    };
    Offset::new(along(Axis::Horizontal), along(Axis::Vertical))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn revealing_moves_no_more_than_it_must() {
        let distance = |y, height| {
            distance_to_reveal(Region::new(0, 10, 8, 5), Region::new(0, y, 8, height)).y
        };
        assert_eq!(
            [distance(11, 2), distance(14, 3), distance(4, 2), distance(20, 9)],
            [0, 2, -6, 10]
        );
    }
}
