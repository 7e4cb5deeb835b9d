//! A widget's sizes and regions. Reading one lays out first, so it is never stale.

use tuirun_text::Offset;
use tuirun_value::NodeId;
use tuirun_view::{Role, View};

use super::BaseWidget;
use crate::{Context, Describe, frame};

/// Reads something that layout decides.
pub(crate) fn fresh<T>(cx: &mut Context, read: fn(&View, NodeId) -> T) -> T {
    frame::layout(cx);
    read(&cx.view, cx.id)
}

pub(super) fn describe(class: Describe<BaseWidget>) -> Describe<BaseWidget> {
    class
        .node_getter("size: Size", "The size inside its border and padding.", |cx| {
            fresh(cx, View::size)
        })
        .node_getter("content_size: Size", "The same as `size`.", |cx| fresh(cx, View::size))
        .node_getter("container_size: Size", "The same as `size`.", |cx| fresh(cx, View::size))
        .node_getter("outer_size: Size", "The size with its border and padding.", |cx| {
            fresh(cx, View::outer_size)
        })
        .node_getter("scrollable_size: Size", "Its `size` less the scrollbars.", |cx| {
            fresh(cx, View::scrollable_size)
        })
        .node_getter(
            "virtual_size: Size",
            "The size of all that it scrolls over. A ScrollView assigns its own.",
            |cx| match cx.view.role(cx.id).contains(Role::SCROLL_VIEW) {
                true => cx.view.virtual_size(cx.id),
                false => fresh(cx, View::virtual_size),
            },
        )
        .node_setter(|cx, size| {
            cx.ui.view.set_virtual_size(cx.id, size);
            Ok(())
        })
        .node_getter("region: Region", "Its box on the screen.", |cx| fresh(cx, View::region))
        .node_getter("content_region: Region", "Its region inside the border and padding.", |cx| {
            fresh(cx, View::content_region)
        })
        .node_getter(
            "scrollable_content_region: Region",
            "Its content region less the scrollbars.",
            |cx| fresh(cx, View::scrollable_content_region),
        )
        .node_getter(
            "virtual_region: Region",
            "Its box within what its container scrolls over.",
            |cx| fresh(cx, View::virtual_region),
        )
        .node_getter(
            "virtual_region_with_margin: Region",
            "Its virtual region, with its margin.",
            |cx| fresh(cx, View::virtual_region).grow(cx.ui.view.styles(cx.id).margin),
        )
        .node_getter(
            "window_region: Region",
            "The part of its virtual size that is in view.",
            |cx| fresh(cx, View::size).region().translate(cx.scroll_offset()),
        )
        .node_getter("gutter: Spacing", "The room that its border and padding take.", |cx| {
            fresh(cx, View::gutter)
        })
        .node_getter("dock_gutter: Spacing", "The room that its docked children take.", |cx| {
            fresh(cx, View::dock_gutter)
        })
        .node_getter(
            "content_offset: Offset",
            "Where its content starts within its region.",
            |cx| {
                let gutter = fresh(cx, View::gutter);
                Offset::new(gutter.left, gutter.top)
            },
        )
        .node_getter("is_on_screen: boolean", "Whether any of it is in view.", |cx| {
            !fresh(cx, View::visible_region).is_empty()
        })
        .node_getter("is_container: boolean", "Whether it lays out children.", |cx| {
            cx.view.is_container(cx.id)
        })
}
