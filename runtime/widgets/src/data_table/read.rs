//! Reading a table, by key and by position.

use tuirun_core::prelude::*;

use super::DataTable;
use super::column::{Column, Width};
use super::coordinate::{Coordinate, Key, expect_within, index_argument, within};
use super::store::Store;

fn row_record(store: &Store, slot: usize) -> Value {
    let row = store.row(slot);
    Value::record([
        ("key", store.key(slot).into()),
        ("height", row.height.into()),
        ("label", store.label(slot).cloned().into()),
        ("auto_height", row.has_auto_height.into()),
    ])
}

fn column_record(column: &Column, width: usize) -> Value {
    Value::record([
        ("key", column.key.clone().into()),
        ("label", column.label.clone().into()),
        ("width", width.into()),
        ("content_width", column.content_width.max(column.label.width()).into()),
        ("auto_width", (column.width == Width::Auto).into()),
    ])
}

impl DataTable {
    /// The row and the column of the argument `coordinate`, which must be in the table.
    pub(super) fn coordinate_argument(&self, args: &Args) -> Result<(usize, usize)> {
        let Coordinate { row, column } = args.get("coordinate")?;
        let row = expect_within(row, self.rows.count(), "row")?;
        Ok((row, expect_within(column, self.columns.len(), "column")?))
    }

    pub(super) fn cell_key(&self, row: usize, column: usize) -> Value {
        let (row_key, column_key) = (self.rows.key_at(row), self.columns[column].key.clone());
        Value::record([("row_key", row_key.into()), ("column_key", column_key.into())])
    }

    fn column_records(&self, cx: &Context) -> impl Iterator<Item = (Value, Value)> {
        let geometry = self.geometry(cx);
        self.columns.iter().enumerate().map(move |(index, column)| {
            let width = geometry.span(index).len() - self.padding();
            (column.key.clone().into(), column_record(column, width))
        })
    }

    fn column_values(&mut self, cx: &mut Context, column: usize) -> Result<Vec<Value>> {
        match self.rows.stored() {
            Some(store) => {
                Ok(store.shown_slots().map(|it| store.cells[column].at(it).into_owned()).collect())
            }
            None => (0..self.rows.count()).map(|row| self.rows.cell_at(cx, row, column)).collect(),
        }
    }

    fn row_values(&mut self, cx: &mut Context, key: &str) -> Result<Vec<Value>> {
        if let Some((store, slot)) = self.rows.stored().and_then(|it| Some((it, it.slot_of(key)?)))
        {
            return Ok(store.values(slot).collect());
        }
        let row = self.rows.index_of(key)?;
        (0..self.columns.len()).map(|column| self.rows.cell_at(cx, row, column)).collect()
    }

    fn row_height(&self, key: &str) -> Result<u16> {
        let stored =
            self.rows.stored().and_then(|store| Some(store.row(store.slot_of(key)?).height));
        stored.map_or_else(|| self.rows.index_of(key).map(|_| 1), Ok)
    }
}

fn row_key(args: &Args) -> Result<tuirun_text::CompactString> {
    Ok(args.get::<Key>("row_key")?.0)
}

pub(super) fn describe(class: Describe<DataTable>) -> Describe<DataTable> {
    class.and(describe_shape).and(describe_values).and(describe_positions)
}

fn describe_shape(class: Describe<DataTable>) -> Describe<DataTable> {
    class
        .getter("row_count: integer", "How many rows show.", |this, _| this.rows.count())
        .getter("total_row_count: integer", "How many rows it has, with the hidden.", |this, _| {
            this.rows.stored().map_or(this.rows.count(), Store::row_count)
        })
        .getter(
            "ordered_columns: { key: string, label: Text, width: integer, content_width: integer, \
             auto_width: boolean }[]",
            "A description of each column, from left to right.",
            |this, cx| Value::list(this.column_records(cx).map(|(_, record)| record)),
        )
        .getter("columns: table<string, table>", "The same descriptions, by key.", |this, cx| {
            Value::record(this.column_records(cx))
        })
        .getter(
            "ordered_rows: { key: string, height: integer, label?: Text, auto_height: boolean }[]",
            "A description of each stored row that shows, from the top down.",
            |this, _| {
                let store = this.rows.stored().into_iter();
                Value::list(store.flat_map(|it| it.shown_slots().map(|slot| row_record(it, slot))))
            },
        )
        .getter(
            "rows: table<string, table>",
            "The same for every stored row, by key.",
            |this, _| {
                let store = this.rows.stored().into_iter();
                Value::record(
                    store.flat_map(|it| it.slots().map(|at| (it.key(at), row_record(it, at)))),
                )
            },
        )
        .method(
            "get_row_height(row_key: string): integer",
            "The lines of a row.",
            |this, _, args| this.row_height(&row_key(args)?),
        )
}

fn describe_values(class: Describe<DataTable>) -> Describe<DataTable> {
    class
        .method(
            "get_cell(row_key: string, column_key: string): any",
            "The value of a cell.",
            |this, cx, args| {
                let column = this.column_argument(args)?;
                this.rows.cell_of(cx, &row_key(args)?, column)
            },
        )
        .method(
            "get_cell_at(coordinate: Coordinate): any",
            "The value at a position.",
            |this, cx, args| {
                let (row, column) = this.coordinate_argument(args)?;
                this.rows.cell_at(cx, row, column)
            },
        )
        .method("get_row(row_key: string): any[]", "The values of a row.", |this, cx, args| {
            this.row_values(cx, &row_key(args)?)
        })
        .method(
            "get_row_at(row_index: integer): any[]",
            "The values of the row at a position.",
            |this, cx, args| {
                let row =
                    expect_within(index_argument(args, "row_index")?, this.rows.count(), "row")?;
                this.row_values(cx, &this.rows.key_at(row).unwrap_or_default())
            },
        )
        .method(
            "get_column(column_key: string): any[]",
            "The values of a column, in the rows that show.",
            |this, cx, args| this.column_values(cx, this.column_argument(args)?),
        )
        .method(
            "get_column_at(column_index: integer): any[]",
            "The values of the column at a position.",
            |this, cx, args| {
                let index = index_argument(args, "column_index")?;
                this.column_values(cx, expect_within(index, this.columns.len(), "column")?)
            },
        )
}

fn describe_positions(class: Describe<DataTable>) -> Describe<DataTable> {
    class
        .method("get_row_index(row_key: string): integer", "Where a row is.", |this, _, args| {
            Ok(this.rows.index_of(&row_key(args)?)? + 1)
        })
        .method(
            "get_column_index(column_key: string): integer",
            "Where a column is.",
            |this, _, args| Ok(this.column_argument(args)? + 1),
        )
        .method(
            "get_cell_coordinate(row_key: string, column_key: string): Coordinate",
            "Where a cell is.",
            |this, _, args| {
                Ok(Coordinate::new(this.rows.index_of(&row_key(args)?)?, this.column_argument(args)?))
            },
        )
        .method(
            "coordinate_to_cell_key(coordinate: Coordinate): { row_key: string, column_key: string }",
            "The keys of the cell at a position.",
            |this, _, args| {
                this.coordinate_argument(args).map(|(row, column)| this.cell_key(row, column))
            },
        )
        .method(
            "is_valid_row_index(row_index: integer): boolean",
            "Whether there is a row at a position.",
            |this, _, args| Ok(within(index_argument(args, "row_index")?, this.rows.count()).is_some()),
        )
        .method(
            "is_valid_column_index(column_index: integer): boolean",
            "Whether there is a column at a position.",
            |this, _, args| {
                Ok(within(index_argument(args, "column_index")?, this.columns.len()).is_some())
            },
        )
        .method(
            "is_valid_coordinate(coordinate: Coordinate): boolean",
            "Whether there is a cell at a position.",
            |this, _, args| {
                args.get::<Coordinate>("coordinate").map(|_| this.coordinate_argument(args).is_ok())
            },
        )
}
