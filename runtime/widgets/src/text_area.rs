//! TextArea: an editor of plain text or code, of any length.

mod buffer;
mod changes;
mod cursor_api;
mod document;
mod draw;
mod editing_api;
mod glyphs;
mod handles;
mod highlighter;
mod history;
mod input;
mod layout;
mod movement;
mod options;
mod pen;
mod theme;
mod viewport;

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_core::timers::TimerId;
use tuirun_text::input::Key;
use tuirun_value::Described;

use crate::blink::Blink;
use crate::containers::ScrollView;
use buffer::Buffer;
use highlighter::Highlighter;
pub(crate) use theme::Theme;

static CHANGED: MessageType =
    MessageType::new("TextArea.Changed", "(text_area: TextArea)", "The text changed.");
static SELECTION_CHANGED: MessageType = MessageType::new(
    "TextArea.SelectionChanged",
    "(selection: { start: Location, end: Location, is_empty: boolean }, text_area: TextArea)",
    "The cursor moved, or the selection changed.",
);

const COMPONENTS: &[(&str, &str)] = &[
    ("text-area--cursor", "The cursor."),
    ("text-area--cursor-line", "The cursor's line."),
    ("text-area--gutter", "The line numbers."),
    ("text-area--cursor-gutter", "The number of the cursor's line."),
    ("text-area--selection", "Selected text."),
    ("text-area--matching-bracket", "The bracket at the cursor, and its partner."),
    ("text-area--suggestion", "The suggestion."),
    ("text-area--placeholder", "The placeholder."),
];

#[derive(Default)]
pub(crate) struct TextArea {
    buffer: Buffer,
    language: Option<String>,
    highlighter: Option<Highlighter>,
    highlight_timer: TimerId,
    theme: Theme,
    registered_themes: Vec<Theme>,
    suggestion: String,
    /// The partner of the bracket at the cursor.
    matching_bracket: Option<usize>,
    is_dragging: bool,
    /// Set while the cursor waits for a layout to be scrolled into view.
    awaits_reveal: bool,
    blink: Blink,
}

fn is_read_only(cx: &Context) -> bool {
    cx.setting(cx.id, "read_only")
}

/// Without a cursor, the keys that would move it scroll.
fn has_cursor(cx: &Context) -> bool {
    !is_read_only(cx) || cx.setting(cx.id, "show_cursor")
}

impl Widget for TextArea {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("TextArea", "Edits lines of text or code.")
            .example(
                r#"ui.TextArea { "print('hello')", language = "lua", show_line_numbers = true }"#,
            )
            .base::<ScrollView>()
            .css(include_str!("text_area.tcss"))
            .components(COMPONENTS)
            .messages(&[&CHANGED, &SELECTION_CHANGED])
            .object_types(&[
                Theme::object_type,
                handles::DocumentHandle::object_type,
                handles::HistoryHandle::object_type,
            ])
            .preset("allow_select", false)
            .constructor(
                "TextArea(text?: string, *, read_only?: boolean, max_checkpoints?: integer)",
                |cx, args| {
                    cx.ui.store_setting(cx.id, "read_only", args.get_or("read_only", false)?);
                    let mut area = Self { theme: theme::BUILT_IN[0].clone(), ..Self::default() };
                    area.buffer
                        .load(args.get_or("text", tuirun_text::CompactString::default())?.as_str());
                    let history = &mut area.buffer.history;
                    history.most_batches = args.get_or("max_checkpoints", history.most_batches)?;
                    Ok(area)
                },
            )
            .and(options::describe)
            .and(cursor_api::describe)
            .and(editing_api::describe)
            .and(viewport::describe)
            .and(handles::describe)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        self.handle_input(cx, message);
        Ok(())
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        self.draw_rows(cx, size, rows).map(Some)
    }

    fn consumes_key(&mut self, cx: &mut Context, key: &Key) -> bool {
        !is_read_only(cx) && (key.is_printable() || key.name == "tab" && input::tab_indents(cx))
    }

    fn caret(&mut self, cx: &mut Context) -> Option<Offset> {
        let caret = self.cursor_in_view(cx);
        (has_cursor(cx) && cx.view.scrollable_size(cx.id).region().contains(caret)).then_some(caret)
    }
}
