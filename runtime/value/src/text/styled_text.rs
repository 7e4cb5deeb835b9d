//! `rich.Text`, and what `tui.text` and `tui.markup` give: making one and reading it.

use tuirun_text::{Dialect, Text, cells, markup};

use crate::{Args, Described, Error, Operator, Result, TypeBuilder, Value};

/// `text` for the console, with the options that `args` has.
fn with_options(text: Text, args: &Args) -> Result<Text> {
    let mut text = text.in_dialect(Dialect::Console);
    if args.has("style") {
        text.style = args.get("style")?;
    }
    text.justify = args.get("justify")?;
    text.overflow = args.get("overflow")?;
    text.no_wrap = args.get("no_wrap")?;
    text.tab_size = args.get("tab_size")?;
    text.end = args.get::<Option<String>>("end")?.map(Into::into);
    Ok(text)
}

/// Joins strings, Texts and `{ string, style }` pairs.
fn assemble(args: &Args) -> Result<Text> {
    let mut text = Text::default();
    for part in args.rest().iter().filter(|part| part.is_truthy()) {
        match part.as_plain_table().map(|pair| pair.items()).as_deref() {
            Some([plain, style]) => {
                text.push_styled(
                    plain.to_plain_text().as_str(),
                    style.to_style_spec(Dialect::Console)?,
                );
            }
            Some(_) => {
                return Err(part
                    .mismatch("a string, a Text or { string, style }")
                    .prefixed("a part "));
            }
            None => text.append(&part.to_plain_text()),
        }
    }
    with_options(text, args)
}

fn concatenate(left: &Value, right: &Value) -> Result<Value> {
    let first = left
        .cloned()
        .or_else(|| right.cloned::<Text>().map(|it| Text::default().in_dialect(it.dialect)));
    let mut text = first.unwrap_or_default();
    for side in [left, right].into_iter().skip(usize::from(left.downcast::<Text>().is_some())) {
        side.to::<Text>().map_err(|error| error.prefixed("what is joined to a Text "))?;
        text.append(&side.to_plain_text());
    }
    Ok(text.into())
}

/// Markup that draws the same text.
fn to_markup(text: &Text) -> String {
    let mut offsets: Vec<usize> = text.spans().iter().flat_map(|it| [it.start, it.end]).collect();
    offsets.sort_unstable();
    offsets.dedup();
    let wrap = |inner: String, style: &tuirun_text::StyleSpec| match style.is_none() {
        true => inner,
        false => format!("[{style}]{inner}[/{style}]"),
    };
    let part = |part: &Text| {
        part.spans()
            .iter()
            .rev()
            .fold(markup::escape(part.as_str()), |inner, it| wrap(inner, &it.style))
    };
    wrap(text.divide(&offsets).iter().map(part).collect(), &text.style)
}

fn spans(text: &Text) -> Value {
    let characters = |offset: usize| text.as_str()[..offset].chars().count();
    Value::list(text.spans().iter().map(|span| {
        let (first, last) = (characters(span.start) + 1, characters(span.end));
        Value::record([
            ("first", first.into()),
            ("last", last.into()),
            ("style", span.style.clone().into()),
        ])
    }))
}

/// A signature that starts with `$head` and takes the options of a Text.
macro_rules! with_text_options {
    ($head:literal, $result:literal) => {
        concat!(
            $head,
            ", justify?: string, overflow?: string, no_wrap?: boolean, end?: string, tab_size?: integer)",
            $result
        )
    };
}

impl Described for Text {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Text", "A string with styles over parts of it.")
            .constructor(
                with_text_options!("Text(text?: string, style?: string|Style, *", ""),
                |args| with_options(args.value("text").to_plain_text(), args),
            )
            .function(
                with_text_options!("styled(text: string, style?: string|Style, *", ": Text"),
                "Text whose style does not spread to what is added later.",
                |args| {
                    let mut text = with_options(args.value("text").to_plain_text(), args)?;
                    let style = std::mem::take(&mut text.style);
                    text.stylize(style, ..);
                    Ok(text)
                },
            )
            .function(
                with_text_options!(
                    "from_markup(text: string, *, style?: string|Style, emoji?: boolean",
                    ": Text"
                ),
                "Reads console markup.",
                |args| {
                    let text = markup::console(
                        &args.get::<String>("text")?,
                        args.get_or("emoji", true)?.then(Default::default),
                    );
                    with_options(text.map_err(Error::new)?, args)
                },
            )
            .function(
                with_text_options!("from_ansi(text: string, *, style?: string|Style", ": Text"),
                "Reads the colour codes and links in another program's output.",
                |args| with_options(Self::from_ansi(&args.get::<String>("text")?), args),
            )
            .function(
                with_text_options!(
                    "assemble(*parts: string|Text|string[], style?: string|Style",
                    ": Text"
                ),
                "Joins strings, Texts and `{ string, style }` pairs.",
                assemble,
            )
            .operator(Operator::Equal, super::equal::<Self>)
            .operator(Operator::Add, concatenate)
            .operator(Operator::Concat, concatenate)
            .operator(Operator::Length, |this, _| {
                Ok(this.to::<Self>()?.as_str().chars().count().into())
            })
            .operator(Operator::ToString, |this, _| Ok(this.to::<Self>()?.to_string().into()));
        super::text_methods::describe(describe_fields(described))
    }
}

fn describe_fields(described: TypeBuilder<Text>) -> TypeBuilder<Text> {
    described
        .getter("plain: string", "Its characters.", Text::to_string)
        .setter(|text, plain: String| {
            text.set_plain(&plain);
            Ok(())
        })
        .getter("style: string|Style", "The style below its spans.", |text| text.style.clone())
        .setter(|text, style: Value| {
            text.style = style.to_style_spec(text.dialect)?;
            Ok(())
        })
        .getter("end: string", "What the console prints after it.", |text| {
            text.end.as_deref().unwrap_or("\n").to_owned()
        })
        .setter(|text, end: String| {
            text.end = Some(end.into());
            Ok(())
        })
        .field("justify: string?", "How the console aligns it.", |text| &mut text.justify)
        .field("overflow: string?", "How the console cuts it.", |text| &mut text.overflow)
        .field("no_wrap: boolean?", "Whether the console keeps lines whole.", |text| {
            &mut text.no_wrap
        })
        .field("tab_size: integer?", "The cells between tab stops.", |text| &mut text.tab_size)
        .getter("cell_len: integer", "The cells that it takes.", |text| cells::width(text.as_str()))
        .getter("cell_length: integer", "As `cell_len`.", |text| cells::width(text.as_str()))
        .getter("markup: string", "Markup that draws it.", to_markup)
        .getter("spans: table[]", "The `first`, `last` and `style` of each span.", spans)
        .getter("first_line: Text", "Its first line.", Text::first_line)
        .getter("without_spans: Text", "A copy without spans.", |text| {
            let mut bare = text.clone();
            bare.clear_spans();
            bare
        })
}
