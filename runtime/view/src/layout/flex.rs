//! `layout: flex`, which is CSS flexbox as taffy does it.

use taffy::style_helpers::length;
use taffy::{AlignContent, Dimension, LengthPercentageAuto};
use tuirun_css::values::{AlignItems, FlexDirection, FlexWrap, JustifyContent, Scalar, Unit};
use tuirun_css::{Property, Styles};
use tuirun_text::{Region, Size};

use super::boxes::{self, inside};
use super::{Child, Layouter, MAX_HEIGHT, MAX_WIDTH, Placement, taffy_tree};
use crate::Axis;

impl Layouter<'_> {
    pub(super) fn flex(
        &mut self,
        container: &Child,
        children: &[Child],
        size: Size,
    ) -> Vec<Placement> {
        let main = match container.styles.flex_direction {
            FlexDirection::Row | FlexDirection::RowReverse => Axis::Horizontal,
            FlexDirection::Column | FlexDirection::ColumnReverse => Axis::Vertical,
        };
        let items =
            children.iter().map(|child| self.item_style(&child.styles, main, size)).collect();
        // A container is measured in no room at all.
        let known = by_axis(|axis| Some(axis.length(size) as f32).filter(|&length| length > 0.0));
        let mut measure = |index: usize, known: taffy::Size<Option<f32>>| {
            self.measure_item(&children[index], size, known.width)
        };
        let layouts =
            taffy_tree::solve(container_style(&container.styles), items, known, &mut measure);
        let place = |(child, layout): (&Child, taffy::Layout)| {
            let edge = |start: f32, length: f32| taffy_tree::floor(f64::from(start + length));
            let (at, size) = (layout.location, layout.size);
            let (right, bottom) = (edge(at.x, size.width), edge(at.y, size.height));
            let mut region = Region::from_edges(edge(at.x, 0.0), edge(at.y, 0.0), right, bottom);
            (region.width, region.height) =
                (region.width.min(MAX_WIDTH), region.height.min(MAX_HEIGHT));
            Placement::new(child, region, region.size(), self.viewport)
        };
        children.iter().zip(layouts).map(place).collect()
    }

    fn measure_item(&mut self, child: &Child, size: Size, width: Option<f32>) -> taffy::Size<f32> {
        let gutter = child.styles.gutter();
        let container = inside(size, gutter + child.styles.margin);
        let width = match width {
            Some(width) => taffy_tree::floor(f64::from(width)).min(MAX_WIDTH),
            None => self.content_width(child.id, container).saturating_add(gutter.width()),
        };
        let height = self.content_height(child.id, container, width.saturating_sub(gutter.width()));
        taffy::Size { width: width as f32, height: height.saturating_add(gutter.height()) as f32 }
    }

    /// Every length is given to taffy in cells, with the padding and border in it.
    fn item_style(&self, styles: &Styles, main: Axis, size: Size) -> taffy::Style {
        let gutter = |axis: Axis| f64::from(axis.total(styles.gutter()));
        let outer = |length: Option<Scalar>, axis: Axis| {
            let mut length = length.filter(|length| !length.is_fraction())?;
            if length.unit == Unit::Percent {
                length.unit = axis.pick(Unit::Width, Unit::Height);
            }
            let cells = length.resolve(size, self.viewport, 0.0)?;
            Some((cells + gutter(axis) - boxes::counted_gutter(styles, axis)) as f32)
        };
        let share = |axis| boxes::length(styles, axis).filter(|length| length.is_fraction());
        let dimension = |cells: Option<f32>| cells.map_or(Dimension::auto(), Dimension::length);
        let limit = |axis, which: usize| outer(boxes::limits(styles, axis)[which], axis);
        let margin = styles.margin;
        taffy::Style {
            size: by_axis(|axis| dimension(outer(boxes::length(styles, axis), axis))),
            min_size: by_axis(|axis| {
                length(limit(axis, 0).unwrap_or(0.0).max(gutter(axis) as f32))
            }),
            max_size: by_axis(|axis| limit(axis, 1).map_or(LengthPercentageAuto::auto(), length)),
            margin: taffy::Rect {
                left: length(margin.left),
                right: length(margin.right),
                top: length(margin.top),
                bottom: length(margin.bottom),
            },
            // `2fr` along the main axis is `flex: 2`; across it, any `fr` stretches.
            flex_grow: match share(main) {
                Some(share) if !styles.is_set(Property::FlexGrow) => share.value as f32,
                _ => styles.flex_grow,
            },
            flex_basis: dimension(
                outer(Some(styles.flex_basis), main)
                    .or(share(main).filter(|_| main.length(size) > 0).map(|_| 0.0)),
            ),
            flex_shrink: styles.flex_shrink,
            align_self: share(main.cross()).map(|_| taffy::AlignSelf::STRETCH),
            ..taffy::Style::default()
        }
    }
}

fn by_axis<T>(value: impl Fn(Axis) -> T) -> taffy::Size<T> {
    taffy::Size { width: value(Axis::Horizontal), height: value(Axis::Vertical) }
}

fn container_style(styles: &Styles) -> taffy::Style {
    taffy::Style {
        display: taffy::Display::Flex,
        flex_direction: match styles.flex_direction {
            FlexDirection::Row => taffy::FlexDirection::Row,
            FlexDirection::RowReverse => taffy::FlexDirection::RowReverse,
            FlexDirection::Column => taffy::FlexDirection::Column,
            FlexDirection::ColumnReverse => taffy::FlexDirection::ColumnReverse,
        },
        flex_wrap: match styles.flex_wrap {
            FlexWrap::NoWrap => taffy::FlexWrap::NoWrap,
            FlexWrap::Wrap => taffy::FlexWrap::Wrap,
            FlexWrap::WrapReverse => taffy::FlexWrap::WrapReverse,
        },
        justify_content: match styles.justify_content {
            JustifyContent::FlexStart => AlignContent::FLEX_START,
            JustifyContent::FlexEnd => AlignContent::FLEX_END,
            JustifyContent::Start => AlignContent::START,
            JustifyContent::End => AlignContent::END,
            JustifyContent::Center => AlignContent::CENTER,
            JustifyContent::SpaceBetween => AlignContent::SPACE_BETWEEN,
            JustifyContent::SpaceAround => AlignContent::SPACE_AROUND,
            JustifyContent::SpaceEvenly => AlignContent::SPACE_EVENLY,
        },
        align_items: match styles.align_items {
            AlignItems::Stretch => taffy::AlignItems::STRETCH,
            AlignItems::FlexStart => taffy::AlignItems::FLEX_START,
            AlignItems::FlexEnd => taffy::AlignItems::FLEX_END,
            AlignItems::Start => taffy::AlignItems::START,
            AlignItems::End => taffy::AlignItems::END,
            AlignItems::Center => taffy::AlignItems::CENTER,
        },
        // There is no `align-content`, and lines packed together suit a terminal best.
        align_content: AlignContent::FLEX_START,
        gap: by_axis(|axis| length(axis.pick(styles.column_gap, styles.row_gap))),
        ..taffy::Style::default()
    }
}
