//! MarkdownViewer: a document that scrolls, with its contents beside it and a history of files.

use std::path::{Path, PathBuf};

use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion};

use super::{
    LINK_CLICKED, Markdown, MarkdownTableOfContents, TABLE_OF_CONTENTS_SELECTED,
    TABLE_OF_CONTENTS_UPDATED, is_web_address, split_location,
};
use crate::containers::VerticalScroll;

static NAVIGATOR_UPDATED: MessageType =
    MessageType::new("MarkdownViewer.NavigatorUpdated", "()", "It has gone to another file.");

const SHOWS_CONTENTS: &str = "-show-table-of-contents";

#[derive(Clone)]
struct Location {
    file: PathBuf,
    anchor: String,
}

#[derive(Default)]
pub(crate) struct MarkdownViewer {
    /// What the document starts as.
    source: Value,
    history: Vec<Location>,
    /// The place in `history` of the file that is shown.
    index: usize,
}

fn document(cx: &Context) -> Result<NodeId> {
    cx.descendant::<Markdown>()
        .ok_or_else(|| Error::new("the viewer has no document until it is mounted"))
}

/// Shows the file of `location`, from its anchor or else from the top.
fn open(cx: &mut Context, location: &Location) -> Result {
    let document = document(cx)?;
    cx.with(document, |markdown: &mut Markdown, cx| {
        markdown.load(cx, &location.file, &location.anchor)
    })?;
    scroll::to(cx.ui, cx.id, None, Some(0.0), Motion::INSTANT);
    cx.post(&NAVIGATOR_UPDATED, []);
    Ok(())
}

impl MarkdownViewer {
    fn file(&self) -> Option<&Path> {
        self.history.get(self.index).map(|location| location.file.as_path())
    }

    fn go(&mut self, cx: &mut Context, location: &str) -> Result {
        let (file, anchor) = split_location(location);
        if matches!(file, "" | ".") {
            let document = document(cx)?;
            return cx.with(document, |markdown: &mut Markdown, cx| {
                markdown.goto_anchor(cx, anchor).map(drop)
            });
        }
        let file = self.file().and_then(Path::parent).unwrap_or(Path::new("")).join(file);
        let location =
            Location { file: std::path::absolute(&file).unwrap_or(file), anchor: anchor.into() };
        open(cx, &location)?;
        self.history.truncate(self.index + 1);
        self.index = self.history.len();
        self.history.push(location);
        Ok(())
    }

    fn step(&mut self, cx: &mut Context, by: isize) -> Result {
        if let Some(index) =
            self.index.checked_add_signed(by).filter(|index| *index < self.history.len())
        {
            open(cx, &self.history[index])?;
            self.index = index;
        }
        Ok(())
    }

    /// A broken link is the document's fault, and so must not end the app.
    fn follow(&mut self, cx: &mut Context, href: &str) {
        let Err(error) = self.go(cx, href) else { return };
        cx.defer(move |cx| {
            let options = [("title", "Cannot open the link".into()), ("severity", "error".into())];
            cx.ui.call_script(
                cx.id,
                "notify",
                &[Text::plain(&error.to_string()).into(), Value::record(options)],
            );
            Ok(())
        });
    }
}

impl Widget for MarkdownViewer {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("MarkdownViewer", "Scrolls a Markdown document, lists its headings and follows its links.")
            .example(r###"ui.MarkdownViewer("# Title\n\n## Part\n\nSome text.")"###)
            .base::<VerticalScroll>()
            .css(include_str!("viewer.tcss"))
            .preset("can_focus", false)
            .messages(&[&NAVIGATOR_UPDATED])
            .constructor("MarkdownViewer(markdown?: string)", |cx, args| {
                cx.set_class(SHOWS_CONTENTS, true);
                Ok(Self { source: args.get::<Option<String>>("markdown")?.into(), ..Self::default() })
            })
            .class_flag("show_table_of_contents: boolean", "Whether the headings are listed.", SHOWS_CONTENTS)
            .setting("open_links: boolean", "Whether a click on a web address opens the browser.", true)
            .then(|cx| match cx.descendant::<Markdown>() {
                Some(document) => cx.ui.set(document, "open_links", cx.setting::<bool>(cx.id, "open_links")),
                None => Ok(()),
            })
            .node_getter("document: Markdown", "The widget that shows the document.", |cx| cx.descendant::<Markdown>())
            .node_getter("table_of_contents: MarkdownTableOfContents", "The list of headings.", |cx| {
                cx.descendant::<MarkdownTableOfContents>()
            })
            .getter(
                "navigator: { location: string, start: boolean, end: boolean }",
                "The file that is shown, and whether it is the first or last in the history.",
                |this, _| {
                    Value::record([
                        ("location", this.file().unwrap_or(Path::new(".")).display().to_string().into()),
                        ("start", (this.index == 0).into()),
                        ("end", (this.index + 1 >= this.history.len()).into()),
                    ])
                },
            )
            .method(
                "go(location: string)",
                "Goes to a `file`, `file#anchor` or `#anchor`, from the folder of the file that is shown.",
                |this, cx, args| this.go(cx, &args.get::<String>("location")?),
            )
            .method("back()", "Goes to the file before in the history.", |this, cx, _| this.step(cx, -1))
            .method("forward()", "Goes to the next file in the history.", |this, cx, _| this.step(cx, 1))
    }

    fn compose(&mut self, cx: &mut Context) -> Result<Vec<NodeId>> {
        let options = [("open_links", cx.setting(cx.id, "open_links")), ("can_focus", true.into())];
        let document = cx.make::<Markdown>(std::slice::from_ref(&self.source), &options)?;
        Ok(vec![document, cx.make::<MarkdownTableOfContents>(&[document.into()], &[])?])
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&LINK_CLICKED) {
            let href: String = message.get("href")?;
            if !is_web_address(&href) {
                self.follow(cx, &href);
            }
        } else if message.is(&TABLE_OF_CONTENTS_UPDATED) {
            if let Some(contents) = cx.descendant::<MarkdownTableOfContents>() {
                cx.set(contents, "table_of_contents", message.get::<Value>("table_of_contents")?)?;
            }
        } else if message.is(&TABLE_OF_CONTENTS_SELECTED) {
            let (document, id) = (document(cx)?, message.get::<String>("block_id")?);
            cx.with(document, |markdown: &mut Markdown, cx| {
                markdown
                    .document
                    .find_heading(&id)
                    .map_or(Ok(()), |index| markdown.goto_block(cx, index))
            })?;
        } else {
            return Ok(());
        }
        message.stop();
        Ok(())
    }
}
