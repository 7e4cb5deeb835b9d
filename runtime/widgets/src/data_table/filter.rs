//! Hiding rows, while the table keeps them.

use tuirun_core::prelude::*;
use tuirun_value::{FromValue, Function};

use super::DataTable;
use super::store::Store;

/// Text that is looked for in cells, whatever its case.
struct Search {
    lowercase: String,
    /// Whether a number could hold it, and so is worth printing.
    may_be_in_number: bool,
}

impl Search {
    fn new(text: &str) -> Self {
        let lowercase = text.to_lowercase();
        let may_be_in_number = lowercase.bytes().all(|byte| b"0123456789.+-einfa".contains(&byte));
        Self { lowercase, may_be_in_number }
    }

    fn is_in_text(&self, text: &str) -> bool {
        let wanted = self.lowercase.as_bytes();
        match text.is_ascii() {
            true => text.as_bytes().windows(wanted.len()).any(|it| it.eq_ignore_ascii_case(wanted)),
            false => text.to_lowercase().contains(&self.lowercase),
        }
    }

    fn is_in(&self, value: &Value) -> bool {
        match value {
            Value::Nil => false,
            Value::Str(text) => self.is_in_text(text),
            Value::Int(_) | Value::Float(_) if !self.may_be_in_number => false,
            _ => self.is_in_text(&value.to_string()),
        }
    }
}

enum Test {
    Contains(Search),
    Passes(Function),
}

impl FromValue for Test {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Str(text) => Ok(Self::Contains(Search::new(text))),
            Value::Function(function) => Ok(Self::Passes(function.clone())),
            _ => Err(value.mismatch("a function or a string")),
        }
    }
}

pub(super) struct Filter {
    test: Test,
    /// Those that it looks at; all of them, if this is empty.
    columns: Vec<usize>,
}

impl Filter {
    pub fn admits(&self, cx: &mut Context, store: &Store, slot: usize) -> Result<bool> {
        Ok(match &self.test {
            Test::Passes(test) => {
                cx.call(test, &[store.argument(slot, &self.columns)])?.is_truthy()
            }
            Test::Contains(search) if search.lowercase.is_empty() => true,
            Test::Contains(search) if self.names_columns() => {
                self.columns.iter().any(|&column| search.is_in(&store.cells[column].at(slot)))
            }
            Test::Contains(search) => {
                store.cells.iter().any(|values| search.is_in(&values.at(slot)))
            }
        })
    }

    pub fn names_columns(&self) -> bool {
        !self.columns.is_empty()
    }

    /// Allows for the removal of a column, unless it is one that it names.
    pub fn outlives_column(&mut self, removed: usize) -> bool {
        let outlives = !self.columns.contains(&removed);
        self.columns.iter_mut().filter(|index| **index > removed).for_each(|index| *index -= 1);
        outlives
    }
}

impl DataTable {
    /// If `filter` fails on any row, the table stays as it was.
    pub(super) fn set_filter(&mut self, cx: &mut Context, filter: Option<Filter>) -> Result {
        let (cursor, position) = (self.cursor_slot(), self.cursor.at);
        let store = self.rows.store()?;
        let admits = |slot| filter.as_ref().map_or(Ok(true), |it| it.admits(cx, store, slot));
        let flags = store.slots().map(admits).collect::<Result<_>>()?;
        store.show_only(flags);
        self.filter = filter;
        self.keep_cursor_on(cx, cursor)?;
        if cursor.is_some() && self.cursor.at == position && self.cursor_slot() != cursor {
            self.post_highlighted(cx)?;
        }
        self.reveal_cursor(cx, false);
        Ok(())
    }
}

pub(super) fn describe(class: Describe<DataTable>) -> Describe<DataTable> {
    class.method(
        "filter(test?: string|fun(value: any): any, *columns: string): self",
        "Shows only the rows that pass `test` or contain it, now and as rows change; with none, \
         all rows. A function gets one value for one column, else a list.",
        |this, cx, args| {
            let (test, columns) = (args.get::<Option<Test>>("test")?, this.column_arguments(args)?);
            this.set_filter(cx, test.map(|test| Filter { test, columns }))
        },
    )
}
