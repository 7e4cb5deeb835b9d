//! A table as one grid of padded cells, with its header and footer among the rows.

use tuirun_text::cells;
use tuirun_value::{Result, Value};

use super::{Column, Row, Table};
use crate::{Options, Pad};

/// Which row of the grid.
#[derive(Clone, Copy)]
pub(super) enum Line<'a> {
    Header,
    /// A row of data, and its place among them.
    Body(usize, &'a Row),
    Footer,
}

/// A table while it is measured and drawn.
pub(super) struct Grid<'a> {
    pub table: &'a Table,
    pub columns: Vec<Column>,
    pub options: Options<'a>,
}

impl<'a> Grid<'a> {
    pub fn new(table: &'a Table, options: &Options<'a>) -> Result<Self> {
        let columns = table.columns.iter().map(|column| Ok(column.read()?.clone()));
        Ok(Self {
            table,
            columns: columns.collect::<Result<_>>()?,
            options: options.with_height(None),
        })
    }

    pub fn height(&self) -> usize {
        let table = self.table;
        table.rows.len() + usize::from(table.show_header) + usize::from(table.show_footer)
    }

    /// Each row from the top.
    pub fn lines(&self) -> impl Iterator<Item = Line<'a>> {
        let table = self.table;
        let body = table.rows.iter().enumerate().map(|(index, row)| Line::Body(index, row));
        let header = table.show_header.then_some(Line::Header);
        header.into_iter().chain(body).chain(table.show_footer.then_some(Line::Footer))
    }

    pub fn cell(&self, line: Line<'a>, x: usize) -> &Value {
        let cell = match line {
            Line::Header => self.columns.get(x).map(|column| &column.header),
            Line::Body(_, row) => row.cells.get(x),
            Line::Footer => self.columns.get(x).map(|column| &column.footer),
        };
        cell.unwrap_or(const { &Value::Nil })
    }

    /// The text of a cell that can skip markup, emoji codes and wrapping, as most can.
    pub fn simple_text<'c>(&self, cell: &'c Value) -> Option<&'c str> {
        let text = if cell.is_nil() { "" } else { cell.as_str()? };
        let may_hold_emoji = text.bytes().filter(|byte| *byte == b':').count() > 1;
        let is_plain = !text.contains('[') && !may_hold_emoji && !text.ends_with(' ');
        (is_plain && cells::is_simple(text)).then_some(text)
    }

    /// The padding of the cell in column `x` of row `y`.
    pub fn padding(&self, x: usize, y: usize) -> Pad {
        let Table { padding, collapse_padding: collapses, pad_edge, .. } = *self.table;
        let (is_last_column, is_last_row) = (x + 1 == self.columns.len(), y + 1 == self.height());
        let at_edge = |is_edge: bool, cells| if is_edge && !pad_edge { 0 } else { cells };
        let shared_left = padding.left.saturating_sub(padding.right);
        let shared_bottom = padding.top.saturating_sub(padding.bottom);
        Pad {
            top: at_edge(y == 0, padding.top),
            right: at_edge(is_last_column, padding.right),
            bottom: at_edge(
                is_last_row,
                if collapses && !is_last_row { shared_bottom } else { padding.bottom },
            ),
            left: at_edge(x == 0, if collapses && x > 0 { shared_left } else { padding.left }),
        }
    }

    /// The padding that comes on top of the widths that column `x` asks for.
    pub fn padding_allowance(&self, x: usize) -> usize {
        let padding = self.padding(x, 0);
        if self.table.collapse_padding { padding.right } else { padding.width() }
    }

    /// The cells of each line that the borders take.
    pub fn border_width(&self) -> usize {
        let edges = if self.table.show_edge { 2 } else { 0 };
        self.table.glyphs.map_or(0, |_| self.columns.len().saturating_sub(1) + edges)
    }
}
