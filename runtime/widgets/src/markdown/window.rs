//! Which of a document's blocks are widgets.
//!
//! A short document has them all. A long one has those near the view, with a gap above and below
//! for the rest, so that opening, scrolling and resizing it cost what is in view.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};
use tuirun_core::{frame, tree};

use super::Markdown;
use super::build::Builder;
use super::document::Document;
use super::slots::{self, Slot};

/// A document that needs more widgets than this is a long one.
const MOST_WIDGETS: usize = 1_000;

/// The rows of the blocks that have no widgets.
#[derive(Default)]
pub(crate) struct MarkdownGap(i32);

impl Widget for MarkdownGap {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new(
            "MarkdownGap",
            "Stands for the blocks of a document that are far from view.",
        )
        .preset("allow_select", false)
        .default_constructor("MarkdownGap()")
    }

    fn content_height(&mut self, _: &mut Context, _: Size, _: i32) -> Option<i32> {
        Some(self.0)
    }
}

/// How to scroll once new widgets have been laid out.
enum Landing {
    /// So that this block is at the top.
    On(usize),
    /// So that `block`, which was thought to be at `row`, stays where it is on the screen.
    Steady { block: usize, row: i32, scroller: NodeId, target: f64, is_at_end: bool },
}

#[derive(Default)]
pub(super) struct Window {
    /// The index of the first block that has a widget.
    first: usize,
    widgets: Vec<NodeId>,
    /// Only a long document has these, and a slot for each block.
    gaps: Option<[NodeId; 2]>,
    slots: Vec<Slot>,
    landing: Option<Landing>,
}

fn is_long(document: &Document) -> bool {
    let mut count = 0;
    document.blocks().iter().any(|block| {
        count += slots::widget_count(block);
        count > MOST_WIDGETS
    })
}

/// The rows of the document that the screen spans.
fn rows_in_view(cx: &Context) -> Range<i32> {
    let top = cx.scroll_offset().y.saturating_sub(cx.view.content_region(cx.id).y);
    top..top.saturating_add(cx.view.viewport().height)
}

/// The index of the block at or just above `row`.
fn block_at(tops: &[i32], row: i32) -> usize {
    tops.partition_point(|top| *top <= row).min(tops.len().saturating_sub(1)).saturating_sub(1)
}

/// The blocks in `rows`, and those within a screen of them.
fn blocks_around(tops: &[i32], rows: Range<i32>) -> Range<usize> {
    let screen = rows.end.saturating_sub(rows.start);
    block_at(tops, rows.start.saturating_sub(screen))
        ..block_at(tops, rows.end.saturating_add(screen)) + 1
}

impl Window {
    pub fn is_partial(&self) -> bool {
        self.gaps.is_some()
    }

    pub fn widget_of(&self, block: usize) -> Option<NodeId> {
        self.widgets.get(block.checked_sub(self.first)?).copied()
    }

    fn shown(&self) -> Range<usize> {
        self.first..self.first + self.widgets.len()
    }

    pub fn clear(&mut self, cx: &mut Context) -> Result {
        let Self { mut widgets, gaps, .. } = std::mem::take(self);
        widgets.extend(gaps.into_iter().flatten());
        tree::remove(cx.ui, &widgets)
    }

    /// Follows a change to the blocks from `first_changed` on.
    pub fn catch_up(
        &mut self,
        cx: &mut Context,
        document: &Document,
        first_changed: usize,
    ) -> Result {
        let blocks = document.blocks();
        if !self.is_partial() && !is_long(document) {
            return self.show(cx, document, 0..blocks.len());
        }
        let width = if cx.view.is_laid_out(cx.id) { cx.size() } else { cx.view.viewport() }.width;
        self.slots.truncate(first_changed);
        let unknown = &blocks[self.slots.len()..];
        self.slots.extend(unknown.iter().map(|block| Slot::guess(block, width.max(1) as usize)));
        if !self.is_partial() {
            let gaps = [cx.make::<MarkdownGap>(&[], &[])?, cx.make::<MarkdownGap>(&[], &[])?];
            tree::mount(cx.ui, cx.id, &gaps[..1], 0)?;
            tree::mount(cx.ui, cx.id, &gaps[1..], 1 + self.widgets.len())?;
            self.gaps = Some(gaps);
            frame::follow_layout(cx.ui, cx.id, |cx| {
                cx.this(|Markdown { document, window }, cx| window.follow_view(cx, document))
            });
        }
        let wanted = match self.widgets.is_empty() {
            true => blocks_around(&slots::tops(&self.slots), rows_in_view(cx)),
            false => self.shown(),
        };
        self.show(cx, document, wanted)
    }

    /// Scrolls the block at `index` of a long document to the top.
    pub fn jump_to(&mut self, cx: &mut Context, document: &Document, index: usize) -> Result {
        let tops = slots::tops(&self.slots);
        let top = tops.get(index).copied().unwrap_or_default();
        self.landing = Some(Landing::On(index));
        self.show(
            cx,
            document,
            blocks_around(&tops, top..top.saturating_add(cx.view.viewport().height)),
        )
    }

    /// Gives widgets to the blocks `wanted`, and to no others.
    fn show(&mut self, cx: &mut Context, document: &Document, wanted: Range<usize>) -> Result {
        let mut builder = Builder::new(cx);
        let blocks = document.blocks().iter().enumerate().take(wanted.end).skip(wanted.start);
        let widgets: Vec<NodeId> = blocks
            .map(|(index, block)| builder.block(self.widget_of(index), block))
            .collect::<Result<_>>()?;
        let (old_first, old) = (self.first, std::mem::replace(&mut self.widgets, widgets));
        self.first = wanted.start.min(document.blocks().len());
        let is_dropped = |(index, id): &(usize, NodeId)| self.widget_of(*index) != Some(*id);
        let dropped: Vec<NodeId> =
            (old_first..).zip(old).filter(is_dropped).map(|(_, id)| id).collect();
        tree::remove(cx.ui, &dropped)?;
        for (place, &widget) in (usize::from(self.is_partial())..).zip(&self.widgets) {
            if cx.view.parent(widget).is_none() {
                tree::mount(cx.ui, cx.id, &[widget], place)?;
            }
        }
        self.size_gaps(cx)
    }

    fn size_gaps(&self, cx: &mut Context) -> Result {
        let Some(gaps) = self.gaps else { return Ok(()) };
        let (tops, shown) = (slots::tops(&self.slots), self.shown());
        let above =
            tops[shown.start] - self.slots.get(shown.start).map_or(0, |slot| slot.margin_above);
        let below = tops[self.slots.len()] - tops[shown.end];
        gaps.into_iter().zip([above, below]).try_for_each(|(gap, rows)| {
            cx.with(gap, |gap: &mut MarkdownGap, cx| {
                gap.0 = rows;
                cx.refresh_layout();
                Ok(())
            })
        })
    }

    /// Runs after each layout, and says whether it has changed anything.
    fn follow_view(&mut self, cx: &mut Context, document: &Document) -> Result<bool> {
        let Some([above, below]) =
            self.gaps.filter(|gaps| gaps.iter().all(|gap| cx.view.is_laid_out(*gap)))
        else {
            return Ok(false);
        };
        if let Some(landing) = self.landing.take() {
            self.land(cx, &landing);
            return Ok(true);
        }
        let rows = rows_in_view(cx);
        let shows = |gap: Region| gap.height > 0 && gap.y < rows.end && gap.bottom() > rows.start;
        let lacks_blocks = |gap, is_missing: bool| is_missing && shows(cx.view.virtual_region(gap));
        let old = self.shown();
        if !lacks_blocks(above, old.start > 0) && !lacks_blocks(below, old.end < self.slots.len()) {
            return Ok(false);
        }
        self.measure(cx);
        let tops = slots::tops(&self.slots);
        let wanted = blocks_around(&tops, rows.clone());
        if wanted == old {
            return Ok(false);
        }
        let kept = old.start.max(wanted.start)..old.end.min(wanted.end);
        let block = block_at(&tops, rows.start);
        let block = if kept.is_empty() { block } else { block.clamp(kept.start, kept.end - 1) };
        let row =
            self.widget_of(block).map_or(tops[block], |widget| cx.view.virtual_region(widget).y);
        let scroller = cx.view.lineage(cx.id).find(|id| cx.view.scrollbars(*id).y);
        self.landing = scroller.map(|scroller| {
            let target = scroll::target(cx, scroller).y;
            let is_at_end = target >= f64::from(cx.view.max_scroll(scroller).y);
            Landing::Steady { block, row, scroller, target, is_at_end }
        });
        self.show(cx, document, wanted).map(|()| true)
    }

    fn measure(&mut self, cx: &mut Context) {
        for (slot, &widget) in self.slots.iter_mut().skip(self.first).zip(&self.widgets) {
            let height = cx.view.outer_size(widget).height;
            let margin =
                if height > 0 { cx.ui.view.styles(widget).margin } else { Default::default() };
            *slot = Slot { margin_above: margin.top, height, margin_below: margin.bottom };
        }
    }

    fn land(&self, cx: &mut Context, landing: &Landing) {
        match *landing {
            Landing::On(block) => {
                if let Some((widget, screen)) = self.widget_of(block).zip(cx.view.screen_of(cx.id))
                {
                    let reveal = Reveal { top: true, ..Reveal::default() };
                    scroll::to_widget(cx.ui, screen, widget, reveal, Motion::INSTANT);
                }
            }
            Landing::Steady { scroller, is_at_end: true, .. } => {
                scroll::carry_to(cx.ui, scroller, f64::MAX)
            }
            Landing::Steady { block, row, scroller, target, .. } if target > 0.0 => {
                let widget = self.widget_of(block).filter(|widget| cx.view.is_laid_out(*widget));
                let moved = widget.map_or(0, |widget| cx.view.virtual_region(widget).y - row);
                scroll::carry_to(cx.ui, scroller, target + f64::from(moved));
            }
            Landing::Steady { .. } => {}
        }
    }
}
