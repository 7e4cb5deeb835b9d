//! Adding, changing and removing columns.

use tuirun_core::prelude::*;
use tuirun_text::{CompactString, spelling};
use tuirun_value::Signature;

use super::DataTable;
use super::column::Column;
use super::coordinate::Key;
use super::rows::Rows;
use super::values::Values;

/// A signature with the options of a column between `start` and `end`.
macro_rules! with_options {
    ($start:literal, $end:literal) => {
        concat!(
            $start,
            "width?: integer|string, min_width?: integer, max_width?: integer, numeric?: boolean, ",
            r#"justify?: "left"|"center"|"right", format?: fun(value: any): any"#,
            $end
        )
    };
}

/// One of the lists that `add_columns` takes.
const COLUMN_LIST: &str = with_options!("(label: any, key?: string, *, ", ", default?: any)");

impl DataTable {
    fn find_column(&self, key: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.key == key)
    }

    pub(super) fn column_index(&self, key: &str) -> Result<usize> {
        self.find_column(key).ok_or_else(|| {
            let hint = spelling::hint(key, self.columns.iter().map(|column| column.key.as_str()));
            Error::new(format_args!("there is no column with the key {key:?}{hint}"))
        })
    }

    /// The column that the argument `column_key` names.
    pub(super) fn column_argument(&self, args: &Args) -> Result<usize> {
        self.column_index(&args.get::<Key>("column_key")?.0)
    }

    /// The columns that the `*` arguments name.
    pub(super) fn column_arguments(&self, args: &Args) -> Result<Vec<usize>> {
        args.rest_as::<Key>()?.iter().map(|key| self.column_index(&key.0)).collect()
    }

    fn unused_column_key(&self) -> CompactString {
        let mut keys = (self.columns.len() + 1..).map(|number| format!("column#{number}"));
        keys.find(|key| self.find_column(key).is_none()).unwrap_or_default().into()
    }

    fn add_column(&mut self, cx: &mut Context, args: &Args) -> Result<CompactString> {
        let key =
            args.get::<Option<Key>>("key")?.map_or_else(|| self.unused_column_key(), |it| it.0);
        if self.find_column(&key).is_some() {
            bail!("there is already a column with the key {key:?}");
        }
        let mut column = Column { key: key.clone(), ..Column::default() }.configured(args)?;
        if let Rows::Stored(store) = &mut self.rows {
            let default = args.value("default");
            if store.row_count() > 0 {
                column.fit(cx, default, Some(1))?;
            }
            store.cells.push(Values::repeated(default, store.slot_count()));
        }
        self.columns.push(column);
        self.resized(cx);
        Ok(key)
    }

    fn add_columns(&mut self, cx: &mut Context, args: &Args) -> Result<Vec<CompactString>> {
        let signature = Signature::parse(COLUMN_LIST);
        let add = |given: &Value| {
            let (values, keywords) = match given.as_plain_table() {
                Some(list) => (list.items(), list.fields()),
                None => (vec![given.clone()], Vec::new()),
            };
            self.add_column(cx, &Args::bind(&signature, values, keywords, None)?)
        };
        args.rest().iter().map(add).collect()
    }

    fn update_column(&mut self, cx: &mut Context, args: &Args) -> Result {
        let index = self.column_argument(args)?;
        let column = self.columns[index].clone().configured(args)?;
        let is_stale = column.is_stale || args.has("width") || args.has("format");
        self.columns[index] = Column { is_stale, ..column };
        self.resized(cx);
        Ok(())
    }

    fn remove_column(&mut self, cx: &mut Context, args: &Args) -> Result {
        let index = self.column_argument(args)?;
        self.rows.store()?.cells.remove(index);
        let column = self.columns.remove(index);
        self.sorted_by.take_if(|(key, _)| *key == column.key);
        self.resized(cx);
        if self.filter.as_mut().is_some_and(|filter| !filter.outlives_column(index)) {
            self.set_filter(cx, None)?;
        }
        self.clamp_cursor(cx)
    }
}

pub(super) fn describe(class: Describe<DataTable>) -> Describe<DataTable> {
    class
        .method(
            with_options!(
                "add_column(label: string|Text, *, key?: string, ",
                ", default?: any): string"
            ),
            "Adds a column, with `default` in the rows that there are, and gives its key. `width` \
             is a number of cells or a share such as \"1fr\"; `format` gives what shows for a value.",
            DataTable::add_column,
        )
        .method(
            "add_columns(*columns: string|Text|table): string[]",
            "Adds a column for each label or `{ label, key, option = value }`, and gives their keys.",
            DataTable::add_columns,
        )
        .method(
            with_options!("update_column(column_key: string, *, label?: string|Text, ", ")"),
            "Changes the options that are given; `false` unsets one.",
            DataTable::update_column,
        )
        .method("remove_column(column_key: string)", "Removes a column.", DataTable::remove_column)
}
