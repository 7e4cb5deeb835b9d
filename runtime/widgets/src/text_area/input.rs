//! What a TextArea does with typing, pastes, the mouse and other events.

use tuirun_core::prelude::*;
use tuirun_core::{actions, focus, frame, pointer};
use tuirun_text::input::Key;

use super::options::{IndentType, TabBehavior};
use super::{TextArea, glyphs, is_read_only, viewport};

pub(super) fn tab_indents(cx: &Context) -> bool {
    cx.setting::<TabBehavior>(cx.id, "tab_behavior") == TabBehavior::Indent
}

impl TextArea {
    pub(super) fn handle_input(&mut self, cx: &mut Context, message: &mut Message) {
        if let Some(key) = message.key() {
            if !is_read_only(cx) && self.press(cx, key) {
                message.stop();
                message.prevent_default();
            }
        } else if message.is(&events::PASTE) && !is_read_only(cx) {
            self.paste(cx, &message.get::<String>("text").unwrap_or_default());
            focus::focus(cx.ui, cx.id, true);
        } else if let Some(mouse) = message.mouse(&events::MOUSE_DOWN) {
            self.is_dragging = true;
            self.place_cursor(cx, self.offset_at(cx, mouse.screen), false);
            pointer::capture(cx.ui, Some(cx.id));
        } else if let Some(mouse) = message.mouse(&events::MOUSE_MOVE).filter(|_| self.is_dragging)
        {
            self.place_cursor(cx, self.offset_at(cx, mouse.screen), true);
        } else if (message.is(&events::MOUSE_UP) || message.is(&events::HIDE)) && self.is_dragging {
            self.is_dragging = false;
            self.buffer.record_goal();
            pointer::release(cx.ui, cx.id);
        } else if message.is(&events::FOCUS) || message.is(&events::BLUR) {
            self.buffer.history.checkpoint();
            self.blink.restart(cx);
            cx.refresh();
        } else if message.is(&events::MOUNT) {
            self.fit(cx);
            frame::follow_layout(cx.ui, cx.id, viewport::follow_layout);
        }
    }

    pub(super) fn paste(&mut self, cx: &mut Context, text: &str) {
        self.type_text(cx, text);
        self.buffer.history.checkpoint();
    }

    /// Whether the key is one that the TextArea takes before any binding.
    fn press(&mut self, cx: &mut Context, key: &Key) -> bool {
        match (key.name.as_str(), key.character) {
            ("escape", _) if tab_indents(cx) => {
                cx.defer(|cx| actions::run(cx.ui, cx.id, "app.focus_next").map(drop));
            }
            ("tab", _) if tab_indents(cx) => self.type_text(cx, &self.indent(cx)),
            ("enter", _) => self.type_text(cx, "\n"),
            (_, Some(character)) if key.is_printable() => {
                self.type_text(cx, character.encode_utf8(&mut [0; 4]));
            }
            _ => return false,
        }
        true
    }

    /// What fills the line up to the next tab stop.
    fn indent(&self, cx: &Context) -> String {
        if cx.setting::<IndentType>(cx.id, "indent_type") == IndentType::Tabs {
            return "\t".into();
        }
        let (cursor, tab) = (self.buffer.selection.cursor, self.buffer.layout.tab());
        let line = self.buffer.document.line_at(cursor);
        " ".repeat(tab - glyphs::width(line.split_at(cursor).0, tab) % tab)
    }
}
