//! Drawing the cells that are in view.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_text::{Justify, Overflow};

use super::cell::{self, Room};
use super::coordinate::Coordinate;
use super::cursor::CursorType;
use super::geometry::{Geometry, MARK_WIDTH};
use super::{DataTable, Priority};

const HEADER: &str = "datatable--header";
const FIXED: &str = "datatable--fixed";
const EVEN_ROW: &str = "datatable--even-row";
const ODD_ROW: &str = "datatable--odd-row";
const HOVER: &str = "datatable--hover";
const HEADER_HOVER: &str = "datatable--header-hover";
const CURSOR: &str = "datatable--cursor";
const HEADER_CURSOR: &str = "datatable--header-cursor";
const FIXED_CURSOR: &str = "datatable--fixed-cursor";

pub(super) const COMPONENTS: &[(&str, &str)] = &[
    (HEADER, "The headings and the row labels."),
    (FIXED, "Fixed rows and columns."),
    (EVEN_ROW, "The first row and every second one after it, with `zebra_stripes`."),
    (ODD_ROW, "The other rows, with `zebra_stripes`."),
    (HOVER, "What is under the pointer."),
    (HEADER_HOVER, "A heading or label under the pointer."),
    (CURSOR, "The cursor."),
    (HEADER_CURSOR, "The cursor on a heading or label."),
    (FIXED_CURSOR, "The cursor on a fixed cell."),
];

/// How far a row's colour fades into the background, to the right of its last cell.
const FADE: f32 = 0.25;

/// Which part of the table a cell is in.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Area {
    Heading,
    Fixed,
    Body,
}

/// Lines `rows` of the content box of `table`, each `width` wide.
pub(super) fn lines(
    table: &mut DataTable,
    cx: &mut Context,
    width: usize,
    rows: Range<usize>,
) -> Result<Vec<Strip>> {
    let (geometry, base) = (table.geometry(cx), cx.style());
    let mut painter = Painter { table, geometry, width };
    let mut strips = Vec::with_capacity(rows.len());
    while strips.len() < rows.len() {
        let line = painter.geometry.unscrolled(rows.start + strips.len());
        let Some(row) = painter.table.row_at_line(line) else { break };
        let Range { start, end } = painter.table.lines_of(row);
        let end = end.min(line + rows.len() - strips.len());
        strips.extend(painter.row(cx, row, line - start..end - start)?);
    }
    strips.resize(rows.len(), Strip::blank(width, base));
    Ok(strips)
}

struct Painter<'a> {
    table: &'a mut DataTable,
    geometry: Geometry,
    width: usize,
}

impl Painter<'_> {
    /// Some `lines` of one row, which may be the header.
    fn row(&mut self, cx: &mut Context, row: i64, lines: Range<usize>) -> Result<Vec<Strip>> {
        let style = self.row_style(cx, row);
        let mut strips = vec![Strip::default(); lines.len()];
        let labels = (self.geometry.edges[0] > 0).then_some(Coordinate::HEADING);
        let columns = self.geometry.columns_in_view(self.width).map(|column| column as i64);
        for column in labels.into_iter().chain(columns) {
            let hidden = self.cells_scrolled_off(column);
            let parts = self.cell(cx, Coordinate { row, column }, &style, lines.clone())?;
            for (strip, part) in strips.iter_mut().zip(parts) {
                strip.append(if hidden > 0 { part.crop(hidden, part.width()) } else { part });
            }
        }
        let filler = self.filler_style(cx, row, &style);
        Ok(strips.into_iter().map(|strip| strip.fit(self.width, &filler)).collect())
    }

    fn cells_scrolled_off(&self, column: i64) -> usize {
        let Geometry { edges, fixed_columns, fixed_width, scroll_x, .. } = &self.geometry;
        let scrolling = usize::try_from(column).ok().filter(|column| column >= fixed_columns);
        scrolling.map_or(0, |column| (fixed_width + scroll_x).saturating_sub(edges[column]))
    }

    fn row_style(&self, cx: &mut Context, row: i64) -> Style {
        match usize::try_from(row) {
            Err(_) => cx.component_style(&[HEADER]),
            Ok(index) if index < self.table.fixed_rows => cx.component_style(&[FIXED]),
            Ok(_) if !self.table.zebra_stripes => cx.style(),
            Ok(index) => cx.component_style(&[if index % 2 == 0 { EVEN_ROW } else { ODD_ROW }]),
        }
    }

    fn area(&self, at: Coordinate) -> Area {
        match (usize::try_from(at.row), usize::try_from(at.column)) {
            (Ok(row), Ok(column))
                if row < self.table.fixed_rows || column < self.table.fixed_columns =>
            {
                Area::Fixed
            }
            (Ok(_), Ok(_)) => Area::Body,
            _ => Area::Heading,
        }
    }

    /// What the pointer and the cursor lay over a cell.
    fn highlight(&self, cx: &mut Context, at: Coordinate, area: Area) -> Style {
        let (is_hovered, is_cursor) = self.table.cursor.highlights(at);
        let layers = [
            (HOVER, is_hovered),
            (HEADER_HOVER, is_hovered && area == Area::Heading),
            (CURSOR, is_cursor),
            (HEADER_CURSOR, is_cursor && area == Area::Heading),
            (FIXED_CURSOR, is_cursor && area == Area::Fixed),
        ];
        let layers = layers.into_iter().filter(|(_, applies)| *applies);
        layers.fold(Style::NONE, |below, (name, _)| &below + &cx.component_style(&[name]))
    }

    /// The style to the right of the last cell. A row cursor runs on through it.
    fn filler_style(&self, cx: &mut Context, row: i64, style: &Style) -> Style {
        if self.table.cursor.kind == CursorType::Row {
            let area = if row == Coordinate::HEADING { Area::Heading } else { Area::Body };
            return style + &self.highlight(cx, Coordinate { row, column: 0 }, area);
        }
        let behind = cx.ui.view.look(cx.id).background;
        Style { fg: style.fg, bg: style.bg.map(|own| own.blend(behind, FADE)), ..Style::NONE }
    }

    /// Some `lines` of one cell, with its padding.
    fn cell(
        &mut self,
        cx: &mut Context,
        at: Coordinate,
        row_style: &Style,
        lines: Range<usize>,
    ) -> Result<Vec<Strip>> {
        let area = self.area(at);
        let highlight = self.highlight(cx, at, area);
        let base = match area {
            Area::Heading => &cx.component_style(&[HEADER]) + &highlight,
            Area::Fixed => &cx.component_style(&[FIXED]) + &highlight,
            Area::Body => row_style + &highlight,
        };
        let above = Style {
            fg: highlight.fg.filter(|_| self.table.foreground_priority == Priority::Css),
            bg: highlight.bg.filter(|_| self.table.background_priority == Priority::Css),
            ..Style::NONE
        };
        let room = self.room(at);
        let value = self.content(cx, at, room.width)?;
        let drawn = cell::lines(cx, &value, room, &base)?.into_iter();
        let padding = usize::from(self.table.cell_padding);
        let finish = |line: Strip| {
            let line = line.fit(room.width, &base).pad(padding, padding, &base);
            if above.is_none() { line } else { line.under_style(&above) }
        };
        let all = drawn.chain(std::iter::repeat_with(Strip::default));
        Ok(all.skip(lines.start).take(lines.len()).map(finish).collect())
    }

    fn room(&self, at: Coordinate) -> Room {
        let (width, justify) = match usize::try_from(at.column) {
            Ok(column) => (self.geometry.span(column).len(), self.table.columns[column].justify),
            Err(_) => (self.geometry.edges[0], Justify::Default),
        };
        let height = Some(self.table.lines_of(at.row).len() as u16);
        Room { width: width - self.table.padding(), height, justify }
    }

    fn content(&mut self, cx: &mut Context, at: Coordinate, width: usize) -> Result<Value> {
        Ok(match (usize::try_from(at.row), usize::try_from(at.column)) {
            (Ok(row), Ok(column)) => {
                let value = self.table.rows.cell_at(cx, row, column)?;
                self.table.columns[column].shown(cx, &value)?.into_owned()
            }
            (Ok(row), Err(_)) => self.table.rows.label_at(row).cloned().into(),
            (Err(_), Ok(column)) => self.heading(column, width).into(),
            (Err(_), Err(_)) => Value::Nil,
        })
    }

    /// A column's label, with a mark after its first line if the table is sorted by it.
    fn heading(&self, column: usize, width: usize) -> Text {
        let column = &self.table.columns[column];
        let order = self.table.sorted_by.as_ref().filter(|(key, _)| *key == column.key);
        let Some((_, is_reversed)) = order.filter(|_| self.table.sortable) else {
            return column.label.clone();
        };
        let mut heading = column.label.first_line();
        let rest = column.label.slice(heading.as_str().len()..);
        heading.truncate(width.saturating_sub(MARK_WIDTH), Overflow::Crop);
        heading.push_str(if *is_reversed { " ▼" } else { " ▲" });
        heading.append(&rest);
        heading
    }
}
