//! The actions that scrolling keys are bound to.

use tuirun_value::Result;
use tuirun_view::Axis::{self, Horizontal, Vertical};
use tuirun_view::Pair;

use super::Motion;
use crate::{Context, Describe, Widget, frame};

/// Runs a scrolling action, or lets its key go on when there is nothing to scroll.
fn act(
    cx: &mut Context,
    axes: &[Axis],
    scroll: impl FnOnce(&mut Context, Motion) -> bool,
) -> Result {
    frame::layout(cx.ui);
    if axes.iter().any(|&axis| super::is_allowed(cx, cx.id, axis)) {
        scroll(cx, Motion::default());
    } else {
        cx.skip_action();
    }
    Ok(())
}

fn act_step(cx: &mut Context, axis: Axis, cells: f64) -> Result {
    act(cx, &[axis], |cx, motion| super::step(cx.ui, cx.id, axis, cells, motion))
}

fn act_page(cx: &mut Context, axis: Axis, pages: f64) -> Result {
    act(cx, &[axis], |cx, motion| super::page(cx.ui, cx.id, axis, pages, motion))
}

/// From the top, either key also goes back to the left edge.
fn act_edge(cx: &mut Context, y: f64) -> Result {
    act(cx, &Axis::BOTH, |cx, motion| {
        let axes = Pair { x: cx.view.scroll(cx.id).y == 0.0, y: true };
        super::to_edge(cx.ui, cx.id, axes, y, motion)
    })
}

pub(super) fn describe<T: Widget>(class: Describe<T>) -> Describe<T> {
    class
        .node_method("action_scroll_home()", "Scrolls to the top.", |cx, _| act_edge(cx, 0.0))
        .node_method("action_scroll_end()", "Scrolls to the bottom.", |cx, _| {
            act_edge(cx, f64::MAX)
        })
        .node_method("action_scroll_up()", "Scrolls up a line.", |cx, _| {
            act_step(cx, Vertical, -1.0)
        })
        .node_method("action_scroll_down()", "Scrolls down a line.", |cx, _| {
            act_step(cx, Vertical, 1.0)
        })
        .node_method("action_scroll_left()", "Scrolls left a cell.", |cx, _| {
            act_step(cx, Horizontal, -1.0)
        })
        .node_method("action_scroll_right()", "Scrolls right a cell.", |cx, _| {
            act_step(cx, Horizontal, 1.0)
        })
        .node_method("action_page_up()", "Scrolls up a page.", |cx, _| act_page(cx, Vertical, -1.0))
        .node_method("action_page_down()", "Scrolls down a page.", |cx, _| {
            act_page(cx, Vertical, 1.0)
        })
        .node_method("action_page_left()", "Scrolls left a page.", |cx, _| {
            act_page(cx, Horizontal, -1.0)
        })
        .node_method("action_page_right()", "Scrolls right a page.", |cx, _| {
            act_page(cx, Horizontal, 1.0)
        })
}
