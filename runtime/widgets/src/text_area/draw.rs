//! Drawing the rows of a TextArea that are in view.

use std::ops::Range;
use std::time::Duration;

use tuirun_console::code::Token;
use tuirun_core::prelude::*;
use tuirun_core::timers;

use super::document::Line;
use super::glyphs::{Glyph, glyphs};
use super::pen::Pen;
use super::viewport::{GUTTER_GAP, line_number, unsigned};
use super::{TextArea, has_cursor, is_read_only};

/// The rest between slices of highlighting, in which keys are handled.
const HIGHLIGHT_PAUSE: Duration = Duration::from_millis(1);

/// Styles over bytes of a line, the later above the earlier.
type Layers = Vec<(Range<usize>, Style)>;

/// What all the rows of one drawing share. A part that is not drawn has no style.
struct Look {
    base: Style,
    gutter: Style,
    cursor_gutter: Style,
    selection: Style,
    cursor_line: Option<Style>,
    cursor: Option<Style>,
    bracket: Option<Style>,
    suggestion: Option<Style>,
    gutter_width: usize,
    /// The cells of each row of text that are in view.
    columns: Range<usize>,
}

impl TextArea {
    pub(super) fn draw_rows(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Vec<Strip>> {
        let top = unsigned(cx.scroll_offset().y);
        let ys = top + unsigned(rows.start)..top + unsigned(rows.end);
        let mut scripted = self.scripted_layers(cx, self.lines_at(&ys)).into_iter();
        let (look, lines) = (self.look(cx, size), self.lines_at(&ys));
        let tokens = self.tokens(cx, lines.clone());
        let mut strips = Vec::with_capacity(ys.len());
        for (index, row) in lines.enumerate() {
            let (line, top) = (self.buffer.document.line(row), self.buffer.layout.top_of(row));
            let tokens = tokens.get(index).map_or(&[][..], |tokens| tokens);
            let layers = self.layers(&look, &line, scripted.next().unwrap_or_default(), tokens);
            for (y, section) in (top..ys.end).zip(self.buffer.layout.sections(&line)) {
                if y >= ys.start {
                    let gutter = self.gutter(cx, &look, &line, y == top);
                    strips.push(self.row(&look, &line, section, &layers, gutter));
                }
            }
        }
        strips.resize(ys.len(), Strip::blank(unsigned(size.width), look.base.clone()));
        if self.buffer.document.len() == 0 {
            let placeholder =
                placeholder(cx, &look, size.width)?.into_iter().skip(unsigned(rows.start));
            strips.iter_mut().zip(placeholder).for_each(|(strip, line)| *strip = line);
        }
        Ok(strips)
    }

    fn lines_at(&self, ys: &Range<usize>) -> Range<usize> {
        self.buffer.layout.row_at(ys.start)..self.buffer.layout.row_at(ys.end.saturating_sub(1)) + 1
    }

    fn look(&mut self, cx: &mut Context, size: Size) -> Look {
        let shows_cursor = self.shows_cursor(cx);
        let flag = |name| cx.setting::<bool>(cx.id, name);
        let marks_line = flag("highlight_cursor_line");
        let marks_brackets = flag("match_cursor_bracket") && self.buffer.selection.is_empty();
        let suggests =
            !self.suggestion.is_empty() && (cx.has_focus() || !flag("hide_suggestion_on_blur"));
        let (has_cursor, gutter_width) = (has_cursor(cx), self.gutter_width(cx));
        let (left, base) = (unsigned(cx.scroll_offset().x), cx.style());
        let mut part = |keyword, class| {
            self.theme.part(keyword).unwrap_or_else(|| cx.component_style(&[class]))
        };
        let gutter = part("gutter_style", "text-area--gutter");
        Look {
            cursor_gutter: match marks_line {
                true => part("cursor_line_gutter_style", "text-area--cursor-gutter"),
                false => gutter.clone(),
            },
            gutter,
            selection: part("selection_style", "text-area--selection"),
            cursor_line: (has_cursor && marks_line)
                .then(|| part("cursor_line_style", "text-area--cursor-line")),
            cursor: shows_cursor.then(|| part("cursor_style", "text-area--cursor")),
            bracket: (has_cursor && marks_brackets && self.matching_bracket.is_some())
                .then(|| part("bracket_matching_style", "text-area--matching-bracket")),
            suggestion: suggests.then(|| cx.component_style(&["text-area--suggestion"])),
            base: self.theme.part("base_style").unwrap_or(base),
            gutter_width,
            columns: left..left + unsigned(size.width).saturating_sub(gutter_width),
        }
    }

    fn shows_cursor(&mut self, cx: &mut Context) -> bool {
        cx.has_focus() && has_cursor(cx) && (is_read_only(cx) || self.blink.is_lit(cx))
    }

    /// The styles that a script's `get_line` gives to each of `lines`.
    fn scripted_layers(&mut self, cx: &mut Context, lines: Range<usize>) -> Vec<Layers> {
        if !cx.ui.script_defines(cx.id, "get_line") {
            return Vec::new();
        }
        let layers = |cx: &mut Context, row: usize| {
            let text = cx.ui.call_script(cx.id, "get_line", &[(row + 1).into()]).to_plain_text();
            let names = cx.view.style_names(cx.id);
            let spans =
                text.spans().iter().map(|span| (span.start..span.end, span.style.resolve(&names)));
            [(0..text.as_str().len(), text.style.resolve(&names))]
                .into_iter()
                .chain(spans)
                .collect()
        };
        cx.put_back(self, |cx| lines.map(|row| layers(cx, row)).collect())
    }

    fn tokens(&mut self, cx: &mut Context, lines: Range<usize>) -> Vec<std::rc::Rc<[Token]>> {
        let Some(highlighter) = &mut self.highlighter else { return Vec::new() };
        if highlighter.is_behind(lines.start) && !timers::is_running(cx, self.highlight_timer) {
            self.highlight_timer = cx.set_timer(HIGHLIGHT_PAUSE, Self::highlight_further);
        }
        highlighter.tokens(&self.buffer.document, lines)
    }

    fn highlight_further(&mut self, cx: &mut Context) -> Result {
        let bottom = unsigned(cx.scroll_offset().y.saturating_add(cx.size().height));
        let row = self.buffer.layout.row_at(bottom);
        match self.highlighter.as_mut().filter(|highlighter| highlighter.is_behind(row)) {
            Some(highlighter) => {
                highlighter.advance(&self.buffer.document);
                self.highlight_timer = cx.set_timer(HIGHLIGHT_PAUSE, Self::highlight_further);
            }
            None => cx.refresh(),
        }
        Ok(())
    }

    fn holds_cursor(&self, line: &Line) -> bool {
        (line.start..=line.end()).contains(&self.buffer.selection.cursor)
    }

    fn layers(&self, look: &Look, line: &Line, mut layers: Layers, tokens: &[Token]) -> Layers {
        let within = |offset: usize| offset.clamp(line.start, line.end()) - line.start;
        let selection = self.buffer.selection.range();
        if let Some(style) = look.cursor_line.as_ref().filter(|_| self.holds_cursor(line)) {
            layers.push((0..usize::MAX, style.clone()));
        }
        layers.push((within(selection.start)..within(selection.end), look.selection.clone()));
        layers.extend(tokens.iter().filter_map(|token| {
            Some((token.range.clone(), self.theme.token_style(token.kind)?.clone()))
        }));
        if let Some((style, partner)) = look.bracket.as_ref().zip(self.matching_bracket) {
            let pair = [partner, self.buffer.selection.cursor];
            layers.extend(pair.map(|at| (within(at)..within(at + 1), style.clone())));
        }
        layers.retain(|(range, _)| !range.is_empty());
        layers
    }

    fn gutter(&self, cx: &Context, look: &Look, line: &Line, is_first_row: bool) -> Strip {
        let Some(digits) = look.gutter_width.checked_sub(GUTTER_GAP) else {
            return Strip::default();
        };
        let number = if is_first_row { line_number(cx, line.row) } else { String::new() };
        let style = if self.holds_cursor(line) { &look.cursor_gutter } else { &look.gutter };
        Strip::styled(format!("{number:>digits$}{:GUTTER_GAP$}", ""), &look.base + style)
    }

    fn row(
        &self,
        look: &Look,
        line: &Line,
        section: Range<usize>,
        layers: &Layers,
        mut strip: Strip,
    ) -> Strip {
        let (selection, holds_cursor) = (self.buffer.selection, self.holds_cursor(line));
        let mut pen = Pen::new(look.columns.clone());
        let is_selected = !selection.is_empty()
            && (selection.range().start..=selection.range().end).contains(&line.start);
        if line.text.is_empty() && is_selected && !holds_cursor {
            let mark = Style { fg: look.selection.bg, ..Style::NONE };
            pen.write(Glyph { offset: 0, text: "▌", width: 1 }, || &look.base + &mark);
        }
        let after_last = (section.end == line.text.len()).then_some(Glyph {
            offset: section.end,
            text: " ",
            width: 1,
        });
        for glyph in self.buffer.layout.glyphs(line, section).chain(after_last) {
            let mut cursor =
                look.cursor.as_ref().filter(|_| line.start + glyph.offset == selection.cursor);
            if let Some(style) =
                look.suggestion.as_ref().filter(|_| line.start + glyph.offset == selection.cursor)
            {
                for glyph in glyphs(&self.suggestion, 0, self.buffer.layout.tab()) {
                    let cursor = cursor.take();
                    pen.write(glyph, || stacked(&look.base, [style].into_iter().chain(cursor)));
                }
            }
            let covering = layers.iter().filter(|(range, _)| range.contains(&glyph.offset));
            pen.write(glyph, || {
                stacked(&look.base, covering.map(|(_, style)| style).chain(cursor))
            });
            if pen.is_full() {
                break;
            }
        }
        let fill = stacked(&look.base, look.cursor_line.iter().filter(|_| holds_cursor));
        strip.append(pen.finish().fit(look.columns.len(), &fill));
        strip
    }
}

fn stacked<'a>(base: &Style, styles: impl Iterator<Item = &'a Style>) -> Style {
    styles.fold(base.clone(), |below, style| &below + style)
}

fn placeholder(cx: &mut Context, look: &Look, width: i32) -> Result<Vec<Strip>> {
    let mut text: Text = cx.setting(cx.id, "placeholder");
    if text.is_empty() {
        return Ok(Vec::new());
    }
    let (base, style) = (cx.style(), cx.component_style(&["text-area--placeholder"]));
    text.stylize(style, ..);
    let first = glyphs(text.as_str(), 0, 1).next().map_or(0, |glyph| glyph.text.len());
    if let Some(cursor) = look.cursor.clone() {
        text.stylize(cursor, ..first);
    }
    Content::from(text).lines(cx, width, &base)
}
