//! Lines as a picture of a terminal window.

use tuirun_text::{Attributes, Color, Palette, Segment, Strip, cells};

use super::{FONTS, Look, escape};

const FONT_SIZE: f64 = 20.0;
/// Low enough that the box-drawing characters of neighbouring lines meet.
const LINE_HEIGHT: f64 = 23.0;
const BASELINE: f64 = 18.0;
const MARGIN: f64 = 10.0;
const TITLE_BAR: f64 = 42.0;
const BUTTONS: [&str; 3] = ["#ff5f57", "#febc2e", "#28c840"];

/// How to draw a picture.
pub struct SvgOptions<'a> {
    /// The width of the window, in cells.
    pub columns: usize,
    /// Shown in the window's title bar.
    pub title: &'a str,
    /// What the terminal's own colours look like.
    pub palette: Palette,
    /// The width of a cell, as a share of the font's size.
    pub font_aspect_ratio: f64,
}

impl SvgOptions<'_> {
    /// A dark window `columns` cells wide, without a title.
    pub fn new(columns: usize) -> Self {
        Self { columns, title: "", palette: Palette::SVG_EXPORT, font_aspect_ratio: 0.6 }
    }

    fn pixels(&self, cells: usize) -> f64 {
        (cells as f64 * FONT_SIZE * self.font_aspect_ratio * 100.0).round() / 100.0
    }
}

/// `lines` as an SVG picture. It uses no stylesheet or id, so several can share a page.
pub fn svg(lines: &[Strip], options: &SvgOptions) -> String {
    let (mut backgrounds, mut texts) = (String::new(), String::new());
    for (row, line) in lines.iter().enumerate() {
        let (mut x, y) = (0, row as f64 * LINE_HEIGHT);
        for run in line.crop(0, options.columns).simplified().segments() {
            let look = Look::of(&run.style, &options.palette);
            if let Some(color) = look.background {
                let (left, width, fill) =
                    (options.pixels(x), options.pixels(run.width()), color.hex6());
                backgrounds += &format!(
                    "<rect x=\"{left}\" y=\"{y}\" width=\"{width}\" height=\"{LINE_HEIGHT}\" fill=\"{fill}\"/>\n"
                );
            }
            texts += &text_elements(run, &look, (x, y + BASELINE), options);
            x += run.width();
        }
    }
    let width = options.pixels(options.columns) + 2.0 * MARGIN;
    let height = lines.len() as f64 * LINE_HEIGHT + TITLE_BAR + MARGIN;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"{FONTS}\" font-size=\"{FONT_SIZE}\" xml:space=\"preserve\">\n{}\
         <g transform=\"translate({MARGIN} {TITLE_BAR})\">\n\
         <g shape-rendering=\"crispEdges\">\n{backgrounds}</g>\n{texts}</g>\n</svg>\n",
        window(width, height, options)
    )
}

/// The window's frame, buttons and title.
fn window(width: f64, height: f64, options: &SvgOptions) -> String {
    let [fill, ink] = [options.palette.background, options.palette.foreground]
        .map(|it| Color::from_hex(it).hex6());
    let mut window =
        format!("<rect width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{fill}\"/>\n");
    for (x, color) in (24..).step_by(22).zip(BUTTONS) {
        window += &format!("<circle cx=\"{x}\" cy=\"21\" r=\"7\" fill=\"{color}\"/>\n");
    }
    let (middle, title) = (width / 2.0, escape(options.title));
    window
        + &format!(
            "<text x=\"{middle}\" y=\"27\" fill=\"{ink}\" font-family=\"sans-serif\" font-size=\"17\" \
             font-weight=\"bold\" text-anchor=\"middle\">{title}</text>\n"
        )
}

/// One element for each stretch of ASCII and for each other grapheme, so that every one keeps to
/// its cells whichever font draws it.
fn text_elements(
    run: &Segment,
    look: &Look,
    (mut x, y): (usize, f64),
    options: &SvgOptions,
) -> String {
    let lines =
        Attributes::UNDERLINE | Attributes::UNDERLINE2 | Attributes::STRIKE | Attributes::OVERLINE;
    let graphemes: Vec<(&str, usize)> = cells::graphemes(&run.text).collect();
    let belong_together =
        |a: &(&str, usize), b: &(&str, usize)| a == b || a.0.is_ascii() && b.0.is_ascii();
    let mut elements = String::new();
    for stretch in graphemes.chunk_by(belong_together) {
        let text: String = stretch.iter().map(|(grapheme, _)| *grapheme).collect();
        let width: usize = stretch.iter().map(|(_, width)| width).sum();
        if !text.trim().is_empty() || run.style.on.intersects(lines) {
            elements += &look.linked(format!(
                "<text x=\"{}\" y=\"{y}\" textLength=\"{}\" style=\"white-space: pre; fill: {}{}\">{}</text>",
                options.pixels(x),
                options.pixels(width),
                look.text.hex6(),
                look.font,
                escape(&text),
            ));
            elements.push('\n');
        }
        x += width;
    }
    elements
}
