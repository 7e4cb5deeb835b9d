//! The clock, and the Lua functions that wait on it or on other threads.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::BTreeMap;
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;

use crate::binding::Kept;

/// Wakes the Lua thread from any other.
#[derive(Clone, Default)]
pub(crate) struct Doorbell(Arc<Bell>);

#[derive(Default)]
struct Bell {
    rung: Mutex<bool>,
    condition: Condvar,
    /// Also wakes a thread that sleeps on the terminal.
    relay: Mutex<Option<Box<dyn Fn() + Send>>>,
}

impl Doorbell {
    pub(crate) fn ring(&self) {
        *self.0.rung.lock().unwrap_or_else(PoisonError::into_inner) = true;
        self.0.condition.notify_all();
        if let Some(relay) = &*self.0.relay.lock().unwrap_or_else(PoisonError::into_inner) {
            relay();
        }
    }

    pub(crate) fn relay_to(&self, relay: Option<Box<dyn Fn() + Send>>) {
        *self.0.relay.lock().unwrap_or_else(PoisonError::into_inner) = relay;
    }

    /// Sleeps until it rings or `limit` passes, and says whether it rang.
    pub(crate) fn wait(&self, limit: Option<Duration>) -> bool {
        let rung = self.0.rung.lock().unwrap_or_else(PoisonError::into_inner);
        let limit = limit.unwrap_or(Duration::MAX);
        let waited = self.0.condition.wait_timeout_while(rung, limit, |rung| !*rung);
        std::mem::take(&mut *waited.unwrap_or_else(PoisonError::into_inner).0)
    }
}

/// Time since the script started.
pub(crate) enum Clock {
    /// When it started, and what it showed when it was stopped.
    Real(Instant, OnceCell<Duration>),
    /// Moves only when told to.
    Virtual(Cell<Duration>),
}

impl Clock {
    pub(crate) fn now(&self) -> Duration {
        match self {
            Self::Real(start, stopped) => stopped.get().copied().unwrap_or_else(|| start.elapsed()),
            Self::Virtual(now) => now.get(),
        }
    }

    pub(crate) fn is_virtual(&self) -> bool {
        matches!(self, Self::Virtual(_))
    }

    /// Stops a real clock for good.
    pub(crate) fn stop(&self) {
        if let Self::Real(start, stopped) = self {
            stopped.get_or_init(|| start.elapsed());
        }
    }

    /// Moves a virtual clock on to `time`.
    pub(crate) fn advance_to(&self, time: Duration) {
        if let Self::Virtual(now) = self {
            now.set(now.get().max(time));
        }
    }
}

/// Functions to call at given times, earliest first and then in the order they were set.
#[derive(Default)]
pub(crate) struct Alarms(RefCell<AlarmList>);

#[derive(Default)]
struct AlarmList {
    by_time: BTreeMap<(Duration, i64), Kept<mlua::Function>>,
    times: FxHashMap<i64, Duration>,
    last_number: i64,
    /// Alarms up to this number are held back.
    last_held: i64,
}

impl Alarms {
    pub(crate) fn set(&self, time: Duration, callback: Kept<mlua::Function>) -> i64 {
        let list = &mut *self.0.borrow_mut();
        list.last_number += 1;
        list.by_time.insert((time, list.last_number), callback);
        list.times.insert(list.last_number, time);
        list.last_number
    }

    pub(crate) fn cancel(&self, number: i64) -> Option<Kept<mlua::Function>> {
        let list = &mut *self.0.borrow_mut();
        list.by_time.remove(&(list.times.remove(&number)?, number))
    }

    pub(crate) fn next_time(&self) -> Option<Duration> {
        let list = self.0.borrow();
        list.by_time.keys().find(|(_, number)| *number > list.last_held).map(|(time, _)| *time)
    }

    /// Runs `body`, during which only the alarms that it sets can ring.
    pub(crate) fn holding<T>(&self, body: impl FnOnce() -> T) -> T {
        let last_number = self.0.borrow().last_number;
        self.0.borrow_mut().last_held = last_number;
        let result = body();
        self.0.borrow_mut().last_held = 0;
        result
    }

    /// The alarms that are due. Those that they set wait for the next round, so that a task that
    /// sleeps for no time cannot shut out input.
    pub(crate) fn due(&self, now: Duration) -> impl Iterator<Item = Kept<mlua::Function>> {
        let list = self.0.borrow();
        let numbers = list.by_time.range(..=(now, i64::MAX)).map(|(key, _)| key.1);
        let numbers: Vec<i64> = numbers.filter(|number| *number > list.last_held).collect();
        numbers.into_iter().filter_map(|number| self.cancel(number))
    }
}
