//! Keeping the widths of columns and the heights of rows true to their cells.

use tuirun_core::prelude::*;

use super::DataTable;
use super::cell::{self, Room};
use super::column::Width;
use super::geometry::saturated;
use super::rows::Rows;

/// A `format` function is called to measure this many rows; later ones count once they are seen.
pub(super) const FORMATTED_SAMPLE: usize = 1000;

/// What waits for the next layout, so that many changes pay for it once.
#[derive(Default)]
pub(super) struct Pending {
    pub awaits_layout: bool,
    /// Whether the cursor is then to be scrolled to, and if so whether smoothly.
    pub reveal: Option<bool>,
    /// The edges of the columns when automatic heights were last worked out.
    pub fitted_edges: Vec<usize>,
}

impl DataTable {
    /// Notes that rows or columns have come, gone or changed size.
    pub(super) fn resized(&mut self, cx: &mut Context) {
        cx.refresh();
        self.declare_size(cx);
        if !std::mem::replace(&mut self.pending.awaits_layout, true) {
            cx.after_refresh(|cx| cx.this(Self::settle));
        }
    }

    /// Columns with a share count at their least, so that they never bring a scrollbar about.
    fn declare_size(&self, cx: &mut Context) -> bool {
        let width = self.edges(0).pop().unwrap_or(0);
        let height = self.header_lines() + self.rows.extent().lines;
        let (old, new) =
            (cx.view.virtual_size(cx.id), Size::new(saturated(width), saturated(height)));
        // Until it first has a column, a table takes no room at all.
        let is_change = new != old && (old.height > 0 || !self.columns.is_empty());
        if is_change {
            cx.ui.view.set_virtual_size(cx.id, new);
        }
        is_change
    }

    /// Does what had to wait for layout.
    pub(super) fn settle(&mut self, cx: &mut Context) -> Result {
        self.pending.awaits_layout = false;
        for index in 0..self.columns.len() {
            if std::mem::take(&mut self.columns[index].is_stale) {
                self.measure_column(cx, index)?;
                cx.refresh();
            }
        }
        self.fit_columns_in_view(cx)?;
        self.fit_heights(cx)?;
        if self.declare_size(cx) {
            self.resized(cx);
        }
        if let Some(animate) = self.pending.reveal.take() {
            self.reveal_cursor(cx, animate);
        }
        Ok(())
    }

    fn measure_column(&mut self, cx: &mut Context, index: usize) -> Result {
        let column = &mut self.columns[index];
        column.content_width = 0;
        let Some(store) = self.rows.stored() else { return Ok(()) };
        let most = if column.format.is_some() { FORMATTED_SAMPLE } else { usize::MAX };
        store.slots().take(most).try_for_each(|slot| {
            let row = store.row(slot);
            column.fit(
                cx,
                &store.cells[index].at(slot),
                (!row.has_auto_height).then_some(row.height),
            )
        })
    }

    /// Widens the columns whose cells were not all measured, for the rows that are now in view.
    pub(super) fn fit_columns_in_view(&mut self, cx: &mut Context) -> Result {
        let (is_lazy, is_long) = match &self.rows {
            Rows::Stored(store) => (false, store.row_count() > FORMATTED_SAMPLE),
            Rows::Lazy(_) => (true, true),
        };
        let (geometry, size) = (self.geometry(cx), cx.size());
        let mut columns: Vec<usize> =
            geometry.columns_in_view(size.width.max(0) as usize).collect();
        columns.retain(|&index| {
            let column = &self.columns[index];
            column.width == Width::Auto && is_long && (is_lazy || column.format.is_some())
        });
        if columns.is_empty() {
            return Ok(());
        }
        let lines = (0..size.height.max(0) as usize).map(|y| geometry.unscrolled(y));
        let shown = lines.take(cx.view.viewport().height.max(0) as usize);
        let mut rows: Vec<usize> =
            shown.filter_map(|line| self.row_at_line(line)?.try_into().ok()).collect();
        rows.dedup();
        for row in rows {
            let height = self.rows.lines_of(row).len() as u16;
            for &index in &columns {
                let value = self.rows.cell_at(cx, row, index)?;
                self.columns[index].fit(cx, &value, Some(height))?;
            }
        }
        if self.geometry(cx).edges != geometry.edges {
            self.resized(cx);
        }
        Ok(())
    }

    fn fit_heights(&mut self, cx: &mut Context) -> Result {
        let edges = self.geometry(cx).edges;
        if edges != self.pending.fitted_edges {
            let slots = self.rows.stored().map(|store| store.auto_height_slots());
            slots.into_iter().flatten().try_for_each(|slot| self.fit_height(cx, slot, &edges))?;
            self.pending.fitted_edges = edges;
            cx.refresh();
        }
        Ok(())
    }

    /// Makes the row in `slot` as tall as its cells are between `edges`.
    pub(super) fn fit_height(&mut self, cx: &mut Context, slot: usize, edges: &[usize]) -> Result {
        let padding = self.padding();
        let store = self.rows.store()?;
        let label = store.label(slot).filter(|_| self.show_row_labels);
        let mut height = label.map_or(1, |label| label.as_str().split('\n').count());
        for ((column, value), span) in
            self.columns.iter().zip(store.values(slot)).zip(edges.windows(2))
        {
            let room =
                Room { width: span[1] - span[0] - padding, height: None, justify: column.justify };
            let shown = column.shown(cx, &value)?;
            height = height.max(cell::lines(cx, &shown, room, &Style::NONE)?.len());
        }
        store.set_height(slot, u16::try_from(height).unwrap_or(u16::MAX));
        Ok(())
    }
}
