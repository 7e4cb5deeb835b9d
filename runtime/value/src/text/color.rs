//! `tui.Color`.

use tuirun_text::{Color, ColorKind};

use crate::{Args, Described, Error, FromValue, Operator, Result, TypeBuilder, Value};

/// A Color, or a stylesheet's words for one: `"red"`, `"#ff000080"`, `"red 50%"`.
impl FromValue for Color {
    fn from_value(value: &Value) -> Result<Self> {
        let Some(text) = value.as_str() else {
            return value.cloned().ok_or_else(|| value.mismatch("a Color or a string"));
        };
        let faded = text.strip_suffix('%').and_then(|text| {
            let (color, percent) = text.rsplit_once(' ')?;
            let percent = percent.parse::<f32>().ok().filter(|it| it.is_finite())?;
            Some(Self::from_css(color)?.multiply_alpha(percent / 100.0))
        });
        faded.map_or_else(|| Self::parse_css(text).map_err(Error::new), Ok)
    }
}

fn fraction(args: &Args, name: &str, default: f32) -> Result<f32> {
    Ok(args.get_or(name, f64::from(default))?.clamp(0.0, 1.0) as f32)
}

fn construct(args: &Args) -> Result<Color> {
    let channel = |name| args.get::<f64>(name).map(|level| level as u8);
    Ok(Color::rgba(channel("r")?, channel("g")?, channel("b")?, fraction(args, "a", 1.0)?))
}

/// A table that has each of `values` both by position and by name.
fn triple(names: [&str; 3], values: [f64; 3]) -> Value {
    let fields = names.into_iter().zip(values).map(|(name, value)| (name.into(), value.into()));
    crate::Table::new(values.map(Value::from).into(), fields.collect()).into()
}

/// Alpha without the noise of its narrow storage: 0.3, not 0.30000001.
fn alpha(color: &Color) -> f64 {
    (f64::from(color.a) * 1e6).round() / 1e6
}

impl Described for Color {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Color", "A colour with alpha. It never changes.")
            .constructor("Color(r: number, g: number, b: number, a?: number)", construct)
            .function(
                "parse(color_text: string|Color): Color",
                "Reads a colour as a stylesheet spells it.",
                |args| args.get::<Self>("color_text"),
            )
            .function(
                "from_hsl(h: number, s: number, l: number): Color",
                "From hue, saturation and lightness, each from 0 to 1.",
                |args| Ok(Self::from_hsl(args.get("h")?, args.get("s")?, args.get("l")?)),
            )
            .function(
                "from_hsv(h: number, s: number, v: number): Color",
                "From hue, saturation and value, each from 0 to 1.",
                |args| Ok(Self::from_hsv(args.get("h")?, args.get("s")?, args.get("v")?)),
            )
            .function(
                "from_rgb(red: integer, green: integer, blue: integer): Color",
                "From its channels.",
                |args| Ok(Self::rgb(args.get("red")?, args.get("green")?, args.get("blue")?)),
            )
            .function("from_ansi(number: integer): Color", "An entry of the palette.", |args| {
                args.get("number").map(Self::indexed)
            })
            .function(
                "automatic(alpha_percentage?: number): Color",
                "Black or white, whichever reads better where it is drawn.",
                |args| {
                    let percent: f64 = args.get_or("alpha_percentage", 100.0)?;
                    Ok(Self::AUTO.with_alpha(percent as f32 / 100.0))
                },
            )
            .operator(Operator::Equal, super::equal::<Self>)
            .operator(Operator::Add, |below, top| Ok(below.to::<Self>()?.under(top.to()?).into()))
            .operator(Operator::ToString, |this, _| {
                let color @ Self { r, g, b, a, .. } = this.to()?;
                let alpha = if a < 1.0 { format!(", a={:?}", alpha(&color)) } else { "".into() };
                Ok(format!("Color({r}, {g}, {b}{alpha})").into())
            });
        describe_mixing(describe_fields(described))
    }
}

fn describe_fields(described: TypeBuilder<Color>) -> TypeBuilder<Color> {
    described
        .getter("r: integer", "Red, from 0 to 255.", |color| color.r)
        .getter("g: integer", "Green, from 0 to 255.", |color| color.g)
        .getter("b: integer", "Blue, from 0 to 255.", |color| color.b)
        .getter("a: number", "Alpha, from 0 to 1.", alpha)
        .getter("ansi: integer?", "Its place in the palette; -1 for the default.", |color| {
            match color.kind {
                ColorKind::Indexed(index) => Some(i32::from(index)),
                ColorKind::Default => Some(-1),
                ColorKind::Rgb | ColorKind::Auto => None,
            }
        })
        .getter("name: string", "As printed output spells it.", |color| color.console_name())
        .getter("is_default: boolean", "Whether it is the terminal's own.", |color| {
            color.kind == ColorKind::Default
        })
        .getter("auto: boolean", "Whether it adapts to the background.", |color| {
            color.kind == ColorKind::Auto
        })
        .getter("rgb: integer[]", "Red, green and blue.", |color| vec![color.r, color.g, color.b])
        .getter("normalized: number[]", "Red, green and blue, from 0 to 1.", |color| {
            color.normalized().to_vec()
        })
        .getter("hsl: table", "`h`, `s` and `l`.", |color| triple(["h", "s", "l"], color.hsl()))
        .getter("hsv: table", "`h`, `s` and `v`.", |color| triple(["h", "s", "v"], color.hsv()))
        .getter("hex: string", "`#RRGGBB`, with alpha if it has any.", |color| color.hex())
        .getter("hex6: string", "`#RRGGBB`.", |color| color.hex6())
        .getter("css: string", "As a stylesheet spells it.", |color| color.css())
        .getter("brightness: number", "How bright it looks, from 0 to 1.", |color| {
            (f64::from(color.brightness()) * 1e6).round() / 1e6
        })
        .getter("luminance: number", "WCAG relative luminance.", |color| color.luminance())
        .getter("is_transparent: boolean", "Whether none of it shows.", |it| it.is_transparent())
        .getter("inverse: Color", "Its negative.", |color| color.inverse())
        .getter("monochrome: Color", "The grey that looks as bright.", |color| color.monochrome())
        .getter("clamped: Color", "Itself: channels are always in range.", |color| *color)
        .getter("rich_color: Color", "Itself: printed output takes the same type.", |color| *color)
}

fn describe_mixing(described: TypeBuilder<Color>) -> TypeBuilder<Color> {
    fn shade(color: Color, args: &Args, direction: f64) -> Result<Color> {
        let amount = args.get::<f64>("amount")? * direction;
        Ok(color.lighten(amount).with_alpha(fraction(args, "alpha", color.a)?))
    }
    fn this(color: &crate::Shared<Color>) -> Result<Color> {
        Ok(*color.read()?)
    }
    described
        .method("with_alpha(alpha: number): Color", "With another alpha.", |color, args| {
            Ok(color.with_alpha(fraction(args, "alpha", 1.0)?))
        })
        .method("multiply_alpha(alpha: number): Color", "With alpha scaled.", |color, args| {
            Ok(color.multiply_alpha(fraction(args, "alpha", 1.0)?))
        })
        .method("lighten(amount: number, alpha?: number): Color", "Lighter.", |color, args| {
            shade(*color, args, 1.0)
        })
        .method("darken(amount: number, alpha?: number): Color", "Darker.", |color, args| {
            shade(*color, args, -1.0)
        })
        .method(
            "get_contrast_text(alpha?: number): Color",
            "Black or white, whichever reads better on it.",
            |color, args| Ok(color.contrast_text(fraction(args, "alpha", 0.95)?)),
        )
        .shared_method(
            "blend(destination: Color|string, factor: number, alpha?: number): Color",
            "The colour `factor` of the way to `destination`.",
            |color, args| {
                let mixed =
                    this(color)?.blend(args.get("destination")?, fraction(args, "factor", 0.0)?);
                Ok(mixed.with_alpha(fraction(args, "alpha", mixed.a)?))
            },
        )
        .shared_method(
            "tint(color: Color|string): Color",
            "Mixed with `color` by that colour's alpha.",
            |color, args| Ok(this(color)?.tint(args.get("color")?)),
        )
        .shared_method(
            "contrast_ratio(other: Color|string): number",
            "The WCAG contrast with `other`, from 1 to 21.",
            |color, args| Ok(this(color)?.contrast_ratio(args.get("other")?)),
        )
}
