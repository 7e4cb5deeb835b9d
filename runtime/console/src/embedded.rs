//! Renderables as the content of widgets, where there is no console.

use tuirun_text::{Strip, Style};
use tuirun_value::{Result, Value};

use crate::{Environment, Measurement, Options, Renderable, script_value};

/// A renderable is drawn whole, so it stretches no further than the largest window.
const MOST_STRETCHED_CELLS: usize = 4_000_000;
/// What a row costs however narrow it is, in cells.
const MIN_ROW_COST: usize = 100;

fn environment(width: usize) -> Environment {
    Environment { width, highlight: false, emoji: false, is_lenient: true, ..Default::default() }
}

/// Whether `value` is a table, a panel or the like, or has `__rich` or `__render`. Strings and
/// Text are not: a widget lays those out itself.
pub fn is_renderable(value: &Value) -> bool {
    script_value::draws_itself(value)
}

/// How wide `value` would like to be, given `width` cells. What cannot be narrowed, such as code,
/// asks for more, since a widget can be scrolled.
pub fn measure(value: &Value, width: usize) -> Result<Measurement> {
    let environment = environment(width);
    let (options, mut measurement) = (Options::new(&environment), Measurement::default());
    script_value::visit_renderable(value, &options, &mut |renderable| {
        measurement = renderable.measure(&options)?;
        Ok(())
    })?;
    Ok(measurement)
}

/// The lines of `value` over `base`, none wider than `width`. With a `height`, renderables that
/// can stretch fill it.
pub fn render(
    value: &Value,
    width: usize,
    height: Option<usize>,
    base: &Style,
) -> Result<Vec<Strip>> {
    let height = height.map(|rows| rows.min(MOST_STRETCHED_CELLS / width.max(MIN_ROW_COST)));
    let strips = value.render(&Options::new(&environment(width)).with_height(height))?;
    let finish = |strip: Strip| {
        let strip = if strip.width() > width { strip.crop(0, width) } else { strip };
        strip.restyle(|style| (base + style).flattened())
    };
    Ok(strips.into_iter().map(finish).collect())
}
