//! Input: one line of text to edit, and MaskedInput, whose text follows a template.
//!
//! Validators, suggesters and subclasses are scripts that may read the Input, so whatever leads to
//! them is a function of the node (`editing`, `checks`) rather than a method of the widget.

mod actions;
mod api;
mod checks;
mod draw;
mod editing;
mod filter;
mod line;
mod mask;
mod masked;
mod ruler;

use std::ops::Range;

use tuirun_console::Highlighter;
use tuirun_core::prelude::*;
use tuirun_core::{MouseEvent, pointer};
use tuirun_text::input::Key;

use crate::blink::Blink;
use crate::containers::ScrollView;
use checks::{Checks, Occasion};
use filter::Filter;
pub use filter::WholePattern;
use line::{Command, Line};
use mask::Mask;
pub(crate) use masked::MaskedInput;
use ruler::Ruler;

const FIELDS: &str = "(input: Input, value: string, validation_result?: ValidationResult)";

pub(crate) static CHANGED: MessageType =
    MessageType::new("Input.Changed", FIELDS, "The text changed.");
pub(crate) static SUBMITTED: MessageType =
    MessageType::new("Input.Submitted", FIELDS, "Enter was pressed.");
pub(crate) static BLURRED: MessageType =
    MessageType::new("Input.Blurred", FIELDS, "The input lost the focus.");

#[derive(Default)]
pub(crate) struct Input {
    line: Line,
    ruler: Ruler,
    /// Only a MaskedInput has one.
    mask: Option<Mask>,
    filter: Filter,
    checks: Checks,
    blink: Blink,
    placeholder: String,
    password: bool,
    highlighter: Option<Highlighter>,
    suggester: Value,
    /// The whole text that Right would complete it to, or nothing.
    suggestion: String,
    /// Whether it has had any text. The first that it is given puts the cursor at the end.
    has_had_text: bool,
    /// Whether it was given text before it was mounted, when nobody could be told.
    has_unannounced_text: bool,
    is_dragging: bool,
    is_reveal_queued: bool,
}

impl Input {
    fn light_cursor(&mut self, cx: &mut Context) {
        self.blink.restart(cx);
        cx.refresh();
    }

    fn on_focus(&mut self, cx: &mut Context, from_app_focus: bool) {
        self.light_cursor(cx);
        self.suggestion.clear();
        if !from_app_focus && cx.setting(cx.id, "select_on_focus") {
            self.select(cx, 0, self.line.text().len());
        }
    }

    fn on_mouse(&mut self, cx: &mut Context, message: &Message, mouse: MouseEvent) {
        let column = mouse.screen.x - cx.view.content_region(cx.id).x + cx.scroll_offset().x;
        if message.is(&events::MOUSE_DOWN) {
            let mut position = self.position_at(column);
            if let Some(mask) = &self.mask {
                position = mask.nearest_slot(self.line.text(), position);
            }
            self.select(cx, position, position);
            cx.refresh();
            self.is_dragging = true;
            pointer::capture(cx.ui, Some(cx.id));
        } else if message.is(&events::MOUSE_MOVE) && self.is_dragging && self.mask.is_none() {
            self.select(cx, self.line.anchor(), self.position_at(column));
        } else if message.is(&events::MOUSE_UP) {
            self.end_drag(cx);
        }
    }

    fn end_drag(&mut self, cx: &mut Context) {
        if std::mem::take(&mut self.is_dragging) {
            pointer::release(cx.ui, cx.id);
            self.light_cursor(cx);
        }
    }
}

fn type_text(cx: &mut Context, message: &mut Message, text: String) {
    message.stop();
    message.prevent_default();
    cx.defer(move |cx| editing::run(cx, Command::Type(&text)));
}

impl Widget for Input {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Input", "One line of text that the user edits.")
            .example(r#"ui.Input { placeholder = "Your name" }"#)
            .base::<ScrollView>()
            .css(include_str!("input.tcss"))
            .preset("allow_select", false)
            .preset("binding_group_title", "Input")
            .components(&[
                ("input--cursor", "The cursor."),
                ("input--placeholder", "The text that shows while it is empty."),
                ("input--selection", "The selected text."),
                ("input--suggestion", "The suggested rest of the text."),
            ])
            .messages(&[&CHANGED, &SUBMITTED, &BLURRED])
            .default_constructor(
                "Input(value?: string, placeholder?: string, \
                 highlighter?: RegexHighlighter|fun(text: Text), password?: boolean)",
            )
            .and(api::describe)
            .and(checks::describe)
            .and(actions::describe)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if let Some(key) = message.key() {
            self.light_cursor(cx);
            if let Some(character) = key.character.filter(|_| key.is_printable()) {
                type_text(cx, message, character.into());
            }
        } else if let Some(mouse) = message.any_mouse() {
            self.on_mouse(cx, message, mouse);
        } else if message.is(&events::PASTE) {
            let text = line::pasted(&message.get::<String>("text")?);
            type_text(cx, message, text);
        } else if message.is(&events::FOCUS) {
            self.on_focus(cx, message.get::<Value>("from_app_focus")?.is_truthy());
        } else if message.is(&events::BLUR) {
            cx.refresh();
            cx.defer(|cx| checks::announce(cx, Occasion::Blur));
        } else if message.is(&events::MOUSE_RELEASE) {
            self.end_drag(cx);
        } else if message.is(&events::MOUNT) {
            self.measure(cx);
            if self.has_unannounced_text {
                cx.defer(editing::text_changed);
            }
        }
        Ok(())
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        let (style, width) = (cx.style(), size.width.max(0) as usize);
        let left = cx.scroll_offset().x.max(0) as usize;
        rows.map(|y| match y {
            0 => Ok(self.strip(cx, left..left + width, &style)?.fit(width, &style)),
            _ => Ok(Strip::blank(width, style.clone())),
        })
        .collect::<Result<_>>()
        .map(Some)
    }

    fn content_width(&mut self, _: &mut Context, _: Size) -> Option<i32> {
        Some(self.width())
    }

    fn content_height(&mut self, _: &mut Context, _: Size, _: i32) -> Option<i32> {
        Some(1)
    }

    fn consumes_key(&mut self, _: &mut Context, key: &Key) -> bool {
        key.is_printable()
    }

    fn caret(&mut self, cx: &mut Context) -> Option<Offset> {
        Some(Offset::new(self.cursor_column() - cx.scroll_offset().x, 0))
    }
}
