//! The mouse: hovering, pressing, clicking and capturing.

use std::sync::Arc;
use std::time::Duration;

use tuirun_css::values::{Keyword, Pointer};
use tuirun_css::{Change, PseudoClasses};
use tuirun_text::input::{Mouse, MouseAction};
use tuirun_text::{Link, Offset};
use tuirun_value::NodeId;

use tuirun_view::Hit;

use crate::app::Request;
use crate::{
    Message, MessageType, MouseEvent, Ui, dispatch, events, focus, frame, screens, scroll,
    selection, tooltips,
};

#[derive(Default)]
pub(crate) struct PointerState {
    /// Absent until the mouse is first used.
    position: Option<Offset>,
    /// The widget under the pointer, and the nearest that has a `:hover` rule if that is another.
    hovered: Vec<NodeId>,
    captor: Option<NodeId>,
    pressed: Option<NodeId>,
    last_click: Option<Click>,
    /// The shape that the terminal was asked for, unless that is its default.
    shape: Option<Pointer>,
}

#[derive(Clone, Copy)]
struct Click {
    position: Offset,
    time: Duration,
    chain: u32,
}

/// Where the pointer is, if the mouse has been used.
pub fn position(ui: &Ui) -> Option<Offset> {
    ui.pointer.position
}

/// The widget under the pointer.
pub fn hovered(ui: &Ui) -> Option<NodeId> {
    ui.pointer.hovered.first().copied()
}

/// The widget that gets all mouse events.
pub fn captor(ui: &Ui) -> Option<NodeId> {
    ui.pointer.captor
}

/// Sends all mouse events to `id`, or again to what is under the pointer.
pub fn capture(ui: &mut Ui, id: Option<NodeId>) {
    // A widget outside the tree would swallow every event, and never let go.
    if id.is_some_and(|id| !ui.is_mounted(id)) {
        return;
    }
    let old = std::mem::replace(&mut ui.pointer.captor, id);
    let position = ui.pointer.position.unwrap_or_default();
    for (node, kind) in [(old, &events::MOUSE_RELEASE), (id, &events::MOUSE_CAPTURE)] {
        if let Some(node) = node.filter(|_| old != id) {
            dispatch::post_event(ui, node, kind, [position.into()]);
        }
    }
}

/// Ends the capture, if `id` holds it.
pub fn release(ui: &mut Ui, id: NodeId) {
    if ui.pointer.captor == Some(id) {
        capture(ui, None);
    }
}

/// Makes the next click a first one, however soon it comes.
pub fn forget_clicks(ui: &mut Ui) {
    ui.pointer.last_click = None;
}

/// Keeps the button that is down from making a click.
pub fn suppress_click(ui: &mut Ui) {
    ui.pointer.pressed = None;
}

/// The topmost widget of the top screen at `point`.
pub fn widget_at(ui: &mut Ui, point: Offset) -> Option<NodeId> {
    hit(ui, point).map(|hit| hit.node)
}

fn hit(ui: &mut Ui, point: Offset) -> Option<Hit> {
    frame::layout(ui);
    ui.view.hit(screens::top(ui)?, point)
}

/// The link that is drawn at `point`.
pub fn link_at(ui: &Ui, point: Offset) -> Option<Arc<Link>> {
    ui.view.frame().cell(point)?.link().cloned()
}

/// Handles what the mouse did.
pub fn handle(ui: &mut Ui, mouse: Mouse) {
    let Mouse { action, position, button, modifiers } = mouse;
    let delta = position - ui.pointer.position.replace(position).unwrap_or_default();
    let hit = hit(ui, position);
    let under = hit.map(|hit| hit.node);
    if ui.pointer.captor.is_none() && scroll::mouse::use_scrollbars(ui, action, position, hit) {
        return pass_over_scrollbar(ui, action, under);
    }
    let Some(widget) = ui.pointer.captor.or(under) else { return hover(ui, None) };
    selection::follow_mouse(ui, mouse, widget);
    let offset = position - ui.view.region(widget).offset();
    let event = MouseEvent { widget, offset, screen: position, delta, button, modifiers, chain: 1 };
    hover(ui, Some(widget));
    ui.view.set_hovered_link(widget, link_at(ui, position).filter(|link| link.click.is_some()));
    match action {
        MouseAction::Move => {
            tooltips::follow_move(ui, widget);
            send(ui, &events::MOUSE_MOVE, event);
        }
        MouseAction::Down => {
            ui.pointer.pressed = under;
            focus_by_click(ui, widget);
            send(ui, &events::MOUSE_DOWN, event);
        }
        MouseAction::Up => {
            send(ui, &events::MOUSE_UP, event);
            if ui.pointer.pressed.take().is_some_and(|pressed| Some(pressed) == under) {
                let chain = count_click(ui, position);
                selection::follow_click(ui, widget, chain);
                send(ui, &events::CLICK, MouseEvent { chain, ..event });
            }
        }
        MouseAction::ScrollUp => send(ui, &events::MOUSE_SCROLL_UP, event),
        MouseAction::ScrollDown => send(ui, &events::MOUSE_SCROLL_DOWN, event),
        MouseAction::ScrollLeft => send(ui, &events::MOUSE_SCROLL_LEFT, event),
        MouseAction::ScrollRight => send(ui, &events::MOUSE_SCROLL_RIGHT, event),
    }
}

/// Widgets get no events for what is done to their scrollbars, but a press still focuses them.
fn pass_over_scrollbar(ui: &mut Ui, action: MouseAction, under: Option<NodeId>) {
    hover(ui, under);
    match (action, under) {
        (MouseAction::Down, Some(id)) => focus_by_click(ui, id),
        (MouseAction::Up, _) => selection::end_drag(ui),
        _ => {}
    }
    ui.pointer.pressed = None;
}

/// Asks the terminal for the nearest `pointer` that is set on the hovered widget or above it.
fn update_shape(ui: &mut Ui) {
    let lineage: Vec<NodeId> = hovered(ui).into_iter().flat_map(|id| ui.view.lineage(id)).collect();
    let shape = lineage
        .into_iter()
        .map(|id| ui.view.styles(id).pointer)
        .find(|&shape| shape != Pointer::Default);
    if std::mem::replace(&mut ui.pointer.shape, shape) != shape {
        ui.app.requests.push(Request::Pointer(shape.unwrap_or(Pointer::Default).name()));
    }
}

fn send(ui: &mut Ui, kind: &'static MessageType, event: MouseEvent) {
    if kind.name.contains("Scroll") || !ui.view.is_disabled(event.widget) {
        dispatch::post(ui, event.widget, Message::for_mouse(kind, event));
    }
}

fn focus_by_click(ui: &mut Ui, widget: NodeId) {
    let focusable = focus::nearest_focusable(ui, widget);
    if let Some(id) = focusable.filter(|id| ui.setting(*id, "focus_on_click")) {
        focus::focus(ui, id, false);
    }
}

fn count_click(ui: &mut Ui, position: Offset) -> u32 {
    let limit: Duration = ui.app_setting("click_chain_time_threshold");
    let earlier = ui
        .pointer
        .last_click
        .filter(|last| last.position == position && ui.now - last.time <= limit);
    let chain = earlier.map_or(1, |last| last.chain.saturating_add(1));
    ui.pointer.last_click = Some(Click { position, time: ui.now, chain });
    chain
}

fn has_hover_rule(ui: &Ui, id: NodeId) -> bool {
    let reach = |element| ui.view.stylesheet().reach(Change::State(PseudoClasses::HOVER), element);
    ui.view.element(id).map(reach).is_some_and(|reach| reach.node)
}

fn hover(ui: &mut Ui, widget: Option<NodeId>) {
    if hovered(ui) == widget {
        return;
    }
    let styled = widget.and_then(|id| ui.view.lineage(id).find(|each| has_hover_rule(ui, *each)));
    let now: Vec<NodeId> = widget.into_iter().chain(styled.filter(|_| styled != widget)).collect();
    let before = std::mem::replace(&mut ui.pointer.hovered, now.clone());
    for (these, those, kind) in [(&before, &now, &events::LEAVE), (&now, &before, &events::ENTER)] {
        for &id in these.iter().filter(|id| !those.contains(id)) {
            let is_entered = std::ptr::eq(kind, &events::ENTER);
            ui.view.set_state(id, PseudoClasses::HOVER, is_entered);
            ui.view.set_hovered_link(id, None);
            dispatch::post(ui, id, Message::new(kind, vec![id.into()]).from(id));
        }
    }
}

/// Finds again what is under a pointer that has not moved, after the screen has changed under it.
pub(crate) fn refresh_hover(ui: &mut Ui) {
    if let (Some(position), None) = (ui.pointer.position, ui.pointer.captor) {
        let under = widget_at(ui, position);
        tooltips::follow_layout(ui, under);
        hover(ui, under);
    }
    update_shape(ui);
}

/// Lets go of everything, as the top screen changes.
pub(crate) fn leave_screen(ui: &mut Ui) {
    capture(ui, None);
    hover(ui, None);
    scroll::mouse::leave_screen(ui);
    selection::leave_screen(ui);
    tooltips::cancel(ui);
    ui.pointer.pressed = None;
}

/// Lets go of the widgets that are being removed.
pub(crate) fn forget_leaving(ui: &mut Ui) {
    ui.pointer.captor = ui.pointer.captor.filter(|id| ui.is_mounted(*id));
}
