//! Smaller questions about a widget: its looks, its place, and what lies at a cell.

use tuirun_css::values::Display;
use tuirun_text::{Offset, Region, Style};
use tuirun_value::{Args, NodeId, Result, Value};

use super::geometry::fresh;
use crate::{BaseWidget, Content, Context, Describe, Screen, focus, frame, tree};

pub(super) fn describe_widget(class: Describe<BaseWidget>) -> Describe<BaseWidget> {
    class
        .node_getter(
            "displayed_and_visible_children: Widget[]",
            "Its children that are drawn.",
            |cx| {
                let mut children = tree::own_children(cx, cx.id);
                children.retain(|&id| {
                    cx.view.styles(id).display != Display::None && cx.view.is_visible(id)
                });
                children
            },
        )
        .node_getter(
            "is_in_maximized_view: boolean",
            "Whether it or an ancestor is maximized.",
            |cx| {
                let maximized =
                    cx.view.screen_of(cx.id).and_then(|screen| cx.view.maximized(screen));
                maximized.is_some_and(|it| cx.view.lineage(cx.id).any(|id| id == it.node))
            },
        )
        .node_getter("layer: string", "The layer that it is on.", |cx| {
            cx.ui
                .view
                .styles(cx.id)
                .layer
                .map_or("default".into(), |name| Value::from(name.as_str()))
        })
        .node_getter("text_style: Style", "The text attributes that it has or inherits.", |cx| {
            cx.ui.view.look(cx.id).text_style.to_style()
        })
        .node_getter(
            "colors: [Color, Color, Color, Color]",
            "Its parent's background and text colour, and then its own.",
            colors,
        )
        .node_method(
            "render_str(text: string|Text): Text",
            "Reads a string as it would show it.",
            |cx, args| Ok(Content::new(args.value("text"), cx.setting(cx.id, "markup"))),
        )
        .node_method(
            "get_style_at(x: integer, y: integer): Style",
            "The style that is drawn at a cell, counted from the top left of its region.",
            style_at,
        )
}

pub(super) fn describe_screen(class: Describe<Screen>) -> Describe<Screen> {
    class
        .node_method(
            "get_widgets_at(x: integer, y: integer): [Widget, Region][]",
            "Every widget at a cell with its region, topmost first.",
            |cx, args| {
                let with_region =
                    |cx: &Context, id: NodeId| vec![Value::from(id), cx.view.region(id).into()];
                let found = widgets_at(cx, args)?;
                Ok(Value::list(found.into_iter().rev().map(|id| with_region(cx, id))))
            },
        )
        .node_method(
            "get_focusable_widget_at(x: integer, y: integer): Widget?",
            "The widget that a click on a cell would focus.",
            |cx, args| {
                let top = widgets_at(cx, args)?.pop();
                Ok(top.and_then(|id| focus::nearest_focusable(cx, id)))
            },
        )
}

fn colors(cx: &mut Context) -> Value {
    let ids = [cx.view.parent(cx.id).unwrap_or(cx.id), cx.id];
    Value::list(
        ids.map(|id| cx.view.look(id)).iter().flat_map(|look| [look.background, look.color]),
    )
}

fn style_at(cx: &mut Context, args: &Args) -> Result<Style> {
    let point =
        fresh(cx, tuirun_view::View::region).offset() + Offset::new(args.get("x")?, args.get("y")?);
    Ok(cx.view.frame().cell(point).map(|cell| cell.style()).unwrap_or_default())
}

/// From back to front.
fn widgets_at(cx: &mut Context, args: &Args) -> Result<Vec<NodeId>> {
    frame::layout(cx);
    Ok(cx.view.nodes_in(cx.id, Region::new(args.get("x")?, args.get("y")?, 1, 1)))
}
