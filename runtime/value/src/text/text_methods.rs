//! What scripts do to a Text.
//!
//! A `rich.Text` is changed in place, as in Rich. What `tui.text` and `tui.markup` give never
//! changes, as in Textual. Either way, the method gives the result.

use std::ops::Range;

use regex::Regex;
use tuirun_text::{Dialect, Justify, Overflow, RenderOptions, StyleSpec, Text, cells};

use super::strip::cell_count;
use crate::{Args, Error, FromValue, Result, Shared, TypeBuilder, Value, bail};

/// A regular expression from a script.
pub struct Pattern(pub Regex);

impl FromValue for Pattern {
    fn from_value(value: &Value) -> Result<Self> {
        Regex::new(&value.to::<String>()?).map(Self).map_err(Error::new)
    }
}

/// The two kinds of method that a Text has.
trait DescribeText {
    /// Adds a method that changes the text, or a copy of one that never changes.
    fn change(self, signature: &'static str, doc: &'static str, edit: Edit) -> Self;

    /// Adds a method that styles matches, and gives their number or the changed copy.
    fn search(self, signature: &'static str, doc: &'static str, find: Find) -> Self;
}

type Edit = fn(&mut Text, &Args) -> Result;
type Find = fn(&Args) -> Result<Regex>;

fn changed<R>(
    this: &Shared<Text>,
    edit: impl FnOnce(&mut Text) -> Result<R>,
) -> Result<(Shared<Text>, R)> {
    let is_fixed = this.read()?.dialect == Dialect::Content;
    let target = if is_fixed { Shared::new(this.read()?.clone()) } else { this.clone() };
    let result = edit(&mut *target.write()?)?;
    Ok((target, result))
}

impl DescribeText for TypeBuilder<Text> {
    fn change(self, signature: &'static str, doc: &'static str, edit: Edit) -> Self {
        self.shared_method(signature, doc, move |this, args| {
            Ok(changed(this, |text| edit(text, args))?.0)
        })
    }

    fn search(self, signature: &'static str, doc: &'static str, find: Find) -> Self {
        self.shared_method(signature, doc, move |this, args| {
            let (pattern, prefix) = (find(args)?, args.get_or("style_prefix", String::new())?);
            let (text, count) = changed(this, |text| {
                Ok(text.highlight_regex(&pattern, &style(text, args)?, &prefix))
            })?;
            let is_copy = text.read()?.dialect == Dialect::Content;
            Ok(if is_copy { Value::from(text) } else { count.into() })
        })
    }
}

fn style(text: &Text, args: &Args) -> Result<StyleSpec> {
    args.value("style").to_style_spec(text.dialect).map_err(|error| error.prefixed("`style` "))
}

/// The bytes of the characters `first` to `last`, counted as `string.sub` counts.
fn range(text: &Text, args: &Args) -> Result<Range<usize>> {
    let length = text.as_str().chars().count() as i64;
    let position = |name, default| {
        args.get_or(name, default).map(|it: i64| if it < 0 { it + length + 1 } else { it })
    };
    let offset = |characters: i64| text.char_offset(characters.clamp(0, length) as usize);
    Ok(offset(position("first", 1)?.max(1) - 1)..offset(position("last", -1)?))
}

fn character(args: &Args, default: char) -> Result<char> {
    let given = args.get_or("character", default.to_string())?;
    given
        .parse()
        .map_err(|_| args.value("character").mismatch("one character").prefixed("`character` "))
}

fn words_pattern(args: &Args) -> Result<Regex> {
    let words: Vec<String> = args.get("words")?;
    let choices: Vec<String> =
        words.iter().filter(|it| !it.is_empty()).map(|it| regex::escape(it)).collect();
    let flags = if args.get_or("case_sensitive", true)? { "" } else { "(?i)" };
    let any = if choices.is_empty() { r"\b\B".into() } else { choices.join("|") };
    Regex::new(&format!("{flags}{any}")).map_err(Error::new)
}

fn append(this: &Shared<Text>, args: &Args) -> Result<Shared<Text>> {
    let other = args.value("text").to_plain_text();
    let edit = |text: &mut Text| {
        let start = text.as_str().len();
        text.append(&other);
        text.stylize(style(text, args)?, start..);
        Ok(())
    };
    Ok(changed(this, edit)?.0)
}

fn truncate(text: &mut Text, args: &Args) -> Result {
    let width = cell_count(args, "max_width")?;
    let ellipsis = args.get_or("ellipsis", false)?.then_some(Overflow::Ellipsis);
    let overflow = args.get::<Option<_>>("overflow")?.or(ellipsis).or(text.overflow);
    text.truncate(width, overflow.unwrap_or_default());
    if args.get_or("pad", false)? {
        text.pad(0, width.saturating_sub(cells::width(text.as_str())), ' ');
    }
    Ok(())
}

fn split(text: &mut Text, args: &Args) -> Result<Vec<Text>> {
    let separator = args.get_or("separator", "\n".to_owned())?;
    if separator.is_empty() {
        bail!("`separator` must not be empty");
    }
    let mut parts = if args.get_or("include_separator", false)? {
        let ends = text.as_str().match_indices(&separator).map(|(at, _)| at + separator.len());
        text.divide(&ends.collect::<Vec<_>>())
    } else {
        text.split(&separator)
    };
    if !args.get_or("allow_blank", false)? && text.as_str().ends_with(&separator) {
        parts.pop();
    }
    Ok(parts)
}

fn wrap(text: &mut Text, args: &Args) -> Result<Vec<Text>> {
    let options = RenderOptions {
        justify: args.get_or("justify", text.justify.unwrap_or_default())?,
        overflow: args.get_or("overflow", text.overflow.unwrap_or_default())?,
        no_wrap: args.get_or("no_wrap", text.no_wrap.unwrap_or_default())?,
        tab_size: args.get_or("tab_size", 8)?,
        dialect: text.dialect,
        ..RenderOptions::new(cell_count(args, "width")?)
    };
    Ok(text.render(&options).iter().map(|line| Text::from(line).in_dialect(text.dialect)).collect())
}

pub(super) fn describe(described: TypeBuilder<Text>) -> TypeBuilder<Text> {
    describe_parts(describe_sizing(describe_styling(described)))
}

fn describe_styling(described: TypeBuilder<Text>) -> TypeBuilder<Text> {
    described
        .shared_method("append(text: string|Text, style?: string|Style): Text", "Adds to its end.", append)
        .shared_method("append_text(text: Text): Text", "Adds a Text to its end.", append)
        .change(
            "stylize(style: string|Style, first?: integer, last?: integer): Text",
            "Lays a style over characters, counted as `string.sub` counts.",
            |text, args| {
 text.stylize(style(text, args)?, range(text, args)?);
 Ok(())
 },
        )
        .change(
            "stylize_before(style: string|Style, first?: integer, last?: integer): Text",
            "As `stylize`, but below the styles that are there.",
            |text, args| {
 text.stylize_before(style(text, args)?, range(text, args)?);
 Ok(())
 },
        )
        .change("copy_styles(text: Text): Text", "Takes on another's spans.", |text, args| {
            let other = args.value("text").to_plain_text();
            other.spans().iter().for_each(|it| text.stylize(it.style.clone(), it.start..it.end));
            Ok(())
        })
        .search(
            "highlight_regex(pattern: string, style?: string|Style, *, style_prefix?: string): integer|Text",
            "Styles each match, and each named group by its name. A `rich.Text` gives their number.",
            |args| Ok(args.get::<Pattern>("pattern")?.0),
        )
        .search(
            "highlight_words(words: string[], style: string|Style, *, case_sensitive?: boolean): integer|Text",
            "Styles each place where one of `words` is. A `rich.Text` gives their number.",
            words_pattern,
        )
        .method(
            "get_style_at_offset(position: integer): Style",
            "The style of one character, counted from 1.",
            |text, args| {
                let offset = text.char_offset(args.get::<usize>("position")?.saturating_sub(1));
                Ok(text.style_at(offset, &tuirun_text::NoNames))
            },
        )
        .method(
            "with_indent_guides(indent_size?: integer, *, character?: string, style?: string|Style): Text",
            "A copy with a line at each level of indentation.",
            |text, args| {
                let size = args.get_or("indent_size", text.detect_indentation())?;
                let style = args.get_or("style", StyleSpec::console("dim green"))?;
                Ok(text.with_indent_guides(size, character(args, '│')?, &style))
            },
        )
        .method("detect_indentation(): integer", "The spaces of one level.", |text, _| {
            Ok(text.detect_indentation())
        })
}

fn describe_sizing(described: TypeBuilder<Text>) -> TypeBuilder<Text> {
    fn pad(text: &mut Text, args: &Args, [left, right]: [usize; 2]) -> Result {
        let count = cell_count(args, "count")?;
        text.pad(left * count, right * count, character(args, ' ')?);
        Ok(())
    }
    fn keep(text: &mut Text, characters: usize) {
        *text = text.slice(..text.char_offset(characters));
    }
    described
        .change("pad(count: integer, character?: string): Text", "Pads both sides.", |text, args| {
            pad(text, args, [1, 1])
        })
        .change("pad_left(count: integer, character?: string): Text", "Pads its left.", |text, args| {
            pad(text, args, [1, 0])
        })
        .change("pad_right(count: integer, character?: string): Text", "Pads its right.", |text, args| {
            pad(text, args, [0, 1])
        })
        .change(
            "align(align: string, width: integer, character?: string): Text",
            "Cuts or pads it to `width` cells, at the left, center or right.",
            |text, args| {
                text.align(args.get::<Justify>("align")?, cell_count(args, "width")?, character(args, ' ')?);
                Ok(())
            },
        )
        .change(
            "truncate(max_width: integer, *, overflow?: string, ellipsis?: boolean, pad?: boolean): Text",
            "Cuts it to `max_width` cells, and with `pad` also fills it to them.",
            truncate,
        )
        .change("rstrip(): Text", "Drops the blanks at its end.", |text, _| {
            text.trim_end();
            Ok(())
        })
        .change("right_crop(amount?: integer): Text", "Drops its last characters.", |text, args| {
            keep(text, text.as_str().chars().count().saturating_sub(args.get_or("amount", 1)?));
            Ok(())
        })
        .change("set_length(length: integer): Text", "Cuts or pads it, in characters.", |text, args| {
            let length = cell_count(args, "length")?;
            text.pad(0, length.saturating_sub(text.as_str().chars().count()), ' ');
            keep(text, length);
            Ok(())
        })
        .change("remove_suffix(suffix: string): Text", "Drops `suffix` from its end.", |text, args| {
            let kept = text.as_str().strip_suffix(&args.get::<String>("suffix")?).map(str::len);
            *text = text.slice(..kept.unwrap_or(usize::MAX));
            Ok(())
        })
        .change("expand_tabs(tab_size?: integer): Text", "Turns tabs into spaces.", |text, args| {
            let size = args.get_or("tab_size", text.tab_size.unwrap_or(8))?;
            *text = text.with_tabs_expanded(size.into()).into_owned();
            Ok(())
        })
}

fn describe_parts(described: TypeBuilder<Text>) -> TypeBuilder<Text> {
    described
        .method("copy(): Text", "An equal text.", |text, _| Ok(text.clone()))
        .method("blank_copy(plain?: string): Text", "Other characters, with its options.", |text, args| {
            let mut copy = text.blank_copy();
            copy.push_str(&args.get_or("plain", String::new())?);
            Ok(copy)
        })
        .method(
            "sub(first?: integer, last?: integer): Text",
            "Some of its characters, counted as `string.sub` counts.",
            |text, args| Ok(text.slice(range(text, args)?)),
        )
        .shared_method("join(texts: (string|Text)[]): Text", "Goes between `texts`.", |this, args| {
            let parts: Vec<Text> = args.get::<Vec<Value>>("texts")?.iter().map(Value::to_plain_text).collect();
            Ok(this.read()?.join(&parts))
        })
        .method(
            "split(separator?: string, *, include_separator?: boolean, allow_blank?: boolean): Text[]",
            "The parts between each `separator`, which is a newline at first.",
            split,
        )
        .method(
            "divide(offsets: integer[]): Text[]",
            "Its parts, cut after each of these numbers of characters.",
            |text, args| {
                let counts: Vec<usize> = args.get("offsets")?;
                Ok(text.divide(&counts.iter().map(|it| text.char_offset(*it)).collect::<Vec<_>>()))
            },
        )
        .method(
            "wrap(width: integer, *, justify?: string, overflow?: string, no_wrap?: boolean, \
             tab_size?: integer): Text[]",
            "Its lines at `width` cells.",
            wrap,
        )
}
