//! Renderables that share their parts. With each level made of two of the one below, forty levels
//! would never finish drawing. Hooks may make their parts as they go, so this counts as it draws.

use std::cell::RefCell;

use rustc_hash::FxHashMap;
use tuirun_text::Text;
use tuirun_value::{Result, Value, bail};

/// How many values may be drawn or measured inside a repeat that is itself inside a repeat.
const MOST_NESTED_REPEATS: usize = 100_000;
/// And how many more for each value outside any, since tables measure their cells several times.
const MORE_FOR_EACH: usize = 100;

#[derive(Default)]
struct Tally {
    /// By identity, and whether it was drawn. The value is held, so that no other takes that.
    seen: FxHashMap<(usize, bool), Value>,
    /// How many visits are under way, and how many of those are repeats.
    depth: usize,
    open_repeats: usize,
    first_visits: usize,
    nested_repeats: usize,
}

thread_local! {
    static TALLY: RefCell<Tally> = RefCell::default();
}

/// The drawing or measuring of one value. The count starts afresh with each outermost one.
pub(crate) struct Visit {
    is_repeat: bool,
}

impl Visit {
    pub(crate) fn begin(value: &Value, is_drawn: bool) -> Result<Self> {
        let identity = match value {
            Value::Object(object) if value.downcast::<Text>().is_none() => Some(object.identity()),
            Value::Table(table) => Some(table.identity()),
            _ => None,
        };
        TALLY.with_borrow_mut(|tally| {
            tally.nested_repeats += usize::from(tally.open_repeats > 1);
            tally.first_visits += usize::from(tally.open_repeats == 0);
            if tally.nested_repeats > MOST_NESTED_REPEATS + MORE_FOR_EACH * tally.first_visits {
                bail!(
                    "renderables that are shared repeat more than {MOST_NESTED_REPEATS} times; is \
                     each level made of several of the one below?"
                );
            }
            let key = identity.filter(|_| tally.depth > 0).map(|identity| (identity, is_drawn));
            let is_repeat = key.is_some_and(|key| tally.seen.insert(key, value.clone()).is_some());
            tally.depth += 1;
            tally.open_repeats += usize::from(is_repeat);
            Ok(Self { is_repeat })
        })
    }
}

impl Drop for Visit {
    fn drop(&mut self) {
        let ended = TALLY.with_borrow_mut(|tally| {
            tally.depth -= 1;
            tally.open_repeats -= usize::from(self.is_repeat);
            (tally.depth == 0).then(|| std::mem::take(tally))
        });
        drop(ended);
    }
}
