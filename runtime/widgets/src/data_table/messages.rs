//! What a table tells of its cursor and of clicks on its headings.

use tuirun_core::prelude::*;

use super::DataTable;
use super::coordinate::{Coordinate, within};
use super::cursor::CursorType;

const CELL: &str = "(data_table: DataTable, value: any, coordinate: Coordinate, \
    cell_key: { row_key: string, column_key: string })";
const ROW: &str = "(data_table: DataTable, cursor_row: integer, row_key: string)";
const COLUMN: &str = "(data_table: DataTable, cursor_column: integer, column_key: string)";

static CELL_HIGHLIGHTED: MessageType =
    MessageType::new("DataTable.CellHighlighted", CELL, "A cell cursor came to a cell.");
static CELL_SELECTED: MessageType =
    MessageType::new("DataTable.CellSelected", CELL, "The cell under the cursor was chosen.");
static ROW_HIGHLIGHTED: MessageType =
    MessageType::new("DataTable.RowHighlighted", ROW, "A row cursor came to a row.");
static ROW_SELECTED: MessageType =
    MessageType::new("DataTable.RowSelected", ROW, "The row under the cursor was chosen.");
static COLUMN_HIGHLIGHTED: MessageType =
    MessageType::new("DataTable.ColumnHighlighted", COLUMN, "A column cursor came to a column.");
static COLUMN_SELECTED: MessageType =
    MessageType::new("DataTable.ColumnSelected", COLUMN, "The column under the cursor was chosen.");
pub(super) static HEADER_SELECTED: MessageType = MessageType::new(
    "DataTable.HeaderSelected",
    "(data_table: DataTable, column_key: string, column_index: integer, label: Text)",
    "A heading was clicked. A sortable table has been sorted by then.",
);
pub(super) static ROW_LABEL_SELECTED: MessageType = MessageType::new(
    "DataTable.RowLabelSelected",
    "(data_table: DataTable, row_key: string, row_index: integer, label?: Text)",
    "A row's label was clicked.",
);

pub(super) static ALL: &[&MessageType] = &[
    &CELL_HIGHLIGHTED,
    &CELL_SELECTED,
    &ROW_HIGHLIGHTED,
    &ROW_SELECTED,
    &COLUMN_HIGHLIGHTED,
    &COLUMN_SELECTED,
    &HEADER_SELECTED,
    &ROW_LABEL_SELECTED,
];

impl DataTable {
    pub(super) fn post_highlighted(&mut self, cx: &mut Context) -> Result {
        self.post_cursor(cx, [&CELL_HIGHLIGHTED, &ROW_HIGHLIGHTED, &COLUMN_HIGHLIGHTED])
    }

    pub(super) fn post_selected(&mut self, cx: &mut Context) -> Result {
        if self.rows.count() == 0 {
            return Ok(());
        }
        self.post_cursor(cx, [&CELL_SELECTED, &ROW_SELECTED, &COLUMN_SELECTED])
    }

    /// Posts the message for its type of cursor, if that is on anything.
    fn post_cursor(&mut self, cx: &mut Context, kinds: [&'static MessageType; 3]) -> Result {
        let (at, table) = (self.cursor.at, Value::from(cx.id));
        let Coordinate { row, column } = at;
        let (row, column) = (within(row, self.rows.count()), within(column, self.columns.len()));
        match (self.cursor.kind, row, column) {
            (CursorType::Cell, Some(row), Some(column)) => {
                let value = self.rows.cell_at(cx, row, column)?;
                cx.post(kinds[0], [table, value, at.into(), self.cell_key(row, column)]);
            }
            (CursorType::Row, Some(row), _) => {
                cx.post(kinds[1], [table, (row + 1).into(), self.rows.key_at(row).into()]);
            }
            (CursorType::Column, _, Some(column)) => {
                let key = self.columns[column].key.clone();
                cx.post(kinds[2], [table, (column + 1).into(), key.into()]);
            }
            _ => {}
        }
        Ok(())
    }
}
