//! The wheel, and pressing and dragging scrollbars.

use tuirun_text::Offset;
use tuirun_text::input::{Modifiers, MouseAction};
use tuirun_value::NodeId;
use tuirun_view::{Axis, Hit, ScrollbarPart, ScrollbarState};

use super::Motion;
use crate::{Message, Ui, events};

/// What the pointer is doing to scrollbars.
#[derive(Default)]
pub(super) struct ScrollbarUse {
    hovered: Option<(NodeId, Axis)>,
    grab: Option<Grab>,
}

/// A thumb that is being dragged, and where it and the pointer were at first.
#[derive(Clone, Copy)]
struct Grab {
    id: NodeId,
    axis: Axis,
    pointer: Offset,
    position: f64,
}

/// Whether the thumb of `id` along `axis` is being dragged.
pub fn is_grabbed(ui: &Ui, id: NodeId, axis: Axis) -> bool {
    ui.scroll.mouse.grab.is_some_and(|grab| (grab.id, grab.axis) == (id, axis))
}

/// Scrolls `id` for a turn of the wheel. One that it cannot use goes on to its container.
pub(crate) fn turn_wheel(ui: &mut Ui, id: NodeId, message: &mut Message) {
    let turns = [
        (&events::MOUSE_SCROLL_UP, Axis::Vertical, -1.0),
        (&events::MOUSE_SCROLL_DOWN, Axis::Vertical, 1.0),
        (&events::MOUSE_SCROLL_LEFT, Axis::Horizontal, -1.0),
        (&events::MOUSE_SCROLL_RIGHT, Axis::Horizontal, 1.0),
    ];
    let turn =
        turns.into_iter().find_map(|(kind, axis, sign)| Some((message.mouse(kind)?, axis, sign)));
    let Some((event, axis, sign)) = turn else { return };
    let is_sideways = event.modifiers.intersects(Modifiers::SHIFT | Modifiers::CTRL);
    let axis = if is_sideways { Axis::Horizontal } else { axis };
    let cells: f64 = ui.app_setting(axis.pick("scroll_sensitivity_x", "scroll_sensitivity_y"));
    if super::is_allowed(ui, id, axis) && super::step(ui, id, axis, sign * cells, Motion::INSTANT) {
        message.stop();
    }
}

/// Gives scrollbars the first go at a mouse action over `hit`, and says whether they took it.
pub(crate) fn use_scrollbars(
    ui: &mut Ui,
    action: MouseAction,
    point: Offset,
    hit: Option<Hit>,
) -> bool {
    let part = hit.and_then(|hit| Some((hit.node, hit.scrollbar?)));
    let was_grabbed = ui.scroll.mouse.grab.is_some();
    match (action, ui.scroll.mouse.grab, part) {
        (MouseAction::Move, Some(grab), _) => drag(ui, grab, point),
        (MouseAction::Up | MouseAction::Down, Some(_), _) => release(ui),
        (MouseAction::Down, None, Some((id, part))) => press(ui, id, part, point),
        (MouseAction::Move | MouseAction::Up | MouseAction::Down, ..) => {}
        _ => return false,
    }
    if ui.scroll.mouse.grab.is_none() {
        hover(ui, part.and_then(|(id, part)| Some((id, part.axis()?))));
    }
    was_grabbed || part.is_some()
}

/// Lets go of any scrollbar, as the top screen changes.
pub(crate) fn leave_screen(ui: &mut Ui) {
    release(ui);
    hover(ui, None);
}

fn hover(ui: &mut Ui, bar: Option<(NodeId, Axis)>) {
    let old = std::mem::replace(&mut ui.scroll.mouse.hovered, bar);
    if let Some((id, axis)) = old.filter(|_| old != bar) {
        ui.view.set_scrollbar_state(id, axis, ScrollbarState::Idle);
    }
    if let Some((id, axis)) = bar {
        ui.view.set_scrollbar_state(id, axis, ScrollbarState::Hovered);
    }
}

fn press(ui: &mut Ui, id: NodeId, part: ScrollbarPart, pointer: Offset) {
    match part {
        ScrollbarPart::Before(axis) => _ = super::page(ui, id, axis, -1.0, Motion::default()),
        ScrollbarPart::After(axis) => _ = super::page(ui, id, axis, 1.0, Motion::default()),
        ScrollbarPart::Thumb(axis) if super::is_allowed(ui, id, axis) => {
            let position = ui.view.scroll(id)[axis];
            ui.scroll.mouse.grab = Some(Grab { id, axis, pointer, position });
            ui.view.set_scrollbar_state(id, axis, ScrollbarState::Grabbed);
        }
        ScrollbarPart::Thumb(_) | ScrollbarPart::Corner => {}
    }
}

fn drag(ui: &mut Ui, Grab { id, axis, pointer, position }: Grab, point: Offset) {
    let [whole, window] = [ui.view.virtual_size(id), ui.view.scrollable_size(id)]
        .map(|size| axis.length(size).max(1));
    let moved = f64::from(axis.position(point - pointer)) * (f64::from(whole) / f64::from(window));
    super::along(ui, id, axis, (position + moved).round(), Motion::INSTANT);
}

fn release(ui: &mut Ui) {
    if let Some(Grab { id, axis, .. }) = ui.scroll.mouse.grab.take() {
        ui.view.set_scrollbar_state(id, axis, ScrollbarState::Idle);
    }
}
