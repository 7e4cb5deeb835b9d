//! The messages that the app has handled lately.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use tuirun_core::{Message, Ui, dispatch};
use tuirun_css::Name;
use tuirun_text::{CompactString, Strip};
use tuirun_value::NodeId;

use crate::devtools::look::{self, AMBER, BLUE, FAINT, ink, line};

const MOST_KEPT: usize = 200;

/// Events that layout and the mouse send in floods.
const LEFT_OUT: [&str; 4] = ["Hide", "MouseMove", "Resize", "Show"];

/// Cheap to make, since messages are noted while the inspector is closed too.
#[derive(PartialEq)]
struct Entry {
    name: CompactString,
    key: Option<CompactString>,
    class: Option<Name>,
    id: Option<Name>,
}

/// Each message, with how many like it came in a row.
#[derive(Clone, Default)]
pub(crate) struct Messages(Rc<RefCell<VecDeque<(Entry, usize)>>>);

impl Messages {
    /// Notes each message from now on.
    pub(crate) fn listen(&self, ui: &mut Ui) {
        let theirs = self.clone();
        dispatch::set_tap(ui, Some(Box::new(move |ui, id, message| theirs.note(ui, id, message))));
    }

    fn note(&self, ui: &Ui, id: NodeId, message: &Message) {
        let name = message.name();
        if LEFT_OUT.contains(&name.as_str()) {
            return;
        }
        let entry = Entry {
            name,
            key: message.key().map(|key| key.name.as_str().into()),
            class: ui.class_of(id).map(|class| class.name).ok(),
            id: ui.view.css_id(id),
        };
        let mut entries = self.0.borrow_mut();
        match entries.back_mut().filter(|(last, _)| *last == entry) {
            Some((_, count)) => *count += 1,
            None => entries.push_back((entry, 1)),
        }
        if entries.len() > MOST_KEPT {
            entries.pop_front();
        }
    }

    pub(super) fn rows(&self) -> Vec<Strip> {
        self.0.borrow().iter().map(|(entry, count)| entry.row(*count)).collect()
    }
}

impl Entry {
    fn row(&self, count: usize) -> Strip {
        let key = self.key.as_ref().map(|key| format!(" {key}")).unwrap_or_default();
        let id = self.id.map(|id| format!("#{id}")).unwrap_or_default();
        let times = if count > 1 { format!(" ×{count}") } else { String::new() };
        let runs = [
            (self.name.as_str(), AMBER),
            (&key, AMBER),
            (" → ", FAINT),
            (self.class.as_ref().map_or("", Name::as_str), BLUE),
            (&id, BLUE),
            (&times, FAINT),
        ];
        look::row(&line(runs.map(|(run, color)| (run, ink(color)))))
    }
}
