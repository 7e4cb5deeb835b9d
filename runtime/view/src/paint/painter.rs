//! Painting the rows of one box: content, padding, and the effects laid over them.

use std::ops::Range;

use tuirun_css::Styles;
use tuirun_css::values::{AlignHorizontal, AlignVertical, TextStyle};
use tuirun_text::{Attributes, Cell, Color, Region, Size, Strip, Style};
use tuirun_value::NodeId;

use super::cache::Content;
use super::row::Row;

use crate::node::Node;
use crate::scroll::ScrollbarBoxes;
use crate::{Look, Role, View};

/// One node, ready to paint. Coordinates count from the corner of its box.
pub(super) struct Painter<'a> {
    pub view: &'a View,
    pub id: NodeId,
    pub node: &'a Node,
    pub styles: &'a Styles,
    pub look: &'a Look,
    pub size: Size,
    content: Region,
    scrollbars: Option<ScrollbarBoxes>,
    /// Whether it is a screen through which the one below shows.
    is_translucent: bool,
    /// The finished style of an empty cell.
    blank: Style,
}

impl<'a> Painter<'a> {
    pub fn new(view: &'a View, id: NodeId, size: Size, is_translucent: bool) -> Option<Self> {
        let node = view.nodes.get(id)?;
        let mut painter = Self {
            view,
            id,
            node,
            styles: &node.styles,
            look: &node.look,
            size,
            content: size.region().shrink(node.styles.gutter()),
            scrollbars: view.scrollbar_boxes(id),
            is_translucent,
            blank: Style::NONE,
        };
        painter.blank = painter.finish(node.look.style().background_only());
        Some(painter)
    }

    pub fn paint_row(&self, row: &mut Row, y: i32) {
        let inner = self.size.region().shrink(self.styles.border_spacing());
        if (inner.y..inner.bottom()).contains(&y) {
            self.paint_inside(&mut row.part(inner.x..inner.right()), y);
        }
        self.paint_border(row, y);
        self.paint_outline(row, y);
        if let Some(boxes) = &self.scrollbars {
            self.paint_scrollbars(row, y, boxes);
        }
    }

    fn paint_inside(&self, row: &mut Row, y: i32) {
        let content = self.content;
        let is_content_row = (content.y..content.bottom()).contains(&y);
        let right = self.scrollbars.as_ref().map_or(content, |boxes| boxes.window).right();
        let columns = if is_content_row { content.x..right } else { 0..0 };
        if self.is_translucent {
            return self.show_through(row, columns);
        }
        row.fill(' ', &self.blank);
        let line = self.node.paint.line(self.styles, y - content.y).filter(|_| is_content_row);
        if let Some(style) = self.style_of_blanks(line.is_some()) {
            row.part(columns.clone()).fill(' ', &self.finish_text(style));
        }
        if let Some((line, indent)) = line {
            self.paint_line(&mut row.part(columns), line, content.x + indent);
        }
        self.paint_hatch(row);
    }

    /// The text style that runs through the blank cells of a content row. As in Textual, it does in
    /// rows without text, and all round text that `content-align` has placed, there without reverse.
    fn style_of_blanks(&self, has_line: bool) -> Option<Style> {
        let is_styled = !self.look.text_style.on.is_empty()
            && self.styles.text_opacity > 0.0
            && matches!(self.node.paint.content, Content::Whole { .. });
        let style = is_styled.then(|| self.look.style())?;
        match (self.styles.content_align_horizontal, self.styles.content_align_vertical) {
            (AlignHorizontal::Left, AlignVertical::Top) => (!has_line).then_some(style),
            _ => Some(style.without(Attributes::REVERSE)),
        }
    }

    fn paint_line(&self, row: &mut Row, line: &Strip, mut x: i32) {
        let own = self.look.style();
        let colors = Style { fg: own.fg, bg: own.bg, ..Style::NONE };
        for segment in line.segments() {
            let style = self.with_link_style(&colors + &segment.style);
            if self.styles.text_opacity > 0.0 {
                x = row.write(x, &segment.text, &self.finish_text(style));
            } else {
                let end = x.saturating_add(segment.width() as i32);
                row.part(x..end).fill(' ', &self.finish(style.background_only()));
                x = end;
            }
        }
    }

    /// [`Painter::finish`], after `text-opacity`.
    fn finish_text(&self, style: Style) -> Style {
        let (mut style, opacity) = (style.flattened(), self.styles.text_opacity);
        if opacity < 1.0 && self.view.appearance().ansi && style.bg == Some(Color::DEFAULT) {
            // The terminal's own background is unknown, so there is nothing to mix with.
            style = if opacity <= 0.5 { style.with(Attributes::DIM) } else { style };
        } else if opacity < 1.0 {
            style = self.view.appearance().true_colors(style, self.look.background);
            style.fg = style.fg.map(|fg| style.bg.map_or(fg, |bg| bg.blend(fg, opacity)));
        }
        self.finish(style)
    }

    fn with_link_style(&self, mut style: Style) -> Style {
        let is_action = style.link.as_ref().is_some_and(|link| link.click.is_some());
        if !is_action || self.node.role.contains(Role::PLAIN_LINKS) {
            return style;
        }
        let styles = self.styles;
        let over = |style: &Style, color: Color, background: Color, text_style: TextStyle| {
            let behind = self.look.background.under(background);
            let bg = (!background.is_transparent()).then_some(behind);
            style + &Style { fg: Some(behind.under(color)), bg, ..text_style.to_style() }
        };
        if matches!(self.node.paint.content, Content::Whole { .. }) {
            style = over(&style, styles.link_color, styles.link_background, styles.link_style);
        }
        if self.node.extras.as_ref().is_some_and(|extras| extras.hovered_link == style.link) {
            let (color, background) = (styles.link_color_hover, styles.link_background_hover);
            style = over(&style, color, background, styles.link_style_hover);
        }
        style
    }

    fn paint_hatch(&self, row: &mut Row) {
        let is_seen =
            |hatch: &tuirun_css::values::Hatch| hatch.character != ' ' && hatch.color.a > 0.0;
        let Some(hatch) = self.styles.hatch.filter(is_seen) else { return };
        let background = self.look.background;
        let style =
            self.finish(Style::NONE.with_fg(background.under(hatch.color)).with_bg(background));
        let hatched = Cell::blank(&style).with_character(hatch.character);
        for cell in row.cells().iter_mut().filter(|cell| cell.is_space()) {
            *cell = hatched.clone();
        }
    }

    /// Tints the screen below, which is already in the frame, within `columns`.
    fn show_through(&self, row: &mut Row, columns: Range<i32>) {
        row.part(i32::MIN..columns.start).fill(' ', &self.blank);
        row.part(columns.end..i32::MAX).fill(' ', &self.blank);
        let mut below = row.part(columns);
        below.mend();
        let (mut last, mut tinted) = (Cell::BLANK, Cell::BLANK);
        for cell in below.cells() {
            if !cell.has_style_of(&last) {
                last = cell.clone();
                let style = Style { link: None, ..last.style() };
                let style = map_colors(style, |color| color.under(self.styles.background));
                tinted = Cell::blank(&self.finish(style));
            }
            *cell = tinted.with_symbol_of(cell);
        }
        self.paint_hatch(row);
    }

    /// `style` under the node's tint and opacity, as the terminal is to get it.
    pub fn finish(&self, mut style: Style) -> Style {
        let tint = self.styles.tint;
        if tint.a > 0.0 {
            style = self.view.appearance().true_colors(style, self.look.background);
            style = map_colors(style, |color| color.under(tint));
        }
        self.faded(style, self.look.behind)
    }

    /// `style` as the terminal is to get it, when the node's opacity lets `behind` through.
    pub fn faded(&self, mut style: Style, behind: Color) -> Style {
        if self.look.opacity < 1.0 {
            style = map_colors(style, |color| behind.blend(color, self.look.opacity));
        }
        self.view.appearance().finish(style, self.look.background)
    }
}

fn map_colors(style: Style, change: impl Fn(Color) -> Color) -> Style {
    Style { fg: style.fg.map(&change), bg: style.bg.map(&change), ..style }
}
