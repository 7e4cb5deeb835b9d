//! A renderable in colours that change across it.

use tuirun_text::{Color, Strip, Style, cells};
use tuirun_value::{Described, Result, TypeBuilder, Value, string_enum};

use super::ramp::Ramp;
use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Measurement, Options, Renderable};

const RAINBOW: [u32; 6] = [0xff5f5f, 0xffaf00, 0xd7d700, 0x00d787, 0x00afff, 0xaf87ff];

string_enum! {
    /// Which way the colours change.
    pub enum Direction { Horizontal = "horizontal", Vertical = "vertical", Diagonal = "diagonal" }
}

#[derive(Clone, Default)]
pub(crate) struct Gradient {
    renderable: Value,
    colors: Ramp,
    direction: Direction,
    background: bool,
}

impl Gradient {
    fn style_at(&self, across: f64, down: f64) -> Style {
        let color = self.colors.at(match self.direction {
            Direction::Horizontal => across,
            Direction::Vertical => down,
            Direction::Diagonal => across.midpoint(down),
        });
        let (fg, bg) = if self.background { (None, color) } else { (color, None) };
        Style { fg, bg, ..Style::NONE }
    }
}

impl Renderable for Gradient {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let lines = self.renderable.render(&Options { highlight: false, ..*options })?;
        let inked = |line: &Strip| match self.background {
            true => line.width(),
            false => cells::width(line.text().trim_end()),
        };
        let share = |place: usize, count: usize| place as f64 / (count.max(2) - 1) as f64;
        let width = lines.iter().map(inked).max().unwrap_or(0);
        let paint = |(y, line): (usize, &Strip)| {
            let mut painted = Strip::default();
            for segment in line.segments() {
                for (grapheme, _) in cells::graphemes(&segment.text) {
                    let color = self.style_at(share(painted.width(), width), share(y, lines.len()));
                    painted.push_str(grapheme, &(&segment.style + &color));
                }
            }
            painted
        };
        Ok(lines.iter().enumerate().map(paint).collect())
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        self.renderable.measure(options)
    }
}

impl Described for Gradient {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Gradient", "Blends colours across a renderable.")
            .renderable()
            .constructor(
                "Gradient(renderable: Renderable, colors?: (string|Color)[], *, \
                 direction?: string, background?: boolean)",
                |args| {
                    let colors = Ramp(RAINBOW.map(Color::from_hex).into());
                    configured(Self { colors, ..Self::default() }, args)
                },
            );
        fields! { described;
            renderable: "Renderable" = "What is coloured.",
            colors: "(string|Color)[]" = "The colours, at even steps; a rainbow at first.",
            direction: "string" = "`horizontal`, `vertical` or `diagonal`.",
            background: "boolean" = "Whether it colours the background, and not the text.",
        }
    }
}
