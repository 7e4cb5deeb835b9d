//! Borders with their titles, and outlines.

use tuirun_css::values::{AlignHorizontal, BorderKind, Edge};
use tuirun_text::{Attributes, Color, Overflow, Strip, Style, Text};

use super::painter::Painter;
use super::row::Row;

/// The nine glyphs of a border in reading order, and for each a letter that says what it is drawn
/// on: `i` the box's own background and `o` the one outside it. A capital draws in reverse, for
/// glyphs that exist only as their own negative.
fn design(kind: BorderKind) -> (&'static str, &'static [u8; 9]) {
    const INSIDE: &[u8; 9] = b"iiiiiiiii";
    match kind {
        BorderKind::None | BorderKind::Hidden | BorderKind::Blank => ("         ", INSIDE),
        BorderKind::Ascii => ("+-+| |+-+", INSIDE),
        BorderKind::Round => ("╭─╮│ │╰─╯", INSIDE),
        BorderKind::Solid => ("┌─┐│ │└─┘", INSIDE),
        BorderKind::Double => ("╔═╗║ ║╚═╝", INSIDE),
        BorderKind::Dashed => ("┏╍┓╏ ╏┗╍┛", INSIDE),
        BorderKind::Heavy => ("┏━┓┃ ┃┗━┛", INSIDE),
        BorderKind::Inner => ("▗▄▖▐ ▌▝▀▘", b"ooooooooo"),
        BorderKind::Outer => ("▛▀▜▌ ▐▙▄▟", INSIDE),
        BorderKind::Thick => ("█▀██ ██▄█", INSIDE),
        BorderKind::Block => ("▄▄▄█ █▀▀▀", b"oooiiiooo"),
        BorderKind::Hkey => ("▔▔▔   ▁▁▁", INSIDE),
        BorderKind::Vkey => ("▏ ▕▏ ▕▏ ▕", INSIDE),
        BorderKind::Tall => ("▊▔▎▊ ▎▊▁▎", b"OioOioOio"),
        BorderKind::Panel => ("▊█▎▊ ▎▊▁▎", b"OioOioOio"),
        BorderKind::Tab | BorderKind::Wide => ("▁▁▁▎ ▊▔▔▔", b"oooioIooo"),
    }
}

/// Where each row of a design starts.
const TOP: usize = 0;
const MIDDLE: usize = 3;
const BOTTOM: usize = 6;

impl Painter<'_> {
    pub fn paint_border(&self, row: &mut Row, y: i32) {
        let edges = self
            .styles
            .border()
            .map(|edge| Edge { color: edge.color.multiply_alpha(self.look.opacity), ..edge });
        if let Some((edge, line)) = self.paint_edges(row, y, edges) {
            self.paint_title(row, edge, line);
        }
    }

    pub fn paint_outline(&self, row: &mut Row, y: i32) {
        let edges = self.styles.outline();
        if edges.iter().any(|edge| !edge.is_none()) {
            self.paint_edges(row, y, edges);
            row.mend();
        }
    }

    /// Paints row `y` of four edges. If that is the top or bottom one, it gives which.
    fn paint_edges(&self, row: &mut Row, y: i32, edges: [Edge; 4]) -> Option<(Edge, usize)> {
        let [top, right, bottom, left] = edges;
        let across = match y {
            0 if !top.is_none() => Some((top, TOP)),
            _ if y == self.size.height - 1 && !bottom.is_none() => Some((bottom, BOTTOM)),
            _ => None,
        };
        if let Some((edge, line)) = across {
            self.paint_glyph(row, edge, line + 1);
        }
        let last = (self.size.width - 1).max(i32::from(!left.is_none()));
        for (side, x, column) in [(left, 0, 0), (right, last, 2)] {
            if !side.is_none() {
                let (edge, line) = across.unwrap_or((side, MIDDLE));
                self.paint_glyph(&mut row.part(x..x + 1), edge, line + column);
            }
        }
        across
    }

    fn paint_glyph(&self, row: &mut Row, edge: Edge, index: usize) {
        let glyph = design(edge.kind).0.chars().nth(index).unwrap_or(' ');
        row.fill(glyph, &self.finish(self.glyph_style(edge, index)));
    }

    fn glyph_style(&self, edge: Edge, index: usize) -> Style {
        let ground = design(edge.kind).1[index];
        let is_inside = ground.eq_ignore_ascii_case(&b'i');
        let background = if is_inside { self.look.background } else { self.look.behind };
        let style = Style {
            fg: Some(self.look.behind.under(edge.color)),
            bg: Some(background).filter(|color| !color.is_transparent()),
            ..Style::NONE
        };
        if ground.is_ascii_uppercase() { style.with(Attributes::REVERSE) } else { style }
    }

    fn paint_title(&self, row: &mut Row, edge: Edge, line: usize) {
        let (view, styles) = (self.view, self.styles);
        let (title, align) = match line {
            TOP => (view.border_title(self.id), styles.border_title_align),
            _ => (view.border_subtitle(self.id), styles.border_subtitle_align),
        };
        let corners = styles.border_spacing();
        let room = self.size.width - 2 - 2 * corners.width();
        let Some(title) = title.filter(|title| !title.is_empty() && room > 0) else { return };
        let label = self.label(title, room, &self.title_style(edge, line));
        let spare = (self.size.width - corners.width() - label.width() as i32).max(0);
        let mut x = corners.left
            + match align {
                AlignHorizontal::Left => spare.min(1),
                AlignHorizontal::Center => spare / 2,
                AlignHorizontal::Right => (spare - 1).max(0),
            };
        for segment in label.segments() {
            x = row.write(x, &segment.text, &self.finish(segment.style.clone()));
        }
    }

    /// `title` cut to `room`, with a space towards each corner.
    fn label(&self, title: &Text, room: i32, style: &Style) -> Strip {
        let corners = self.styles.border_spacing();
        let mut title = title.first_line();
        title.truncate(room as usize, Overflow::Ellipsis);
        let label = title.render_line(style, &self.view.style_names(self.id));
        label.pad(corners.left as usize, corners.right as usize, style)
    }

    fn title_style(&self, edge: Edge, line: usize) -> Style {
        let mut base = self.glyph_style(edge, line + 1);
        if edge.kind == BorderKind::Tab || (edge.kind, line) == (BorderKind::Panel, TOP) {
            (base.fg, base.bg) = (base.bg, base.fg);
        }
        let it = self.styles;
        let (color, background, text_style) = match line {
            TOP => (it.border_title_color, it.border_title_background, it.border_title_style),
            _ => {
                (it.border_subtitle_color, it.border_subtitle_background, it.border_subtitle_style)
            }
        };
        let color = match color.kind {
            tuirun_text::ColorKind::Auto => self.look.behind.contrast_text(color.a),
            _ => color,
        };
        let seen = |color: Color| (color.a > 0.0).then(|| self.look.background.under(color));
        &base + &Style { fg: seen(color), bg: seen(background), ..text_style.to_style() }
    }
}
