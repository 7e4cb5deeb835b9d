//! OptionList: a list of options to choose one from, which costs what is in view.

pub(crate) mod choice;
mod cursor;
mod editing;
mod lines;
mod store;

use std::ops::Range;

use tuirun_core::frame;
use tuirun_core::prelude::*;
use tuirun_value::Described;

use crate::containers::ScrollView;
use crate::navigation::Direction;
use store::{Entry, Store};

const FIELDS: &str =
    "(option_list: OptionList, option: Option, option_index: integer, option_id?: string)";

static MESSAGE: MessageType =
    MessageType::new("OptionList.OptionMessage", FIELDS, "Either of the two, for `on`.");
pub(crate) static HIGHLIGHTED: MessageType =
    MessageType::new("OptionList.OptionHighlighted", FIELDS, "The highlight came to an option.")
        .extending(&MESSAGE);
pub(crate) static SELECTED: MessageType =
    MessageType::new("OptionList.OptionSelected", FIELDS, "An option was chosen.")
        .extending(&MESSAGE);

#[derive(Default)]
pub(crate) struct OptionList {
    pub(crate) store: Store,
    pub(crate) highlighted: Option<usize>,
    hovered: Option<usize>,
    /// The cells at the left that a subclass draws itself.
    gutter: i32,
    /// What the store's heights were measured with.
    ruler: lines::Ruler,
    /// How many options have had their width taken, and the largest.
    widest: (usize, i32),
    /// Whether the highlight has been posted since it last moved.
    is_announced: bool,
    /// Whether the options have changed since the last layout.
    is_changing: bool,
    /// Set if the highlight is to be shown after that layout; true for at the top.
    pending_reveal: Option<bool>,
}

impl OptionList {
    /// A list of `items`, with the first enabled one highlighted.
    pub(crate) fn new(cx: &mut Context, items: Vec<Value>, gutter: i32) -> Result<Self> {
        let mut list = Self { gutter, ..Self::default() };
        list.add(cx, items)?;
        list.start(cx, Direction::Forward)?;
        Ok(list)
    }

    /// The Option or Selection at `index`.
    pub(crate) fn option(&mut self, index: usize) -> Value {
        self.store.get_mut(index).map(Entry::option).unwrap_or_default()
    }

    fn note_change(&mut self, cx: &mut Context) {
        self.is_changing = true;
        cx.refresh_layout();
    }

    /// Measures what layout or scrolling has brought into view, and says whether that changed
    /// anything. The highlight is revealed last, since a scrollbar makes the options wrap anew.
    fn follow_layout(&mut self, cx: &mut Context) -> Result<bool> {
        let state = |cx: &Context| (cx.view.virtual_size(cx.id), cx.scroll_offset());
        let before = state(cx);
        self.is_changing = false;
        self.measure_view(cx);
        if state(cx) == before
            && cx.view.is_laid_out(cx.id)
            && let Some(top) = self.pending_reveal.take()
        {
            self.reveal(cx, top);
        }
        Ok(state(cx) != before)
    }
}

impl Widget for OptionList {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("OptionList", "A list of options to choose one from, of any length.")
            .example(
                r#"ui.OptionList { "New", "Open", false, ui.Option { "Print", disabled = true } }"#,
            )
            .base::<ScrollView>()
            .css(include_str!("option_list.tcss"))
            .preset("allow_select", false)
            .preset("markup", false)
            .components(&[
                ("option-list--option", "Every option; its padding counts too."),
                ("option-list--option-disabled", "A disabled option."),
                ("option-list--option-highlighted", "The highlighted option."),
                ("option-list--option-hover", "The option under the pointer."),
                ("option-list--separator", "The lines between options."),
            ])
            .messages(&[&HIGHLIGHTED, &SELECTED, &MESSAGE])
            .object_types(&[choice::Choice::object_type])
            .constructor("OptionList(*content: any)", |cx, args| {
                Self::new(cx, editing::opened(args.rest()), 0)
            })
            .class_flag("compact: boolean", "Whether it has no border.", "-textual-compact")
            .and(cursor::describe)
            .and(editing::describe)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            frame::follow_layout(cx.ui, cx.id, |cx| cx.this(Self::follow_layout));
            if !self.is_announced {
                self.announce_highlight(cx);
            }
        } else if message.is(&events::SHOW) {
            self.scroll_to_highlight(cx, false);
        } else {
            self.handle_mouse(cx, message);
        }
        Ok(())
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        Ok(Some(self.lines(cx, size, rows)?.into_iter().map(|line| line.strip).collect()))
    }

    fn content_width(&mut self, cx: &mut Context, container: Size) -> Option<i32> {
        Some(self.natural_width(cx, container))
    }

    fn content_height(&mut self, cx: &mut Context, _: Size, width: i32) -> Option<i32> {
        Some(self.natural_height(cx, width))
    }
}
