//! The size of one box, from its styles and its content.

use tuirun_css::Styles;
use tuirun_css::values::{BoxSizing, Expand, Overflow, Scalar, ScrollbarGutter, Unit};
use tuirun_text::{Size, Spacing};

use super::{Child, Layouter, MAX_HEIGHT, MAX_WIDTH, exact_size, floor};
use crate::{Axis, Pair};

/// What a box is sized against.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub container: Size,
    /// The cells in `1fr`.
    pub fraction: Pair<f64>,
    /// When not, a width in `fr` counts as `auto`: the container is finding its own best width.
    pub greedy: bool,
    /// Whether the box is kept within the container's width, as in a grid cell.
    pub bounded: bool,
}

impl Room {
    /// Room in which `1fr` is all of `container`.
    pub fn filling(container: Size, greedy: bool) -> Self {
        Self { container, fraction: exact_size(container), greedy, bounded: false }
    }
}

/// The `width` or `height` of `styles`.
pub(super) fn length(styles: &Styles, axis: Axis) -> Option<Scalar> {
    axis.pick(styles.width, styles.height)
}

/// The same, unless it is exempt from making an `auto` container fill its own.
pub(super) fn relative_length(styles: &Styles, axis: Axis) -> Option<Scalar> {
    length(styles, axis).filter(|_| axis == Axis::Vertical || styles.expand != Expand::Optimal)
}

/// The least and greatest `width` or `height` of `styles`.
pub(super) fn limits(styles: &Styles, axis: Axis) -> [Option<Scalar>; 2] {
    axis.pick([styles.min_width, styles.max_width], [styles.min_height, styles.max_height])
}

/// What is left of `size` inside `spacing`.
pub(super) fn inside(size: Size, spacing: Spacing) -> Size {
    size.region().shrink(spacing).size()
}

/// How much of a stated length is not content.
pub(super) fn counted_gutter(styles: &Styles, axis: Axis) -> f64 {
    match styles.box_sizing {
        BoxSizing::BorderBox => f64::from(axis.total(styles.gutter())),
        BoxSizing::ContentBox => 0.0,
    }
}

impl Layouter<'_> {
    /// The size of `child` with its padding and border, unrounded.
    pub(super) fn outer_size(&mut self, child: &Child, room: Room) -> Pair<f64> {
        let styles = &child.styles;
        let mut size = self.size_with_scrollbars(child, room, Pair::default());
        // A box that fits its content makes room for the scrollbars that it turns out to need.
        let is_auto = |axis| self.stated_length(styles, axis, room).is_some_and(Scalar::is_auto);
        if (styles.overflow_y != Overflow::Hidden && is_auto(Axis::Horizontal))
            || (styles.overflow_x != Overflow::Hidden && is_auto(Axis::Vertical))
        {
            // A container that is finding its width has no height to share yet: suppose the screen's.
            let is_height_unknown = !room.greedy
                && room.container.height == 0
                && styles.height.is_some_and(|it| !it.is_auto() && it.unit != Unit::Cells);
            super::overflow::settle(Pair::default(), |shown| {
                size = self.size_with_scrollbars(child, room, shown);
                let height = if is_height_unknown { self.viewport.height } else { floor(size.y) };
                self.fill(child, inside(Size::new(floor(size.x), height), styles.gutter()), shown)
                    .needs
            });
        }
        size
    }

    fn stated_length(&self, styles: &Styles, axis: Axis, room: Room) -> Option<Scalar> {
        let gives_way = !room.greedy && axis == Axis::Horizontal;
        length(styles, axis)
            .map(|length| if gives_way && length.is_fraction() { Scalar::AUTO } else { length })
    }

    fn size_with_scrollbars(&mut self, child: &Child, room: Room, shown: Pair<bool>) -> Pair<f64> {
        let gutter = child.styles.gutter();
        let mut width = self.content_length(child, room, Axis::Horizontal, 0, shown.y);
        if room.bounded {
            width = width.min(f64::from(room.container.width) - f64::from(gutter.width()));
        }
        let height = self.content_length(child, room, Axis::Vertical, floor(width), shown.x);
        Pair {
            x: (width + f64::from(gutter.width())).min(f64::from(MAX_WIDTH)),
            y: (height + f64::from(gutter.height())).min(f64::from(MAX_HEIGHT)),
        }
    }

    /// The length of the content box along `axis`. A height needs the `width` found first.
    fn content_length(
        &mut self,
        child: &Child,
        room: Room,
        axis: Axis,
        width: i32,
        has_scrollbar: bool,
    ) -> f64 {
        let (styles, viewport) = (&*child.styles, self.viewport);
        // With no room to share, `1fr` is one cell, so that the box does not vanish.
        let fraction = if room.fraction[axis] == 0.0 { 1.0 } else { room.fraction[axis] };
        let resolve = |length: Scalar| {
            let container = inside(room.container, styles.margin);
            Some(length.resolve(container, viewport, fraction)? - counted_gutter(styles, axis))
        };
        let mut content = match self.stated_length(styles, axis, room).map(resolve) {
            Some(Some(stated)) => stated,
            Some(None) => f64::from(self.fitted_length(child, room, axis, width, has_scrollbar)),
            None => f64::from(axis.length(inside(room.container, styles.gutter() + styles.margin))),
        };
        let [least, most] = limits(styles, axis);
        if let Some(least) = least.and_then(resolve) {
            content = content.max(least);
        }
        let most =
            most.filter(|most| most.unit == Unit::Cells || !self.is_measuring(child, room, axis));
        if let Some(most) = most.and_then(resolve) {
            content = content.min(most);
        }
        content.clamp(0.0, f64::from(axis.pick(MAX_WIDTH, MAX_HEIGHT)))
    }

    /// Whether the container has no length yet, so that a share of it would cap the box at nothing.
    fn is_measuring(&mut self, child: &Child, room: Room, axis: Axis) -> bool {
        axis.length(room.container) == 0
            && self.view().parent(child.id).is_some_and(|parent| {
                length(&self.child(parent).styles, axis).is_some_and(Scalar::is_auto)
            })
    }

    /// The length of `auto`.
    fn fitted_length(
        &mut self,
        child: &Child,
        room: Room,
        axis: Axis,
        width: i32,
        has_scrollbar: bool,
    ) -> i32 {
        let styles = &*child.styles;
        let whole = inside(room.container, styles.gutter());
        let container = inside(whole, styles.margin);
        let mut fitted = match axis {
            Axis::Horizontal => self.content_width(child.id, container),
            Axis::Vertical => self.content_height(child.id, container, width),
        };
        let keeps_gutter = styles.scrollbar_gutter == ScrollbarGutter::Stable
            && axis.pick(styles.overflow_x, styles.overflow_y) == Overflow::Auto;
        if has_scrollbar || keeps_gutter {
            let bar = axis.pick(styles.scrollbar_size_vertical, styles.scrollbar_size_horizontal);
            fitted = fitted.saturating_add(bar);
        }
        if fitted < axis.length(whole) && self.view().has_relative_children(child.id, axis) {
            return axis.length(whole);
        }
        fitted
    }
}
