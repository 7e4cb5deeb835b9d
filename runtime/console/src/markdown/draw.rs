//! Markdown's blocks as printed lines.

use std::rc::Rc;

use tuirun_text::{Justify, Link, Strip, Style, StyleSpec, Text};
use tuirun_value::Result;

use super::{Block, BlockKind, Inline, Mark, Markdown, Run};
use crate::renderable::wrap_text;
use crate::{BoxGlyphs, Column, Options, Pad, Renderable, Syntax, Table};

const HEADINGS: [&str; 6] =
    ["markdown.h1", "markdown.h2", "markdown.h3", "markdown.h4", "markdown.h5", "markdown.h6"];

impl Renderable for Markdown {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let style = options.style(&self.style)?;
        let pen = Pen { markdown: self, options: options.with_height(None), style };
        let (mut strips, mut wants_gap) = (Vec::new(), false);
        for block in &self.blocks {
            // As in Rich, what holds other blocks has a gap above it even at the very top.
            let holds_blocks = matches!(
                block.kind,
                BlockKind::Quote(_) | BlockKind::List { .. } | BlockKind::Table { .. }
            );
            strips.extend((wants_gap || holds_blocks).then(Strip::default));
            strips.extend(pen.block(block)?);
            wants_gap = block.kind != BlockKind::Rule;
        }
        Ok(strips)
    }
}

/// The room and style of one level of a document.
struct Pen<'a> {
    markdown: &'a Markdown,
    options: Options<'a>,
    style: Style,
}

fn link_of(run: &Run) -> Option<&Rc<str>> {
    run.marks
        .iter()
        .find_map(|mark| if let Mark::Link(address) = mark { Some(address) } else { None })
}

fn leading_to(style: Style, address: &str) -> Style {
    style.with_link(Link::for_url(address.to_owned()))
}

/// `lines`, the first after `first` and the others after `rest`.
fn hang(lines: Vec<Strip>, first: &str, rest: &str, style: &Style) -> Vec<Strip> {
    let prefix = |(index, line)| {
        let mut strip = Strip::styled(if index == 0 { first } else { rest }, style.clone());
        strip.append(line);
        strip
    };
    lines.into_iter().enumerate().map(prefix).collect()
}

impl Pen<'_> {
    /// A pen with the theme's style `name` on top, and `indent` fewer cells.
    fn within(&self, name: &'static str, indent: usize) -> Self {
        let options = self.options.with_width(self.options.width.saturating_sub(indent).max(1));
        Self {
            markdown: self.markdown,
            options,
            style: &self.style + &self.options.named_style(name),
        }
    }

    fn block(&self, block: &Block) -> Result<Vec<Strip>> {
        Ok(match &block.kind {
            BlockKind::Paragraph(text) => self
                .within("markdown.paragraph", 0)
                .wrap(text, self.markdown.justify.unwrap_or(Justify::Left)),
            BlockKind::Heading { level, text } => {
                let name = HEADINGS[usize::from(*level).clamp(1, 6) - 1];
                self.within(name, 0)
                    .wrap(text, if *level == 1 { Justify::Center } else { Justify::Left })
            }
            BlockKind::Rule => {
                let line = "-".repeat(self.options.width);
                vec![Strip::styled(line, self.options.named_style("markdown.hr")), Strip::default()]
            }
            BlockKind::Quote(blocks) => {
                let inside = self.within("markdown.block_quote", 4);
                hang(inside.filled(blocks)?, "▌ ", "▌ ", &inside.style)
            }
            BlockKind::List { start, items } => self.list(*start, items)?,
            BlockKind::Code { language, code } => {
                let mut syntax = Syntax::new(code, language.as_str());
                (syntax.theme, syntax.word_wrap) = (self.markdown.code_theme.clone(), true);
                syntax.padding = Pad::new(1, 1);
                syntax.render(&self.options)?
            }
            BlockKind::Table { alignments, rows } => {
                self.table(alignments, rows).render(&self.options)?
            }
            BlockKind::Html => Vec::new(),
        })
    }

    /// `blocks` with no gaps between them, filling the width.
    fn filled(&self, blocks: &[Rc<Block>]) -> Result<Vec<Strip>> {
        let fill = |line: Strip| line.on_style(&self.style).fit(self.options.width, &self.style);
        let mut lines = Vec::new();
        for block in blocks {
            lines.extend(self.block(block)?.into_iter().map(fill));
        }
        Ok(lines)
    }

    fn list(&self, start: Option<u64>, items: &[Vec<Rc<Block>>]) -> Result<Vec<Strip>> {
        let digits = start.map_or(1, |start| (start + items.len() as u64).to_string().len());
        let style = self
            .options
            .named_style(start.map_or("markdown.item.bullet", |_| "markdown.item.number"));
        let (inside, blank) = (self.within("markdown.item", digits + 2), " ".repeat(digits + 2));
        let mut lines = Vec::new();
        for (index, item) in (0..).zip(items) {
            let marker =
                start.map_or_else(|| " • ".into(), |start| format!(" {:>digits$} ", start + index));
            lines.extend(hang(inside.filled(item)?, &marker, &blank, &style));
        }
        Ok(lines)
    }

    fn table(&self, alignments: &[Justify], rows: &[Vec<Inline>]) -> Table {
        let mut table = Table {
            glyphs: BoxGlyphs::named("simple"),
            pad_edge: false,
            collapse_padding: true,
            style: StyleSpec::console("markdown.table.border"),
            ..Table::new()
        };
        for (cell, &justify) in rows.first().into_iter().flatten().zip(alignments) {
            let mut header = self.text(cell);
            header.stylize(StyleSpec::console("markdown.table.header"), ..);
            table.add_column(Column { header: header.into(), justify, ..Column::default() });
        }
        for row in rows.iter().skip(1) {
            table.add_row(row.iter().map(|cell| self.text(cell).into()).collect());
        }
        table
    }

    fn wrap(&self, inline: &Inline, justify: Justify) -> Vec<Strip> {
        wrap_text(&self.text(inline), &Options { justify, ..self.options }, &Style::NONE)
    }

    fn text(&self, Inline(runs): &Inline) -> Text {
        let mut text = Text::default();
        for (index, run) in runs.iter().enumerate() {
            self.push_run(&mut text, run);
            let ended_link =
                link_of(run).filter(|link| runs.get(index + 1).and_then(link_of) != Some(link));
            if let Some(address) = ended_link.filter(|_| !self.markdown.hyperlinks) {
                text.push_styled(" (", self.style.clone());
                text.push_styled(address, self.within("markdown.link_url", 0).style);
                text.push_styled(")", self.style.clone());
            }
        }
        text
    }

    fn push_run(&self, text: &mut Text, run: &Run) {
        let style =
            run.marks.iter().fold(self.style.clone(), |below, mark| &below + &self.style_of(mark));
        match (run.marks.last(), &self.markdown.inline_code_lexer) {
            (Some(Mark::Image(address)), _) => {
                let file = address.trim_end_matches('/').rsplit('/').next().unwrap_or_default();
                text.push_str("🌆 ");
                text.push_styled(if run.text.is_empty() { file } else { &run.text }, style);
            }
            (Some(Mark::Code), Some(lexer)) => {
                let Markdown { inline_code_theme, code_theme, .. } = self.markdown;
                let mut syntax = Syntax::new("", lexer);
                syntax.theme = inline_code_theme.as_ref().unwrap_or(code_theme).clone();
                text.append(&syntax.text_of(&run.text));
            }
            _ => text.push_styled(&run.text, style),
        }
    }

    fn style_of(&self, mark: &Mark) -> Style {
        let named = |name| self.options.named_style(name);
        match mark {
            Mark::Emphasis => named("markdown.em"),
            Mark::Strong => named("markdown.strong"),
            Mark::Strike => named("markdown.s"),
            Mark::Code => named("markdown.code"),
            Mark::Key => named("markdown.kbd"),
            Mark::Link(address) if self.markdown.hyperlinks => {
                leading_to(named("markdown.link_url"), address)
            }
            Mark::Link(_) => named("markdown.link"),
            Mark::Image(address) if self.markdown.hyperlinks => leading_to(Style::NONE, address),
            Mark::Image(_) => Style::NONE,
        }
    }
}
