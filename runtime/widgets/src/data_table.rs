//! DataTable: rows and columns of values, of which only those in view are drawn.
//!
//! Indexes count from 0 here, and from 1 in scripts.

mod actions;
mod cell;
mod column;
mod coordinate;
mod cursor;
mod draw;
mod edit_columns;
mod edit_rows;
mod filter;
mod geometry;
mod messages;
mod order;
mod read;
mod rows;
mod sizing;
mod sort;
mod source;
mod store;
mod values;

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_text::CompactString;
use tuirun_value::string_enum;

use crate::containers::ScrollView;
use column::Column;
use cursor::Cursor;
use filter::Filter;
use rows::Rows;
use sizing::Pending;

string_enum! {
    /// Whose colour shows under the cursor.
    enum Priority { Css = "css", Renderable = "renderable" }
}

pub(crate) struct DataTable {
    columns: Vec<Column>,
    rows: Rows,
    /// Of the widest row label, once a row has one.
    label_width: Option<usize>,
    cursor: Cursor,
    filter: Option<Filter>,
    /// The key of the column that it was last sorted by, and whether in reverse.
    sorted_by: Option<(CompactString, bool)>,
    pending: Pending,
    show_header: bool,
    show_row_labels: bool,
    fixed_rows: usize,
    fixed_columns: usize,
    zebra_stripes: bool,
    header_height: u16,
    cell_padding: u16,
    sortable: bool,
    foreground_priority: Priority,
    background_priority: Priority,
}

impl Default for DataTable {
    fn default() -> Self {
        Self {
            columns: Vec::new(),
            rows: Rows::default(),
            label_width: None,
            cursor: Cursor::default(),
            filter: None,
            sorted_by: None,
            pending: Pending::default(),
            show_header: true,
            show_row_labels: true,
            fixed_rows: 0,
            fixed_columns: 0,
            zebra_stripes: false,
            header_height: 1,
            cell_padding: 1,
            sortable: false,
            foreground_priority: Priority::Css,
            background_priority: Priority::Renderable,
        }
    }
}

const EXAMPLE: &str = r#"(function()
  local grid = ui.DataTable { zebra_stripes = true, sortable = true }
  grid:add_columns("Part", { "Stock", justify = "right" })
  grid:add_rows { { "Bolt", 120 }, { "Washer", 45 }, { "Hinge", 8 } }
  return grid
end)()"#;

fn resize(cx: &mut Context) -> Result {
    cx.this(|this: &mut DataTable, cx| {
        this.resized(cx);
        Ok(())
    })
}

fn describe_looks(class: Describe<DataTable>) -> Describe<DataTable> {
    class
        .field("show_header: boolean", "Whether the headings show.", |this| &mut this.show_header)
        .then(resize)
        .field("show_row_labels: boolean", "Whether rows' labels show.", |this| {
            &mut this.show_row_labels
        })
        .then(resize)
        .field("header_height: integer", "The lines that the headings take.", |this| {
            &mut this.header_height
        })
        .then(resize)
        .field("sortable: boolean", "Whether a click on a heading sorts by it.", |this| {
            &mut this.sortable
        })
        .then(resize)
        .getter("cell_padding: integer", "The spaces on either side of a cell.", |this, _| {
            this.cell_padding
        })
        .setter(|this, cx, padding: i64| {
            this.cell_padding = padding.clamp(0, u16::MAX.into()) as u16;
            this.resized(cx);
            Ok(())
        })
        .field("fixed_rows: integer", "How many rows stay put at the top.", |this| {
            &mut this.fixed_rows
        })
        .field("fixed_columns: integer", "How many columns stay put at the left.", |this| {
            &mut this.fixed_columns
        })
        .field("zebra_stripes: boolean", "Whether rows alternate in colour.", |this| {
            &mut this.zebra_stripes
        })
        .field(
            r#"cursor_foreground_priority: "css"|"renderable""#,
            "Whether the cursor's text colour wins, or a cell's own.",
            |this| &mut this.foreground_priority,
        )
        .field(
            r#"cursor_background_priority: "css"|"renderable""#,
            "Whether the cursor's background wins, or a cell's own.",
            |this| &mut this.background_priority,
        )
}

impl Widget for DataTable {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("DataTable", "Rows and columns of data, with a cursor.")
            .base::<ScrollView>()
            .example(EXAMPLE)
            .css(include_str!("data_table.tcss"))
            .preset("allow_select", false)
            .components(draw::COMPONENTS)
            .messages(messages::ALL)
            .default_constructor(
                "DataTable(*, show_header?: boolean, show_row_labels?: boolean, \
                 fixed_rows?: integer, fixed_columns?: integer, zebra_stripes?: boolean, \
                 header_height?: integer, show_cursor?: boolean, \
                 cursor_foreground_priority?: \"css\"|\"renderable\", \
                 cursor_background_priority?: \"css\"|\"renderable\", \
                 cursor_type?: \"cell\"|\"row\"|\"column\"|\"none\", cell_padding?: integer, \
                 sortable?: boolean)",
            )
            .and(describe_looks)
            .and(cursor::describe)
            .and(edit_columns::describe)
            .and(edit_rows::describe)
            .and(read::describe)
            .and(sort::describe)
            .and(filter::describe)
            .and(source::describe)
            .and(geometry::describe)
            .and(actions::describe)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::RESIZE) { self.settle(cx) } else { self.handle_mouse(cx, message) }
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        self.fit_columns_in_view(cx)?;
        let [width, first, end] = [size.width, rows.start, rows.end].map(|it| it.max(0) as usize);
        draw::lines(self, cx, width, first..end).map(Some)
    }
}
