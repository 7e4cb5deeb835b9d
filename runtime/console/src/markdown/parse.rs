//! From Markdown's source to its blocks: CommonMark, with GitHub's tables and strikethrough.

use std::borrow::Cow;
use std::iter::Peekable;
use std::ops::Range;
use std::rc::Rc;

use pulldown_cmark::{Alignment, CodeBlockKind, Event, OffsetIter, Options, Parser, Tag, TagEnd};
use tuirun_text::Justify;
use tuirun_value::{Result, bail};

use super::runs::Runs;
use super::{Block, BlockKind, Inline};

/// How many quotes and lists may lie inside each other.
pub const DEEPEST_NESTING: usize = 20;

/// The blocks of `source`. It fails only beyond [`DEEPEST_NESTING`].
pub fn parse(source: &str) -> Result<Vec<Rc<Block>>> {
    parse_from(source, 0, 0)
}

/// The blocks of `source` from `byte` on, which is the start of line `line`.
pub fn parse_from(source: &str, byte: usize, line: usize) -> Result<Vec<Rc<Block>>> {
    let rest = source.get(byte..).unwrap_or_default();
    let text = if byte == 0 { rest.trim_start_matches('\u{feff}') } else { rest };
    let text = &*with_newlines(text);
    let breaks = text.match_indices('\n').map(|(offset, _)| offset + 1);
    let options = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH;
    let mut reader = Reader {
        text,
        events: Parser::new_ext(text, options).into_offset_iter().peekable(),
        line_starts: std::iter::once(0).chain(breaks).collect(),
        first_byte: source.len() - text.len(),
        first_line: line,
    };
    reader.blocks(0)
}

/// `text` with a newline for each carriage return that ends a line by itself. No byte moves.
fn with_newlines(text: &str) -> Cow<'_, str> {
    if !text.contains('\r') {
        return text.into();
    }
    let lines: Vec<String> = text.split("\r\n").map(|line| line.replace('\r', "\n")).collect();
    lines.join("\r\n").into()
}

struct Reader<'a> {
    text: &'a str,
    events: Peekable<OffsetIter<'a>>,
    line_starts: Vec<usize>,
    first_byte: usize,
    first_line: usize,
}

fn is_inline(event: &Event) -> bool {
    let end = match event {
        Event::Start(tag) => tag.to_end(),
        Event::End(end) => *end,
        other => return !matches!(other, Event::Rule),
    };
    matches!(
        end,
        TagEnd::Emphasis | TagEnd::Strong | TagEnd::Strikethrough | TagEnd::Link | TagEnd::Image
    )
}

impl Reader<'_> {
    fn line_at(&self, byte: usize) -> usize {
        self.line_starts.partition_point(|start| *start <= byte).saturating_sub(1)
    }

    fn block(&self, kind: BlockKind, span: Range<usize>) -> Rc<Block> {
        let lines = self.line_at(span.start)..self.line_at(span.end.saturating_sub(1)) + 1;
        let byte = |line: usize| {
            self.first_byte + self.line_starts.get(line).map_or(self.text.len(), |it| *it)
        };
        Rc::new(Block {
            kind,
            bytes: byte(lines.start)..byte(lines.end),
            lines: self.first_line + lines.start..self.first_line + lines.end,
        })
    }

    /// The blocks up to and with the end of what holds them.
    fn blocks(&mut self, depth: usize) -> Result<Vec<Rc<Block>>> {
        let mut blocks = Vec::new();
        loop {
            // The text of an item in a tight list comes without a paragraph around it.
            if let Some((_, span)) = self.events.peek().filter(|(event, _)| is_inline(event)) {
                let start = span.start;
                let (text, end) = self.inline();
                blocks.push(self.block(BlockKind::Paragraph(text), start..end));
            }
            let (kind, span) = match self.events.next() {
                Some((Event::Start(tag), span)) => (self.contents(tag, span.start, depth)?, span),
                Some((Event::Rule, span)) => (BlockKind::Rule, span),
                _ => return Ok(blocks),
            };
            blocks.push(self.block(kind, span));
        }
    }

    /// Reads the block that `tag` opens at byte `start`.
    fn contents(&mut self, tag: Tag, start: usize, depth: usize) -> Result<BlockKind> {
        Ok(match tag {
            Tag::BlockQuote(_) | Tag::List(_) if depth >= DEEPEST_NESTING => {
                let line = self.first_line + self.line_at(start) + 1;
                bail!(
                    "line {line}: quotes and lists are nested more than {DEEPEST_NESTING} deep; indent less"
                )
            }
            Tag::Paragraph => BlockKind::Paragraph(self.closed_inline()),
            Tag::Heading { level, .. } => {
                BlockKind::Heading { level: level as u8, text: self.closed_inline() }
            }
            Tag::BlockQuote(_) => BlockKind::Quote(self.blocks(depth + 1)?),
            Tag::List(start) => {
                let mut items = Vec::new();
                while self.opens() {
                    items.push(self.blocks(depth + 1)?);
                }
                BlockKind::List { start, items }
            }
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) => {
                let language = info.split([' ', '\t', ',']).next().unwrap_or_default().into();
                BlockKind::Code { language, code: self.verbatim() }
            }
            Tag::CodeBlock(_) => BlockKind::Code { language: "".into(), code: self.verbatim() },
            Tag::Table(alignments) => self.table(&alignments),
            _ => {
                self.verbatim();
                BlockKind::Html
            }
        })
    }

    /// Takes the next event, and says whether it opens something.
    fn opens(&mut self) -> bool {
        matches!(self.events.next(), Some((Event::Start(_), _)))
    }

    fn verbatim(&mut self) -> String {
        let mut text = String::new();
        while let Some((Event::Text(part) | Event::Html(part), _)) = self.events.next() {
            text.push_str(&part);
        }
        text.truncate(text.trim_end().len());
        text
    }

    fn table(&mut self, alignments: &[Alignment]) -> BlockKind {
        let mut rows = Vec::new();
        while self.opens() {
            let mut cells: Vec<_> =
                std::iter::from_fn(|| self.opens().then(|| self.closed_inline())).collect();
            cells.resize(alignments.len(), Inline::default());
            rows.push(cells);
        }
        let justify = |alignment: &Alignment| match alignment {
            Alignment::None | Alignment::Left => Justify::Left,
            Alignment::Center => Justify::Center,
            Alignment::Right => Justify::Right,
        };
        BlockKind::Table { alignments: alignments.iter().map(justify).collect(), rows }
    }

    fn closed_inline(&mut self) -> Inline {
        let (text, _) = self.inline();
        self.events.next();
        text
    }

    /// The text up to the next start or end of a block, and the byte at which it ends.
    fn inline(&mut self) -> (Inline, usize) {
        let (mut runs, mut end) = (Runs::default(), 0);
        while let Some((event, span)) = self.events.next_if(|(event, _)| is_inline(event)) {
            end = span.end;
            runs.take(event, self.text.get(span).unwrap_or_default());
        }
        (Inline(runs.finished), end)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::markdown::Mark;

    #[test]
    fn blocks_know_their_lines() {
        let source = "# One\n\n  two\nlines\n\n- a\n- b";
        let blocks = parse(source).unwrap();
        let places: Vec<_> =
            blocks.iter().map(|it| (it.lines.clone(), &source[it.bytes.clone()])).collect();
        assert_eq!(places, [(0..1, "# One\n"), (2..4, "  two\nlines\n"), (5..7, "- a\n- b")]);
        assert_eq!(parse_from(source, blocks[1].bytes.start, 2).unwrap(), blocks[1..]);
    }

    #[test]
    fn deep_nesting_is_an_error_with_its_line() {
        assert!(parse(&"> ".repeat(DEEPEST_NESTING)).is_ok());
        let error = parse(&format!("one\n\n{}", "> - ".repeat(10_000))).unwrap_err().to_string();
        assert!(
            error.starts_with("line 3: quotes and lists are nested more than 20 deep"),
            "{error}"
        );
    }

    #[test]
    fn deep_emphasis_keeps_one_mark() {
        let blocks = parse(&format!("{}b{}", "*a ".repeat(10_000), " c*".repeat(10_000))).unwrap();
        let BlockKind::Paragraph(Inline(runs)) = &blocks[0].kind else { panic!("a paragraph") };
        assert_eq!((runs.len(), &runs[0].marks), (1, &vec![Mark::Emphasis]));
    }
}
