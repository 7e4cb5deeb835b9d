//! Sparkline: numbers as a small bar chart.

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_text::Color;
use tuirun_value::Function;

const MIN_COLOR: &str = "sparkline--min-color";
const MAX_COLOR: &str = "sparkline--max-color";
const BLOCKS: [&str; 8] = ["▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];

#[derive(Default)]
pub(crate) struct Sparkline {
    /// The script's own list, so that changing it and calling `refresh` works too.
    data: Value,
    summary_function: Option<Function>,
    min_color: Option<Color>,
    max_color: Option<Color>,
    min_value: Option<f64>,
    max_value: Option<f64>,
}

fn numbers_in(data: &Value) -> Result<Vec<f64>> {
    let number = |item: &Value| {
        item.as_number().ok_or_else(|| item.mismatch("a number").prefixed("each item of `data` "))
    };
    data.to::<Option<Vec<Value>>>()?.unwrap_or_default().iter().map(number).collect()
}

/// The part of `count` numbers that each of `width` columns stands for.
fn shares(count: usize, width: usize) -> impl Iterator<Item = Range<usize>> {
    let step = count as f64 / width as f64;
    // Added up as Textual does, since the rounding decides which bars are the wider ones.
    let positions = std::iter::successors(Some(0.0), move |position| Some(position + step));
    positions.take(width).enumerate().map(move |(column, position)| {
        if count >= width {
            count * column / width..count * (column + 1) / width
        } else {
            let index = (position as usize).min(count - 1);
            index..index + 1
        }
    })
}

impl Sparkline {
    fn summarize(&self, cx: &mut Context, numbers: &[f64]) -> Result<f64> {
        let Some(function) = &self.summary_function else {
            return Ok(numbers.iter().copied().fold(f64::NAN, f64::max));
        };
        let summary = cx.call(function, &[Value::list(numbers.iter().copied())])?;
        let wrong = || {
            summary.mismatch("a number").prefixed("Sparkline: the result of `summary_function` ")
        };
        summary.as_number().ok_or_else(wrong)
    }

    /// How high each column is, where 0 is the least of the numbers and 1 the greatest.
    fn levels(&self, cx: &mut Context, width: usize) -> Result<Vec<f64>> {
        let numbers = numbers_in(&self.data).map_err(|error| error.prefixed("Sparkline: "))?;
        if numbers.len() < 2 {
            return Ok(vec![numbers.len() as f64; width]);
        }
        let finite = || numbers.iter().copied().filter(|number| number.is_finite());
        let least = self.min_value.unwrap_or_else(|| finite().fold(f64::INFINITY, f64::min));
        let extent = self.max_value.unwrap_or_else(|| finite().fold(least, f64::max)) - least;
        let extent = if extent > 0.0 { extent } else { 1.0 };
        let floor = if self.min_value.is_some() { 0.0 } else { f64::MIN };
        shares(numbers.len(), width)
            .map(|share| {
                Ok(((self.summarize(cx, &numbers[share])? - least) / extent).clamp(floor, f64::MAX))
            })
            .collect()
    }
}

fn color(cx: &mut Context, own: Option<Color>, component: &str) -> Color {
    let color = own.unwrap_or_else(|| cx.ui.view.component_styles(cx.id, component).color);
    cx.ui.view.look(cx.id).background.under(color)
}

impl Widget for Sparkline {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Sparkline", "A list of numbers as a small bar chart.")
            .example("ui.Sparkline { data = { 1, 4, 9, 16, 9, 4, 1 } }")
            .css(include_str!("sparkline.tcss"))
            .components(&[
                (MIN_COLOR, "Its `color` is that of the lowest bar."),
                (MAX_COLOR, "The same for the highest."),
            ])
            .default_constructor("Sparkline(data?: number[])")
            .getter("data: number[]?", "The numbers.", |this, _| this.data.clone())
            .setter(|this, cx, data: Value| {
                numbers_in(&data)?;
                this.data = data;
                cx.refresh();
                Ok(())
            })
            .field(
                "summary_function: (fun(numbers: number[]): number)?",
                "Makes one number of those that share a column; by default, the greatest.",
                |this| &mut this.summary_function,
            )
            .field(
                "min_value: number?",
                "The foot of its scale, if not the least number.",
                |this| &mut this.min_value,
            )
            .field("max_value: number?", "The top of its scale, if not the greatest.", |this| {
                &mut this.max_value
            })
            .field("min_color: string|Color?", "The colour of the lowest bar.", |this| {
                &mut this.min_color
            })
            .field("max_color: string|Color?", "The colour of the highest.", |this| {
                &mut this.max_color
            })
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        let levels = self.levels(cx, size.width.max(0) as usize)?;
        let (low, high) =
            (color(cx, self.min_color, MIN_COLOR), color(cx, self.max_color, MAX_COLOR));
        let base = cx.style();
        let eighths = |rows: i32| i64::from(rows) * BLOCKS.len() as i64;
        let draw_row = |y: i32| {
            let below = eighths(size.height.saturating_sub(y).saturating_sub(1));
            let mut strip = Strip::with_capacity(levels.len());
            for &level in &levels {
                let top = (level * (eighths(size.height) - 1) as f64) as i64;
                let block = usize::try_from(top.saturating_sub(below)).ok();
                let glyph = block.map_or(" ", |block| BLOCKS[block.min(BLOCKS.len() - 1)]);
                let shade = if level > 0.0 { low.blend(high, level.min(1.0) as f32) } else { low };
                strip.push_str(glyph, &base.clone().with_fg(shade));
            }
            strip
        };
        Ok(Some(rows.map(draw_row).collect()))
    }

    fn content_width(&mut self, _: &mut Context, container: Size) -> Option<i32> {
        Some(container.width)
    }

    fn content_height(&mut self, _: &mut Context, _: Size, _: i32) -> Option<i32> {
        Some(1)
    }
}
