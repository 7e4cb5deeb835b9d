//! Scrolling that brings a region or a widget into view.

use tuirun_css::values::Side;
use tuirun_text::{Offset, Region, Spacing};
use tuirun_value::{NodeId, Value};
use tuirun_view::{Axis, Pair, distance_to_reveal};

use super::{Motion, Pace};
use crate::Ui;

/// Where in the view something is brought. The default moves as little as it can.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reveal {
    /// To the middle.
    pub center: bool,
    /// To the top.
    pub top: bool,
    /// Whether centring may leave the top left corner of something large out of view.
    pub origin_may_hide: bool,
    /// Edges of the view that do not count, such as a table's fixed rows.
    pub spacing: Spacing,
    /// The axes that stay as they are.
    pub frozen: Pair<bool>,
}

/// How far `window` must move to show `region` as `reveal` asks, if nothing limits it.
fn distance(window: Region, region: Region, reveal: Reveal) -> Offset {
    let least = distance_to_reveal(window, region);
    let to_top = Offset::new(least.x, region.y.saturating_sub(window.y));
    if !reveal.center {
        return match reveal.top {
            true => to_top,
            false if region.encloses(window) => Offset::default(),
            false => least,
        };
    }
    let middle = |start: i32, length: i32| f64::from(start) + f64::from(length) / 2.0;
    let between = |of: f64, from: f64| (of - from + 0.5).floor() as i32;
    let centred = Offset::new(
        between(middle(region.x, region.width), middle(window.x, window.width)),
        between(middle(region.y, region.height), middle(window.y, window.height)),
    );
    let shows_origin = window.translate(centred).contains(region.offset());
    if shows_origin || reveal.origin_may_hide { centred } else { to_top }
}

/// Scrolls `id` to show `region` of all that it scrolls over, and gives how far that is.
pub fn to_region(
    ui: &mut Ui,
    id: NodeId,
    region: Region,
    reveal: Reveal,
    motion: Motion,
) -> Offset {
    let (view, target) = (&ui.view, super::target(ui, id));
    let from = Offset::new(target.x.round() as i32, target.y.round() as i32);
    let window = view.scrollable_size(id).region().translate(from).shrink(reveal.spacing);
    let (goal, most) = (from + distance(window, region, reveal), view.max_scroll(id));
    let goal = Pair::from_fn(|axis: Axis| {
        let may_move = !reveal.frozen[axis] && (motion.force || super::is_allowed(ui, id, axis));
        let goal = axis.position(goal).clamp(0, axis.position(most));
        (may_move && goal != axis.position(from)).then_some(goal)
    });
    let moved = Offset::new(goal.x.unwrap_or(from.x), goal.y.unwrap_or(from.y)) - from;
    if moved == Offset::default() {
        motion.complete(ui, id);
    } else {
        let animate = motion.animate && (moved.x != 0 || moved.y.abs() > 1);
        let motion = Motion { animate, ..motion }.or_pace(Pace::Reveal);
        super::to(ui, id, goal.x.map(f64::from), goal.y.map(f64::from), motion);
    }
    moved
}

/// Scrolls each container from the one that holds `widget` up to `outermost`, so that `widget`
/// shows. It says whether any will move.
pub fn to_widget(
    ui: &mut Ui,
    outermost: NodeId,
    widget: NodeId,
    reveal: Reveal,
    mut motion: Motion,
) -> bool {
    let mut region = ui.view.virtual_region(widget).grow(ui.view.styles(widget).margin);
    let (mut inner, mut moved) = (widget, false);
    while let Some(container) = ui.view.container(inner).filter(|_| inner != outermost) {
        let styles = ui.view.styles(inner);
        if styles.dock == Side::None && styles.split == Side::None && !region.is_empty() {
            let reveal = Reveal { spacing: ui.view.dock_gutter(container), ..reveal };
            let quiet = Motion { on_complete: Value::Nil, ..motion.clone() };
            let attempt = to_region(ui, container, region, reveal, quiet);
            if attempt != Offset::default() && !std::mem::replace(&mut moved, true) {
                call_when_there(ui, container, &mut motion);
            }
            let target = super::target(ui, container);
            region =
                region.translate(-Offset::new(target.x.round() as i32, target.y.round() as i32));
        }
        let outer = ui.view.virtual_region(container);
        let margin = ui.view.styles(container).margin;
        let origin = outer.shrink(ui.view.gutter(container)).offset();
        region = region.translate(origin).grow(margin).intersection(outer.grow(margin));
        inner = container;
    }
    motion.complete(ui, widget);
    moved
}

/// Hands `on_complete` to the scroll that `container` has just begun, by beginning it again.
fn call_when_there(ui: &mut Ui, container: NodeId, motion: &mut Motion) {
    if !motion.on_complete.is_nil() {
        let (goal, on_complete) =
            (super::target(ui, container), std::mem::take(&mut motion.on_complete));
        let motion = Motion { on_complete, ..motion.clone() }.or_pace(Pace::Reveal);
        super::to(ui, container, Some(goal.x), Some(goal.y), motion);
    }
}

/// Scrolls whatever it takes for `widget` to show, once it has been laid out.
pub fn into_view(ui: &mut Ui, widget: NodeId, reveal: Reveal, motion: Motion) {
    ui.at(widget).after_refresh(move |cx| {
        if let Some(screen) = cx.view.screen_of(widget) {
            to_widget(cx.ui, screen, widget, reveal, motion);
        }
        Ok(())
    });
}

/// Whether all of `widget` lies within each of its containers.
pub fn can_view_entire(ui: &Ui, widget: NodeId) -> bool {
    let region = ui.view.region(widget);
    let mut containers =
        std::iter::successors(ui.view.container(widget), |&id| ui.view.container(id));
    !region.is_empty() && containers.all(|id| ui.view.region(id).encloses(region))
}
