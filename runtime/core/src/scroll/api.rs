//! The scrolling methods, actions and properties that every widget has.

use tuirun_value::{Args, Function, NodeId, Result, Value};
use tuirun_view::Axis::{self, Horizontal, Vertical};
use tuirun_view::{Pair, Role};

use super::{Motion, Pace, Reveal, mouse};
use crate::animation::Timing;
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

/// Reads something that layout decides.
fn fresh<R>(cx: &mut Context, read: impl FnOnce(&tuirun_view::View, NodeId) -> R) -> R {
    frame::layout(cx.ui);
    read(&cx.view, cx.id)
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

pub(crate) fn describe<T: Widget>(class: Describe<T>) -> Describe<T> {
    class.and(positions).and(measures).and(moves).and(reveals).and(actions)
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
            fresh(cx, |view, id| view.max_scroll(id).x)
        })
        .node_getter("max_scroll_y: integer", "The farthest that it scrolls down.", |cx| {
            fresh(cx, |view, id| view.max_scroll(id).y)
        })
        .node_getter(
            "is_scrollable: boolean",
            "Whether it is a container or a scroll view.",
            |cx| fresh(cx, |view, id| view.is_scrollable(id)),
        )
        .node_getter("show_horizontal_scrollbar: boolean", "Whether it has that scrollbar.", |cx| {
            fresh(cx, |view, id| view.scrollbars(id).x)
        })
        .node_getter("show_vertical_scrollbar: boolean", "Whether it has that scrollbar.", |cx| {
            fresh(cx, |view, id| view.scrollbars(id).y)
        })
        .node_getter(
            "scrollbar_size_horizontal: integer",
            "The rows that the horizontal scrollbar takes.",
            |cx| fresh(cx, |view, id| view.scrollbar_gutter(id).bottom),
        )
        .node_getter(
            "scrollbar_size_vertical: integer",
            "The columns that the vertical scrollbar takes.",
            |cx| fresh(cx, |view, id| view.scrollbar_gutter(id).right),
        )
        .node_getter("scrollbar_gutter: Spacing", "The room that its scrollbars take.", |cx| {
            fresh(cx, |view, id| view.scrollbar_gutter(id))
        })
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
            } else if let Some(screen) = fresh(cx, |view, id| view.screen_of(id)) {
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
            Ok(fresh(cx, |view, _| !view.visible_region(widget).is_empty()))
        })
}

fn actions<T: Widget>(class: Describe<T>) -> Describe<T> {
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
