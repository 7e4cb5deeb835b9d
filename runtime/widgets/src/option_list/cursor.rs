//! The highlight: how keys and the mouse move it, and how it is kept in view.

use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};

use super::{HIGHLIGHTED, OptionList, SELECTED};
use crate::navigation::{Direction, nearest_index};

impl OptionList {
    pub(super) fn is_enabled(&self, index: usize) -> bool {
        self.store.get(index).is_some_and(|entry| !entry.is_disabled())
    }

    pub(crate) fn highlight(&mut self, cx: &mut Context, index: Option<usize>) {
        let old = std::mem::replace(&mut self.highlighted, index);
        if old != index {
            self.refresh_option(cx, old);
            self.refresh_option(cx, index);
            self.announce_highlight(cx);
        }
    }

    /// Before the list is mounted this only notes that there is something to announce.
    pub(super) fn announce_highlight(&mut self, cx: &mut Context) {
        self.is_announced = cx.is_mounted(cx.id);
        if self.is_announced && self.highlighted.is_some_and(|index| self.is_enabled(index)) {
            self.scroll_to_highlight(cx, false);
            self.post_about_highlighted(cx, &HIGHLIGHTED);
        }
    }

    fn post_about_highlighted(&mut self, cx: &mut Context, kind: &'static MessageType) {
        let Some(index) = self.highlighted else { return };
        let option = self.option(index);
        let id = super::choice::with_choice(&option, |it| it.id.clone()).flatten();
        cx.post(kind, [cx.id.into(), option, (index + 1).into(), id.into()]);
    }

    /// Scrolls now, and again if a layout is to come that may change the view.
    pub(super) fn scroll_to_highlight(&mut self, cx: &mut Context, top: bool) {
        self.reveal(cx, top);
        if self.is_changing || !cx.view.is_laid_out(cx.id) {
            self.pending_reveal = Some(top);
        }
    }

    pub(super) fn reveal(&mut self, cx: &mut Context, top: bool) {
        let Some(index) = self.highlighted.filter(|_| cx.view.is_laid_out(cx.id)) else { return };
        let block = self.store.block_of(index);
        self.measure_blocks(cx, block..block + 1);
        if let Some(region) = self.region_of(index) {
            let motion = Motion { force: true, ..Motion::INSTANT };
            scroll::to_region(cx.ui, cx.id, region, Reveal { top, ..Reveal::default() }, motion);
        }
    }

    fn highlight_first_of(&mut self, cx: &mut Context, mut indexes: impl Iterator<Item = usize>) {
        let found = indexes.find(|index| self.is_enabled(*index));
        self.highlight(cx, found);
    }

    /// Moves to the next enabled option, going round the end.
    pub(super) fn step(&mut self, cx: &mut Context, direction: Direction) -> Result {
        let mut indexes = direction.around(self.highlighted, self.store.len());
        let found = indexes.find(|index| self.is_enabled(*index));
        self.highlight(cx, found.or(self.highlighted));
        Ok(())
    }

    /// Moves to the first enabled option that a walk in `direction` meets.
    pub(crate) fn start(&mut self, cx: &mut Context, direction: Direction) -> Result {
        self.highlight_first_of(cx, direction.beyond(None, self.store.len()));
        Ok(())
    }

    fn page(&mut self, cx: &mut Context, direction: Direction) -> Result {
        let is_forward = direction == Direction::Forward;
        let Some(from) = self.highlighted else {
            return self.start(cx, if is_forward { Direction::Back } else { Direction::Forward });
        };
        let block = self.store.block_of(from);
        self.measure_blocks(cx, block..block + 1);
        let top = self.store.place_of(from).map_or(0, |place| place.top);
        let page = cx.view.scrollable_size(cx.id).height.max(0) as usize;
        let line = if is_forward { top + page } else { top.saturating_sub(page) };
        let count = self.store.len();
        let landing = self.store.places_from(line).next().map(|(place, _)| place.index);
        let landing = landing.unwrap_or(count.saturating_sub(1));
        let onwards = direction.beyond(Some(landing), count);
        self.highlight_first_of(cx, std::iter::once(landing).chain(onwards));
        Ok(())
    }

    fn select(&mut self, cx: &mut Context) {
        if self.highlighted.is_some_and(|index| self.is_enabled(index)) {
            self.post_about_highlighted(cx, &SELECTED);
        }
    }

    fn hover(&mut self, cx: &mut Context, index: Option<usize>) {
        let old = std::mem::replace(&mut self.hovered, index);
        if old != index {
            self.refresh_option(cx, old);
            self.refresh_option(cx, index);
        }
    }

    pub(super) fn handle_mouse(&mut self, cx: &mut Context, message: &Message) {
        if let Some(mouse) = message.mouse(&events::MOUSE_MOVE) {
            self.hover(cx, self.option_at(cx, mouse.screen));
        } else if message.is(&events::LEAVE) {
            self.hover(cx, None);
        } else if let Some(mouse) = message.mouse(&events::CLICK)
            && let Some(index) = self.option_at(cx, mouse.screen)
            && self.is_enabled(index)
        {
            self.highlight(cx, Some(index));
            cx.defer(|cx| tuirun_core::actions::run(cx.ui, cx.id, "select").map(drop));
        }
    }
}

pub(super) fn describe(class: Describe<OptionList>) -> Describe<OptionList> {
    class
        .bindings([
            Binding::new("down", "cursor_down", "Down"),
            Binding::new("end", "last", "Last"),
            Binding::new("enter", "select", "Select"),
            Binding::new("home", "first", "First"),
            Binding::new("pagedown", "page_down", "Page Down"),
            Binding::new("pageup", "page_up", "Page Up"),
            Binding::new("up", "cursor_up", "Up"),
        ])
        .getter("highlighted: integer?", "The position of the highlighted option.", |this, _| {
            this.highlighted.map(|index| index + 1)
        })
        .setter(|this, cx, position: Option<i64>| {
            this.highlight(cx, nearest_index(position, this.store.len()));
            Ok(())
        })
        .getter("highlighted_option: Option?", "The highlighted option.", |this, _| {
            this.highlighted.map(|index| this.option(index))
        })
        .method(
            "scroll_to_highlight(top?: boolean)",
            "Brings the highlighted option into view, or to the top of it.",
            |this, cx, args| args.get_or("top", false).map(|top| this.scroll_to_highlight(cx, top)),
        )
        .method("action_cursor_up()", "Highlights the enabled option before.", |this, cx, _| {
            this.step(cx, Direction::Back)
        })
        .method("action_cursor_down()", "Highlights the next enabled option.", |this, cx, _| {
            this.step(cx, Direction::Forward)
        })
        .method("action_first()", "Highlights the first enabled option.", |this, cx, _| {
            this.start(cx, Direction::Forward)
        })
        .method("action_last()", "Highlights the last enabled option.", |this, cx, _| {
            this.start(cx, Direction::Back)
        })
        .method("action_page_up()", "Moves the highlight up a page.", |this, cx, _| {
            this.page(cx, Direction::Back)
        })
        .method("action_page_down()", "Moves the highlight down a page.", |this, cx, _| {
            this.page(cx, Direction::Forward)
        })
        .method("action_select()", "Selects the highlighted option.", |this, cx, _| {
            this.select(cx);
            Ok(())
        })
}
