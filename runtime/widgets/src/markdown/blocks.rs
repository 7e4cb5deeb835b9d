//! The classes of a document's parts, which stylesheets and queries name.

use std::rc::Rc;

use tuirun_console::markdown::{Block, BlockKind};
use tuirun_core::prelude::*;

use super::{Markdown, follow_link};
use crate::static_content::Static;

/// The base of every paragraph, heading, list and so on.
#[derive(Default)]
pub(crate) struct MarkdownBlock {
    text: Static,
    /// What it shows.
    pub(super) block: Option<Rc<Block>>,
}

impl Widget for MarkdownBlock {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("MarkdownBlock", "The base of the parts of a Markdown widget.")
            .base::<Static>()
            .preset("expand", true)
            .components(&[
                ("em", "Emphasis."),
                ("strong", "Strong emphasis."),
                ("s", "Text that is struck through."),
                ("code_inline", "Code within text."),
            ])
            .getter(
                "source_range: integer[]?",
                "Its first and last line in the document.",
                |this, _| {
                    this.block.as_ref().map(|block| vec![block.lines.start + 1, block.lines.end])
                },
            )
            .getter("source: string?", "Its lines of the document.", |this, cx| {
                let (bytes, markdown) =
                    (this.block.as_ref()?.bytes.clone(), cx.ancestor::<Markdown>()?);
                let read = |it: &mut Markdown, _: &mut Context| {
                    Ok(it.document.source().get(bytes).map(String::from))
                };
                cx.with(markdown, read).ok()?
            })
            .node_method(
                "action_link(href: string)",
                "Has the document post LinkClicked.",
                follow_link,
            )
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.text)
    }
}

/// Declares blocks that are just a name and a base.
macro_rules! blocks {
    ($(#[doc = $doc:literal] $name:ident: $base:ty $(, $more:expr)?;)+) => {$(
        #[doc = $doc]
        pub(crate) struct $name(MarkdownBlock);

        impl Widget for $name {
            fn describe() -> Describe<Self> {
                Describe::<Self>::new(stringify!($name), $doc.trim_start())
                    .base::<$base>()
                    .constructor(concat!(stringify!($name), "()"), |_, _| Ok(Self(MarkdownBlock::default())))
                    $(.and($more))?
            }

            fn base(&mut self) -> Option<&mut dyn Widget> {
                Some(&mut self.0)
            }
        }
    )+};
}

blocks! {
    /// A paragraph of a Markdown widget.
    MarkdownParagraph: MarkdownBlock;
    /// The base of a Markdown widget's headings.
    MarkdownHeader: MarkdownBlock;
    /// A `#` heading.
    MarkdownH1: MarkdownHeader;
    /// A `##` heading.
    MarkdownH2: MarkdownHeader;
    /// A `###` heading.
    MarkdownH3: MarkdownHeader;
    /// A `####` heading.
    MarkdownH4: MarkdownHeader;
    /// A `#####` heading.
    MarkdownH5: MarkdownHeader;
    /// A `######` heading.
    MarkdownH6: MarkdownHeader;
    /// A line across a Markdown widget.
    MarkdownHorizontalRule: MarkdownBlock;
    /// A quotation, which holds other blocks.
    MarkdownBlockQuote: MarkdownBlock;
    /// The base of lists. Each item is a Horizontal of a MarkdownBullet and a Vertical.
    MarkdownList: MarkdownBlock;
    /// A list with bullets.
    MarkdownBulletList: MarkdownList;
    /// A list with numbers.
    MarkdownOrderedList: MarkdownList;
    /// A block of code, which holds a Label.
    MarkdownFence: MarkdownBlock, describe_code;
    /// A table, which holds a MarkdownTableContent.
    MarkdownTable: MarkdownBlock;
}

impl MarkdownFence {
    fn language_and_code(&self) -> Option<(&str, &str)> {
        match &self.0.block.as_ref()?.kind {
            BlockKind::Code { language, code } => Some((language, code)),
            _ => None,
        }
    }
}

fn describe_code(class: Describe<MarkdownFence>) -> Describe<MarkdownFence> {
    class
        .getter("code: string", "Its code.", |this, _| {
            this.language_and_code().unwrap_or_default().1.to_owned()
        })
        .getter("lexer: string", "The language that it names, if any.", |this, _| {
            this.language_and_code().unwrap_or_default().0.to_owned()
        })
}

/// The bullet or number of a list item.
#[derive(Default)]
pub(crate) struct MarkdownBullet {
    symbol: String,
}

impl MarkdownBullet {
    pub(super) fn show(&mut self, cx: &mut Context, symbol: &str) {
        if self.symbol != symbol {
            self.symbol = symbol.to_owned();
            cx.refresh_layout();
        }
    }
}

impl Widget for MarkdownBullet {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("MarkdownBullet", "The bullet or number of a list item.")
            .preset("is_selected_inline", true)
            .default_constructor("MarkdownBullet()")
            .field("symbol: string", "What it shows.", |this| &mut this.symbol)
    }

    fn render(&mut self, _: &mut Context) -> Result<Option<Content>> {
        Ok(Some(Text::plain(&self.symbol).into()))
    }
}

/// The grid of a table's cells.
pub(crate) struct MarkdownTableContent;

impl Widget for MarkdownTableContent {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("MarkdownTableContent", "The grid of a Markdown table's cells.")
            .constructor("MarkdownTableContent()", |_, _| Ok(Self))
    }
}

/// One cell of a table.
pub(crate) struct MarkdownTableCellContents(Static);

impl Widget for MarkdownTableCellContents {
    fn describe() -> Describe<Self> {
        let doc =
            "A cell of a Markdown table. Its classes are `header`, or `cell` and `row1`, `row2`...";
        Describe::<Self>::new("MarkdownTableCellContents", doc)
            .base::<Static>()
            .constructor("MarkdownTableCellContents()", |_, _| Ok(Self(Static::default())))
            .node_method(
                "action_link(href: string)",
                "Has the document post LinkClicked.",
                follow_link,
            )
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0)
    }
}
