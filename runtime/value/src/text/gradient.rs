//! `tui.Gradient`.

use tuirun_text::{Color, Gradient};

use crate::{Args, Described, Error, FromValue, Result, Table, TypeBuilder, Value, bail};

/// More shades than a terminal has columns would never show.
const MOST_SHADES: usize = 10_000;

impl FromValue for Gradient {
    fn from_value(value: &Value) -> Result<Self> {
        value.cloned().ok_or_else(|| value.mismatch("a Gradient"))
    }
}

fn checked(stops: &[(f64, Color)], args: &Args) -> Result<Gradient> {
    let quality = args.get_or("quality", Gradient::USUAL_QUALITY)?;
    if !(2..=MOST_SHADES).contains(&quality) {
        bail!("`quality` must be from 2 to {MOST_SHADES}; got {quality}");
    }
    Gradient::new(stops, quality)
        .ok_or_else(|| Error::new("needs two or more stops, the first at 0 and the last at 1"))
}

fn stop(value: &Value) -> Result<(f64, Color)> {
    match value.to::<Table>().map(|pair| pair.items()).unwrap_or_default().as_slice() {
        [position, color] => Ok((position.to()?, color.to()?)),
        _ => Err(value.mismatch("a position and a colour").prefixed("each stop ")),
    }
}

fn from_colors(args: &Args) -> Result<Gradient> {
    let colors: Vec<Color> = args.rest_as()?;
    let last = colors.len().saturating_sub(1).max(1) as f64;
    let spread = colors.into_iter().enumerate().map(|(index, color)| (index as f64 / last, color));
    checked(&spread.collect::<Vec<_>>(), args)
}

impl Described for Gradient {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("Gradient", "Colours that run into each other, from 0 to 1.")
            .constructor("Gradient(*stops: [number, string|Color], quality?: integer)", |args| {
                checked(&args.rest().iter().map(stop).collect::<Result<Vec<_>>>()?, args)
            })
            .function(
                "from_colors(*colors: string|Color, quality?: integer): Gradient",
                "From colours at even distances.",
                from_colors,
            )
            .getter("colors: Color[]", "Its shades: as many as its `quality`.", |this| {
                this.shades().to_vec()
            })
            .method(
                "get_color(position: number): Color",
                "The colour at a position.",
                |this, args| Ok(this.color_at(args.get("position")?)),
            )
    }
}
