//! The measurements of tables inside tables. A table measures each cell several times, so without
//! them the cost would multiply at each level.

use std::cell::RefCell;
use std::collections::HashMap;

use tuirun_value::{Result, Value};

use super::Table;
use crate::{Measurement, Options};

#[derive(Default)]
struct Remembered {
    /// How many measurements of tables are under way.
    depth: usize,
    /// By identity and width. The table is held, so that no other takes its identity.
    known: HashMap<(usize, usize), (Value, Measurement)>,
}

thread_local! {
    static REMEMBERED: RefCell<Remembered> = RefCell::default();
}

/// What `measure` gives for `value`. If that is a table, it is asked once for each width until the
/// outermost table is measured.
pub(crate) fn measure_once(
    value: &Value,
    options: &Options,
    measure: impl FnOnce() -> Result<Measurement>,
) -> Result<Measurement> {
    let key = match value {
        Value::Object(object) if value.downcast::<Table>().is_some() => {
            (object.identity(), options.width)
        }
        _ => return measure(),
    };
    if let Some(known) = REMEMBERED.with_borrow(|it| Some(it.known.get(&key)?.1)) {
        return Ok(known);
    }
    REMEMBERED.with_borrow_mut(|it| it.depth += 1);
    let measured = measure();
    let forgotten = REMEMBERED.with_borrow_mut(|it| {
        it.depth -= 1;
        it.known.extend(measured.as_ref().ok().map(|known| (key, (value.clone(), *known))));
        (it.depth == 0).then(|| std::mem::take(&mut it.known))
    });
    drop(forgotten);
    measured
}
