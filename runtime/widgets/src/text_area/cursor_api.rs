//! The cursor and the selection, for keys and for scripts.

use tuirun_core::actions;
use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion};
use tuirun_value::{FromValue, Table};
use tuirun_view::Axis;

use super::buffer::{Buffer, Selection};
use super::document::{Location, from_position};
use super::movement::matching_bracket;
use super::viewport::reveal_cursor;
use super::{TextArea, has_cursor};

/// A selection as a script gives it: by `start` and `end`, or as a pair.
struct Ends(Location, Location);

impl FromValue for Ends {
    fn from_value(value: &Value) -> Result<Self> {
        let table: Table = value.to()?;
        match table.items().as_slice() {
            [start, end] => Ok(Self(start.to()?, end.to()?)),
            _ => Ok(Self(table.field("start")?, table.field("end")?)),
        }
    }
}

type Target = fn(&Buffer) -> usize;

/// What the keys that move the cursor do where there is none.
fn scroll_instead(cx: &mut Context, action: &'static str) -> Result {
    cx.defer(move |cx| actions::run(cx.ui, cx.id, action).map(drop));
    Ok(())
}

impl TextArea {
    fn go(
        &mut self,
        cx: &mut Context,
        args: &Args,
        target: Target,
        otherwise: &'static str,
    ) -> Result {
        if has_cursor(cx) {
            self.go_if_possible(cx, args, target)
        } else {
            scroll_instead(cx, otherwise)
        }
    }

    fn go_if_possible(&mut self, cx: &mut Context, args: &Args, target: Target) -> Result {
        if has_cursor(cx) {
            self.move_cursor(cx, target(&self.buffer), args.get_or("select", false)?);
        }
        Ok(())
    }

    fn go_vertically(
        &mut self,
        cx: &mut Context,
        args: &Args,
        target: Target,
        otherwise: &'static str,
    ) -> Result {
        let goal = self.buffer.goal_x;
        self.go(cx, args, target, otherwise)?;
        self.buffer.goal_x = goal;
        Ok(())
    }

    /// Whether a key that does not select should just go to an end of the selection.
    fn leaves_selection(&self, args: &Args) -> bool {
        !self.buffer.selection.is_empty() && !args.value("select").is_truthy()
    }

    fn go_left(&mut self, cx: &mut Context, args: &Args) -> Result {
        let target: Target = if self.leaves_selection(args) {
            |buffer| buffer.selection.range().start
        } else {
            Buffer::left
        };
        self.go(cx, args, target, "scroll_left")
    }

    fn go_right(&mut self, cx: &mut Context, args: &Args) -> Result {
        if !self.suggestion.is_empty() && !super::is_read_only(cx) {
            let (cursor, suggestion) = (self.buffer.selection.cursor, self.suggestion.clone());
            self.replace(cx, cursor..cursor, &suggestion, true);
            return Ok(());
        }
        let target: Target = if self.leaves_selection(args) {
            |buffer| buffer.selection.range().end
        } else {
            Buffer::right
        };
        self.go(cx, args, target, "scroll_right")
    }

    fn turn_page(&mut self, cx: &mut Context, direction: isize, otherwise: &'static str) -> Result {
        if !has_cursor(cx) {
            return scroll_instead(cx, otherwise);
        }
        let (point, rows) = (self.buffer.cursor_point(), direction * cx.size().height as isize);
        scroll::step(cx.ui, cx.id, Axis::Vertical, rows as f64, Motion::INSTANT);
        self.move_cursor(cx, self.buffer.at(point.x, point.y.saturating_add_signed(rows)), false);
        Ok(())
    }

    fn select_range(&mut self, cx: &mut Context, anchor: usize, cursor: usize) -> Result {
        self.select(cx, Selection { anchor, cursor });
        self.buffer.record_goal();
        Ok(())
    }

    fn select_line(&mut self, cx: &mut Context, row: usize) -> Result {
        let line = self.buffer.document.line(row);
        let (start, end) = (line.start, line.end());
        if line.row == row { self.select_range(cx, start, end) } else { Ok(()) }
    }

    /// Moves the cursor with the options of `move_cursor`.
    fn move_as_asked(&mut self, cx: &mut Context, location: Location, args: &Args) -> Result {
        let [select, center] = [args.get_or("select", false)?, args.get_or("center", false)?];
        self.place_cursor(cx, self.buffer.document.visitable(location), select);
        if args.get_or("record_width", true)? {
            self.buffer.record_goal();
        }
        if center {
            cx.defer(|cx| reveal_cursor(cx, true, false).map(drop));
        }
        Ok(())
    }

    fn cursor_location(&self) -> Location {
        self.buffer.document.location(self.buffer.selection.cursor)
    }

    fn locate(&self, target: Target) -> Result<Location> {
        Ok(self.buffer.document.location(target(&self.buffer)))
    }
}

pub(super) fn describe(class: Describe<TextArea>) -> Describe<TextArea> {
    class
        .getter(
            "selection: { start: Location, end: Location, is_empty: boolean? }",
            "From where selecting began to the cursor.",
            |this, _| this.selection_value(),
        )
        .setter(|this, cx, Ends(start, end)| {
            let [anchor, cursor] = [start, end].map(|end| this.buffer.document.visitable(end));
            this.select(cx, Selection { anchor, cursor });
            Ok(())
        })
        .getter("selected_text: string", "The text that is selected.", |this, _| {
            this.buffer.document.slice(this.buffer.selection.range())
        })
        .getter("cursor_location: Location", "Where the cursor is. Assigning it keeps a selection going.", |this, _| this.cursor_location())
        .setter(|this, cx, location| {
            this.move_cursor(cx, this.buffer.document.visitable(location), !this.buffer.selection.is_empty());
            Ok(())
        })
        .method(
            "move_cursor(location: Location, select?: boolean, center?: boolean, record_width?: boolean)",
            "Moves the cursor, and scrolls to it.",
            |this, cx, args| this.move_as_asked(cx, args.get("location")?, args),
        )
        .method(
            "move_cursor_relative(rows?: integer, columns?: integer, select?: boolean, center?: boolean, record_width?: boolean)",
            "Moves the cursor by rows and columns of the text.",
            |this, cx, args| {
                let Location { row, column } = this.cursor_location();
                let by = |name| args.get_or(name, 0_i64).map(|count| count as isize);
                let (row, column) = (row.saturating_add_signed(by("rows")?), column.saturating_add_signed(by("columns")?));
                this.move_as_asked(cx, Location { row, column }, args)
            },
        )
        .method("select_line(index: integer)", "Selects a line.", |this, cx, args| {
            this.select_line(cx, from_position(args.get("index")?))
        })
        .method("select_all()", "Selects everything.", |this, cx, _| this.select_range(cx, 0, this.buffer.document.len()))
        .method("record_cursor_width()", "Has going up and down aim for the cursor's present cell.", |this, _, _| {
            this.buffer.record_goal();
            Ok(())
        })
        .and(describe_places)
        .and(describe_actions)
}

fn describe_places(class: Describe<TextArea>) -> Describe<TextArea> {
    class
        .getter(
            "cursor_at_first_line: boolean",
            "Whether the cursor is on the first line.",
            |this, _| this.cursor_location().row == 0,
        )
        .getter("cursor_at_last_line: boolean", "Whether it is on the last line.", |this, _| {
            this.cursor_location().row + 1 == this.buffer.document.line_count()
        })
        .getter(
            "cursor_at_start_of_line: boolean",
            "Whether it is at the start of its line.",
            |this, _| this.cursor_location().column == 0,
        )
        .getter(
            "cursor_at_end_of_line: boolean",
            "Whether it is at the end of its line.",
            |this, _| {
                let cursor = this.buffer.selection.cursor;
                this.buffer.document.line_at(cursor).end() == cursor
            },
        )
        .getter(
            "cursor_at_start_of_text: boolean",
            "Whether it is before all the text.",
            |this, _| this.buffer.selection.cursor == 0,
        )
        .getter("cursor_at_end_of_text: boolean", "Whether it is after all the text.", |this, _| {
            this.buffer.selection.cursor == this.buffer.document.len()
        })
        .getter(
            "matching_bracket_location: Location?",
            "The partner of the bracket at the cursor.",
            |this, _| Some(this.buffer.document.location(this.matching_bracket?)),
        )
        .method(
            "find_matching_bracket(bracket: string, search_from: Location): Location?",
            "The partner of the bracket at a location.",
            |this, _, args| {
                let document = &this.buffer.document;
                let (bracket, from) =
                    (args.get::<String>("bracket")?, document.offset(args.get("search_from")?));
                let found = bracket
                    .parse()
                    .ok()
                    .and_then(|it| matching_bracket(document, it, from, usize::MAX));
                Ok(found.map(|offset| document.location(offset)))
            },
        )
        .method(
            "clamp_visitable(location: Location): Location",
            "The nearest place that the cursor can be.",
            |this, _, args| {
                Ok(this
                    .buffer
                    .document
                    .location(this.buffer.document.visitable(args.get("location")?)))
            },
        )
        .method("get_cursor_left_location(): Location", "Where left would go.", |this, _, _| {
            this.locate(Buffer::left)
        })
        .method("get_cursor_right_location(): Location", "Where right would go.", |this, _, _| {
            this.locate(Buffer::right)
        })
        .method("get_cursor_up_location(): Location", "Where up would go.", |this, _, _| {
            this.locate(Buffer::up)
        })
        .method("get_cursor_down_location(): Location", "Where down would go.", |this, _, _| {
            this.locate(Buffer::down)
        })
        .method(
            "get_cursor_word_left_location(): Location",
            "Where ctrl+left would go.",
            |this, _, _| this.locate(Buffer::word_left),
        )
        .method(
            "get_cursor_word_right_location(): Location",
            "Where ctrl+right would go.",
            |this, _, _| this.locate(Buffer::word_right),
        )
        .method("get_cursor_line_end_location(): Location", "Where end would go.", |this, _, _| {
            this.locate(Buffer::row_end)
        })
        .method(
            "get_cursor_line_start_location(smart_home?: boolean): Location",
            "The start of the cursor's row, or with `smart_home` where home would go.",
            |this, _, args| {
                this.locate(if args.get_or("smart_home", false)? {
                    Buffer::home
                } else {
                    Buffer::row_start
                })
            },
        )
}

fn describe_actions(class: Describe<TextArea>) -> Describe<TextArea> {
    class
        .bindings([
            Binding::new("up", "cursor_up", "Cursor up"),
            Binding::new("down", "cursor_down", "Cursor down"),
            Binding::new("left", "cursor_left", "Cursor left"),
            Binding::new("right", "cursor_right", "Cursor right"),
            Binding::new("ctrl+left", "cursor_word_left", "Cursor word left"),
            Binding::new("ctrl+right", "cursor_word_right", "Cursor word right"),
            Binding::new("home,ctrl+a", "cursor_line_start", "Cursor line start"),
            Binding::new("end,ctrl+e", "cursor_line_end", "Cursor line end"),
            Binding::new("pageup", "cursor_page_up", "Cursor page up"),
            Binding::new("pagedown", "cursor_page_down", "Cursor page down"),
            Binding::new("ctrl+shift+left", "cursor_word_left(true)", "Cursor left word select"),
            Binding::new("ctrl+shift+right", "cursor_word_right(true)", "Cursor right word select"),
            Binding::new("shift+home", "cursor_line_start(true)", "Cursor line start select"),
            Binding::new("shift+end", "cursor_line_end(true)", "Cursor line end select"),
            Binding::new("shift+up", "cursor_up(true)", "Cursor up select"),
            Binding::new("shift+down", "cursor_down(true)", "Cursor down select"),
            Binding::new("shift+left", "cursor_left(true)", "Cursor left select"),
            Binding::new("shift+right", "cursor_right(true)", "Cursor right select"),
            Binding::new("f6", "select_line", "Select line"),
            Binding::new("f7", "select_all", "Select all"),
        ])
        .method("action_cursor_left(select?: boolean)", "Moves left.", TextArea::go_left)
        .method(
            "action_cursor_right(select?: boolean)",
            "Moves right, or takes the suggestion.",
            TextArea::go_right,
        )
        .method("action_cursor_up(select?: boolean)", "Moves up a row.", |this, cx, args| {
            this.go_vertically(cx, args, Buffer::up, "scroll_up")
        })
        .method("action_cursor_down(select?: boolean)", "Moves down a row.", |this, cx, args| {
            this.go_vertically(cx, args, Buffer::down, "scroll_down")
        })
        .method(
            "action_cursor_word_left(select?: boolean)",
            "Moves left a word.",
            |this, cx, args| this.go_if_possible(cx, args, Buffer::word_left),
        )
        .method(
            "action_cursor_word_right(select?: boolean)",
            "Moves right a word.",
            |this, cx, args| this.go_if_possible(cx, args, Buffer::word_right),
        )
        .method(
            "action_cursor_line_start(select?: boolean)",
            "Moves to the end of the indent, or the start of the row.",
            |this, cx, args| this.go(cx, args, Buffer::home, "scroll_home"),
        )
        .method(
            "action_cursor_line_end(select?: boolean)",
            "Moves to the end of the row.",
            |this, cx, args| this.go(cx, args, Buffer::row_end, "scroll_end"),
        )
        .method("action_cursor_page_up()", "Moves and scrolls up a page.", |this, cx, _| {
            this.turn_page(cx, -1, "page_up")
        })
        .method("action_cursor_page_down()", "Moves and scrolls down a page.", |this, cx, _| {
            this.turn_page(cx, 1, "page_down")
        })
        .method("action_select_line()", "Selects the cursor's line.", |this, cx, _| {
            this.select_line(cx, this.cursor_location().row)
        })
        .method("action_select_all()", "Selects everything.", |this, cx, _| {
            this.select_range(cx, 0, this.buffer.document.len())
        })
}
