//! A TextArea's `document` and `history`, as scripts hold them.

use tuirun_core::UiHandle;
use tuirun_core::prelude::*;
use tuirun_value::{Described, Operator, Shared, TypeBuilder};

use super::TextArea;
use super::document::{Document, Location, from_position};
use super::editing_api::given_range;
use super::history::History;
use super::layout::Layout;
use super::viewport::signed;

struct Owner(UiHandle, NodeId);

impl Owner {
    fn with<R>(&self, body: impl FnOnce(&mut TextArea) -> Result<R>) -> Result<R> {
        self.0.with(|ui| ui.with(self.1, |area, _| body(area)))
    }
}

pub(super) struct DocumentHandle(Owner);

pub(super) struct HistoryHandle(Owner);

pub(super) fn line_text(document: &Document, position: i64) -> Result<String> {
    let count = document.line_count();
    if position < 1 || from_position(position) >= count {
        bail!("there is no line {position}; they go from 1 to {count}");
    }
    Ok(document.line(from_position(position)).text.into_owned())
}

impl DocumentHandle {
    fn read<R>(&self, body: impl FnOnce(&Document) -> Result<R>) -> Result<R> {
        self.0.with(|area| body(&area.buffer.document))
    }
}

impl Described for DocumentHandle {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new(
            "Document",
            "The text of a TextArea, as it is now. `document[n]` is a line.",
        )
        .try_getter("text: string", "All of it.", |it| it.read(|document| Ok(document.text())))
        .try_getter("lines: string[]", "A new list of its lines, without their ends.", |it| {
            it.read(|document| {
                Ok(Value::list(document.lines_from(0).map(|line| Value::from(&*line))))
            })
        })
        .try_getter("line_count: integer", "How many lines it has.", |it| {
            it.read(|document| Ok(document.line_count()))
        })
        .try_getter("newline: string", "What new lines end with.", |it| {
            it.read(|document| Ok(document.newline))
        })
        .getter("start: Location", "Where it starts.", |_| Location::default())
        .try_getter("end: Location", "Where it ends.", |it| {
            it.read(|document| Ok(document.location(document.len())))
        })
        .method("get_line(index: integer): string", "One line, without its end.", |it, args| {
            it.read(|document| line_text(document, args.get("index")?))
        })
        .method(
            "get_text_range(start: Location, end: Location): string",
            "The text between two locations.",
            |it, args| it.read(|document| Ok(document.slice(given_range(document, args)?))),
        )
        .method(
            "get_size(tab_width: integer): Size",
            "Its widest line by its count of lines.",
            |it, args| {
                let tab = args.get::<u8>("tab_width")?.max(1).into();
                let layout = it.read(|document| Ok(Layout::new(document, tab)))?;
                Ok(Size::new(signed(layout.width()), signed(layout.height())))
            },
        )
        .method(
            "get_index_from_location(location: Location): integer",
            "Which character of `text` a location is at.",
            |it, args| {
                it.read(|document| {
                    Ok(document.character_index(document.offset(args.get("location")?)) + 1)
                })
            },
        )
        .method(
            "get_location_from_index(index: integer): Location",
            "Where a character of `text` is.",
            |it, args| {
                let index: i64 = args.get("index")?;
                it.read(|document| match document.offset_of_character(from_position(index)) {
                    Some(offset) if index >= 1 => Ok(document.location(offset)),
                    _ => bail!("there is no character {index}"),
                })
            },
        )
        .operator(Operator::Index, |this, key| {
            let Value::Int(position) = *key else { return Ok(Value::Nil) };
            this.to::<Shared<Self>>()?
                .read()?
                .read(|document| Ok(line_text(document, position).ok().into()))
        })
    }
}

impl HistoryHandle {
    fn with<R>(&self, body: impl FnOnce(&mut History) -> R) -> Result<R> {
        self.0.with(|area| Ok(body(&mut area.buffer.history)))
    }
}

impl Described for HistoryHandle {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new(
            "EditHistory",
            "The edits of a TextArea, in the batches that undo takes back.",
        )
        .method("checkpoint()", "Has the next edit start a batch.", |it, _| {
            it.with(History::checkpoint)
        })
        .method("clear()", "Forgets every edit.", |it, _| it.with(History::clear))
        .try_getter("can_undo: boolean", "Whether there is anything to undo.", |it| {
            it.with(|history| !history.done.is_empty())
        })
        .try_getter("can_redo: boolean", "Whether there is anything to redo.", |it| {
            it.with(|history| !history.undone.is_empty())
        })
        .try_getter("max_checkpoints: integer", "How many batches are kept.", |it| {
            it.with(|history| history.most_batches)
        })
        .setter(|it, count| it.with(|history| history.most_batches = count))
        .try_getter(
            "checkpoint_timer: number",
            "The seconds without typing that end a batch.",
            |it| it.with(|history| history.longest_pause),
        )
        .setter(|it, pause| it.with(|history| history.longest_pause = pause))
        .try_getter("checkpoint_max_characters: integer", "How much typing fills a batch.", |it| {
            it.with(|history| history.most_characters)
        })
        .setter(|it, count| it.with(|history| history.most_characters = count))
    }
}

pub(super) fn describe(class: Describe<TextArea>) -> Describe<TextArea> {
    class
        .node_getter("document: Document", "Its text, by lines.", |cx| {
            Value::object(DocumentHandle(Owner(cx.handle(), cx.id)))
        })
        .node_getter("history: EditHistory", "Its edits.", |cx| {
            Value::object(HistoryHandle(Owner(cx.handle(), cx.id)))
        })
}
