//! A solid bar over part of a scale.

use tuirun_text::{Color, Strip, Style};
use tuirun_value::{Args, Described, Result, TypeBuilder, Value};

use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Measurement, Options, Renderable};

/// The first cell of a bar, by the eighths of it that lie before the bar.
const STARTS: [char; 8] = ['█', '█', '█', '▐', '▐', '▐', '▕', '▕'];
/// The last cell of a bar, by the eighths of it that the bar covers.
const ENDS: [char; 8] = [' ', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

/// A solid bar from `begin` to `end`, on a scale from 0 to `size`.
#[derive(Clone, Default)]
pub struct Bar {
    size: f64,
    begin: f64,
    end: f64,
    width: Option<usize>,
    style: Style,
}

impl Renderable for Bar {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let width = self.width.map_or(options.width, |width| width.min(options.width));
        let (begin, end) = (self.begin.max(0.0), self.end.min(self.size));
        let eighths = |place: f64| ((width * 8) as f64 * place / self.size) as usize;
        let (first, last) = if begin < end { (eighths(begin), eighths(end)) } else { (0, 0) };
        let glyph = |cell: usize| match cell {
            _ if cell == first / 8 && first % 8 > 0 => STARTS[first % 8],
            _ if cell == last / 8 => ENDS[last % 8],
            _ if (first / 8..last / 8).contains(&cell) => '█',
            _ => ' ',
        };
        Ok(vec![Strip::styled((0..width).map(glyph).collect::<String>(), self.style.clone())])
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        Ok(self.width.map_or(Measurement::new(4, options.width), Measurement::exactly))
    }
}

fn construct(args: &Args) -> Result<Bar> {
    let color = |name| match args.value(name) {
        Value::Nil => Ok(Color::DEFAULT),
        given => given.to_console_color().map_err(|it| it.prefixed(format_args!("`{name}` "))),
    };
    let style = Style::NONE.with_fg(color("color")?).with_bg(color("bgcolor")?);
    let (size, begin, end) = (args.get("size")?, args.get("begin")?, args.get("end")?);
    configured(Bar { size, begin, end, width: None, style }, args)
}

impl Described for Bar {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Bar", "A solid bar over part of a scale.")
            .renderable()
            .constructor(
                "Bar(size: number, begin: number, end: number, *, width?: integer, \
                 color?: string|Color, bgcolor?: string|Color)",
                construct,
            );
        fields! { described;
            size: "number" = "The end of the scale.",
            begin: "number" = "Where the bar starts.",
            end: "number" = "Where the bar ends.",
            width: "integer?" = "The cells of the whole scale; all there are if nil.",
        }
    }
}
