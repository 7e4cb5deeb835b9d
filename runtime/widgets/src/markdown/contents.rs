//! MarkdownTableOfContents: a document's headings, as a tree.

use tuirun_core::prelude::*;
use tuirun_text::Attributes;
use tuirun_value::{FromValue, Shared, Table};

use super::TABLE_OF_CONTENTS_SELECTED;
use crate::tree::model::{self, NewNode};
use crate::tree::node::TreeNode;
use crate::tree::{self, NODE_SELECTED, Tree};

const NUMERALS: [&str; 6] = ["Ⅰ", "Ⅱ", "Ⅲ", "Ⅳ", "Ⅴ", "Ⅵ"];

struct Heading {
    /// Its level, from 0.
    depth: usize,
    label: Text,
    block_id: Value,
}

/// `{ level, label, block_id }`, by position or by name.
impl FromValue for Heading {
    fn from_value(value: &Value) -> Result<Self> {
        let table: Table = value.to()?;
        let items = table.items();
        let part =
            |index: usize, name| items.get(index).cloned().unwrap_or_else(|| table.get(name));
        Ok(Self {
            depth: part(0, "level").to::<usize>()?.clamp(1, NUMERALS.len()) - 1,
            label: part(1, "label").to_plain_text(),
            block_id: part(2, "block_id"),
        })
    }
}

pub(crate) struct MarkdownTableOfContents {
    markdown: NodeId,
    entries: Value,
}

/// Fills the tree of `cx`. A heading that skips a level hangs below a bare numeral.
fn fill(cx: &mut Context, headings: &[Heading]) -> Result {
    let root = tree::root(cx)?.read()?.key;
    model::remove_children(cx, root)?;
    let mut parents = vec![root];
    let mut add = |parents: &mut Vec<_>, label: Text, data: Value, is_parent: bool| -> Result {
        let node =
            NewNode { label: label.into(), data, expand: is_parent, allow_expand: is_parent };
        let key = model::add(cx, parents.last().copied().unwrap_or(root), usize::MAX, node)?;
        parents.push(key);
        Ok(())
    };
    for (index, heading) in headings.iter().enumerate() {
        let numeral = NUMERALS[heading.depth];
        parents.truncate(heading.depth + 1);
        while parents.len() <= heading.depth {
            add(&mut parents, Text::plain(numeral), Value::Nil, true)?;
        }
        let mut label = Text::default();
        label.push_styled(&format!("{numeral} "), Style::NONE.with(Attributes::DIM));
        label.append(&heading.label);
        let is_parent = headings.get(index + 1).is_some_and(|next| next.depth > heading.depth);
        add(
            &mut parents,
            label,
            Value::record([("block_id", heading.block_id.clone())]),
            is_parent,
        )?;
    }
    Ok(())
}

impl MarkdownTableOfContents {
    fn show(&mut self, cx: &mut Context, entries: Value) -> Result {
        let headings = entries.to::<Option<Vec<Heading>>>()?.unwrap_or_default();
        self.entries = entries;
        cx.descendant::<Tree>().map_or(Ok(()), |tree| fill(&mut cx.at(tree), &headings))
    }
}

impl Widget for MarkdownTableOfContents {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("MarkdownTableOfContents", "Lists the headings of a Markdown widget.")
            .css(include_str!("contents.tcss"))
            .constructor("MarkdownTableOfContents(markdown: Markdown)", |_, args| {
                Ok(Self { markdown: args.get("markdown")?, entries: Value::Nil })
            })
            .getter("markdown: Markdown", "The document.", |this, _| this.markdown)
            .getter(
                "table_of_contents: { level: integer, label: string, block_id: string }[]?",
                "What it lists; assign it from `Markdown.TableOfContentsUpdated`.",
                |this, _| this.entries.clone(),
            )
            .setter(Self::show)
    }

    fn compose(&mut self, cx: &mut Context) -> Result<Vec<NodeId>> {
        let options = [("show_root", false.into()), ("auto_expand", false.into())];
        Ok(vec![cx.make::<Tree>(&["TOC".into()], &options)?])
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            self.show(cx, self.entries.clone())?;
        } else if message.is(&NODE_SELECTED) {
            message.stop();
            if let Value::Table(data) = &message.get::<Shared<TreeNode>>("node")?.read()?.data {
                let fields = vec![self.markdown.into(), data.get("block_id")];
                let selected =
                    Message::new(&TABLE_OF_CONTENTS_SELECTED, fields).from(self.markdown);
                tuirun_core::dispatch::post(cx.ui, cx.id, selected);
            }
        }
        Ok(())
    }
}
