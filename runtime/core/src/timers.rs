//! The timers of native widgets. They read the clock that the driver sets in [`Ui::now`].

use std::rc::Rc;
use std::time::Duration;

use slotmap::SlotMap;
use tuirun_value::{NodeId, Result};

use crate::{Context, Ui};

/// The shortest interval. With none, a virtual second would never end.
const SHORTEST_INTERVAL: Duration = Duration::from_millis(1);

slotmap::new_key_type! {
    /// Names a timer. The default names none.
    pub struct TimerId;
}

struct Timer {
    owner: NodeId,
    due: Duration,
    interval: Option<Duration>,
    tick: Rc<dyn Fn(&mut Context) -> Result>,
}

#[derive(Default)]
pub(crate) struct Timers(SlotMap<TimerId, Timer>);

/// Calls `tick` in the context of `owner` after `delay`.
pub fn once(
    ui: &mut Ui,
    owner: NodeId,
    delay: Duration,
    tick: impl Fn(&mut Context) -> Result + 'static,
) -> TimerId {
    let due = ui.now.saturating_add(delay);
    ui.timers.0.insert(Timer { owner, due, interval: None, tick: Rc::new(tick) })
}

/// Calls `tick` in the context of `owner` every `interval`. Ticks that were missed are skipped.
pub fn every(
    ui: &mut Ui,
    owner: NodeId,
    interval: Duration,
    tick: impl Fn(&mut Context) -> Result + 'static,
) -> TimerId {
    let interval = interval.max(SHORTEST_INTERVAL);
    let id = once(ui, owner, interval, tick);
    ui.timers.0[id].interval = Some(interval);
    id
}

/// Stops a timer, if it has not ended.
pub fn stop(ui: &mut Ui, id: TimerId) {
    ui.timers.0.remove(id);
}

/// Whether a timer has yet to end.
pub fn is_running(ui: &Ui, id: TimerId) -> bool {
    ui.timers.0.contains_key(id)
}

/// When the next timer is due.
pub fn next_due(ui: &Ui) -> Option<Duration> {
    ui.timers.0.values().map(|timer| timer.due).min()
}

/// Runs the timers that are due, earliest first.
pub(crate) fn run_due(ui: &mut Ui) {
    let now = ui.now;
    let mut due: Vec<_> =
        ui.timers.0.iter().filter(|(_, it)| it.due <= now).map(|(id, it)| (it.due, id)).collect();
    due.sort();
    for (_, id) in due {
        let Some(timer) = ui.timers.0.get_mut(id) else { continue };
        let (owner, tick) = (timer.owner, Rc::clone(&timer.tick));
        match timer.interval {
            Some(interval) if timer.due.saturating_add(interval) > now => timer.due += interval,
            Some(interval) => timer.due = now.saturating_add(interval),
            None => stop(ui, id),
        }
        if !ui.is_removed(owner) {
            let result = tick(&mut ui.at(owner));
            ui.report(result);
        }
    }
}

pub(crate) fn drop_orphans(ui: &mut Ui) {
    ui.timers.0.retain(|_, timer| ui.nodes.contains_key(timer.owner));
}
