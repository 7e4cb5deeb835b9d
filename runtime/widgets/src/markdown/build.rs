//! Making the widgets of a block, and keeping them as the block grows.

use std::rc::Rc;

use tuirun_console::markdown::{Block, BlockKind, Inline};
use tuirun_core::prelude::*;
use tuirun_core::{Description, create, tree};
use tuirun_css::Declaration;
use tuirun_view::GridTuning;

use super::blocks::*;
use super::code::MarkdownCode;
use super::document::{heading_id, is_shown};
use super::inline::text_of;
use crate::containers::{Horizontal, Vertical};
use crate::static_content::Static;

fn class_of(block: &Block) -> &'static Description {
    match block.kind {
        BlockKind::Paragraph(_) | BlockKind::Html => MarkdownParagraph::class(),
        BlockKind::Heading { level: 1, .. } => MarkdownH1::class(),
        BlockKind::Heading { level: 2, .. } => MarkdownH2::class(),
        BlockKind::Heading { level: 3, .. } => MarkdownH3::class(),
        BlockKind::Heading { level: 4, .. } => MarkdownH4::class(),
        BlockKind::Heading { level: 5, .. } => MarkdownH5::class(),
        BlockKind::Heading { .. } => MarkdownH6::class(),
        BlockKind::Rule => MarkdownHorizontalRule::class(),
        BlockKind::Quote(_) => MarkdownBlockQuote::class(),
        BlockKind::List { start: None, .. } => MarkdownBulletList::class(),
        BlockKind::List { .. } => MarkdownOrderedList::class(),
        BlockKind::Code { .. } => MarkdownFence::class(),
        BlockKind::Table { .. } => MarkdownTable::class(),
    }
}

/// Brings widgets into line with blocks, making only those that are missing.
pub(super) struct Builder<'a> {
    ui: &'a mut tuirun_core::Ui,
    bullets: Vec<String>,
    /// How many bullet lists are around the block at hand.
    depth: usize,
}

impl<'a> Builder<'a> {
    /// A builder for the Markdown widget of `cx`.
    pub fn new(cx: &'a mut Context) -> Self {
        Self { bullets: cx.setting(cx.id, "bullets"), ui: cx.ui, depth: 0 }
    }

    /// A widget that shows `block`: `old` if that is of the right class, and else a new one.
    pub fn block(&mut self, old: Option<NodeId>, block: &Rc<Block>) -> Result<NodeId> {
        let id = self.widget(old, class_of(block))?;
        let shown =
            self.ui.with(id, |it: &mut MarkdownBlock, _| Ok(it.block.replace(Rc::clone(block))))?;
        if shown.as_ref() == Some(block) {
            return Ok(id);
        }
        match &block.kind {
            BlockKind::Paragraph(text) => self.show(id, text_of(text))?,
            BlockKind::Heading { text, .. } => {
                self.ui.view.set_css_id(id, Some(heading_id(block).as_str().into()));
                self.show(id, text_of(text))?;
            }
            BlockKind::Quote(blocks) => self.blocks(id, blocks)?,
            BlockKind::List { start, items } => self.list(id, *start, items)?,
            BlockKind::Code { language, code } => {
                self.only_child(id, MarkdownCode::class(), |this, label| {
                    this.ui.with(label, |it: &mut MarkdownCode, cx| {
                        it.show(cx, language, code);
                        Ok(())
                    })
                })?
            }
            BlockKind::Table { rows, .. } => {
                let old_rows = match shown.as_ref().map(|shown| &shown.kind) {
                    Some(BlockKind::Table { rows, .. }) => rows.as_slice(),
                    _ => &[],
                };
                self.only_child(id, MarkdownTableContent::class(), |this, grid| {
                    this.table(grid, rows, old_rows)
                })?;
            }
            BlockKind::Rule | BlockKind::Html => {}
        }
        Ok(id)
    }

    fn widget(&mut self, old: Option<NodeId>, class: &'static Description) -> Result<NodeId> {
        let fits = |id: &NodeId| {
            !self.ui.is_removed(*id)
                && self.ui.class_of(*id).is_ok_and(|it| std::ptr::eq(it.native, class))
        };
        match old.filter(fits) {
            Some(old) => Ok(old),
            None => create::make(self.ui, class, &[], &[]),
        }
    }

    fn show(&mut self, id: NodeId, text: Text) -> Result {
        self.ui.with(id, |it: &mut Static, cx| it.update(cx, text.into()))
    }

    /// Gives `parent` `count` children. `child` is offered the one that has each place now.
    fn children(
        &mut self,
        parent: NodeId,
        count: usize,
        mut child: impl FnMut(&mut Self, usize, Option<NodeId>) -> Result<NodeId>,
    ) -> Result {
        let old = self.ui.view.children(parent).to_vec();
        let (mut kept, mut made) = (0, Vec::new());
        for index in 0..count {
            let offered = old.get(index).copied().filter(|_| made.is_empty());
            match child(self, index, offered)? {
                id if Some(id) == offered => kept += 1,
                id => made.push(id),
            }
        }
        if kept < old.len() {
            tree::remove(self.ui, &old[kept..])?;
        }
        if made.is_empty() { Ok(()) } else { tree::mount(self.ui, parent, &made, usize::MAX) }
    }

    fn only_child(
        &mut self,
        parent: NodeId,
        class: &'static Description,
        fill: impl Fn(&mut Self, NodeId) -> Result,
    ) -> Result {
        self.children(parent, 1, |this, _, old| {
            let id = this.widget(old, class)?;
            fill(this, id).map(|()| id)
        })
    }

    fn blocks(&mut self, parent: NodeId, blocks: &[Rc<Block>]) -> Result {
        let shown: Vec<_> = blocks.iter().filter(|block| is_shown(block)).collect();
        self.children(parent, shown.len(), |this, index, old| this.block(old, shown[index]))
    }

    fn list(&mut self, list: NodeId, start: Option<u64>, items: &[Vec<Rc<Block>>]) -> Result {
        let bullet =
            self.bullets.get(self.depth % self.bullets.len().max(1)).cloned().unwrap_or_default();
        let number = |index: usize| Some(format!("{}. ", start? + index as u64));
        let width = number(items.len().saturating_sub(1)).map_or(0, |last| last.len() + 1);
        self.depth += usize::from(start.is_none());
        let built = self.children(list, items.len(), |this, index, old| {
            let symbol =
                number(index).map_or_else(|| bullet.clone(), |number| format!("{number:>width$}"));
            let row = this.widget(old, Horizontal::class())?;
            this.item(row, &symbol, &items[index]).map(|()| row)
        });
        self.depth -= usize::from(start.is_none());
        built
    }

    fn item(&mut self, row: NodeId, symbol: &str, blocks: &[Rc<Block>]) -> Result {
        self.children(row, 2, |this, index, old| {
            if index == 0 {
                let bullet = this.widget(old, MarkdownBullet::class())?;
                return this.ui.with(bullet, |it: &mut MarkdownBullet, cx| {
                    it.show(cx, symbol);
                    Ok(bullet)
                });
            }
            let body = this.widget(old, Vertical::class())?;
            this.blocks(body, blocks).map(|()| body)
        })
    }

    fn table(&mut self, grid: NodeId, rows: &[Vec<Inline>], old_rows: &[Vec<Inline>]) -> Result {
        let columns = rows.first().map_or(1, Vec::len).max(1);
        tuirun_core::styles::set(self.ui, grid, Declaration::GridSizeColumns(columns as i32));
        let tuning = GridTuning {
            expand: true,
            shrink: true,
            stretch_height: true,
            ..GridTuning::default()
        };
        self.ui.view.set_grid_tuning(grid, tuning);
        let cells: Vec<&Inline> = rows.iter().flatten().collect();
        self.children(grid, cells.len(), |this, index, old| {
            let (row, id) =
                (index / columns, this.widget(old, MarkdownTableCellContents::class())?);
            if Some(id) != old || old_rows.get(row) != rows.get(row) {
                this.cell(id, row, cells[index])?;
            }
            Ok(id)
        })
    }

    fn cell(&mut self, id: NodeId, row: usize, inline: &Inline) -> Result {
        let text = text_of(inline);
        match row {
            0 => self.ui.view.set_classes(id, &["header".into()]),
            _ => {
                self.ui.view.set_classes(id, &["cell".into(), format!("row{row}").as_str().into()])
            }
        }
        let min_cell_width = i32::try_from(text.min_width()).unwrap_or(i32::MAX);
        self.ui.view.set_grid_tuning(id, GridTuning { min_cell_width, ..GridTuning::default() });
        self.ui.store_setting(
            id,
            "tooltip",
            Some(Text::plain(text.as_str())).filter(|it| !it.is_empty()),
        );
        self.show(id, text)
    }
}
