//! The style that the terminal writes in, and the fewest codes that change it.

use tuirun_text::{Attributes, Cell, Color, ColorKind, ColorSystem, Style, sgr};

/// The attributes that show on a space, in the colour of the text.
const SEEN_ON_A_SPACE: Attributes = Attributes::UNDERLINE
    .union(Attributes::UNDERLINE2)
    .union(Attributes::OVERLINE)
    .union(Attributes::STRIKE)
    .union(Attributes::REVERSE);

/// Without colour, a background brighter than this shows as reverse video, so that cursors,
/// selections and the focus stay visible.
const REVERSE_BRIGHTNESS: f32 = 0.3;

/// Whether nothing of `cell` shows but its background.
#[inline]
pub fn is_bare(cell: &Cell) -> bool {
    cell.is_space() && !cell.attributes().intersects(SEEN_ON_A_SPACE) && cell.link().is_none()
}

/// Whether a user could not tell the cells apart.
#[inline]
pub fn look_alike(left: &Cell, right: &Cell) -> bool {
    left == right || are_bare_alike(left, right)
}

/// Out of line, so that the usual case of equal cells stays a tight loop.
#[inline(never)]
fn are_bare_alike(left: &Cell, right: &Cell) -> bool {
    is_bare(left) && is_bare(right) && left.has_background_of(right)
}

#[derive(Debug)]
pub struct Pen {
    colors: ColorSystem,
    /// A space in the style last asked for.
    asked: Cell,
    /// What the terminal has of it.
    shown: Style,
}

impl Pen {
    /// The pen of a terminal that has just been reset.
    pub fn new(colors: ColorSystem) -> Self {
        Self { colors, asked: Cell::BLANK, shown: Style::NONE }
    }

    /// Whether `cell` can be written with no change of style.
    #[inline]
    pub fn suits(&self, cell: &Cell) -> bool {
        self.asked.has_style_of(cell) || look_alike(&self.asked, cell)
    }

    /// Whether erasing a cell now looks the same as writing a space.
    pub fn can_erase(&self) -> bool {
        !self.shown.on.intersects(SEEN_ON_A_SPACE)
    }

    /// Changes to a style that `cell` looks right in.
    pub fn prepare(&mut self, out: &mut String, cell: &Cell) {
        if self.suits(cell) {
            return;
        }
        let mut style = cell.style();
        if is_bare(cell) {
            let asked = self.asked.style();
            (style.fg, style.on) = (asked.fg, asked.on - SEEN_ON_A_SPACE);
        }
        self.change(out, style);
    }

    /// Ends an open hyperlink, which must not outlast a frame.
    pub fn end_link(&mut self, out: &mut String) {
        if self.asked.link().is_some() {
            self.change(out, Style { link: None, ..self.asked.style() });
        }
    }

    fn change(&mut self, out: &mut String, style: Style) {
        let next = self.as_shown(&style);
        if next.url() != self.shown.url() {
            sgr::write_link_piece(out, next.url());
        }
        if !next.on.contains(self.shown.on) {
            out.push_str("\x1b[m");
            self.shown = Style::NONE;
        }
        let changed = |to: Option<Color>, from| (to != from).then(|| to.unwrap_or(Color::DEFAULT));
        let difference = Style {
            fg: changed(next.fg, self.shown.fg),
            bg: changed(next.bg, self.shown.bg),
            on: next.on - self.shown.on,
            ..Style::NONE
        };
        sgr::write_style(out, &difference, self.colors);
        (self.asked, self.shown) = (Cell::blank(&style), next);
    }

    fn as_shown(&self, style: &Style) -> Style {
        let own = |color: Option<Color>| {
            color.filter(|color| !color.is_transparent() && color.kind != ColorKind::Default)
        };
        let mut shown = Style { on: style.on, link: style.link.clone(), ..Style::NONE };
        if self.colors == ColorSystem::Monochrome {
            let behind = if style.on.contains(Attributes::REVERSE) { style.fg } else { style.bg };
            if let Some(behind) = own(behind) {
                shown.on.set(Attributes::REVERSE, behind.brightness() > REVERSE_BRIGHTNESS);
            }
        } else {
            let nearest = |color| own(color).map(|color| color.downgrade(self.colors));
            (shown.fg, shown.bg) = (nearest(style.fg), nearest(style.bg));
        }
        shown
    }
}
