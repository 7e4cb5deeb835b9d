//! Measuring and drawing the options that are in view.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_css::values::TextWrap;
use tuirun_text::{Spacing, cells};

use super::OptionList;
use super::store::Entry;

/// A list of this many blocks is measured whole, so that its scrollbar is exact.
const MOST_EXACT_BLOCKS: usize = 16;
/// A list with more options is taller than any screen, so a guess at its height will do.
const MOST_SUMMED_OPTIONS: usize = 512;
const OPTION: &str = "option-list--option";

/// All that the height of an option depends on, besides its prompt.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Ruler {
    /// The cells for a prompt, within the padding.
    width: i32,
    padding: Spacing,
    line_pad: i32,
    wraps: bool,
    markup: bool,
}

fn count(cells: i32) -> usize {
    cells.max(0) as usize
}

fn saturated(count: usize) -> i32 {
    i32::try_from(count).unwrap_or(i32::MAX)
}

/// The width of `prompt`, if it is one line of text that needs no closer look.
fn simple_width(prompt: &Value, ruler: Ruler) -> Option<i32> {
    let text = prompt.as_str().filter(|text| !ruler.markup && cells::is_simple(text))?;
    Some(saturated(text.len()).saturating_add(ruler.line_pad.saturating_mul(2)))
}

impl Ruler {
    fn new(cx: &mut Context, width: i32) -> Self {
        let padding = cx.ui.view.component_styles(cx.id, OPTION).padding;
        let markup = cx.setting(cx.id, "markup");
        let styles = cx.ui.view.styles(cx.id);
        let (line_pad, wraps) = (styles.line_pad, styles.text_wrap != TextWrap::NoWrap);
        Self { width: width.saturating_sub(padding.width()), padding, line_pad, wraps, markup }
    }

    fn height_of(self, cx: &mut Context, entry: &Entry) -> u32 {
        let prompt = entry.prompt();
        let lines = match simple_width(&prompt, self) {
            Some(width) if width <= self.width || !self.wraps => 1,
            _ if self.width <= 0 => 1,
            _ => {
                let measured = Content::new(&prompt, self.markup).height(cx, self.width);
                cx.report(measured).unwrap_or(1)
            }
        };
        lines.max(1).saturating_add(self.padding.height().max(0)) as u32
    }

    fn width_of(self, cx: &mut Context, entry: &Entry, available: i32) -> i32 {
        let prompt = entry.prompt();
        simple_width(&prompt, self).unwrap_or_else(|| {
            let measured = Content::new(&prompt, self.markup).width(cx, available);
            cx.report(measured).unwrap_or(0)
        })
    }
}

/// One line of the view, for a subclass to add its gutter to.
pub(crate) struct Line {
    pub(crate) strip: Strip,
    /// The option that it is the first line of, with that option's style.
    pub(crate) starts: Option<(usize, Style)>,
}

impl OptionList {
    /// The width of the widest option. Only those added since it was last asked are measured.
    pub(super) fn natural_width(&mut self, cx: &mut Context, container: Size) -> i32 {
        let ruler = Ruler::new(cx, container.width);
        let (known, widest) = self.widest;
        let entries = (known..self.store.len()).filter_map(|index| self.store.get(index));
        let widths = entries.map(|entry| ruler.width_of(cx, entry, container.width));
        self.widest = (self.store.len(), widths.fold(widest, i32::max));
        self.widest.1.saturating_add(ruler.padding.width()).saturating_add(self.gutter)
    }

    pub(super) fn natural_height(&mut self, cx: &mut Context, width: i32) -> i32 {
        if self.store.len() > MOST_SUMMED_OPTIONS {
            return saturated(self.store.height());
        }
        let ruler = Ruler::new(cx, width.saturating_sub(self.gutter));
        let stored: usize = self.store.iter().map(|entry| entry.height as usize).sum();
        let lines: usize = self.store.iter().map(|entry| ruler.height_of(cx, entry) as usize).sum();
        let separators = self.store.height() - stored;
        saturated(lines + separators)
    }

    /// Makes the heights around the view exact, without moving what is shown.
    pub(super) fn measure_view(&mut self, cx: &mut Context) {
        let rows = cx.size().height.min(cx.view.viewport().height);
        self.measure_rows(cx, 0..rows);
    }

    fn measure_rows(&mut self, cx: &mut Context, rows: Range<i32>) {
        let top = cx.scroll_offset().y;
        let [first, last] = [rows.start, rows.end]
            .map(|row| self.store.block_at_line(count(top.saturating_add(row))));
        self.measure_blocks(cx, first..last + 1);
    }

    /// Measures the blocks `numbers`, their neighbours, and the last one, where scrolling ends.
    pub(super) fn measure_blocks(&mut self, cx: &mut Context, numbers: Range<usize>) {
        if !cx.view.is_laid_out(cx.id) {
            return;
        }
        let width = cx.view.scrollable_size(cx.id).width.saturating_sub(self.gutter);
        let ruler = Ruler::new(cx, width);
        if std::mem::replace(&mut self.ruler, ruler) != ruler {
            self.store.forget_heights();
        }
        let mut position = cx.view.scroll(cx.id);
        let anchor = self.store.block_at_line(position.y as usize);
        let (anchor_top, height) = (self.store.top_of_block(anchor), self.store.height());
        let total = self.store.block_count();
        let near = match total > MOST_EXACT_BLOCKS {
            true => numbers.start.saturating_sub(1)..numbers.end + 1,
            false => 0..total,
        };
        for numbers in [near, total.saturating_sub(1)..total] {
            self.store.measure(numbers, |entry| ruler.height_of(cx, entry));
        }
        cx.ui.view.set_virtual_size(cx.id, Size::new(width, saturated(self.store.height())));
        if self.store.height() != height {
            cx.refresh_layout();
        }
        let growth_above = self.store.top_of_block(anchor) as f64 - anchor_top as f64;
        if growth_above != 0.0 {
            position.y += growth_above;
            cx.ui.view.set_scroll(cx.id, position);
        }
    }

    /// The `rows` of a view of `size`, without the gutter.
    pub(crate) fn lines(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Vec<Line>> {
        self.measure_rows(cx, rows.clone());
        let width = count(size.width.saturating_sub(self.gutter));
        let first = count(cx.scroll_offset().y.saturating_add(rows.start));
        let wanted = first..(first + rows.len()).min(self.store.height());
        let mut lines = Vec::new();
        for (place, entry) in self.store.places_from(first).take_while(|it| it.0.top < wanted.end) {
            let style = self.style_of(cx, place.index, entry);
            let mut strips = self.strips_of(cx, entry, width, &style)?;
            if entry.is_divided {
                let look = cx.ui.view.component_look(cx.id, &["option-list--separator"]);
                strips.push(Strip::styled("─".repeat(width), look.flat_style()));
            }
            let shown = strips.into_iter().zip(place.top..).filter(|(_, y)| wanted.contains(y));
            lines.extend(shown.map(|(strip, y)| Line {
                strip,
                starts: (y == place.top).then(|| (place.index, style.clone())),
            }));
        }
        let blank = Strip::blank(width, cx.style());
        lines.resize_with(rows.len(), || Line { strip: blank.clone(), starts: None });
        Ok(lines)
    }

    fn style_of(&self, cx: &mut Context, index: usize, entry: &Entry) -> Style {
        let names: &[&str] = match Some(index) {
            _ if entry.is_disabled() => &[OPTION, "option-list--option-disabled"],
            index if index == self.highlighted => &[OPTION, "option-list--option-highlighted"],
            index if index == self.hovered => &[OPTION, "option-list--option-hover"],
            _ => &[OPTION],
        };
        cx.ui.view.component_look(cx.id, names).style()
    }

    fn strips_of(
        &self,
        cx: &mut Context,
        entry: &Entry,
        width: usize,
        style: &Style,
    ) -> Result<Vec<Strip>> {
        let Ruler { padding, markup, width: inner, .. } = self.ruler;
        let flat = style.clone().flattened();
        let blank = Strip::blank(width, flat.clone());
        let mut strips = vec![blank.clone(); count(padding.top)];
        if inner > 0 {
            let text = Content::new(&entry.prompt(), markup).lines(cx, inner, style)?;
            let padded = |line: Strip| line.pad(count(padding.left), 0, &flat).fit(width, &flat);
            strips.extend(text.into_iter().map(padded));
        }
        strips.resize(entry.height as usize, blank);
        Ok(strips)
    }

    /// The option that is drawn at `point` of the screen. A separator belongs to none.
    pub(super) fn option_at(&self, cx: &Context, point: Offset) -> Option<usize> {
        let window =
            Some(cx.view.scrollable_content_region(cx.id)).filter(|it| it.contains(point))?;
        let line = count((point.y - window.y).saturating_add(cx.scroll_offset().y));
        let (place, _) = self.store.places_from(line).next()?;
        (line < place.top + place.height).then_some(place.index)
    }

    /// The lines of an option, within all that the list scrolls over.
    pub(super) fn region_of(&self, index: usize) -> Option<Region> {
        let place = self.store.place_of(index)?;
        let is_divided = self.store.get(index)?.is_divided && index + 1 < self.store.len();
        let height = place.height + usize::from(is_divided);
        Some(Region::new(0, saturated(place.top), 1, saturated(height)))
    }

    /// Draws one option again.
    pub(crate) fn refresh_option(&self, cx: &mut Context, index: Option<usize>) {
        if let Some(region) = index.and_then(|index| self.region_of(index)) {
            let shown = region.translate(-cx.scroll_offset());
            cx.ui.view.refresh_region(cx.id, shown);
        }
    }
}
