//! Rows that a script keeps, and is asked for as they come into view.

use std::collections::HashMap;

use tuirun_core::prelude::*;
use tuirun_value::Function;

use super::DataTable;
use super::rows::Rows;

/// How many fetched rows are kept; more than any terminal shows.
const MOST_KEPT: usize = 2048;

pub(super) struct Source {
    pub count: usize,
    row: Function,
    sort: Option<Function>,
    fetched: HashMap<usize, Vec<Value>>,
}

impl Source {
    pub fn cell(&mut self, cx: &mut Context, index: usize, column: usize) -> Result<Value> {
        if !self.fetched.contains_key(&index) {
            let row: Option<Vec<Value>> =
                cx.call(&self.row, &[(index + 1).into()])?.to().map_err(|error| {
                    error.prefixed(format_args!("what the source gives for row {} ", index + 1))
                })?;
            if self.fetched.len() >= MOST_KEPT {
                self.fetched.clear();
            }
            self.fetched.insert(index, row.unwrap_or_default());
        }
        Ok(self.fetched.get(&index).and_then(|row| row.get(column)).cloned().unwrap_or_default())
    }

    /// Has a row asked for again.
    pub fn forget(&mut self, index: usize) {
        self.fetched.remove(&index);
    }

    pub fn can_sort(&self) -> bool {
        self.sort.is_some()
    }

    pub fn sort(&mut self, cx: &mut Context, column_key: &str, reverse: bool) -> Result {
        let Some(sort) = &self.sort else {
            bail!("the rows come from a source; give `set_source` a `sort` function");
        };
        self.fetched.clear();
        cx.call(sort, &[column_key.into(), reverse.into()]).map(drop)
    }
}

fn set_source(this: &mut DataTable, cx: &mut Context, args: &Args) -> Result {
    let count = args.get::<usize>("count")?;
    if count > tuirun_view::MAX_HEIGHT as usize {
        bail!("`count` must be at most {}; got {count}", tuirun_view::MAX_HEIGHT);
    }
    let (row, sort) = (args.get("row")?, args.get("sort")?);
    let was_empty = this.rows.count() == 0;
    this.rows = Rows::Lazy(Source { count, row, sort, fetched: HashMap::new() });
    (this.filter, this.label_width) = (None, None);
    this.resized(cx);
    if was_empty { this.announce_first_row(cx) } else { this.clamp_cursor(cx) }
}

pub(super) fn describe(class: Describe<DataTable>) -> Describe<DataTable> {
    class.method(
        "set_source(*, count: integer, row: fun(index: integer): any[], \
         sort?: fun(column_key: string, reverse: boolean)): self",
        "Replaces its rows with `count` that `row` is asked for as they come into view. \
         Call it again when they change; `clear` ends it.",
        set_source,
    )
}
