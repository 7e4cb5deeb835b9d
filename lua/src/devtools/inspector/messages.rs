//! The messages that the app has handled lately.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use tuirun_core::{Message, Ui, dispatch};
use tuirun_text::Strip;
use tuirun_value::NodeId;

use crate::devtools::look::{self, AMBER, BLUE, FAINT, ink, line};

const MOST_KEPT: usize = 200;

/// Events that layout and the mouse send in floods.
const LEFT_OUT: [&str; 4] = ["Hide", "MouseMove", "Resize", "Show"];

struct Entry {
    what: String,
    target: String,
    /// How many came in a row.
    count: usize,
}

#[derive(Clone, Default)]
pub(super) struct Messages(Rc<RefCell<VecDeque<Entry>>>);

impl Messages {
    /// Notes each message from now on.
    pub(super) fn listen(ui: &mut Ui) -> Self {
        let messages = Self::default();
        let theirs = messages.clone();
        dispatch::set_tap(ui, Some(Box::new(move |ui, id, message| theirs.note(ui, id, message))));
        messages
    }

    fn note(&self, ui: &Ui, id: NodeId, message: &Message) {
        let name = message.name();
        if LEFT_OUT.contains(&name.as_str()) {
            return;
        }
        let what = message.key().map_or(name.to_string(), |key| format!("{name} {}", key.name));
        let (target, mut entries) = (ui.label(id), self.0.borrow_mut());
        match entries.back_mut().filter(|last| last.what == what && last.target == target) {
            Some(last) => last.count += 1,
            None => entries.push_back(Entry { what, target, count: 1 }),
        }
        if entries.len() > MOST_KEPT {
            entries.pop_front();
        }
    }

    pub(super) fn rows(&self) -> Vec<Strip> {
        let row = |Entry { what, target, count }: &Entry| {
            let times = if *count > 1 { format!(" ×{count}") } else { String::new() };
            let runs = [(&**what, AMBER), (" → ", FAINT), (target, BLUE), (&times, FAINT)];
            look::row(&line(runs.map(|(run, color)| (run, ink(color)))))
        };
        self.0.borrow().iter().map(row).collect()
    }
}
