//! Widget: the base of everything that is drawn.

use std::time::Duration;

use tuirun_css::PseudoClasses;
use tuirun_text::{Size, Text};
use tuirun_value::{Args, Result, Value};
use tuirun_view::{Drawn, Role};

use super::{DomNode, geometry, structure};
use crate::{Context, Describe, Widget, classes, focus, frame, pointer, timers};

/// The class that scripts know as `Widget`.
#[derive(Default)]
pub struct BaseWidget;

impl Widget for BaseWidget {
    fn describe() -> Describe<Self> {
        Describe::<Self>::root(
            "Widget",
            "The base of every widget. Extend it, and give it `render` or `compose`.",
        )
        .base::<DomNode>()
        .css(include_str!("widget.tcss"))
        .constructor("Widget(*children: Widget)", |_, _| Ok(Self))
        .and(structure::describe)
        .and(geometry::describe)
        .and(crate::scroll::describe)
        .and(crate::selection::describe_widget)
        .and(appearance)
        .and(crate::styles::describe_shortcuts)
        .and(crate::loading::describe)
        .and(super::inspection::describe_widget)
        .and(rendering)
        .and(focusing)
        .and(states)
    }
}

/// The first line of a title, or none for an empty one.
fn title(value: &Value) -> Option<Text> {
    value.is_truthy().then(|| value.to_markup_text().first_line()).filter(|text| !text.is_empty())
}

fn appearance(class: Describe<BaseWidget>) -> Describe<BaseWidget> {
    class
        .setting("border_title: string|Text?", "Markup in its top border.", Value::Nil)
        .then(|cx| {
            cx.ui.view.set_border_title(cx.id, title(&cx.setting(cx.id, "border_title")));
            Ok(())
        })
        .setting("border_subtitle: string|Text?", "Markup in its bottom border.", Value::Nil)
        .then(|cx| {
            cx.ui.view.set_border_subtitle(cx.id, title(&cx.setting(cx.id, "border_subtitle")));
            Ok(())
        })
        .setting("tooltip: any", "What is shown when the pointer rests on it.", Value::Nil)
        .then(crate::tooltips::follow_change)
        .node_method("with_tooltip(tooltip: any): self", "Sets its tooltip.", |cx, args| {
            cx.ui.set(cx.id, "tooltip", args.value("tooltip").clone())
        })
        .setting::<Option<Duration>>(
            "auto_refresh: number?",
            "The seconds after which it is drawn again, over and over.",
            None,
        )
        .then(restart_auto_refresh)
        .setting("markup: boolean", "Whether the strings that it shows are markup.", true)
        .setting(
            "expand: boolean",
            "Whether `width: auto` is at least its container's width.",
            false,
        )
        .then(refresh_layout)
        .setting("shrink: boolean", "Whether `width: auto` is at most its container's width.", true)
        .then(|cx| {
            cx.ui.view.set_role(cx.id, Role::NO_SHRINK, !cx.setting::<bool>(cx.id, "shrink"));
            refresh_layout(cx)
        })
        .setting("auto_links: boolean", "Whether `@click` links get the link styles.", true)
        .then(|cx| {
            cx.ui.view.set_role(cx.id, Role::PLAIN_LINKS, !cx.setting::<bool>(cx.id, "auto_links"));
            Ok(())
        })
        .setting("allow_select: boolean", "Whether its text can be selected with the mouse.", true)
        .setting::<Option<bool>>(
            "allow_maximize: boolean?",
            "Whether it can fill the screen; by default, if it can take the focus.",
            None,
        )
        .node_getter("is_maximized: boolean", "Whether it has the screen to itself.", |cx| {
            cx.has_class("-maximized")
        })
        .node_getter("rich_style: Style", "The style of its text, with opaque colours.", |cx| {
            cx.style()
        })
        .node_getter("visual_style: Style", "The style of its text.", |cx| {
            cx.ui.view.visual_style(cx.id)
        })
        .node_method(
            "get_component_rich_style(*names: string, partial?: boolean): Style",
            "The style of its component classes; with `partial`, only what they set themselves.",
            component_style,
        )
        .node_method(
            "get_visual_style(*names: string, partial?: boolean): Style",
            "The same as `get_component_rich_style`.",
            component_style,
        )
}

fn restart_auto_refresh(cx: &mut Context) -> Result {
    let id = cx.id;
    let timer = cx.setting::<Option<Duration>>(id, "auto_refresh").map(|interval| {
        timers::every(cx, id, interval, |cx| {
            cx.refresh();
            Ok(())
        })
    });
    let old = std::mem::replace(&mut cx.node_mut(id)?.refresh_timer, timer.unwrap_or_default());
    timers::stop(cx, old);
    Ok(())
}

fn refresh_layout(cx: &mut Context) -> Result {
    cx.refresh_layout();
    Ok(())
}

fn component_style(cx: &mut Context, args: &Args) -> Result<tuirun_text::Style> {
    let names = classes::component_names(cx, args)?;
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    Ok(if args.get_or("partial", false)? {
        cx.partial_style(&names)
    } else {
        cx.component_style(&names)
    })
}

/// What the native class would do, for an override to build on.
fn rendering(class: Describe<BaseWidget>) -> Describe<BaseWidget> {
    class
        .node_method(
            "render(): any",
            "Gives what it shows: markup, Text or a renderable. Override it.",
            |cx, _| frame::native_render(cx),
        )
        .node_method(
            "render_line(y: integer): Strip",
            "Gives one row of its content, from 0. Override it.",
            |cx, args| {
                let y: i32 = args.get("y")?;
                Ok(match frame::native_draw(
                    cx,
                    cx.view.scrollable_size(cx.id),
                    y..y.saturating_add(1),
                )? {
                    Drawn::Rows(lines) => lines.into_iter().next(),
                    Drawn::Whole(lines) => {
                        usize::try_from(y).ok().and_then(|y| lines.into_iter().nth(y))
                    }
                    Drawn::Nothing => None,
                }
                .unwrap_or_default())
            },
        )
        .node_method(
            "get_content_width(container: Size, viewport: Size): integer",
            "What `width: auto` comes to. Override it.",
            |cx, args| {
                Ok(frame::native_width(cx, args.get("container")?)?
                    .unwrap_or_else(|| own_size(cx).width))
            },
        )
        .node_method(
            "get_content_height(container: Size, viewport: Size, width: integer): integer",
            "What `height: auto` comes to at `width`. Override it.",
            |cx, args| {
                let height = frame::native_height(cx, args.get("container")?, args.get("width")?)?;
                Ok(height.unwrap_or_else(|| own_size(cx).height))
            },
        )
}

fn own_size(cx: &Context) -> Size {
    cx.view.virtual_size(cx.id)
}

fn focusing(class: Describe<BaseWidget>) -> Describe<BaseWidget> {
    class
        .setting("can_focus: boolean", "Whether it can take the focus.", false)
        .then(|cx| {
            cx.ui.view.set_state(cx.id, PseudoClasses::CAN_FOCUS, cx.setting(cx.id, "can_focus"));
            Ok(())
        })
        .setting("can_focus_children: boolean", "Whether Tab visits the widgets below it.", true)
        .setting("focus_on_click: boolean", "Whether a click gives it the focus.", true)
        .node_getter("focusable: boolean", "Whether it can take the focus now.", |cx| {
            focus::is_focusable(cx.ui, cx.id)
        })
        .node_method(
            "allow_focus(): boolean",
            "Whether it may take the focus. Override it.",
            |cx, _| Ok(cx.setting::<bool>(cx.id, "can_focus")),
        )
        .node_method(
            "allow_focus_children(): boolean",
            "Whether its children may. Override it.",
            |cx, _| Ok(cx.setting::<bool>(cx.id, "can_focus_children")),
        )
        .node_method(
            "focus(scroll_visible?: boolean): self",
            "Takes the focus, and scrolls into view.",
            |cx, args| {
                let scroll_visible = args.get_or("scroll_visible", true)?;
                let take = move |cx: &mut Context| {
                    focus::focus(cx.ui, cx.id, scroll_visible);
                    Ok(())
                };
                if cx.is_mounted(cx.id) {
                    take(cx)?
                } else {
                    cx.later(take)
                }
                Ok(())
            },
        )
        .node_method("blur(): self", "Gives up the focus, to the widget before it.", |cx, _| {
            focus::blur(cx.ui, cx.id);
            Ok(())
        })
        .node_method(
            "capture_mouse(capture?: boolean)",
            "Takes all mouse events, wherever the pointer is.",
            |cx, args| {
                pointer::capture(cx.ui, args.get_or("capture", true)?.then_some(cx.id));
                Ok(())
            },
        )
        .node_method("release_mouse()", "Undoes `capture_mouse`.", |cx, _| {
            pointer::release(cx.ui, cx.id);
            Ok(())
        })
        .node_method(
            "suppress_click()",
            "Keeps the button that is down from making a click.",
            |cx, _| {
                pointer::suppress_click(cx);
                Ok(())
            },
        )
}

fn is(cx: &Context, state: PseudoClasses) -> bool {
    cx.view.has_state(cx.id, state)
}

fn states(class: Describe<BaseWidget>) -> Describe<BaseWidget> {
    class
        .node_getter("disabled: boolean", "Whether it, and all below it, ignore the user.", |cx| {
            cx.view.states(cx.id).contains(PseudoClasses::DISABLED)
        })
        .node_setter(set_disabled)
        .node_getter("is_disabled: boolean", "Whether it or an ancestor is disabled.", |cx| {
            cx.is_disabled()
        })
        .node_getter("has_focus: boolean", "Whether it has the focus.", |cx| cx.has_focus())
        .node_getter("has_focus_within: boolean", "Whether it or a widget below has.", |cx| {
            is(cx, PseudoClasses::FOCUS_WITHIN)
        })
        .node_getter("mouse_hover: boolean", "Whether it matches `:hover`.", |cx| {
            is(cx, PseudoClasses::HOVER)
        })
        .node_getter("is_mouse_over: boolean", "Whether the pointer is within its region.", |cx| {
            pointer::position(cx).is_some_and(|point| cx.view.visible_region(cx.id).contains(point))
        })
        .node_getter("first_child: boolean", "Whether it matches `:first-child`.", |cx| {
            is(cx, PseudoClasses::FIRST_CHILD)
        })
        .node_getter("last_child: boolean", "Whether it matches `:last-child`.", |cx| {
            is(cx, PseudoClasses::LAST_CHILD)
        })
        .node_getter("first_of_type: boolean", "Whether it matches `:first-of-type`.", |cx| {
            is(cx, PseudoClasses::FIRST_OF_TYPE)
        })
        .node_getter("last_of_type: boolean", "Whether it matches `:last-of-type`.", |cx| {
            is(cx, PseudoClasses::LAST_OF_TYPE)
        })
        .node_getter("is_odd: boolean", "Whether it matches `:odd`.", |cx| {
            is(cx, PseudoClasses::ODD)
        })
        .node_getter("is_even: boolean", "Whether it matches `:even`.", |cx| {
            is(cx, PseudoClasses::EVEN)
        })
}

fn set_disabled(cx: &mut Context, disabled: bool) -> Result {
    cx.ui.view.set_state(cx.id, PseudoClasses::DISABLED, disabled);
    if disabled {
        cx.ui.view.set_state(cx.id, PseudoClasses::HOVER, false);
        cx.defer(|cx| {
            focus::blur_within(cx.ui, cx.id);
            Ok(())
        });
    }
    Ok(())
}
