//! Screen and ModalScreen.

use tuirun_text::Offset;
use tuirun_value::{Args, NodeId, Result, Table, Value};

use crate::query::{self, Selector};
use crate::{Binding, Context, Describe, Widget, bindings, focus, frame, screens};

/// A widget that fills the terminal.
pub struct Screen;

impl Widget for Screen {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new(
            "Screen",
            "A widget that fills the terminal. The app keeps a stack of them.",
        )
        .css(include_str!("screen.tcss"))
        .components(&[("screen--selection", "Selected text.")])
        .bindings([
            Binding::new("tab", "app.focus_next", "Focus Next"),
            Binding::new("shift+tab", "app.focus_previous", "Focus Previous"),
            Binding::new("ctrl+c,super+c", "screen.copy_text", "Copy selected text"),
        ])
        .and(crate::selection::describe_screen)
        .constructor("Screen(name?: string, id?: string, classes?: string)", construct)
        .setting::<Option<String>>(
            "title: string?",
            "What the Header shows in place of the app's title.",
            None,
        )
        .setting::<Option<String>>("sub_title: string?", "The same for the app's sub-title.", None)
        .setting::<Option<String>>(
            "auto_focus: string?",
            "Selects the widget that has the focus first; by default, the app's.",
            None,
        )
        .and(breakpoints)
        .node_getter("is_active: boolean", "Whether it is the top screen.", |cx| {
            screens::top(cx) == Some(cx.id)
        })
        .node_getter(
            "is_current: boolean",
            "Whether it is the top screen, or shows through it.",
            |cx| {
                let stack = screens::stack(cx).to_vec();
                cx.ui.view.showing(&stack).contains(&cx.id)
            },
        )
        .node_getter(
            "active_bindings: table<string, ActiveBinding>",
            "The binding that answers each key.",
            |cx| active_bindings(cx, cx.id),
        )
        .node_method(
            "get_widget_at(x: integer, y: integer): Widget?, Region?",
            "The topmost widget at a cell, and its region.",
            |cx, args| widget_at(cx, cx.id, args),
        )
        .and(super::inspection::describe_screen)
        .and(focusing)
        .and(maximizing)
    }
}

/// A screen that has none of its own takes the app's.
pub(super) fn breakpoints<T: Widget>(class: Describe<T>) -> Describe<T> {
    class
        .setting::<Option<Vec<Table>>>(
            "horizontal_breakpoints: [integer, string][]?",
            "Least widths, each with a class for the screen.",
            None,
        )
        .setting::<Option<Vec<Table>>>(
            "vertical_breakpoints: [integer, string][]?",
            "Least heights, each with a class.",
            None,
        )
}

fn construct(cx: &mut Context, args: &Args) -> Result<Screen> {
    args.named().iter().try_for_each(|(name, value)| cx.ui.set(cx.id, name, value.clone()))?;
    Ok(Screen)
}

pub(super) fn active_bindings(cx: &mut Context, screen: NodeId) -> Value {
    Value::record(bindings::active(cx, screen).into_iter().map(|active| {
        let fields = [
            ("node", active.node.into()),
            ("binding", (&active.binding).into()),
            ("enabled", active.is_enabled.into()),
            ("tooltip", active.binding.tooltip.clone().into()),
        ];
        (active.binding.key, Value::record(fields))
    }))
}

pub(super) fn widget_at(cx: &mut Context, screen: NodeId, args: &Args) -> Result<Value> {
    frame::layout(cx);
    let hit = cx.view.hit(screen, Offset::new(args.get("x")?, args.get("y")?));
    Ok(hit.map(|hit| Value::several(vec![hit.node.into(), hit.region.into()])).unwrap_or_default())
}

pub(super) fn set_focus(cx: &mut Context, screen: NodeId, args: &Args) -> Result {
    match args.get("widget")? {
        Some(widget) => focus::focus(cx, widget, args.get_or("scroll_visible", true)?),
        None => focus::clear(cx, screen),
    }
    Ok(())
}

fn step(cx: &mut Context, args: &Args, forwards: bool) -> Result<Option<NodeId>> {
    Ok(focus::step(cx.ui, cx.id, forwards, args.get::<Option<Selector>>("selector")?.as_ref()))
}

fn focusing(class: Describe<Screen>) -> Describe<Screen> {
    class
        .node_getter("focused: Widget?", "The widget that has its focus.", |cx| {
            focus::focused_on(cx, cx.id)
        })
        .node_getter("focus_chain: Widget[]", "The widgets that Tab visits, in order.", |cx| {
            focus::chain(cx.ui, cx.id)
        })
        .node_method(
            "set_focus(widget?: Widget|false, scroll_visible?: boolean)",
            "Gives the focus to a widget, or to none.",
            |cx, args| set_focus(cx, cx.id, args),
        )
        .node_method(
            "focus_next(selector?: string|Class): Widget?",
            "Moves the focus on, to a widget that matches.",
            |cx, args| step(cx, args, true),
        )
        .node_method(
            "focus_previous(selector?: string|Class): Widget?",
            "Moves the focus back.",
            |cx, args| step(cx, args, false),
        )
        .node_method(
            "action_focus(selector: string)",
            "Focuses the first widget that matches.",
            |cx, args| {
                let found = query::first(cx, cx.id, &args.get("selector")?);
                found.into_iter().for_each(|id| focus::focus(cx, id, true));
                Ok(())
            },
        )
        .node_method("action_blur()", "Leaves no widget focused.", |cx, _| {
            focus::clear(cx.ui, cx.id);
            Ok(())
        })
}

fn minimize(cx: &mut Context, _: &Args) -> Result {
    screens::minimize(cx.ui, cx.id);
    Ok(())
}

fn maximizing(class: Describe<Screen>) -> Describe<Screen> {
    class
        .setting::<Option<String>>(
            "allow_in_maximized_view: string?",
            "Selects what stays beside a maximized widget; by default, the app's.",
            None,
        )
        .setting::<Option<bool>>(
            "escape_to_minimize: boolean?",
            "Whether Escape minimizes; by default, as the app says.",
            None,
        )
        .node_getter("maximized: Widget?", "The widget that has it to itself.", |cx| {
            cx.view.maximized(cx.id).map(|it| it.node)
        })
        .node_method(
            "maximize(widget: Widget, container?: boolean): boolean",
            "Gives the screen to a widget, or to its nearest ancestor that allows that.",
            |cx, args| {
                screens::maximize(
                    cx.ui,
                    cx.id,
                    args.get("widget")?,
                    args.get_or("container", true)?,
                )
            },
        )
        .node_method("minimize()", "Undoes `maximize`.", minimize)
        .node_method("action_minimize()", "Undoes `maximize`.", minimize)
        .node_method("action_maximize()", "Maximizes the focused widget.", |cx, _| {
            let focused = focus::focused_on(cx, cx.id);
            focused
                .map(|widget| screens::maximize(cx.ui, cx.id, widget, true))
                .transpose()
                .map(drop)
        })
}

/// A screen that dims those below it, and shuts out the app's bindings.
pub struct ModalScreen;

impl Widget for ModalScreen {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new(
            "ModalScreen",
            "A screen that dims those below it, and shuts out the app's bindings.",
        )
        .base::<Screen>()
        .css(include_str!("modal_screen.tcss"))
        .constructor("ModalScreen(name?: string, id?: string, classes?: string)", |cx, args| {
            construct(cx, args).map(|_| Self)
        })
    }
}
