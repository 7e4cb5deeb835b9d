//! Fitting the text to the widget, and keeping the cursor in view.

use std::ops::Range;

use tuirun_core::frame;
use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};
use tuirun_text::Spacing;

use super::document::from_position;
use super::{TextArea, glyphs, has_cursor};

/// The cells from the cursor on that are kept in view.
const CURSOR_ROOM: i32 = 3;
/// The cells between a line's number and its text.
pub(super) const GUTTER_GAP: usize = 2;

pub(super) fn signed(cells: usize) -> i32 {
    i32::try_from(cells).unwrap_or(i32::MAX)
}

pub(super) fn unsigned(cells: i32) -> usize {
    usize::try_from(cells).unwrap_or(0)
}

pub(super) fn line_number(cx: &Context, row: usize) -> String {
    cx.setting::<i64>(cx.id, "line_number_start").saturating_add(row as i64).to_string()
}

impl TextArea {
    pub(super) fn gutter_width(&self, cx: &Context) -> usize {
        if !cx.setting::<bool>(cx.id, "show_line_numbers") {
            return 0;
        }
        let ends = [0, self.buffer.document.line_count() - 1].map(|row| line_number(cx, row).len());
        ends[0].max(ends[1]) + GUTTER_GAP
    }

    /// Wraps the text for the room that there is, and says whether that moved any of it.
    pub(super) fn fit(&mut self, cx: &mut Context) -> bool {
        // The cursor needs a cell after the last character.
        let reserved = self.gutter_width(cx) + 1;
        let wraps: bool = cx.setting(cx.id, "soft_wrap");
        let room = match unsigned(cx.view.scrollable_size(cx.id).width) {
            _ if cx.size().width <= 0 => 0,
            width => width.saturating_sub(reserved).max(1),
        };
        let layout = &mut self.buffer.layout;
        let has_moved = layout.wrap(&self.buffer.document, if wraps { room } else { 0 });
        let width = if wraps { 0 } else { layout.width() + reserved };
        cx.ui.view.set_virtual_size(cx.id, Size::new(signed(width), signed(layout.height())));
        if has_moved {
            cx.refresh();
        }
        has_moved
    }

    pub(super) fn refresh_lines(&self, cx: &mut Context, rows: Range<usize>) {
        let [top, bottom] =
            [rows.start, rows.end].map(|row| signed(self.buffer.layout.top_of(row)));
        let region = Region::new(0, top - cx.scroll_offset().y, cx.size().width, bottom - top);
        let region = region.intersection(cx.size().region());
        cx.ui.view.refresh_region(cx.id, region);
    }

    /// Where the cursor is in the content box.
    pub(super) fn cursor_in_view(&self, cx: &Context) -> Offset {
        let point = self.buffer.cursor_point();
        Offset::new(signed(point.x + self.gutter_width(cx)), signed(point.y)) - cx.scroll_offset()
    }

    /// The place in the text that is nearest to a cell of the screen.
    pub(super) fn offset_at(&self, cx: &Context, screen: Offset) -> usize {
        let point = screen - cx.view.content_region(cx.id).offset() + cx.scroll_offset();
        self.buffer.at(unsigned(point.x).saturating_sub(self.gutter_width(cx)), unsigned(point.y))
    }

    /// Scrolls to the cursor as soon as the widget is laid out for its present text.
    pub(super) fn follow_cursor(&mut self, cx: &mut Context) {
        self.awaits_reveal = true;
        cx.defer(|cx| reveal_cursor(cx, false, false).map(drop));
    }

    fn scroll_to_cursor(&mut self, cx: &mut Context, center: bool, animate: bool) -> Offset {
        self.awaits_reveal = cx.size().is_empty();
        if self.awaits_reveal || !has_cursor(cx) {
            return Offset::default();
        }
        let point = self.buffer.cursor_point();
        let region = Region::new(signed(point.x), signed(point.y), CURSOR_ROOM, 1);
        let spacing = Spacing::new(0, signed(self.gutter_width(cx)), 0, 0);
        let reveal = Reveal { center, spacing, ..Reveal::default() };
        scroll::to_region(
            cx.ui,
            cx.id,
            region,
            reveal,
            Motion { animate, force: true, ..Motion::default() },
        )
    }
}

/// Fits the text to a new layout, and says whether that calls for another.
pub(super) fn follow_layout(cx: &mut Context) -> Result<bool> {
    cx.this(|this: &mut TextArea, cx| {
        let has_moved = this.fit(cx);
        if this.awaits_reveal && !has_moved {
            this.scroll_to_cursor(cx, false, false);
        }
        Ok(has_moved)
    })
}

/// Scrolls to the cursor, and gives how far that is.
pub(super) fn reveal_cursor(cx: &mut Context, center: bool, animate: bool) -> Result<Offset> {
    if !cx.is_mounted(cx.id) {
        return Ok(Offset::default());
    }
    // New text may bring a scrollbar, which narrows the text in turn.
    frame::layout(cx);
    if cx.this(|this: &mut TextArea, cx| Ok(this.fit(cx)))? {
        frame::layout(cx);
    }
    cx.this(|this: &mut TextArea, cx| Ok(this.scroll_to_cursor(cx, center, animate)))
}

pub(super) fn describe(class: Describe<TextArea>) -> Describe<TextArea> {
    class
        .getter("gutter_width: integer", "The cells that line numbers take.", |this, cx| {
            this.gutter_width(cx)
        })
        .getter("wrap_width: integer", "The width that lines wrap at, or 0.", |this, _| {
            this.buffer.layout.wrap_width()
        })
        .getter("cursor_screen_offset: Offset", "Where the cursor is on the screen.", |this, cx| {
            this.cursor_in_view(cx) + cx.view.content_region(cx.id).offset()
        })
        .node_method(
            "scroll_cursor_visible(center?: boolean, animate?: boolean): Offset",
            "Scrolls to the cursor, and gives how far that is.",
            |cx, args| {
                reveal_cursor(cx, args.get_or("center", false)?, args.get_or("animate", false)?)
            },
        )
        .method(
            "get_target_document_location(event: any): Location",
            "The place in the text that a mouse event is nearest to.",
            |this, cx, args| {
                let screen = args.get::<tuirun_value::Table>("event")?.field("screen_offset")?;
                Ok(this.buffer.document.location(this.offset_at(cx, screen)))
            },
        )
        .method(
            "get_column_width(row: integer, column: integer): integer",
            "The cells of a line before a column.",
            |this, _, args| {
                let line = this.buffer.document.line(from_position(args.get("row")?));
                let before: String =
                    line.text.chars().take(from_position(args.get("column")?)).collect();
                Ok(glyphs::width(&before, this.buffer.layout.tab()))
            },
        )
        .method(
            "cell_width_to_column_index(cell_width: integer, row_index: integer): integer",
            "The column that is so many cells along a line.",
            |this, _, args| {
                let line = this.buffer.document.line(from_position(args.get("row_index")?));
                let (cells, mut right): (usize, _) = (args.get("cell_width")?, 0);
                let passed =
                    glyphs::glyphs(&line.text, 0, this.buffer.layout.tab()).take_while(|glyph| {
                        right += glyph.width;
                        right <= cells
                    });
                Ok(passed.map(|glyph| glyph.text.chars().count()).sum::<usize>() + 1)
            },
        )
}
