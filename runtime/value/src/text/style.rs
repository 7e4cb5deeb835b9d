//! `tui.Style`.

use tuirun_text::{Attributes, Color, Datum, Dialect, Link, NoNames, Style, StyleSpec};

use crate::{Args, Described, Error, FromValue, Operator, Result, Table, TypeBuilder, Value};

impl Value {
    /// It as a style that is resolved when drawn: a Style, words in `dialect`, or `nil`.
    pub fn to_style_spec(&self, dialect: Dialect) -> Result<StyleSpec> {
        match self {
            Self::Nil | Self::Bool(false) => Ok(StyleSpec::NONE),
            Self::Str(words) => Ok(StyleSpec::new(words, dialect)),
            _ => (self.cloned().map(StyleSpec::Fixed))
                .ok_or_else(|| self.mismatch("a Style or a string")),
        }
    }

    /// It as a colour of printed output, where `"red"` is the ANSI colour.
    pub fn to_console_color(&self) -> Result<Color> {
        match self.as_str() {
            Some(name) => Color::parse_console(name)
                .or_else(|message| Color::from_css(name).ok_or(Error::new(message))),
            None => self.to(),
        }
    }
}

/// A Style, console words for one, or `nil`.
impl FromValue for StyleSpec {
    fn from_value(value: &Value) -> Result<Self> {
        value.to_style_spec(Dialect::Console)
    }
}

impl From<StyleSpec> for Value {
    fn from(spec: StyleSpec) -> Self {
        match spec {
            StyleSpec::Fixed(style) => style.into(),
            StyleSpec::Console(words) | StyleSpec::Content(words) => Self::Str(words),
        }
    }
}

/// A Style, or words for one: the console's, or failing that, content's.
impl FromValue for Style {
    fn from_value(value: &Value) -> Result<Self> {
        let spec = value.to::<StyleSpec>()?;
        spec.try_resolve(&NoNames)
            .or_else(|why| Self::parse_content(&spec.to_string(), &NoNames).map_err(|_| why))
            .map_err(Error::new)
    }
}

fn construct(args: &Args) -> Result<Style> {
    let color = |console_name: &str, content_name: &str| match args.value(console_name) {
        Value::Nil | Value::Bool(false) => args.get(content_name),
        given => (given.to_console_color().map(Some))
            .map_err(|error| error.prefixed(format_args!("`{console_name}` "))),
    };
    let (fg, bg) = (color("color", "foreground")?, color("bgcolor", "background")?);
    let mut style = Style { fg, bg, ..Style::NONE };
    for (attribute, name) in Attributes::words() {
        style = match args.get(name)? {
            Some(true) => style.with(attribute),
            Some(false) => style.without(attribute),
            None => style,
        };
    }
    linked(style, args)
}

/// `style` with the `link` and the `meta` among `args`.
fn linked(style: Style, args: &Args) -> Result<Style> {
    let mut link = Link { url: args.get("link")?, ..Link::default() };
    for (key, value) in args.get::<Option<Table>>("meta")?.iter().flat_map(|meta| meta.fields()) {
        let key = key.to_string();
        let in_meta = |error: Error| error.prefixed(format_args!("`{key}` of `meta` "));
        if key == "@click" {
            link.click = value.to().map_err(in_meta)?;
        } else {
            let datum = value.to().map_err(in_meta)?;
            link.meta.insert(key, datum);
        }
    }
    Ok(if link == Link::default() { style } else { style.with_link(link) })
}

impl FromValue for Datum {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Bool(flag) => Ok(Self::Bool(*flag)),
            Value::Int(number) => Ok(Self::Int(*number)),
            Value::Float(number) => Ok(Self::Float(number.to_bits())),
            Value::Str(text) => Ok(Self::Text(text.to_string())),
            _ => Err(value.mismatch("a string, a number or a boolean")),
        }
    }
}

fn meta_of(style: &Style) -> Value {
    let Link { click, meta, .. } = style.link.as_deref().cloned().unwrap_or_default();
    let click = click.map(|action| ("@click".to_owned(), Datum::Text(action)));
    Value::record(meta.into_iter().chain(click).map(|(key, datum)| match datum {
        Datum::Bool(flag) => (key, Value::Bool(flag)),
        Datum::Int(number) => (key, Value::Int(number)),
        Datum::Float(bits) => (key, Value::Float(f64::from_bits(bits))),
        Datum::Text(text) => (key, text.into()),
    }))
}

fn combine(styles: &[Style]) -> Style {
    styles.iter().fold(Style::NONE, |sum, style| &sum + style)
}

/// `style.bold` and its like: `true`, `false`, or `nil` if the style does not say.
macro_rules! attribute_fields {
    ($described:expr, $($name:literal)*) => {
        $described$(.getter(
            concat!($name, ": boolean?"),
            concat!("Whether it turns ", $name, " on or off."),
            |style| Attributes::from_word($name).and_then(|it| {
                (style.on | style.off).contains(it).then(|| style.on.contains(it))
            }),
        ))*
    };
}

impl Described for Style {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Style", "Colours, attributes and a link.")
            .constructor(
                "Style(*, color?: string|Color, bgcolor?: string|Color, foreground?: string|Color, \
                 background?: string|Color, bold?: boolean, dim?: boolean, italic?: boolean, \
                 underline?: boolean, blink?: boolean, blink2?: boolean, reverse?: boolean, \
                 conceal?: boolean, strike?: boolean, underline2?: boolean, frame?: boolean, \
                 encircle?: boolean, overline?: boolean, link?: string, meta?: table)",
                construct,
            )
            .function("parse(style: string): Style", "Reads `bold red on white`.", |args| {
                args.get::<Self>("style")
            })
            .function(
                "from_meta(meta: table, link?: string): Style",
                "A style that carries strings, numbers and booleans, for mouse events to read.",
                |args| linked(Self::NONE, args),
            )
            .function("null(): Style", "The style that changes nothing.", |_| Ok(Self::NONE))
            .function("combine(styles: Style[]): Style", "The sum of a list.", |args| {
                Ok(combine(&args.get::<Vec<Self>>("styles")?))
            })
            .function("chain(*styles: Style): Style", "The sum of its arguments.", |args| {
                Ok(combine(&args.rest_as()?))
            })
            .function("normalize(style: string): string", "The usual spelling.", |args| {
                let words: String = args.get("style")?;
                let parsed = Self::parse_console(&words).map(|style| style.to_string());
                Ok(parsed.unwrap_or_else(|_| words.trim().to_lowercase()))
            })
            .getter("color: Color?", "The colour of the text.", |style| style.fg)
            .getter("foreground: Color?", "The same as `color`.", |style| style.fg)
            .getter("bgcolor: Color?", "The colour behind the text.", |style| style.bg)
            .getter("background: Color?", "The same as `bgcolor`.", |style| style.bg)
            .getter("link: string?", "Where it leads.", |style| style.url().map(String::from))
            .getter("meta: table", "What it was given to carry, with any `@click`.", meta_of)
            .getter("without_color: Style", "Only its attributes and link.", |style| Self {
                fg: None,
                bg: None,
                ..style.clone()
            })
            .getter("background_style: Style", "Only its background.", Self::background_only)
            .getter("rich_style: Style", "With translucent text mixed in.", |style| {
                style.clone().flattened()
            })
            .method("copy(): Style", "An equal style.", |style, _| Ok(style.clone()))
            .method("update_link(link?: string): Style", "With another link.", |style, args| {
                let link = args.get::<Option<String>>("link")?;
                let link = link.map(|url| Link::for_url(url).into());
                Ok(Self { link, ..style.clone() })
            })
            .method("render(text: string): string", "`text` in escape codes.", |style, args| {
                let strip = tuirun_text::Strip::styled(args.get::<String>("text")?, style.clone());
                let mut out = String::new();
                tuirun_text::sgr::write_strip(&mut out, &strip, Default::default());
                Ok(out)
            })
            .operator(Operator::Equal, super::equal::<Self>)
            .operator(Operator::Add, |below, top| Ok(combine(&[below.to()?, top.to()?]).into()))
            .operator(Operator::ToString, |this, _| Ok(this.to::<Self>()?.to_string().into()));
        attribute_fields!(described, "bold" "dim" "italic" "underline" "blink" "blink2" "reverse"
            "conceal" "strike" "underline2" "frame" "encircle" "overline")
    }
}
