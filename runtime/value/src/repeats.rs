//! Tables that share their parts. Forty levels of `t = { t, t }` fit in a few kilobytes, and would
//! take days to walk.

use rustc_hash::FxHashMap;

use crate::{Result, Table, Value, bail};

/// How many values a walk may meet for a second time or more.
const MOST_REPEATS: u64 = 10_000_000;

/// A walk that is shorter than this is not worth a check.
pub const VISITS_BEFORE_CHECK: usize = 10_000;

/// Deeper than any walk goes before it fails by itself.
const DEEPEST_LEVEL: usize = 256;

/// A string counts once more for each so many of its bytes.
const BYTES_TO_A_VALUE: usize = 100;

/// Fails if a walk from `roots` would spend too long in tables that it has been in before. `open`
/// gives the values that the walk goes on to from a table. This reads each table only once.
pub fn check_repeats(roots: &[Value], open: fn(&Table) -> Vec<Value>) -> Result {
    let mut survey = Survey { open, sizes: FxHashMap::default(), repeats: 0 };
    roots.iter().try_for_each(|root| survey.size(root, 0).map(drop))
}

impl Table {
    /// The values of its items and of its fields.
    pub fn values(&self) -> Vec<Value> {
        let (mut values, fields) = self.parts();
        values.extend(fields.into_iter().map(|(_, value)| value));
        values
    }
}

struct Survey {
    open: fn(&Table) -> Vec<Value>,
    /// How many values are in each table, at any depth, by its identity.
    sizes: FxHashMap<usize, u64>,
    repeats: u64,
}

impl Survey {
    fn size(&mut self, value: &Value, level: usize) -> Result<u64> {
        let table = match value {
            Value::Table(table) if level < DEEPEST_LEVEL => table,
            Value::Str(text) => return Ok(1 + (text.len() / BYTES_TO_A_VALUE) as u64),
            _ => return Ok(1),
        };
        if let Some(&inside) = self.sizes.get(&table.identity()) {
            self.repeats += inside;
            if self.repeats > MOST_REPEATS {
                bail!(
                    "tables that are shared repeat more than {MOST_REPEATS} values; is each level \
                     made of several of the one below?"
                );
            }
            return Ok(1 + inside);
        }
        // A table inside itself is left to the walk's own limit on depth.
        self.sizes.insert(table.identity(), 0);
        let values = (self.open)(table);
        let inside = values.iter().map(|it| self.size(it, level + 1)).sum::<Result<u64>>()?;
        self.sizes.insert(table.identity(), inside);
        Ok(1 + inside)
    }
}
