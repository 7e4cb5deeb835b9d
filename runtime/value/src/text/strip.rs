//! `tui.Segment` and `tui.Strip`.

use tuirun_text::{Justify, Segment, Strip, Style, Text, cells};

use crate::{Args, Described, FromValue, Operator, Result, TypeBuilder, Value};

/// A count of cells. Less than none is none, and the limit keeps a slip from filling memory.
pub(super) fn cell_count(args: &Args, name: &str) -> Result<usize> {
    const MOST_CELLS: i64 = 1 << 20;
    Ok(args.get::<i64>(name)?.clamp(0, MOST_CELLS) as usize)
}

/// A Segment, or a string without a style. Tab stops count from its start.
impl FromValue for Segment {
    fn from_value(value: &Value) -> Result<Self> {
        match value.as_str() {
            Some(text) if text.contains('\t') => {
                Ok(Self::new(Text::plain(text).with_tabs_expanded(8).as_str(), Style::NONE))
            }
            Some(text) => Ok(Self::new(cells::without_controls(text), Style::NONE)),
            None => value.cloned().ok_or_else(|| value.mismatch("a Segment")),
        }
    }
}

/// A Strip, a Segment, or a list of segments.
impl FromValue for Strip {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Table(_) => Ok(value.to::<Vec<Segment>>()?.into_iter().collect()),
            _ => (value.cloned())
                .or_else(|| value.to::<Segment>().ok().map(|it| Self::from_iter([it])))
                .ok_or_else(|| value.mismatch("a Strip")),
        }
    }
}

impl Described for Segment {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("Segment", "A run of text in one style.")
            .constructor("Segment(text: string, style?: Style|string)", |args| {
                Ok(Self { style: args.get("style")?, ..args.get("text")? })
            })
            .function("line(): Segment", "A newline.", |_| Ok(Self::new("\n", Style::NONE)))
            .getter("text: string", "Its characters.", |segment| segment.text.clone())
            .getter("style: Style", "Its style.", |segment| segment.style.clone())
            .getter("cell_length: integer", "The cells that it takes.", Self::width)
            .operator(Operator::Equal, super::equal::<Self>)
            .operator(Operator::ToString, |this, _| Ok(this.to::<Self>()?.text.into()))
    }
}

fn concatenate(strips: impl IntoIterator<Item = Strip>) -> Strip {
    strips.into_iter().flat_map(Strip::into_segments).collect()
}

/// Takes `Strip { a, b }`, and `Strip({ a, b }, width)` whose width is not needed.
fn construct(args: &Args) -> Result<Strip> {
    let parts = args.rest().iter().filter(|part| part.is_truthy() && part.as_number().is_none());
    parts.map(Value::to).collect::<Result<Vec<_>>>().map(concatenate)
}

fn extended(strip: &Strip, width: usize, args: &Args) -> Result<Strip> {
    Ok(strip.clone().fit(width.max(strip.width()), &args.get("style")?))
}

impl Described for Strip {
    fn describe() -> TypeBuilder<Self> {
        let described =
            TypeBuilder::<Self>::new("Strip", "One line of segments. It never changes.")
                .constructor("Strip(*segments: Segment|string, cell_length?: integer)", construct)
                .function("blank(cell_length: integer, style?: Style): Strip", "Spaces.", |args| {
                    Ok(Self::blank(cell_count(args, "cell_length")?, args.get("style")?))
                })
                .function("join(strips: Strip[]): Strip", "Strips end to end.", |args| {
                    args.get::<Vec<Self>>("strips").map(concatenate)
                })
                .getter("text: string", "Its characters.", Self::text)
                .getter("cell_length: integer", "The cells that it takes.", Self::width)
                .getter("segments: Segment[]", "Its runs.", |strip| strip.segments().to_vec())
                .method("simplify(): Strip", "With equal neighbours joined.", |strip, _| {
                    Ok(strip.simplified())
                })
                .method("apply_style(style: Style): Strip", "With `style` below.", |strip, args| {
                    Ok(strip.clone().on_style(&args.get("style")?))
                })
                .operator(Operator::Equal, super::equal::<Self>)
                .operator(Operator::Add, |a, b| Ok(concatenate([a.to()?, b.to()?]).into()))
                .operator(Operator::Length, |this, _| {
                    Ok(this.to::<Self>()?.segments().len().into())
                })
                .operator(Operator::ToString, |this, _| Ok(this.to::<Self>()?.text().into()))
                .operator(Operator::Index, |this, key| {
                    let index = key.to::<usize>().ok().and_then(|place| place.checked_sub(1));
                    let strip = this.to::<Self>()?;
                    Ok(index.and_then(|index| strip.segments().get(index).cloned()).into())
                });
        describe_sizing(described)
    }
}

fn describe_sizing(described: TypeBuilder<Strip>) -> TypeBuilder<Strip> {
    described
        .method(
            "crop(start: integer, end?: integer): Strip",
            "The cells from `start`, counted from 0, up to `end`.",
            |strip, args| {
                let end = if args.has("end") { cell_count(args, "end")? } else { strip.width() };
                Ok(strip.crop(cell_count(args, "start")?.min(end), end))
            },
        )
        .method(
            "crop_extend(start: integer, end: integer, style?: Style): Strip",
            "As `crop`, with spaces where the strip is too short.",
            |strip, args| {
                let end = cell_count(args, "end")?;
                Ok(extended(strip, end, args)?.crop(cell_count(args, "start")?.min(end), end))
            },
        )
        .method(
            "crop_pad(cell_length: integer, left: integer, right: integer, style?: Style): Strip",
            "Exactly `cell_length` cells, then padded on both sides.",
            |strip, args| {
                let style = args.get("style")?;
                let fitted = strip.clone().fit(cell_count(args, "cell_length")?, &style);
                Ok(fitted.pad(cell_count(args, "left")?, cell_count(args, "right")?, &style))
            },
        )
        .method(
            "adjust_cell_length(cell_length: integer, style?: Style): Strip",
            "Cropped or extended to exactly `cell_length` cells.",
            |strip, args| {
                Ok(strip.clone().fit(cell_count(args, "cell_length")?, &args.get("style")?))
            },
        )
        .method(
            "extend_cell_length(cell_length: integer, style?: Style): Strip",
            "Extended to at least `cell_length` cells.",
            |strip, args| extended(strip, cell_count(args, "cell_length")?, args),
        )
        .method(
            "text_align(width: integer, align: string): Strip",
            "At the left, center or right of `width` cells.",
            |strip, args| {
                let spare = cell_count(args, "width")?.saturating_sub(strip.width());
                let left = args.get::<Justify>("align")?.left_share(spare);
                Ok(strip.clone().pad(left, spare - left, &Style::NONE))
            },
        )
        .method("divide(cuts: integer[]): Strip[]", "The parts up to each cut.", |strip, args| {
            let mut start = 0;
            let part = |cut: usize| {
                let end = cut.max(start);
                strip.crop(std::mem::replace(&mut start, end), end)
            };
            Ok(args.get::<Vec<usize>>("cuts")?.into_iter().map(part).collect::<Vec<_>>())
        })
}
