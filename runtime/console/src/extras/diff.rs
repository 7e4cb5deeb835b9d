//! How two texts differ, line by line.

use std::ops::Range;
use std::time::{Duration, Instant};

use similar::{Algorithm, DiffOp, DiffTag};
use tuirun_text::{Attributes, Justify, Overflow, Strip, Style, StyleSpec, Text};
use tuirun_value::{Described, Result, TypeBuilder, Value};

use crate::fields::{configured, fields};
use crate::{Column, DescribeRenderable, Group, Options, Pad, Renderable, Table};

/// After this, what is left is shown as replaced whole: still true, but not the shortest.
const PATIENCE: Duration = Duration::from_secs(2);
const NO_NEWLINE: &str = "\\ No newline at end of file";

#[derive(Clone, Default)]
pub(crate) struct Diff {
    old: String,
    new: String,
    old_name: Option<String>,
    new_name: Option<String>,
    context: Option<u32>,
    side_by_side: bool,
}

/// A line of one of the texts, with its number from 1.
#[derive(Clone, Copy)]
struct Line<'a>(usize, &'a str);

/// Lines that are the same in both texts, or that one has in place of the other's.
struct Block<'a> {
    is_same: bool,
    old: Vec<Line<'a>>,
    new: Vec<Line<'a>>,
}

struct Hunk<'a> {
    heading: String,
    blocks: Vec<Block<'a>>,
}

/// A range of lines as a hunk's heading gives it.
fn extent(lines: Range<usize>) -> String {
    match lines.len() {
        0 => format!("{},0", lines.start),
        1 => lines.end.to_string(),
        count => format!("{},{count}", lines.start + 1),
    }
}

/// The bytes of `line` between the start and the end that it shares with `other`.
fn changed_part(line: &str, other: &str) -> Range<usize> {
    let shared = |pairs: &mut dyn Iterator<Item = (char, char)>| -> usize {
        pairs.take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
    };
    let start = shared(&mut line.chars().zip(other.chars()));
    start..line.len() - shared(&mut line[start..].chars().rev().zip(other[start..].chars().rev()))
}

impl Block<'_> {
    /// `line` without its newline. A carriage return shows where it may be what changed.
    fn visible(&self, line: &str) -> String {
        line.trim_end_matches('\n').replace('\r', if self.is_same { "" } else { "␍" })
    }

    /// Line `index` of one side after its `sign`, with what differs from its partner picked out.
    fn text(&self, sign: char, index: usize) -> Option<Text> {
        let (own, others, color) = if sign == '-' {
            (&self.old, &self.new, "red")
        } else {
            (&self.new, &self.old, "green")
        };
        let Line(_, whole) = *own.get(index)?;
        let line = self.visible(whole);
        let mut text = Text::plain(&format!("{}{line}", if self.is_same { ' ' } else { sign }));
        if !self.is_same {
            text.stylize(StyleSpec::console(color), ..);
            let part = others.get(index).map(|it| changed_part(&line, &self.visible(it.1)));
            if let Some(part) = part.filter(|part| part.len() < line.len()) {
                text.stylize(Style::NONE.with(Attributes::REVERSE), part.start + 1..part.end + 1);
            }
            if !whole.ends_with('\n') && others.last().is_none_or(|it| it.1.ends_with('\n')) {
                text.push_styled(&format!("\n{NO_NEWLINE}"), StyleSpec::console("dim"));
            }
        }
        Some(text)
    }
}

impl Diff {
    fn hunks(&self) -> Vec<Hunk<'_>> {
        let [old, new] =
            [&self.old, &self.new].map(|it| it.split_inclusive('\n').collect::<Vec<_>>());
        let deadline = Some(Instant::now() + PATIENCE);
        let steps = similar::capture_diff_slices_deadline(Algorithm::Myers, &old, &new, deadline);
        let block = |step: &DiffOp| Block {
            is_same: step.tag() == DiffTag::Equal,
            old: step.old_range().map(|index| Line(index + 1, old[index])).collect(),
            new: step.new_range().map(|index| Line(index + 1, new[index])).collect(),
        };
        let hunk = |steps: &Vec<DiffOp>| {
            let (first, last) = (steps.first()?, steps.last()?);
            let before = extent(first.old_range().start..last.old_range().end);
            let after = extent(first.new_range().start..last.new_range().end);
            let blocks = steps.iter().map(block).collect();
            Some(Hunk { heading: format!("@@ -{before} +{after} @@"), blocks })
        };
        let context = self.context.map_or(old.len().max(new.len()), |lines| lines as usize);
        similar::group_diff_ops(steps, context).iter().filter_map(hunk).collect()
    }

    fn unified(&self, hunks: &[Hunk]) -> Group {
        let name = |mark, name: &Option<String>| {
            name.as_ref()
                .map(|name| Text::styled(&format!("{mark} {name}"), StyleSpec::console("bold")))
        };
        let mut lines: Vec<Text> = [name("---", &self.old_name), name("+++", &self.new_name)]
            .into_iter()
            .flatten()
            .collect();
        for hunk in hunks {
            lines.push(Text::styled(&hunk.heading, StyleSpec::console("cyan")));
            for block in &hunk.blocks {
                lines.extend((0..).map_while(|index| block.text('-', index)));
                lines.extend(
                    (0..).map_while(|index| block.text('+', index).filter(|_| !block.is_same)),
                );
            }
        }
        Group::new(lines.into_iter().map(Value::from).collect())
    }

    fn two_columns(&self, hunks: &[Hunk]) -> Table {
        let show_header = self.old_name.is_some() || self.new_name.is_some();
        let mut table =
            Table { expand: true, show_header, padding: Pad::new(0, 1), ..Table::grid() };
        for name in [&self.old_name, &self.new_name] {
            let (style, justify) = (StyleSpec::console("dim"), Justify::Right);
            table.add_column(Column { style, justify, no_wrap: true, ..Column::default() });
            let header = Text::plain(name.as_deref().unwrap_or_default()).into();
            table.add_column(Column {
                header,
                ratio: Some(1),
                overflow: Overflow::Fold,
                ..Column::default()
            });
        }
        for (index, hunk) in hunks.iter().enumerate() {
            if index > 0 {
                table.add_row(vec!["⋮".into(), Value::Nil, "⋮".into()]);
            }
            for block in &hunk.blocks {
                for row in 0..block.old.len().max(block.new.len()) {
                    let number = |lines: &[Line]| Value::from(lines.get(row).map(|line| line.0));
                    let (old, new) = (block.text('-', row).into(), block.text('+', row).into());
                    table.add_row(vec![number(&block.old), old, number(&block.new), new]);
                }
            }
        }
        table
    }

    fn count(&self, lines: fn(&Block) -> usize) -> usize {
        self.hunks().iter().flat_map(|it| &it.blocks).filter(|it| !it.is_same).map(lines).sum()
    }
}

impl Renderable for Diff {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        match self.hunks() {
            hunks if hunks.is_empty() => Ok(Vec::new()),
            hunks if self.side_by_side => self.two_columns(&hunks).render(options),
            hunks => self.unified(&hunks).render(options),
        }
    }
}

impl Described for Diff {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Diff", "How two texts differ, line by line.")
            .renderable()
            .constructor(
                "Diff(old: string, new: string, *, old_name?: string, new_name?: string, \
                 context?: integer|false, side_by_side?: boolean)",
                |args| {
                    let (old, new) = (args.get("old")?, args.get("new")?);
                    configured(Self { old, new, context: Some(3), ..Self::default() }, args)
                },
            )
            .getter("added: integer", "The lines that only `new` has.", |it| {
                it.count(|it| it.new.len())
            })
            .getter("removed: integer", "The lines that only `old` has.", |it| {
                it.count(|it| it.old.len())
            });
        fields! { described;
            old: "string" = "The text before.",
            new: "string" = "The text after.",
            old_name: "string?" = "A heading for the text before.",
            new_name: "string?" = "A heading for the text after.",
            context: "integer?" = "The unchanged lines shown around each change; all if nil.",
            side_by_side: "boolean" = "Whether each text has a column of its own.",
        }
    }
}
