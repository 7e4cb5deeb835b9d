//! The animator: values that move with the clock. It asks for frames only while one is moving.

mod fields;
mod timing;
mod transitions;

use std::rc::Rc;
use std::time::Duration;

pub(crate) use fields::{describe, describe_level};
use rustc_hash::FxHashMap;
pub use timing::Timing;
pub(crate) use transitions::start_transitions;
use tuirun_css::Declaration;
use tuirun_value::{NodeId, Result};

use crate::dispatch::{self, Call, When};
use crate::{Context, Ui};

const FRAME: Duration = Duration::from_nanos(1_000_000_000 / 60);

/// What is animated: a node, and a name for one of its values.
type Key = (NodeId, String);

/// Shows a value at some progress, or with `None` at its end.
type Show = dyn Fn(&mut Context, Option<f64>) -> Result;

/// The way from a value to its target.
pub(crate) struct Path {
    /// How far it is, for an animation that has a speed. With none, nothing needs to move.
    pub distance: f64,
    pub show: Rc<Show>,
}

/// Works out the way to go, once the animation starts.
type Plan = Box<dyn FnOnce(&mut Context) -> Result<Path>>;

/// An animation that has not begun. Its path starts wherever the value is when it does.
pub(crate) struct Animation {
    pub key: Key,
    pub timing: Timing,
    pub plan: Plan,
    pub on_complete: Option<Call>,
}

struct Running {
    /// Counts up, so that frames visit animations in the order that they began.
    serial: u64,
    start: Duration,
    length: Duration,
    timing: Timing,
    show: Rc<Show>,
    on_complete: Option<Call>,
}

#[derive(Default)]
pub(crate) struct Animator {
    delayed: Vec<(Duration, Animation)>,
    running: FxHashMap<Key, Running>,
    /// Where each transition under way is heading.
    transition_targets: FxHashMap<Key, Declaration>,
    skips_cosmetic: bool,
    begun: u64,
    last_frame: Duration,
}

/// Moves a number of `owner` through `set`, in place of any animation with the same `key`.
pub fn number(
    ui: &mut Ui,
    owner: NodeId,
    key: &str,
    (from, to): (f64, f64),
    timing: Timing,
    set: impl Fn(&mut Context, f64) -> Result + 'static,
    on_complete: Option<Call>,
) {
    let show = move |cx: &mut Context, progress: Option<f64>| {
        set(cx, progress.map_or(to, |progress| from + (to - from) * progress))
    };
    let path = Path { distance: (to - from).abs(), show: Rc::new(show) };
    let animation = Animation {
        key: (owner, key.to_owned()),
        timing,
        plan: Box::new(|_| Ok(path)),
        on_complete,
    };
    let started = start(ui, animation);
    ui.report(started);
}

pub(crate) fn start(ui: &mut Ui, animation: Animation) -> Result {
    if animation.timing.delay.is_zero() {
        return begin(ui, animation, ui.now);
    }
    ui.animator.delayed.push((ui.now.saturating_add(animation.timing.delay), animation));
    Ok(())
}

fn begin(
    ui: &mut Ui,
    Animation { key, timing, plan, on_complete }: Animation,
    start: Duration,
) -> Result {
    let Path { distance, show } = plan(&mut ui.at(key.0))?;
    end(ui, &key, false);
    let length = timing.length(ui, distance);
    if ui.animator.running.is_empty() {
        ui.animator.last_frame = ui.now;
    }
    ui.animator.begun += 1;
    let running = Running { serial: ui.animator.begun, start, length, timing, show, on_complete };
    ui.animator.running.insert(key.clone(), running);
    if length.is_zero() {
        end(ui, &key, true);
    }
    Ok(())
}

/// Ends a running animation where it is, or with `complete` at its target. Either way its
/// `on_complete` is called.
fn end(ui: &mut Ui, key: &Key, complete: bool) {
    let Some(running) = ui.animator.running.remove(key) else { return };
    if complete {
        let shown = (running.show)(&mut ui.at(key.0), None);
        ui.report(shown);
    }
    if let Some(on_complete) = running.on_complete {
        dispatch::call(ui, key.0, When::Later, on_complete);
    }
}

/// Begins the delayed animations for which `is_ready` holds, earliest first.
fn begin_delayed(ui: &mut Ui, is_ready: impl Fn(Duration, &Key) -> bool) {
    let delayed = &mut ui.animator.delayed;
    let mut ready: Vec<_> = delayed.extract_if(.., |(due, it)| is_ready(*due, &it.key)).collect();
    ready.sort_by_key(|(due, _)| *due);
    for (due, animation) in ready {
        if !ui.is_removed(animation.key.0) {
            let begun = begin(ui, animation, due.min(ui.now));
            ui.report(begun);
        }
    }
}

/// Stops the animation `key` of `owner`: at its target with `complete`, and else where it is.
pub fn stop(ui: &mut Ui, owner: NodeId, key: &str, complete: bool) {
    let key = (owner, key.to_owned());
    if complete {
        begin_delayed(ui, |_, delayed| *delayed == key);
    }
    ui.animator.delayed.retain(|(_, delayed)| delayed.key != key);
    end(ui, &key, complete);
}

/// Whether the animation `key` of `owner` is moving, or waiting to.
pub fn is_running(ui: &Ui, owner: NodeId, key: &str) -> bool {
    let key = (owner, key.to_owned());
    ui.animator.running.contains_key(&key)
        || ui.animator.delayed.iter().any(|(_, it)| it.key == key)
}

/// Makes widgets' own animations, such as smooth scrolling, end at once until the app stops. A
/// test's clock stands still, so it would never see them end.
pub fn skip_cosmetic(ui: &mut Ui) {
    ui.animator.skips_cosmetic = true;
}

/// Whether anything is moving now.
pub fn is_moving(ui: &Ui) -> bool {
    !ui.animator.running.is_empty()
}

/// Whether any animation is waiting for its delay to pass.
pub fn is_scheduled(ui: &Ui) -> bool {
    !ui.animator.delayed.is_empty()
}

/// When the next frame is needed.
pub(crate) fn next_due(ui: &Ui) -> Option<Duration> {
    let Animator { delayed, running, last_frame, .. } = &ui.animator;
    let ends =
        running.values().map(|it| it.start.saturating_add(it.length).min(*last_frame + FRAME));
    ends.chain(delayed.iter().map(|(due, _)| *due)).min()
}

/// The animations of living nodes, oldest first. Those of removed nodes are dropped.
fn running_keys(ui: &mut Ui) -> Vec<Key> {
    let mut running = std::mem::take(&mut ui.animator.running);
    running.retain(|key, _| !ui.is_removed(key.0));
    let mut keys: Vec<Key> = running.keys().cloned().collect();
    keys.sort_by_cached_key(|key| running[key].serial);
    ui.animator.running = running;
    keys
}

/// Shows each animation as it is at [`Ui::now`].
pub(crate) fn advance(ui: &mut Ui) {
    let now = ui.now;
    begin_delayed(ui, |due, _| due <= now);
    ui.animator.last_frame = now;
    for key in running_keys(ui) {
        let Some(running) = ui.animator.running.get(&key) else { continue };
        let elapsed = now.saturating_sub(running.start);
        if elapsed >= running.length {
            end(ui, &key, true);
            continue;
        }
        let (timing, show) = (running.timing.clone(), Rc::clone(&running.show));
        let time = elapsed.div_duration_f64(running.length);
        let progress = timing.progress(ui, time);
        let shown = progress.and_then(|progress| show(&mut ui.at(key.0), Some(progress)));
        if ui.report(shown).is_none() {
            ui.animator.running.remove(&key);
        }
    }
}

pub(crate) fn drop_orphans(ui: &mut Ui) {
    ui.animator.delayed.retain(|(_, it)| ui.nodes.contains_key(it.key.0));
    ui.animator.transition_targets.retain(|key, _| ui.nodes.contains_key(key.0));
}
