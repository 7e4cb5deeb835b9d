//! The scrolling methods that every widget has.

use tuirun_value::{Args, Function, NodeId, Result, Value};
use tuirun_view::Axis::{self, Horizontal, Vertical};
use tuirun_view::{Pair, Role, View};

use super::{Motion, Pace, Reveal};
use crate::animation::Timing;
use crate::api::fresh;
use crate::{Context, Describe, Widget, frame};

/// A signature that ends in the keywords that say how a scroll is made.
macro_rules! scrolling {
    ($head:literal $(, $result:literal)?) => {
        concat!(
            $head,
            ", speed?: number, duration?: number, easing?: string, force?: boolean, \
             on_complete?: function, level?: string, immediate?: boolean)",
            $(": ", $result)?
        )
    };
}

fn motion(args: &Args, pace: Pace) -> Result<Motion> {
    Ok(Motion {
        animate: args.get_or("animate", true)?,
        timing: Some(Timing::from_args(args, pace.timing())?),
        force: args.get_or("force", false)?,
        release_anchor: args.get_or("release_anchor", true)?,
        on_complete: args
            .get::<Option<Function>>("on_complete")?
            .map(Value::Function)
            .unwrap_or_default(),
    })
}

fn axes(args: &Args) -> Result<Pair<bool>> {
    Ok(Pair { x: args.get_or("x_axis", true)?, y: args.get_or("y_axis", true)? })
}

fn reveal(args: &Args) -> Result<Reveal> {
    let axes = axes(args)?;
    Ok(Reveal {
        center: args.get_or("center", false)?,
        top: args.get_or("top", false)?,
        origin_may_hide: !args.get_or("origin_visible", true)?,
        spacing: args.get_or("spacing", Default::default())?,
        frozen: Pair::from_fn(|axis| !axes[axis]),
    })
}

/// Scrolls after the next layout, when what the script is still doing has its size; or at once, if
/// the script asks for that or the widget is a scroll view, which knows its size already.
fn when_ready<R>(
    cx: &mut Context,
    args: &Args,
    pace: Pace,
    scroll: impl FnOnce(&mut Context, Motion) -> R + 'static,
) -> Result {
    let motion = motion(args, pace)?;
    let knows_size = cx.view.role(cx.id).contains(Role::SCROLL_VIEW) && cx.view.is_laid_out(cx.id);
    if args.get_or("immediate", false)? || knows_size {
        frame::layout(cx.ui);
        scroll(cx, motion);
    } else {
        cx.after_refresh(move |cx| {
            scroll(cx, motion);
            Ok(())
        });
    }
    Ok(())
}

fn scroll_to(cx: &mut Context, args: &Args) -> Result {
    let (x, y) = (args.get("x")?, args.get("y")?);
    when_ready(cx, args, Pace::Steady, move |cx, motion| super::to(cx.ui, cx.id, x, y, motion))
}

fn scroll_relative(cx: &mut Context, args: &Args) -> Result {
    let (x, y): (Option<f64>, Option<f64>) = (args.get("x")?, args.get("y")?);
    when_ready(cx, args, Pace::Steady, move |cx, motion| {
        let from = super::target(cx, cx.id);
        super::to(cx.ui, cx.id, x.map(|x| from.x + x), y.map(|y| from.y + y), motion)
    })
}

fn scroll_to_edge(cx: &mut Context, args: &Args, y: f64) -> Result {
    let axes = axes(args)?;
    when_ready(cx, args, Pace::ToEdge, move |cx, motion| {
        super::to_edge(cx.ui, cx.id, axes, y, motion)
    })
}

fn step(cx: &mut Context, args: &Args, axis: Axis, cells: f64) -> Result {
    when_ready(cx, args, Pace::Steady, move |cx, motion| {
        super::step(cx.ui, cx.id, axis, cells, motion)
    })
}

fn page(cx: &mut Context, args: &Args, axis: Axis, pages: f64) -> Result {
    when_ready(cx, args, Pace::of_page(axis), move |cx, motion| {
        super::page(cx.ui, cx.id, axis, pages, motion)
    })
}

fn scroll_to_widget(cx: &mut Context, args: &Args, reveal: Reveal) -> Result<bool> {
    let (widget, motion): (NodeId, _) = (args.get("widget")?, motion(args, Pace::Reveal)?);
    frame::layout(cx.ui);
    Ok(super::to_widget(cx.ui, cx.id, widget, reveal, motion))
}

pub(crate) fn describe<T: Widget>(class: Describe<T>) -> Describe<T> {
    class.and(super::properties::describe).and(moves).and(reveals).and(super::actions::describe)
}

fn moves<T: Widget>(class: Describe<T>) -> Describe<T> {
    class
        .node_method(
            scrolling!(
                "scroll_to(x?: number, y?: number, *, animate?: boolean, release_anchor?: boolean"
            ),
            "Scrolls to a position.",
            scroll_to,
        )
        .node_method(
            scrolling!("scroll_relative(x?: number, y?: number, *, animate?: boolean"),
            "Scrolls by a distance.",
            scroll_relative,
        )
        .node_method(
            scrolling!("scroll_home(*, animate?: boolean, x_axis?: boolean, y_axis?: boolean"),
            "Scrolls to the top left.",
            |cx, args| scroll_to_edge(cx, args, 0.0),
        )
        .node_method(
            scrolling!("scroll_end(*, animate?: boolean, x_axis?: boolean, y_axis?: boolean"),
            "Scrolls to the bottom left.",
            |cx, args| scroll_to_edge(cx, args, f64::MAX),
        )
        .node_method(
            scrolling!("scroll_up(*, animate?: boolean"),
            "Scrolls up a line.",
            |cx, args| step(cx, args, Vertical, -1.0),
        )
        .node_method(
            scrolling!("scroll_down(*, animate?: boolean"),
            "Scrolls down a line.",
            |cx, args| step(cx, args, Vertical, 1.0),
        )
        .node_method(
            scrolling!("scroll_left(*, animate?: boolean"),
            "Scrolls left a cell.",
            |cx, args| step(cx, args, Horizontal, -1.0),
        )
        .node_method(
            scrolling!("scroll_right(*, animate?: boolean"),
            "Scrolls right a cell.",
            |cx, args| step(cx, args, Horizontal, 1.0),
        )
        .node_method(
            scrolling!("scroll_page_up(*, animate?: boolean"),
            "Scrolls up a page.",
            |cx, args| page(cx, args, Vertical, -1.0),
        )
        .node_method(
            scrolling!("scroll_page_down(*, animate?: boolean"),
            "Scrolls down a page.",
            |cx, args| page(cx, args, Vertical, 1.0),
        )
        .node_method(
            scrolling!("scroll_page_left(*, animate?: boolean"),
            "Scrolls left a page.",
            |cx, args| page(cx, args, Horizontal, -1.0),
        )
        .node_method(
            scrolling!("scroll_page_right(*, animate?: boolean"),
            "Scrolls right a page.",
            |cx, args| page(cx, args, Horizontal, 1.0),
        )
}

fn reveals<T: Widget>(class: Describe<T>) -> Describe<T> {
    class
        .node_method(scrolling!("scroll_visible(animate?: boolean, *, top?: boolean"), "Scrolls its containers so that it shows.", |cx, args| {
            let reveal = reveal(args)?;
            if !args.get_or("immediate", false)? {
                super::into_view(cx.ui, cx.id, reveal, motion(args, Pace::Reveal)?);
            } else if let Some(screen) = fresh(cx, View::screen_of) {
                super::to_widget(cx.ui, screen, cx.id, reveal, motion(args, Pace::Reveal)?);
            }
            Ok(())
        })
        .node_method(
            scrolling!("scroll_to_widget(widget: Widget, *, animate?: boolean, center?: boolean, top?: boolean, origin_visible?: boolean", "boolean"),
            "Scrolls so that a descendant shows, and says whether anything moves.",
            |cx, args| scroll_to_widget(cx, args, reveal(args)?),
        )
        .node_method(
            scrolling!("scroll_to_center(widget: Widget, animate?: boolean, *, origin_visible?: boolean", "boolean"),
            "Scrolls a descendant to the middle, and says whether anything moves.",
            |cx, args| scroll_to_widget(cx, args, Reveal { center: true, ..reveal(args)? }),
        )
        .node_method(
            scrolling!("scroll_to_region(region: Region, *, spacing?: Spacing, animate?: boolean, center?: boolean, top?: boolean, origin_visible?: boolean, x_axis?: boolean, y_axis?: boolean", "Offset"),
            "Scrolls so that a region of its content shows, and gives how far that is.",
            |cx, args| {
                frame::layout(cx.ui);
                Ok(super::to_region(cx.ui, cx.id, args.get("region")?, reveal(args)?, motion(args, Pace::Reveal)?))
            },
        )
        .node_method("can_view_entire(widget: Widget): boolean", "Whether all of a descendant is in view.", |cx, args| {
            frame::layout(cx.ui);
            Ok(super::can_view_entire(cx, args.get("widget")?))
        })
        .node_method("can_view_partial(widget: Widget): boolean", "Whether any of a descendant is in view.", |cx, args| {
            let widget = args.get("widget")?;
            Ok(!fresh(&mut cx.ui.at(widget), View::visible_region).is_empty())
        })
}
