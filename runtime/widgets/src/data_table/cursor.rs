//! The cursor, and the pointer's own highlight.

use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};
use tuirun_text::Spacing;
use tuirun_value::string_enum;
use tuirun_view::Pair;

use super::DataTable;
use super::coordinate::{Coordinate, index_argument, within};
use super::geometry::saturated;

string_enum! {
    /// What the cursor covers.
    pub(super) enum CursorType { Cell = "cell", Row = "row", Column = "column", None = "none" }
}

#[derive(Default)]
pub(super) struct Cursor {
    pub kind: CursorType,
    pub at: Coordinate,
    is_hidden: bool,
    pub hover: Coordinate,
    /// Whether the pointer is over a cell, and was used more lately than the keyboard.
    is_hovering: bool,
}

impl Cursor {
    pub fn is_visible(&self) -> bool {
        !self.is_hidden && self.kind != CursorType::None
    }

    fn covers(&self, origin: Coordinate, cell: Coordinate) -> bool {
        !self.is_hidden
            && match self.kind {
                CursorType::Cell => origin == cell,
                CursorType::Row => origin.row == cell.row,
                CursorType::Column => origin.column == cell.column,
                CursorType::None => false,
            }
    }

    /// Whether `cell` is lit by the pointer, and whether by the cursor.
    pub fn highlights(&self, cell: Coordinate) -> (bool, bool) {
        (self.is_hovering && self.covers(self.hover, cell), self.covers(self.at, cell))
    }
}

impl DataTable {
    /// Has all that a cursor covers from `origin` drawn again.
    fn redraw_cursor(&self, cx: &mut Context, origin: Coordinate) {
        match self.cursor.kind {
            CursorType::Cell | CursorType::Row => self.redraw_row(cx, origin.row),
            CursorType::Column => cx.refresh(),
            CursorType::None => {}
        }
    }

    /// Lights a cell as being under the pointer, or none.
    pub(super) fn hover(&mut self, cx: &mut Context, cell: Option<Coordinate>) {
        let before = self.cursor.is_hovering.then_some(self.cursor.hover);
        if before != cell {
            self.cursor.is_hovering = cell.is_some();
            self.cursor.hover = cell.unwrap_or(self.cursor.hover);
            before.into_iter().chain(cell).for_each(|origin| self.redraw_cursor(cx, origin));
        }
    }

    /// Puts the cursor as near to `goal` as it can go, and says whether that is a move.
    pub(super) fn place_cursor(&mut self, cx: &mut Context, goal: Coordinate) -> Result<bool> {
        let clamp = |index: i64, count: usize| index.min(count as i64 - 1).max(0);
        let (row, column) =
            (clamp(goal.row, self.rows.count()), clamp(goal.column, self.columns.len()));
        let old = std::mem::replace(&mut self.cursor.at, Coordinate { row, column });
        if old == self.cursor.at {
            return Ok(false);
        }
        self.redraw_cursor(cx, old);
        self.redraw_cursor(cx, self.cursor.at);
        self.post_highlighted(cx).map(|()| true)
    }

    /// The same, and scrolls after it if it moves.
    pub(super) fn move_cursor(&mut self, cx: &mut Context, goal: Coordinate) -> Result {
        if self.place_cursor(cx, goal)? {
            self.reveal_cursor(cx, false);
        }
        Ok(())
    }

    pub(super) fn clamp_cursor(&mut self, cx: &mut Context) -> Result {
        self.move_cursor(cx, self.cursor.at)
    }

    /// Tells of the cursor, now that it has something to be on.
    pub(super) fn announce_first_row(&mut self, cx: &mut Context) -> Result {
        let is_on_cell =
            self.cursor.is_visible() && self.rows.count() > 0 && !self.columns.is_empty();
        if is_on_cell { self.post_highlighted(cx) } else { Ok(()) }
    }

    /// The slot of the stored row that the cursor is on.
    pub(super) fn cursor_slot(&self) -> Option<usize> {
        self.rows.stored()?.slot_at(self.cursor.at.row.try_into().ok()?)
    }

    /// After rows have come or gone, puts the cursor on `slot`, or on the row that took its place.
    pub(super) fn keep_cursor_on(&mut self, cx: &mut Context, slot: Option<usize>) -> Result {
        self.resized(cx);
        let Some((store, slot)) = self.rows.stored().zip(slot) else {
            return self.announce_first_row(cx);
        };
        let (index, is_still_there) = (store.index_of(slot), store.row(slot).is_shown());
        let goal = Coordinate { row: index as i64, ..self.cursor.at };
        if !is_still_there {
            return self.move_cursor(cx, goal);
        }
        let old = std::mem::replace(&mut self.cursor.at, goal);
        if old != goal && self.cursor.is_visible() && self.is_in_view(cx, old.row) {
            self.reveal_cursor(cx, false);
        }
        Ok(())
    }

    /// Rows past the last count as in view, if the end is.
    fn is_in_view(&self, cx: &Context, row: i64) -> bool {
        let (top, lines) = (cx.scroll_offset().y, self.lines_of(row));
        let end = saturated(self.header_lines() + self.rows.extent().lines);
        saturated(lines.end) >= top.min(end) && saturated(lines.start) < top + cx.size().height
    }

    /// Scrolls the cursor clear of the fixed rows and columns, once the table has its size.
    pub(super) fn reveal_cursor(&mut self, cx: &mut Context, animate: bool) {
        if self.pending.awaits_layout || cx.size().is_empty() {
            self.pending.reveal = Some(animate);
            return;
        }
        let (geometry, Cursor { kind, at, .. }) = (self.geometry(cx), &self.cursor);
        let cells = within(at.column, self.columns.len()).map_or(0..0, |it| geometry.span(it));
        let lines = self.lines_of(at.row);
        let [left, top, right, bottom, fixed_width, fixed_height] = [
            cells.start,
            lines.start,
            cells.end,
            lines.end,
            geometry.fixed_width,
            geometry.fixed_height,
        ]
        .map(saturated);
        let reveal = Reveal {
            spacing: Spacing::new(fixed_height, 0, 0, fixed_width),
            frozen: Pair { x: *kind == CursorType::Row, y: *kind == CursorType::Column },
            ..Reveal::default()
        };
        let motion = Motion { animate, force: true, ..Motion::INSTANT };
        scroll::to_region(
            cx.ui,
            cx.id,
            Region::from_edges(left, top, right, bottom),
            reveal,
            motion,
        );
    }

    fn cursor_restyled(&mut self, cx: &mut Context) -> Result {
        self.cursor.is_hovering = false;
        cx.refresh();
        if !self.cursor.is_visible() {
            return Ok(());
        }
        self.reveal_cursor(cx, false);
        self.post_highlighted(cx)
    }
}

fn move_cursor(this: &mut DataTable, cx: &mut Context, args: &Args) -> Result {
    let index = |name, now| if args.has(name) { index_argument(args, name) } else { Ok(now) };
    let at = this.cursor.at;
    let goal = Coordinate { row: index("row", at.row)?, column: index("column", at.column)? };
    let (scrolls, animate) = (args.get_or("scroll", true)?, args.get_or("animate", false)?);
    this.place_cursor(cx, goal)?;
    if scrolls {
        this.reveal_cursor(cx, animate);
    }
    Ok(())
}

pub(super) fn describe(class: Describe<DataTable>) -> Describe<DataTable> {
    class
        .getter("show_cursor: boolean", "Whether it has a cursor.", |this, _| {
            !this.cursor.is_hidden
        })
        .setter(|this, cx, shows: bool| {
            let was_hidden = std::mem::replace(&mut this.cursor.is_hidden, !shows);
            if was_hidden == shows { this.cursor_restyled(cx) } else { Ok(()) }
        })
        .getter(
            r#"cursor_type: "cell"|"row"|"column"|"none""#,
            "What the cursor covers.",
            |this, _| this.cursor.kind,
        )
        .setter(|this, cx, kind: CursorType| {
            let old = std::mem::replace(&mut this.cursor.kind, kind);
            if old == kind { Ok(()) } else { this.cursor_restyled(cx) }
        })
        .getter("cursor_coordinate: Coordinate", "Where the cursor is.", |this, _| this.cursor.at)
        .setter(DataTable::move_cursor)
        .getter("cursor_row: integer", "The row of the cursor.", |this, _| this.cursor.at.row + 1)
        .getter("cursor_column: integer", "The column of the cursor.", |this, _| {
            this.cursor.at.column + 1
        })
        .field(
            "hover_coordinate: Coordinate",
            "Where the pointer last was. The header is row 0, and the labels are column 0.",
            |this| &mut this.cursor.hover,
        )
        .getter("hover_row: integer", "The row of the pointer.", |this, _| {
            this.cursor.hover.row + 1
        })
        .getter("hover_column: integer", "The column of the pointer.", |this, _| {
            this.cursor.hover.column + 1
        })
        .method(
            "move_cursor(*, row?: integer, column?: integer, animate?: boolean, scroll?: boolean)",
            "Moves the cursor, within the table, and scrolls to it unless `scroll = false`.",
            move_cursor,
        )
}
