//! The properties that tell how a widget is scrolled.

use tuirun_value::{Result, Value};
use tuirun_view::Axis::{self, Horizontal, Vertical};
use tuirun_view::View;

use super::mouse;
use crate::api::fresh;
use crate::{Context, Describe, Widget, frame};

pub(super) fn describe<T: Widget>(class: Describe<T>) -> Describe<T> {
    class.and(positions).and(measures)
}

fn assign(cx: &mut Context, axis: Axis, position: f64) -> Result {
    frame::layout(cx.ui);
    super::jump(cx.ui, cx.id, axis, position);
    Ok(())
}

/// A whole number stays an integer, so that scripts print it as one.
fn position(cells: f64) -> Value {
    if cells.fract() == 0.0 { (cells as i64).into() } else { cells.into() }
}

fn positions<T: Widget>(class: Describe<T>) -> Describe<T> {
    class
        .node_getter("scroll_x: number", "How far it is scrolled across.", |cx| {
            position(cx.view.scroll(cx.id).x)
        })
        .node_setter(|cx, x| assign(cx, Horizontal, x))
        .node_getter("scroll_y: number", "How far it is scrolled down.", |cx| {
            position(cx.view.scroll(cx.id).y)
        })
        .node_setter(|cx, y| assign(cx, Vertical, y))
        .node_getter("scroll_target_x: number", "Where a smooth scroll across will end.", |cx| {
            position(super::target(cx, cx.id).x)
        })
        .node_setter(|cx, x| assign(cx, Horizontal, x))
        .node_getter("scroll_target_y: number", "Where a smooth scroll down will end.", |cx| {
            position(super::target(cx, cx.id).y)
        })
        .node_setter(|cx, y| assign(cx, Vertical, y))
        .node_getter("scroll_offset: Offset", "How far it is scrolled, in whole cells.", |cx| {
            cx.scroll_offset()
        })
        .node_getter(
            "is_scrolling: boolean",
            "Whether a smooth scroll or a drag is under way.",
            |cx| {
                Axis::BOTH.into_iter().any(|axis| {
                    super::heading(cx, cx.id, axis).is_some() || mouse::is_grabbed(cx, cx.id, axis)
                })
            },
        )
        .node_getter(
            "is_horizontal_scroll_end: boolean",
            "Whether it is at the right edge.",
            |cx| super::is_at_end(cx, cx.id, Horizontal),
        )
        .node_getter("is_vertical_scroll_end: boolean", "Whether it is at the bottom.", |cx| {
            super::is_at_end(cx, cx.id, Vertical)
        })
        .node_getter(
            "is_horizontal_scrollbar_grabbed: boolean",
            "Whether that thumb is being dragged.",
            |cx| mouse::is_grabbed(cx, cx.id, Horizontal),
        )
        .node_getter(
            "is_vertical_scrollbar_grabbed: boolean",
            "Whether that thumb is being dragged.",
            |cx| mouse::is_grabbed(cx, cx.id, Vertical),
        )
        .node_getter("is_anchored: boolean", "Whether `anchor` is on.", |cx| {
            cx.scroll.anchored.contains(&cx.id)
        })
        .node_method(
            "anchor(anchor?: boolean)",
            "Keeps it at the bottom as it grows, except while the user has scrolled away.",
            |cx, args| {
                super::anchor(cx.ui, cx.id, args.get_or("anchor", true)?);
                Ok(())
            },
        )
        .node_method(
            "release_anchor()",
            "Lets it leave the bottom, until it is scrolled there again.",
            |cx, _| {
                super::release_anchor(cx.ui, cx.id);
                Ok(())
            },
        )
        .node_method(
            "set_scroll(x?: number, y?: number)",
            "Sets the scroll position at once.",
            |cx, args| {
                for (axis, name) in [(Horizontal, "x"), (Vertical, "y")] {
                    args.get::<Option<f64>>(name)?
                        .map_or(Ok(()), |cells| assign(cx, axis, cells))?;
                }
                Ok(())
            },
        )
}

fn measures<T: Widget>(class: Describe<T>) -> Describe<T> {
    class
        .node_getter("max_scroll_x: integer", "The farthest that it scrolls across.", |cx| {
            fresh(cx, View::max_scroll).x
        })
        .node_getter("max_scroll_y: integer", "The farthest that it scrolls down.", |cx| {
            fresh(cx, View::max_scroll).y
        })
        .node_getter(
            "is_scrollable: boolean",
            "Whether it is a container or a scroll view.",
            |cx| fresh(cx, View::is_scrollable),
        )
        .node_getter("show_horizontal_scrollbar: boolean", "Whether it has that scrollbar.", |cx| {
            fresh(cx, View::scrollbars).x
        })
        .node_getter(
            "scrollbars_enabled: [boolean, boolean]",
            "Whether it has each: vertical first.",
            |cx| {
                let shown = fresh(cx, View::scrollbars);
                tuirun_value::Value::list([shown.y, shown.x])
            },
        )
        .node_getter("show_vertical_scrollbar: boolean", "Whether it has that scrollbar.", |cx| {
            fresh(cx, View::scrollbars).y
        })
        .node_getter(
            "scrollbar_size_horizontal: integer",
            "The rows that the horizontal scrollbar takes.",
            |cx| fresh(cx, View::scrollbar_gutter).bottom,
        )
        .node_getter(
            "scrollbar_size_vertical: integer",
            "The columns that the vertical scrollbar takes.",
            |cx| fresh(cx, View::scrollbar_gutter).right,
        )
        .node_getter("scrollbar_gutter: Spacing", "The room that its scrollbars take.", |cx| {
            fresh(cx, View::scrollbar_gutter)
        })
        .node_getter(
            "container_scroll_offset: Offset",
            "How far its container is scrolled.",
            |cx| {
                cx.view
                    .parent(cx.id)
                    .map(|parent| cx.view.scroll_offset(parent))
                    .unwrap_or_default()
            },
        )
        .node_getter(
            "allow_horizontal_scroll: boolean",
            "Whether the user can scroll it across.",
            |cx| super::is_allowed(cx, cx.id, Horizontal),
        )
        .node_getter(
            "allow_vertical_scroll: boolean",
            "Whether the user can scroll it down.",
            |cx| super::is_allowed(cx, cx.id, Vertical),
        )
}
