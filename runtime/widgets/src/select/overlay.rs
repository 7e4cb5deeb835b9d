//! SelectOverlay: the menu of a Select, which is searched by typing.

use std::time::Duration;

use tuirun_core::pointer;
use tuirun_core::prelude::*;
use tuirun_text::input::Key;

use crate::option_list::{self, OptionList};

pub(super) static DISMISS: MessageType =
    MessageType::new("SelectOverlay.Dismiss", "(lost_focus: boolean)", "The menu should close.");
pub(super) static UPDATE_SELECTION: MessageType = MessageType::new(
    "SelectOverlay.UpdateSelection",
    "(option_index: integer)",
    "An option was chosen.",
);

/// A pause this long starts a new search.
const SEARCH_PAUSE: Duration = Duration::from_millis(700);

pub(crate) struct SelectOverlay {
    list: OptionList,
    type_to_search: bool,
    /// In lower case.
    query: String,
    last_typed: Duration,
}

impl SelectOverlay {
    /// Highlights the option in which the query comes earliest.
    fn search(&mut self, cx: &mut Context, key: &Key) {
        if cx.now.saturating_sub(std::mem::replace(&mut self.last_typed, cx.now)) >= SEARCH_PAUSE {
            self.query.clear();
        }
        let Some(character) = key.character else { return };
        self.query.extend(character.to_lowercase());
        let found = self.list.store.iter().enumerate().filter_map(|(index, entry)| {
            let prompt = entry.prompt().to_plain_text().as_str().to_lowercase();
            Some((prompt[..prompt.find(&self.query)?].chars().count(), index))
        });
        if let Some((_, index)) = found.min() {
            self.list.highlight(cx, Some(index));
        }
    }
}

impl Widget for SelectOverlay {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("SelectOverlay", "The menu of a Select.")
            .base::<OptionList>()
            .bindings([Binding::new("escape", "dismiss", "Dismiss menu").shown()])
            .messages(&[&DISMISS, &UPDATE_SELECTION])
            .constructor("SelectOverlay(type_to_search?: boolean)", |_, args| {
                Ok(Self {
                    list: OptionList::default(),
                    type_to_search: args.get_or("type_to_search", true)?,
                    query: String::new(),
                    last_typed: Duration::ZERO,
                })
            })
            .node_method("action_dismiss()", "Closes the menu.", |cx, _| {
                cx.post(&DISMISS, [false.into()]);
                Ok(())
            })
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.list)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if let Some(key) = message.key().filter(|key| self.consumes_key(cx, key)) {
            self.search(cx, key);
            message.stop();
            message.prevent_default();
        } else if message.key().is_some_and(|key| key.name == "backspace") {
            self.query.pop();
        } else if message.is(&events::BLUR) {
            self.query.clear();
            cx.post(&DISMISS, [true.into()]);
            // Else the click that closes the menu would open it again.
            pointer::suppress_click(cx);
        } else if message.is(&option_list::SELECTED) {
            message.stop();
            cx.post(&UPDATE_SELECTION, [message.get("option_index")?]);
        } else if message.is(&option_list::HIGHLIGHTED) {
            message.stop();
        }
        Ok(())
    }

    fn consumes_key(&mut self, _: &mut Context, key: &Key) -> bool {
        self.type_to_search && key.is_printable()
    }
}
