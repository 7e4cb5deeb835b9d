//! Markdown: a document whose blocks are widgets.

mod blocks;
mod build;
mod code;
mod contents;
mod document;
mod inline;
mod slots;
mod viewer;
mod window;

use std::path::Path;

use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};

pub(crate) use self::blocks::*;
pub(crate) use self::code::MarkdownCode;
pub(crate) use self::contents::MarkdownTableOfContents;
use self::document::Document;
pub(crate) use self::viewer::MarkdownViewer;
pub(crate) use self::window::MarkdownGap;
use self::window::Window;

static TABLE_OF_CONTENTS_UPDATED: MessageType = MessageType::new(
    "Markdown.TableOfContentsUpdated",
    "(markdown: Markdown, table_of_contents: { level: integer, label: string, block_id: string }[])",
    "The document was replaced, or its headings have changed.",
);
static TABLE_OF_CONTENTS_SELECTED: MessageType = MessageType::new(
    "Markdown.TableOfContentsSelected",
    "(markdown: Markdown, block_id: string)",
    "A heading was chosen in a table of contents.",
);
static LINK_CLICKED: MessageType = MessageType::new(
    "Markdown.LinkClicked",
    "(markdown: Markdown, href: string)",
    "A link was clicked.",
);

const BULLETS: [&str; 5] = ["• ", "▪ ", "‣ ", "⭑ ", "◦ "];

#[derive(Default)]
pub(crate) struct Markdown {
    document: Document,
    window: Window,
}

/// `guide.md#fees` as its file and its anchor.
fn split_location(location: &str) -> (&str, &str) {
    location.split_once('#').unwrap_or((location, ""))
}

/// Whether `href` starts with a scheme such as `https:`. One letter is a Windows drive.
fn is_web_address(href: &str) -> bool {
    let is_scheme = |word: &str| {
        word.len() > 1 && word.chars().all(|it| it.is_ascii_alphanumeric() || it == '+')
    };
    href.split_once(':').is_some_and(|(scheme, _)| is_scheme(scheme))
}

/// Posts LinkClicked from the document around the widget of `cx`.
fn follow_link(cx: &mut Context, args: &Args) -> Result {
    let mut href: String = args.get("href")?;
    if !is_web_address(&href) {
        href = percent_encoding::percent_decode_str(&href).decode_utf8_lossy().into_owned();
    }
    if let Some(markdown) = cx.ancestor::<Markdown>() {
        cx.at(markdown).post(&LINK_CLICKED, [markdown.into(), href.into()]);
    }
    Ok(())
}

impl Markdown {
    fn update(&mut self, cx: &mut Context, source: String) -> Result {
        self.document = Document::new(source)?;
        self.show_afresh(cx)
    }

    fn show_afresh(&mut self, cx: &mut Context) -> Result {
        if cx.is_mounted(cx.id) {
            self.window.clear(cx)?;
            self.window.catch_up(cx, &self.document, 0)?;
            self.announce_contents(cx);
        }
        Ok(())
    }

    fn append(&mut self, cx: &mut Context, more: &str) -> Result {
        let change = self.document.append(more)?;
        if cx.is_mounted(cx.id) {
            self.window.catch_up(cx, &self.document, change.first_block)?;
            if change.touches_headings {
                self.announce_contents(cx);
            }
        }
        Ok(())
    }

    fn announce_contents(&self, cx: &mut Context) {
        cx.post(&TABLE_OF_CONTENTS_UPDATED, [cx.id.into(), self.document.table_of_contents()]);
    }

    fn load(&mut self, cx: &mut Context, path: &Path, anchor: &str) -> Result {
        let place =
            |why: &dyn std::fmt::Display| Error::new(format_args!("{}: {why}", path.display()));
        // A pipe or a device might never end.
        if !path.metadata().map_err(|why| place(&why))?.is_file() {
            return Err(place(&"not a file"));
        }
        let bytes = std::fs::read(path).map_err(|why| place(&why))?;
        self.update(cx, tuirun_text::decode(&bytes)).map_err(|why| place(&why))?;
        self.goto_anchor(cx, anchor).map(drop)
    }

    fn goto_anchor(&mut self, cx: &mut Context, anchor: &str) -> Result<bool> {
        let Some(index) = self.document.find_anchor(anchor) else { return Ok(false) };
        self.goto_block(cx, index).map(|()| true)
    }

    /// Scrolls the block at `index` to the top.
    fn goto_block(&mut self, cx: &mut Context, index: usize) -> Result {
        if self.window.is_partial() {
            return self.window.jump_to(cx, &self.document, index);
        }
        if let Some(block) = self.window.widget_of(index) {
            scroll::into_view(
                cx.ui,
                block,
                Reveal { top: true, ..Reveal::default() },
                Motion::default(),
            );
        }
        Ok(())
    }
}

impl Widget for Markdown {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new(
            "Markdown",
            "Shows a Markdown document, which may grow as it streams in.",
        )
        .example(r##"ui.Markdown("# Title\n\nSome *styled* text.")"##)
        .global_css(include_str!("markdown.tcss"))
        .messages(&[&TABLE_OF_CONTENTS_UPDATED, &TABLE_OF_CONTENTS_SELECTED, &LINK_CLICKED])
        .constructor("Markdown(markdown?: string)", |_, args| {
            let document = Document::new(args.get_or("markdown", String::new())?)?;
            Ok(Self { document, ..Self::default() })
        })
        .setting("open_links: boolean", "Whether a click on a web address opens the browser.", true)
        .setting::<Vec<String>>(
            "bullets: string[]",
            "The marks of list items, for each depth in turn.",
            BULLETS.map(String::from).into(),
        )
        .getter("source: string", "The whole of its Markdown.", |this, _| {
            this.document.source().to_owned()
        })
        .getter(
            "table_of_contents: { level: integer, label: string, block_id: string }[]",
            "Its headings.",
            |this, _| this.document.table_of_contents(),
        )
        .method("update(markdown: string)", "Shows another document.", |this, cx, args| {
            this.update(cx, args.get("markdown")?)
        })
        .method(
            "append(markdown: string)",
            "Carries the document on, even from the middle of a word.",
            |this, cx, args| this.append(cx, &args.get::<String>("markdown")?),
        )
        .method(
            "load(path: string)",
            "Shows a file. The path may end in `#anchor`.",
            |this, cx, args| {
                let location: String = args.get("path")?;
                let (file, anchor) = if Path::new(&location).is_file() {
                    (&*location, "")
                } else {
                    split_location(&location)
                };
                this.load(cx, Path::new(file), anchor)
            },
        )
        .method(
            "goto_anchor(anchor: string): boolean",
            "Scrolls to the heading with this anchor, as GitHub makes them, if there is one.",
            |this, cx, args| this.goto_anchor(cx, &args.get::<String>("anchor")?),
        )
        .function(
            "sanitize_location(location: string): string, string",
            "Splits `file#anchor` in two.",
            |_, args| {
                let location: String = args.get("location")?;
                let (file, anchor) = split_location(&location);
                Ok(Value::several(vec![
                    if file.is_empty() { "." } else { file }.into(),
                    anchor.into(),
                ]))
            },
        )
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            self.show_afresh(cx)?;
        } else if message.is(&LINK_CLICKED) && cx.setting(cx.id, "open_links") {
            let href: Value = message.get("href")?;
            cx.defer(move |cx| {
                if let Some(app) = cx.view.root() {
                    cx.call_script(app, "open_url", &[href]);
                }
                Ok(())
            });
        }
        Ok(())
    }
}
