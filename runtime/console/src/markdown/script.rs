//! The Markdown renderable, as scripts see it.

use std::rc::Rc;

use tuirun_text::{Justify, StyleSpec};
use tuirun_value::{Described, TypeBuilder};

use super::{Block, parse};
use crate::DescribeRenderable;
use crate::code::CodeTheme;
use crate::fields::{configured, fields};

/// A Markdown document to print.
#[derive(Clone, Default)]
pub struct Markdown {
    markup: String,
    pub(super) blocks: Vec<Rc<Block>>,
    pub(super) code_theme: CodeTheme,
    pub(super) justify: Option<Justify>,
    pub(super) style: StyleSpec,
    pub(super) hyperlinks: bool,
    pub(super) inline_code_lexer: Option<String>,
    pub(super) inline_code_theme: Option<CodeTheme>,
}

impl Described for Markdown {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Markdown", "A Markdown document.")
            .renderable()
            .constructor(
                "Markdown(markup: string, code_theme?: string, justify?: string, style?: string|Style, \
                 hyperlinks?: boolean, inline_code_lexer?: string, inline_code_theme?: string)",
                |args| configured(Self { hyperlinks: true, ..Self::default() }, args),
            )
            .getter("markup: string", "Its source.", |this| this.markup.clone())
            .setter(|this, markup: String| {
                (this.blocks, this.markup) = (parse(&markup)?, markup);
                Ok(())
            });
        fields! { described;
            code_theme: "string|table<string, string|Style>" = "The theme of code blocks, as for Syntax.",
            justify: "string?" = "How paragraphs are aligned.",
            style: "string|Style" = "The style below all its text.",
            hyperlinks: "boolean" = "Whether links are the terminal's own, or show their addresses.",
            inline_code_lexer: "string?" = "The language in which inline code is highlighted.",
            inline_code_theme: "string|table<string, string|Style>?" = "Its theme, if not `code_theme`.",
        }
    }
}
