//! What shows while files are watched: the error overlay and the inspector. They are drawn over the
//! app's frame and are not widgets, so that no stylesheet, query or fault of the app's reaches them.

mod inspector;
mod look;
mod overlay;

use inspector::{Inspector, Messages};
pub(crate) use overlay::Cause;
use overlay::Overlay;
use tuirun_core::{Ui, bindings, screens};
use tuirun_text::input::Input;
use tuirun_text::{Frame, Offset, Size};

use crate::report::Report;

const INSPECTOR_KEY: &str = "f12";

#[derive(Default)]
pub(crate) struct Devtools {
    pub(crate) overlay: Overlay,
    inspector: Option<Inspector>,
    pub(crate) messages: Messages,
    /// Whether they were in the last frame, and so hide rows that the app will not paint again.
    was_covered: bool,
}

impl Devtools {
    /// Shows how a reload ended.
    pub(crate) fn after_reload(&mut self, failure: Option<Report>) {
        self.overlay = Overlay::default();
        failure.into_iter().for_each(|report| self.overlay.add(report, Cause::User));
    }

    /// Opens or closes the inspector on a terminal of `size`, and gives the room left for the app.
    pub(crate) fn toggle_inspector(&mut self, size: Size) -> Size {
        self.inspector = self.inspector.is_none().then(|| Inspector::new(self.messages.clone()));
        self.room(size)
    }

    fn room(&self, size: Size) -> Size {
        if self.inspector.is_some() { inspector::room_beside(size) } else { size }
    }

    /// Deals with `input` if it is theirs, and gives what the app is to get.
    pub(crate) fn filter(&mut self, ui: &mut Ui, size: Size, input: Input) -> Option<Input> {
        let key = if let Input::Key(key) = &input { key.name.as_str() } else { "" };
        if key == "escape" && self.overlay.dismiss() {
            return None;
        }
        let toggles = match &self.inspector {
            Some(inspector) => key == INSPECTOR_KEY || key == "escape" && inspector.has_input,
            None => key == INSPECTOR_KEY && !app_binds(ui, key),
        };
        if toggles {
            return Some(Input::Resize(self.toggle_inspector(size)));
        }
        if let Input::Resize(size) = input {
            return Some(Input::Resize(self.room(size)));
        }
        let is_taken = self.inspector.as_mut().is_some_and(|it| it.take(ui, size, &input));
        (!is_taken).then_some(input)
    }

    /// The frame to show in place of the app's, if any, and the rows to compare with the terminal.
    pub(crate) fn cover(
        &mut self,
        ui: &mut Ui,
        size: Size,
        painted: Vec<i32>,
    ) -> (Option<Frame>, Vec<i32>) {
        let is_covered = self.inspector.is_some() || self.overlay.is_shown();
        let was_covered = std::mem::replace(&mut self.was_covered, is_covered);
        if !is_covered {
            let every_row = 0..ui.view.frame().size().height;
            return (None, if was_covered { every_row.collect() } else { painted });
        }
        let mut frame = Frame::new(size);
        let own = ui.view.frame();
        for y in 0..own.size().height {
            frame.draw(Offset::new(0, y), &own.strip(y), size.region());
        }
        frame.cursor = own.cursor;
        if let Some(inspector) = &mut self.inspector {
            inspector.draw(ui, &mut frame);
        }
        self.overlay.draw(&mut frame);
        (Some(frame), (0..size.height).collect())
    }
}

fn app_binds(ui: &mut Ui, key: &str) -> bool {
    let active = screens::top(ui).map(|screen| bindings::active(ui, screen));
    active.iter().flatten().any(|active| active.binding.key == key)
}
