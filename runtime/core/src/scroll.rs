//! Scrolling: to a position, by a step, or to bring something into view.

mod actions;
mod api;
pub(crate) mod mouse;
mod properties;
mod reveal;

use rustc_hash::{FxHashMap, FxHashSet};
use tuirun_css::Easing;
use tuirun_value::{NodeId, Value};
use tuirun_view::{Axis, Pair, Role};

use crate::animation::{self, Timing};
use crate::dispatch::{self, Call, When};
use crate::{Context, Ui, observe};
pub(crate) use api::describe;
pub use mouse::is_grabbed;
pub use reveal::{Reveal, can_view_entire, into_view, to_region, to_widget};

/// The usual pace of each kind of smooth scroll.
#[derive(Clone, Copy)]
enum Pace {
    Steady,
    ToEdge,
    PageAcross,
    Reveal,
}

impl Pace {
    fn of_page(axis: Axis) -> Self {
        axis.pick(Self::PageAcross, Self::Steady)
    }

    fn timing(self) -> Timing {
        let timing = match self {
            Self::Steady => Timing::at_speed(50.0),
            Self::ToEdge => Timing::lasting(1.0),
            Self::PageAcross => Timing::lasting(0.3),
            Self::Reveal => Timing::lasting(0.2),
        };
        timing.easing(Easing::OutCubic).basic()
    }
}

#[derive(Default)]
pub(crate) struct ScrollState {
    /// Where the last smooth scroll of each node was heading.
    targets: FxHashMap<(NodeId, Axis), f64>,
    /// Nodes that hold to the bottom whenever they are there, though the user may have left it.
    anchored: FxHashSet<NodeId>,
    mouse: mouse::ScrollbarUse,
}

/// How a scroll is made. The default is smooth, at a pace that suits the kind of scroll.
#[derive(Clone, Debug)]
pub struct Motion {
    /// Whether it glides rather than jumps.
    pub animate: bool,
    /// How it glides.
    pub timing: Option<Timing>,
    /// Whether it scrolls even along an axis that has no scrollbar.
    pub force: bool,
    /// Whether an anchored node lets go of the bottom.
    pub release_anchor: bool,
    /// A script's function to call when it is over, or nil.
    pub on_complete: Value,
}

impl Motion {
    /// A jump.
    pub const INSTANT: Self = Self {
        animate: false,
        timing: None,
        force: false,
        release_anchor: true,
        on_complete: Value::Nil,
    };

    fn or_pace(self, pace: Pace) -> Self {
        Self { timing: self.timing.or_else(|| Some(pace.timing())), ..self }
    }

    fn completion(self) -> Option<Call> {
        let call = |function: Value| -> Call {
            Box::new(|cx| {
                cx.ui.spawn(cx.id, function, &[]);
                Ok(())
            })
        };
        Some(self.on_complete).filter(|function| !function.is_nil()).map(call)
    }

    /// Has `on_complete` called once what is queued has been handled and laid out.
    fn complete(self, ui: &mut Ui, id: NodeId) {
        if let Some(call) = self.completion() {
            dispatch::call(ui, id, When::AfterRefresh, call);
        }
    }
}

impl Default for Motion {
    fn default() -> Self {
        Self { animate: true, ..Self::INSTANT }
    }
}

/// Whether the user can scroll `id` along `axis`.
pub fn is_allowed(ui: &Ui, id: NodeId, axis: Axis) -> bool {
    ui.view.scrollbars(id)[axis] && !ui.view.is_disabled(id) && ui.view.cover(id).is_none()
}

/// Where `id` is scrolled to, or will be when a smooth scroll ends.
pub fn target(ui: &Ui, id: NodeId) -> Pair<f64> {
    let now = ui.view.scroll(id);
    Pair::from_fn(|axis| heading(ui, id, axis).unwrap_or(now[axis]))
}

/// Scrolls `id` along each axis that has a position, and says whether it will move.
pub fn to(ui: &mut Ui, id: NodeId, x: Option<f64>, y: Option<f64>, motion: Motion) -> bool {
    if motion.release_anchor {
        release_anchor(ui, id);
    }
    let (wanted, from) = (Pair { x, y }, ui.view.scroll(id));
    let goal = ui.view.clamp_scroll(id, Pair::from_fn(|axis| wanted[axis].unwrap_or(from[axis])));
    let mut axes = Axis::BOTH.to_vec();
    axes.retain(|&axis| wanted[axis].is_some() && (motion.force || is_allowed(ui, id, axis)));
    let distance = |axis: Axis| (goal[axis] - from[axis]).abs();
    // The longer move comes last, so that `on_complete` waits for both.
    axes.sort_by(|&a, &b| distance(a).total_cmp(&distance(b)));
    let Some((&last, others)) = axes.split_last() else {
        motion.complete(ui, id);
        return false;
    };
    for &axis in others {
        glide(ui, id, axis, goal[axis], Motion { on_complete: Value::Nil, ..motion.clone() });
    }
    glide(ui, id, last, goal[last], motion);
    distance(last) > 0.0
}

/// Scrolls `id` along one axis only.
fn along(ui: &mut Ui, id: NodeId, axis: Axis, position: f64, motion: Motion) -> bool {
    let (x, y) = axis.pick((Some(position), None), (None, Some(position)));
    to(ui, id, x, y, motion)
}

/// Scrolls `id` by `cells` from where it is heading, so that quick steps add up.
pub fn step(ui: &mut Ui, id: NodeId, axis: Axis, cells: f64, motion: Motion) -> bool {
    along(ui, id, axis, target(ui, id)[axis] + cells, motion)
}

/// Scrolls `id` by a number of times its own size.
pub fn page(ui: &mut Ui, id: NodeId, axis: Axis, pages: f64, motion: Motion) -> bool {
    let cells = pages * f64::from(axis.length(ui.view.scrollable_size(id)));
    step(ui, id, axis, cells, motion.or_pace(Pace::of_page(axis)))
}

/// Scrolls `id` to the bottom, as that is after the next layout.
pub fn to_end(ui: &mut Ui, id: NodeId, motion: Motion) {
    ui.at(id).after_refresh(move |cx| {
        to_edge(cx.ui, id, Pair { x: false, y: true }, f64::MAX, motion);
        Ok(())
    });
}

/// Scrolls to the left edge and to the top or bottom `y`, along the `axes` that are on.
fn to_edge(ui: &mut Ui, id: NodeId, axes: Pair<bool>, y: f64, motion: Motion) -> bool {
    to(ui, id, axes.x.then_some(0.0), axes.y.then_some(y), motion.or_pace(Pace::ToEdge))
}

/// The name of the position along `axis`, which is also that of its animation.
fn property(axis: Axis) -> &'static str {
    axis.pick("scroll_x", "scroll_y")
}

/// Where a smooth scroll that is under way will end.
fn heading(ui: &Ui, id: NodeId, axis: Axis) -> Option<f64> {
    let goal = ui.scroll.targets.get(&(id, axis)).copied();
    goal.filter(|_| animation::is_running(ui, id, property(axis)))
}

fn glide(ui: &mut Ui, id: NodeId, axis: Axis, goal: f64, motion: Motion) {
    stop(ui, id, axis);
    let from = ui.view.scroll(id)[axis];
    if !motion.animate || from == goal {
        move_to(ui, id, axis, goal);
        return motion.complete(ui, id);
    }
    ui.scroll.targets.insert((id, axis), goal);
    let timing = motion.timing.clone().unwrap_or_else(|| Pace::Steady.timing());
    let show = move |cx: &mut Context, position: f64| {
        let carried = cx.scroll.targets.get(&(id, axis)).map_or(0.0, |target| target - goal);
        move_to(cx.ui, id, axis, position + carried);
        Ok(())
    };
    animation::number(ui, id, property(axis), (from, goal), timing, show, motion.completion());
}

fn stop(ui: &mut Ui, id: NodeId, axis: Axis) {
    if ui.scroll.targets.remove(&(id, axis)).is_some() {
        animation::stop(ui, id, property(axis), false);
    }
}

/// Puts `id` at `position` at once, as assigning `scroll_x` or `scroll_y` does.
pub fn jump(ui: &mut Ui, id: NodeId, axis: Axis, position: f64) {
    glide(ui, id, axis, position, Motion::INSTANT);
}

/// Makes `y` the place where `id` is or is heading, for content that has moved under the view.
/// A smooth scroll is carried along, and goes on.
pub fn carry_to(ui: &mut Ui, id: NodeId, y: f64) {
    let (axis, now) = (Axis::Vertical, ui.view.scroll(id));
    let goal = ui.view.clamp_scroll(id, Pair { y, ..now }).y;
    let left_to_go = target(ui, id).y - now.y;
    if heading(ui, id, axis).is_some() {
        ui.scroll.targets.insert((id, axis), goal);
    }
    move_to(ui, id, axis, goal - left_to_go);
}

fn move_to(ui: &mut Ui, id: NodeId, axis: Axis, position: f64) {
    let mut scroll = ui.view.scroll(id);
    scroll[axis] = position;
    if ui.view.set_scroll(id, scroll) {
        observe::note_use(ui, id);
    }
    // Arriving at the bottom anchors it again; setting off from there does not.
    let bottom = f64::from(ui.view.max_scroll(id).y);
    if ui.scroll.anchored.contains(&id) && ui.view.scroll(id).y.min(target(ui, id).y) >= bottom {
        ui.view.set_role(id, Role::ANCHORED, true);
    }
}

/// Whether `id` is scrolled as far as it goes along `axis`.
pub fn is_at_end(ui: &Ui, id: NodeId, axis: Axis) -> bool {
    axis.position(ui.view.scroll_offset(id)) >= axis.position(ui.view.max_scroll(id))
}

/// Has `id` stay at the bottom as it grows, or no longer.
pub fn anchor(ui: &mut Ui, id: NodeId, on: bool) {
    if on {
        stop(ui, id, Axis::Vertical);
        ui.scroll.anchored.insert(id);
    } else {
        ui.scroll.anchored.remove(&id);
    }
    ui.view.set_role(id, Role::ANCHORED, on);
    if on {
        move_to(ui, id, Axis::Vertical, f64::MAX);
    }
}

/// Lets an anchored node leave the bottom, until it is scrolled there again.
pub fn release_anchor(ui: &mut Ui, id: NodeId) {
    ui.view.set_role(id, Role::ANCHORED, false);
}

pub(crate) fn drop_orphans(ui: &mut Ui) {
    ui.scroll.targets.retain(|(id, _), _| ui.nodes.contains_key(*id));
    ui.scroll.anchored.retain(|id| ui.nodes.contains_key(*id));
}
