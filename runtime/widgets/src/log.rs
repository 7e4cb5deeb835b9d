//! Log and RichLog: lines that are added at the bottom, and of which only those in view are drawn.

mod plain;
mod rich;

use std::collections::VecDeque;
use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_text::cells;
use tuirun_view::Selection;

pub(crate) use plain::Log;
pub(crate) use rich::RichLog;

/// The lines that a log keeps.
struct History<T> {
    lines: VecDeque<T>,
    /// Of the widest line since it was last cleared.
    width: usize,
    max_lines: Option<usize>,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { lines: VecDeque::new(), width: 0, max_lines: None }
    }
}

impl<T> History<T> {
    fn push(&mut self, line: T, width: usize) {
        self.width = self.width.max(width);
        self.lines.push_back(line);
        if self.max_lines.is_some() {
            self.prune();
        }
    }

    /// Adds `lines`, of which the widest has `width`.
    fn extend(&mut self, lines: impl Iterator<Item = T>, width: usize) {
        self.width = self.width.max(width);
        self.lines.extend(lines);
        self.prune();
    }

    fn prune(&mut self) {
        let excess = self.lines.len().saturating_sub(self.max_lines.unwrap_or(usize::MAX));
        self.lines.drain(..excess);
    }

    fn clear(&mut self, cx: &mut Context) {
        *self = Self { max_lines: self.max_lines, ..Self::default() };
        self.show(cx, 0);
    }

    /// Has its first `count` lines scrolled over and drawn.
    fn show(&self, cx: &mut Context, count: usize) {
        let [width, height] = [self.width, count].map(|it| i32::try_from(it).unwrap_or(i32::MAX));
        cx.ui.view.set_virtual_size(cx.id, Size::new(width, height));
        cx.refresh();
    }

    /// The `rows` in view, each made whole by `paint` from its index, and then selected, scrolled and cropped.
    fn draw(
        &self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
        mut paint: impl FnMut(&mut Context, usize, &Style) -> Result<Strip>,
    ) -> Result<Vec<Strip>> {
        let (scroll, base) = (cx.scroll_offset(), cx.style());
        let (left, width) = (scroll.x.max(0) as usize, size.width.max(0) as usize);
        let selection = cx.view.selection(cx.id).map(|it| (it, cx.ui.view.selection_style(cx.id)));
        rows.map(|row| {
            let index = row.saturating_add(scroll.y).max(0) as usize;
            if index >= self.lines.len() {
                return Ok(Strip::default());
            }
            let mut strip = paint(cx, index, &base)?;
            if let Some((selection, style)) = &selection
                && let Some(Range { start, end }) = selected_cells(*selection, index)
            {
                let (whole, end) = (strip, end.max(start));
                strip = whole.crop(0, start);
                strip.append(whole.crop(start, end).restyle(|own| (own + style).flattened()));
                strip.append(whole.crop(end, usize::MAX));
            }
            Ok(strip.crop(left, left + width).fit(width, &base))
        })
        .collect()
    }

    /// What `selection` covers of the lines, given the `text` that shows at each index.
    fn selected_text(&self, selection: Selection, text: impl Fn(usize) -> String) -> String {
        let parts = (selection.start.line..self.lines.len()).map_while(|index| {
            let Range { start, end } = selected_cells(selection, index)?;
            Some(cells::crop(&text(index), start, end).into_owned())
        });
        parts.collect::<Vec<_>>().join("\n")
    }
}

fn selected_cells(Selection { start, end }: Selection, line: usize) -> Option<Range<usize>> {
    let first = if line == start.line { start.column } else { 0 };
    let last = if line == end.line { end.column } else { usize::MAX };
    (start.line..=end.line).contains(&line).then_some(first..last)
}
