//! A drawing in braille dots, two across and four down in each cell.

use std::ops::Range;

use tuirun_text::{Strip, StyleSpec};
use tuirun_value::{Args, Described, Result, TypeBuilder, bail};

use crate::{DescribeRenderable, Measurement, Options, Renderable};

const BLANK_BRAILLE: u32 = 0x2800;
/// The bit of each dot in a braille character, by row and column.
const DOT_BITS: [[u8; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
const LONGEST_SIDE: usize = 1000;

type Point = (f64, f64);

#[derive(Clone, Default)]
struct Cell {
    dots: u8,
    /// The style of the last dot that was set.
    style: StyleSpec,
}

pub(crate) struct Canvas {
    width: usize,
    height: usize,
    cells: Vec<Cell>,
}

/// The dots from `from` to `to`, in either order, that lie below `count`.
fn span(from: f64, to: f64, count: usize) -> Range<usize> {
    from.min(to).round() as usize..((from.max(to).round() + 1.0) as usize).min(count)
}

fn point(args: &Args, x: &str, y: &str) -> Result<Point> {
    Ok((args.get(x)?, args.get(y)?))
}

impl Canvas {
    fn new(args: &Args) -> Result<Self> {
        let (width, height): (usize, usize) = (args.get("width")?, args.get("height")?);
        if width.max(height) > LONGEST_SIDE {
            bail!("can be at most {LONGEST_SIDE} cells wide and high; got {width}x{height}");
        }
        Ok(Self { width, height, cells: vec![Cell::default(); width * height] })
    }

    /// The cell and the bit of a dot, if it is on the canvas.
    fn dot(&mut self, (x, y): Point) -> Option<(&mut Cell, u8)> {
        let inside =
            |at: f64, count| (0.0..count as f64).contains(&at.round()).then(|| at.round() as usize);
        let (x, y) = (inside(x, self.width * 2)?, inside(y, self.height * 4)?);
        Some((self.cells.get_mut(y / 4 * self.width + x / 2)?, DOT_BITS[y % 4][x % 2]))
    }

    fn set(&mut self, at: Point, style: &StyleSpec) {
        if let Some((cell, bit)) = self.dot(at) {
            *cell = Cell { dots: cell.dots | bit, style: style.clone() };
        }
    }

    /// Walks the part of the longer axis that is on the canvas, so far ends cost nothing.
    fn line(&mut self, (x1, y1): Point, (x2, y2): Point, style: &StyleSpec) {
        let (across, down) = (x2 - x1, y2 - y1);
        self.set((x1, y1), style);
        if across.abs() >= down.abs() {
            for x in span(x1, x2, self.width * 2).map(|x| x as f64) {
                self.set((x, y1 + (x - x1) * down / across), style);
            }
        } else {
            for y in span(y1, y2, self.height * 4).map(|y| y as f64) {
                self.set((x1 + (y - y1) * across / down, y), style);
            }
        }
    }

    /// Draws the shape whose dots, between two corners, are those that `covers` accepts: all of
    /// them, or only those at its edge.
    fn shape(
        &mut self,
        [from, to]: [Point; 2],
        covers: impl Fn(Point) -> bool,
        args: &Args,
    ) -> Result {
        let (style, fills) = (args.get("style")?, args.get_or("fill", false)?);
        for y in span(from.1, to.1, self.height * 4).map(|y| y as f64) {
            for x in span(from.0, to.0, self.width * 2).map(|x| x as f64) {
                let neighbours = [(x - 1.0, y), (x + 1.0, y), (x, y - 1.0), (x, y + 1.0)];
                if covers((x, y)) && (fills || !neighbours.into_iter().all(&covers)) {
                    self.set((x, y), &style);
                }
            }
        }
        Ok(())
    }

    fn rectangle(&mut self, args: &Args) -> Result {
        let ((x, y), (width, height)) = (point(args, "x", "y")?, point(args, "width", "height")?);
        let (left, top) = (x.round(), y.round());
        let (right, bottom) = (left + width.round(), top + height.round());
        let covers = |(x, y): Point| (left..right).contains(&x) && (top..bottom).contains(&y);
        self.shape([(left, top), (right, bottom)], covers, args)
    }

    fn circle(&mut self, args: &Args) -> Result {
        let ((x, y), radius) = (point(args, "x", "y")?, args.get::<f64>("radius")?);
        let covers = |dot: Point| (dot.0 - x).hypot(dot.1 - y) < radius + 0.5;
        self.shape([(x - radius, y - radius), (x + radius, y + radius)], covers, args)
    }
}

impl Renderable for Canvas {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let row = |cells: &[Cell]| {
            let mut line = Strip::default();
            for Cell { dots, style } in cells.iter().take(options.width) {
                let glyph = char::from_u32(BLANK_BRAILLE + u32::from(*dots)).filter(|_| *dots > 0);
                line.push_str(&glyph.unwrap_or(' ').to_string(), &options.style(style)?);
            }
            Ok(line)
        };
        self.cells.chunks(self.width.max(1)).map(row).collect()
    }

    fn measure(&self, _: &Options) -> Result<Measurement> {
        Ok(Measurement::exactly(self.width))
    }
}

impl Described for Canvas {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("Canvas", "A drawing in dots, counted from 0 at the top left.")
            .renderable()
            .constructor("Canvas(width: integer, height: integer)", Self::new)
            .getter("width: integer", "Its columns.", |canvas| canvas.width)
            .getter("height: integer", "Its rows.", |canvas| canvas.height)
            .getter("dot_width: integer", "Its dots across.", |canvas| canvas.width * 2)
            .getter("dot_height: integer", "Its dots down.", |canvas| canvas.height * 4)
            .method(
                "point(x: number, y: number, style?: string|Style): self",
                "Sets a dot.",
                |it, args| {
                    it.set(point(args, "x", "y")?, &args.get("style")?);
                    Ok(())
                },
            )
            .method("erase(x: number, y: number): self", "Unsets a dot.", |it, args| {
                it.dot(point(args, "x", "y")?)
                    .into_iter()
                    .for_each(|(cell, bit)| cell.dots &= !bit);
                Ok(())
            })
            .method("get(x: number, y: number): boolean", "Whether a dot is set.", |it, args| {
                Ok(it.dot(point(args, "x", "y")?).is_some_and(|(cell, bit)| cell.dots & bit != 0))
            })
            .method(
                "line(x1: number, y1: number, x2: number, y2: number, style?: string|Style): self",
                "Draws a straight line.",
                |it, args| {
                    it.line(
                        point(args, "x1", "y1")?,
                        point(args, "x2", "y2")?,
                        &args.get("style")?,
                    );
                    Ok(())
                },
            )
            .method(
                "rectangle(x: number, y: number, width: number, height: number, \
                 style?: string|Style, *, fill?: boolean): self",
                "Draws a rectangle from its top left dot.",
                Self::rectangle,
            )
            .method(
                "circle(x: number, y: number, radius: number, style?: string|Style, *, \
                 fill?: boolean): self",
                "Draws a circle around a dot.",
                Self::circle,
            )
            .method("clear(): self", "Unsets every dot.", |canvas, _| {
                canvas.cells.fill(Cell::default());
                Ok(())
            })
    }
}
