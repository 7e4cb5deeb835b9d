//! What keys and the mouse do to a table.

use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion};
use tuirun_core::{BaseWidget, MouseEvent};
use tuirun_view::Axis;

use super::DataTable;
use super::coordinate::Coordinate;
use super::cursor::CursorType;
use super::messages::{HEADER_SELECTED, ROW_LABEL_SELECTED};
use super::rows::Rows;

/// Farther than any table reaches.
const ALL_THE_WAY: i64 = i64::MAX / 2;

/// Does what any other widget does for `action`.
fn inherited(cx: &mut Context, action: &str) -> Result {
    let method = BaseWidget::class().method(action);
    method.map_or(Ok(()), |method| (method.call)(cx, &Args::default()).map(drop))
}

impl DataTable {
    /// Puts out the pointer's highlight, and says whether keys move the cursor along `axis`.
    fn take_key(&mut self, cx: &mut Context, axis: Axis) -> bool {
        self.hover(cx, None);
        self.cursor.is_visible()
            && self.cursor.kind != axis.pick(CursorType::Row, CursorType::Column)
    }

    fn step_down(&mut self, cx: &mut Context, rows: i64, otherwise: &str) -> Result {
        if !self.take_key(cx, Axis::Vertical) {
            return inherited(cx, otherwise);
        }
        self.move_cursor(cx, Coordinate { row: self.cursor.at.row + rows, ..self.cursor.at })
    }

    fn step_right(
        &mut self,
        cx: &mut Context,
        columns: i64,
        otherwise: fn(&mut Context) -> Result,
    ) -> Result {
        if !self.take_key(cx, Axis::Horizontal) {
            return otherwise(cx);
        }
        let at = self.cursor.at;
        self.place_cursor(cx, Coordinate { column: at.column + columns, ..at })?;
        self.reveal_cursor(cx, false);
        Ok(())
    }

    /// Moves both the view and the cursor by the lines that show below the header.
    fn page(&mut self, cx: &mut Context, is_down: bool) -> Result {
        if !self.take_key(cx, Axis::Vertical) {
            return inherited(cx, if is_down { "action_page_down" } else { "action_page_up" });
        }
        let window = cx.view.scrollable_size(cx.id).height.max(0) as usize;
        let page = window.saturating_sub(self.header_lines());
        let lines = self.rows.lines_of(self.cursor.at.row as usize);
        let line = if is_down { lines.start + page } else { lines.end.saturating_sub(page + 1) };
        let row = self.rows.index_at_line(line).map_or(ALL_THE_WAY, |index| index as i64);
        let distance = if is_down { page as f64 } else { -(page as f64) };
        scroll::step(
            cx.ui,
            cx.id,
            Axis::Vertical,
            distance,
            Motion { force: true, ..Motion::INSTANT },
        );
        self.move_cursor(cx, Coordinate { row, ..self.cursor.at })
    }

    /// The cell under the pointer. A row cursor takes the rest of a line for its first cell.
    fn cell_under(&self, cx: &Context, event: MouseEvent) -> Option<Coordinate> {
        let window = cx.view.scrollable_content_region(cx.id);
        let point = window.contains(event.screen).then(|| event.screen - window.offset())?;
        let geometry = self.geometry(cx);
        let row = self.row_at_line(geometry.unscrolled(point.y as usize))?;
        let runs_on = self.cursor.kind == CursorType::Row && row != Coordinate::HEADING;
        let column = geometry.column_at(point.x as usize).or(runs_on.then_some(0))?;
        Some(Coordinate { row, column })
    }

    pub(super) fn handle_mouse(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::LEAVE) {
            self.hover(cx, None);
        }
        let event = message.mouse(&events::MOUSE_MOVE).or(message.mouse(&events::CLICK));
        let Some(cell) = event.map(|event| self.cell_under(cx, event)) else { return Ok(()) };
        self.hover(cx, cell.filter(|_| self.cursor.is_visible()));
        match cell {
            Some(cell) if message.is(&events::CLICK) => self.click(cx, cell, message),
            _ => Ok(()),
        }
    }

    /// A click brings the cursor to a cell, or chooses the cell that it is on.
    fn click(&mut self, cx: &mut Context, cell: Coordinate, message: &mut Message) -> Result {
        match (usize::try_from(cell.row), usize::try_from(cell.column)) {
            (Err(_), Ok(column)) => self.click_heading(cx, column)?,
            (Ok(row), Err(_)) => {
                let (key, label) = (self.rows.key_at(row), self.rows.label_at(row).cloned());
                cx.post(
                    &ROW_LABEL_SELECTED,
                    [cx.id.into(), key.into(), (row + 1).into(), label.into()],
                );
            }
            (Ok(_), Ok(_)) if self.cursor.is_visible() => {
                message.stop();
                if !self.place_cursor(cx, cell)? {
                    self.post_selected(cx)?;
                }
                self.reveal_cursor(cx, false);
            }
            _ => {}
        }
        Ok(())
    }

    fn click_heading(&mut self, cx: &mut Context, index: usize) -> Result {
        let (key, label) = (self.columns[index].key.clone(), self.columns[index].label.clone());
        if self.sortable && !matches!(&self.rows, Rows::Lazy(source) if !source.can_sort()) {
            let reverse = self.sorted_by == Some((key.clone(), false));
            self.sort(cx, &[index], None, reverse)?;
        }
        cx.post(&HEADER_SELECTED, [cx.id.into(), key.into(), (index + 1).into(), label.into()]);
        Ok(())
    }
}

fn jump_across(cx: &mut Context, x: f64) -> Result {
    scroll::jump(cx.ui, cx.id, Axis::Horizontal, x);
    Ok(())
}

pub(super) fn describe(class: Describe<DataTable>) -> Describe<DataTable> {
    class
        .bindings([
            Binding::new("enter", "select_cursor", "Select"),
            Binding::new("up", "cursor_up", "Cursor up"),
            Binding::new("down", "cursor_down", "Cursor down"),
            Binding::new("right", "cursor_right", "Cursor right"),
            Binding::new("left", "cursor_left", "Cursor left"),
            Binding::new("pageup", "page_up", "Page up"),
            Binding::new("pagedown", "page_down", "Page down"),
            Binding::new("ctrl+home", "scroll_top", "Top"),
            Binding::new("ctrl+end", "scroll_bottom", "Bottom"),
            Binding::new("home", "scroll_home", "Home"),
            Binding::new("end", "scroll_end", "End"),
        ])
        .method("action_select_cursor()", "Chooses what is under the cursor.", |this, cx, _| {
            this.hover(cx, None);
            if this.cursor.is_visible() { this.post_selected(cx) } else { Ok(()) }
        })
        .method("action_cursor_up()", "Goes up a row.", |this, cx, _| {
            this.step_down(cx, -1, "action_scroll_up")
        })
        .method("action_cursor_down()", "Goes down a row.", |this, cx, _| {
            this.step_down(cx, 1, "action_scroll_down")
        })
        .method("action_scroll_top()", "Goes to the first row.", |this, cx, _| {
            this.step_down(cx, -ALL_THE_WAY, "action_scroll_home")
        })
        .method("action_scroll_bottom()", "Goes to the last row.", |this, cx, _| {
            this.step_down(cx, ALL_THE_WAY, "action_scroll_end")
        })
        .method("action_cursor_left()", "Goes left a column.", |this, cx, _| {
            this.step_right(cx, -1, |cx| inherited(cx, "action_scroll_left"))
        })
        .method("action_cursor_right()", "Goes right a column.", |this, cx, _| {
            this.step_right(cx, 1, |cx| inherited(cx, "action_scroll_right"))
        })
        .method("action_scroll_home()", "Goes to the first column.", |this, cx, _| {
            this.step_right(cx, -ALL_THE_WAY, |cx| jump_across(cx, 0.0))
        })
        .method("action_scroll_end()", "Goes to the last column.", |this, cx, _| {
            this.step_right(cx, ALL_THE_WAY, |cx| jump_across(cx, f64::MAX))
        })
        .method("action_page_up()", "Goes up a page.", |this, cx, _| this.page(cx, false))
        .method("action_page_down()", "Goes down a page.", |this, cx, _| this.page(cx, true))
        .method("action_page_left()", "Scrolls left a page.", |this, cx, _| {
            this.hover(cx, None);
            inherited(cx, "action_page_left")
        })
        .method("action_page_right()", "Scrolls right a page.", |this, cx, _| {
            this.hover(cx, None);
            inherited(cx, "action_page_right")
        })
}
