//! A table's lines, once its columns have their widths.

use tuirun_text::{CompactString, Overflow, Segment, Strip, Style, StyleSpec};
use tuirun_value::{Result, Value};

use super::grid::{Grid, Line};
use crate::padding::Padded;
use crate::{Align, BoxGlyphs, BoxLine, LineGlyphs, Options, Renderable, VerticalAlign};

/// One cell, drawn at its column's width.
enum Drawn {
    /// One line in one style, which needs no list of its own.
    Simple(Segment),
    Block(Vec<Strip>),
}

struct Cell {
    drawn: Drawn,
    vertical: VerticalAlign,
    style: Style,
}

impl Cell {
    fn height(&self) -> usize {
        match &self.drawn {
            Drawn::Simple(_) => 1,
            Drawn::Block(lines) => lines.len(),
        }
    }

    /// Moves its line `y`, in a row of `height` lines, to the end of `line`.
    fn move_line(&mut self, y: usize, (width, height): (usize, usize), line: &mut Strip) {
        let own = y.checked_sub(self.vertical.split(height - self.height()).0);
        match (&mut self.drawn, own) {
            (Drawn::Simple(segment), Some(0)) => line.push(std::mem::take(segment)),
            (Drawn::Block(lines), Some(y)) if y < lines.len() => {
                line.append(std::mem::take(&mut lines[y]));
            }
            _ => line.push(Segment::blank(width, self.style.clone())),
        }
    }
}

/// What stays the same from row to row, and the lines so far.
struct Painter<'a> {
    grid: &'a Grid<'a>,
    widths: &'a [usize],
    glyphs: Option<BoxGlyphs>,
    border: Style,
    /// For each column, the style of its header, its body and its footer.
    column_styles: Vec<[Style; 3]>,
    stripes: Vec<Style>,
    lines: Vec<Strip>,
}

impl Grid<'_> {
    /// The title, the table and the caption.
    pub fn draw(&self, widths: &[usize]) -> Result<Vec<Strip>> {
        let table = self.table;
        let width = widths.iter().sum::<usize>() + self.border_width();
        let annotation = |value: &Value, style: &Option<StyleSpec>, default, justify| {
            let mut text = self.options.label(value)?;
            if value.as_str().is_some() {
                text.style = style.clone().unwrap_or(StyleSpec::console(default));
            }
            match text.is_empty() || width == 0 {
                true => Ok(Vec::new()),
                false => Renderable::render(&text, &Options { width, justify, ..self.options }),
            }
        };
        let mut painter = Painter::new(self, widths)?;
        painter.lines =
            annotation(&table.title, &table.title_style, "table.title", table.title_justify)?;
        painter.rows()?;
        let caption = annotation(
            &table.caption,
            &table.caption_style,
            "table.caption",
            table.caption_justify,
        )?;
        painter.lines.extend(caption);
        Ok(painter.lines)
    }
}

impl<'a> Painter<'a> {
    fn new(grid: &'a Grid<'a>, widths: &'a [usize]) -> Result<Self> {
        let table = grid.table;
        let style = |spec| grid.options.style(spec);
        let sum = |below, top| Ok(&style(below)? + &style(top)?);
        let column_styles = grid.columns.iter().map(|column| {
            let header = sum(&table.header_style, &column.header_style)?;
            Ok([header, style(&column.style)?, sum(&table.footer_style, &column.footer_style)?])
        });
        Ok(Self {
            grid,
            widths,
            glyphs: table.glyphs.map(|it| if table.show_header { it } else { it.without_head() }),
            column_styles: column_styles.collect::<Result<_>>()?,
            border: sum(&table.style, &table.border_style)?,
            stripes: table.row_styles.iter().map(style).collect::<Result<_>>()?,
            lines: Vec::new(),
        })
    }

    fn rows(&mut self) -> Result {
        let table = self.grid.table;
        if table.show_edge {
            self.rule(BoxLine::Top);
        }
        let mut cells = Vec::new();
        for (y, line) in self.grid.lines().enumerate() {
            if let Line::Footer = line {
                self.rule(BoxLine::AboveFoot);
            }
            self.row(y, line, &mut cells)?;
            match line {
                Line::Header => self.rule(BoxLine::BelowHead),
                Line::Body(index, row) if index + 1 < table.rows.len() => {
                    (0..table.leading).for_each(|_| self.rule(BoxLine::Body));
                    if table.leading == 0 && (table.show_lines || row.end_section) {
                        self.rule(BoxLine::BetweenRows);
                    }
                }
                Line::Body(..) | Line::Footer => {}
            }
        }
        if table.show_edge {
            self.rule(BoxLine::Bottom);
        }
        Ok(())
    }

    /// Adds a line that is all border, if the table has borders.
    fn rule(&mut self, kind: BoxLine) {
        if let Some(glyphs) = self.glyphs {
            let rule = glyphs.line(kind).across(self.widths, self.grid.table.show_edge);
            self.lines.push(Strip::styled(rule, self.border.clone()));
        }
    }

    fn row_style(&self, line: Line) -> Result<Style> {
        let Line::Body(index, row) = line else { return Ok(Style::NONE) };
        let stripe = index.checked_rem(self.stripes.len()).map(|turn| &self.stripes[turn]);
        Ok(stripe.unwrap_or(&Style::NONE) + &self.grid.options.style(&row.style)?)
    }

    /// Adds the lines of one row. `cells` is only room to work in.
    fn row(&mut self, y: usize, line: Line<'a>, cells: &mut Vec<Cell>) -> Result {
        let row_style = self.row_style(line)?;
        cells.clear();
        for x in 0..self.widths.len() {
            cells.push(self.cell((x, y), line, &row_style)?);
        }
        let height = cells.iter().map(Cell::height).max().unwrap_or(0).max(1);
        let [left, divider, right] = self.sides(y, &row_style);
        for row in 0..height {
            let mut strip = Strip::with_capacity(2 * cells.len() + 1);
            for (x, (cell, width)) in cells.iter_mut().zip(self.widths).enumerate() {
                strip.push(if x == 0 { &left } else { &divider }.clone());
                cell.move_line(row, (*width, height), &mut strip);
            }
            strip.push(right.clone());
            self.lines.push(strip);
        }
        Ok(())
    }

    /// What goes before, between and after the cells of row `y`.
    fn sides(&self, y: usize, row_style: &Style) -> [Segment; 3] {
        let kind = match y {
            0 => BoxLine::Head,
            _ if y + 1 == self.grid.height() => BoxLine::Foot,
            _ => BoxLine::Body,
        };
        let Some(glyphs) = self.glyphs else { return Default::default() };
        let LineGlyphs { left, divider, right, .. } = glyphs.line(kind);
        let segment = |glyph, style| Segment::new(CompactString::from_iter([glyph]), style);
        let edge = |glyph| match self.grid.table.show_edge {
            true => segment(glyph, self.border.clone()),
            false => Segment::default(),
        };
        // A blank divider would otherwise cut a gap into a striped row.
        let below = if divider == ' ' { row_style.background_only() } else { Style::NONE };
        [edge(left), segment(divider, &below + &self.border), edge(right)]
    }

    fn cell(&self, (x, y): (usize, usize), line: Line<'a>, row_style: &Style) -> Result<Cell> {
        let (grid, column, width) = (self.grid, &self.grid.columns[x], self.widths[x]);
        let (value, padding) = (grid.cell(line, x), grid.padding(x, y));
        let [header, body, footer] = &self.column_styles[x];
        let own_vertical = || value.downcast::<Align>()?.read().ok()?.vertical;
        let (style, vertical) = match line {
            Line::Header => (header.clone(), VerticalAlign::Bottom),
            Line::Body(..) => (body + row_style, own_vertical().unwrap_or(column.vertical)),
            Line::Footer => (footer.clone(), VerticalAlign::Top),
        };
        let is_one_run = padding.top + padding.bottom == 0
            && !column.highlight
            && column.overflow != Overflow::Ignore;
        let drawn = match grid.simple_text(value).filter(|_| is_one_run) {
            Some(text) if text.len() + padding.width() <= width => {
                let indent =
                    padding.left + column.justify.left_share(width - padding.width() - text.len());
                Drawn::Simple(Segment::new(placed(text, indent, width), style.clone()))
            }
            _ => {
                let super::Column { justify, overflow, no_wrap, highlight, .. } = *column;
                let options =
                    Options { width, justify, overflow, no_wrap, highlight, ..grid.options };
                Drawn::Block(Padded(value, padding).render_block(&options, &style)?)
            }
        };
        Ok(Cell { drawn, vertical, style })
    }
}

/// ASCII `text` after `indent` spaces, in `width` cells.
fn placed(text: &str, indent: usize, width: usize) -> CompactString {
    let mut cell = CompactString::with_capacity(width);
    for part in [&Segment::blank(indent, Style::NONE).text, text] {
        cell.push_str(part);
    }
    cell.push_str(&Segment::blank(width - cell.len(), Style::NONE).text);
    cell
}
