//! Where rows and columns are: in all that the table scrolls over, and in its content box.

use std::ops::Range;

use tuirun_core::prelude::*;

use super::coordinate::{Coordinate, index_argument, within};
use super::rows::Rows;
use super::{DataTable, column};

/// The cells that a sortable table keeps after each heading, for the mark of its order.
pub(super) const MARK_WIDTH: usize = 2;

pub(super) fn saturated(cells: usize) -> i32 {
    i32::try_from(cells).unwrap_or(i32::MAX)
}

/// How a table is laid out and scrolled at one moment.
pub(super) struct Geometry {
    /// Where each column starts, with its padding, and where the last one ends. The row labels
    /// come before the first.
    pub edges: Vec<usize>,
    pub fixed_columns: usize,
    /// The cells at the left, and the lines at the top, that do not scroll.
    pub fixed_width: usize,
    pub fixed_height: usize,
    pub scroll_x: usize,
    pub scroll_y: usize,
}

impl Geometry {
    pub fn span(&self, column: usize) -> Range<usize> {
        self.edges[column]..self.edges[column + 1]
    }

    /// The number of edges at or left of `x`: 0 among the labels, and 1 in the first column.
    fn edges_up_to(&self, x: usize) -> usize {
        self.edges.partition_point(|&edge| edge <= x)
    }

    /// The columns that show in a box of `width`, from left to right.
    pub fn columns_in_view(&self, width: usize) -> impl Iterator<Item = usize> + use<> {
        let last = |x: usize| self.edges_up_to(x).min(self.edges.len() - 1);
        let first = self.edges_up_to(self.fixed_width + self.scroll_x).saturating_sub(1);
        (0..self.fixed_columns.min(last(width))).chain(first..last(width + self.scroll_x))
    }

    /// The column at `x` of the content box; none to the right of the last.
    pub fn column_at(&self, x: usize) -> Option<i64> {
        let count = self.edges_up_to(if x < self.fixed_width { x } else { x + self.scroll_x });
        (count < self.edges.len()).then_some(count as i64 - 1)
    }

    /// Line `y` of the content box as a line of the whole table.
    pub fn unscrolled(&self, y: usize) -> usize {
        if y < self.fixed_height { y } else { y + self.scroll_y }
    }
}

impl DataTable {
    pub(super) fn header_lines(&self) -> usize {
        if self.show_header { self.header_height.into() } else { 0 }
    }

    pub(super) fn padding(&self) -> usize {
        2 * usize::from(self.cell_padding)
    }

    /// The edges of the columns, when those with a share may spread over `room`.
    pub(super) fn edges(&self, room: usize) -> Vec<usize> {
        let labels = self.label_width.filter(|_| self.show_row_labels);
        let mut edges = vec![labels.map_or(0, |width| width + self.padding())];
        let room = room.saturating_sub(edges[0] + self.columns.len() * self.padding());
        let mark = if self.sortable { MARK_WIDTH } else { 0 };
        for (index, width) in column::widths(&self.columns, mark, room).into_iter().enumerate() {
            edges.push(edges[index] + width + self.padding());
        }
        edges
    }

    pub(super) fn geometry(&self, cx: &Context) -> Geometry {
        let edges = self.edges(cx.view.scrollable_size(cx.id).width.max(0) as usize);
        let (fixed_columns, scroll) =
            (self.fixed_columns.min(self.columns.len()), cx.scroll_offset());
        Geometry {
            fixed_columns,
            fixed_width: edges[fixed_columns],
            fixed_height: self.header_lines() + self.rows.lines_of(self.fixed_rows).start,
            scroll_x: scroll.x.max(0) as usize,
            scroll_y: scroll.y.max(0) as usize,
            edges,
        }
    }

    /// The lines of the whole table that `row` takes, which may be the header.
    pub(super) fn lines_of(&self, row: i64) -> Range<usize> {
        let header = self.header_lines();
        usize::try_from(row).map_or(0..header, |index| {
            let Range { start, end } = self.rows.lines_of(index);
            header + start..header + end
        })
    }

    /// The row in `line` of the whole table; none below the last.
    pub(super) fn row_at_line(&self, line: usize) -> Option<i64> {
        match line.checked_sub(self.header_lines()) {
            Some(line) => self.rows.index_at_line(line).map(|index| index as i64),
            None => Some(Coordinate::HEADING),
        }
    }

    /// Has `row` drawn again, if it is in view.
    pub(super) fn redraw_row(&self, cx: &mut Context, row: i64) {
        let is_fixed = usize::try_from(row).ok().is_none_or(|index| index < self.fixed_rows);
        let (lines, scroll) = (self.lines_of(row), if is_fixed { 0 } else { cx.scroll_offset().y });
        let top = saturated(lines.start).saturating_sub(scroll);
        let size = cx.size();
        let region = Region::new(0, top, size.width, saturated(lines.len()));
        if region.overlaps(size.region()) {
            cx.ui.view.refresh_region(cx.id, region.intersection(size.region()));
        }
    }

    fn refresh_row(&mut self, cx: &mut Context, row: i64) -> Result {
        if let Some(index) = within(row, self.rows.count()) {
            if let Rows::Lazy(source) = &mut self.rows {
                source.forget(index);
            }
            self.redraw_row(cx, row);
        }
        Ok(())
    }
}

pub(super) fn describe(class: Describe<DataTable>) -> Describe<DataTable> {
    class
        .method(
            "refresh_row(row_index: integer): self",
            "Draws a row again. A source is asked for it afresh.",
            |this, cx, args| this.refresh_row(cx, index_argument(args, "row_index")?),
        )
        .method(
            "refresh_coordinate(coordinate: Coordinate): self",
            "Draws a cell again.",
            |this, cx, args| this.refresh_row(cx, args.get::<Coordinate>("coordinate")?.row),
        )
        .method(
            "refresh_column(column_index: integer): self",
            "Draws a column again.",
            |this, cx, args| {
                if within(index_argument(args, "column_index")?, this.columns.len()).is_some() {
                    cx.refresh();
                }
                Ok(())
            },
        )
}
