//! What an Input shows. Only the part of its text that is in view is laid out.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_text::cells;

use super::Input;
use super::ruler::{Mark, glyphs};

fn columns(count: usize) -> i32 {
    i32::try_from(count).unwrap_or(i32::MAX)
}

fn visible(text: &str, start: Mark, is_secret: bool) -> String {
    glyphs(text, start, is_secret).map(|(glyph, _)| glyph).collect()
}

impl Input {
    /// What shows of its text from `start` up to `position`.
    fn shown(&self, start: Mark, position: usize) -> String {
        let text = &self.line.text()[..position];
        let Some(mask) = &self.mask else { return visible(text, start, self.password) };
        let slots = mask.shown(text, &self.placeholder).into_iter().take(text.chars().count());
        slots.map(|(character, _)| character).collect()
    }

    fn column_of(&self, position: usize) -> i32 {
        columns(match self.mask {
            Some(_) => cells::width(&self.shown(Mark::default(), position)),
            None => self.ruler.at_position(self.line.text(), position).column,
        })
    }

    pub(super) fn cursor_column(&self) -> i32 {
        self.column_of(self.line.cursor())
    }

    /// The position of the grapheme that is drawn in `column`.
    pub(super) fn position_at(&self, column: i32) -> usize {
        self.ruler.at_column(self.line.text(), column.max(0) as usize).position
    }

    /// The cells that it needs, with one for the cursor after the text.
    pub(super) fn width(&self) -> i32 {
        if self.line.text().is_empty() && !self.placeholder.is_empty() {
            return columns(cells::width(&visible(&self.placeholder, Mark::default(), false)));
        }
        self.column_of(self.line.text().len()).saturating_add(1)
    }

    /// The part of its text that covers `view`. A mask and a highlighter need all of it.
    fn part_in(&self, view: &Range<usize>) -> (Mark, usize) {
        /// As wide as any glyph, so that one that the edge cuts is included.
        const MARGIN: usize = 4;
        let text = self.line.text();
        if self.mask.is_some() || self.highlighter.is_some() {
            return (Mark::default(), text.len());
        }
        let end = self.ruler.at_column(text, view.end + MARGIN);
        (self.ruler.at_column(text, view.start), end.position)
    }

    /// Its text from `start` to `end`, with the hint that follows it or stands in for it.
    fn content(&self, cx: &mut Context, start: Mark, end: usize) -> Result<Text> {
        let value = self.line.text();
        let mut text = Text::default();
        if let Some(mask) = &self.mask {
            let hint = cx.component_style(&["input--placeholder"]);
            for (character, is_hint) in mask.shown(value, &self.placeholder) {
                let style = if is_hint { hint.clone() } else { Style::NONE };
                text.push_styled(character.encode_utf8(&mut [0; 4]), style);
            }
        } else if value.is_empty() {
            let style = cx.component_style(&["input--placeholder"]);
            text.push_styled(&visible(&self.placeholder, start, false), style);
        } else {
            text.push_str(&self.shown(start, end));
            if let Some(highlighter) = self.highlighter.as_ref().filter(|_| !self.password) {
                cx.lend(|| highlighter.highlight(&mut text))?;
            }
            if cx.has_focus() && end == value.len() && !self.suggestion.is_empty() {
                let rest: String = self.suggestion.chars().skip(value.chars().count()).collect();
                let style = cx.component_style(&["input--suggestion"]);
                text.push_styled(&visible(&rest, Mark::default(), self.password), style);
            }
        }
        Ok(text)
    }

    /// The columns `view` of its line.
    pub(super) fn strip(
        &mut self,
        cx: &mut Context,
        view: Range<usize>,
        base: &Style,
    ) -> Result<Strip> {
        let is_lit = cx.has_focus() && (self.is_dragging || self.blink.is_lit(cx));
        let (start, end) = self.part_in(&view);
        let mut text = self.content(cx, start, end)?;
        let offset = |position: usize| self.shown(start, position.min(end)).len();
        let (selection, cursor) = (self.line.selection(), self.line.cursor());
        if cx.has_focus() && self.mask.is_none() && !selection.is_empty() {
            let style = cx.component_style(&["input--selection"]);
            text.stylize_before(style, offset(selection.start)..offset(selection.end));
        }
        if is_lit && (start.position..=end).contains(&cursor) {
            text.push_str(" ");
            let at = offset(cursor);
            let under = text.as_str().get(at..).and_then(|rest| cells::graphemes(rest).next());
            let length = under.map_or(0, |(grapheme, _)| grapheme.len());
            text.stylize(cx.component_style(&["input--cursor"]), at..at + length);
        }
        let strip = text.render_line(base, &cx.view.style_names(cx.id));
        Ok(strip.crop(view.start - start.column, view.end - start.column))
    }
}
