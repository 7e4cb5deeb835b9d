//! Numbers as a row of little bars.

use tuirun_text::{Strip, Style, StyleSpec};
use tuirun_value::{Args, Described, Result, TypeBuilder, Value, string_enum};

use super::ramp::Ramp;
use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Measurement, Options, Renderable};

const BARS: [&str; 9] = [" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];

string_enum! {
    /// What stands for several numbers in one bar.
    pub enum Summary { Max = "max", Min = "min", Mean = "mean" }
}

#[derive(Clone, Default)]
pub(crate) struct Sparkline {
    data: Vec<Value>,
    width: Option<u16>,
    height: u8,
    min: Option<f64>,
    max: Option<f64>,
    summary: Summary,
    style: StyleSpec,
    colors: Ramp,
}

/// The numbers among `data`. Anything else is a gap.
fn numbers(data: &[Value]) -> impl Iterator<Item = f64> {
    data.iter().filter_map(Value::as_number).filter(|number| number.is_finite())
}

impl Sparkline {
    fn natural_width(&self) -> usize {
        self.width.map_or(self.data.len(), usize::from)
    }

    /// The number that column `x` of `width` stands for.
    fn bar(&self, x: usize, width: usize) -> Option<f64> {
        let start = x * self.data.len() / width;
        let bucket = self.data.get(start..((x + 1) * self.data.len() / width).max(start + 1))?;
        let count = numbers(bucket).count() as f64;
        match self.summary {
            Summary::Max => numbers(bucket).reduce(f64::max),
            Summary::Min => numbers(bucket).reduce(f64::min),
            Summary::Mean => numbers(bucket).map(|it| it / count).reduce(|sum, it| sum + it),
        }
    }
}

impl Renderable for Sparkline {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let (width, base) = (self.natural_width().min(options.width), options.style(&self.style)?);
        let low = self.min.or_else(|| numbers(&self.data).reduce(f64::min)).unwrap_or(0.0);
        let high = self.max.or_else(|| numbers(&self.data).reduce(f64::max)).unwrap_or(0.0);
        let level =
            |it: f64| if high > low { ((it - low) / (high - low)).clamp(0.0, 1.0) } else { 0.0 };
        let rows = usize::from(self.height.max(1));
        let mut lines = vec![Strip::default(); rows];
        for level in (0..width).map(|x| self.bar(x, width).map(level)) {
            let eighths = level.map_or(0, |it| (it * (rows * 8 - 1) as f64).round() as usize + 1);
            let style =
                &base + &Style { fg: level.and_then(|it| self.colors.at(it)), ..Style::NONE };
            for (row, line) in lines.iter_mut().rev().enumerate() {
                line.push_str(BARS[eighths.saturating_sub(row * 8).min(8)], &style);
            }
        }
        Ok(lines)
    }

    fn measure(&self, _: &Options) -> Result<Measurement> {
        Ok(Measurement::new(1, self.natural_width()))
    }
}

fn construct(args: &Args) -> Result<Sparkline> {
    let data = match args.rest() {
        [Value::Table(list)] => list.items(),
        values => values.to_vec(),
    };
    if let Some(wrong) = data.iter().find(|it| it.is_truthy() && it.as_number().is_none()) {
        return Err(wrong.mismatch("a number, or false for a gap").prefixed("each of `data` "));
    }
    configured(Sparkline { data, height: 1, ..Sparkline::default() }, args)
}

impl Described for Sparkline {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Sparkline", "Numbers as little bars.")
            .renderable()
            .constructor(
                "Sparkline(*data: number|false|number[], width?: integer, height?: integer, \
                 min?: number, max?: number, summary?: string, style?: string|Style, \
                 colors?: (string|Color)[])",
                construct,
            );
        fields! { described;
            data: "(number|false)[]" = "The numbers; `false` is a gap.",
            width: "integer?" = "Its cells; one for each number if nil.",
            height: "integer" = "Its rows.",
            min: "number?" = "The number of the lowest bar; the least of the data if nil.",
            max: "number?" = "The number of a full bar; the greatest of the data if nil.",
            summary: "string" = "`max`, `min` or `mean`: what numbers that share a bar show as.",
            style: "string|Style" = "The style of the bars.",
            colors: "(string|Color)[]" = "The colours from the lowest bar to the highest.",
        }
    }
}
