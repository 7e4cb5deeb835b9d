//! What an Input shows, and which column each position of its text is in.

use std::borrow::Cow;

use tuirun_core::prelude::*;
use tuirun_text::cells;
use unicode_segmentation::UnicodeSegmentation;

use super::Input;

const TAB_SIZE: usize = 4;

fn columns(count: usize) -> i32 {
    i32::try_from(count).unwrap_or(i32::MAX)
}

/// What stands for one grapheme at `column`. It always takes a cell, so the cursor can be on it.
fn glyph(grapheme: &str, column: usize, is_secret: bool) -> &str {
    match grapheme {
        _ if is_secret => "•",
        "\t" => &"    "[column % TAB_SIZE..],
        "\n" | "\r" | "\r\n" => " ",
        _ if cells::width(grapheme) == 0 => "\u{FFFD}",
        _ => grapheme,
    }
}

/// Each grapheme's position in `text`, what stands for it, and the column after that.
fn glyphs(text: &str, is_secret: bool) -> impl Iterator<Item = (usize, &str, usize)> {
    text.grapheme_indices(true).scan(0, move |column, (position, grapheme)| {
        let glyph = glyph(grapheme, *column, is_secret);
        *column += cells::width(glyph);
        Some((position, glyph, *column))
    })
}

fn visible(text: &str, is_secret: bool) -> Cow<'_, str> {
    if !is_secret && cells::is_simple(text) {
        return text.into();
    }
    glyphs(text, is_secret).map(|(_, glyph, _)| glyph).collect()
}

impl Input {
    /// What shows of its text before `position`.
    fn shown_before(&self, position: usize) -> Cow<'_, str> {
        let text = &self.line.text()[..position];
        let Some(mask) = &self.mask else { return visible(text, self.password) };
        let slots = mask.shown(text, &self.placeholder).into_iter().take(text.chars().count());
        slots.map(|(character, _)| character).collect()
    }

    fn column_of(&self, position: usize) -> i32 {
        columns(cells::width(&self.shown_before(position)))
    }

    pub(super) fn cursor_column(&self) -> i32 {
        self.column_of(self.line.cursor())
    }

    /// The position of the grapheme that is drawn in `column`.
    pub(super) fn position_at(&self, column: i32) -> usize {
        let text = self.line.text();
        let found = glyphs(text, self.password).find(|(_, _, end)| columns(*end) > column);
        found.map_or(text.len(), |(position, ..)| position)
    }

    /// The cells that it needs, with one for the cursor after the text.
    pub(super) fn width(&self) -> i32 {
        if self.line.text().is_empty() && !self.placeholder.is_empty() {
            return columns(cells::width(&visible(&self.placeholder, false)));
        }
        self.column_of(self.line.text().len()).saturating_add(1)
    }

    /// Its text, with the hint that follows it or stands in for it.
    fn content(&self, cx: &mut Context) -> Result<Text> {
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
            text.push_styled(&visible(&self.placeholder, false), style);
        } else {
            text.push_str(&self.shown_before(value.len()));
            if let Some(highlighter) = self.highlighter.as_ref().filter(|_| !self.password) {
                cx.lend(|| highlighter.highlight(&mut text))?;
            }
            if cx.has_focus() && !self.suggestion.is_empty() {
                let rest: String = self.suggestion.chars().skip(value.chars().count()).collect();
                let style = cx.component_style(&["input--suggestion"]);
                text.push_styled(&visible(&rest, self.password), style);
            }
        }
        Ok(text)
    }

    /// Its whole line, before scrolling.
    pub(super) fn strip(&self, cx: &mut Context, base: &Style) -> Result<Strip> {
        let mut text = self.content(cx)?;
        let selection = self.line.selection();
        if cx.has_focus() && self.mask.is_none() && !selection.is_empty() {
            let [start, end] =
                [selection.start, selection.end].map(|it| self.shown_before(it).len());
            text.stylize_before(cx.component_style(&["input--selection"]), start..end);
        }
        if cx.has_focus() && !self.blink.is_dark {
            text.push_str(" ");
            let start = self.shown_before(self.line.cursor()).len();
            let under = text.as_str().get(start..).and_then(|rest| rest.graphemes(true).next());
            let end = start + under.map_or(0, str::len);
            text.stylize(cx.component_style(&["input--cursor"]), start..end);
        }
        Ok(text.render_line(base, &cx.view.style_names(cx.id)))
    }
}
